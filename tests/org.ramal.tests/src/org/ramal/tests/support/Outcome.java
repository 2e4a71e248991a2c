package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.text.Languages;

/** A system's results, read by the keys of {@code calc}. */
public record Outcome(SystemResults results) {
    private static final Pattern CELL = Pattern.compile("([\\w.]+)\\[(\\w+)=(.+)]\\.(\\w+)");
    private static final Engine ENGINE = Engine.installed();

    public static Outcome of(WaterSystem system) {
        return of(ENGINE, system);
    }

    public static Outcome of(Engine engine, WaterSystem system) {
        Project project = Fixtures.project(system);
        return new Outcome(
                engine.calculate(project).systems().get(project.getSystems().indexOf(system)));
    }

    /** A value, or a cell such as {@code network.reaches[id=T1].dn}. */
    public double get(String key) {
        Figure figure = results.values().get(key);
        if (figure != null) {
            return figure.value();
        }
        Matcher cell = CELL.matcher(key);
        assertTrue(cell.matches(), () -> "No " + key + " in " + results.values().keySet() + "; " + messages());
        Table table = table(cell.group(1));
        Column selector = table.column(cell.group(2));
        int row = IntStream.range(0, table.rows())
                .filter(at -> selector.isNumeric()
                        ? selector.number(at) == Double.parseDouble(cell.group(3))
                        : selector.text(at, Locale.ROOT).equals(cell.group(3)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row for " + key));
        return table.column(cell.group(4)).number(row);
    }

    public double reach(String id, String column) {
        return get("network.reaches[id=" + id + "]." + column);
    }

    public Table table(String key) {
        Table table = results.tables().get(key);
        assertNotNull(table, () -> "No " + key + "; " + messages());
        return table;
    }

    /** One column of a table of elements, by id. */
    public Map<String, Double> byId(String key, String column) {
        Table table = table(key);
        Map<String, Double> values = new TreeMap<>();
        IntStream.range(0, table.rows())
                .forEach(row -> values.put(
                        table.column("id").text(row, Locale.ROOT),
                        table.column(column).number(row)));
        return values;
    }

    public boolean has(String key) {
        return results.values().containsKey(key) || results.tables().containsKey(key);
    }

    /** The elements that a code was reported at, with an empty id for the system itself. */
    public Set<String> flagged(String code) {
        return results.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .map(finding -> finding.element().map(ElementId::id).orElse(""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Set<String> errors() {
        return results.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::code)
                .collect(Collectors.toSet());
    }

    public String messages() {
        return results.findings().stream()
                .map(finding -> finding.message().in(Languages.ENGLISH).replace('\u00a0', ' '))
                .collect(Collectors.joining("\n"));
    }
}
