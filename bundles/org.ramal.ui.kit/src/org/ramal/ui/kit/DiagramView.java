package org.ramal.ui.kit;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.ramal.core.result.Drawing;

/** Shows drawings that are laid out for the size of its pane, one under another, and scrolls where they need more. */
public final class DiagramView {
    private static final int MARGIN = 8;

    /** Screen fonts run wider than the printed one that drawings are measured with. */
    private static final double SCREEN_LETTERS = 0.92;

    /** Lays the drawings out for a size in points. */
    @FunctionalInterface
    public interface Source {
        List<Drawing> draw(double width, double height);
    }

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private Source source = (width, height) -> List.of();
    private List<Drawing> drawings = List.of();
    private String absence = "";
    private boolean stale;

    public DiagramView(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(30);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setData(this);
        canvas.setBackground(Looks.WHITE);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        scroller.setContent(canvas);
        scroller.addListener(SWT.Resize, event -> layOut());
    }

    public Control control() {
        return scroller;
    }

    public List<Drawing> drawings() {
        return drawings;
    }

    /** @param why what to say when there is no drawing */
    public void show(Source shown, String why, boolean old) {
        source = shown;
        absence = why;
        stale = old;
        layOut();
    }

    private void layOut() {
        Rectangle area = scroller.getClientArea();
        drawings = source.draw(
                (area.width - 2 * MARGIN) / DrawingPainter.ZOOM, (area.height - 2 * MARGIN) / DrawingPainter.ZOOM);
        scroller.setMinHeight(drawings.stream().mapToInt(DiagramView::height).sum());
        canvas.redraw();
    }

    private static int height(Drawing drawing) {
        return (int) (drawing.height() * DrawingPainter.ZOOM) + MARGIN;
    }

    private void paint(GC gc) {
        if (drawings.isEmpty()) {
            gc.setForeground(Looks.GREY);
            gc.drawString(absence, 10, MARGIN, true);
        }
        int top = MARGIN;
        for (Drawing drawing : drawings) {
            if (gc.getClipping().intersects(0, top, canvas.getSize().x, height(drawing))) {
                new DrawingPainter(gc, MARGIN, top, this::font).paint(drawing, stale);
            }
            top += height(drawing);
        }
    }

    /** No larger than the label asks for, since the layout leaves its words no room to spare. */
    private Font font(Drawing.Label label) {
        Display display = canvas.getDisplay();
        double points = Math.floor(label.size() * DrawingPainter.ZOOM * 72 / display.getDPI().y * SCREEN_LETTERS);
        return Looks.font(points / display.getSystemFont().getFontData()[0].getHeight(), SWT.NORMAL);
    }
}
