package org.ramal.solver.sizing.search;

/**
 * A design.
 *
 * @param shares by position and size, the share of the reach that has it
 * @param bound no design costs less; NaN when nothing is proven
 */
public record ChosenSizes(double[][] shares, double cost, double bound) {
    public boolean isOptimal() {
        return cost - bound <= 1e-9 * cost;
    }

    /** The most that another design could save, in per cent. */
    public double gap() {
        return cost == 0 ? 0 : 100 * Math.max(0, cost - bound) / cost;
    }
}
