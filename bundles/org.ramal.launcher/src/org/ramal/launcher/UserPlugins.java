package org.ramal.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Puts the user's plug-ins into the framework. */
final class UserPlugins {
    private static final String LOCATION = "user:";

    private final List<Path> jars;

    UserPlugins(Folders folders) {
        File[] files =
                folders.settings().resolve("plugins").toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        jars = Stream.of(Objects.requireNonNullElse(files, new File[0]))
                .sorted()
                .map(File::toPath)
                .toList();
    }

    List<Path> jars() {
        return jars;
    }

    /**
     * The framework keeps copies, so that Windows lets a plug-in be removed or replaced while Ramal runs.
     *
     * @return the names of those that cannot run, which the calculation must not pass over in silence
     */
    List<String> install(BundleContext framework) {
        List<Bundle> bundles = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path jar : jars) {
            try (InputStream content = Files.newInputStream(jar)) {
                bundles.add(framework.installBundle(LOCATION + jar.getFileName(), content));
            } catch (IOException | BundleException damaged) {
                broken.add(jar.getFileName().toString());
            }
        }
        if (!bundles.isEmpty()) {
            framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
        }
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get("Bundle-ActivationPolicy") != null) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException unresolved) {
                // It stays merely installed, and is named below.
            }
        }
        // Ramal's own too: a damaged installation must not quietly lack a calculation.
        Stream.of(framework.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED
                        && (bundles.contains(bundle) || bundle.getSymbolicName().startsWith("org.ramal.solver.")))
                .forEach(bundle ->
                        broken.add(Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation())));
        return broken;
    }
}
