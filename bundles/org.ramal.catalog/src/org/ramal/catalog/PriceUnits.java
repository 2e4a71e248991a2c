package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.util.regex.Pattern;
import org.ramal.model.internal.common.Naming;

/** Compares units as tables and people write them. */
final class PriceUnits {
    private static final Pattern SIGNS = Pattern.compile("[^a-z0-9]");

    private PriceUnits() {}

    static String plain(String unit) {
        String bare = SIGNS.matcher(Naming.folded(unit)).replaceAll("");
        return switch (bare) {
            case "und", "unid", "unidade", "pc", "peca", "cj", "conj", "pt" -> "un";
            case "ml", "metro" -> "m";
            default -> bare;
        };
    }

    /** A price with no unit fits any. */
    static boolean fits(String listed, String wanted) {
        return listed.isEmpty()
                || listed.equalsIgnoreCase(wanted)
                || plain(listed).equals(plain(wanted));
    }

    /** A price in another unit is no price. */
    static PriceBook.Cost checked(PriceBook.Cost cost, String wanted) {
        String listed = cost.basis().unit();
        return fits(listed, wanted)
                ? cost
                : new PriceBook.Cost(
                        cost.code(),
                        null,
                        MESSAGES.text("other-unit", listed),
                        null,
                        CostBasis.listed(cost.basis().listedCode(), "", listed).with(CostBasis.Mark.PASSED_OVER));
    }
}
