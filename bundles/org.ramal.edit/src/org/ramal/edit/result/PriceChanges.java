package org.ramal.edit.result;

import static org.ramal.edit.Words.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.PriceBook;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Column;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/**
 * What an import of prices would do, to be seen before it is accepted.
 *
 * @param rows the new tables' items, as they were read
 * @param lines the lines of the budget whose cost changes
 */
public record PriceChanges(Text summary, Table rows, Table lines) {
    private record Line(String description, String unit, String code, String source, double cost) {
        List<String> identity() {
            return List.of(description, unit);
        }
    }

    /** Empty when the import brings no table. */
    public static Optional<PriceChanges> of(Engine engine, Project before, Project after, BooleanSupplier cancelled)
            throws UserException {
        List<PriceBook.Entry> entries = new ArrayList<>();
        for (PriceTable table : after.getPriceTables()) {
            if (before.getPriceTables().stream().noneMatch(old -> EcoreUtil.equals(old, table))) {
                entries.addAll(PriceBook.entries(table).values());
            }
        }
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        ProjectResults old = engine.calculate(before, Map.of(), cancelled);
        ProjectResults now = engine.calculate(after, Map.of(), cancelled);
        Map<List<String>, Double> costs = new HashMap<>();
        lines(old).forEach(line -> costs.put(line.identity(), line.cost()));
        ToDoubleFunction<Line> earlier = line -> costs.getOrDefault(line.identity(), Double.NaN);
        List<Line> changed = lines(now).stream()
                .filter(line -> Double.compare(line.cost(), earlier.applyAsDouble(line)) != 0)
                .distinct()
                .toList();
        Text summary = MESSAGES.text(
                "changes.summary",
                entries.size(),
                changed.size(),
                unpriced(old),
                unpriced(now),
                total(old),
                total(now));
        return Optional.of(new PriceChanges(
                summary,
                new Table(
                        "read",
                        MESSAGES.text("changes.rows"),
                        List.of(
                                words("code", entries, PriceBook.Entry::code),
                                words("unit", entries, PriceBook.Entry::unit),
                                money("cost", entries, entry -> entry.cost().doubleValue()),
                                words("description", entries, PriceBook.Entry::description))),
                new Table(
                        "changed",
                        MESSAGES.text("changes.lines"),
                        List.of(
                                words("code", changed, Line::code),
                                money("before", changed, earlier),
                                money("after", changed, Line::cost),
                                words("description", changed, Line::description),
                                words("unit", changed, Line::unit),
                                words("source", changed, Line::source)))));
    }

    private static <T> Column words(String key, List<T> rows, Function<T, String> cell) {
        return Column.words(
                key, MESSAGES.text("changes." + key), rows.size(), row -> Text.of(cell.apply(rows.get(row))));
    }

    private static <T> Column money(String key, List<T> rows, ToDoubleFunction<T> cell) {
        return Column.numbers(
                        key,
                        MESSAGES.text("changes." + key),
                        Unit.REAIS,
                        rows.stream().mapToDouble(cell).toArray())
                .withGaps();
    }

    private static List<Line> lines(ProjectResults results) {
        return results.systems().stream()
                .flatMap(system -> system.table(BudgetKeys.ITEMS).stream())
                .flatMap(table -> IntStream.range(0, table.rows()).mapToObj(row -> {
                    Function<ColumnKey, String> cell = key -> table.column(key).text(row, Locale.getDefault());
                    return new Line(
                            cell.apply(Columns.DESCRIPTION),
                            cell.apply(Columns.UNIT),
                            cell.apply(Columns.CODE),
                            cell.apply(Columns.SOURCE),
                            table.column(Columns.UNIT_COST).number(row));
                }))
                .toList();
    }

    private static Text unpriced(ProjectResults results) {
        return lines(results).isEmpty()
                ? MESSAGES.text("changes.none")
                : Unit.COUNT.show(Optional.ofNullable(results.tables().get(BudgetKeys.UNPRICED.name()))
                        .map(Table::rows)
                        .orElse(0));
    }

    /** With its label, which says when it is partial or made up. */
    private static Text total(ProjectResults results) {
        return Stream.of(BudgetKeys.TOTAL, BudgetKeys.PRICED)
                .map(key -> results.values().get(key.name()))
                .filter(Objects::nonNull)
                .findFirst()
                .map(total -> Text.join(": ", List.of(total.label(), total.shown())))
                .orElse(MESSAGES.text("changes.none"));
    }
}
