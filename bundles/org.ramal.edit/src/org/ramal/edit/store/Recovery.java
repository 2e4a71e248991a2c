package org.ramal.edit.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.model.io.SafeFiles;
import org.ramal.terrain.BackdropPaths;
import org.ramal.text.UserException;

/**
 * A copy of one session's unsaved work, in the user's settings. The session holds a lock beside it, so a copy whose lock
 * is free was left by a process that died.
 */
public final class Recovery {
    private static final long DELAY_MILLIS = 1000;
    private static final ScheduledExecutorService WRITER = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Ramal recovery");
        thread.setDaemon(true);
        return thread;
    });

    /** Closing any channel on a file drops the process's lock on it, so our own are never probed. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    /** Work that a process left behind. */
    public record Found(Project project, ProjectStore store) {}

    private record Copy(Project project, Path file, String fingerprint, long era) {}

    private final String name;
    private final AtomicReference<Copy> waiting = new AtomicReference<>();
    private volatile long era;
    private FileChannel lock;

    Recovery() {
        this(UUID.randomUUID().toString());
    }

    private Recovery(String name) {
        this.name = name;
        OWN.add(name);
    }

    private static Path folder() {
        return UserFolders.settings().resolve("recovery");
    }

    private Path path(String extension) {
        return folder().resolve(name + "." + extension);
    }

    /** Takes over every copy that no running process holds. One that cannot be read stays where it is. */
    public static List<Found> findAll() {
        List<Found> found = new ArrayList<>();
        for (String file : Objects.requireNonNullElse(folder().toFile().list(), new String[0])) {
            String name = file.replaceFirst("\\.ramal$", "");
            if (!name.equals(file) && !OWN.contains(name)) {
                new Recovery(name).takeOver().ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Found> takeOver() {
        try {
            if (!lock()) {
                OWN.remove(name);
                return Optional.empty();
            }
            List<String> origin = Files.readAllLines(path("origin"));
            Path file = origin.get(0).isEmpty() ? null : Path.of(origin.get(0));
            return Optional.of(
                    new Found(BackdropPaths.load(path("ramal")), new ProjectStore(file, origin.get(1), this, true)));
        } catch (IOException | UserException | IndexOutOfBoundsException | InvalidPathException unreadable) {
            ILog.of(Recovery.class).warn("Cannot recover " + path("ramal"), unreadable);
            return Optional.empty();
        }
    }

    private boolean lock() throws IOException {
        if (lock == null) {
            Files.createDirectories(folder());
            lock = FileChannel.open(path("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                lock = null;
            }
        }
        return lock != null;
    }

    Consumer<Project> keeper(Path file, String fingerprint) {
        long now = era;
        return project -> {
            if (waiting.getAndSet(new Copy(project, file, fingerprint, now)) == null) {
                WRITER.schedule(this::write, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        };
    }

    private synchronized void write() {
        Copy copy = waiting.getAndSet(null);
        try {
            if (copy.era() == era && lock()) {
                String origin = Objects.toString(copy.file(), "") + "\n" + copy.fingerprint() + "\n";
                SafeFiles.write(path("origin"), stream -> stream.write(origin.getBytes(StandardCharsets.UTF_8)));
                ProjectFiles.save(copy.project(), path("ramal"));
            }
        } catch (IOException | UserException failure) {
            ILog.of(Recovery.class).warn("Cannot keep a copy of the unsaved work", failure);
        }
    }

    synchronized void discard() {
        era++;
        if (lock == null) {
            return;
        }
        try {
            Files.deleteIfExists(path("ramal"));
            Files.deleteIfExists(path("origin"));
            lock.close();
            lock = null;
            Files.deleteIfExists(path("lock"));
        } catch (IOException failure) {
            ILog.of(Recovery.class).warn("Cannot remove " + path("ramal"), failure);
        }
    }

    void close() {
        discard();
        OWN.remove(name);
    }
}
