package org.ramal.solver.sizing.search;

import java.util.Arrays;
import java.util.Optional;

/** A forest whose reaches are to be sized. Each position is a node with the reach that feeds it, and comes after its parent. */
public final class SizingTree {
    /** Heads closer than this count as equal. */
    static final double TOLERANCE = 1e-10;

    /**
     * One size of a whole reach.
     *
     * @param rank orders the diameters from 0, for the rule that they never grow downstream
     * @param leastHead what the reach's start needs for the hills along it; minus infinity for nothing. Splitting ignores it.
     */
    public record Size(double loss, double cost, int rank, double leastHead) {}

    /** The position upstream, or -1 at a source. */
    public final int[] parent;
    /** Null at a source, and else never empty. */
    public final Size[][] sizes;
    /** The head that the node needs; minus infinity for none. */
    public final double[] floor;
    /** The highest head that leaves the node: a source's own, or the level of a reducing valve or tank. */
    public final double[] ceiling;

    public SizingTree(int positions) {
        parent = new int[positions];
        sizes = new Size[positions][];
        floor = new double[positions];
        ceiling = new double[positions];
        Arrays.fill(floor, Double.NEGATIVE_INFINITY);
        Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
    }

    /** The heads with the sizes that lose least. */
    public double[] highestHeads() {
        return heads(true);
    }

    private double[] heads(boolean highest) {
        double[] heads = new double[parent.length];
        for (int at = 0; at < heads.length; at++) {
            heads[at] = ceiling[at];
            if (parent[at] >= 0) {
                double loss = sizes[at][0].loss();
                for (Size size : sizes[at]) {
                    loss = highest ? Math.min(loss, size.loss()) : Math.max(loss, size.loss());
                }
                heads[at] = Math.min(ceiling[at], heads[parent[at]] - loss);
            }
        }
        return heads;
    }

    /** The floors, raised to the heads that even the smallest sizes give, so that all are finite. */
    double[] lowestHeads() {
        double[] heads = heads(false);
        Arrays.setAll(heads, at -> parent[at] < 0 ? heads[at] : Math.max(heads[at], floor[at]));
        return heads;
    }

    int[][] children() {
        int[] counts = new int[parent.length];
        Arrays.stream(parent).filter(above -> above >= 0).forEach(above -> counts[above]++);
        int[][] children = new int[parent.length][];
        Arrays.setAll(children, at -> new int[counts[at]]);
        for (int at = parent.length - 1; at >= 0; at--) {
            if (parent[at] >= 0) {
                children[parent[at]][--counts[parent[at]]] = at;
            }
        }
        return children;
    }

    /**
     * The cheapest design; empty when there is none.
     *
     * @param check is run now and then, and may throw to cancel
     */
    public Optional<ChosenSizes> cheapest(boolean split, boolean neverGrowing, Runnable check) {
        Optional<SplitOptimum> relaxed = SplitOptimum.of(this, sizes);
        if (relaxed.isEmpty()) {
            return Optional.empty();
        }
        if (!split) {
            return new WholeOptimum(this, relaxed.get().headPrices(), neverGrowing, check).find();
        }
        return neverGrowing
                ? new NeverGrowing(this, check).find()
                : Optional.of(relaxed.get().plan());
    }
}
