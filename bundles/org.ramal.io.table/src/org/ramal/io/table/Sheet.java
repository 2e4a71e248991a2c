package org.ramal.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ramal.edit.sheet.Delimited;

/**
 * One sheet of a workbook, or the table in a text file. Rows are numbered from 1, as a line is, and columns from 0.
 *
 * @param lines the rows that hold something; a number starts with {@link Workbook#EXACT}, and a date reads 2025-03-01
 * @param merged the merged ranges, whose value is in their first cell alone
 * @param percents for each column, the rows whose number is shown as a percentage
 * @param captions the text in the boxes that float over the sheet
 * @param hiddenRows the rows that are hidden, by hand or by a filter; they are among the lines
 */
public record Sheet(
        String name,
        boolean hidden,
        List<Delimited.Line> lines,
        List<Range> merged,
        Map<Integer, BitSet> percents,
        List<String> captions,
        BitSet hiddenRows) {

    /** A block of cells, with both ends included. */
    public record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        public boolean contains(int row, int column) {
            return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
        }
    }

    /** A table of text, which has no name and no formats. */
    public static Sheet of(List<Delimited.Line> lines) {
        return new Sheet("", false, lines, List.of(), Map.of(), List.of(), new BitSet());
    }

    /** A cell as its author sees it: without the mark of a number, and without spaces of any kind around it. */
    public static String text(String cell) {
        return cell.replace(String.valueOf(Workbook.EXACT), "")
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }

    public boolean isPercent(int row, int column) {
        return percents.containsKey(column) && percents.get(column).get(row);
    }

    /** A line in which each cell of a merged range has the range's value. It is slow, and meant for headers. */
    public Delimited.Line spread(Delimited.Line line) {
        List<String> cells = new ArrayList<>(line.cells());
        for (Range range : merged) {
            if (range.contains(line.number(), range.firstColumn())) {
                String value = lines.stream()
                        .filter(each -> each.number() == range.firstRow())
                        .findFirst()
                        .map(first -> first.cell(range.firstColumn()))
                        .orElse("");
                cells.addAll(Collections.nCopies(Math.max(0, range.lastColumn() + 1 - cells.size()), ""));
                Collections.fill(cells.subList(range.firstColumn(), range.lastColumn() + 1), value);
            }
        }
        return new Delimited.Line(line.number(), cells);
    }
}
