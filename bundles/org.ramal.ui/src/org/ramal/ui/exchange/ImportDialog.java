package org.ramal.ui.exchange;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Templates;
import org.ramal.edit.result.PriceChanges;
import org.ramal.edit.store.ProjectStore;
import org.ramal.io.Imports;
import org.ramal.model.Project;
import org.ramal.text.UserException;
import org.ramal.ui.RemarkList;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.plan.PlanPreview;
import org.ramal.ui.project.Projects;

/** Asks how to read a file, and shows what would come of it. The import is made on a copy, and confirming adopts that copy. */
final class ImportDialog extends Dialog {
    /** What an import gave. Without a project it was refused, or only asked for its questions. */
    private record Trial(
            List<Importer.Question> questions,
            Project project,
            int system,
            List<Finding> log,
            String refusal,
            Optional<PriceChanges> prices) {
        Trial(List<Importer.Question> questions, Project project, int system, List<Finding> log, String refusal) {
            this(questions, project, system, log, refusal, Optional.empty());
        }
    }

    private final Path file;
    private final FileFormat<Importer> format;
    private final Session open;
    private final Engine engine = Projects.engine();
    private final AtomicInteger latest = new AtomicInteger();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private Combo target;
    private ImportChoices choices;
    private final StackLayout stack = new StackLayout();
    private Composite previews;
    private PlanPreview preview;
    private RemarkList log;
    private Trial trial;
    private boolean intoOpen;

    private ImportDialog(Path file, FileFormat<Importer> format, Session open) {
        super(Projects.shell());
        this.file = file;
        this.format = format;
        this.open = open;
    }

    /** @param session the open project, or null */
    static void open(Path file, FileFormat<Importer> format, Session session) {
        ImportDialog dialog = new ImportDialog(file, format, session);
        int answer = dialog.open();
        dialog.latest.incrementAndGet();
        dialog.worker.shutdownNow();
        if (answer == OK && dialog.intoOpen) {
            session.replaceWith(MESSAGES.get("import.title", file.getFileName()), dialog.trial.project());
            session.show(session.project().getSystems().get(dialog.trial.system()));
            Projects.active().ifPresent(editor -> editor.plan().zoomToFit());
        } else if (answer == OK) {
            Projects.show(dialog.trial.project(), ProjectStore.unsaved());
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(MESSAGES.get("import.title", file.getFileName()));
        Composite pane = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1080, 560).applyTo(pane);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 6)
                .applyTo(pane);
        target = new Combo(pane, SWT.READ_ONLY);
        if (open != null) {
            target.add(MESSAGES.get("import.into", open.system().getName()));
        }
        Stream.of(Templates.Kind.values()).forEach(kind -> target.add(MESSAGES.get("import.new", kind.title())));
        target.select(0);
        target.addListener(SWT.Selection, event -> attempt(false));
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(target);
        previews = new Composite(pane, SWT.NONE);
        previews.setLayout(stack);
        preview = new PlanPreview(previews);
        stack.topControl = preview.control();
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(previews);
        choices = new ImportChoices(pane, () -> attempt(false));
        log = new RemarkList(pane, 160);
        return pane;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, MESSAGES.get("import.confirm"), true);
        attempt(true);
    }

    /** @param askOnly whether there are no answers yet, so that the file is read only for its questions */
    private void attempt(boolean askOnly) {
        int number = latest.incrementAndGet();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        log.clear();
        log.add(MESSAGES.get("import.reading"), Looks.GREY);
        int kind = target.getSelectionIndex() - (open == null ? 0 : 1);
        intoOpen = kind < 0;
        Project copy = intoOpen ? EcoreUtil.copy(open.project()) : null;
        int system = intoOpen ? open.project().getSystems().indexOf(open.system()) : 0;
        Map<String, List<String>> options = choices.options();
        Display display = getShell().getDisplay();
        CompletableFuture.supplyAsync(
                        () -> run(copy, kind, system, options, askOnly, () -> latest.get() != number), worker)
                .whenComplete((done, failure) -> {
                    if (latest.get() == number) {
                        if (failure != null) {
                            ILog.of(ImportDialog.class).error("The import failed", failure);
                        }
                        Trial outcome = failure == null
                                ? done
                                : new Trial(
                                        List.of(),
                                        null,
                                        0,
                                        List.of(),
                                        MESSAGES.get(
                                                "import.failed",
                                                file.getFileName(),
                                                String.valueOf(failure.getCause())));
                        display.asyncExec(() -> {
                            if (latest.get() == number && !log.isDisposed()) {
                                show(outcome, options);
                            }
                        });
                    }
                });
    }

    private Trial run(
            Project copy,
            int kind,
            int system,
            Map<String, List<String>> options,
            boolean askOnly,
            BooleanSupplier cancelled) {
        List<Importer.Question> questions = List.of();
        try {
            Project project = copy == null ? Templates.newProject(Templates.Kind.values()[kind]) : copy;
            Imports work = new Imports(file, project, project.getSystems().get(system), options, cancelled);
            questions = work.questions(format);
            if (askOnly && !questions.isEmpty()) {
                return new Trial(questions, null, system, List.of(), "");
            }
            int systems = project.getSystems().size();
            Project before = EcoreUtil.copy(project);
            List<Finding> said = work.run(format);
            // A file that brings a system of its own is shown in it.
            return new Trial(
                    questions,
                    project,
                    project.getSystems().size() > systems ? systems : system,
                    said,
                    "",
                    PriceChanges.of(engine, before, project, cancelled));
        } catch (UserException refusal) {
            return new Trial(questions, null, system, List.of(), Words.say(refusal.text()));
        }
    }

    private void raise(Control top) {
        if (stack.topControl != preview.control()) {
            stack.topControl.dispose();
        }
        stack.topControl = top;
        previews.layout();
    }

    private void show(Trial done, Map<String, List<String>> options) {
        trial = done;
        if (!done.questions().isEmpty()) {
            choices.show(done.questions());
        }
        // New questions come with answers that this trial did not have.
        if (!choices.options().equals(options)
                || done.project() == null && done.refusal().isEmpty()) {
            attempt(false);
            return;
        }
        log.clear();
        raise(preview.control());
        if (done.project() == null) {
            preview.clear();
            log.add(done.refusal(), Looks.RED);
            return;
        }
        Session shown = Projects.session(EcoreUtil.copy(done.project()), ProjectStore.of(null));
        shown.show(shown.project().getSystems().get(done.system()));
        preview.show(shown);
        done.prices().ifPresent(prices -> raise(PricePreview.create(previews, open == null ? shown : open, prices)));
        done.log().forEach(log::add);
        getButton(IDialogConstants.OK_ID).setEnabled(true);
    }
}
