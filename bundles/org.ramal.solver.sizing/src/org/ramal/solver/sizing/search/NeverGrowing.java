package org.ramal.solver.sizing.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ramal.solver.sizing.search.SizingTree.Size;

/**
 * Split reaches whose diameters never grow downstream. The free optimum seldom breaks that rule, and where it does, either the
 * reach above must be as large or the one below smaller: a branch and bound tries both.
 */
final class NeverGrowing {
    /** Positions times trials, after which the best so far is given with its gap. */
    private static final int MOST_WORK = 4_000_000;

    private record Trial(Size[][] allowed, double bound) {}

    private final SizingTree tree;
    private final Runnable check;

    NeverGrowing(SizingTree tree, Runnable check) {
        this.tree = tree;
        this.check = check;
    }

    Optional<ChosenSizes> find() {
        Deque<Trial> open = new ArrayDeque<>(List.of(new Trial(tree.sizes, 0)));
        ChosenSizes best = null;
        for (long work = 0; !open.isEmpty() && (best == null || work < MOST_WORK); work += tree.sizes.length) {
            check.run();
            Size[][] allowed = open.pop().allowed();
            ChosenSizes plan =
                    SplitOptimum.of(tree, allowed).map(SplitOptimum::plan).orElse(null);
            if (plan == null || best != null && plan.cost() >= best.cost() * (1 - 1e-10)) {
                continue;
            }
            int at = IntStream.range(0, allowed.length)
                    .filter(each -> tree.parent[each] >= 0
                            && allowed[tree.parent[each]] != null
                            && ranks(plan, each).max().orElseThrow()
                                    > ranks(plan, tree.parent[each]).min().orElseThrow())
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                best = plan;
            } else {
                int rank = ranks(plan, at).max().orElseThrow();
                open.push(new Trial(barring(allowed, at, size -> size.rank() >= rank), plan.cost()));
                open.push(new Trial(barring(allowed, tree.parent[at], size -> size.rank() < rank), plan.cost()));
            }
        }
        return Optional.ofNullable(best)
                .map(plan -> new ChosenSizes(
                        plan.shares(),
                        plan.cost(),
                        open.stream().mapToDouble(Trial::bound).reduce(plan.cost(), Math::min)));
    }

    private IntStream ranks(ChosenSizes plan, int at) {
        return IntStream.range(0, tree.sizes[at].length)
                .filter(index -> plan.shares()[at][index] > 0)
                .map(index -> tree.sizes[at][index].rank());
    }

    private static Size[][] barring(Size[][] allowed, int at, Predicate<Size> barred) {
        Size[][] fewer = allowed.clone();
        fewer[at] = Arrays.stream(allowed[at])
                .map(size -> size == null || barred.test(size) ? null : size)
                .toArray(Size[]::new);
        return fewer;
    }
}
