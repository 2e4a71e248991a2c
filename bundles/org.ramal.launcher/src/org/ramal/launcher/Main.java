package org.ramal.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox on every system alike. It runs from the class path, beside the framework's jar, and hands the user's
 * arguments straight to the application, so that the platform takes none of them for its own.
 */
@SuppressWarnings(
        "restriction") // EclipseStarter is the documented way to embed Equinox, though its package is x-friends.
public final class Main {
    /** The bundles that do not start by themselves when one of their classes is used. */
    private static final Set<String> STARTED = Set.of("org.eclipse.equinox.common", "org.eclipse.core.runtime");

    private Main() {}

    public static void main(String[] arguments) {
        int exitCode;
        try {
            exitCode = run(arguments);
        } catch (Exception failure) {
            boolean portuguese = "pt".equals(Locale.getDefault().getLanguage());
            System.err.println((portuguese ? "ramal: não foi possível iniciar: " : "ramal: cannot start: ") + failure);
            exitCode = 1;
        }
        System.exit(exitCode);
    }

    private static int run(String[] arguments) throws Exception {
        Folders folders = Folders.ofUser();
        Locale locale = Language.choose(arguments, folders);
        Locale.setDefault(locale);
        Path plugins = pluginsFolder();
        List<Path> bundles = bundles(plugins);
        UserPlugins userPlugins = new UserPlugins(folders);
        String stamp = stamp(
                Stream.concat(bundles.stream(), userPlugins.jars().stream()).toList());
        // A checkout's product moves at each build, so it names itself and keeps one cache.
        String id = Objects.requireNonNullElse(System.getenv("RAMAL_ID"), plugins.toString());
        String installation = Integer.toHexString(id.hashCode()) + "-" + locale.getLanguage();
        try (Slot slot = Slot.take(folders.cache().resolve("platform").resolve(installation))) {
            Map<String, String> properties = properties(plugins, bundles, slot.folder(), locale);
            properties.put("ramal.settings", folders.settings().toString());
            properties.put("ramal.cache", folders.cache().toString());
            properties.put("ramal.installation", plugins.getParent().toString());
            properties.put("osgi.clean", Boolean.toString(!slot.isWarm(stamp)));
            properties.put(
                    "osgi.logfile",
                    (Files.isWritable(folders.cache()) ? folders.cache() : slot.folder())
                            .resolve("ramal.log")
                            .toString());
            properties.forEach(System.getProperties()::putIfAbsent);
            List<String> broken = userPlugins.install(EclipseStarter.startup(new String[0], null));
            System.setProperty("ramal.broken-plugins", String.join("\n", broken));
            Object exitCode;
            try {
                exitCode = EclipseStarter.run(arguments);
            } finally {
                EclipseStarter.shutdown();
            }
            slot.markWarm(stamp);
            return exitCode instanceof Integer code ? code : 1;
        }
    }

    private static Path pluginsFolder() throws URISyntaxException {
        return Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
    }

    private static List<Path> bundles(Path plugins) throws IOException {
        try (Stream<Path> files = Files.list(plugins)) {
            return files.filter(file -> file.toString().endsWith(".jar")
                            && !Set.of("org.eclipse.osgi", "org.ramal.launcher").contains(name(file)))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path bundle) {
        String file = bundle.getFileName().toString();
        return file.substring(0, Math.max(0, file.lastIndexOf('_')));
    }

    private static String stamp(List<Path> bundles) throws IOException {
        StringBuilder stamp = new StringBuilder(System.getProperty("java.home"));
        for (Path bundle : bundles) {
            stamp.append('\n')
                    .append(bundle)
                    .append(' ')
                    .append(Files.size(bundle))
                    .append(' ')
                    .append(Files.getLastModifiedTime(bundle).toMillis());
        }
        return stamp.toString();
    }

    private static Map<String, String> properties(Path plugins, List<Path> bundles, Path configuration, Locale locale) {
        StringJoiner list = new StringJoiner(",");
        for (Path bundle : bundles) {
            list.add("reference:file:" + bundle.getFileName() + (STARTED.contains(name(bundle)) ? "@start" : ""));
        }
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.bundles", list.toString());
        properties.put("osgi.install.area", url(plugins.getParent()));
        properties.put("osgi.syspath", plugins.toString());
        properties.put("osgi.configuration.area", url(configuration));
        properties.put("osgi.instance.area", "@noDefault");
        properties.put("osgi.user.area", "@none");
        properties.put("osgi.nl", locale.toString());
        properties.put("osgi.locking", "none");
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("eclipse.application", "org.ramal.cli.application");
        properties.put("eclipse.product", "org.ramal.ui.product");
        return properties;
    }

    /** Equinox wants its locations without percent escapes. */
    private static String url(Path folder) {
        String path = folder.toAbsolutePath().toString().replace(File.separatorChar, '/');
        return "file:" + (path.startsWith("/") ? "" : "/") + path + "/";
    }
}
