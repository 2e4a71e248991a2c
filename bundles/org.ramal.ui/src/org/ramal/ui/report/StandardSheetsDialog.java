package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.StandardSheets;
import org.ramal.edit.property.Property;
import org.ramal.report.cad.office.OfficeSheets;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** The office's own sheets: adds and discards them, and chooses those that join the project's set. */
public final class StandardSheetsDialog {
    private final Session session;
    private Form form;

    private StandardSheetsDialog(Session session) {
        this.session = session;
    }

    public static void open(Session session) {
        new PaneDialog(
                        Projects.shell(),
                        MESSAGES.get("standard.title"),
                        620,
                        440,
                        new StandardSheetsDialog(session)::fill)
                .open();
    }

    private void fill(Composite pane) {
        form = new Form(pane, session, 260);
        Live.follow(pane, session, this::show, Session.Change.MODEL);
    }

    private void show() {
        List<String> kept = StandardSheets.kept();
        List<Form.Group> groups = new ArrayList<>();
        groups.add(new Form.Group(
                MESSAGES.get("standard.title"),
                MESSAGES.get("standard.about"),
                List.of(),
                List.of(new Form.Offer(MESSAGES.get("standard.add"), this::add))));
        Stream.concat(kept.stream(), StandardSheets.chosen(session.project()).stream())
                .distinct()
                .sorted()
                .forEach(name -> groups.add(new Form.Group(
                        name,
                        kept.contains(name) ? "" : MESSAGES.get("standard.absent"),
                        List.of(choice(name)),
                        kept.contains(name)
                                ? List.of(new Form.Offer(MESSAGES.get("standard.discard"), () -> discard(name)))
                                : List.of())));
        form.show(session.project(), groups);
    }

    private Property choice(String name) {
        return Property.choice(
                "standard." + name,
                MESSAGES.text("standard.chosen"),
                () -> List.of(true, false),
                wanted -> wanted ? Property.yes() : Property.no(),
                () -> StandardSheets.chosen(session.project()).contains(name),
                wanted -> StandardSheets.choose(session.project(), name, wanted));
    }

    private void add() {
        Optional<Path> file = Projects.chooseFile(MESSAGES.get("standard.file"), "PDF, DXF", Stream.of("pdf", "dxf"));
        try {
            if (file.isPresent()) {
                OfficeSheets.check(file.get());
                choose(StandardSheets.keep(file.get()), true);
            }
        } catch (UserException failure) {
            Typing.complain(form.control().getShell(), Words.say(failure.text()));
        }
    }

    private void discard(String name) {
        try {
            if (MessageDialog.openConfirm(
                    form.control().getShell(),
                    MESSAGES.get("standard.title"),
                    Looks.literal(MESSAGES.get("standard.confirm", name)))) {
                StandardSheets.discard(name);
                choose(name, false);
            }
        } catch (UserException failure) {
            Typing.complain(form.control().getShell(), Words.say(failure.text()));
        }
    }

    private void choose(String name, boolean wanted) {
        session.change(MESSAGES.get("standard.title"), () -> StandardSheets.choose(session.project(), name, wanted));
        show();
    }
}
