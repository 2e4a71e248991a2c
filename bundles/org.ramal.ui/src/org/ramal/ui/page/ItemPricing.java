package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.key.Columns;
import org.ramal.edit.Session;
import org.ramal.edit.sheet.CompositionSheets;
import org.ramal.edit.sheet.PickLists;
import org.ramal.edit.sheet.QuoteEdits;
import org.ramal.model.Bid;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.PickDialog;
import org.ramal.ui.project.Projects;

/** The ways to give one item of the budget a price: a code of the tables, or suppliers' quotations. */
record ItemPricing(Session session, String item, String description) {
    /** Of the row that the cursor is on. */
    static Optional<ItemPricing> of(Session session, ResultPane pane) {
        return pane.current(Columns.ITEM)
                .map(item -> new ItemPricing(
                        session, item, pane.current(Columns.DESCRIPTION).orElse("")));
    }

    void confirm(String code) {
        session.change(
                MESSAGES.get("cost.match"), () -> QuoteEdits.confirm(session.project(), item, description, code));
    }

    void search() {
        PickDialog.ask(
                        Projects.shell(),
                        description,
                        () -> PickLists.codes(session.project(), description, entry -> Map.of()))
                .ifPresent(pick -> confirm(pick.shown().get(0)));
    }

    void quote() {
        AtomicReference<String> key = new AtomicReference<>();
        session.change(
                MESSAGES.get("cost.quote"), () -> key.set(QuoteEdits.keyOf(session.project(), item, description)));
        new PaneDialog(Projects.shell(), description, 780, 240, pane -> {
                    GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(pane);
                    Grid<Bid> grid = new Grid<>(pane, session, CompositionSheets.bids(session.project(), key.get()));
                    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid.control());
                    Label median = Looks.label(pane, "", Looks.bold(), Looks.INK);
                    GridDataFactory.fillDefaults().applyTo(median);
                    Live.follow(
                            median,
                            session,
                            () -> median.setText(Looks.literal(CompositionSheets.median(session.project(), key.get()))),
                            Session.Change.MODEL);
                })
                .open();
    }
}
