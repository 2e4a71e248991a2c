package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.ramal.edit.graph.Placing;
import org.ramal.edit.graph.Snap;
import org.ramal.model.Element;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.UserException;

/** Puts one kind of element where the designer clicks: on the ground, into a pipe, or in place of a junction. */
final class PlaceTool extends PlanTool {
    private final ElementKind.PaletteTool tool;
    private final ElementRole role;

    PlaceTool(PlanEditor editor, ElementKind.PaletteTool tool) {
        super(editor);
        this.tool = tool;
        role = tool.kind().role();
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    String expectation() {
        return switch (role) {
            case DEVICE -> tool.kind() == ElementKind.PUMP ? "say.pump" : "say.valve";
            case CONSUMER -> "say.house";
            case JUNCTION -> "say.junction";
            case STRUCTURE, CONDUIT -> "say.equipment";
        };
    }

    @Override
    boolean cancel() {
        return false;
    }

    @Override
    Feedback feedback() {
        return new Feedback(List.of(), target(landing()), "", pointer());
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            return true;
        }
        List<Element> made = new ArrayList<>();
        edit(MESSAGES.get("edit.add", MESSAGES.text("tool." + tool.name())), () -> made.add(place(landing())));
        session.select(made);
        // Junctions and houses come in numbers. After equipment the designer goes on to its data.
        if (!made.isEmpty() && role != ElementRole.CONSUMER && role != ElementRole.JUNCTION) {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    /** A house stands where it is put, however near a pipe. */
    private Snap landing() {
        return role == ElementRole.CONSUMER ? Snap.onGround(pointer()) : snap();
    }

    private Element place(Snap snap) throws UserException {
        return new Placing(session.scene(), snap.place(), snap.node(), snap.pipe()).add(tool);
    }
}
