package org.ramal.solver.network.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.solver.common.Limits;

/** Automatic diameters in loops, by the rules of a branched network. Flows move as sizes do, so each round solves again. */
final class LoopSizing {
    /** Each round of enlarging takes the pipes whose unit loss is above this share of the steepest one's. */
    private static final double ROUND_SHARE = 0.8;

    private final SolverContext context;
    private final Loops loops;
    private final PipeNetwork network;
    private final int[] open;

    LoopSizing(SolverContext context, Loops loops) {
        this.context = context;
        this.loops = loops;
        network = loops.network;
        open = IntStream.range(0, loops.links.length)
                .filter(index -> loops.choices[index] != null && top(index) > 0)
                .toArray();
    }

    private int top(int index) {
        return loops.choices[index].ladder().top();
    }

    /** From the smallest sizes, until each pipe carries its flow. Sizes only grow, so it ends. */
    void applyRule() throws InputException {
        for (boolean grown = true; grown; ) {
            context.checkCancelled();
            loops.balance();
            grown = false;
            for (int index : open) {
                if (loops.choices[index].ladder().stepFor(Math.abs(loops.solver.flow(index))) > loops.step(index)) {
                    loops.setStep(index, loops.step(index) + 1);
                    grown = true;
                }
            }
        }
    }

    /** Leaves out the nodes that the largest sizes could not serve. */
    void enlargeUntilHeadsHold() throws InputException {
        BitSet wanting = lacking();
        if (wanting.isEmpty() || open.length == 0) {
            return;
        }
        int[] steps = Arrays.stream(open).map(loops::step).toArray();
        Arrays.stream(open).forEach(index -> loops.setStep(index, top(index)));
        loops.balance();
        BitSet hopeless = lacking();
        IntStream.range(0, open.length).forEach(each -> loops.setStep(open[each], steps[each]));
        applyRule();
        for (wanting = lacking(); grow(wanting, hopeless); wanting = lacking()) {
            applyRule();
        }
    }

    private BitSet lacking() {
        BitSet nodes = new BitSet();
        for (int node = 0; node < loops.requiredHead.length; node++) {
            nodes.set(node, Limits.exceeds(loops.requiredHead[node], loops.solver.head(node)));
        }
        return nodes;
    }

    /** Enlarges the steepest of the pipes that bring water to these nodes, and says whether there were any. */
    private boolean grow(BitSet wanting, BitSet hopeless) {
        wanting.andNot(hopeless);
        // From the lowest heads up, so that a node is marked before the links that feed it are looked at.
        int[] upstreamLast = IntStream.range(0, loops.links.length)
                .filter(index ->
                        loops.solver.flow(index) != 0 && loops.solver.status(index) != PipeNetwork.State.ACTIVE)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> loops.solver.head(end(index, true))))
                .mapToInt(index -> index)
                .toArray();
        List<Integer> feeding = new ArrayList<>();
        for (int index : upstreamLast) {
            if (wanting.get(end(index, true))) {
                wanting.set(end(index, false));
                if (loops.choices[index] != null && loops.step(index) < top(index)) {
                    feeding.add(index);
                }
            }
        }
        double steepest = feeding.stream().mapToDouble(this::unitLoss).max().orElse(0);
        feeding.stream()
                .filter(index -> unitLoss(index) >= ROUND_SHARE * steepest)
                .toList()
                .forEach(index -> {
                    loops.setStep(index, loops.step(index) + 1);
                    loops.markEnlarged(index);
                });
        return !feeding.isEmpty();
    }

    private int end(int index, boolean downstream) {
        return loops.solver.flow(index) > 0 == downstream ? network.to[index] : network.from[index];
    }

    private double unitLoss(int index) {
        return network.conduits[index].unitLoss(Math.abs(loops.solver.flow(index)));
    }
}
