package org.ramal.solver.budget.prices;

import java.math.BigDecimal;
import org.ramal.catalog.PriceBook;
import org.ramal.text.Text;

/**
 * What the annexes need of a line of the budget.
 *
 * @param key what its quote is kept under, or a name for a line of the designer's own
 * @param quantity null when none was typed
 */
public record CostedItem(String key, Text description, String unit, BigDecimal quantity, PriceBook.Cost cost) {}
