package org.ramal.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts {@link WindowBenchmark} as a plug-in, in a copy of the product and on a screen of its own. */
final class WindowLauncher {
    private static final String MANIFEST = """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: org.ramal.benchmarks;singleton:=true
        Require-Bundle: org.eclipse.core.runtime,org.eclipse.ui
        DynamicImport-Package: *
        """;
    private static final String PLUGIN = """
        <?eclipse version="3.4"?>
        <plugin>
          <extension id="window" point="org.eclipse.core.runtime.applications">
            <application><run class="org.ramal.benchmarks.WindowBenchmark"/></application>
          </extension>
        </plugin>
        """;

    private WindowLauncher() {}

    /** The copy lies in the folder of the compiled benchmarks, which the script removes. */
    static void run(Path root) throws Exception {
        Path classes = Path.of(WindowLauncher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path product = classes.resolve("product");
        Path plugins = Files.createDirectories(product.resolve("plugins"));
        try (Stream<Path> jars = Files.list(root.resolve(".build/current/plugins"))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, plugins.resolve(jar.getFileName()));
            }
        }
        Files.writeString(product.resolve("plugin.xml"), PLUGIN);
        Path manifest = Files.writeString(product.resolve("manifest"), MANIFEST);
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cfm",
                        plugins.resolve("org.ramal.benchmarks_1.jar").toString(),
                        manifest.toString(),
                        "-C",
                        classes.toString(),
                        "org",
                        "-C",
                        product.toString(),
                        "plugin.xml");

        ProcessBuilder command = new ProcessBuilder(
                        root.resolve("scripts/with-display").toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Declipse.application=org.ramal.benchmarks.window",
                        "-cp",
                        jar(plugins, "org.ramal.launcher") + File.pathSeparator + jar(plugins, "org.eclipse.osgi"),
                        "org.ramal.launcher.Main",
                        "--lang",
                        "pt")
                .inheritIO();
        command.environment().put("XDG_CONFIG_HOME", product.resolve("settings").toString());
        command.environment().put("XDG_CACHE_HOME", product.resolve("cache").toString());

        int exit = command.start().waitFor();
        if (exit != 0) {
            throw new IllegalStateException("The window's benchmark exited with " + exit);
        }
    }

    private static Path jar(Path plugins, String bundle) throws IOException {
        try (Stream<Path> jars = Files.list(plugins)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(bundle + "_"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
