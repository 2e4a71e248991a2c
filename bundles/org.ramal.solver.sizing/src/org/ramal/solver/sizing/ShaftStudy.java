package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** The cheapest network for each whole metre of the reservoir's shaft. */
final class ShaftStudy {
    /** Above this many pipes, each height gets the split optimum, which is a close lower bound and much faster. */
    private static final int MOST_EXACT = 1500;

    private record Height(double shaft, double pipes, double total) {}

    private ShaftStudy() {}

    /** Gives the metres by which the best shaft is higher than the present one: 0 where there is no choice to make. */
    static double run(SolverContext context, Choices choices) throws InputException {
        int[] sources = choices.network.sources();
        Optional<Figure> shaft = sources.length == 1
                        && choices.network.node(sources[0]) instanceof Reservoir reservoir
                        && !reservoir.isExisting()
                ? context.figure(ReservoirKeys.SHAFT, reservoir)
                : Optional.empty();
        if (shaft.isEmpty()) {
            return 0;
        }
        double price = context.optional(SizingParameters.SHAFT_PRICE)
                .map(Figure::value)
                .orElse(Double.NaN);
        double present = shaft.get().value();
        double limit = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);
        boolean split = context.get(SizingParameters.SPLIT) || choices.free.cardinality() > MOST_EXACT;
        double excess = new TreeSizing(choices, false, 0).staticExcess(limit);
        List<Height> heights = new ArrayList<>();
        for (double height : DoubleStream.concat(
                        IntStream.rangeClosed(
                                        0,
                                        context.get(SizingParameters.HIGHEST_SHAFT)
                                                .intValue())
                                .asDoubleStream(),
                        DoubleStream.of(present))
                .distinct()
                .sorted()
                .toArray()) {
            TreeSizing sizing = new TreeSizing(choices, split, height - present);
            if (!Limits.exceeds(sizing.staticExcess(limit), excess)) {
                sizing.cheapest(context.get(SizingParameters.NEVER_GROWING), context::checkCancelled)
                        .ifPresent(plan -> heights.add(new Height(height, plan.cost(), plan.cost() + price * height)));
            }
        }
        if (heights.isEmpty()) {
            return 0;
        }
        show(context, choices.network.node(sources[0]), heights, price);
        if (Double.isNaN(price)) {
            context.add(new Advice(MESSAGES.text("shafts.unpriced")));
            return 0;
        }
        double best = heights.stream()
                .min(Comparator.comparingDouble(Height::total))
                .orElseThrow()
                .shaft();
        context.add(Figure.of("sizing.shaft_m", MESSAGES.text("sizing.shaft_m"), "h_fu", best, Unit.METRE));
        context.add(Figure.of(
                "sizing.shaft_change_brl",
                MESSAGES.text("sizing.shaft_change_brl"),
                "ΔC_f",
                price * (best - present),
                MONEY));
        return best - present;
    }

    private static void show(SolverContext context, Node reservoir, List<Height> heights, double price) {
        Rows rows = new Rows(
                MESSAGES,
                "sizing.shafts",
                heights.size(),
                row -> "shaft_m=" + heights.get(row).shaft());
        context.publish(rows.table(List.of(
                rows.names("reservoir", row -> reservoir.getId()),
                rows.numbers("shaft_m", Unit.METRE, row -> heights.get(row).shaft()),
                rows.numbers("cost_brl", MONEY, row -> heights.get(row).pipes()),
                rows.numbers("total_brl", MONEY, row -> heights.get(row).total())
                        .withGaps())));
        double[] shafts = heights.stream().mapToDouble(Height::shaft).toArray();
        List<Chart.Series> lines = new ArrayList<>(List.of(new Chart.Series(
                MESSAGES.text("shafts.pipes"),
                Chart.Look.DASHED,
                shafts,
                heights.stream().mapToDouble(Height::pipes).toArray())));
        if (!Double.isNaN(price)) {
            lines.add(new Chart.Series(
                    MESSAGES.text("shafts.total"),
                    Chart.Look.SOLID,
                    shafts,
                    heights.stream().mapToDouble(Height::total).toArray()));
        }
        context.add(new Chart(
                MESSAGES.text("sizing.shafts"),
                new Chart.Axis(rows.label("shaft_m"), Unit.METRE),
                new Chart.Axis(MESSAGES.text("shafts.cost"), MONEY),
                lines));
    }
}
