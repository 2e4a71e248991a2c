package org.ramal.ui.kit;

import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.Sheet;
import org.ramal.edit.sheet.SheetColumn;

/** Where a grid's rows and columns are, how far it is scrolled, and which cells are selected. */
final class GridFrame {
    static final int PADDING = 5;

    final Sheet<?> sheet;
    final int[] widths;
    final String[] headers;
    final int line;
    final int rowHeight;
    final int headerHeight;
    final int gutter;
    int topRow;
    int shift;

    /** The cell that takes the typing, and the other corner of the selection. */
    int row;

    int column;
    int farRow;
    int farColumn;

    GridFrame(Sheet<?> sheet, GC gc) {
        this.sheet = sheet;
        line = gc.getFontMetrics().getHeight();
        int digit = gc.stringExtent("0").x;
        rowHeight = line + 5;
        headerHeight = 2 * line + 6;
        gutter = 5 * digit + PADDING;
        widths = new int[sheet.columns().size()];
        headers = new String[widths.length];
        for (int index = 0; index < widths.length; index++) {
            SheetColumn<?> each = sheet.columns().get(index);
            String unit = Words.say(each.unit());
            headers[index] = twoLines(Words.say(each.label()) + (unit.isEmpty() ? "" : " (" + unit + ")"), gc);
            widths[index] = Math.max(gc.textExtent(headers[index]).x + digit, each.characters() * digit) + 2 * PADDING;
        }
    }

    /** Breaks a title at the space that makes it narrowest. */
    private static String twoLines(String title, GC gc) {
        String best = title;
        for (int space = title.indexOf(' '); space >= 0; space = title.indexOf(' ', space + 1)) {
            String broken = title.substring(0, space) + "\n" + title.substring(space + 1);
            best = gc.textExtent(broken).x < gc.textExtent(best).x ? broken : best;
        }
        return best;
    }

    /** With the blank one at the end in which a new row is typed. */
    int rowCount() {
        return sheet.rows().size() + (sheet.canGrow() ? 1 : 0);
    }

    int left(int index) {
        return gutter - shift + Arrays.stream(widths, 0, index).sum();
    }

    Rectangle bounds(int atRow, int atColumn) {
        return new Rectangle(left(atColumn), headerHeight + (atRow - topRow) * rowHeight, widths[atColumn], rowHeight);
    }

    int columnAt(int x) {
        int index = 0;
        while (index < widths.length - 1 && left(index + 1) <= x) {
            index++;
        }
        return index;
    }

    int rowAt(int y) {
        return topRow + Math.floorDiv(y - headerHeight, rowHeight);
    }

    int rowsIn(Rectangle area) {
        return Math.max(1, (area.height - headerHeight) / rowHeight);
    }

    Sheet.Range range() {
        return new Sheet.Range(
                Math.min(row, farRow), Math.min(column, farColumn), Math.max(row, farRow), Math.max(column, farColumn));
    }

    /** @param extend whether the selection grows to the cell, or starts anew there */
    void go(int toRow, int toColumn, boolean extend) {
        farRow = Math.max(0, Math.min(rowCount() - 1, toRow));
        farColumn = Math.max(0, Math.min(widths.length - 1, toColumn));
        row = extend ? Math.max(0, Math.min(rowCount() - 1, row)) : farRow;
        column = extend ? column : farColumn;
    }

    void reveal(int atRow, int atColumn, Rectangle area) {
        topRow = Math.max(Math.min(topRow, atRow), atRow - rowsIn(area) + 1);
        shift += Math.max(0, left(atColumn) + widths[atColumn] - area.width);
        shift += Math.min(0, left(atColumn) - gutter);
    }
}
