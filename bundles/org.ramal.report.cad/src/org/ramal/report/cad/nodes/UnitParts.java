package org.ramal.report.cad.nodes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Article;
import org.ramal.model.Project;

/** The pieces that the budget buys for a washout, a hydrant and the like, without their services and boxes. */
final class UnitParts {
    private static final Pattern SIZE = Pattern.compile(":(\\d{1,4})(?:x(\\d{1,4}))?$");

    private record Built(Set<String> places, double dn, List<Piece> parts) {}

    private final Map<String, List<Built>> byAssembly = new HashMap<>();

    UnitParts(SystemResults results, Project project, Locale locale) {
        Optional<Table> found = results.table(MaterialsKeys.UNITS, null);
        if (found.isEmpty()) {
            return;
        }
        Table units = found.get();
        Table symbols = results.table(MaterialsKeys.UNIT_SYMBOLS, null).orElseThrow();
        Table parts = results.table(MaterialsKeys.UNIT_PARTS, null).orElseThrow();
        double[] sizes = new double[units.rows()];
        IntStream.range(0, symbols.rows())
                .filter(row -> "DN".equals(text(symbols, "symbol", row))
                        && text(symbols, "path", row).isEmpty())
                .forEach(row ->
                        sizes[unit(symbols, row)] = symbols.column("number").number(row));
        List<Built> all = new ArrayList<>();
        for (int row = 0; row < units.rows(); row++) {
            all.add(new Built(
                    new HashSet<>(List.of((text(units, "nodes", row) + "\n" + text(units, "links", row)).split("\n"))),
                    sizes[row],
                    new ArrayList<>()));
            byAssembly
                    .computeIfAbsent(text(units, "group_key", row), key -> new ArrayList<>())
                    .add(all.get(row));
        }
        Map<String, Article> articles = new HashMap<>();
        project.getArticles().forEach(article -> articles.putIfAbsent(article.getId(), article));
        for (int row = 0; row < parts.rows(); row++) {
            String item = text(parts, "item", row);
            Article article = articles.getOrDefault(item, articles.get(item.replaceFirst(":[^:]*$", "")));
            if (!text(parts, "path", row).contains("/") && (article == null || !article.isService())) {
                Matcher size = SIZE.matcher(item);
                int dn = size.find() ? Integer.parseInt(size.group(1)) : 0;
                all.get(unit(parts, row))
                        .parts()
                        .add(new Piece(
                                item,
                                parts.column("description").text(row, locale),
                                article == null ? "pipe" : Objects.toString(article.getKind(), ""),
                                text(parts, "unit", row),
                                parts.column("quantity").number(row),
                                dn,
                                dn == 0 || size.group(2) == null ? dn : Integer.parseInt(size.group(2)),
                                0));
            }
        }
    }

    static String text(Table table, String column, int row) {
        return table.column(column).text(row, Locale.ROOT);
    }

    private static int unit(Table table, int row) {
        return (int) table.column("unit_number").number(row) - 1;
    }

    private Stream<Built> built(String assembly) {
        return byAssembly.getOrDefault(assembly, List.of()).stream();
    }

    /** Those of the unit at a place. */
    List<Piece> at(String assembly, String place) {
        return built(assembly)
                .filter(unit -> unit.places().contains(place))
                .findFirst()
                .map(Built::parts)
                .orElse(List.of());
    }

    /** Those of a unit of some size. The valves against a surge are counted at their pump, so another place will do. */
    List<Piece> of(String assembly, String place, int dn) {
        return built(assembly)
                .filter(unit -> unit.dn() == dn)
                .max(Comparator.comparing(unit -> unit.places().contains(place)))
                .map(Built::parts)
                .orElse(List.of());
    }
}
