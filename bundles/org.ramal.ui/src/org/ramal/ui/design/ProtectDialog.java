package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.ramal.core.solver.Parameter;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.proposal.ProtectionProposal;
import org.ramal.model.Project;
import org.ramal.ui.Progress;
import org.ramal.ui.RemarkList;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Shows the protections that were simulated for the shown system's mains, and adopts the cheapest as one step. */
public final class ProtectDialog extends Dialog {
    private static final int AGAIN_ID = IDialogConstants.CLIENT_ID;

    private final Session session;
    private ProtectionProposal proposal;
    private RemarkList tried;
    private RemarkList notes;

    private ProtectDialog(Session session) {
        super(Projects.shell());
        this.session = session;
    }

    public static void open(Session session) {
        ProtectDialog dialog = new ProtectDialog(session);
        if (dialog.open() == OK) {
            session.replaceWith(MESSAGES.get("protect.title"), dialog.proposal.project());
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get("protect.title"));
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1100, 600).applyTo(pane);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 6)
                .applyTo(pane);
        Composite top = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(top);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(top);
        tried = new RemarkList(top, 330);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(top.getChildren()[0]);
        Form form = new Form(pane, session, 360);
        GridDataFactory.fillDefaults().hint(540, 230).applyTo(form.control());
        notes = new RemarkList(pane, 230);
        List<Parameter<?>> options = ProtectionProposal.options(session.engine());
        Live.follow(
                form.control(),
                session,
                () -> {
                    form.show(
                            session.system(),
                            List.of(new Form.Group(
                                    MESSAGES.get("optimise.options"),
                                    MESSAGES.get("protect.prices"),
                                    Parameters.of(session.system()).properties(options),
                                    List.of())));
                    show(null);
                },
                Session.Change.MODEL);
        return pane;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, AGAIN_ID, MESSAGES.get("protect.run"), false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("optimise.adopt"), false)
                .setEnabled(false);
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                buttonPressed(AGAIN_ID);
            }
        });
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != IDialogConstants.CANCEL_ID && !Typing.commitPending(Display.getCurrent())) {
            return;
        }
        if (id == AGAIN_ID) {
            Project copy = EcoreUtil.copy(session.project());
            int index = session.project().getSystems().indexOf(session.system());
            show(Progress.run(
                            MESSAGES.get("protect.running"),
                            cancelled -> ProtectionProposal.of(session.engine(), copy, index, cancelled))
                    .orElse(null));
        } else if (id == IDialogConstants.CANCEL_ID || proposal != null) {
            super.buttonPressed(id);
        }
    }

    /** Null clears it, so that a proposal never outlives the prices that it was made with. */
    private void show(ProtectionProposal found) {
        proposal = found;
        Optional.ofNullable(getButton(IDialogConstants.OK_ID))
                .ifPresent(adopt ->
                        adopt.setEnabled(found != null && !found.adopted().isEmpty()));
        notes.clear();
        tried.clear();
        if (found == null) {
            tried.add(MESSAGES.get("protect.waiting"), Looks.INK);
            return;
        }
        found.tried().forEach(line -> tried.add(Words.say(line), Looks.INK));
        if (found.tried().isEmpty()) {
            tried.add(MESSAGES.get("protect.none"), Looks.INK);
        }
        found.adopted().forEach(words -> notes.add(MESSAGES.get("protect.chosen", words), Looks.INK));
        if (found.adopted().isEmpty()) {
            notes.add(MESSAGES.get("optimise.nothing"), Looks.INK);
        }
        found.remaining().forEach(notes::add);
    }
}
