package org.ramal.ui.report;

import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__SIGNATURE;
import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Office;
import org.ramal.edit.property.Attributes;
import org.ramal.model.Project;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Who signs, the logo and the Word template. They are the project's, and are kept for the office's next ones. */
public final class IdentityDialog {
    private final Session session;
    private Form form;

    private IdentityDialog(Session session) {
        this.session = session;
    }

    public static void open(Session session) {
        new PaneDialog(Projects.shell(), MESSAGES.get("identity.title"), 620, 440, new IdentityDialog(session)::fill)
                .open();
    }

    private void fill(Composite pane) {
        form = new Form(pane, session, 200);
        Live.follow(pane, session, this::show, Session.Change.MODEL);
    }

    private void show() {
        Project project = session.project();
        String label = MESSAGES.get("identity.logo");
        form.show(
                project,
                List.of(
                        new Form.Group(
                                MESSAGES.get("identity.signer"),
                                Stream.of(PROJECT__OFFICE, PROJECT__ENGINEER, PROJECT__CREA, PROJECT__SIGNATURE)
                                        .map(attribute -> Attributes.of(project, attribute))
                                        .toList()),
                        file(
                                label,
                                project.getLogo() != null,
                                () -> PictureFile.choose()
                                        .ifPresent(logo -> session.change(label, () -> project.setLogo(logo.encode()))),
                                () -> session.change(label, () -> project.setLogo(null))),
                        file(
                                MESSAGES.get("identity.template"),
                                Office.template().isPresent(),
                                () -> Projects.chooseFile(
                                                MESSAGES.get("identity.template"), "Word", Stream.of("docx", "dotx"))
                                        .ifPresent(this::setTemplate),
                                () -> setTemplate(null)),
                        new Form.Group(
                                MESSAGES.get("identity.next"),
                                "",
                                List.of(),
                                List.of(new Form.Offer(MESSAGES.get("identity.keep"), this::keep)))));
    }

    private static Form.Group file(String title, boolean present, Runnable choose, Runnable remove) {
        Form.Offer choosing = new Form.Offer(MESSAGES.get("deliver.browse"), choose);
        return new Form.Group(
                title,
                MESSAGES.get(present ? "identity.present" : "identity.absent"),
                List.of(),
                present
                        ? List.of(choosing, new Form.Offer(MESSAGES.get("identity.remove"), remove))
                        : List.of(choosing));
    }

    private void setTemplate(Path file) {
        try {
            Office.setTemplate(file);
        } catch (UserException failure) {
            Typing.complain(form.control().getShell(), Words.say(failure.text()));
        }
        show();
    }

    private void keep() {
        try {
            if (Typing.commitPending(Display.getCurrent())) {
                Office.saveIdentity(session.project());
                MessageDialog.openInformation(form.control().getShell(), "Ramal", MESSAGES.get("identity.kept"));
            }
        } catch (UserException failure) {
            Typing.complain(form.control().getShell(), Words.say(failure.text()));
        }
    }
}
