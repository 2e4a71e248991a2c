package org.ramal.ui.project;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.ramal.core.engine.FileFormat;
import org.ramal.edit.Session;
import org.ramal.edit.store.RecentFiles;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;

/** Saves projects. Each method says whether the work is safe, or was knowingly given up. */
public final class Saving {
    private Saving() {}

    /** The file's name, or else the project's title. */
    public static String name(Session session) {
        return session.store()
                .file()
                .map(file -> file.getFileName().toString().replaceFirst("(?i)\\.ramal$", ""))
                .orElseGet(() -> Objects.requireNonNullElse(session.project().getLocality(), MESSAGES.get("untitled")));
    }

    /** A name that any file system takes. */
    public static String fileName(Session session) {
        return name(session).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
    }

    public static boolean save(Session session) {
        Optional<Path> file = session.store().file();
        if (file.isEmpty()) {
            return saveAs(session);
        }
        if (session.store().isChangedOnDisk() && Files.exists(file.get())) {
            int answer = MessageDialog.open(
                    MessageDialog.WARNING,
                    Projects.shell(),
                    "Ramal",
                    Looks.literal(MESSAGES.get("save.conflict", file.get())),
                    SWT.NONE,
                    MESSAGES.get("save.other-name"),
                    MESSAGES.get("save.overwrite"),
                    IDialogConstants.CANCEL_LABEL);
            if (answer != 1) {
                return answer == 0 && saveAs(session);
            }
        }
        return write(session, file.get());
    }

    public static boolean saveAs(Session session) {
        FileDialog dialog = Projects.fileDialog(SWT.SAVE, MESSAGES.get("save.title"));
        dialog.setFileName(fileName(session) + "." + ProjectFiles.EXTENSION);
        Optional<Path> file =
                chosen(dialog, name -> name.toLowerCase(Locale.ROOT).endsWith(".ramal"), () -> ProjectFiles.EXTENSION);
        if (file.flatMap(Projects::editorOf)
                .filter(editor -> editor.session() != session)
                .isPresent()) {
            Typing.complain(Projects.shell(), MESSAGES.get("save.open-elsewhere", file.get()));
            return false;
        }
        return file.isPresent() && write(session, file.get());
    }

    /** Opens a save dialog, and adds the extension where the name lacks one. */
    public static Optional<Path> chosen(FileDialog dialog, Predicate<String> hasExtension, Supplier<String> extension) {
        String name = dialog.open();
        if (name == null || hasExtension.test(name)) {
            return Optional.ofNullable(name).map(Path::of);
        }
        // The dialog asked about another name than the one that would be written.
        Path file = Path.of(name + "." + extension.get());
        boolean free = !Files.exists(file)
                || MessageDialog.openConfirm(
                        Projects.shell(), "Ramal", Looks.literal(MESSAGES.get("save.exists", file)));
        return free ? Optional.of(file) : Optional.empty();
    }

    /** Asks for a file in one of some formats. */
    public static <T> Optional<Path> chosen(String title, String name, List<FileFormat<T>> formats) {
        FileDialog dialog = Projects.fileDialog(SWT.SAVE, title);
        dialog.setFilterNames(formats.stream()
                .map(format -> format.name() + " (." + format.extensions().get(0) + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(formats.stream()
                .map(format -> Projects.patterns(format.extensions().stream()))
                .toArray(String[]::new));
        dialog.setFileName(name);
        return chosen(
                dialog,
                typed -> FileFormat.forFile(formats, Path.of(typed)).isPresent(),
                () -> formats.get(Math.max(0, dialog.getFilterIndex()))
                        .extensions()
                        .get(0));
    }

    private static boolean write(Session session, Path file) {
        try {
            session.save(file);
            RecentFiles.add(file);
            return true;
        } catch (UserException failure) {
            Typing.complain(Projects.shell(), MESSAGES.get("save.failed", failure.text()));
            return false;
        }
    }

    /** Before a project is closed. */
    static boolean settle(Session session) {
        if (!session.history().isDirty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Projects.shell(),
                "Ramal",
                Looks.literal(MESSAGES.get("close.question", name(session))),
                SWT.NONE,
                MESSAGES.get("close.save"),
                MESSAGES.get("close.discard"),
                IDialogConstants.CANCEL_LABEL);
        return answer == 1 || answer == 0 && save(session);
    }
}
