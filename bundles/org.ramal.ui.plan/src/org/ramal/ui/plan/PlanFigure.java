package org.ramal.ui.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.widgets.Display;
import org.ramal.core.internal.plan.LabelSpace;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Scene;
import org.ramal.model.Link;
import org.ramal.model.Point;
import org.ramal.model.graph.Measures;
import org.ramal.ui.kit.Looks;

/**
 * The whole plan as one figure, since a figure for each element does not scale. It keeps the painted scene as an image,
 * so that a tool's feedback costs only a copy of it.
 */
final class PlanFigure extends Figure {
    private static final int LABELS = 400;
    private static final int LABELS_WHILE_MOVING = 50;
    private static final int SETTLE_MILLIS = 150;
    private static final Color FEEDBACK = Looks.colour(0xD55E00);

    private final Session session;
    private final Viewport view;
    private final Underlay underlay;
    private final Set<LabelPainter.Caption> captions =
            EnumSet.of(LabelPainter.Caption.ID, LabelPainter.Caption.DN, LabelPainter.Caption.PRESSURE);
    private final Runnable settle = this::settle;
    private Colouring.Theme theme = Colouring.Theme.PRESSURE;
    private Colouring colouring;
    private List<Scene> others;
    private Image image;
    private boolean painted;
    private boolean moving;
    private boolean disposed;
    private Feedback feedback = Feedback.NONE;

    /** @param extentKnown told when a background has been read, and so there is more to fit */
    PlanFigure(Session session, Viewport view, Runnable extentKnown) {
        this.session = session;
        this.view = view;
        underlay = new Underlay(view, this::lookChanged, extentKnown);
    }

    /** Shows all of the system, or its background while nothing is drawn. */
    void fit() {
        session.scene().extent(session.scene().elements()).or(underlay::extent).ifPresent(view::fit);
        lookChanged();
    }

    Set<LabelPainter.Caption> captions() {
        return captions;
    }

    void setTheme(Colouring.Theme other) {
        theme = other;
        contentChanged();
    }

    /** After a change of the model or of its results. */
    void contentChanged() {
        colouring = null;
        others = null;
        lookChanged();
    }

    void lookChanged() {
        painted = false;
        repaint();
    }

    /** During a pan or zoom few labels are written, and the rest follow when it stops. */
    void viewMoved() {
        moving = true;
        Display.getCurrent().timerExec(SETTLE_MILLIS, settle);
        lookChanged();
    }

    private void settle() {
        moving = false;
        if (!disposed) {
            lookChanged();
        }
    }

    void show(Feedback shown) {
        if (!shown.equals(feedback) && !disposed) {
            feedback = shown;
            repaint();
        }
    }

    void dispose() {
        disposed = true;
        underlay.dispose();
        if (image != null) {
            image.dispose();
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        if (image == null || image.getBounds().width != view.width() || image.getBounds().height != view.height()) {
            if (image != null) {
                image.dispose();
            }
            image = new Image(Display.getCurrent(), view.width(), view.height());
            painted = false;
        }
        if (!painted) {
            render();
            painted = true;
        }
        paintImage(graphics);
        paintHandles(graphics);
        paintFeedback(graphics);
    }

    /** On GTK, drawing an image first converts all its pixels, and filling with it does not. */
    private void paintImage(Graphics graphics) {
        if (!"gtk".equals(SWT.getPlatform())) {
            graphics.drawImage(image, 0, 0);
            return;
        }
        Pattern pattern = new Pattern(Display.getCurrent(), image);
        graphics.pushState();
        graphics.setBackgroundPattern(pattern);
        graphics.fillRectangle(0, 0, view.width(), view.height());
        graphics.setBackgroundPattern(null);
        graphics.popState();
        pattern.dispose();
    }

    private void render() {
        if (colouring == null) {
            colouring = new Colouring(session, theme);
            underlay.follow(
                    session.project(),
                    !session.scene().layout().isSchematic()
                            || session.system().getNodes().isEmpty());
            others = session.scene().layout().isSchematic()
                    ? List.of()
                    : session.project().getSystems().stream()
                            .filter(system -> system != session.system()
                                    && system.getNodes().stream().allMatch(Measures::isMeasurable))
                            .map(Scene::new)
                            .toList();
        }
        GC gc = new GC(image);
        try {
            gc.setBackground(Looks.WHITE);
            gc.fillRectangle(image.getBounds());
            underlay.paint(gc);
            ScenePainter painter = new ScenePainter(gc, view, session, colouring);
            painter.paint(others);
            LabelSpace space = new LabelSpace(view.width(), view.height(), 3);
            new LegendPainter(gc, view, space).paint(session.scene(), colouring);
            new LabelPainter(gc, view, session, captions, space, moving ? LABELS_WHILE_MOVING : LABELS)
                    .paint(painter.nodes(), painter.links());
        } finally {
            gc.dispose();
        }
    }

    private void paintHandles(Graphics graphics) {
        if (session.selection().size() == 1 && session.selection().iterator().next() instanceof Link link) {
            graphics.setBackgroundColor(Looks.WHITE);
            graphics.setForegroundColor(Looks.BLUE);
            for (Point vertex : Measures.vertices(link)) {
                if (view.sight().contains(vertex.getX(), vertex.getY())) {
                    int x = (int) view.screenX(vertex.getX()) - 3;
                    int y = (int) view.screenY(vertex.getY()) - 3;
                    graphics.fillRectangle(x, y, 7, 7);
                    graphics.drawRectangle(x, y, 6, 6);
                }
            }
        }
    }

    private void paintFeedback(Graphics graphics) {
        graphics.setForegroundColor(FEEDBACK);
        graphics.setLineWidth(2);
        double[] pixels = new double[4];
        for (double[] route : feedback.routes()) {
            for (int at = 2; at < route.length; at += 2) {
                if (view.clip(route, at, pixels)) {
                    graphics.drawLine((int) pixels[0], (int) pixels[1], (int) pixels[2], (int) pixels[3]);
                }
            }
        }
        if (feedback.target() != null) {
            graphics.drawRectangle(
                    (int) view.screenX(feedback.target().x()) - 7,
                    (int) view.screenY(feedback.target().y()) - 7,
                    15,
                    15);
        }
        if (!feedback.note().isEmpty()) {
            graphics.setForegroundColor(Looks.INK);
            graphics.setBackgroundColor(Looks.PALE_YELLOW);
            graphics.fillString(
                    " " + feedback.note() + " ",
                    (int) view.screenX(feedback.pointer().x()) + 14,
                    (int) view.screenY(feedback.pointer().y()) + 14);
        }
    }
}
