package org.ramal.solver.budget.prices;

import static org.ramal.solver.budget.prices.PriceAnnexes.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Table;
import org.ramal.solver.common.Rows;
import org.ramal.text.Languages;
import org.ramal.text.Unit;

/** What still has no real price, and the tables' items that may be it. */
final class UnpricedTables {
    private record Suggested(CostedItem item, PriceBook.Found found) {}

    private final List<CostedItem> items;
    private final List<List<Suggested>> suggested;

    UnpricedTables(PriceBook book, List<CostedItem> lines) {
        Map<String, CostedItem> byKey = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> line.cost().value() == null || line.cost().isMadeUp())
                .forEach(line -> byKey.merge(
                        line.key(),
                        line,
                        (one, other) -> new CostedItem(
                                one.key(),
                                one.description(),
                                one.unit(),
                                one.quantity().add(other.quantity()),
                                one.cost())));
        items = List.copyOf(byKey.values());
        suggested = items.stream()
                .map(item -> book.suggest(item.key(), item.description().in(Languages.PORTUGUESE), item.unit()).stream()
                        .map(found -> new Suggested(item, found))
                        .toList())
                .toList();
    }

    Table unpriced() {
        Rows rows = new Rows(MESSAGES, BudgetKeys.UNPRICED.name(), items.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("item", row -> items.get(row).key()),
                rows.words("description", row -> items.get(row).description()),
                rows.names("unit", row -> items.get(row).unit()),
                rows.numbers(
                                "quantity",
                                Unit.NONE,
                                row -> items.get(row).quantity() == null
                                        ? Double.NaN
                                        : items.get(row).quantity().doubleValue())
                        .withGaps(),
                rows.names("code", row -> items.get(row).cost().code()),
                rows.words("reason", row -> items.get(row).cost().source()),
                rows.names(
                        "suggested",
                        row -> suggested.get(row).stream()
                                .map(each -> each.found().entry().code())
                                .collect(Collectors.joining(", ")))));
    }

    Table suggestions() {
        List<Suggested> all = suggested.stream().flatMap(List::stream).toList();
        Rows rows = new Rows(MESSAGES, BudgetKeys.SUGGESTIONS.name(), all.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("item", row -> all.get(row).item().key()),
                rows.words("description", row -> all.get(row).item().description()),
                rows.names("code", row -> all.get(row).found().entry().code()),
                rows.names("source", row -> TableOrder.name(all.get(row).found().table())),
                rows.names("official", row -> all.get(row).found().entry().description()),
                rows.names("unit", row -> all.get(row).found().entry().unit()),
                rows.numbers(
                        "unit_cost_brl",
                        Unit.REAIS,
                        row -> all.get(row).found().entry().cost().doubleValue())));
    }
}
