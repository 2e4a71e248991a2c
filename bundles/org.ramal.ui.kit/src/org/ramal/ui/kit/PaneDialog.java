package org.ramal.ui.kit;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A resizable window around one pane, with nothing to confirm: edits in it go straight to the project. */
public class PaneDialog extends Dialog {
    private final String title;
    private final int width;
    private final int height;
    private final Consumer<Composite> content;

    public PaneDialog(Shell parent, String title, int width, int height, Consumer<Composite> content) {
        super(parent);
        this.title = title;
        this.width = width;
        this.height = height;
        this.content = content;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(pane);
        pane.setLayout(new FillLayout());
        content.accept(pane);
        return pane;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    public boolean close() {
        Typing.commitPending(Display.getCurrent());
        return super.close();
    }
}
