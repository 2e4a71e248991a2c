package org.ramal.solver.sizing.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.solver.sizing.search.SizingTree.Size;

/**
 * The cheapest design with one size to a reach. Frontiers of head against cost are merged from the leaves. Pricing head as the split
 * optimum does gives a lower bound for every partial design, and those that cannot beat a known design are dropped.
 */
final class WholeOptimum {
    /** The designs that each pass keeps for a reach. The first ones only look for a good design to beat. */
    private static final int[] ROOMS = {48, 400, 400_000};
    /** The designs that a pass may keep in all, at 10 bytes each. */
    private static final int ALL_ROOM = 30_000_000;

    private final SizingTree tree;
    private final double[] prices;
    private final Runnable check;
    /** With the rule that diameters never grow, a branch has a frontier for each largest rank. */
    private final int layers;

    private final int[][] children;
    private final double[] lowest;
    private final double[] highest;
    /** By position, the least that any design of its branch has of cost plus priced head. */
    private final double[] branchBound;

    private final int[] smallestFirst;
    private double bound;

    private Frontier[][] frontiers;
    /** The most that thinning has cost the present pass. */
    private double forgone;

    WholeOptimum(SizingTree tree, double[] prices, boolean neverGrowing, Runnable check) {
        this.tree = tree;
        this.prices = prices;
        this.check = check;
        layers = neverGrowing
                ? 1
                        + Arrays.stream(tree.sizes)
                                .filter(Objects::nonNull)
                                .flatMap(Arrays::stream)
                                .mapToInt(Size::rank)
                                .max()
                                .orElse(0)
                : 1;
        children = tree.children();
        lowest = tree.lowestHeads();
        highest = tree.highestHeads();
        branchBound = new double[prices.length];
        int[] weights = new int[prices.length];
        for (int at = prices.length - 1; at >= 0; at--) {
            double kept = prices[at];
            for (int child : children[at]) {
                kept -= prices[child];
                branchBound[at] += branchBound[child];
                weights[at] += weights[child] + 1;
            }
            branchBound[at] += kept * (kept > 0 ? lowest[at] : highest[at]);
            if (tree.parent[at] < 0) {
                bound += branchBound[at];
            } else {
                double price = prices[at];
                branchBound[at] += Arrays.stream(tree.sizes[at])
                        .mapToDouble(size -> size.cost() + price * size.loss())
                        .min()
                        .orElseThrow();
            }
        }
        smallestFirst = IntStream.range(0, prices.length)
                .filter(at -> tree.parent[at] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(at -> weights[at]))
                .mapToInt(at -> at)
                .toArray();
    }

    Optional<ChosenSizes> find() {
        ChosenSizes best = pass(Double.POSITIVE_INFINITY, ROOMS[0]);
        // Thinning keeps the design that needs least head, so a first pass that finds none proves that there is none.
        if (best == null) {
            return Optional.empty();
        }
        double proven = Math.max(bound, best.cost() - forgone);
        for (int pass = 1; pass < ROOMS.length && proven < best.cost() * (1 - 1e-9); pass++) {
            ChosenSizes found = pass(best.cost(), ROOMS[pass]);
            best = found != null && found.cost() < best.cost() ? found : best;
            proven = Math.max(proven, best.cost() - forgone);
        }
        return Optional.of(new ChosenSizes(best.shares(), best.cost(), Math.min(best.cost(), proven)));
    }

    /** Null when it finds nothing below that cost. */
    private ChosenSizes pass(double toBeat, int room) {
        frontiers = new Frontier[prices.length][];
        forgone = 0;
        // What each finished branch is sure to cost above its bound leaves less slack for the others.
        double[] excess = new double[prices.length];
        double slack = toBeat * (1 + 1e-10) + 1e-6 - bound;
        long free = ALL_ROOM;
        for (int done = 0; done < smallestFirst.length; done++) {
            check.run();
            int at = smallestFirst[done];
            for (int child : children[at]) {
                slack += excess[child];
            }
            merge(at, slack, (int)
                    Math.min(room, Math.max(ROOMS[0], 4 * free / (smallestFirst.length - done + 4) / layers)));
            Frontier all = frontiers[at][layers - 1];
            if (all.count == 0) {
                return null;
            }
            excess[at] = Double.POSITIVE_INFINITY;
            for (int index = 0; index < all.count; index++) {
                excess[at] = Math.min(excess[at], excess(at, all.heads[index], all.costs[index]));
            }
            slack -= excess[at];
            for (Frontier layer : frontiers[at]) {
                free -= layer.count;
            }
        }
        return trace();
    }

    private double excess(int at, double head, double cost) {
        return cost + prices[at] * head - branchBound[at];
    }

    private int layer(Size size) {
        return layers == 1 ? 0 : size.rank();
    }

    private void merge(int at, double slack, int room) {
        frontiers[at] = new Frontier[layers];
        Frontier sofar = Frontier.NONE;
        for (int layer = 0; layer < layers; layer++) {
            Frontier beyond = null;
            for (int index = 0; index < tree.sizes[at].length; index++) {
                Size size = tree.sizes[at][index];
                if (layer(size) == layer) {
                    beyond = beyond == null ? atNode(at, layer) : beyond;
                    sofar = sofar.or(behind(at, index, beyond, slack));
                }
            }
            if (sofar.count > room) {
                double step = (sofar.costs[0] - sofar.costs[sofar.count - 1]) / room;
                forgone += step;
                sofar = sofar.thinned(step);
            }
            frontiers[at][layer] = sofar;
        }
        for (int child : children[at]) {
            Arrays.stream(frontiers[child]).forEach(Frontier::shrink);
        }
    }

    private Frontier atNode(int at, int layer) {
        Frontier all = new Frontier(1);
        all.add(lowest[at], 0, 0);
        for (int child : children[at]) {
            all = all.and(frontiers[child][layer]);
        }
        return all;
    }

    private Frontier behind(int at, int index, Frontier beyond, double slack) {
        Size size = tree.sizes[at][index];
        double least = Math.max(size.leastHead(), lowest[tree.parent[at]]);
        double most = highest[tree.parent[at]] + SizingTree.TOLERANCE;
        int count = least > most
                ? 0
                : beyond.cheapestAt(Math.min(highest[at], most - size.loss() - SizingTree.TOLERANCE)) + 1;
        Frontier designs = null;
        for (int each = 0; each < count; each++) {
            double head = Math.max(least, beyond.heads[each] + size.loss());
            double cost = beyond.costs[each] + size.cost();
            if (excess(at, head, cost) <= slack) {
                designs = designs == null ? new Frontier(count - each) : designs;
                designs.add(head, cost, index);
            }
        }
        return designs == null ? Frontier.NONE : designs;
    }

    private ChosenSizes trace() {
        double[][] shares = new double[prices.length][];
        double[] heads = tree.ceiling.clone();
        int[] layerAt = new int[prices.length];
        Arrays.fill(layerAt, layers - 1);
        double cost = 0;
        for (int at = 0; at < heads.length; at++) {
            int parent = tree.parent[at];
            if (parent >= 0) {
                Frontier frontier = frontiers[at][layerAt[parent]];
                int design = Math.max(0, frontier.cheapestAt(heads[parent]));
                Size size = tree.sizes[at][frontier.sizes[design]];
                shares[at] = new double[tree.sizes[at].length];
                shares[at][frontier.sizes[design]] = 1;
                heads[at] = Math.min(heads[at], Math.max(heads[parent], frontier.heads[design]) - size.loss());
                layerAt[at] = layer(size);
                cost += size.cost();
            }
        }
        return new ChosenSizes(shares, cost, Double.NaN);
    }
}
