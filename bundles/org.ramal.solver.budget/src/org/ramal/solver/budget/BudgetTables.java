package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** The budget's sheets. A missing price is a gap in them, and never a zero. */
final class BudgetTables {
    private static final double CLASS_A = 50;
    private static final double CLASS_B = 80;

    private BudgetTables() {}

    /** A source's inputs and its compositions are one row. */
    static Table sources(List<PriceTable> used) {
        Set<List<String>> seen = new HashSet<>();
        List<PriceTable> tables = used.stream()
                .filter(table -> seen.add(
                        Arrays.asList(table.getSource(), table.getState(), table.getMonth(), table.getRegime())))
                .toList();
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
                        row -> PricedLine.orNaN(values.apply(row)))
                .withGaps()
                .trimmedTo(2);
    }

    static Table items(Breakdown whole) {
        List<PricedLine> lines = whole.lines();
        List<String> numbers = whole.rows()
                .filter(row -> row.line() != null)
                .map(Breakdown::number)
                .toList();
        Rows rows = new Rows(MESSAGES, "budget.items", lines.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("number", numbers::get),
                rows.words("stage", row -> Fields.label(lines.get(row).stage())),
                rows.names("code", row -> lines.get(row).cost().code()),
                rows.words("source", row -> lines.get(row).cost().source())
                        .flagging(row -> !lines.get(row).isPriced()),
                rows.words("description", row -> lines.get(row).description()),
                rows.names("unit", row -> lines.get(row).unit()),
                exact(rows, "quantity", Unit.NONE, row -> lines.get(row).quantity())
                        .explainedBy(row -> lines.get(row).figures().quantity()),
                exact(
                                rows,
                                "unit_cost_brl",
                                Unit.REAIS,
                                row -> lines.get(row).cost().value())
                        .explainedBy(row -> lines.get(row).costFigure()),
                exact(rows, "bdi_pct", Rates.RATE, row -> lines.get(row).bdi())
                        .explainedBy(row -> lines.get(row).figures().bdi()),
                exact(rows, "unit_price_brl", Unit.REAIS, row -> lines.get(row).price())
                        .explainedBy(row -> lines.get(row).priceFigure()),
                exact(rows, "total_brl", Unit.REAIS, row -> lines.get(row).total())
                        .explainedBy(row -> lines.get(row).totalFigure())
                        .summed()));
    }

    static Table stages(List<Breakdown.Step> order, Figure total) {
        IntPredicate priced = row -> order.get(row).row().hasPrice();
        IntFunction<Figure> cost = row -> order.get(row).row().figure();
        IntFunction<Figure> share = row -> PricedLine.share(cost.apply(row), total);
        Rows rows = new Rows(MESSAGES, "budget.stages", order.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("stage", row -> order.get(row).name()),
                rows.numbers(
                                "total_brl",
                                Unit.REAIS,
                                row -> priced.test(row) ? cost.apply(row).value() : Double.NaN)
                        .withGaps()
                        .explainedBy(cost)
                        .summed(),
                rows.numbers(
                                "share_pct",
                                Rates.RATE,
                                row -> priced.test(row) && total.value() > 0
                                        ? share.apply(row).value()
                                        : Double.NaN)
                        .withGaps()
                        .explainedBy(share)));
    }

    /** An item is in the class in which it begins, so that the largest is always in A. */
    static Table abc(List<PricedLine> lines, Figure total) {
        List<List<PricedLine>> items = lines.stream()
                // What another line's price includes costs nothing, and has no place in the curve.
                .filter(line -> line.isPriced() && line.total().signum() > 0)
                .collect(Collectors.groupingBy(PricedLine::item, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(item -> Map.entry(PricedLine.sum(item), item))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList();
        Rows rows = new Rows(MESSAGES, "budget.abc", items.size(), String::valueOf);
        List<Figure> costs = items.stream()
                .map(item -> PricedLine.sumFigure(
                        "budget item " + item.get(0).item(), item.get(0).description(), item))
                .toList();
        List<Figure> shares =
                costs.stream().map(cost -> PricedLine.share(cost, total)).toList();
        List<BigDecimal> before = new ArrayList<>(List.of(BigDecimal.ZERO));
        items.forEach(item -> before.add(before.get(before.size() - 1).add(PricedLine.sum(item))));
        IntToDoubleFunction reached = row -> 100 * before.get(row).doubleValue() / total.value();
        return rows.table(List.of(
                rows.names(
                        "class",
                        row -> reached.applyAsDouble(row) < CLASS_A
                                ? "A"
                                : reached.applyAsDouble(row) < CLASS_B ? "B" : "C"),
                rows.names("code", row -> items.get(row).get(0).cost().code()),
                rows.words("description", row -> items.get(row).get(0).description()),
                rows.figures("total_brl", Unit.REAIS, costs::get).summed(),
                rows.figures("share_pct", Rates.RATE, shares::get),
                rows.figures(
                        "accumulated_pct",
                        Rates.RATE,
                        row -> rows.input(row, "accumulated_pct", "F", reached.applyAsDouble(row + 1), Rates.RATE)
                                .summing(() -> shares.subList(0, row + 1)))));
    }
}
