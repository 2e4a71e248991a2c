package org.ramal.edit.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ramal.edit.Words;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;

/** The folders that the launcher has chosen. */
public final class UserFolders {
    private UserFolders() {}

    /** What an upgrade keeps: preferences, the office's catalogues, plug-ins and unsaved work. */
    public static Path settings() {
        return Path.of(System.getProperty("ramal.settings"));
    }

    /** Where the examples and the guide are. It may be read-only. */
    public static Path installation() {
        return Path.of(System.getProperty("ramal.installation"));
    }

    /** As {@link SafeFiles#write}, making the folder first. */
    public static void write(Path file, SafeFiles.Content content) throws UserException {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException failure) {
            throw Words.refusal("folder.failed", file.getParent());
        }
        SafeFiles.write(file, content);
    }
}
