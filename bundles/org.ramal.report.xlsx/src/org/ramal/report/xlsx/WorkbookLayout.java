package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;

/** Spreads a document over sheets. A chapter of the first level that calculates is a system, and its formulas stay within it. */
final class WorkbookLayout {
    private static final int LONGEST_NAME = 31;

    private final Document document;
    private final Locale locale;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private String prefix = "";

    WorkbookLayout(Document document) {
        this.document = document;
        locale = document.locale();
    }

    List<Worksheet> sheets() {
        Worksheet cover = new Worksheet(
                name(MESSAGES.text("cover").in(locale)),
                document.cover().kind() + " – " + document.cover().title(),
                34,
                90);
        sheets.add(cover);
        document.cover().entries().forEach(entry -> line(cover, entry.label(), WorkbookCell.Look.WORDS, entry.value()));
        List<List<Block>> chapters = split(document.blocks(), 1);
        List<List<Block>> systems = chapters.stream()
                .filter(chapter -> split(chapter, 2).size() > 1)
                .toList();
        chapters.stream()
                .filter(chapter -> !systems.contains(chapter))
                .flatMap(List::stream)
                .filter(block -> block instanceof Paragraph paragraph && paragraph.style() == Paragraph.Style.ALERT)
                .map(block -> ((Paragraph) block).text().in(locale))
                .distinct()
                .forEach(alert -> cover.paragraph(alert, WorkbookCell.Look.ALERT));
        cover.paragraph(MESSAGES.text("legend").in(locale), WorkbookCell.Look.HEADING);
        for (WorkbookCell.Look look :
                List.of(WorkbookCell.Look.INPUT, WorkbookCell.Look.FORMULA, WorkbookCell.Look.FIXED)) {
            String key = "legend." + look.name().toLowerCase(Locale.ROOT);
            line(
                    cover,
                    MESSAGES.text(key).in(locale),
                    look,
                    MESSAGES.text(key + ".meaning").in(locale));
        }
        cover.paragraph(MESSAGES.text("legend.choices").in(locale), WorkbookCell.Look.BODY);
        for (List<Block> system : systems) {
            prefix = systems.size() > 1 ? systems.indexOf(system) + 1 + " " : "";
            int first = sheets.size();
            addSystem(system);
            cover.paragraph(title(system), WorkbookCell.Look.HEADING);
            sheets.subList(first, sheets.size())
                    .forEach(sheet -> cover.links.put(
                            line(cover, sheet.name, WorkbookCell.Look.LINK, sheet.title)
                                    .address(),
                            sheet));
        }
        cover.paragraph("", WorkbookCell.Look.HEADING);
        document.cover().signature().forEach(line -> cover.paragraph(line, WorkbookCell.Look.BODY));
        return sheets;
    }

    private static WorkbookCell line(Worksheet sheet, String label, WorkbookCell.Look look, String words) {
        int row = sheet.nextRow();
        sheet.words(row, 1, words, WorkbookCell.Look.WORDS);
        return sheet.words(row, 0, label, look);
    }

    /** Cuts the blocks before each heading of a level. */
    private static List<List<Block>> split(List<Block> blocks, int level) {
        List<List<Block>> parts = new ArrayList<>();
        for (Block block : blocks) {
            if (parts.isEmpty() || block instanceof Heading heading && heading.level() == level) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(block);
        }
        return parts;
    }

    /** Without its number, since the sheets leave some chapters out. */
    private String title(List<Block> chapter) {
        return chapter.get(0) instanceof Heading heading
                ? heading.text().in(locale).replaceFirst("^[\\d.]+ ", "")
                : "";
    }

    private void addSystem(List<Block> system) {
        Quantities quantities = new Quantities();
        Worksheet inputs = Steps.sheet(
                name(MESSAGES.text("inputs").in(locale)),
                MESSAGES.text("inputs.title", title(system)).in(locale),
                locale);
        inputs.paragraph(MESSAGES.text("inputs.note").in(locale), WorkbookCell.Look.NOTE);
        sheets.add(inputs);
        int first = sheets.size();
        List<WorkbookCell> steps = new ArrayList<>();
        List<WorkbookCell> examples = new ArrayList<>();
        List<TableSheet> tables = new ArrayList<>();
        Map<String, Long> titles = system.stream()
                .filter(Table.class::isInstance)
                .collect(Collectors.groupingBy(table -> ((Table) table).title().in(locale), Collectors.counting()));
        for (List<Block> chapter : split(system, 2)) {
            Worksheet sheet = chapter.stream().anyMatch(Figure.class::isInstance)
                    ? Steps.sheet(name(title(chapter)), title(chapter), locale)
                    : null;
            Optional.ofNullable(sheet).ifPresent(sheets::add);
            Heading pending = null;
            String place = title(chapter);
            for (Block block : chapter.subList(1, chapter.size())) {
                if (block instanceof Table table && !MemorialComposer.INPUTS.equals(table.key())) {
                    // Each zone and each main has tables of the same title, and a sheet is read away from its chapter.
                    String title = table.title().in(locale);
                    tables.add(new TableSheet(
                            name(title),
                            titles.get(title) > 1 ? title + " – " + place : title,
                            table,
                            document,
                            quantities));
                    sheets.add(tables.get(tables.size() - 1).sheet);
                } else if (block instanceof Heading heading) {
                    pending = heading;
                    place = heading.level() == 3 ? title(chapter) + ": " + title(List.of(heading)) : place;
                } else if (sheet != null && (block instanceof Figure || block instanceof Paragraph)) {
                    Optional.ofNullable(pending)
                            .ifPresent(heading -> sheet.paragraph(title(List.of(heading)), WorkbookCell.Look.HEADING));
                    pending = null;
                    addStep(sheet, block, quantities, steps, examples);
                }
            }
        }
        // A table's cell is the home of its quantity, also where a worked example shows that first.
        Stream.of(steps.stream(), tables.stream().flatMap(table -> table.shown().stream()), examples.stream())
                .flatMap(cells -> cells)
                .filter(cell -> cell.quantity.home == null)
                .forEachOrdered(cell -> cell.quantity.home = cell);
        tables.forEach(TableSheet::houseInputs);
        new Linker(quantities, inputs, locale).link(sheets.subList(first, sheets.size()));
    }

    private void addStep(
            Worksheet sheet,
            Block block,
            Quantities quantities,
            List<WorkbookCell> steps,
            List<WorkbookCell> examples) {
        if (block instanceof Figure figure) {
            WorkbookCell cell = Steps.add(sheet, figure, figure.label().in(locale), locale);
            cell.quantity = quantities.of(figure);
            (figure.key().contains("[") ? examples : steps).add(cell);
        } else if (block instanceof Paragraph paragraph) {
            sheet.paragraph(
                    paragraph.text().in(locale),
                    WorkbookCell.Look.valueOf(paragraph.style().name()));
        }
    }

    /** A name that no other sheet has and that Excel takes, cut at a word. */
    private String name(String title) {
        String whole = (prefix + title)
                .replaceAll("[\\[\\]:*?/\\\\'!\"\\p{Cntrl}\\p{So}]", " ")
                .replaceAll("\\s+", " ")
                .strip();
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " " + copy;
            int room = LONGEST_NAME - suffix.length();
            String stem = whole.length() <= room
                    ? whole
                    : whole.substring(0, room + 1).replaceFirst("(,? \\S{1,3})*,? \\S*$|.$", "");
            String name = (stem.isEmpty() ? "-" : stem) + suffix;
            if (names.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
