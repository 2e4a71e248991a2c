package org.ramal.ui.plan;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.edit.Session;
import org.ramal.ui.kit.Looks;

/** A plan to look at and not to edit. The wheel zooms, and dragging pans. */
public final class PlanPreview {
    private final Canvas canvas;
    private final LightweightSystem figures;
    private final Viewport view = new Viewport();
    private Session session;
    private PlanFigure figure;

    public PlanPreview(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        Looks.setColours(canvas);
        figures = new LightweightSystem(canvas);
        canvas.addListener(SWT.Resize, event -> fit());
        canvas.addListener(SWT.Dispose, event -> release());
        int[] grip = new int[2];
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) != 0 && figure != null) {
                view.pan(event.x - grip[0], event.y - grip[1]);
                figure.viewMoved();
            }
            grip[0] = event.x;
            grip[1] = event.y;
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if (figure != null) {
                view.zoom(Math.pow(1.25, Math.signum(event.count)), event.x, event.y);
                figure.viewMoved();
            }
        });
    }

    public Control control() {
        return canvas;
    }

    /** Shows a session, and closes it when it is no longer shown. */
    public void show(Session shown) {
        release();
        session = shown;
        figure = new PlanFigure(shown, view, this::fit);
        PlanFigure own = figure;
        shown.listen(change -> own.contentChanged());
        figures.setContents(figure);
        fit();
    }

    public void clear() {
        release();
        figures.setContents(new Figure());
        canvas.redraw();
    }

    private void fit() {
        view.resize(canvas.getClientArea().width, canvas.getClientArea().height);
        if (figure != null) {
            figure.fit();
        }
    }

    private void release() {
        if (figure != null) {
            figure.dispose();
            session.close();
        }
        figure = null;
    }
}
