package org.ramal.ui.sheets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ramal.ui.kit.Looks;

/** A canvas that the wheel and the keys + and - zoom, a drag pans, and a double click or 0 fits. Its world has y downward. */
abstract class ZoomCanvas {
    private static final double STEP = 1.25;
    private static final double MOST_ZOOM = 60;

    final Canvas canvas;

    private double middleX;
    private double middleY;
    private double zoom = 1;
    private double fitted = 1;
    private boolean fitting = true;
    private int[] held;

    ZoomCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        canvas.setBackground(Looks.RULE);
        canvas.addPaintListener(event -> {
            if (fitting) {
                fitNow();
            }
            event.gc.setAntialias(SWT.ON);
            paint(event.gc);
        });
        canvas.addListener(
                SWT.MouseVerticalWheel, event -> zoomAt(event.x, event.y, event.count > 0 ? STEP : 1 / STEP));
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            held = new int[] {event.x, event.y};
            fitting = false;
            if (event.button == 1) {
                grab(worldX(event.x), worldY(event.y));
            }
        });
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, event -> {
            held = null;
            drop();
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == '0') {
                fit();
            } else if ("+=-".indexOf(event.character) >= 0) {
                zoomAt(canvas.getSize().x / 2, canvas.getSize().y / 2, event.character == '-' ? 1 / STEP : STEP);
            }
        });
    }

    abstract void paint(GC gc);

    /** The left, top, right and bottom of what there is to see. */
    abstract double[] bounds();

    /** The button went down at a place of the world. */
    abstract void grab(double x, double y);

    /** Says whether something was moved, in place of the view. */
    abstract boolean drag(double dx, double dy);

    abstract void drop();

    void fit() {
        fitting = true;
        canvas.redraw();
    }

    private void fitNow() {
        double[] all = bounds();
        middleX = (all[0] + all[2]) / 2;
        middleY = (all[1] + all[3]) / 2;
        fitted = 0.96 * Math.min(canvas.getSize().x / (all[2] - all[0]), canvas.getSize().y / (all[3] - all[1]));
        zoom = fitted;
    }

    private void moved(Event event) {
        if (held != null) {
            double dx = (event.x - held[0]) / zoom;
            double dy = (event.y - held[1]) / zoom;
            held = new int[] {event.x, event.y};
            if (!drag(dx, dy)) {
                middleX -= dx;
                middleY -= dy;
            }
            canvas.redraw();
        }
    }

    private void zoomAt(int x, int y, double factor) {
        double underX = worldX(x);
        double underY = worldY(y);
        fitting = false;
        zoom = Math.max(fitted / 4, Math.min(fitted * MOST_ZOOM, zoom * factor));
        middleX += underX - worldX(x);
        middleY += underY - worldY(y);
        canvas.redraw();
    }

    private double worldX(int x) {
        return middleX + (x - canvas.getSize().x / 2.0) / zoom;
    }

    private double worldY(int y) {
        return middleY + (y - canvas.getSize().y / 2.0) / zoom;
    }

    double[] middle() {
        return new double[] {middleX, middleY};
    }

    /** Pixels for each unit of the world. */
    double zoom() {
        return zoom;
    }

    /** Of x, y pairs. */
    int[] onScreen(double... points) {
        org.eclipse.swt.graphics.Point size = canvas.getSize();
        int[] pixels = new int[points.length];
        Arrays.setAll(pixels, at -> (int) Math.round(
                at % 2 == 0
                        ? size.x / 2.0 + (points[at] - middleX) * zoom
                        : size.y / 2.0 + (points[at] - middleY) * zoom));
        return pixels;
    }
}
