package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.key.Columns;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.edit.sheet.ListSheets;
import org.ramal.edit.sheet.Sheet;
import org.ramal.model.Element;
import org.ramal.model.Fitting;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.ui.Progress;
import org.ramal.ui.design.PumpDialog;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.project.Projects;

/** The group of a form that edits one element. */
public final class ElementGroups {
    private ElementGroups() {}

    public static Form.Group of(Session session, Element element) {
        List<Form.Offer> offers = new ArrayList<>();
        if (element instanceof Pipe pipe) {
            offers.add(sheet(
                    session,
                    MESSAGES.get("pipe.profile", pipe.getProfile().size()),
                    MESSAGES.get("pipe.profile.title", pipe.getId()),
                    () -> ListSheets.stations(pipe)));
            int fittings =
                    pipe.getFittings().stream().mapToInt(Fitting::getCount).sum();
            offers.add(sheet(
                    session,
                    MESSAGES.get("pipe.fittings", fittings),
                    MESSAGES.get("pipe.fittings.title", pipe.getId()),
                    () -> ListSheets.fittings(session.project(), pipe)));
        }
        if (element instanceof Pump) {
            offers.add(PumpDialog.offer(session));
        }
        if (element instanceof Node node) {
            offers.add(new Form.Offer(MESSAGES.get("node.pieces"), () -> pieces(session, node)));
        }
        return new Form.Group(Words.say(Fields.name(element)), "", new ElementProperties(session).of(element), offers);
    }

    /** The pieces that a node has now, over those that the designer adds or puts in their place. */
    private static void pieces(Session session, Node node) {
        String title = MESSAGES.get("node.pieces.title", node.getId());
        Progress.run(title, cancelled -> CostSheets.pieces(session.project(), node))
                .ifPresent(sheet -> new PaneDialog(Projects.shell(), title, 600, 380, pane -> {
                            GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(pane);
                            Label all = Looks.label(pane, "", null, Looks.BLUE);
                            GridDataFactory.fillDefaults().hint(100, 70).applyTo(all);
                            Button own = new Button(pane, SWT.CHECK);
                            own.setText(Words.say(Fields.label(RamalPackage.Literals.NODE__OWN_PIECES)));
                            own.addListener(
                                    SWT.Selection,
                                    event -> session.change(title, () -> node.setOwnPieces(own.getSelection())));
                            GridDataFactory.fillDefaults()
                                    .grab(true, true)
                                    .applyTo(new Grid<>(pane, session, sheet).control());
                            Live.follow(
                                    pane,
                                    session,
                                    () -> {
                                        own.setSelection(node.isOwnPieces());
                                        all.setText(Looks.literal(
                                                session.elementResults().name(node, Columns.PIECES)));
                                    },
                                    Session.Change.RESULTS);
                        })
                        .open());
    }

    private static Form.Offer sheet(Session session, String label, String title, Supplier<Sheet<?>> sheet) {
        return new Form.Offer(
                label,
                () -> new PaneDialog(Projects.shell(), title, 520, 420, pane -> new Grid<>(pane, session, sheet.get()))
                        .open());
    }
}
