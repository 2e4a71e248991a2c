package org.ramal.ui.plan;

import java.util.BitSet;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;

/** Many lines or dots, painted with one call. What is smaller than a pixel is painted once for each pixel. */
final class Strokes {
    /** Rasterisers slow down more than linearly with the edges of one path. */
    private static final int BATCH = 400;

    private final GC gc;
    private final Viewport view;
    private final double[] pixels = new double[4];
    private final BitSet dotted = new BitSet();
    private Path path;
    private int count;

    /** Lines are painted in the context's foreground, width and dash. */
    Strokes(GC gc, Viewport view) {
        this.gc = gc;
        this.view = view;
    }

    void add(double[] route) {
        for (int at = 2; at < route.length; at += 2) {
            if (view.clip(route, at, pixels) && !isDotAgain()) {
                line(pixels[0], pixels[1], pixels[2], pixels[3]);
            }
        }
    }

    private boolean isDotAgain() {
        if (Math.abs(pixels[2] - pixels[0]) >= 2 || Math.abs(pixels[3] - pixels[1]) >= 2) {
            return false;
        }
        int pixel = ((int) pixels[1] + 16) / 2 * (view.width() + 32) + ((int) pixels[0] + 16) / 2;
        boolean again = dotted.get(pixel);
        dotted.set(pixel);
        pixels[2] = pixels[0] + 1.5;
        return again;
    }

    void line(double x1, double y1, double x2, double y2) {
        if (path == null) {
            path = new Path(gc.getDevice());
        }
        path.moveTo((float) x1, (float) y1);
        path.lineTo((float) x2, (float) y2);
        if (++count == BATCH) {
            finish();
        }
    }

    void finish() {
        if (path != null) {
            gc.drawPath(path);
            path.dispose();
        }
        path = null;
        count = 0;
    }
}
