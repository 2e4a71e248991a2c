package org.ramal.ui.window;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.ramal.ui.kit.Looks;

/** What the two editors share. Saving goes through Ramal's own commands, never through the platform's. */
public abstract class BaseEditor extends EditorPart {
    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        setTitleImage(Looks.icon("ramal"));
        // A detached project would have a window without menus.
        site.getService(MPart.class).getTags().addAll(List.of("NoDetach", "NoMove"));
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // See the class comment.
    }

    @Override
    public void doSaveAs() {
        // See the class comment.
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    /** Minimising the only area of the window would leave it empty. */
    public static void hideStackButtons(Composite parent) {
        for (Composite each = parent.getParent(); each != null; each = each.getParent()) {
            if (each instanceof CTabFolder stack) {
                stack.setMinimizeVisible(false);
                stack.setMaximizeVisible(false);
            }
        }
    }

    public void say(String words) {
        getEditorSite().getActionBars().getStatusLineManager().setMessage(words);
    }
}
