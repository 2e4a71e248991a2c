package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.core.key.ScenarioKeys;
import org.ramal.core.key.TableKey;
import org.ramal.edit.Session;
import org.ramal.edit.sheet.ScenarioSheets;
import org.ramal.edit.sheet.Sheet;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;

/** The page on which scenarios are made and compared. */
public final class ScenarioPage {
    private ScenarioPage() {}

    public static void create(Composite page, Session session) {
        SashForm sash = new SashForm(page, SWT.VERTICAL);
        Tabs editing = new Tabs(sash);
        editing.add(
                "list",
                MESSAGES.get("page.scenarios"),
                pane -> new Grid<>(pane, session, ScenarioSheets.scenarios(session)));
        editing.add(
                "changes",
                MESSAGES.get("scenario.changes"),
                pane -> new Grid<>(pane, session, ScenarioSheets.changes(session)));
        editing.add(
                "parameters",
                MESSAGES.get("scenario.parameters"),
                pane -> new Grid<>(pane, session, ScenarioSheets.parameters(session)));
        Tabs comparing = new Tabs(sash);
        for (TableKey key :
                List.of(ScenarioKeys.SUMMARY, ScenarioKeys.PRESSURES, ScenarioKeys.SIZES, ScenarioKeys.FINDINGS)) {
            comparing.add(key.name(), MESSAGES.get(key.name()), pane -> comparison(pane, session, key));
        }
        sash.setWeights(45, 55);
    }

    /** The columns are named after the scenarios, so the sheet is made anew with each calculation. */
    private static void comparison(Composite pane, Session session, TableKey key) {
        Live.follow(
                pane,
                session,
                () -> {
                    Stream.of(pane.getChildren()).forEach(Control::dispose);
                    session.baseResults()
                            .flatMap(results -> results.table(key))
                            .ifPresentOrElse(
                                    table -> new Grid<>(pane, session, Sheet.of(table)),
                                    () -> Looks.label(pane, "\n  " + MESSAGES.get("scenario.none"), null, Looks.GREY));
                    pane.layout();
                },
                Session.Change.RESULTS);
    }
}
