package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Point;
import org.ramal.model.graph.Measures;

/** Selects by click or marquee, moves what is selected, merges a node dropped on another, and edits vertices. */
final class SelectTool extends PlanTool {
    private static final int MOST_GHOSTS = 400;

    private enum Gesture {
        NONE,
        MARQUEE,
        MOVE,
        VERTEX
    }

    private final LevelEntry level;
    private Gesture gesture = Gesture.NONE;
    private boolean dragging;
    private Place start;
    private Element grabbed;
    private int vertex;

    SelectTool(PlanEditor editor) {
        super(editor);
        level = new LevelEntry(editor);
    }

    @Override
    String expectation() {
        return dragging
                ? "say." + gesture.name().toLowerCase(Locale.ROOT)
                : soleLink() != null ? "say.link" : level.target() != null ? "say.level" : "say.select";
    }

    /** Puts a level that is being typed into the model, and says whether it was taken. */
    boolean commit() {
        boolean taken = level.commit();
        editor.show(feedback());
        return taken;
    }

    @Override
    boolean cancel() {
        boolean busy = gesture != Gesture.NONE;
        gesture = Gesture.NONE;
        dragging = false;
        return busy;
    }

    private Link soleLink() {
        return session.selection().size() == 1 && session.selection().iterator().next() instanceof Pipe pipe
                ? pipe
                : null;
    }

    private int vertexAtPointer() {
        List<Point> vertices = soleLink() == null ? List.of() : Measures.vertices(soleLink());
        return IntStream.range(0, vertices.size())
                .filter(index -> pointer()
                                .distanceTo(new Place(
                                        vertices.get(index).getX(),
                                        vertices.get(index).getY()))
                        <= reach())
                .findFirst()
                .orElse(-1);
    }

    private boolean isAdding() {
        return getCurrentInput().isModKeyDown(SWT.MOD1) || getCurrentInput().isShiftKeyDown();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 2) {
            return true;
        }
        if (!commit()) {
            return true;
        }
        start = pointer();
        vertex = vertexAtPointer();
        grabbed =
                vertex >= 0 ? soleLink() : session.scene().pick(start, reach()).orElse(null);
        Set<Element> selection = new LinkedHashSet<>(session.selection());
        if (grabbed != null && button == 1 && isAdding()) {
            if (!selection.remove(grabbed)) {
                selection.add(grabbed);
            }
            session.select(selection);
        } else if (grabbed != null && !selection.contains(grabbed)) {
            session.select(List.of(grabbed));
        }
        if (button == 1) {
            gesture = vertex >= 0
                    ? Gesture.VERTEX
                    : grabbed == null ? Gesture.MARQUEE : isAdding() ? Gesture.NONE : Gesture.MOVE;
        }
        refresh();
        return true;
    }

    @Override
    protected boolean handleDragInProgress() {
        dragging = gesture != Gesture.NONE;
        refresh();
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button != 1) {
            return true;
        }
        Gesture ended = gesture;
        boolean dragged = dragging;
        cancel();
        if (ended == Gesture.MARQUEE) {
            Set<Element> selection = new LinkedHashSet<>(isAdding() ? session.selection() : Set.of());
            selection.addAll(dragged ? session.scene().within(Box.between(start, pointer())) : List.of());
            session.select(selection);
        } else if (ended == Gesture.MOVE && !dragged) {
            session.select(List.of(grabbed));
        } else if (ended == Gesture.MOVE) {
            drop();
        } else if (ended == Gesture.VERTEX && dragged) {
            edit(
                    MESSAGES.get("edit.vertex"),
                    () -> Geometry.moveVertex((Link) grabbed, vertex, pointer().rounded()));
        }
        refresh();
        return true;
    }

    /** The node that a single dragged node is over. */
    private Optional<Node> mergeTarget() {
        Set<Located> moving = Geometry.moving(session.scene(), session.selection());
        return moving.size() == 1 && grabbed instanceof Node
                ? session.scene().nodeNear(pointer(), reach(), node -> !moving.contains(node))
                : Optional.empty();
    }

    private Place offset() {
        return new Place(pointer().x() - start.x(), pointer().y() - start.y()).rounded();
    }

    private void drop() {
        Scene scene = session.scene();
        Optional<Node> target = mergeTarget();
        if (target.isPresent()) {
            edit(MESSAGES.get("edit.merge"), () -> {
                Geometry.pin(scene);
                new Elements(scene.system()).merge((Node) grabbed, target.get());
            });
        } else {
            edit(
                    MESSAGES.get("edit.move"),
                    () -> Geometry.move(scene, session.selection(), offset().x(), offset().y()));
        }
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        Link link = soleLink();
        if (button == 1 && link != null) {
            cancel();
            Scene scene = session.scene();
            int index = vertexAtPointer();
            if (index >= 0) {
                edit(MESSAGES.get("edit.vertex"), () -> Geometry.removeVertex(link, index));
            } else {
                scene.pipeNear(pointer(), reach(), pipe -> pipe == link)
                        .ifPresent(on -> edit(
                                MESSAGES.get("edit.vertex"),
                                () -> Geometry.addVertex(scene, link, on.foot().segment(), on.place())));
            }
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (gesture == Gesture.NONE && level.take(event.character)) {
            refresh();
            return true;
        }
        if (event.character == SWT.ESC && gesture == Gesture.NONE) {
            session.select(List.of());
            return true;
        }
        return super.handleKeyDown(event);
    }

    @Override
    Feedback feedback() {
        if (!dragging) {
            return level.feedback();
        }
        Place now = pointer();
        if (gesture == Gesture.MARQUEE) {
            return new Feedback(
                    List.of(Feedback.route(
                            List.of(start, new Place(start.x(), now.y()), now, new Place(now.x(), start.y()), start))),
                    null,
                    "",
                    now);
        }
        Scene scene = session.scene();
        if (gesture == Gesture.VERTEX) {
            double[] route = scene.route(scene.graph().indexOf((Link) grabbed)).clone();
            route[2 * vertex + 2] = now.x();
            route[2 * vertex + 3] = now.y();
            return new Feedback(List.of(route), null, "", now);
        }
        Optional<Node> target = mergeTarget();
        return new Feedback(
                ghosts(scene),
                target.flatMap(node -> scene.shownAt(node, reach())).orElse(now),
                target.map(node -> MESSAGES.get("merge-with", node.getId())).orElse(""),
                now);
    }

    /** The links in sight, as they would lie after the drop. */
    private List<double[]> ghosts(Scene scene) {
        Set<Located> moving = Geometry.moving(scene, session.selection());
        Place offset = offset();
        List<double[]> ghosts = new ArrayList<>();
        for (int link : scene.linksMeeting(editor.viewport().sight())) {
            boolean from = moving.contains(scene.graph().link(link).getFrom());
            boolean to = moving.contains(scene.graph().link(link).getTo());
            if ((from || to) && ghosts.size() < MOST_GHOSTS) {
                double[] route = scene.route(link).clone();
                for (int at = 0; at < route.length; at += 2) {
                    if (from && to || from && at == 0 || to && at == route.length - 2) {
                        route[at] += offset.x();
                        route[at + 1] += offset.y();
                    }
                }
                ghosts.add(route);
            }
        }
        return ghosts;
    }
}
