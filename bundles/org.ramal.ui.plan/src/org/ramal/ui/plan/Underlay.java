package org.ramal.ui.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Place;
import org.ramal.io.dxf.DxfBackground;
import org.ramal.model.Project;
import org.ramal.terrain.BackdropPaths;
import org.ramal.terrain.Streets;
import org.ramal.terrain.Terrains;
import org.ramal.ui.kit.Looks;

/**
 * Paints the backgrounds and the terrain under a plan. They are read and rasterised on another thread, and until the new
 * picture is ready the last one moves with the plan, so that a pan costs the same over any drawing.
 */
final class Underlay {
    private static final int MOST_TEXTS = 300;
    private static final int LEAST_TEXT_PIXELS = 5;
    private static final int GREATEST_TEXT_PIXELS = 200;

    private static final ExecutorService PAINTER = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Background");
        thread.setDaemon(true);
        return thread;
    });

    static {
        // Images are decoded by AWT, which must not open a display of its own beside SWT's.
        System.setProperty("java.awt.headless", "true");
    }

    /** A painted view of the ground. */
    private record Sheet(
            BackgroundPainter.Sources sources, BackgroundPainter ground, Viewport view, ImageData pixels) {}

    private final Viewport view;
    private final Runnable repaint;
    private final Runnable extentKnown;
    private final Display display = Display.getCurrent();
    private BackgroundPainter.Sources wanted = BackgroundPainter.Sources.NONE;
    private Sheet sheet;
    private Image image;
    private boolean busy;
    private boolean disposed;

    Underlay(Viewport view, Runnable repaint, Runnable extentKnown) {
        this.view = view;
        this.repaint = repaint;
        this.extentKnown = extentKnown;
    }

    /** @param shown false under a schematic, whose places are not on the ground */
    void follow(Project project, boolean shown) {
        wanted = shown
                ? new BackgroundPainter.Sources(
                        project.getBackdrops().stream()
                                .map(backdrop -> new BackgroundPainter.Source(
                                        Objects.toString(backdrop.getPath(), ""),
                                        BackdropPaths.fileName(backdrop),
                                        DxfBackground.of(backdrop, project),
                                        List.copyOf(backdrop.getPlacement()),
                                        List.copyOf(backdrop.getLayers())))
                                .toList(),
                        Terrains.texts(project),
                        project.getTerrains().stream()
                                .map(terrain -> Objects.toString(terrain.getSource(), "")
                                        .replaceFirst(Terrains.LAYER + ".*", ""))
                                .toList(),
                        Streets.texts(project))
                : BackgroundPainter.Sources.NONE;
    }

    Optional<Box> extent() {
        return sheet == null || !sheet.sources().equals(wanted)
                ? Optional.empty()
                : sheet.ground().extent();
    }

    void paint(GC gc) {
        if (wanted.equals(BackgroundPainter.Sources.NONE)) {
            return;
        }
        if (!busy
                && (sheet == null
                        || !sheet.sources().equals(wanted)
                        || !sheet.view().sight().equals(view.sight()))) {
            order();
        }
        if (sheet != null) {
            paintSheet(gc);
            paintTexts(gc);
        }
    }

    private void order() {
        busy = true;
        BackgroundPainter.Sources sources = wanted;
        BackgroundPainter known = sheet != null && sheet.sources().equals(sources) ? sheet.ground() : null;
        Viewport still = view.copy();
        CompletableFuture.supplyAsync(
                        () -> rasterise(sources, known == null ? new BackgroundPainter(sources) : known, still),
                        PAINTER)
                .whenComplete((painted, failure) -> {
                    if (failure != null) {
                        // It stays busy, or every paint would fail anew.
                        ILog.of(Underlay.class).error("The background could not be painted", failure);
                    } else if (!display.isDisposed()) {
                        display.asyncExec(() -> accept(painted, known == null));
                    }
                });
    }

    private static Sheet rasterise(BackgroundPainter.Sources sources, BackgroundPainter ground, Viewport still) {
        ImageData data = new ImageData(still.width(), still.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, still.width() * still.height(), ground.paint(still), 0);
        return new Sheet(sources, ground, still, data);
    }

    private void accept(Sheet painted, boolean newlyRead) {
        busy = false;
        if (!disposed) {
            if (image != null) {
                image.dispose();
            }
            sheet = painted;
            image = new Image(display, painted.pixels());
            if (newlyRead) {
                extentKnown.run();
            }
            repaint.run();
        }
    }

    private void paintSheet(GC gc) {
        Place corner = sheet.view().place(0, 0);
        float zoom = (float) (view.scale() / sheet.view().scale());
        if (zoom < 0.05 || zoom > 20 || !sheet.view().sight().meets(view.sight())) {
            return;
        }
        Transform moved = new Transform(
                display, zoom, 0, 0, zoom, Math.round(view.screenX(corner.x())), Math.round(view.screenY(corner.y())));
        Pattern pattern = new Pattern(display, image);
        gc.setTransform(moved);
        gc.setBackgroundPattern(pattern);
        gc.fillRectangle(0, 0, sheet.view().width(), sheet.view().height());
        gc.setBackgroundPattern(null);
        gc.setTransform(null);
        pattern.dispose();
        moved.dispose();
    }

    private void paintTexts(GC gc) {
        gc.setForeground(Looks.FADED);
        Box sight = view.sight();
        double lineHeight = gc.getFontMetrics().getHeight();
        Transform placing = new Transform(display);
        sheet.ground().writings().stream()
                .filter(writing -> sight.contains(writing.x(), writing.y()))
                .filter(writing -> writing.height() * view.scale() >= LEAST_TEXT_PIXELS
                        && writing.height() * view.scale() <= GREATEST_TEXT_PIXELS)
                .limit(MOST_TEXTS)
                .forEach(writing -> {
                    // A drawing gives the height of capitals, which is about 0.6 of a line.
                    float size = (float) (writing.height() * view.scale() / (0.6 * lineHeight));
                    placing.setElements(
                            size, 0, 0, size, (float) view.screenX(writing.x()), (float) view.screenY(writing.y()));
                    gc.setTransform(placing);
                    gc.drawString(writing.text(), 0, (int) (-0.8 * lineHeight), true);
                });
        gc.setTransform(null);
        placing.dispose();
        if (!sheet.ground().missing().isEmpty()) {
            gc.setForeground(Looks.RED);
            gc.drawString(
                    PlanEditor.MESSAGES.get(
                            "background.missing",
                            String.join(", ", sheet.ground().missing())),
                    view.width() / 3,
                    6,
                    true);
        }
    }

    void dispose() {
        disposed = true;
        if (image != null) {
            image.dispose();
        }
    }
}
