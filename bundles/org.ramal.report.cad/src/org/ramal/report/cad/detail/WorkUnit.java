package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;

/** A unit of the works as the budget expanded it: its parts and its symbols, each under the assembly that holds it. */
final class WorkUnit {
    /**
     * @param path the assemblies that lead to it, with slashes between them
     * @param name what the assembly calls it, whatever its size
     * @param quantity in one unit
     */
    record Part(
            WorkUnit owner, String path, String name, String item, String description, String unit, double quantity) {}

    final String assembly;
    final String name;
    final double count;
    final List<String> nodes;
    final List<String> links;
    final List<Part> parts = new ArrayList<>();

    /** By path. What the design gives is under the empty one. */
    final Map<String, Map<String, Double>> symbols = new HashMap<>();

    private WorkUnit(Table units, int row) {
        assembly = units.column(Columns.GROUP_KEY).text(row, Locale.ROOT);
        name = units.column("group").text(row, Locale.ROOT);
        count = units.column(Columns.QUANTITY).number(row);
        nodes = units.column(Columns.NODES).text(row, Locale.ROOT).lines().toList();
        links = units.column(Columns.LINKS).text(row, Locale.ROOT).lines().toList();
    }

    static List<WorkUnit> all(SystemResults results, Locale locale) {
        List<WorkUnit> units = new ArrayList<>();
        results.table(MaterialsKeys.UNITS)
                .ifPresent(
                        table -> IntStream.range(0, table.rows()).forEach(row -> units.add(new WorkUnit(table, row))));
        results.table(MaterialsKeys.UNIT_PARTS).ifPresent(table -> {
            for (int row = 0; row < table.rows(); row++) {
                WorkUnit owner = owner(units, table, row);
                owner.parts.add(new Part(
                        owner,
                        table.column("path").text(row, locale),
                        table.column(Columns.PIECE).text(row, locale),
                        table.column(Columns.ITEM).text(row, locale),
                        table.column(Columns.DESCRIPTION).text(row, locale),
                        table.column(Columns.UNIT).text(row, locale),
                        table.column(Columns.QUANTITY).number(row)));
            }
        });
        results.table(MaterialsKeys.UNIT_SYMBOLS).ifPresent(table -> {
            for (int row = 0; row < table.rows(); row++) {
                owner(units, table, row)
                        .symbols
                        .computeIfAbsent(table.column("path").text(row, locale), path -> new HashMap<>())
                        .putIfAbsent(
                                table.column("symbol").text(row, locale),
                                table.column(Columns.NUMBER).number(row));
            }
        });
        return units;
    }

    private static WorkUnit owner(List<WorkUnit> units, Table table, int row) {
        return units.get((int) table.column("unit_number").number(row) - 1);
    }

    Scope scope() {
        return new Scope(this, assembly);
    }

    /** Whether the design sets a symbol, and not a default of the assembly. */
    boolean isGiven(String symbol) {
        return symbols.getOrDefault("", Map.of()).containsKey(symbol);
    }

    List<String> places() {
        return Stream.concat(nodes.stream(), links.stream()).toList();
    }
}
