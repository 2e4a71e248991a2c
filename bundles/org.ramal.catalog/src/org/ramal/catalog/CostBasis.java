package org.ramal.catalog;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ramal.model.PriceTable;

/**
 * What stands behind a cost, for the budget's annexes.
 *
 * @param listedCode the code as its table or composition has it, or the key of its quote
 * @param description the table's or the composition's own words
 * @param parts the inputs of one of the project's own compositions
 * @param tables those that price these inputs
 * @param quotation null unless the cost is quoted
 */
public record CostBasis(
        String listedCode,
        String description,
        String unit,
        List<Part> parts,
        List<PriceTable> tables,
        Quotation quotation,
        Set<Mark> marks) {
    static final CostBasis NONE = listed("", "", "");

    /** What a reader of the budget must be told about a cost. */
    public enum Mark {
        /** From another source, state, month or regime than the project's first table. */
        FALLBACK,
        /** Found under SINAPI's number in a table that is not SINAPI's. */
        BORROWED_CODE,
        /** A table has the code in another unit, or for two items, and gave no price. */
        PASSED_OVER,
        /** Another line's price includes it, and it is not charged. */
        INCLUDED,
        /** It is charged whole, although other lines' prices include some of it. */
        PARTLY_INCLUDED
    }

    /** An input of a composition. The coefficient is null where none was typed. */
    public record Part(String code, String description, String unit, BigDecimal coefficient, PriceBook.Cost cost) {
        /** Exact, and null when either factor is missing. */
        public BigDecimal product() {
            return coefficient == null || cost.value() == null ? null : coefficient.multiply(cost.value());
        }
    }

    static CostBasis listed(String code, String description, String unit) {
        return new CostBasis(code, description, unit, List.of(), List.of(), null, Set.of());
    }

    CostBasis with(Mark mark) {
        Set<Mark> all = EnumSet.of(mark);
        all.addAll(marks);
        return new CostBasis(listedCode, description, unit, parts, tables, quotation, all);
    }
}
