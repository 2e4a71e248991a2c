package org.ramal.tests.support;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;

/** Reads a scheme's results without failing on what is absent, so that a test can list all that is wrong. */
public final class SchemeValues {
    private static final Pattern NAMED = Pattern.compile("([\\w.]+)\\[id=(.+)]\\.(\\w+)");

    private final SystemResults results;
    private final Map<String, Figure> figures;
    private final Map<String, Table> tables;

    public SchemeValues(SystemResults results) {
        this.results = results;
        figures = results.values();
        tables = results.tables();
    }

    /** A figure or a cell, or NaN. The figure of the only element of a kind has a plain key. */
    public double number(String key) {
        Figure figure = figures.getOrDefault(key, figures.get(key.replaceFirst("\\[id=.+]", "")));
        return figure != null
                ? figure.value()
                : cell(key).map(cell -> cell.column().number(cell.row())).orElse(Double.NaN);
    }

    /** A cell's words, or empty ones. */
    public String text(String key) {
        return cell(key)
                .map(cell -> cell.column().text(cell.row(), Locale.ROOT))
                .orElse("");
    }

    /** Empty where there is no such table. */
    public List<String> ids(String tableKey) {
        Table table = tables.get(tableKey);
        return table == null
                ? List.of()
                : IntStream.range(0, table.rows())
                        .mapToObj(row -> table.column("id").text(row, Locale.ROOT))
                        .toList();
    }

    private record Cell(Column column, int row) {}

    private Optional<Cell> cell(String key) {
        Matcher named = NAMED.matcher(key);
        int row = named.matches() ? ids(named.group(1)).indexOf(named.group(2)) : -1;
        return row < 0
                ? Optional.empty()
                : tables.get(named.group(1)).findColumn(named.group(3)).map(column -> new Cell(column, row));
    }

    /** What {@code --strict} does not pass. */
    public List<Finding> errors() {
        return results.findings().stream()
                .filter(finding -> finding.isBlocking() || finding.breaksCriteria())
                .toList();
    }

    public static String brief(Finding finding) {
        return finding.code() + " at " + finding.element().map(ElementId::id).orElse("no element");
    }
}
