package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;

/** A table on a sheet, alone or under others. What a row's formulas take and the table does not print goes into further columns. */
final class TableSheet {
    private static final int WIDEST = 60;
    /** Up to this many characters, a header takes two lines at most. */
    private static final int SHORT_LABEL = 12;

    private static final int MEASURED_ROWS = 500;

    final Worksheet sheet;

    private final Table table;
    private final Locale locale;
    private final List<WorkbookCell> shown = new ArrayList<>();
    private final Map<String, Integer> extraColumns = new HashMap<>();

    /** The row of its title, and that of its first values. */
    private final int top;

    private final int firstRow;
    /** The sheet's column at which each of the table's begins, and then the one after the last. */
    private final int[] starts;

    /** On a sheet of its own. */
    static TableSheet alone(String name, String title, Table table, Document document, Quantities quantities) {
        Worksheet sheet = new Worksheet(
                name,
                title,
                table.columns().stream()
                        .mapToDouble(column -> width(column, document.locale()))
                        .toArray());
        TableSheet placed = new TableSheet(sheet, table, document, quantities);
        sheet.headerRows = placed.firstRow;
        sheet.headerColumns = table.isWide() && !table.isSideways() ? 1 : 0;
        return placed;
    }

    /** Under what a grid holds so far. */
    static TableSheet under(Worksheet grid, String title, Table table, Document document, Quantities quantities) {
        grid.paragraph(title, WorkbookCell.Look.HEADING);
        return new TableSheet(grid, table, document, quantities);
    }

    private TableSheet(Worksheet sheet, Table table, Document document, Quantities quantities) {
        this.sheet = sheet;
        this.table = table;
        locale = document.locale();
        top = sheet.nextRow() - 1;
        starts = starts();
        for (; sheet.printedColumns < starts[starts.length - 1]; sheet.printedColumns++) {
            sheet.widths.put(sheet.printedColumns, Worksheet.GRID_WIDTH);
        }
        firstRow = header();
        for (int row = 0; row < table.rows(); row++) {
            for (int index = 0; index < table.columns().size(); index++) {
                add(row, index, quantities);
            }
        }
        for (int index = 0; table.hasSums() && index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            int row = firstRow + table.rows();
            if (column.isSummed() && table.rows() > 0) {
                WorkbookCell sum = sheet.number(row, starts[index], column.sum(), column.unit());
                String letters = WorkbookCell.letters(starts[index]);
                sum.look = WorkbookCell.Look.TOTAL;
                sum.formula = "SUM(" + letters + (firstRow + 1) + ":" + letters + row + ")";
            } else {
                sheet.words(row, starts[index], span(index), document.total(table, column), WorkbookCell.Look.TOTAL);
            }
        }
    }

    /** On a grid, words take the columns that they need, and the widest give way until the table fits the page. */
    private int[] starts() {
        int[] spans = table.columns().stream()
                .mapToInt(column -> sheet.isGrid && !column.isNumeric()
                        ? (int) Math.ceil(width(column, locale) / Worksheet.GRID_WIDTH)
                        : 1)
                .toArray();
        while (IntStream.of(spans).sum() > Worksheet.GRID_COLUMNS
                && IntStream.of(spans).anyMatch(span -> span > 2)) {
            spans[
                    IntStream.range(0, spans.length)
                            .boxed()
                            .max(Comparator.comparing(index -> spans[index]))
                            .orElseThrow()]--;
        }
        return IntStream.rangeClosed(0, spans.length)
                .map(count -> Arrays.stream(spans, 0, count).sum())
                .toArray();
    }

    private int span(int index) {
        return starts[index + 1] - starts[index];
    }

    private static double width(Column column, Locale locale) {
        int cells = IntStream.range(0, Math.min(MEASURED_ROWS, column.size()))
                .map(row -> column.text(row, locale).length())
                .max()
                .orElse(0);
        int word = Stream.of((column.label().in(locale) + " ("
                                + column.unit().symbol().in(locale) + ")")
                        .split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        // A number that outgrows its column shows as hashes, and a reviewer may make it larger.
        return Math.min(WIDEST, Math.max(word + 2.5, column.isNumeric() ? cells + 4 : cells * 1.05 + 3));
    }

    /** Gives the row after it. */
    private int header() {
        List<List<TableHeader.Cell>> rows = TableHeader.of(table, locale).rows();
        int longest = rows.get(0).stream()
                .mapToInt(cell -> cell.label().length())
                .max()
                .orElse(0);
        double alone = longest > SHORT_LABEL ? 54 : 30;
        for (int row = top + 1; row <= top + rows.size(); row++) {
            for (int column = 0; column < starts[starts.length - 1]; column++) {
                sheet.words(row, column, "", WorkbookCell.Look.HEADER);
            }
            sheet.heights.put(row, rows.size() == 1 ? alone : 40);
        }
        for (int row = top + 1; row <= top + rows.size(); row++) {
            for (TableHeader.Cell cell : rows.get(row - top - 1)) {
                int first = starts[cell.firstColumn()];
                sheet.words(row, first, (cell.label() + " " + cell.unit()).strip(), WorkbookCell.Look.HEADER);
                sheet.merge(row, first, cell.rows(), starts[cell.firstColumn() + cell.columns()] - first);
            }
        }
        return top + 1 + rows.size();
    }

    private void add(int row, int index, Quantities quantities) {
        Column column = table.columns().get(index);
        boolean number = column.isNumeric() && !Double.isNaN(column.number(row));
        List<WorkbookCell> cells = number
                ? List.of(sheet.number(firstRow + row, starts[index], column.number(row), column.unit(row)))
                : sheet.words(
                        firstRow + row,
                        starts[index],
                        span(index),
                        column.isNumeric() ? "" : Span.plain(column.spans(row, locale)),
                        WorkbookCell.Look.WORDS);
        for (WorkbookCell cell : cells) {
            cell.flagged = column.isFlagged(row);
            cell.emphasis = table.emphasis(row);
        }
        if (number) {
            column.explain(row).ifPresent(figure -> {
                cells.get(0).quantity = quantities.of(figure);
                shown.add(cells.get(0));
            });
        }
    }

    /** The cells that stand for a quantity, row by row. */
    List<WorkbookCell> shown() {
        return shown;
    }

    /** Gives a cell to each input that belongs to one row and has none yet. */
    void houseInputs() {
        Set<Quantity> seen = new HashSet<>();
        shown.forEach(cell -> house(cell.quantity, cell.row, seen));
    }

    private void house(Quantity quantity, int row, Set<Quantity> seen) {
        for (Quantity.Use use : quantity.inputs) {
            Quantity input = use.quantity();
            if (input.home == null && input.figure == null && seen.add(input)) {
                house(input, row, seen);
            } else if (input.home == null && input.figure != null && belongsTo(input.figure.source(), row)) {
                int column = extraColumns.computeIfAbsent(
                        input.figure.source().substring(input.figure.source().lastIndexOf(']')),
                        key -> addColumn(input.figure, row));
                if (sheet.isFree(row, column)) {
                    input.home = sheet.number(row, column, input.figure.value(), input.figure.unit());
                    input.home.quantity = input;
                }
            }
        }
    }

    private boolean belongsTo(String source, int row) {
        return source.startsWith(table.key() + "[")
                || rowId(row).filter(id -> source.contains("[id=" + id + "]")).isPresent();
    }

    private Optional<String> rowId(int row) {
        return table.element(row - firstRow).map(ElementId::id);
    }

    private int addColumn(Figure first, int row) {
        int beside = sheet.printedColumns + 1;
        int column = beside + extraColumns.size();
        String label = first.label().in(locale);
        String id = rowId(row).orElse("\n");
        String unit = first.unit().symbol().in(locale);
        // A label such as "Extensão de T1" names its row, and the column is for them all.
        String general = label.endsWith(" " + id)
                ? label.substring(0, label.length() - id.length()).replaceFirst(" \\S+ $", "")
                : label;
        sheet.words(top, beside, MESSAGES.text("extra-columns").in(locale), WorkbookCell.Look.TITLE);
        sheet.words(top + 1, column, general + (unit.isEmpty() ? "" : " (" + unit + ")"), WorkbookCell.Look.HEADER);
        sheet.merge(top + 1, column, firstRow - top - 1, 1);
        sheet.widths.put(column, 16.0);
        return column;
    }
}
