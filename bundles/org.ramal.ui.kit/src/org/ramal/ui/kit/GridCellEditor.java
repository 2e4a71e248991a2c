package org.ramal.ui.kit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.property.Property;

/** Types into a grid's active cell, and moves on as a spreadsheet does. */
final class GridCellEditor {
    private final Grid<?> grid;
    private final GridFrame frame;
    private Text text;
    private String original;
    private boolean committing;
    private int tabbedFrom = -1;
    private int tabbedRow;

    GridCellEditor(Grid<?> grid) {
        this.grid = grid;
        frame = grid.frame;
    }

    /** @param typed the key that starts the typing, or null to edit what the cell holds */
    void open(String typed) {
        Property property = frame.sheet.cell(frame.row, frame.column).property();
        boolean newRow = frame.row >= frame.sheet.rows().size() && frame.sheet.canGrow();
        if (text != null
                || property == null
                        && !(newRow && frame.sheet.columns().get(frame.column).editable())) {
            return;
        }
        grid.go(frame.row, frame.column, false);
        if (typed == null && frame.sheet.hasPickList(frame.column)) {
            grid.pick();
            return;
        }
        if (typed == null && property != null && property.kind() == Property.Kind.CHOICE) {
            offer(property);
            return;
        }
        original = property == null ? "" : property.get();
        text = new Text(grid.canvas, SWT.NONE);
        text.setText(typed == null ? original : typed);
        text.setBackground(Looks.PALE_YELLOW);
        text.setBounds(frame.bounds(frame.row, frame.column));
        text.addListener(Typing.COMMIT, event -> event.doit = commit());
        text.addListener(SWT.FocusOut, event -> {
            if (!committing && text != null && !commit()) {
                close();
            }
        });
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                if (commit()) {
                    grid.go(frame.row + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), frame.column, false);
                }
            }
        });
        text.setFocus();
        text.setSelection(typed == null ? 0 : text.getCharCount(), text.getCharCount());
    }

    private void offer(Property property) {
        Menu menu = new Menu(grid.canvas);
        List<String> options = new ArrayList<>(property.options());
        if (!property.fallback().isEmpty()) {
            options.add(0, "");
        }
        for (String option : options) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Looks.literal(option.isEmpty() ? property.fallback() : option));
            item.addListener(SWT.Selection, event -> grid.writeActive(option));
        }
        Rectangle cell = frame.bounds(frame.row, frame.column);
        menu.setLocation(grid.canvas.toDisplay(cell.x, cell.y + cell.height));
        menu.setVisible(true);
    }

    private void traverse(Event event) {
        switch (event.detail) {
            case SWT.TRAVERSE_ESCAPE -> {
                close();
                grid.complain("");
            }
            case SWT.TRAVERSE_RETURN -> {
                if (commit()) {
                    enter();
                }
            }
            case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
                if (commit()) {
                    tab(event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
                }
            }
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    void tab(boolean backward) {
        if (tabbedFrom < 0 || tabbedRow != frame.row) {
            tabbedFrom = frame.column;
            tabbedRow = frame.row;
        }
        grid.go(frame.row, frame.column + (backward ? -1 : 1), false);
    }

    /** Goes down, and back to the column where a run of tabs began. */
    void enter() {
        int column = tabbedFrom >= 0 && tabbedRow == frame.row ? tabbedFrom : frame.column;
        tabbedFrom = -1;
        grid.go(frame.row + 1, column, false);
    }

    private boolean commit() {
        committing = true;
        boolean taken = text.getText().equals(original) || grid.writeActive(text.getText());
        committing = false;
        if (taken) {
            close();
        } else {
            text.setBackground(Looks.PALE_RED);
        }
        return taken;
    }

    private void close() {
        Text old = text;
        text = null;
        if (old.isFocusControl()) {
            grid.canvas.forceFocus();
        }
        // Later, since this runs inside one of its own events.
        old.setVisible(false);
        old.getDisplay().asyncExec(old::dispose);
    }
}
