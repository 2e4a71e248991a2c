package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Property;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.ui.kit.Typing;

/** Ground levels typed straight onto the plan: each goes to the selected node, and the next node without one follows. */
final class LevelEntry {
    private final PlanEditor editor;
    private final Session session;
    private Node node;
    private String typed = "";

    LevelEntry(PlanEditor editor) {
        this.editor = editor;
        session = editor.session();
    }

    /** The node that would take a level, or null. */
    Node target() {
        Element sole =
                session.selection().size() == 1 ? session.selection().iterator().next() : null;
        if (sole instanceof Link link) {
            return ElementRole.DEVICE.includes(link) ? link.getTo() : null;
        }
        return sole instanceof Node selected ? selected : null;
    }

    boolean isTyping() {
        return !typed.isEmpty() && node == target();
    }

    void cancel() {
        typed = "";
    }

    /** Says whether the key was part of a level. */
    boolean take(char key) {
        if (!isTyping()) {
            cancel();
            node = target();
        }
        if (node != null && "0123456789,.-".indexOf(key) >= 0) {
            typed += key;
        } else if (!isTyping()) {
            return false;
        } else if (key == SWT.BS) {
            typed = typed.substring(0, typed.length() - 1);
        } else if (key == SWT.ESC) {
            cancel();
        } else if (key == SWT.CR && commit()) {
            selectNext();
        }
        return true;
    }

    /** Says whether nothing typed is left out of the model. */
    boolean commit() {
        if (!isTyping()) {
            return true;
        }
        String words = typed;
        cancel();
        Property ground = new ElementProperties(session).ground(node);
        Shell shell = editor.canvas().getShell();
        Optional<String> refusal = Typing.apply(shell, session, ground.label(), reading -> ground.set(words, reading));
        refusal.ifPresent(cause -> Typing.complain(shell, cause));
        return refusal.isEmpty();
    }

    private void selectNext() {
        List<Node> nodes = session.system().getNodes();
        int own = nodes.indexOf(node);
        IntStream.range(1, nodes.size())
                .mapToObj(step -> nodes.get((own + step) % nodes.size()))
                .filter(next -> Double.isNaN(Measures.ground(next)))
                .findFirst()
                .map(next -> Clusters.face(session.scene().graph(), next))
                .ifPresent(next -> {
                    session.select(List.of(next));
                    editor.reveal(next);
                });
    }

    Feedback feedback() {
        return isTyping()
                ? new Feedback(
                        List.of(),
                        null,
                        MESSAGES.get("level.typed", node.getId(), typed),
                        session.scene().place(node))
                : Feedback.NONE;
    }
}
