package org.ramal.model.scheme;

import org.ramal.model.Element;

/**
 * What keeps a layout from being designed.
 *
 * @param element the one to change
 * @param other the pump or the node that it concerns besides, or the element again
 */
public record Obstacle(Cause cause, Element element, Element other) {
    /** Later versions may add causes. */
    public enum Cause {
        WELL_WITHOUT_PUMP,
        PUMP_CLOSED,
        /** The pipes after a pump reach neither a reservoir nor a house. */
        MAIN_WITHOUT_RESERVOIR,
        /** A closed link or a check valve stops a main. */
        MAIN_BLOCKED,
        PUMP_INTO_TAPPING_POINT,
        /** Water is pumped back to where it came from. */
        SUPPLY_CIRCULAR,
        /** A regulating valve or a break-pressure tank stands on a rising main. */
        CONTROL_ON_RISING_MAIN,
        /** A pump draws from a break-pressure tank, or from pipes that nothing feeds. */
        PUMP_WITHOUT_SOURCE,
        TWO_PUMPS_IN_WELL
    }
}
