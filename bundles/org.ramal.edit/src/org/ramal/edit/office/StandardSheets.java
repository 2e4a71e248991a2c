package org.ramal.edit.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** The office's own sheets, which are files in its settings, and those of them that a project has chosen. */
public final class StandardSheets {
    private static final String KEY = "drawings.office-sheets";

    private StandardSheets() {}

    private static Path folder() {
        return UserFolders.settings().resolve("sheets");
    }

    public static List<String> kept() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(name -> name.matches("(?i)[^.].*\\.(pdf|dxf)"))
                .sorted()
                .toList();
    }

    /** @param name of one that is kept, or the whole path of another */
    public static Path file(String name) {
        return folder().resolve(name);
    }

    /** Copies a file to the office's, in place of any of that name, and gives its name there. */
    public static String keep(Path file) throws UserException {
        String name = file.getFileName().toString().replace('|', '-');
        try {
            byte[] content = Files.readAllBytes(file);
            UserFolders.write(file(name), stream -> stream.write(content));
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
        return name;
    }

    public static void discard(String name) throws UserException {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException failure) {
            throw SafeFiles.unwritable(file(name), failure);
        }
    }

    /** In the order in which they join its set. */
    public static List<String> chosen(Project project) {
        return Stream.of(Settings.get(project.getParameters(), KEY).orElse("").split("\\|"))
                .filter(name -> !name.isBlank())
                .toList();
    }

    public static void choose(Project project, String name, boolean wanted) {
        Set<String> names = new LinkedHashSet<>(chosen(project));
        if (wanted) {
            names.add(name);
        } else {
            names.remove(name);
        }
        Settings.put(project.getParameters(), KEY, names.isEmpty() ? null : String.join("|", names));
    }
}
