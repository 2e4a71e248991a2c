package org.ramal.solver.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import org.ramal.catalog.PriceBook;
import org.ramal.model.Stage;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A line of the budget, in exact decimals.
 *
 * @param item what makes lines of several stages one item of the ABC curve
 * @param quantity null when none was typed
 * @param bdi in per cent
 */
record Line(
        Stage stage,
        String item,
        Text description,
        String unit,
        BigDecimal quantity,
        PriceBook.Cost cost,
        BigDecimal bdi,
        RoundingMode rounding) {
    static final Unit REAIS = Unit.of("R$", Unit.MONEY, 1, 2);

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

    /** Of those that are priced. */
    static BigDecimal sum(Collection<Line> lines) {
        return lines.stream().filter(Line::isPriced).map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static double orNaN(BigDecimal value) {
        return value == null ? Double.NaN : value.doubleValue();
    }

    static double share(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? Double.NaN : 100 * part.doubleValue() / whole.doubleValue();
    }
}
