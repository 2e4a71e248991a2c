package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Event;
import org.ramal.edit.Edit;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Snap;

/** What the tools share: the pointer in metres, snapping, Esc, and the status line. */
abstract class PlanTool extends AbstractTool {
    /** How near, in pixels, the pointer must be to an element. */
    private static final int REACH = 9;

    final PlanEditor editor;
    final Session session;

    PlanTool(PlanEditor editor) {
        this.editor = editor;
        session = editor.session();
        setUnloadWhenFinished(false);
    }

    /** The key of what the status line says now. */
    abstract String expectation();

    /** Drops what is under way, and says whether there was anything. */
    abstract boolean cancel();

    /** Shows the feedback for where the pointer is. */
    abstract Feedback feedback();

    void refresh() {
        editor.show(feedback());
        editor.say(MESSAGES.get(expectation()));
    }

    @Override
    public void activate() {
        super.activate();
        editor.say(MESSAGES.get(expectation()));
    }

    @Override
    public void deactivate() {
        cancel();
        editor.show(Feedback.NONE);
        super.deactivate();
    }

    @Override
    protected String getCommandName() {
        return getClass().getSimpleName();
    }

    @Override
    protected boolean handleMove() {
        refresh();
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        editor.show(this instanceof SelectTool ? feedback() : Feedback.NONE);
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC) {
            if (cancel()) {
                refresh();
            } else {
                getDomain().loadDefaultTool();
            }
        } else if (event.keyCode == SWT.DEL) {
            editor.delete();
        }
        return true;
    }

    @Override
    public void mouseWheelScrolled(Event event, EditPartViewer viewer) {
        // The wheel zooms whatever the tool.
    }

    Place pointer() {
        return editor.viewport().place(getLocation().x, getLocation().y);
    }

    double reach() {
        return reach(editor.viewport());
    }

    static double reach(Viewport view) {
        return REACH / view.scale();
    }

    /** Where the feedback marks what a click would land on; null on empty ground. */
    Place target(Snap snap) {
        if (snap.node() != null) {
            return session.scene().shownAt(snap.node(), reach()).orElse(null);
        }
        return snap.pipe() == null ? null : snap.place();
    }

    Snap snap() {
        return Snap.at(session.scene(), pointer(), reach());
    }

    void edit(String label, Edit edit) {
        getDomain().getCommandStack().execute(new SessionStack.EditCommand(label, edit));
    }
}
