package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.io.epanet.RuleTexts;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** A simulated system's controls and rules, as EPANET's text. It stays open while a line is refused. */
public final class RulesDialog extends Dialog {
    private final Session session;
    private Text text;

    public RulesDialog(Session session) {
        super(Projects.shell());
        this.session = session;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get("rules.title"));
        Composite pane = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults()
                .hint(700, SWT.DEFAULT)
                .applyTo(Looks.label(pane, MESSAGES.get("rules.hint"), null, Looks.GREY));
        text = new Text(pane, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
        text.setFont(org.eclipse.jface.resource.JFaceResources.getTextFont());
        text.setText(RuleTexts.of(session.system()));
        GridDataFactory.fillDefaults().grab(true, true).hint(700, 380).applyTo(text);
        return pane;
    }

    @Override
    protected void okPressed() {
        String title = MESSAGES.get("rules.title");
        try {
            session.edit(title, () -> RuleTexts.set(session.system(), title, text.getText()));
            super.okPressed();
        } catch (UserException refused) {
            Typing.complain(getShell(), Words.say(refused.text()));
        }
    }
}
