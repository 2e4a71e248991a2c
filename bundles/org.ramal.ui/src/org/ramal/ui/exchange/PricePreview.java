package org.ramal.ui.exchange;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.result.PriceChanges;
import org.ramal.edit.sheet.Sheet;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;

/** The prices of a file as they were read, and what they would change in the budget. */
final class PricePreview {
    private PricePreview() {}

    static Composite create(Composite parent, Session session, PriceChanges changes) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(pane);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(Looks.label(pane, Words.say(changes.summary()), null, Looks.BLUE));
        Tabs tabs = new Tabs(pane);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tabs.control());
        for (Table table : List.of(changes.rows(), changes.lines())) {
            tabs.add(table.key(), Words.say(table.title()), page -> new Grid<>(page, session, Sheet.of(table)));
        }
        return pane;
    }
}
