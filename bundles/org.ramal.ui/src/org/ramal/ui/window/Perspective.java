package org.ramal.ui.window;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Only editors: each project brings its own panels. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.ramal.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setFixed(true);
    }
}
