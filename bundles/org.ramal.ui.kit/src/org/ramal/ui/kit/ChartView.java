package org.ramal.ui.kit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Drawing;
import org.ramal.edit.Words;

/** Shows a chart at the size of its pane, with the same layout as the reports. */
public final class ChartView {
    /** Screen pixels to a point of the drawing. */
    private static final double ZOOM = 1.4;

    private final Canvas canvas;
    private Chart chart;
    private String absence = "";
    private boolean stale;

    public ChartView(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Looks.WHITE);
        canvas.addListener(SWT.Paint, event -> paint(event.gc, canvas.getClientArea()));
    }

    public Control control() {
        return canvas;
    }

    /** @param why what to say when there is no chart */
    public void show(Optional<Chart> shown, String why, boolean old) {
        chart = shown.orElse(null);
        absence = why;
        stale = old;
        canvas.redraw();
    }

    private void paint(GC gc, Rectangle area) {
        gc.setForeground(chart == null ? Looks.GREY : Looks.BLUE);
        gc.setFont(chart == null ? null : Looks.bold());
        gc.drawString(chart == null ? absence : Words.say(chart.title()), 10, 4, true);
        int top = gc.getFontMetrics().getHeight() + 6;
        if (chart == null || area.width < 150 || area.height < top + 70) {
            return;
        }
        gc.setAntialias(SWT.ON);
        gc.setAlpha(stale ? 90 : 255);
        for (Drawing.Shape shape : chart.draw(area.width / ZOOM, (area.height - top) / ZOOM)
                .shapes()
                .apply(Locale.getDefault())) {
            if (shape instanceof Drawing.Line line) {
                line(gc, line, top);
            } else if (shape instanceof Drawing.Label label) {
                label(gc, label, top);
            }
        }
    }

    private static void line(GC gc, Drawing.Line line, int top) {
        int[] points = new int[line.points().length];
        Arrays.setAll(points, at -> (int) Math.round(line.points()[at] * ZOOM) + (at % 2 == 0 ? 0 : top));
        if (line.fill() != Drawing.NO_COLOUR) {
            gc.setBackground(Looks.colour(line.fill()));
            gc.fillPolygon(points);
        }
        if (line.stroke() != Drawing.NO_COLOUR) {
            gc.setForeground(Looks.colour(line.stroke()));
            gc.setLineWidth((int) Math.max(1, Math.round(line.width() * ZOOM)));
            gc.setLineDash(line.dashed() ? new int[] {6, 4} : null);
            gc.drawPolyline(points);
        }
    }

    private static void label(GC gc, Drawing.Label label, int top) {
        gc.setFont(Looks.font(0.85, SWT.NORMAL));
        gc.setForeground(Looks.colour(label.colour()));
        Transform before = new Transform(gc.getDevice());
        Transform placed = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(placed);
        placed.translate(Math.round(label.x() * ZOOM), Math.round(label.y() * ZOOM) + top);
        placed.rotate((float) -label.degrees());
        gc.setTransform(placed);
        gc.drawString(
                label.text(),
                (int) (-label.anchor() * gc.stringExtent(label.text()).x),
                -gc.getFontMetrics().getAscent(),
                true);
        gc.setTransform(before);
        placed.dispose();
        before.dispose();
    }
}
