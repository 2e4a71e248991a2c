package org.ramal.ui.kit;

import java.text.DecimalFormatSymbols;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.ramal.edit.sheet.Cell;
import org.ramal.edit.sheet.Sheet;
import org.ramal.edit.sheet.SheetColumn;

/** Paints the cells of a grid that are in sight, and no others, so that its size does not matter. */
record GridPainter(GridFrame frame, GC gc, Rectangle area) {
    /**
     * @param marked the rows whose elements are selected on the plan
     * @param stale whether results are from before the last edit
     */
    void paint(IntPredicate marked, boolean stale, boolean focused) {
        gc.setBackground(Looks.WHITE);
        gc.fillRectangle(area);
        int end = Math.min(frame.rowCount(), frame.topRow + frame.rowsIn(area) + 1);
        int first = frame.columnAt(frame.gutter);
        int last = frame.columnAt(area.width);
        for (int row = frame.topRow; row < end; row++) {
            for (int column = first; column <= last; column++) {
                cell(row, column, marked.test(row), stale, focused);
            }
        }
        if (focused && frame.row >= frame.topRow && frame.row < end) {
            Rectangle active = frame.bounds(frame.row, frame.column);
            gc.setForeground(Looks.BLUE);
            gc.drawRectangle(active.x, active.y, active.width - 2, active.height - 2);
        }
        for (int column = first; column <= last; column++) {
            int direction = frame.sheet.sortDirection(column);
            String title = frame.headers[column] + (direction == 0 ? "" : direction > 0 ? " ▲" : " ▼");
            Rectangle box = new Rectangle(frame.left(column), 0, frame.widths[column], frame.headerHeight);
            box(box, Looks.PANEL);
            gc.setForeground(Looks.BLUE);
            gc.drawText(
                    title,
                    box.x + GridFrame.PADDING,
                    (box.height - (int) title.lines().count() * frame.line) / 2,
                    true);
        }
        box(new Rectangle(0, 0, frame.gutter, frame.headerHeight), Looks.PANEL);
        for (int row = frame.topRow; row < end; row++) {
            Rectangle box = new Rectangle(0, frame.bounds(row, 0).y, frame.gutter, frame.rowHeight);
            box(box, marked.test(row) ? Looks.SELECTED : Looks.PANEL);
            text(row < frame.sheet.rows().size() ? Integer.toString(row + 1) : "+", box, true, Looks.GREY);
        }
    }

    private void cell(int row, int column, boolean marked, boolean stale, boolean focused) {
        Cell cell = frame.sheet.cell(row, column);
        SheetColumn<?> kind = frame.sheet.columns().get(column);
        Sheet.Range range = frame.range();
        boolean selected = focused
                && row >= range.top()
                && row <= range.bottom()
                && column >= range.left()
                && column <= range.right();
        boolean old = stale && !kind.editable();
        boolean broken = cell.look() == Cell.Look.BROKEN && !old;
        Rectangle box = frame.bounds(row, column);
        box(
                box,
                selected || marked && !focused
                        ? Looks.SELECTED
                        : broken ? Looks.PALE_RED : kind.editable() ? Looks.WHITE : Looks.PANEL);
        gc.setFont(
                broken || cell.look() == Cell.Look.HEADING
                        ? Looks.bold()
                        : cell.look() == Cell.Look.FALLBACK ? Looks.font(1, SWT.ITALIC) : null);
        text(
                cell.text(),
                box,
                kind.numeric(),
                old ? Looks.FADED : broken ? Looks.RED : cell.look() == Cell.Look.FALLBACK ? Looks.GREY : Looks.INK);
        gc.setFont(null);
    }

    private void box(Rectangle box, Color fill) {
        gc.setBackground(fill);
        gc.fillRectangle(box);
        gc.setForeground(Looks.RULE);
        gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
    }

    private void text(String text, Rectangle box, boolean number, Color colour) {
        if (text.isEmpty()) {
            return;
        }
        int room = box.width - 2 * GridFrame.PADDING;
        String shown = text;
        int width = TextWidths.of(gc, shown);
        if (width > room + GridFrame.PADDING) {
            String start = text.substring(0, Math.max(0, text.length() * room / width - 2));
            // A number may lose decimals. Any less of it would be read as another number.
            char point = DecimalFormatSymbols.getInstance().getDecimalSeparator();
            shown = number && (start.indexOf(point) < 0 || text.contains("E")) ? "###" : start + "…";
            width = TextWidths.of(gc, shown);
        }
        gc.setForeground(colour);
        gc.drawString(shown, box.x + GridFrame.PADDING + (number ? room - width : 0), box.y + 2, true);
    }
}
