package org.ramal.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Place;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Run;
import org.ramal.ui.Application;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.plan.PlanEditor;
import org.ramal.ui.project.Projects;

/** The real window, worked with the real mouse and keyboard. The widgets are only asked where they are and what they show. */
final class Desk {
    private static final long PATIENCE_MILLIS = 30_000;
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
    private static Display display;
    /** While that dialog is open the window may never answer, so the action that opens it does not wait for the window. */
    private static boolean fileDialogDue;

    private Desk() {}

    static void start() {
        if (display != null) {
            return;
        }
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                LOGGED.add(status.getMessage() + ": " + status.getException());
            }
        });
        Thread thread = new Thread(() -> {
            try {
                Application.run(List.of());
            } catch (Exception failure) {
                LOGGED.add(failure.toString());
            }
        });
        thread.setDaemon(true);
        thread.start();
        waitFor(
                "the display",
                () -> (display = Display.findDisplay(thread)) != null
                        && PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
        control(Link.class, link -> link.getText().contains("Loteamento"));
    }

    /** Closes all without saving, and gives the errors that the platform has logged. */
    static List<String> reset() {
        on(() -> {
            Stream.of(display.getShells())
                    .filter(shell -> !shell.isDisposed() && shell != Projects.shell() && shell.isVisible())
                    .forEach(Shell::close);
            return Projects.all().stream()
                    .map(editor -> editor.getSite().getPage().closeEditor(editor, false))
                    .toList();
        });
        settle();
        List<String> errors = List.copyOf(LOGGED);
        LOGGED.clear();
        return errors;
    }

    static <T> T on(Supplier<T> question) {
        return display.syncCall(question::get);
    }

    static Session session() {
        return on(() -> Projects.active().orElseThrow().session());
    }

    private static void waitFor(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > deadline) {
                photograph("failure-" + what.replaceAll("\\W", "_"));
                throw new AssertionError("Gave up waiting for " + what + " " + LOGGED);
            }
            pause(25);
        }
    }

    static void until(String what, BooleanSupplier condition) {
        waitFor(what, () -> on(condition::getAsBoolean));
    }

    static void pause(long millis) {
        java.util.concurrent.locks.LockSupport.parkNanos(millis * 1_000_000);
    }

    /** Waits until the window has handled and painted all that was sent to it. */
    static void settle() {
        for (int round = 0; round < 2; round++) {
            pause(25);
            CompletableFuture<Boolean> idle = new CompletableFuture<>();
            display.asyncExec(() -> display.timerExec(15, () -> idle.complete(true)));
            idle.orTimeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
        }
        until(
                "the calculation",
                () -> Projects.all().stream()
                        .noneMatch(editor -> editor.session().isCalculating()));
    }

    /** Leaves a picture of the screen in the build folder, for people to look at. */
    static void photograph(String name) {
        Path file = Path.of(System.getProperty("ramal.cache")).resolveSibling(name + ".png");
        ImageLoader saver = new ImageLoader();
        saver.data = new ImageData[] {screen()};
        saver.save(file.toString(), SWT.IMAGE_PNG);
    }

    static ImageData screen() {
        pause(250);
        return on(() -> {
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC gc = new GC(display);
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageData pixels = image.getImageData();
            image.dispose();
            return pixels;
        });
    }

    static void xdo(Object... arguments) {
        Run.of(Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new))
                .expect(0);
        if (!fileDialogDue) {
            settle();
        }
    }

    static void keys(String keys) {
        Stream.of(keys.split(" ")).forEach(key -> xdo("key", key));
    }

    /** Tabs and line ends are the Tab and Enter keys. */
    static void type(String text) {
        xdo("type", "--delay", 12, "--", text.replace('\n', '\r'));
    }

    static void click(Point at) {
        // A step beside it first, since a tool learns where the pointer is only when it moves.
        xdo("mousemove", at.x + 1, at.y, "mousemove", at.x, at.y, "click", 1);
    }

    static void doubleClick(Point at) {
        pause(450);
        xdo("mousemove", at.x, at.y, "click", "--repeat", 2, "--delay", 40, 1);
    }

    static void drag(Point from, Point to, int button) {
        pause(450);
        xdo("mousemove", from.x, from.y, "mousedown", button);
        xdo("mousemove", (from.x + to.x) / 2, (from.y + to.y) / 2);
        xdo("mousemove", to.x, to.y);
        xdo("mouseup", button);
    }

    static <C extends Control> List<C> visible(Class<C> type) {
        return Stream.of(display.getShells())
                .flatMap(Desk::descendants)
                .filter(type::isInstance)
                .filter(Control::isVisible)
                .map(type::cast)
                .distinct()
                .toList();
    }

    private static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Desk::descendants)
                        : Stream.empty());
    }

    static <C extends Control> C control(Class<C> type, Predicate<C> test) {
        until("a " + type.getSimpleName(), () -> visible(type).stream().anyMatch(test));
        return on(() -> visible(type).stream().filter(test).findFirst().orElseThrow());
    }

    private static Point middle(Control control, Rectangle inside) {
        return control.toDisplay(inside.x + inside.width / 2, inside.y + inside.height / 2);
    }

    static Point middle(Control control) {
        return on(() -> middle(control.getParent(), control.getBounds()));
    }

    static void link(String words) {
        Link link = control(Link.class, each -> each.getText().contains(">" + words));
        click(on(() -> link.toDisplay(25, link.getSize().y / 2)));
    }

    static void press(String words) {
        Button button =
                control(Button.class, each -> each.getText().replace("&", "").equals(words) && each.isEnabled());
        until("the focus", () -> display.getActiveShell() == button.getShell());
        pause(150);
        click(middle(button));
    }

    static void tab(String title) {
        Predicate<CTabItem> named = item -> item.getText().strip().equals(title);
        CTabFolder folder =
                control(CTabFolder.class, each -> Stream.of(each.getItems()).anyMatch(named));
        click(on(() -> middle(
                folder,
                Stream.of(folder.getItems())
                        .filter(named)
                        .findFirst()
                        .orElseThrow()
                        .getBounds())));
    }

    static void tool(String id) {
        Canvas canvas = control(Canvas.class, each -> each.getData() instanceof PaletteViewer);
        click(on(() -> {
            Map<?, ?> parts = ((PaletteViewer) canvas.getData()).getEditPartRegistry();
            Object entry = parts.keySet().stream()
                    .filter(key -> key instanceof PaletteEntry each && id.equals(each.getId()))
                    .findFirst()
                    .orElseThrow();
            IFigure figure = ((GraphicalEditPart) parts.get(entry)).getFigure();
            return canvas.toDisplay(
                    figure.getBounds().getCenter().x, figure.getBounds().getCenter().y);
        }));
    }

    static Control field(String key) {
        return control(Control.class, each -> key.equals(each.getData("ramal.property")));
    }

    static void fill(String key, String words) {
        click(middle(field(key)));
        keys("ctrl+a");
        type(words + "\n");
    }

    static Point onPlan(double x, double y) {
        return on(() -> {
            PlanEditor plan = Projects.active().orElseThrow().plan();
            return plan.canvas().toDisplay((int) Math.round(plan.viewport().screenX(x)), (int)
                    Math.round(plan.viewport().screenY(y)));
        });
    }

    static Point onPlan(String node) {
        Place place = on(
                () -> session().scene().place(Fixtures.byId(session().system().getNodes(), node)));
        return onPlan(place.x(), place.y());
    }

    static Point cell(int row, int column) {
        Canvas canvas = control(
                Canvas.class, each -> each.getData() instanceof Grid<?> && each.getShell() == display.getActiveShell());
        return on(() -> middle(canvas, ((Grid<?>) canvas.getData()).cellBounds(row, column)));
    }

    static Point row(String words) {
        Predicate<TableItem> named = item -> (item.getText(0) + item.getText(1)).contains(words);
        Table table = control(Table.class, each -> Stream.of(each.getItems()).anyMatch(named));
        return on(() -> {
            TableItem item =
                    Stream.of(table.getItems()).filter(named).findFirst().orElseThrow();
            table.showItem(item);
            return middle(table, item.getBounds(0));
        });
    }

    static void sees(String words) {
        until(
                words,
                () -> visible(Label.class).stream()
                        .anyMatch(label -> label.getText().contains(words)));
    }

    /** Opens the system's own file dialog by one action, and answers it. */
    static void chooseFile(Runnable opening, String title, Path file) {
        fileDialogDue = true;
        try {
            opening.run();
        } finally {
            fileDialogDue = false;
        }
        waitFor(
                title,
                () -> Run.of("xdotool", "getactivewindow", "getwindowname")
                        .out()
                        .contains(title));
        pause(700);
        Run.of("xdotool", "key", "ctrl+l", "ctrl+a", "type", "--delay", "25", file.toString());
        pause(500);
        Run.of("xdotool", "key", "Return");
        waitFor(
                "the end of " + title,
                () -> !Run.of("xdotool", "getactivewindow", "getwindowname")
                        .out()
                        .contains(title));
        settle();
    }

    static void setClipboard(String text) {
        on(() -> {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            return clipboard;
        });
    }

    static String clipboard() {
        return on(() -> (String) new Clipboard(display).getContents(TextTransfer.getInstance()));
    }
}
