package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;

/** The designer's checklist under its title, kept up with the results. */
final class ChecklistPane {
    private ChecklistPane() {}

    static void create(Composite parent, Session session) {
        Looks.label(parent, MESSAGES.get("deliver.checklist"), Looks.bold(), Looks.BLUE);
        Text list = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 190).applyTo(list);
        Live.follow(
                list,
                session,
                () -> list.setText(session.projectResults()
                        .filter(results -> !session.isStale())
                        .map(results -> new Checklist(results).text(Locale.getDefault()))
                        .orElseGet(() -> MESSAGES.get("report.calculating"))),
                Session.Change.values());
    }
}
