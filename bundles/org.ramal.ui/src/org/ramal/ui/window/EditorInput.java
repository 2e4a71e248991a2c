package org.ramal.ui.window;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.ramal.edit.Session;
import org.ramal.ui.Application;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.project.Saving;

/** What an editor shows: a session, or null for the welcome page. */
public record EditorInput(Session session) implements IEditorInput {
    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Looks.descriptor("ramal");
    }

    @Override
    public String getName() {
        return session == null ? Application.MESSAGES.get("welcome") : Saving.name(session);
    }

    @Override
    public String getToolTipText() {
        return session == null
                ? getName()
                : session.store().file().map(Path::toString).orElseGet(this::getName);
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
