package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.model.Stage;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The budget's sheets. A missing price is a gap in them, and never a zero. */
final class BudgetTables {
    private static final double CLASS_A = 50;
    private static final double CLASS_B = 80;

    private BudgetTables() {}

    static Table sources(List<PriceTable> tables) {
        Rows rows = new Rows(MESSAGES, "budget.sources", tables.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("source", row -> tables.get(row).getSource()),
                rows.names("state", row -> tables.get(row).getState()),
                rows.names("month", row -> tables.get(row).getMonth()),
                rows.names("regime", row -> tables.get(row).getRegime())));
    }

    /** With as many decimals as it takes to print each number as it was multiplied. */
    private static Column exact(Rows rows, String key, Unit unit, IntFunction<BigDecimal> values) {
        int decimals = IntStream.range(0, rows.count())
                .mapToObj(values)
                .filter(Objects::nonNull)
                .mapToInt(value -> value.stripTrailingZeros().scale())
                .max()
                .orElse(2);
        return rows.numbers(
                        key,
                        unit.withDecimals(Math.max(2, Math.min(8, decimals))),
                        row -> Line.orNaN(values.apply(row)))
                .withGaps();
    }

    static Table items(Map<Stage, List<Line>> stages) {
        List<Line> lines = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        int stage = 0;
        for (List<Line> own : stages.values()) {
            stage++;
            for (int line = 1; line <= own.size(); line++) {
                numbers.add(stage + "." + line);
            }
            lines.addAll(own);
        }
        Rows rows = new Rows(MESSAGES, "budget.items", lines.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("number", numbers::get),
                rows.words("stage", row -> Fields.label(lines.get(row).stage())),
                rows.names("code", row -> lines.get(row).cost().code()),
                rows.words("source", row -> lines.get(row).cost().source())
                        .flagging(row -> !lines.get(row).isPriced()),
                rows.words("description", row -> lines.get(row).description()),
                rows.names("unit", row -> lines.get(row).unit()),
                exact(rows, "quantity", Unit.NONE, row -> lines.get(row).quantity()),
                exact(
                        rows,
                        "unit_cost_brl",
                        Line.REAIS,
                        row -> lines.get(row).cost().value()),
                exact(rows, "bdi_pct", Rates.RATE, row -> lines.get(row).bdi()),
                exact(rows, "unit_price_brl", Line.REAIS, row -> lines.get(row).price()),
                exact(rows, "total_brl", Line.REAIS, row -> lines.get(row).total())
                        .summed()));
    }

    /** A stage's name, with its number and a word when its sum lacks lines. */
    static Text name(Map<Stage, List<Line>> stages, Stage stage) {
        Text name = Text.join(
                " ",
                List.of(
                        Text.of(Integer.toString(List.copyOf(stages.keySet()).indexOf(stage) + 1)),
                        Fields.label(stage)));
        return stages.get(stage).stream().allMatch(Line::isPriced) ? name : MESSAGES.text("partial", name);
    }

    private static BigDecimal sumOrNull(List<Line> lines) {
        return lines.stream().anyMatch(Line::isPriced) ? Line.sum(lines) : null;
    }

    static Table stages(Map<Stage, List<Line>> stages, BigDecimal total) {
        List<Stage> order = List.copyOf(stages.keySet());
        List<BigDecimal> sums =
                order.stream().map(stage -> sumOrNull(stages.get(stage))).toList();
        Rows rows = new Rows(MESSAGES, "budget.stages", order.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("stage", row -> name(stages, order.get(row))),
                exact(rows, "total_brl", Line.REAIS, sums::get).summed(),
                rows.numbers(
                                "share_pct",
                                Rates.RATE,
                                row -> sums.get(row) == null ? Double.NaN : Line.share(sums.get(row), total))
                        .withGaps()));
    }

    /** An item is in the class in which it begins, so that the largest is always in A. */
    static Table abc(List<Line> lines, BigDecimal total) {
        List<List<Line>> items = lines.stream()
                .filter(Line::isPriced)
                .collect(Collectors.groupingBy(Line::item, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<Line>, BigDecimal>comparing(Line::sum).reversed())
                .toList();
        List<BigDecimal> before = new ArrayList<>(List.of(BigDecimal.ZERO));
        items.forEach(item -> before.add(before.get(before.size() - 1).add(Line.sum(item))));
        Rows rows = new Rows(MESSAGES, "budget.abc", items.size(), String::valueOf);
        return rows.table(List.of(
                rows.names(
                        "class",
                        row -> Line.share(before.get(row), total) < CLASS_A
                                ? "A"
                                : Line.share(before.get(row), total) < CLASS_B ? "B" : "C"),
                rows.names("code", row -> items.get(row).get(0).cost().code()),
                rows.words("description", row -> items.get(row).get(0).description()),
                exact(rows, "total_brl", Line.REAIS, row -> Line.sum(items.get(row)))
                        .summed(),
                rows.numbers("share_pct", Rates.RATE, row -> Line.share(Line.sum(items.get(row)), total))
                        .withGaps(),
                rows.numbers("accumulated_pct", Rates.RATE, row -> Line.share(before.get(row + 1), total))
                        .withGaps()));
    }
}
