package org.ramal.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The user's own plug-ins: jars in the settings folder, which the launcher installs at each start. */
public final class Plugins {
    static final Messages MESSAGES = Messages.beside(Plugins.class);

    private Plugins() {}

    private static Path folder() {
        return Path.of(System.getProperty("ramal.settings"), "plugins");
    }

    /** What the user must be told before a plug-in is installed. */
    public static Text warning() {
        return MESSAGES.text("warning");
    }

    public static List<Plugin> list() {
        File[] jars = folder().toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        return Stream.of(Objects.requireNonNullElse(jars, new File[0]))
                .sorted()
                .map(File::toPath)
                .map(Plugins::describe)
                .toList();
    }

    private static Plugin describe(Path file) {
        try {
            return inspect(file);
        } catch (UserException damaged) {
            String name = file.getFileName().toString();
            return new Plugin(
                    name.substring(0, name.length() - ".jar".length()),
                    Numbers.UNKNOWN,
                    name,
                    file,
                    Optional.of(damaged.text()));
        }
    }

    /** Reads a jar without running any of it. */
    public static Plugin inspect(Path file) throws UserException {
        return new PluginJar(file).plugin();
    }

    /**
     * Installs a plug-in, in place of any of the same id. It runs from the next start on.
     *
     * @throws UserException with the reason, when it is no plug-in or cannot run with this Ramal
     */
    public static Plugin install(Path jar) throws UserException {
        Plugin plugin = inspect(jar);
        if (plugin.problem().isPresent()) {
            throw new UserException(
                    MESSAGES.text("refused", jar, plugin.problem().get()));
        }
        try {
            Files.createDirectories(folder());
        } catch (IOException failure) {
            throw new UserException(MESSAGES.text("folder.failed", folder()), failure);
        }
        SafeFiles.write(folder().resolve(plugin.id() + ".jar"), stream -> Files.copy(jar, stream));
        return plugin;
    }

    /** Projects keep the plug-in's parameters. */
    public static void remove(String id) throws UserException {
        List<Plugin> installed = list();
        Plugin plugin = installed.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new UserException(MESSAGES.text(
                        installed.isEmpty() ? "unknown.none" : "unknown",
                        id,
                        Text.listing(installed.stream().map(Plugin::id).toList()))));
        try {
            Files.delete(plugin.file());
        } catch (IOException failure) {
            throw new UserException(MESSAGES.text("remove.failed", plugin.file()), failure);
        }
    }
}
