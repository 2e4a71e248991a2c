package org.ramal.ui.sheets;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.result.Drawing;
import org.ramal.report.cad.SheetPreview;
import org.ramal.ui.kit.Looks;

/** Shows one sheet as it will print. */
final class SheetCanvas extends ZoomCanvas {
    private static final int FONT_POINTS = 36;
    /** A text of fewer pixels is a smudge. */
    private static final double LEAST_TEXT = 2;

    private final Font font;
    private final List<Image> images = new ArrayList<>();
    private SheetPreview.Page page;

    SheetCanvas(Composite parent) {
        super(parent);
        font = new Font(parent.getDisplay(), "Arial", FONT_POINTS, SWT.NORMAL);
        canvas.addListener(SWT.Dispose, event -> {
            font.dispose();
            images.forEach(Image::dispose);
        });
    }

    void show(SheetPreview.Page shown) {
        page = shown;
        images.forEach(Image::dispose);
        images.clear();
        shown.pictures()
                .forEach(picture ->
                        images.add(new Image(canvas.getDisplay(), new ByteArrayInputStream(picture.file()))));
        canvas.redraw();
    }

    @Override
    double[] bounds() {
        return page == null ? new double[] {0, 0, 1, 1} : new double[] {0, 0, page.width(), page.height()};
    }

    @Override
    void paint(GC gc) {
        if (page == null) {
            return;
        }
        int[] paper = onScreen(bounds());
        gc.setBackground(Looks.WHITE);
        gc.fillRectangle(paper[0], paper[1], paper[2] - paper[0], paper[3] - paper[1]);
        for (int index = 0; index < images.size(); index++) {
            SheetPreview.Picture picture = page.pictures().get(index);
            int[] at = onScreen(
                    picture.left(), picture.top(), picture.left() + picture.width(), picture.top() + picture.height());
            Rectangle whole = images.get(index).getBounds();
            gc.drawImage(
                    images.get(index), 0, 0, whole.width, whole.height, at[0], at[1], at[2] - at[0], at[3] - at[1]);
        }
        gc.setFont(font);
        Transform placing = new Transform(gc.getDevice());
        for (Drawing.Shape shape : page.shapes()) {
            if (shape instanceof Drawing.Line line) {
                paint(gc, line);
            } else if (shape instanceof Drawing.Label label && label.size() * zoom() >= LEAST_TEXT) {
                paint(gc, label, placing);
            }
        }
        placing.dispose();
    }

    private void paint(GC gc, Drawing.Line line) {
        int[] points = onScreen(line.points());
        if (line.fill() != Drawing.NO_COLOUR) {
            gc.setBackground(Looks.colour(line.fill()));
            gc.fillPolygon(points);
        }
        if (line.stroke() != Drawing.NO_COLOUR) {
            double width = line.width() * zoom();
            // A line finer than a pixel is shown paler.
            gc.setAlpha((int) (255 * Math.min(1, 0.35 + width)));
            gc.setForeground(Looks.colour(line.stroke()));
            gc.setLineWidth((int) Math.max(1, Math.round(width)));
            gc.setLineStyle(line.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
            gc.drawPolyline(points);
            gc.setAlpha(255);
        }
    }

    private void paint(GC gc, Drawing.Label label, Transform placing) {
        int[] at = onScreen(label.x(), label.y());
        float size =
                (float) (label.size() * zoom() / (FONT_POINTS * gc.getDevice().getDPI().y / 72.0));
        int width = gc.stringExtent(label.text()).x;
        placing.identity();
        placing.translate(at[0], at[1]);
        placing.rotate((float) -label.degrees());
        placing.scale(size, size);
        gc.setTransform(placing);
        gc.setForeground(Looks.colour(label.colour()));
        gc.drawString(
                label.text(),
                (int) (-label.anchor() * width),
                -gc.getFontMetrics().getAscent(),
                true);
        gc.setTransform(null);
    }

    @Override
    void grab(double x, double y) {
        // Nothing on a sheet is moved here.
    }

    @Override
    boolean drag(double dx, double dy) {
        return false;
    }

    @Override
    void drop() {
        // Nothing was held.
    }
}
