package org.ramal.io.table.prices;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.io.TextFiles;

/**
 * A column that may hold prices, and what its title tells of them.
 *
 * @param named whether the title says that these are prices, and not only whose they are
 * @param total whether they may be a quantity's cost
 * @param unit the unit in a title such as R$/m, or nothing
 */
record PriceColumn(
        int index, String title, Map<Facet, String> basis, Bdi bdi, boolean named, boolean total, String unit) {
    private static final Pattern WITH =
            Pattern.compile("\\b((com|c|incluindo|incluso|inclui|incluem|mais)( o)? bdi|bdi inclu\\w+)\\b");
    private static final Pattern WITHOUT =
            Pattern.compile("\\b((sem|s|exclusive|nao inclu\\w+)( o)? bdi|bdi nao inclu\\w+)\\b");
    private static final Pattern PRICE =
            Pattern.compile("(precos?|custos?|valor|vlr?|p u|pu|p unit|unitario|(unit )?(price|cost))( .*)?");
    private static final Pattern OTHER = Pattern.compile(
            ".*\\b(materia(l|is)|mat|mao de obra|m"
                + " o|mo|equip\\w*|terceiros|outros|improdutivo|percentual|acumulado|bdi|frete|usd?|dolar|eur|mil|centavos)\\b.*");
    private static final Pattern RATE = Pattern.compile("(?i)(?<=.)\\bBDI[ (:=]*(de )?[1-9][\\d.,]* ?%");
    private static final Pattern PER_UNIT = Pattern.compile("(?i)(?:R\\$ ?/|\\bpor) ?([\\p{L}\\p{N}]+)");

    /** Whether prices include the contractor's overheads and profit. */
    enum Bdi {
        UNTOLD,
        WITH,
        WITHOUT;

        static Bdi in(String words) {
            return PriceColumn.WITHOUT.matcher(words).find()
                    ? WITHOUT
                    : PriceColumn.WITH.matcher(words).find() ? WITH : UNTOLD;
        }
    }

    private static String words(String title) {
        return TextFiles.plain(withoutRate(title).replace("+", " mais "));
    }

    /** A title such as "Preço (BDI 25%)" gives the rate to say that it is included. */
    private static String withoutRate(String title) {
        return RATE.matcher(title).replaceAll(Bdi.in(TextFiles.plain(title)) == Bdi.UNTOLD ? " com BDI " : " BDI ");
    }

    /** The title without what tells the basis. */
    private static String rest(String title) {
        String words =
                WITH.matcher(WITHOUT.matcher(words(title)).replaceAll("")).replaceAll("");
        return Facet.without(words.replaceAll("\\br\\b", ""));
    }

    static boolean isPrice(String title) {
        String rest = rest(title);
        return !withoutRate(title).contains("%")
                && (rest.isEmpty() || "total".equals(rest)
                        ? !words(title).isEmpty() && !words(title).matches("para|" + Facet.SOURCES)
                        : PRICE.matcher(rest).matches() && !OTHER.matcher(rest).matches());
    }

    /** Whether the title is only "Valor", which does not say whether it is a unit's. */
    boolean isBareValue() {
        return unit.isEmpty() && rest(title).matches("(valor|vlr?)( em)?");
    }

    static PriceColumn of(int index, String title) {
        String words = words(title);
        Map<Facet, String> basis = new EnumMap<>(Facet.class);
        for (Facet facet : Facet.values()) {
            facet.in(title.matches("(?s).*\\b[Pp]ara\\b.*") ? words.replaceAll("\\bpara\\b", "") : words)
                    .ifPresent(value -> basis.put(facet, value));
        }
        String rest = rest(title);
        Matcher unit = PER_UNIT.matcher(title);
        return new PriceColumn(
                index,
                title,
                basis,
                Bdi.in(words),
                PRICE.matcher(rest).matches() || title.contains("R$"),
                rest.matches(".*\\b(total|parcial|global)\\b.*") && !rest.contains("unit"),
                unit.find() && !TextFiles.plain(unit.group(1)).matches("un|und|unid|unidade") ? unit.group(1) : "");
    }
}
