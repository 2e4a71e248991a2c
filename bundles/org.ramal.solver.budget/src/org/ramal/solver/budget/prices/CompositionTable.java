package org.ramal.solver.budget.prices;

import static org.ramal.solver.budget.prices.PriceAnnexes.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.catalog.CostBasis;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The compositions that a budget uses: the project's own, and the official ones whose inputs an analytic table lists. */
final class CompositionTable {
    /** Its figures are null where it has none. */
    private record Row(
            String composition,
            String role,
            String code,
            Text source,
            Text description,
            String unit,
            Figure coefficient,
            Figure cost,
            Figure total) {}

    private final PriceBook book;
    private final List<Row> rows = new ArrayList<>();

    private CompositionTable(PriceBook book) {
        this.book = book;
    }

    /** @param used each cost once, with those of the own compositions' inputs */
    static Table of(PriceBook book, List<CostedItem> used) throws UserException {
        CompositionTable table = new CompositionTable(book);
        for (CostedItem item : used) {
            if (!item.cost().basis().parts().isEmpty()) {
                table.addOwn(item.cost());
            }
        }
        for (CostedItem item : used) {
            table.addOfficial(item.cost());
        }
        return table.table();
    }

    private void addOwn(Cost cost) {
        addHeading(cost);
        addParts(
                cost.basis().listedCode(),
                cost.basis().listedCode(),
                cost.basis().parts(),
                true);
    }

    /** The published cost is the one charged, so the inputs' sum stands apart. */
    private void addOfficial(Cost cost) throws UserException {
        List<CostBasis.Part> parts = book.officialParts(cost);
        if (parts.isEmpty()) {
            return;
        }
        String code = cost.basis().listedCode();
        String name = TableOrder.name(cost.table()) + " " + code;
        addHeading(cost);
        List<Figure> totals = addParts(code, name, parts, false);
        if (totals.size() == parts.size()) {
            Text label = MESSAGES.text("parts-sum");
            Figure sum = Figure.of(
                            "budget inputs " + name,
                            label,
                            "S",
                            totals.stream().mapToDouble(Figure::value).sum(),
                            Unit.REAIS)
                    .summing(() -> totals);
            rows.add(new Row(code, "sum", "", Text.EMPTY, label, "", null, null, sum));
        }
    }

    private void addHeading(Cost cost) {
        CostBasis basis = cost.basis();
        Text name = Text.of(basis.description());
        Figure total = cost.value() == null ? null : CostFigures.of(basis.listedCode(), name, cost);
        rows.add(new Row(
                basis.listedCode(),
                "composition",
                basis.listedCode(),
                cost.source(),
                name,
                basis.unit(),
                null,
                null,
                total));
    }

    private List<Figure> addParts(String code, String name, List<CostBasis.Part> parts, boolean own) {
        List<Figure> totals = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            CostBasis.Part part = parts.get(at);
            String place = name + " " + at;
            Figure total = part.product() == null ? null : CostFigures.product(place, part, own);
            rows.add(new Row(
                    code,
                    "input",
                    part.code(),
                    own ? part.cost().source() : Text.EMPTY,
                    Text.of(part.description()),
                    part.unit(),
                    part.coefficient() == null ? null : CostFigures.coefficient(place, part),
                    part.cost().value() == null ? null : CostFigures.input(place, part),
                    total));
            Optional.ofNullable(total).ifPresent(totals::add);
        }
        return totals;
    }

    private Table table() {
        Rows columns = new Rows(MESSAGES, BudgetKeys.COMPOSITIONS.name(), rows.size(), String::valueOf);
        return columns.table(List.of(
                columns.names("code", row -> rows.get(row).code()),
                columns.words("source", row -> rows.get(row).source()),
                columns.words("description", row -> rows.get(row).description()),
                columns.names("unit", row -> rows.get(row).unit()),
                PriceAnnexes.figures(
                        columns,
                        "coefficient",
                        Unit.NONE,
                        7,
                        row -> rows.get(row).coefficient()),
                PriceAnnexes.figures(
                        columns,
                        "unit_cost_brl",
                        Unit.REAIS,
                        4,
                        row -> rows.get(row).cost()),
                PriceAnnexes.figures(
                        columns,
                        "total_brl",
                        Unit.REAIS,
                        4,
                        row -> rows.get(row).total()),
                columns.names("composition", row -> rows.get(row).composition()),
                columns.names("role", row -> rows.get(row).role())));
    }
}
