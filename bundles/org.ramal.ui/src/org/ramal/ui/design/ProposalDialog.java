package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.ramal.edit.Session;
import org.ramal.model.Project;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/**
 * Works out a proposal on a copy of the shown system, and adopts it as one step.
 *
 * @param <P> the proposal
 */
abstract class ProposalDialog<P> extends Dialog {
    private static final int AGAIN_ID = IDialogConstants.CLIENT_ID;

    final Session session;

    /** What the keys of the dialog's messages begin with. */
    private final String subject;

    private P proposal;

    ProposalDialog(Session session, String subject) {
        super(Projects.shell());
        this.session = session;
        this.subject = subject;
    }

    /** Fills the two columns, and gives the form for the options. */
    abstract Form fill(Composite pane);

    abstract Form.Group options();

    /** Runs in the background. */
    abstract P propose(Project copy, int system, BooleanSupplier cancelled);

    /** Shows a proposal, or that there is none yet, and says whether it can be adopted. */
    abstract boolean show(Optional<P> found);

    final void openAndAdopt(Function<P, Project> changed) {
        if (open() == OK) {
            session.replaceWith(MESSAGES.get(subject + ".title"), changed.apply(proposal));
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get(subject + ".title"));
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1100, 600).applyTo(pane);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 6)
                .applyTo(pane);
        Form form = fill(pane);
        Live.follow(
                form.control(),
                session,
                () -> {
                    form.show(session.system(), List.of(options()));
                    // A proposal never outlives the options that it was made with.
                    keep(Optional.empty());
                },
                Session.Change.MODEL);
        return pane;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, AGAIN_ID, MESSAGES.get(subject + ".run"), false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("optimise.adopt"), false)
                .setEnabled(false);
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                runAgain();
            }
        });
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == AGAIN_ID) {
            runAgain();
        } else if (id == IDialogConstants.CANCEL_ID || Typing.commitPending(Display.getCurrent()) && proposal != null) {
            super.buttonPressed(id);
        }
    }

    final void runAgain() {
        if (Typing.commitPending(Display.getCurrent())) {
            Project copy = EcoreUtil.copy(session.project());
            int index = session.project().getSystems().indexOf(session.system());
            keep(Progress.run(MESSAGES.get(subject + ".running"), cancelled -> propose(copy, index, cancelled)));
        }
    }

    private void keep(Optional<P> found) {
        proposal = found.orElse(null);
        boolean adoptable = show(found);
        Optional.ofNullable(getButton(IDialogConstants.OK_ID)).ifPresent(adopt -> adopt.setEnabled(adoptable));
    }
}
