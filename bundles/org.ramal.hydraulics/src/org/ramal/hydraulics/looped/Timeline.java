package org.ramal.hydraulics.looped;

import java.util.ArrayList;
import java.util.List;

/** All that changes a network as time passes, in SI and whole seconds. Its builder fills it. */
public final class Timeline {
    /** A base value that follows multipliers, one for each step of the patterns. They repeat, and none means 1. */
    public record Patterned(int index, double base, double[] factors) {}

    /** An order at a time from the start, or each day at a time of the clock. */
    public record Timer(long seconds, boolean daily, PipeNetwork.Order order) {}

    /** An order while the head of a tank or reservoir is at or above a level, or at or below it. */
    public record LevelSwitch(int node, boolean above, double head, PipeNetwork.Order order) {}

    /** What a rule can test. */
    public enum Quantity {
        TIME,
        CLOCK_TIME,
        SYSTEM_DEMAND,
        DEMAND,
        HEAD,
        LEVEL,
        PRESSURE,
        FILL_TIME,
        DRAIN_TIME,
        FLOW,
        STATUS,
        SETTING
    }

    /** How it compares. */
    public enum Comparison {
        EQUAL,
        UNEQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST
    }

    /**
     * One test of a rule.
     *
     * @param index a node or a link, by the quantity
     * @param value for a status, the ordinal of the state
     * @param tolerance within which two values count as equal
     */
    public record Premise(
            boolean alternative, Quantity quantity, int index, Comparison comparison, double value, double tolerance) {}

    /** Of two rules that give orders to one link, the higher priority wins, and else the earlier rule. */
    public record Logic(
            List<Premise> premises, List<PipeNetwork.Order> then, List<PipeNetwork.Order> otherwise, double priority) {}

    public final List<Tank> tanks = new ArrayList<>();
    public final List<Patterned> demands = new ArrayList<>();
    public final List<Patterned> heads = new ArrayList<>();
    public final List<Patterned> speeds = new ArrayList<>();
    /** Timers and level switches, in the order in which they act. */
    public final List<Record> controls = new ArrayList<>();

    public final List<Logic> rules = new ArrayList<>();

    public long duration;
    public long hydraulicStep = 3600;
    public long patternStep = 3600;
    public long patternStart;
    public long reportStep = 3600;
    public long ruleStep = 360;
    public long startClock;

    /**
     * Lets tanks shut, and rules act, only at the regular steps. Otherwise every tank that fills reopens the other full ones, and the
     * steps shrink to seconds. What a tank takes beyond its top within a step stays to its credit, so no water is lost or made. A
     * tank still ends a step when it first runs dry.
     */
    public void keepToSteps() {
        ruleStep = hydraulicStep;
        tanks.forEach(Tank::keepToSteps);
    }
}
