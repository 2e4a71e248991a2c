package org.ramal.edit.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.ramal.model.Project;
import org.ramal.terrain.BackdropPaths;
import org.ramal.text.UserException;

/** Where a session's project is kept: its file, if it has one, and a copy of its unsaved work. */
public final class ProjectStore implements AutoCloseable {
    private final Recovery recovery;
    private final boolean recovered;
    private boolean unsaved;
    private volatile Path file;
    private volatile String seen;

    ProjectStore(Path file, String seen, Recovery recovery, boolean recovered) {
        this.file = file;
        this.seen = seen;
        this.recovery = recovery;
        this.recovered = recovered;
    }

    /** @param file null for a project that has no file yet. Call this before reading it, so that no change is missed. */
    public static ProjectStore of(Path file) {
        return new ProjectStore(file, fingerprint(file), new Recovery(), false);
    }

    /** For work that exists nowhere else yet, such as an import, so that closing it asks to save. */
    public static ProjectStore unsaved() {
        ProjectStore store = of(null);
        store.unsaved = true;
        return store;
    }

    public boolean holdsUnsaved() {
        return unsaved || recovered;
    }

    private static String fingerprint(Path file) {
        try {
            return file == null ? "" : Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException gone) {
            return "gone";
        }
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Whether the project came back from a process that ended without closing it. */
    public boolean isRecovered() {
        return recovered;
    }

    /** Whether something else has changed or removed the file since it was read or saved here. */
    public boolean isChangedOnDisk() {
        return !fingerprint(file).equals(seen);
    }

    public void save(Project project, Path target) throws UserException {
        BackdropPaths.save(project, target);
        file = target;
        seen = fingerprint(target);
        recovery.discard();
    }

    public Project reload() throws UserException {
        String now = fingerprint(file);
        Project project = BackdropPaths.load(file);
        seen = now;
        return project;
    }

    /** Takes a copy of the project as it is now, from any thread. A copy that arrives after a save is ignored. */
    public Consumer<Project> keeper() {
        return recovery.keeper(file, seen);
    }

    public void discardUnsaved() {
        recovery.discard();
    }

    @Override
    public void close() {
        recovery.close();
    }
}
