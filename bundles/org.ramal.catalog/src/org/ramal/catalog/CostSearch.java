package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ramal.catalog.CostBasis.Mark;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.text.Text;

/** Takes the first price among those that are offered in turn, and says what it passed over on the way. */
final class CostSearch {
    private final RankedTables tables;
    private final String unit;
    private Cost found;
    private Cost passedOver;
    private Cost incomplete;

    CostSearch(RankedTables tables, String unit) {
        this.tables = tables;
        this.unit = unit;
    }

    void offer(Supplier<Optional<Cost>> offer) {
        Cost cost = found == null ? offer.get().orElse(null) : null;
        if (cost == null) {
            return;
        }
        if (cost.value() != null) {
            // A price with no unit may be the very one that another table has shown to be in the wrong unit.
            found = passedOver != null && cost.basis().unit().isEmpty() ? null : cost;
        } else if (cost.is(Mark.PASSED_OVER)) {
            passedOver = passedOver == null ? cost : passedOver;
        } else if (incomplete == null) {
            incomplete = cost;
        }
    }

    /** With no word of a fallback, which the composition that it is an input of will say. */
    Cost plainResult(String code) {
        if (found != null) {
            return passedOver == null
                    ? found
                    : found.marked(
                            Mark.PASSED_OVER, MESSAGES.text("passed-over", found.source(), passedOver.code(), unit));
        }
        return Stream.of(passedOver, incomplete)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> new Cost(code, null, MESSAGES.text("missing"), null));
    }

    /** A made-up price never hides a real one that could not be used. */
    Cost result(String code, Supplier<Optional<Cost>> madeUp) {
        Cost cost = plainResult(code);
        if (found == null) {
            return passedOver == null ? madeUp.get().orElse(cost) : cost;
        }
        if (cost.tables().allMatch(tables::leads)) {
            return cost;
        }
        Text words = cost.tables()
                .filter(table -> TableOrder.differInRegime(table, tables.real().get(0)))
                .findFirst()
                .map(table -> MESSAGES.text("fallback-regime", cost.source(), table.getRegime()))
                .orElse(MESSAGES.text("fallback", cost.source()));
        return cost.marked(Mark.FALLBACK, words);
    }
}
