package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayList;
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
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;

/** A table on a sheet of its own. What a row's formulas take and the table does not print goes into further columns. */
final class TableSheet {
    private static final int WIDEST = 60;
    private static final int MEASURED_ROWS = 500;

    final Worksheet sheet;

    private final Table table;
    private final Locale locale;
    private final List<WorkbookCell> shown = new ArrayList<>();
    private final Map<String, Integer> extraColumns = new HashMap<>();

    TableSheet(String name, String title, Table table, Document document, Quantities quantities) {
        this.table = table;
        locale = document.locale();
        sheet = new Worksheet(
                name, title, table.columns().stream().mapToDouble(this::width).toArray());
        header();
        for (int row = 0; row < table.rows(); row++) {
            for (int index = 0; index < table.columns().size(); index++) {
                add(row, index, quantities);
            }
        }
        for (int index = 0; table.hasSums() && index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            int row = sheet.headerRows + table.rows();
            if (column.isSummed() && table.rows() > 0) {
                WorkbookCell sum = sheet.number(row, index, column.sum(), column.unit());
                sum.look = WorkbookCell.Look.TOTAL;
                sum.formula = "SUM(" + WorkbookCell.letters(index) + (sheet.headerRows + 1) + ":"
                        + WorkbookCell.letters(index) + row + ")";
            } else {
                sheet.words(row, index, document.total(table, column), WorkbookCell.Look.TOTAL);
            }
        }
    }

    private double width(Column column) {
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
        return Math.min(WIDEST, Math.max(word + 2.5, column.isNumeric() ? cells + 4 : cells * 1.05 + 2));
    }

    private void header() {
        List<List<TableHeader.Cell>> rows = TableHeader.of(table, locale).rows();
        sheet.headerRows = 1 + rows.size();
        sheet.headerColumns = table.isWide() ? 1 : 0;
        for (int row = 1; row <= rows.size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                sheet.words(row, column, "", WorkbookCell.Look.HEADER);
            }
            sheet.heights.put(row, rows.size() == 1 ? 54.0 : 40);
        }
        for (int row = 1; row <= rows.size(); row++) {
            for (TableHeader.Cell cell : rows.get(row - 1)) {
                sheet.words(
                        row, cell.firstColumn(), (cell.label() + " " + cell.unit()).strip(), WorkbookCell.Look.HEADER);
                sheet.merge(row, cell.firstColumn(), cell.rows(), cell.columns());
            }
        }
    }

    private void add(int row, int index, Quantities quantities) {
        Column column = table.columns().get(index);
        boolean number = column.isNumeric() && !Double.isNaN(column.number(row));
        WorkbookCell cell = number
                ? sheet.number(sheet.headerRows + row, index, column.number(row), column.unit())
                : sheet.words(
                        sheet.headerRows + row,
                        index,
                        column.isNumeric() ? "" : column.text(row, locale),
                        WorkbookCell.Look.WORDS);
        cell.flagged = column.isFlagged(row);
        if (number) {
            column.explain(row).ifPresent(figure -> {
                cell.quantity = quantities.of(figure);
                shown.add(cell);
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
        return table.element(row - sheet.headerRows).map(ElementId::id);
    }

    private int addColumn(Figure first, int row) {
        int column = table.columns().size() + 1 + extraColumns.size();
        String label = first.label().in(locale);
        String id = rowId(row).orElse("\n");
        String unit = first.unit().symbol().in(locale);
        // A label such as "Extensão de T1" names its row, and the column is for them all.
        String general = label.endsWith(" " + id)
                ? label.substring(0, label.length() - id.length()).replaceFirst(" \\S+ $", "")
                : label;
        sheet.words(
                0, table.columns().size() + 1, MESSAGES.text("extra-columns").in(locale), WorkbookCell.Look.TITLE);
        sheet.words(1, column, general + (unit.isEmpty() ? "" : " (" + unit + ")"), WorkbookCell.Look.HEADER);
        sheet.merge(1, column, sheet.headerRows - 1, 1);
        sheet.widths.put(column, 16.0);
        return column;
    }
}
