package org.ramal.io.table.prices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.io.table.Sheet;
import org.ramal.model.PriceKind;

/** The prices in one column of some rows, all of which have the same source, state, month and regime. */
record Offer(
        PriceLayout layout, PriceColumn column, Map<Facet, String> basis, PriceKind kind, List<Delimited.Line> rows) {
    private record Group(Map<Facet, String> basis, PriceKind kind) {}

    /** The nearest word wins: a row's own, then its column's, the titles', and the sheet's name. */
    static List<Offer> of(PriceLayout layout, String fileName) {
        Map<Facet, String> ofSheet = Headings.ofName(layout.sheet().name());
        ofSheet.putAll(Headings.ofTitles(layout.heading()));
        Facet.SOURCE.in(TextFiles.plain(layout.title(Role.ID))).ifPresent(source -> ofSheet.put(Facet.SOURCE, source));
        List<Offer> offers = new ArrayList<>();
        groups(layout, kind(layout, fileName)).forEach((group, rows) -> {
            for (PriceColumn column : layout.prices()) {
                Map<Facet, String> basis = new EnumMap<>(ofSheet);
                basis.putAll(group.basis());
                basis.putAll(column.basis());
                offers.add(new Offer(layout, column, basis, group.kind(), rows));
            }
        });
        return offers;
    }

    private static PriceKind kind(PriceLayout layout, String fileName) {
        if (layout.isAnalytic()) {
            return PriceKind.COMPOSITIONS;
        }
        PriceKind kind = Headings.kind(
                layout.title(Role.ID),
                layout.title(Role.DESCRIPTION),
                layout.sheet().name(),
                String.join(" ", layout.heading()),
                fileName);
        boolean mixed = kind == PriceKind.COMPOSITIONS
                && layout.rows().stream().anyMatch(row -> "material".equalsIgnoreCase(layout.cell(row, Role.TYPE)));
        return mixed ? PriceKind.ANY : kind;
    }

    private static Map<Group, List<Delimited.Line>> groups(PriceLayout layout, PriceKind kind) {
        boolean analytic = layout.isAnalytic();
        boolean parts = layout.listsOnlyParts();
        Map<Group, List<Delimited.Line>> groups = new LinkedHashMap<>();
        Map<Facet, String> section = new EnumMap<>(Facet.class);
        Map<String, String> values = new HashMap<>();
        for (Delimited.Line row : layout.rows()) {
            List<String> filled = row.cells().stream()
                    .filter(cell -> !cell.isBlank())
                    .limit(3)
                    .toList();
            if (filled.size() < 3
                    && filled.stream().noneMatch(cell -> PriceLayout.isNumber(cell) || cell.length() > 300)) {
                // A title between two blocks of rows, such as the next regime's.
                section.putAll(Headings.ofTitles(filled));
            }
            String type = layout.cell(row, Role.TYPE).toLowerCase(Locale.ROOT);
            if (filled.size() < 2
                    || layout.cell(row, Role.ID).equals(layout.title(Role.ID))
                            && !layout.title(Role.ID).isEmpty()
                    || analytic && !parts && layout.isPart(row)) {
                continue;
            }
            Map<Facet, String> basis = new EnumMap<>(section);
            layout.facets().forEach((facet, column) -> {
                String cell = Sheet.text(
                        row.cell(column).isEmpty() ? layout.sheet().spread(row).cell(column) : row.cell(column));
                if (!cell.isEmpty()) {
                    basis.put(
                            facet,
                            values.computeIfAbsent(
                                    facet + cell, key -> facet.ofCell(cell, TextFiles.plain(layout.title(column)))));
                }
            });
            PriceKind own = analytic
                    ? kind
                    : "insumo".equals(type)
                            ? PriceKind.INPUTS
                            : type.startsWith("composi") ? PriceKind.COMPOSITIONS : kind;
            groups.computeIfAbsent(new Group(basis, own), group -> new ArrayList<>())
                    .add(row);
        }
        return groups;
    }

    String sheet() {
        return layout.sheet().name();
    }

    String cell(Delimited.Line row) {
        return row.cell(column.index());
    }

    boolean hasNumbers() {
        return rows.stream().anyMatch(row -> PriceLayout.isNumber(cell(row)));
    }

    /** Whether these are shares or coefficients, which SINAPI publishes in the very layout of its prices. */
    boolean isShares(String fileName) {
        String words = TextFiles.plain(fileName + " " + sheet() + " "
                + String.join(" ", layout.heading()).replace("%", " percentual "));
        List<Delimited.Line> numbered =
                rows.stream().filter(row -> PriceLayout.isNumber(cell(row))).toList();
        boolean titled = words.matches(".*\\b((?<!\\d )percentua(l|is)|porcentagem|participacao)( d[aeo])? mao de"
                + " obra.*|.*\\bcoeficientes\\b.*");
        return numbered.stream()
                        .anyMatch(row -> layout.sheet().isPercent(row.number(), column.index())
                                || cell(row).strip().endsWith("%"))
                || !column.named() && titled
                || (titled
                                || !column.named() && words.contains("mao de obra")
                                || !column.named() && !layout.chosen() && numbered.size() > 1)
                        && numbered.stream()
                                .allMatch(row -> Sheet.text(cell(row)).matches("0([.,]\\d*)?|1([.,]0*)?"));
    }
}
