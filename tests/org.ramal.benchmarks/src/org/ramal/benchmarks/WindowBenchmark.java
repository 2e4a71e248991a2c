package org.ramal.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.ramal.core.engine.FileFormat;
import org.ramal.edit.Session;
import org.ramal.edit.office.Templates;
import org.ramal.edit.store.ProjectStore;
import org.ramal.edit.store.UserFolders;
import org.ramal.io.Imports;
import org.ramal.io.backdrop.LinkedFile;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;
import org.ramal.ui.Application;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.plan.PlanEditor;
import org.ramal.ui.project.ProjectEditor;
import org.ramal.ui.project.Projects;

/** Times the real window by the clock, from an action until its outcome has been calculated and painted. */
public final class WindowBenchmark implements IApplication {
    private static final int FRAMES = 60;
    private static final int EDITS = 30;
    private static final int PASTED_ROWS = 5000;
    private static final double NO_TARGET = Double.NaN;
    /** Longer than a refresh of the screen, so that a frame does not wait for the one before. */
    private static final int REST_MILLIS = 20;

    private Display display;
    private ProjectEditor editor;
    private boolean painted;
    private int exit = 1;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        Thread starter = new Thread(() -> {
            while (!PlatformUI.isWorkbenchRunning()) {
                LockSupport.parkNanos(100_000_000);
            }
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::runWhenStarted);
        });
        starter.setDaemon(true);
        starter.start();
        Application.run(List.of());
        return exit;
    }

    @Override
    public void stop() {
        // It ends by itself.
    }

    private void runWhenStarted() {
        display = Display.getCurrent();
        if (!isWelcoming()) {
            display.timerExec(1000, this::runWhenStarted);
            return;
        }
        display.addFilter(SWT.Paint, event -> painted |= event.widget.getData() instanceof PlanEditor);
        try {
            measure(5000, true);
            measureSurvey();
            measure(50_000, false);
            exit = 0;
        } catch (UserException | IOException | RuntimeException failure) {
            System.err.println("The benchmark failed: " + failure);
        } finally {
            closeProjects();
            PlatformUI.getWorkbench().close();
        }
    }

    private static boolean isWelcoming() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .anyMatch(window ->
                        window.getActivePage() != null && window.getActivePage().getActiveEditor() != null);
    }

    private void closeProjects() {
        Projects.all().forEach(open -> open.getSite().getPage().closeEditor(open, false));
    }

    private void measure(int pipes, boolean targets) throws UserException {
        Path file = UserFolders.installation().resolve("town-" + pipes + ".ramal");
        ProjectFiles.save(SampleTown.project(pipes), file);
        System.out.printf(
                Locale.ROOT,
                "%nWindow, %d pipes, ms%n%-28s %5s %7s %7s %7s%n",
                pipes,
                "",
                "runs",
                "best",
                "median",
                "worst");
        double[] openings = new double[targets ? 5 : 3];
        for (int run = 0; run < openings.length; run++) {
            closeProjects();
            openings[run] = time(() -> {
                Projects.open(file);
                editor = Projects.active().orElseThrow();
            });
        }
        report("open, the first time", targets ? 2000 : NO_TARGET, openings[0]);
        report("open again", targets ? 2000 : NO_TARGET, Arrays.copyOfRange(openings, 1, openings.length));
        measureFrames(targets ? 33 : NO_TARGET);
        Session session = editor.session();
        Node node = session.system().getNodes().get(pipes / 2);
        session.select(List.of(node));
        repeat(
                "edit to painted results",
                targets ? 100 : NO_TARGET,
                targets ? EDITS : EDITS / 3,
                run -> session.change("", () -> node.setGround(100.0 + run)));
        measureBulk(session);
    }

    private void measureSurvey() throws IOException, UserException {
        closeProjects();
        Path drawing = ImportBenchmark.survey(UserFolders.installation());
        Project project = Templates.newProject(Templates.Kind.RURAL);
        new Imports(
                        drawing,
                        project,
                        project.getSystems().get(0),
                        Map.of("contours-layer", List.of("CURVAS"), "pipes-layer", List.of("REDE")),
                        () -> false)
                .run(FileFormat.forFile(FileFormat.importers(), drawing).orElseThrow());
        LinkedFile.read(project.getBackdrops().get(0), project);
        editor = Projects.show(project, ProjectStore.of(null));
        System.out.printf("%nWindow, 2,000 pipes over 500,000 contour vertices, ms%n");
        measureFrames(33);
    }

    private void measureFrames(double target) {
        PlanEditor plan = editor.plan();
        int middleX = plan.canvas().getSize().x / 2;
        int middleY = plan.canvas().getSize().y / 2;
        double whole = plan.viewport().scale();
        // Pixels to a metre: the whole plan, then about 1,000 pipes in sight, then 100 with their labels.
        double[] scales = {whole, 0.25, 0.8};
        String[] names = {"whole plan", "district", "streets"};
        for (int view = 0; view < scales.length; view++) {
            plan.zoom(scales[view] / plan.viewport().scale(), middleX, middleY);
            repeat("pan, " + names[view], target, FRAMES, run -> plan.pan(run % 20 < 10 ? 5 : -5, 0));
            repeat(
                    "zoom, " + names[view],
                    target,
                    FRAMES,
                    run -> plan.zoom(run % 2 == 0 ? 1.25 : 0.8, middleX, middleY));
        }
        plan.zoomToFit();
    }

    private void measureBulk(Session session) {
        report("select all", NO_TARGET, time(editor.plan()::selectAll));
        report("delete all", NO_TARGET, time(editor.plan()::delete));
        report("undo that", NO_TARGET, time(session::undo));
        int before = session.system().getLinks().size();
        Canvas sheet = sheetIn(Projects.shell()).findFirst().orElseThrow();
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {SampleTown.rows(PASTED_ROWS)}, new Transfer[] {TextTransfer.getInstance()});
        press(sheet, SWT.HOME);
        press(sheet, SWT.ARROW_DOWN);
        report("paste " + PASTED_ROWS + " rows", NO_TARGET, time(((Grid<?>) sheet.getData())::paste));
        clipboard.dispose();
        if (session.system().getLinks().size() != before + PASTED_ROWS) {
            throw new IllegalStateException("The rows were not pasted");
        }
        report("undo that", NO_TARGET, time(session::undo));
    }

    private static void press(Canvas sheet, int keyWithControl) {
        Event key = new Event();
        key.keyCode = keyWithControl;
        key.stateMask = SWT.MOD1;
        sheet.notifyListeners(SWT.KeyDown, key);
    }

    private static Stream<Canvas> sheetIn(Control control) {
        if (control.getData() instanceof Grid<?> && control.isVisible()) {
            return Stream.of((Canvas) control);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(WindowBenchmark::sheetIn)
                : Stream.empty();
    }

    private void repeat(String name, double target, int runs, IntConsumer action) {
        report(
                name,
                target,
                IntStream.range(0, runs)
                        .mapToDouble(run -> time(() -> action.accept(run)))
                        .toArray());
    }

    private double time(Runnable action) {
        boolean[] rested = {false};
        display.timerExec(REST_MILLIS, () -> rested[0] = true);
        dispatchUntil(() -> rested[0]);
        long start = System.nanoTime();
        action.run();
        dispatchUntil(() -> !editor.session().isCalculating());
        if (editor.session().isStale()) {
            throw new IllegalStateException("The calculation failed");
        }
        painted = false;
        dispatchUntil(() -> painted);
        // A question to the X server, which answers when it has drawn all that came before.
        display.getCursorLocation();
        return (System.nanoTime() - start) / 1e6;
    }

    private void dispatchUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            if (!display.readAndDispatch() && !done.getAsBoolean()) {
                display.sleep();
            }
        }
    }

    private static void report(String name, double target, double... millis) {
        Arrays.sort(millis);
        double median = millis[millis.length / 2];
        String verdict =
                Double.isNaN(target) ? "" : "   " + (int) target + " ms: " + Benchmarks.verdict(median, target);
        System.out.printf(
                Locale.ROOT,
                "%-28s %5d %7.1f %7.1f %7.1f%s%n",
                name,
                millis.length,
                millis[0],
                median,
                millis[millis.length - 1],
                verdict);
    }
}
