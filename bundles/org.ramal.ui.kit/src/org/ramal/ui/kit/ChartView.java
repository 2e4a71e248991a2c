package org.ramal.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.core.result.Chart;
import org.ramal.edit.Words;

/** Shows a chart at the size of its pane, with the same layout as the reports. */
public final class ChartView {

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
        new DrawingPainter(gc, 0, top, label -> Looks.font(0.85, SWT.NORMAL))
                .paint(chart.draw(area.width / DrawingPainter.ZOOM, (area.height - top) / DrawingPainter.ZOOM), stale);
    }
}
