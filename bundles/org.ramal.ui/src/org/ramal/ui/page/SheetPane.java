package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.edit.sheet.Sheet;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Looks;

/** A sheet with a row of a hint, a search field and buttons under it. */
final class SheetPane<T> {
    final Grid<T> grid;
    final Composite bar;

    /** @param hint the key of the words that say how it is worked */
    SheetPane(Composite parent, Session session, Sheet<T> sheet, String hint) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        grid = new Grid<>(pane, session, sheet);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(grid.control());
        bar = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 2).applyTo(bar);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .applyTo(Looks.label(bar, hint.isEmpty() ? "" : MESSAGES.get("cost.hint." + hint), null, Looks.GREY));
    }

    SheetPane<T> searchable() {
        Text words = new Text(bar, SWT.BORDER);
        words.setMessage(MESSAGES.get("cost.filter"));
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(words);
        words.addListener(SWT.Modify, event -> grid.filter(words.getText()));
        return this;
    }

    /** @param move takes a row one place up, for -1, or down */
    SheetPane<T> ordered(Session session, BiConsumer<T, Integer> move) {
        for (int step : new int[] {-1, 1}) {
            String label = MESSAGES.get(step < 0 ? "cost.up" : "cost.down");
            Looks.button(
                    bar,
                    label,
                    () -> grid.current().ifPresent(row -> {
                        session.change(label, () -> move.accept(row, step));
                        grid.choose(row);
                    }));
        }
        return this;
    }
}
