package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;
import org.ramal.core.internal.plan.Routes;
import org.ramal.edit.Words;
import org.ramal.edit.graph.PipeLaying;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Snap;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;

/** Draws pipes in a chain. Nothing enters the model until a pipe has both its ends, and each pipe is one step to undo. */
final class PipeTool extends PlanTool {
    private static final double ANGLE_STEP = Math.PI / 8;

    private final List<Place> vertices = new ArrayList<>();
    private Snap start;
    private Scene startScene;
    private String typed = "";

    PipeTool(PlanEditor editor) {
        super(editor);
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    String expectation() {
        return !isStarted() ? "say.pipe.start" : typed.isEmpty() ? "say.pipe.next" : "say.pipe.typed";
    }

    /** An undo, or an edit elsewhere, may have taken away what the chain began on. */
    private boolean isStarted() {
        if (start != null && startScene != session.scene()) {
            boolean standing = start.node() != null && start.node().eContainer() == session.system();
            start = standing ? new Snap(session.scene().place(start.node()), start.node(), null) : null;
            startScene = session.scene();
        }
        return start != null;
    }

    @Override
    boolean cancel() {
        boolean busy = isStarted();
        start = null;
        vertices.clear();
        typed = "";
        return busy;
    }

    private Place last() {
        return vertices.isEmpty() ? start.place() : vertices.get(vertices.size() - 1);
    }

    /** With Ctrl the direction is one that a standard bend gives; with a typed length the pointer gives only that. */
    private Snap end(double length) {
        Snap snap = snap();
        boolean straight = getCurrentInput().isModKeyDown(SWT.MOD1);
        if (snap.node() != null && snap.node() != start.node() || Double.isNaN(length) && !straight) {
            return snap;
        }
        double angle = Math.atan2(pointer().y() - last().y(), pointer().x() - last().x());
        angle = straight ? Math.round(angle / ANGLE_STEP) * ANGLE_STEP : angle;
        double distance = Double.isNaN(length) ? last().distanceTo(pointer()) : length;
        return new Snap(
                new Place(last().x() + distance * Math.cos(angle), last().y() + distance * Math.sin(angle)),
                null,
                null);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1 && !isStarted()) {
            cancel();
            start = snap();
            startScene = session.scene();
        } else if (button == 1) {
            advance(getCurrentInput().isShiftKeyDown());
        } else if (button == 3) {
            cancel();
        }
        refresh();
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (!isStarted()) {
            return super.handleKeyDown(event);
        }
        if (Character.isDigit(event.character) || event.character == ',' || event.character == '.') {
            typed += event.character;
        } else if (event.character == SWT.BS && !typed.isEmpty()) {
            typed = typed.substring(0, typed.length() - 1);
        } else if (event.character == SWT.BS && !vertices.isEmpty()) {
            vertices.remove(vertices.size() - 1);
        } else if (event.character == SWT.CR && typed.isEmpty()) {
            cancel();
        } else if (event.character == SWT.CR) {
            advance((event.stateMask & SWT.SHIFT) != 0);
        } else {
            return super.handleKeyDown(event);
        }
        refresh();
        return true;
    }

    private void advance(boolean vertex) {
        double length = typed.isEmpty() ? Double.NaN : editor.readLength(typed).orElse(0);
        typed = "";
        if (length <= 0 || !isStarted()) {
            return;
        }
        Snap end = end(length);
        if (end.node() != null && end.node() == start.node()
                || Double.isNaN(length) && end.place().distanceTo(last()) < reach() / 2) {
            return;
        }
        if (vertex) {
            vertices.add(end.place());
            return;
        }
        edit(MESSAGES.get("edit.pipe"), () -> draw(end, length));
        vertices.clear();
    }

    private void draw(Snap end, double length) {
        Pipe pipe = PipeLaying.lay(session.scene(), start, vertices, end, reach());
        if (!Double.isNaN(length) && (end.node() != null || Double.isNaN(Measures.drawnLength(pipe)))) {
            List<Place> before = new ArrayList<>(List.of(start.place()));
            before.addAll(vertices);
            pipe.setLength(Routes.length(Feedback.route(before)) + length);
        }
        // A chain that has come into a valve goes on from its other side.
        start = new Snap(end.place(), end.node() == null ? pipe.getTo() : end.node(), null);
    }

    @Override
    Feedback feedback() {
        if (!isStarted()) {
            return new Feedback(List.of(), target(snap()), "", pointer());
        }
        Snap end = end(TypedNumber.readings(typed, Locale.getDefault()).stream()
                .findFirst()
                .orElse(Double.NaN));
        List<Place> route = new ArrayList<>(List.of(start.place()));
        route.addAll(vertices);
        route.add(end.place());
        String measured = session.scene().layout().isSchematic()
                ? ""
                : Words.say(Unit.METRE.show(Routes.length(Feedback.route(route))));
        return new Feedback(
                List.of(Feedback.route(route)), target(end), typed.isEmpty() ? measured : typed + "▏m", pointer());
    }
}
