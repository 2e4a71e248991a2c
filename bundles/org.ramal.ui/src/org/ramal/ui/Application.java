package org.ramal.ui;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.ramal.text.Messages;
import org.ramal.text.UserException;
import org.ramal.ui.window.WindowLifecycle;

/** Opens the workbench on the files that it is given. */
public final class Application implements IApplication {
    public static final Messages MESSAGES = Messages.beside(Application.class);

    @Override
    public Object start(IApplicationContext context) throws IOException, BundleException, UserException {
        String[] files = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        run(Stream.of(files).map(Path::of).toList());
        return EXIT_OK;
    }

    /** Returns when the window has been closed. */
    public static void run(List<Path> files) throws IOException, BundleException, UserException {
        preparePlatform();
        Display display;
        try {
            Display.setAppName("Ramal");
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError noScreen) {
            throw new UserException(MESSAGES.text("no-display"), noScreen);
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new WindowLifecycle(files));
        } finally {
            display.dispose();
        }
    }

    /** What only the window needs is started here, so that the commands start without it. */
    private static void preparePlatform() throws IOException, BundleException {
        Location workspace = Platform.getInstanceLocation();
        if (!workspace.isSet()) {
            workspace.set(new URL(Platform.getConfigurationLocation().getURL(), "workspace/"), false);
        }
        keepOneLog();
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            Platform.getBundle(name).start(Bundle.START_TRANSIENT);
        }
        System.setProperty("persistState", "false");
        System.setProperty("clearPersistedState", "true");
        // Or else, after five minutes, the platform writes a workbench.xmi into whatever folder the user stands in.
        InstanceScope.INSTANCE.getNode("org.eclipse.ui.workbench").putInt("WORKBENCH_SAVE_INTERVAL", 0);
        System.setProperty(
                "org.eclipse.swt.internal.gtk.cssFile",
                FileLocator.toFileURL(Platform.getBundle("org.ramal.ui").getEntry("gtk.css"))
                        .getPath());
    }

    /** The platform moves its log into the workspace when that is first used, and users are told of one place. */
    private static void keepOneLog() throws IOException {
        Bundle bundle = Platform.getBundle("org.eclipse.core.runtime");
        FrameworkLog log =
                bundle.getBundleContext().getService(bundle.getBundleContext().getServiceReference(FrameworkLog.class));
        File file = log.getFile();
        Platform.getStateLocation(bundle);
        log.setFile(file, true);
    }

    @Override
    public void stop() {
        // The window ends through its own close, which asks about unsaved work.
    }
}
