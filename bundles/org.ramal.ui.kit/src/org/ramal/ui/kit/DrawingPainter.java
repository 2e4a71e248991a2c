package org.ramal.ui.kit;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.ramal.core.result.Drawing;

/**
 * Paints a drawing of the reports on the screen.
 *
 * @param top with left, where its corner goes, in pixels
 * @param fonts the font of each label
 */
record DrawingPainter(GC gc, int left, int top, Function<Drawing.Label, Font> fonts) {
    /** Screen pixels to a point of the drawing. */
    static final double ZOOM = 1.4;

    void paint(Drawing drawing, boolean stale) {
        gc.setAntialias(SWT.ON);
        gc.setAlpha(stale ? 90 : 255);
        for (Drawing.Shape shape : drawing.shapes().apply(Locale.getDefault())) {
            if (shape instanceof Drawing.Line line) {
                line(line);
            } else if (shape instanceof Drawing.Label label) {
                label(label);
            }
        }
    }

    private void line(Drawing.Line line) {
        int[] points = new int[line.points().length];
        Arrays.setAll(points, at -> (int) Math.round(line.points()[at] * ZOOM) + (at % 2 == 0 ? left : top));
        if (line.fill() != Drawing.NO_COLOUR) {
            gc.setBackground(Looks.colour(line.fill()));
            gc.fillPolygon(points);
        }
        if (line.stroke() != Drawing.NO_COLOUR) {
            gc.setForeground(Looks.colour(line.stroke()));
            gc.setLineWidth((int) Math.max(1, Math.round(line.width() * ZOOM)));
            gc.setLineDash(line.dashed() ? new int[] {6, 4} : null);
            if (line.fill() == Drawing.NO_COLOUR) {
                gc.drawPolyline(points);
            } else {
                gc.drawPolygon(points);
            }
        }
    }

    private void label(Drawing.Label label) {
        gc.setFont(fonts.apply(label));
        gc.setForeground(Looks.colour(label.colour()));
        Transform before = new Transform(gc.getDevice());
        Transform placed = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(placed);
        placed.translate(Math.round(label.x() * ZOOM) + left, Math.round(label.y() * ZOOM) + top);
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
