package org.ramal.catalog;

import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.model.PriceTable;

/** Made-up prices may stand for other sizes, or for a whole article, so that an example stays priced when it changes. */
final class MadeUpPrices {
    /** Items that are in no catalogue of articles, with the article whose made-up price they take where they have none. */
    private static final Map<String, String> STAND_INS =
            Map.of("float-valve", "check-valve-pba", "orifice-plate", "cross-pba");

    /** A key such as {@code reservoir:20x8} or {@code surge-vessel:total-50}: what it is, and its first number. */
    private static final Pattern SIZED = Pattern.compile("(?i)([^:]+:(?:[a-z]+-)?)(\\d{1,9}(?:\\.\\d+)?)(?:x.*)?");

    private MadeUpPrices() {}

    static Optional<Cost> cost(RankedTables tables, String item, String code, String unit) {
        String article = CodeBook.article(item);
        return tables.madeUp().stream()
                .flatMap(table -> first(tables, table, code, unit, code, item)
                        .or(() -> nextSizeUp(tables, table, item).flatMap(name -> tables.cost(table, name, code, unit)))
                        .or(() -> first(tables, table, code, unit, article, STAND_INS.getOrDefault(article, article)))
                        .stream())
                .findFirst();
    }

    private static Optional<Cost> first(
            RankedTables tables, PriceTable table, String code, String unit, String... names) {
        return Stream.of(names)
                .flatMap(name -> tables.cost(table, name, code, unit).stream())
                .findFirst();
    }

    /** The row of the item's article whose size is the next one up, or else the largest. */
    private static Optional<String> nextSizeUp(RankedTables tables, PriceTable table, String item) {
        Matcher wanted = SIZED.matcher(item.toUpperCase(Locale.ROOT));
        if (!wanted.matches() || item.startsWith("pipe:")) {
            return Optional.empty();
        }
        String stem = wanted.group(1);
        NavigableMap<Double, String> rows = new TreeMap<>();
        tables.entries(table).keySet().stream()
                .filter(name -> name.startsWith(stem))
                .map(SIZED::matcher)
                .filter(row -> row.matches() && row.group(1).equals(stem))
                .forEach(row -> rows.putIfAbsent(Double.valueOf(row.group(2)), row.group()));
        return Optional.ofNullable(rows.ceilingEntry(Double.valueOf(wanted.group(2))))
                .or(() -> Optional.ofNullable(rows.lastEntry()))
                .map(Map.Entry::getValue);
    }
}
