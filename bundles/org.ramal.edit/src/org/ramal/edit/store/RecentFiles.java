package org.ramal.edit.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.ramal.text.UserException;

/** The projects opened or saved last, the newest first. */
public final class RecentFiles {
    private static final int KEPT = 8;

    private RecentFiles() {}

    private static Path file() {
        return UserFolders.settings().resolve("recent-files");
    }

    public static List<Path> list() {
        try {
            return Files.readAllLines(file()).stream()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    public static void add(Path project) {
        String lines = Stream.concat(Stream.of(project.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(KEPT)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        try {
            UserFolders.write(file(), stream -> stream.write(lines.getBytes(StandardCharsets.UTF_8)));
        } catch (UserException failure) {
            ILog.of(RecentFiles.class).warn("Cannot keep the list of recent files", failure);
        }
    }
}
