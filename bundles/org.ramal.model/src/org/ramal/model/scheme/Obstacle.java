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
        TWO_PUMPS_IN_WELL,
        /** Neither a pump nor a main leaves an intake. */
        INTAKE_UNUSED,
        /** A pipe at an intake is not the start of a gravity main. */
        INTAKE_ON_NETWORK,
        /** A plant is not at the end of a main, beside its reservoir. */
        PLANT_MISPLACED,
        /** A plant's main has several sources or outlets, or its reservoir has another supply. */
        PLANT_SHARED,
        /** A plant's main starts at neither an intake nor a well. */
        PLANT_WITHOUT_SOURCE
    }
}
