package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.internal.drawing.SchemeDiagram;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Block;
import org.ramal.edit.Session;
import org.ramal.ui.kit.DiagramView;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.ResultsList;
import org.ramal.ui.kit.Tabs;

/** The page of the supply scheme: its diagram with the levels, and its zones with their water. */
final class SchemePage {
    private SchemePage() {}

    static void create(Composite page, Session session, Supplier<List<Block>> results) {
        Tabs tabs = new Tabs(page);
        tabs.add("diagram", MESSAGES.get("scheme.diagram"), pane -> diagram(pane, session));
        tabs.add("zones", MESSAGES.get("scheme.zones"), pane -> zones(pane, session, results));
    }

    private static void diagram(Composite pane, Session session) {
        DiagramView view = new DiagramView(pane);
        Live.follow(
                view.control(),
                session,
                () -> view.show(
                        (width, height) -> session.results()
                                .map(results -> SchemeDiagram.draw(results, width, height))
                                .orElse(List.of()),
                        FormPages.absence(session, "scheme.none"),
                        session.isStale()),
                Session.Change.MODEL,
                Session.Change.RESULTS);
    }

    private static void zones(Composite pane, Session session, Supplier<List<Block>> results) {
        SashForm sash = new SashForm(pane, SWT.HORIZONTAL);
        ResultPane.plain(new Composite(sash, SWT.NONE), session, SchemeKeys.ZONES);
        ResultsList list = new ResultsList(sash, session);
        sash.setWeights(56, 44);
        Live.follow(
                list.control(),
                session,
                () -> list.show(results.get(), FormPages.absence(session)),
                Session.Change.MODEL,
                Session.Change.RESULTS);
    }
}
