package org.ramal.solver.sizing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ramal.solver.sizing.search.SizingTree.Size;

/**
 * The cheapest design when a reach may be split between sizes. It is a linear programme, which on a tree is solved exactly by
 * merging convex curves from the leaves and sharing out the head from the source.
 */
final class SplitOptimum {
    private final SizingTree tree;
    private final Size[][] allowed;
    /** By position: the sizes that are worth mixing, by rising loss, and the head from which each gives way to the next. */
    private final int[][] hulls;

    private final double[][] starts;
    private final Savings[] atStart;
    private final double[] heads;
    private final double[][] shares;
    private double cost;

    private SplitOptimum(SizingTree tree, Size[][] allowed) {
        this.tree = tree;
        this.allowed = allowed;
        hulls = new int[allowed.length][];
        starts = new double[allowed.length][];
        atStart = new Savings[allowed.length];
        heads = new double[allowed.length];
        shares = new double[allowed.length][];
    }

    /** @param allowed the tree's sizes, with null in place of those that are barred */
    static Optional<SplitOptimum> of(SizingTree tree, Size[][] allowed) {
        SplitOptimum optimum = new SplitOptimum(tree, allowed);
        if (!optimum.gather()) {
            return Optional.empty();
        }
        optimum.shareOut();
        return Optional.of(optimum);
    }

    private boolean gather() {
        double[] highest = tree.highestHeads();
        Savings[] atNode =
                Arrays.stream(tree.lowestHeads()).mapToObj(Savings::from).toArray(Savings[]::new);
        for (int at = atNode.length - 1; at >= 0; at--) {
            int parent = tree.parent[at];
            if (atNode[at].heads()[0] > highest[at] + SizingTree.TOLERANCE) {
                return false;
            }
            if (parent >= 0) {
                hulls[at] = hull(allowed[at]);
                if (hulls[at].length == 0) {
                    return false;
                }
                starts[at] = new double[hulls[at].length - 1];
                atStart[at] = atNode[at].behind(curve(at), starts[at]);
                atNode[at] = null;
                // A metre to spare keeps the rate at the highest head true.
                atNode[parent] = atNode[parent].plus(atStart[at], Math.min(tree.ceiling[parent], highest[parent] + 1));
            }
        }
        return true;
    }

    private static int[] hull(Size[] sizes) {
        List<Integer> order = new ArrayList<>();
        for (int index = 0; index < sizes.length; index++) {
            if (sizes[index] != null) {
                order.add(index);
            }
        }
        order.sort(Comparator.<Integer>comparingDouble(index -> sizes[index].loss())
                .thenComparingDouble(index -> sizes[index].cost()));
        int[] hull = new int[order.size()];
        int count = 0;
        for (int index : order) {
            if (count == 0 || sizes[index].cost() < sizes[hull[count - 1]].cost()) {
                while (count > 1
                        && rate(sizes[hull[count - 2]], sizes[hull[count - 1]])
                                <= rate(sizes[hull[count - 1]], sizes[index])) {
                    count--;
                }
                hull[count++] = index;
            }
        }
        return Arrays.copyOf(hull, count);
    }

    private static double rate(Size large, Size small) {
        return (large.cost() - small.cost()) / (small.loss() - large.loss());
    }

    private Savings curve(int at) {
        double[] losses = new double[hulls[at].length];
        double[] rates = new double[losses.length - 1];
        Arrays.setAll(losses, step -> size(at, step).loss());
        Arrays.setAll(rates, step -> rate(size(at, step), size(at, step + 1)));
        return new Savings(losses, rates);
    }

    private Size size(int at, int step) {
        return allowed[at][hulls[at][step]];
    }

    private void shareOut() {
        for (int at = 0; at < heads.length; at++) {
            heads[at] = tree.ceiling[at];
            if (tree.parent[at] < 0) {
                continue;
            }
            double head = heads[tree.parent[at]];
            int step = 0;
            double smaller = 0;
            for (; step < starts[at].length; step++) {
                double width = size(at, step + 1).loss() - size(at, step).loss();
                smaller = (head - starts[at][step]) / width;
                // By head, since a pipe that loses next to nothing would turn round-off into a piece.
                if (head + SizingTree.TOLERANCE < starts[at][step] + width) {
                    break;
                }
            }
            smaller = step == starts[at].length || smaller < 1e-9 ? 0 : smaller;
            shares[at] = new double[allowed[at].length];
            heads[at] = Math.min(
                    heads[at], head - take(at, step, 1 - smaller) - (smaller > 0 ? take(at, step + 1, smaller) : 0));
        }
    }

    /** Gives the piece's loss. */
    private double take(int at, int step, double share) {
        shares[at][hulls[at][step]] = share;
        cost += share * size(at, step).cost();
        return share * size(at, step).loss();
    }

    ChosenSizes plan() {
        return new ChosenSizes(shares, cost, cost);
    }

    /** The dual solution: by position, what a metre of loss in its reach is worth. */
    double[] headPrices() {
        double[] prices = new double[heads.length];
        int[][] children = tree.children();
        for (int at = 0; at < heads.length; at++) {
            double left = prices[at];
            for (int child : children[at]) {
                prices[child] = atStart[child].rateAbove(heads[at]);
                left -= prices[child];
            }
            for (int child : children[at]) {
                double more = Math.max(0, Math.min(left, atStart[child].rateBelow(heads[at]) - prices[child]));
                prices[child] += more;
                left -= more;
            }
        }
        return prices;
    }
}
