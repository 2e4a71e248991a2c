package org.ramal.report.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.text.Unit;

/** A sheet while it is filled. Rows and columns count from zero. */
final class Worksheet {
    /** A sheet of several tables has columns of one width, and words take as many of them as they need. */
    static final double GRID_WIDTH = 13;

    static final int GRID_COLUMNS = 11;

    final String name;
    final String title;
    final NavigableMap<Integer, SortedMap<Integer, WorkbookCell>> rows = new TreeMap<>();
    /** In characters. */
    final Map<Integer, Double> widths = new TreeMap<>();
    /** In points, for the rows that a spreadsheet would not fit to their text. */
    final Map<Integer, Double> heights = new HashMap<>();

    final List<String> merges = new ArrayList<>();
    /** The sheets that cells lead to, by the cell's address. */
    final Map<String, Worksheet> links = new LinkedHashMap<>();

    /** The rows that stay in sight and repeat on each page, and the columns that stay in sight. */
    int headerRows;

    int headerColumns;
    int printedColumns;
    boolean isGrid;

    Worksheet(String name, String title, double... columnWidths) {
        this.name = name;
        this.title = title;
        IntStream.range(0, columnWidths.length).forEach(column -> widths.put(column, columnWidths[column]));
        printedColumns = columnWidths.length;
        words(0, 0, title, WorkbookCell.Look.TITLE);
    }

    static Worksheet grid(String name, String title) {
        Worksheet sheet = new Worksheet(
                name,
                title,
                DoubleStream.generate(() -> GRID_WIDTH).limit(GRID_COLUMNS).toArray());
        sheet.isGrid = true;
        return sheet;
    }

    String quotedName() {
        return "'" + name + "'";
    }

    int nextRow() {
        return rows.lastKey() + 1;
    }

    boolean isFree(int row, int column) {
        return !rows.containsKey(row) || !rows.get(row).containsKey(column);
    }

    private WorkbookCell add(int row, int column, WorkbookCell.Look look) {
        WorkbookCell cell = new WorkbookCell(this, row, column);
        cell.look = look;
        rows.computeIfAbsent(row, each -> new TreeMap<>()).put(column, cell);
        return cell;
    }

    WorkbookCell words(int row, int column, String words, WorkbookCell.Look look) {
        WorkbookCell cell = add(row, column, look);
        cell.words = words;
        return cell;
    }

    /** Words over some columns. A spreadsheet does not fit a row to merged cells, so a grid's rows are fitted here. */
    List<WorkbookCell> words(int row, int column, int span, String words, WorkbookCell.Look look) {
        merge(row, column, 1, span);
        if (isGrid) {
            double lines = Math.ceil(words.length() * 1.1 / (span * GRID_WIDTH));
            heights.merge(row, Math.min(400, 2 + 13 * Math.max(1, lines)), Math::max);
        }
        return IntStream.range(0, span)
                .mapToObj(step -> words(row, column + step, step == 0 ? words : "", look))
                .toList();
    }

    WorkbookCell number(int row, int column, double value, Unit unit) {
        WorkbookCell cell = add(row, column, WorkbookCell.Look.FIXED);
        cell.value = value;
        cell.unit = unit;
        return cell;
    }

    void merge(int row, int column, int rowCount, int columnCount) {
        if (rowCount * columnCount > 1) {
            merges.add(WorkbookCell.letters(column) + (row + 1) + ":" + WorkbookCell.letters(column + columnCount - 1)
                    + (row + rowCount));
        }
    }

    double printedWidth() {
        return IntStream.range(0, printedColumns)
                .mapToDouble(column -> widths.getOrDefault(column, 9.0))
                .sum();
    }

    /** Words across the sheet, in the next row. */
    void paragraph(String words, WorkbookCell.Look look) {
        int row = nextRow();
        words(row, 0, words, look);
        merge(row, 0, 1, printedColumns);
        heights.put(
                row,
                Math.min(
                        400,
                        (look == WorkbookCell.Look.HEADING ? 10 : 3)
                                + 13 * Math.ceil((words.length() + 1) / printedWidth())));
    }

    Stream<WorkbookCell> cells() {
        return rows.values().stream().flatMap(row -> row.values().stream());
    }
}
