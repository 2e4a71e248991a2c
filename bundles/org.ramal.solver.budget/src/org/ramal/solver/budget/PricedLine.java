package org.ramal.solver.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.model.Stage;
import org.ramal.solver.budget.prices.CostFigures;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A line of the budget, in exact decimals.
 *
 * @param item what makes lines of several stages one item of the ABC curve
 * @param quantity null when none was typed
 * @param bdi in per cent
 * @param figures the same numbers with their derivations
 */
record PricedLine(
        Stage stage,
        Group group,
        String item,
        Text description,
        String unit,
        BigDecimal quantity,
        PriceBook.Cost cost,
        BigDecimal bdi,
        RoundingMode rounding,
        Sources figures) {
    /** Where the quantity and the BDI come from. The quantity is null when none was typed. */
    record Sources(Figure quantity, Figure bdi) {}

    /** The assembly that a line is a part of. */
    record Group(String key, Text name) {
        static final Group NONE = new Group("", Text.EMPTY);

        static Group of(Table quantities, int row) {
            return new Group(
                    quantities.column("group_key").text(row, Locale.ROOT),
                    locale -> quantities.column("group").text(row, locale));
        }
    }

    /** The tables that price some lines, without the made-up ones. */
    static List<PriceTable> realTables(List<PricedLine> lines) {
        return lines.stream()
                .flatMap(line -> line.cost().tables())
                .filter(table -> !table.isIllustrative())
                .distinct()
                .toList();
    }

    boolean isPriced() {
        return quantity != null && cost.value() != null;
    }

    /** Null when there is no cost. */
    BigDecimal price() {
        return cost.value() == null
                ? null
                : cost.value()
                        .multiply(BigDecimal.ONE.add(bdi.movePointLeft(2)))
                        .setScale(2, rounding);
    }

    /** Null unless it is priced. */
    BigDecimal total() {
        return isPriced() ? quantity.multiply(price()).setScale(2, rounding) : null;
    }

    Figure costFigure() {
        return CostFigures.of(item, description, cost);
    }

    Figure priceFigure() {
        return Figure.derive(
                "budget price " + item,
                label("unit_price_brl"),
                "p = " + inCentavos("c * (1 + BDI / 100)"),
                Unit.REAIS,
                costFigure(),
                figures.bdi());
    }

    Figure totalFigure() {
        return Figure.derive(
                "budget total " + item,
                label("total_brl"),
                "T = " + inCentavos("Q * p"),
                Unit.REAIS,
                figures.quantity().as("Q"),
                priceFigure());
    }

    private static Text label(String column) {
        return BudgetSolver.MESSAGES.text("column." + column);
    }

    private String inCentavos(String product) {
        return "floor(100 * " + product + (rounding == RoundingMode.DOWN ? "" : " + 0.5") + ") / 100";
    }

    /** The sum of those that are priced, linked to each of them. */
    static Figure sumFigure(String key, Text label, List<PricedLine> lines) {
        return Figure.of(key, label, "PT", sum(lines).doubleValue(), Unit.REAIS)
                .summing(() -> lines.stream()
                        .filter(PricedLine::isPriced)
                        .map(PricedLine::totalFigure)
                        .toList());
    }

    /** Of those that are priced. */
    static BigDecimal sum(Collection<PricedLine> lines) {
        return lines.stream()
                .filter(PricedLine::isPriced)
                .map(PricedLine::total)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static double orNaN(BigDecimal value) {
        return value == null ? Double.NaN : value.doubleValue();
    }

    static Figure share(Figure part, Figure whole) {
        return Figure.derive("share", label("share_pct"), "f = 100 * T / PT", Rates.RATE, part.as("T"), whole);
    }
}
