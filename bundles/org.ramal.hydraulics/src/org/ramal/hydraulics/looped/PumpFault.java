package org.ramal.hydraulics.looped;

/** The ways in which a pump that is switched on can be off its range. */
public enum PumpFault {
    /** It passes more than its curve's last point, so its head is extrapolated. */
    BEYOND_CURVE,
    /** It runs, and nothing takes its water. */
    AT_SHUTOFF,
    /** The head against it is above its curve, and it is shut so that no water runs back through it. */
    CANNOT_LIFT,
    /** Water runs back through it, under a head too near its shut-off head for it to be shut. */
    REVERSED,
    /** It has constant power, and so little flow that its head is not that of a real pump. */
    VANISHING_FLOW,
    /** It has constant power and next to no flow, and is shut since its head would have no bound. */
    STALLED,
    /** It has constant power, and is shut because EPANET's first trial leaves it so. See {@link FirstTrial}. */
    STARTS_SHUT
}
