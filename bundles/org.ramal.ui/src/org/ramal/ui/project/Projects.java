package org.ramal.ui.project;

import static org.ramal.ui.Application.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.PumpingKeys;
import org.ramal.edit.Session;
import org.ramal.edit.office.Templates;
import org.ramal.edit.store.ProjectStore;
import org.ramal.edit.store.RecentFiles;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.terrain.BackdropPaths;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.window.EditorInput;
import org.ramal.ui.window.MenuBars;
import org.ramal.ui.window.WelcomeEditor;

/** Creates, opens and closes the projects of the window. */
public final class Projects {
    private static Engine engine;

    private Projects() {}

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static Shell shell() {
        return window().getShell();
    }

    private static Optional<IWorkbenchPage> page() {
        return PlatformUI.getWorkbench().getWorkbenchWindowCount() == 0
                ? Optional.empty()
                : Optional.ofNullable(window().getActivePage());
    }

    public static Optional<ProjectEditor> active() {
        return page().map(IWorkbenchPage::getActiveEditor)
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast);
    }

    public static List<ProjectEditor> all() {
        return page().stream()
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast)
                .toList();
    }

    public static Optional<Templates.Kind> askKind(String title) {
        Templates.Kind[] kinds = Templates.Kind.values();
        String choices = Stream.of(kinds)
                .map(kind -> kind.title() + ": " + kind.description())
                .collect(Collectors.joining("\n\n"));
        String[] buttons = Stream.concat(
                        Stream.of(kinds).map(Templates.Kind::title), Stream.of(IDialogConstants.CANCEL_LABEL))
                .toArray(String[]::new);
        int answer = MessageDialog.open(MessageDialog.NONE, shell(), title, choices, SWT.NONE, buttons);
        return answer >= 0 && answer < kinds.length ? Optional.of(kinds[answer]) : Optional.empty();
    }

    public static void create(Templates.Kind kind) {
        Progress.run(MESSAGES.get("new.title"), cancelled -> Templates.newProject(kind))
                .ifPresent(project -> {
                    ProjectEditor editor = show(project, ProjectStore.of(null));
                    if (kind == Templates.Kind.WELL_AND_MAIN) {
                        editor.session()
                                .engine()
                                .provider(PumpingKeys.TOPIC)
                                .ifPresent(entry -> editor.showPage(entry.id()));
                    }
                });
    }

    static String patterns(Stream<String> extensions) {
        // GTK's filters tell the cases apart, and CAD programs write capitals.
        return extensions
                .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }

    public static Optional<Path> chooseFile(String title, String kinds, Stream<String> extensions) {
        FileDialog dialog = fileDialog(SWT.OPEN, title);
        dialog.setFilterNames(new String[] {kinds});
        dialog.setFilterExtensions(new String[] {patterns(extensions)});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static FileDialog fileDialog(int style, String title) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {MESSAGES.get("file.kind")});
        dialog.setFilterExtensions(new String[] {"*." + ProjectFiles.EXTENSION});
        active().flatMap(editor -> editor.session().store().file())
                .or(() -> RecentFiles.list().stream().findFirst())
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        return dialog;
    }

    public static void choose() {
        Optional.ofNullable(fileDialog(SWT.OPEN, MESSAGES.get("open.title")).open())
                .map(Path::of)
                .ifPresent(Projects::open);
    }

    static Optional<ProjectEditor> editorOf(Path file) {
        return all().stream()
                .filter(editor -> editor.session()
                        .store()
                        .file()
                        .filter(own -> isSame(own, file))
                        .isPresent())
                .findFirst();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }

    public static void open(Path file) {
        Optional<ProjectEditor> already = editorOf(file);
        if (already.isPresent()) {
            window().getActivePage().activate(already.get());
            return;
        }
        ProjectStore store = ProjectStore.of(file.toAbsolutePath());
        load(file).ifPresent(project -> {
            RecentFiles.add(file);
            show(project, store);
        });
    }

    /** As a project with no file, since the installation may be read-only and the example should stay as it is. */
    public static void openExample(Path file) {
        load(file).ifPresent(project -> show(project, ProjectStore.of(null)));
    }

    private static Optional<Project> load(Path file) {
        return Progress.run(MESSAGES.get("open.progress", file.getFileName()), cancelled -> BackdropPaths.load(file));
    }

    public static Engine engine() {
        if (engine == null) {
            engine = Engine.installed();
        }
        return engine;
    }

    public static Session session(Project project, ProjectStore store) {
        Display display = Display.getCurrent();
        return new Session(project, store, engine(), task -> {
            if (!display.isDisposed()) {
                display.asyncExec(task);
            }
        });
    }

    public static ProjectEditor show(Project project, ProjectStore store) {
        ProjectEditor editor = (ProjectEditor) openEditor(new EditorInput(session(project, store)), ProjectEditor.ID);
        IWorkbenchPage page = window().getActivePage();
        page.closeEditors(
                Stream.of(page.getEditorReferences())
                        .filter(reference -> WelcomeEditor.ID.equals(reference.getId()))
                        .toArray(IEditorReference[]::new),
                false);
        return editor;
    }

    public static void welcome() {
        openEditor(new EditorInput(null), WelcomeEditor.ID);
    }

    public static void welcomeIfEmpty() {
        if (!PlatformUI.getWorkbench().isClosing()
                && page().filter(page -> page.getEditorReferences().length == 0).isPresent()) {
            welcome();
        }
        MenuBars.update();
    }

    private static IEditorPart openEditor(EditorInput input, String id) {
        try {
            return window().getActivePage().openEditor(input, id);
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Asks about each unsaved project, and says whether all were closed. */
    public static boolean closeAll() {
        Typing.commitPending(Display.getCurrent());
        for (ProjectEditor editor : all()) {
            window().getActivePage().activate(editor);
            if (!Saving.settle(editor.session())) {
                return false;
            }
        }
        all().forEach(editor -> window().getActivePage().closeEditor(editor, false));
        return true;
    }
}
