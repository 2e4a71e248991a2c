package org.ramal.solver.budget.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.CostBasis;
import org.ramal.catalog.CostBasis.Mark;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.Quotation;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PriceTable;
import org.ramal.solver.common.Rows;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** What backs a budget's prices: the tables' own descriptions, the compositions, the quotations, and what is still to be quoted. */
public final class PriceAnnexes {
    static final Messages MESSAGES = Messages.beside(PriceAnnexes.class);

    private final PriceBook book;
    private final List<CostedItem> lines;
    /** Each price once, with those of the own compositions' inputs. */
    private final Map<String, CostedItem> used = new LinkedHashMap<>();

    public PriceAnnexes(PriceBook book, List<CostedItem> lines) {

        this.book = book;
        this.lines = lines;
        lines.forEach(this::use);
    }

    private void use(CostedItem item) {
        PriceBook.Cost cost = item.cost();
        CostBasis basis = cost.basis();
        boolean shared = !basis.listedCode().isEmpty()
                && !cost.isMadeUp()
                && (cost.value() != null || !basis.parts().isEmpty());
        String origin = cost.table() == null
                ? ""
                : TableOrder.name(cost.table()) + cost.table().getKind();
        if (used.putIfAbsent(shared ? origin + " " + basis.listedCode() : item.key(), item) == null) {
            for (int at = 0; at < basis.parts().size(); at++) {
                CostBasis.Part part = basis.parts().get(at);
                Text name = Text.of(part.description().isEmpty() ? part.code() : part.description());
                use(new CostedItem(basis.listedCode() + " " + at, name, part.unit(), part.coefficient(), part.cost()));
            }
        }
    }

    /** Warns of all that a reader would not expect of a price. */
    public List<Finding> check() {
        List<Finding> findings = new ArrayList<>();
        List<PriceTable> tables = lines.stream()
                .flatMap(line -> line.cost().tables())
                .filter(table -> !table.isIllustrative())
                .distinct()
                .toList();
        if (tables.stream().anyMatch(one -> tables.stream().anyMatch(other -> TableOrder.differInRegime(one, other)))) {
            report(
                    findings,
                    Finding.Severity.WARNING,
                    "regimes-mixed",
                    Text.listing(tables.stream()
                            .filter(table -> table.getRegime() != null)
                            .map(table -> TableOrder.name(table) + " (" + table.getRegime() + ")")
                            .distinct()
                            .toList()));
        }
        long fallbacks =
                lines.stream().filter(line -> line.cost().is(Mark.FALLBACK)).count();
        if (fallbacks > 0) {
            report(
                    findings,
                    Finding.Severity.NOTE,
                    "prices-fallback",
                    fallbacks,
                    TableOrder.name(book.tables().get(0)));
        }
        Collection<CostedItem> all =
                Stream.concat(lines.stream(), used.values().stream()).toList();
        warnOf(findings, "prices-borrowed", all, cost -> cost.is(Mark.BORROWED_CODE));
        warnOf(findings, "prices-passed-over", all, cost -> cost.value() != null && cost.is(Mark.PASSED_OVER));
        warnOf(findings, "prices-partly-included", lines, cost -> cost.is(Mark.PARTLY_INCLUDED));
        warnOf(
                findings,
                "quotations-few",
                used.values(),
                cost -> cost.basis().quotation() != null
                        && cost.basis().quotation().suppliers() < Quotation.ENOUGH);
        return findings;
    }

    private static void warnOf(
            List<Finding> findings, String code, Collection<CostedItem> items, Predicate<PriceBook.Cost> concerned) {
        List<Text> names = items.stream()
                .filter(item -> concerned.test(item.cost()))
                .map(CostedItem::description)
                .toList();
        if (!names.isEmpty()) {
            Text listing = locale -> Text.listing(names.stream()
                            .map(name -> name.in(locale))
                            .distinct()
                            .toList())
                    .in(locale);
            report(findings, Finding.Severity.WARNING, code, listing);
        }
    }

    private static void report(List<Finding> findings, Finding.Severity severity, String code, Object... arguments) {
        findings.add(Finding.design(severity, MESSAGES, code, arguments));
    }

    /** Publishes every annex, and gives those that have rows as they are to be printed. */
    public List<Table> publish(SolverContext context) throws InputException {
        UnpricedTables unpriced = new UnpricedTables(book, lines);
        context.publish(unpriced.suggestions());
        List<Table> printed = new ArrayList<>(List.of(publish(context, unpriced.unpriced(), "item", "code")));
        // An example whose prices are all made up would list its whole budget again.
        if (book.tables().isEmpty()
                && lines.stream().allMatch(line -> line.cost().value() != null)) {
            printed.clear();
        }
        try {
            Table compositions = CompositionTable.of(book, List.copyOf(used.values()));
            printed.add(publish(context, compositions, "composition", "role")
                    .emphasising(row ->
                            "composition".equals(compositions.column("role").text(row, Locale.ROOT))
                                    ? Table.Emphasis.MINOR
                                    : Table.Emphasis.NONE));
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "compositions-unreadable", damaged.text()));
        }
        printed.add(publish(context, quotations(), "item"));
        printed.add(publish(context, references()));
        return printed.stream().filter(table -> table.rows() > 0).toList();
    }

    private static Table publish(SolverContext context, Table table, String... unprinted) {
        context.publish(table);
        return new Table(
                table.key(),
                table.title(),
                table.columns().stream()
                        .filter(column -> !List.of(unprinted).contains(column.key()))
                        .toList());
    }

    /** A column with gaps where a figure is null, and the decimals that its numbers need. */
    static Column figures(Rows rows, String key, Unit unit, int mostDecimals, IntFunction<Figure> figure) {
        List<Figure> all = IntStream.range(0, rows.count()).mapToObj(figure).toList();
        int decimals = all.stream()
                .filter(Objects::nonNull)
                .mapToInt(each -> BigDecimal.valueOf(each.value())
                        .setScale(mostDecimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .scale())
                .reduce(2, Math::max);
        return rows.numbers(
                        key,
                        unit.withDecimals(decimals),
                        row -> all.get(row) == null ? Double.NaN : all.get(row).value())
                .withGaps()
                .trimmedTo(2)
                .explainedBy(all::get);
    }

    private static Figure cost(CostedItem item) {
        return CostFigures.of(item.key(), item.description(), item.cost());
    }

    private Table references() {
        List<CostedItem> listed = used.values().stream()
                .filter(item -> item.cost().table() != null && !item.cost().isMadeUp())
                .sorted(Comparator.comparing(
                                (CostedItem item) -> TableOrder.name(item.cost().table()))
                        .thenComparing(
                                item -> "%12s".formatted(item.cost().basis().listedCode())))
                .toList();
        Rows rows = new Rows(MESSAGES, BudgetKeys.REFERENCES.name(), listed.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("code", row -> listed.get(row).cost().basis().listedCode()),
                rows.names(
                        "source", row -> TableOrder.name(listed.get(row).cost().table())),
                rows.names("official", row -> listed.get(row).cost().basis().description()),
                rows.names("unit", row -> listed.get(row).cost().basis().unit()),
                figures(rows, "unit_cost_brl", Unit.REAIS, 4, row -> cost(listed.get(row)))));
    }

    /** A row for each supplier's price. The first of an item's rows names it and has its median. */
    private Table quotations() {
        record Row(CostedItem item, int place, Quotation.Price price, Figure figure) {}
        List<Row> all = new ArrayList<>();
        for (CostedItem item : used.values()) {
            Quotation quotation = item.cost().basis().quotation();
            if (quotation != null && item.cost().value() != null) {
                List<Figure> bids = CostFigures.bids(item.key(), item.description(), item.cost());
                IntStream.range(0, bids.size())
                        .forEach(at ->
                                all.add(new Row(item, at, quotation.prices().get(at), bids.get(at))));
            }
        }
        Rows rows = new Rows(MESSAGES, BudgetKeys.QUOTATIONS.name(), all.size(), String::valueOf);
        return rows.table(List.of(
                rows.names("item", row -> all.get(row).item().key()),
                rows.words(
                        "description",
                        row -> all.get(row).place() == 0 ? all.get(row).item().description() : Text.EMPTY),
                rows.names(
                        "unit",
                        row -> all.get(row).place() == 0 ? all.get(row).item().unit() : ""),
                rows.names("supplier", row -> all.get(row).price().supplier()),
                rows.names("contact", row -> all.get(row).price().contact()),
                rows.names("date", row -> all.get(row).price().date()),
                figures(
                        rows,
                        "unit_cost_brl",
                        Unit.REAIS,
                        4,
                        row -> all.get(row).figure()),
                figures(
                                rows,
                                "median_brl",
                                Unit.REAIS,
                                4,
                                row -> all.get(row).place() == 0
                                        ? cost(all.get(row).item())
                                        : null)
                        .flagging(row -> all.get(row).place() == 0
                                && all.get(row)
                                                .item()
                                                .cost()
                                                .basis()
                                                .quotation()
                                                .suppliers()
                                        < Quotation.ENOUGH)));
    }
}
