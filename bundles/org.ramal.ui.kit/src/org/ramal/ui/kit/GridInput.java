package org.ramal.ui.kit;

import static org.ramal.ui.kit.Looks.MESSAGES;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.Sheet;

/** A grid's mouse, keys and context menu. */
final class GridInput {
    private static final int EDGE = 4;

    private final Grid<?> grid;
    private final GridFrame frame;
    private final GridCellEditor editor;
    private int resized = -1;
    private boolean selecting;
    private boolean wholeRows;

    private GridInput(Grid<?> grid, GridCellEditor editor) {
        this.grid = grid;
        this.editor = editor;
        frame = grid.frame;
    }

    static void attach(Grid<?> grid, GridCellEditor editor) {
        GridInput input = new GridInput(grid, editor);
        Canvas canvas = grid.canvas;
        canvas.addListener(SWT.MouseDown, input::press);
        canvas.addListener(SWT.MouseMove, input::move);
        canvas.addListener(SWT.MouseUp, event -> input.release());
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.y >= grid.frame.headerHeight && event.button == 1) {
                input.release();
                input.open();
            }
        });
        canvas.addListener(SWT.KeyDown, input::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_ESCAPE || (event.stateMask & SWT.MOD1) != 0);
        Menu menu = new Menu(canvas);
        menu.addListener(SWT.Show, event -> input.fill(menu));
        canvas.setMenu(menu);
    }

    private int edgeAt(Event event) {
        int column = frame.columnAt(event.x - EDGE);
        return event.y < frame.headerHeight && Math.abs(frame.left(column) + frame.widths[column] - event.x) <= EDGE
                ? column
                : -1;
    }

    private void press(Event event) {
        grid.canvas.forceFocus();
        int row = frame.rowAt(event.y);
        int column = frame.columnAt(event.x);
        Sheet.Range range = frame.range();
        resized = event.button == 1 ? edgeAt(event) : -1;
        if (event.y < frame.headerHeight) {
            if (event.x < frame.gutter) {
                grid.selectAll();
            } else if (resized < 0 && event.button == 1) {
                grid.sort(column);
            }
        } else if (event.button == 1
                || row < range.top()
                || row > range.bottom()
                || column < range.left()
                || column > range.right()) {
            selecting = event.button == 1;
            wholeRows = event.x < frame.gutter;
            frame.go(row, wholeRows ? 0 : column, (event.stateMask & SWT.SHIFT) != 0);
            extendTo(event);
        }
    }

    private void extendTo(Event event) {
        int shift = frame.shift;
        grid.go(frame.rowAt(event.y), wholeRows ? frame.widths.length : frame.columnAt(event.x), true);
        if (wholeRows) {
            frame.shift = shift;
            grid.update();
        }
    }

    private void move(Event event) {
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            release();
        }
        if (resized >= 0) {
            frame.widths[resized] = Math.max(24, event.x - frame.left(resized));
            grid.update();
        } else if (selecting) {
            extendTo(event);
        } else {
            grid.canvas.setCursor(edgeAt(event) < 0 ? null : event.display.getSystemCursor(SWT.CURSOR_SIZEWE));
        }
    }

    private void release() {
        resized = -1;
        selecting = false;
    }

    private void open() {
        if (frame.sheet.columns().get(frame.column).editable()) {
            editor.open(null);
        } else {
            grid.explain();
        }
    }

    private void key(Event event) {
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        // AltGr arrives as Ctrl with Alt on Windows, and types letters.
        boolean control = (event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.ALT) == 0;
        int row = extend ? frame.farRow : frame.row;
        int column = extend ? frame.farColumn : frame.column;
        int leap = control ? Integer.MAX_VALUE / 2 : 1;
        int page = frame.rowsIn(grid.canvas.getClientArea());
        switch (event.keyCode) {
            case SWT.ARROW_UP -> grid.go(row - leap, column, extend);
            case SWT.ARROW_DOWN -> grid.go(row + leap, column, extend);
            case SWT.ARROW_LEFT -> grid.go(row, column - leap, extend);
            case SWT.ARROW_RIGHT -> grid.go(row, column + leap, extend);
            case SWT.PAGE_UP -> grid.go(row - page, column, extend);
            case SWT.PAGE_DOWN -> grid.go(row + page, column, extend);
            case SWT.HOME -> grid.go(control ? 0 : row, 0, extend);
            case SWT.END -> grid.go(control ? frame.rowCount() : row, frame.widths.length, extend);
            case SWT.TAB -> editor.tab(extend);
            case SWT.CR, SWT.KEYPAD_CR -> editor.enter();
            case SWT.F2 -> open();
            case SWT.DEL, SWT.BS -> grid.delete();
            default -> {
                if (control) {
                    shortcut(event.keyCode);
                } else if (event.character >= ' ') {
                    editor.open(String.valueOf(event.character));
                }
            }
        }
    }

    /** In a dialog no menu bar takes these keys first. */
    private void shortcut(int key) {
        Map.<Character, Runnable>of('d', grid::fillDown, 'c', grid::copy, 'v', grid::paste, 'a', grid::selectAll)
                .getOrDefault((char) key, () -> {})
                .run();
    }

    private void fill(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        boolean editable = frame.sheet.columns().get(frame.column).editable();
        item(menu, "why", grid.why().isPresent(), grid::explain);
        item(menu, "grid.copy", true, grid::copy);
        item(menu, "grid.paste", editable, grid::paste);
        item(menu, "grid.fill", editable, grid::fillDown);
        item(menu, "grid.remove", frame.sheet.canGrow(), grid::removeRows);
    }

    private static void item(Menu menu, String key, boolean enabled, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(MESSAGES.get(key) + Words.say(MESSAGES.optional(key + ".keys")));
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
