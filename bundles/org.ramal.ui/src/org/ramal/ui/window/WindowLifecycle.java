package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.ramal.edit.store.Recovery;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Sets up the window, opens the first projects, and guards the exit. */
public final class WindowLifecycle extends WorkbenchAdvisor {
    private final List<Path> files;
    private boolean complaining;

    public WindowLifecycle(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new MenuBars(bars);
            }

            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(1600, screen.width), Math.min(1000, screen.height - 24)));
                configurer.setTitle("Ramal");
                configurer.setShowCoolBar(true);
                configurer.setShowStatusLine(true);
                configurer.setShowPerspectiveBar(false);
                configurer.setShowProgressIndicator(false);
            }

            @Override
            public void postWindowCreate() {
                Shell shell = configurer.getWindow().getShell();
                Image icon =
                        new Image(shell.getDisplay(), Looks.descriptor("ramal").getImageData(400));
                shell.setImage(icon);
                Window.setDefaultImage(icon);
                shell.getDisplay().disposeExec(icon::dispose);
                Tabs.skipHiddenPainting(shell.getDisplay());
                shell.setMinimumSize(900, 560);
                shell.setMaximized(shell.getMonitor().getClientArea().width <= 1600);
            }

            @Override
            public boolean preWindowShellClose() {
                return Projects.closeAll();
            }
        };
    }

    @Override
    public void postStartup() {
        // In the event loop, so that the window shows first and a failure does not take it down.
        Display.getCurrent().asyncExec(this::openFirst);
    }

    private void openFirst() {
        Recovery.findAll().forEach(found -> Projects.show(found.project(), found.store()));
        files.forEach(Projects::open);
        if (Projects.active().isEmpty()) {
            Projects.welcome();
        }
    }

    @Override
    public boolean preShutdown() {
        return Projects.closeAll();
    }

    @Override
    public void eventLoopException(Throwable failure) {
        ILog.of(WindowLifecycle.class).error("The window met an error", failure);
        if (!complaining && PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
            complaining = true;
            Typing.complain(Projects.shell(), MESSAGES.get("bug", failure, System.getProperty("osgi.logfile")));
            complaining = false;
        }
    }
}
