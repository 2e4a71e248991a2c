package org.ramal.report.general.delivery;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Replaces several files of a folder together, or none. The new ones are first written to a hidden folder inside it. */
public final class FileSwap implements AutoCloseable {
    private static final Messages MESSAGES = Messages.beside(FileSwap.class);
    private static final int MOVE_ATTEMPTS = 5;

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final Path work;
    private final Deque<Move> done = new ArrayDeque<>();
    /** Whether the hidden folder holds old files that could not be put back. */
    private boolean stranded;

    public FileSwap(Path folder) throws UserException {
        this.folder = folder;
        work = folder.resolve(".ramal-" + UUID.randomUUID());
        try {
            Files.createDirectories(staging());
            Files.createDirectory(backups());
        } catch (IOException failure) {
            throw SafeFiles.unwritable(folder, failure);
        }
    }

    /** Where the new files are to be written. */
    public Path staging() {
        return work.resolve("new");
    }

    private Path backups() {
        return work.resolve("old");
    }

    /** Words about a new file, with the place where it will be. */
    public Text placed(Text words) {
        return locale -> words.in(locale).replace(staging().toString(), folder.toString());
    }

    /** Where the new files will be. */
    public List<Path> targets() throws UserException {
        try (Stream<Path> files = Files.list(staging())) {
            return files.sorted()
                    .map(file -> folder.resolve(file.getFileName()))
                    .toList();
        } catch (IOException failure) {
            throw SafeFiles.unreadable(folder, failure);
        }
    }

    /** Puts the new files in place, and moves outdated ones to an archive, where they replace nothing. */
    public void commit(List<Path> outdated, Path archive) throws UserException {
        Path current = folder;
        boolean archived = Files.exists(archive);
        try {
            for (Path target : targets()) {
                current = target;
                replace(target);
            }
            for (Path old : outdated) {
                current = old;
                move(
                        old,
                        unusedName(
                                Files.createDirectories(archive),
                                old.getFileName().toString()));
            }
        } catch (IOException failure) {
            rollBack();
            if (!archived) {
                archive.toFile().delete();
            }
            Text cause = MESSAGES.text(Files.isDirectory(current) ? "swap.folder" : "swap.held", current);
            throw new UserException(
                    MESSAGES.text(stranded ? "swap.stranded" : "swap.untouched", cause, backups()), failure);
        }
    }

    /** Windows refuses to move a file that Excel or Word has open, so moving the old one aside is also the test of that. */
    private void replace(Path target) throws IOException {
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target) || !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            move(target, backups().resolve(target.getFileName()));
        }
        move(staging().resolve(target.getFileName()), target);
    }

    private static Path unusedName(Path archive, String name) {
        Path file = archive.resolve(name);
        for (int copy = 2; Files.exists(file); copy++) {
            file = archive.resolve(name.replaceFirst("(\\.\\w+)?$", " (" + copy + ")$1"));
        }
        return file;
    }

    private void move(Path from, Path to) throws IOException {
        movePatiently(from, to);
        done.push(new Move(from, to));
    }

    /** A virus scanner or a synchronising folder holds a fresh file for a moment. */
    private static void movePatiently(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException failure) {
                if (attempt == MOVE_ATTEMPTS) {
                    throw failure;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40L * attempt));
            }
        }
    }

    private void rollBack() {
        while (!done.isEmpty()) {
            Move move = done.pop();
            try {
                movePatiently(move.to(), move.from());
            } catch (IOException failure) {
                stranded = true;
            }
        }
    }

    @Override
    public void close() {
        if (!stranded) {
            delete(work.toFile());
        }
    }

    /** What cannot be deleted stays hidden, and harms no delivery. */
    private static void delete(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(FileSwap::delete);
        }
        file.delete();
    }
}
