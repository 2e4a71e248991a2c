package org.ramal.ui;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.sheet.ListSheets;
import org.ramal.edit.sheet.Sheet;
import org.ramal.model.Element;
import org.ramal.model.Fitting;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.PaneDialog;

/** The group of a form that edits one element. */
final class ElementGroups {
    private ElementGroups() {}

    static Form.Group of(Session session, Element element) {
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
        return new Form.Group(Words.say(Fields.name(element)), "", new ElementProperties(session).of(element), offers);
    }

    private static Form.Offer sheet(Session session, String label, String title, Supplier<Sheet<?>> sheet) {
        return new Form.Offer(
                label,
                () -> new PaneDialog(Projects.shell(), title, 520, 420, pane -> new Grid<>(pane, session, sheet.get()))
                        .open());
    }
}
