package org.ramal.hydraulics.hammer;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The heads and flows of a line in time, by the method of characteristics with steady friction. Each node has a floor.
 * Where the head would pass below it a cavity opens, and holds the head there until the water has filled it again. The
 * floor is the vapour's head, or the atmosphere's at an air valve.
 */
public final class Characteristics {
    private final int last;
    private final double step;
    private final double[] impedance;
    private final double[] resistance;
    private final double[] floor;
    private final Boundary start;
    private final Boundary end;
    private final AirVessel vessel;
    private final NonSlamValve[] valves;
    private final double[] head;

    /** The flows that reach and leave each node. They differ only at a cavity. */
    private final double[] arriving;

    private final double[] leaving;
    private final double[] highest;
    private final double[] lowest;
    private final double[] cavity;
    private final double[] largestCavity;
    private final double[] fastestGrowth;

    /** Whether a node's largest cavity has yet to collapse. */
    private final boolean[] pending;

    /** The line that reaches the node in hand from the one before it. */
    private double plus;

    private double plusSlope;
    private long steps;

    /**
     * Starts from a steady flow above zero.
     *
     * @param endHead the steady head at the last node
     * @param vessel at the first node, or null
     */
    public Characteristics(
            Mesh mesh, double flow, double endHead, double[] floor, Boundary start, Boundary end, AirVessel vessel) {
        this.floor = floor.clone();
        this.start = start;
        this.end = end;
        this.vessel = vessel;
        last = mesh.reaches();
        step = mesh.step();
        impedance = mesh.impedances();
        resistance = new double[last];
        Arrays.setAll(resistance, reach -> (mesh.lossAfter(reach) - mesh.lossAfter(reach + 1)) / (flow * flow));
        head = new double[last + 1];
        Arrays.setAll(head, node -> endHead + mesh.lossAfter(node));
        arriving = new double[last + 1];
        Arrays.fill(arriving, flow);
        leaving = arriving.clone();
        highest = head.clone();
        lowest = head.clone();
        cavity = new double[last + 1];
        largestCavity = new double[last + 1];
        fastestGrowth = new double[last + 1];
        pending = new boolean[last + 1];
        valves = new NonSlamValve[last + 1];
    }

    /**
     * One time step. A node's new state lies on the lines H = plus - plusSlope Q, from the node before it, and H = minus
     * + minusSlope Q, from the node after. Friction is in the slopes, which keeps a large local loss stable.
     */
    public void advance() {
        steps++;
        launchFrom(0);
        atStart(minus(0), minusSlope(0));
        for (int node = sweepUntilCavity(1); node < last; node = sweepUntilCavity(node + 1)) {
            atCavity(node);
        }
        atEnd(plus, plusSlope);
    }

    /** Keeps the line from a node to the next, before the node's state is replaced. */
    private void launchFrom(int node) {
        plus = head[node] + impedance[node] * leaving[node];
        plusSlope = impedance[node] + resistance[node] * Math.abs(leaving[node]);
    }

    private double minus(int node) {
        return head[node + 1] - impedance[node] * arriving[node + 1];
    }

    private double minusSlope(int node) {
        return impedance[node] + resistance[node] * Math.abs(arriving[node + 1]);
    }

    /** Gives the node at which it stopped. With the cavities left outside, this loop compiles to much faster code. */
    private int sweepUntilCavity(int from) {
        for (int node = from; node < last; node++) {
            double flow = (plus - minus(node)) / (plusSlope + minusSlope(node));
            double level = plus - plusSlope * flow;
            if (level < floor[node] || cavity[node] > 0) {
                return node;
            }
            launchFrom(node);
            set(node, level, flow, flow);
        }
        return last;
    }

    /** What is left of a cavity is filled within the step, so that no water is made or lost. */
    private void atCavity(int node) {
        double after = minusSlope(node);
        double filled = (plus / plusSlope + minus(node) / after - cavity[node] / step) / (1 / plusSlope + 1 / after);
        NonSlamValve valve = valves[node];
        double level = valve == null
                ? Math.max(floor[node], filled)
                : floor[node] + valve.advance(step, filled - floor[node], step * (1 / plusSlope + 1 / after));
        double inflow = (plus - level) / plusSlope;
        launchFrom(node);
        set(node, level, inflow, (level - minus(node)) / after);
        updateCavity(node);
    }

    private void atStart(double wave, double slope) {
        double time = time();
        double filled = wave - slope * cavity[0] / step;
        double level = vessel == null
                ? Math.max(floor[0], filled + slope * start.flow(time, filled, slope))
                : vessel.advance(step, tried -> (tried - filled) / slope - start.flow(time, tried, 0), floor[0]);
        double supplied = level > floor[0]
                ? (level - filled) / slope
                : start.flow(time, level, 0) + (vessel == null ? 0 : vessel.outflow());
        set(0, level, supplied, (level - wave) / slope);
        updateCavity(0);
    }

    private void atEnd(double wave, double slope) {
        double filled = wave - slope * cavity[last] / step;
        double flow = end.flow(time(), filled, slope);
        double level = filled - slope * flow;
        // An open reservoir level with the floor may round to just under it, and is no cavity.
        if (level < floor[last] - 1e-9) {
            level = floor[last];
            flow = end.flow(time(), level, 0);
        }
        set(last, level, (wave - level) / slope, flow);
        updateCavity(last);
    }

    private void set(int node, double level, double inflow, double outflow) {
        head[node] = level;
        arriving[node] = inflow;
        leaving[node] = outflow;
        if (level > highest[node]) {
            highest[node] = level;
        }
        if (level < lowest[node]) {
            lowest[node] = level;
        }
    }

    private void updateCavity(int node) {
        double growth = leaving[node] - arriving[node];
        boolean full = valves[node] == null ? head[node] > floor[node] : !valves[node].holdsAir();
        cavity[node] = full ? 0 : Math.max(0, cavity[node] + step * growth);
        if (cavity[node] == 0) {
            pending[node] = false;
        } else if (cavity[node] > largestCavity[node]) {
            largestCavity[node] = cavity[node];
            pending[node] = true;
        }
        if (growth > fastestGrowth[node]) {
            fastestGrowth[node] = growth;
        }
    }

    /** Throttles the air that leaves an inner node, whose floor is the atmosphere's head. */
    public void fit(int node, NonSlamValve valve) {
        valves[Objects.checkIndex(node - 1, last - 1) + 1] = valve;
    }

    public double time() {
        return steps * step;
    }

    public double head(int node) {
        return head[node];
    }

    /** The flow that leaves a node toward the end. */
    public double flow(int node) {
        return leaving[node];
    }

    public double highest(int node) {
        return highest[node];
    }

    public double lowest(int node) {
        return lowest[node];
    }

    /** In m³. */
    public double largestCavity(int node) {
        return largestCavity[node];
    }

    /** The greatest rate at which a node's cavity grew, in m³/s. */
    public double fastestGrowth(int node) {
        return fastestGrowth[node];
    }

    /** Whether the largest cavity of some node is still open, so that its collapse is not yet in the envelope. */
    public boolean awaitsCollapse() {
        return IntStream.rangeClosed(0, last).anyMatch(node -> pending[node]);
    }
}
