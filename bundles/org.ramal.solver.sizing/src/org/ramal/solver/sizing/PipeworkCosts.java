package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.solver.network.Enlargement;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Compares sets of pipes by their prices, or by length times bore where a price is lacking. */
final class PipeworkCosts {
    private final ToDoubleFunction<PipeType> perMetre;

    PipeworkCosts(SolverContext context) {
        perMetre = prices(context);
    }

    private static ToDoubleFunction<PipeType> prices(SolverContext context) {
        try {
            return new Prices(context)::perMetre;
        } catch (InputException unreadable) {
            // The budget reports a damaged table, and the pipes can be compared without it.
            return type -> Double.NaN;
        }
    }

    /** NaN where a pipe has no price. */
    double of(Enlargement.Pipework pipes) {
        return sum(pipes, perMetre);
    }

    private static double sum(Enlargement.Pipework pipes, ToDoubleFunction<PipeType> weight) {
        return pipes.lengths().entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * weight.applyAsDouble(entry.getKey()))
                .sum();
    }

    boolean arePriced(Enlargement.Pipework one, Enlargement.Pipework other) {
        return of(one) > 0 && of(other) > 0;
    }

    double extraPercent(Enlargement.Pipework dearer, Enlargement.Pipework cheaper) {
        ToDoubleFunction<PipeType> weight = arePriced(dearer, cheaper) ? perMetre : Measures::bore;
        double base = sum(cheaper, weight);
        return base > 0 ? 100 * (sum(dearer, weight) / base - 1) : 0;
    }

    static int largestDn(Enlargement.Pipework pipes) {
        return pipes.lengths().keySet().stream().mapToInt(PipeType::getDn).max().orElse(0);
    }

    /** The metres of each DN, the largest first, and their cost where it is known. */
    Text describe(Enlargement.Pipework pipes) {
        Map<Integer, Double> byDn = new TreeMap<>(Comparator.reverseOrder());
        pipes.lengths().forEach((type, length) -> byDn.merge(type.getDn(), length, Double::sum));
        Text sizes = locale -> byDn.entrySet().stream()
                .map(size -> MESSAGES.text(
                                "costly.size",
                                Unit.METRE.withDecimals(0).show(size.getValue()),
                                size.getKey().toString())
                        .in(locale))
                .collect(Collectors.joining(" + "));
        return of(pipes) > 0 ? MESSAGES.text("costly.priced", sizes, MONEY.show(of(pipes))) : sizes;
    }
}
