package org.ramal.edit.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.edit.Words;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A system before and after an optimisation, as the ordinary solvers calculate it. */
public record BeforeAndAfter(SystemResults before, SystemResults after) {
    private static final Messages MESSAGES = Words.MESSAGES;

    /** One measure on both sides. */
    public record Line(Text label, Text before, Text after) {}

    public List<Line> lines() {
        boolean madeUp = Stream.of(before, after)
                .anyMatch(results -> results.figure(BudgetKeys.ILLUSTRATIVE).isPresent());
        return Stream.of(
                        line(madeUp ? "budget-made-up" : "budget", results -> figure(results, BudgetKeys.TOTAL)),
                        line(madeUp ? "priced-made-up" : "priced", results -> figure(results, BudgetKeys.PRICED)),
                        line("shaft", results -> figure(results, ReservoirKeys.SHAFT)),
                        line("head", results -> figure(results, PumpingKeys.HEAD)),
                        line(
                                "main",
                                results -> results.table(PumpingKeys.PIPES)
                                        .map(pipes -> Text.of(
                                                "DN " + pipes.column(Columns.DN).text(0, Locale.ROOT)))),
                        line(
                                "valves",
                                results -> Optional.of(results.system().getLinks().stream()
                                                .filter(link -> link instanceof Valve valve
                                                        && valve.getKind() == ValveKind.PRESSURE_REDUCING)
                                                .count())
                                        .filter(count -> count > 0)
                                        .map(Unit.COUNT::show)),
                        line(
                                "tanks",
                                results -> Optional.of(results.system().getNodes().stream()
                                                .filter(BreakPressureTank.class::isInstance)
                                                .count())
                                        .filter(count -> count > 0)
                                        .map(Unit.COUNT::show)),
                        line(
                                "lowest",
                                results -> pressures(results, Columns.PRESSURE).values().stream()
                                        .min(Double::compare)
                                        .map(Unit.METRE_OF_WATER::show)),
                        line(
                                "static",
                                results -> pressures(results, Columns.STATIC_PRESSURE).values().stream()
                                        .max(Double::compare)
                                        .map(Unit.METRE_OF_WATER::show)),
                        line(
                                "errors",
                                results -> Optional.of(Unit.COUNT.show(results.findings().stream()
                                        .filter(Finding::breaksCriteria)
                                        .count()))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Line> line(String name, Function<SystemResults, Optional<Text>> measure) {
        return measure.apply(before)
                .or(() -> measure.apply(after))
                .map(any -> new Line(
                        MESSAGES.text("compare." + name),
                        measure.apply(before).orElse(Text.of("–")),
                        measure.apply(after).orElse(Text.of("–"))));
    }

    private static Optional<Text> figure(SystemResults results, FigureKey key) {
        return results.figure(key).map(Figure::shown);
    }

    /** At the junctions, by id. */
    private static Map<String, Double> pressures(SystemResults results, ColumnKey column) {
        Set<String> junctions = results.system().getNodes().stream()
                .filter(Junction.class::isInstance)
                .map(Node::getId)
                .collect(Collectors.toSet());
        Map<String, Double> pressures = new LinkedHashMap<>();
        Table nodes = results.table(NetworkKeys.NODES).orElse(null);
        for (int row = 0; nodes != null && row < nodes.rows(); row++) {
            pressures.put(
                    nodes.column(Columns.ID).text(row, Locale.ROOT),
                    nodes.column(column).number(row));
        }
        pressures.keySet().retainAll(junctions);
        return pressures;
    }

    /** The dynamic pressure of each node that both sides have. */
    public Table pressures() {
        Map<String, Double> old = pressures(before, Columns.PRESSURE);
        Map<String, Double> now = pressures(after, Columns.PRESSURE);
        List<String> ids = old.keySet().stream().filter(now::containsKey).toList();
        return new Table(
                "sizing.pressures",
                MESSAGES.text("compare.pressures"),
                List.of(
                        Column.words(
                                Columns.ID.name(),
                                MESSAGES.text("compare.node"),
                                ids.size(),
                                row -> Text.of(ids.get(row))),
                        Column.numbers(
                                "before_m",
                                MESSAGES.text("compare.before"),
                                Unit.METRE_OF_WATER,
                                ids.stream().mapToDouble(old::get).toArray()),
                        Column.numbers(
                                "after_m",
                                MESSAGES.text("compare.after"),
                                Unit.METRE_OF_WATER,
                                ids.stream().mapToDouble(now::get).toArray())));
    }
}
