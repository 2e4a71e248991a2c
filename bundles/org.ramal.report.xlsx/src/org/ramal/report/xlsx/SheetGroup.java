package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Key;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;

/** The sheets of one system, or of the project as a whole, with the cells that stand for quantities. */
final class SheetGroup {
    /** A longer table would bury those under it. */
    private static final int MOST_SHARED_ROWS = 400;

    final String title;
    /** In their order. */
    final List<Worksheet> sheets = new ArrayList<>();

    private final Quantities quantities;

    private final Document document;
    private final Locale locale;
    private final UnaryOperator<String> naming;
    private final List<TableSheet> tables = new ArrayList<>();
    private final List<WorkbookCell> steps = new ArrayList<>();
    /** The steps that only repeat what a table has. */
    private final List<WorkbookCell> repeats = new ArrayList<>();

    private Worksheet inputs;

    SheetGroup(String title, Document document, Quantities quantities, UnaryOperator<String> naming) {
        this.title = title;
        this.document = document;
        this.quantities = quantities;
        this.naming = naming;
        locale = document.locale();
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    private String heading(String key) {
        return words(key) + ": " + title;
    }

    private Worksheet newInputs() {
        Worksheet sheet = Steps.sheet(naming.apply(words("inputs")), heading("inputs"), locale);
        sheet.paragraph(words("inputs.note"), WorkbookCell.Look.NOTE);
        return sheet;
    }

    /** The quantities, the inputs, all the steps, the networks' sheets, and then the other tables. */
    void addSystem(List<Block> system) {
        inputs = newInputs();
        Worksheet materials = Worksheet.grid(naming.apply(words("materials")), heading("materials"));
        Worksheet others = Worksheet.grid(naming.apply(words("tables")), heading("tables"));
        Worksheet calculations = Steps.sheet(naming.apply(words("calculations")), heading("calculations"), locale);
        List<Worksheet> apart = new ArrayList<>();
        Map<String, Long> titles = Chapters.tables(system).stream()
                .collect(Collectors.groupingBy(table -> table.title().in(locale), Collectors.counting()));
        for (List<Block> chapter : Chapters.split(system, 2)) {
            addSteps(calculations, chapter);
            for (List<Block> part : Chapters.split(chapter, 3)) {
                String place = Chapters.title(chapter, locale)
                        + (part.get(0) == chapter.get(0) ? "" : ": " + Chapters.title(part, locale));
                for (Table table : Chapters.tables(part)) {
                    // Each zone and each main has tables of the same title, and a sheet is read away from its chapter.
                    String own = table.title().in(locale);
                    String full = titles.get(own) > 1 ? own + " – " + place : own;
                    String topic = Key.topicOf(table.key());
                    if (table.is(MaterialsKeys.QUANTITIES)) {
                        sheets.add(alone(words("quantities"), full, table));
                        // A quantity lives beside its derivation, and the list of materials refers to it.
                        tables.add(0, tables.remove(tables.size() - 1));
                    } else if (table.rows() > MOST_SHARED_ROWS || table.isWide() && NetworkKeys.TOPIC.equals(topic)) {
                        apart.add(alone(own, full, table));
                    } else {
                        tables.add(TableSheet.under(
                                MaterialsKeys.TOPIC.equals(topic) ? materials : others,
                                full,
                                table,
                                document,
                                quantities));
                    }
                }
            }
        }
        Stream.of(materials, inputs, calculations)
                .filter(SheetGroup::hasContent)
                .forEach(sheets::add);
        sheets.addAll(apart);
        Stream.of(others).filter(SheetGroup::hasContent).forEach(sheets::add);
    }

    private static boolean hasContent(Worksheet sheet) {
        return sheet.nextRow() > Math.max(1, sheet.headerRows);
    }

    private Worksheet alone(String name, String full, Table table) {
        tables.add(TableSheet.alone(naming.apply(name), full, table, document, quantities));
        return tables.get(tables.size() - 1).sheet;
    }

    private void addSteps(Worksheet sheet, List<Block> chapter) {
        if (chapter.stream().noneMatch(Figure.class::isInstance)) {
            return;
        }
        sheet.paragraph(Chapters.title(chapter, locale), WorkbookCell.Look.HEADING);
        Heading pending = null;
        for (Block block : chapter.subList(1, chapter.size())) {
            if (block instanceof Heading heading) {
                pending = heading;
            } else if (block instanceof Figure || block instanceof Paragraph) {
                if (pending != null) {
                    sheet.paragraph(
                            Chapters.title(chapter, locale) + ": " + Chapters.title(List.of(pending), locale),
                            WorkbookCell.Look.HEADING);
                }
                pending = null;
                addStep(
                        sheet,
                        block,
                        block instanceof Figure figure && figure.key().contains("[") ? repeats : steps);
            }
        }
    }

    private void addStep(Worksheet sheet, Block block, List<WorkbookCell> cells) {
        if (block instanceof Figure figure) {
            WorkbookCell cell = Steps.add(sheet, figure, figure.label().in(locale), locale);
            cell.quantity = quantities.of(figure);
            cells.add(cell);
        } else if (block instanceof Paragraph paragraph) {
            sheet.paragraph(
                    paragraph.text().in(locale),
                    WorkbookCell.Look.valueOf(paragraph.style().name()));
        }
    }

    /** A sheet for each part of a chapter about the whole project. The budget's own sheet comes first, and holds its sums. */
    void addProject(List<Block> chapter) {
        List<List<Block>> parts = new ArrayList<>(Chapters.split(chapter, 2));
        parts.sort(Comparator.comparing(
                part -> Chapters.tables(part).stream().noneMatch(table -> table.is(BudgetKeys.SHEET))));
        for (List<Block> part : parts) {
            List<Table> own = Chapters.tables(part);
            String name = Chapters.title(part, locale);
            if (own.size() == 1 && part.stream().noneMatch(Figure.class::isInstance)) {
                Worksheet sheet = alone(name, own.get(0).title().in(locale), own.get(0));
                part.forEach(block -> addStep(sheet, block, repeats));
                sheets.add(sheet);
            } else if (!own.isEmpty() || part.stream().anyMatch(Figure.class::isInstance)) {
                sheets.add(grid(name, part));
            }
        }
    }

    private Worksheet grid(String name, List<Block> part) {
        Worksheet sheet = Worksheet.grid(naming.apply(name), name);
        for (Block block : part.subList(1, part.size())) {
            if (block instanceof Heading) {
                sheet.paragraph(Chapters.title(List.of(block), locale), WorkbookCell.Look.HEADING);
            } else if (block instanceof Table table && !MemorialComposer.INPUTS.equals(table.key())) {
                // The lines refer to the BDI where it is worked out.
                tables.add(
                        table.is(BudgetKeys.BDI) ? 0 : tables.size(),
                        TableSheet.under(sheet, table.title().in(locale), table, document, quantities));
            } else {
                addStep(sheet, block, repeats);
            }
        }
        return sheet;
    }

    /** A table's cell is the home of its quantity, also where a worked example shows that first. */
    void house() {
        Stream.of(steps.stream(), tables.stream().flatMap(table -> table.shown().stream()), repeats.stream())
                .flatMap(cells -> cells)
                .filter(cell -> cell.quantity.home == null)
                .forEachOrdered(cell -> cell.quantity.home = cell);
        tables.forEach(TableSheet::houseInputs);
    }

    /** Writes a system's formulas. */
    void link() {
        new Linker(inputs, locale)
                .link(sheets.stream().filter(sheet -> sheet != inputs).toList());
    }

    /** Writes the project's formulas. What they take and no sheet shows goes with the inputs of the only system, or on a sheet more. */
    void linkBeside(List<SheetGroup> systems) {
        inputs = systems.size() == 1 ? systems.get(0).inputs : newInputs();
        int empty = inputs.nextRow();
        link();
        if (systems.size() != 1 && inputs.nextRow() > empty) {
            sheets.add(inputs);
        }
    }
}
