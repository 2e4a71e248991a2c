package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.ValveKind;
import org.ramal.text.UserException;

/** Puts one kind of element where the designer clicks: on the ground, into a pipe, or in place of a junction. */
final class PlaceTool extends PlanTool {
    private final EClass kind;
    private final ValveKind valveKind;
    private final String name;

    /** @param valveKind null unless the kind is a valve */
    PlaceTool(PlanEditor editor, String name, EClass kind, ValveKind valveKind) {
        super(editor);
        this.name = name;
        this.kind = kind;
        this.valveKind = valveKind;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    String expectation() {
        return valveKind != null
                ? "say.valve"
                : kind == RamalPackage.Literals.HOUSE
                        ? "say.house"
                        : kind == RamalPackage.Literals.JUNCTION ? "say.junction" : "say.equipment";
    }

    @Override
    boolean cancel() {
        return false;
    }

    @Override
    Feedback feedback() {
        return new Feedback(List.of(), kind == RamalPackage.Literals.HOUSE ? null : snap().target(), "", pointer());
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            return true;
        }
        List<Element> made = new ArrayList<>();
        edit(MESSAGES.get("edit.add", MESSAGES.text("tool." + name)), () -> made.add(place(snap())));
        session.select(made);
        // Junctions and houses come in numbers. After equipment the designer goes on to its data.
        if (!made.isEmpty() && kind != RamalPackage.Literals.HOUSE && kind != RamalPackage.Literals.JUNCTION) {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    private Element place(Snap snap) throws UserException {
        Scene scene = session.scene();
        Geometry.pin(scene);
        Elements elements = new Elements(scene.system());
        if (kind == RamalPackage.Literals.HOUSE) {
            House house = elements.add(RamalFactory.eINSTANCE.createHouse(), rounded(pointer()));
            house.setPipe(scene.supplier(pointer()).orElse(null));
            return house;
        }
        if (valveKind != null) {
            if (snap.pipe() == null) {
                throw new UserException(MESSAGES.text("refusal.valve"));
            }
            return Splitting.insertValve(scene, elements, snap.pipe(), valveKind);
        }
        if (snap.node() == null && snap.pipe() == null) {
            return elements.node(kind, snap.place());
        }
        Node node = snap.node() != null
                ? snap.node()
                : Splitting.split(scene, elements, snap.pipe()).node();
        if (kind == RamalPackage.Literals.JUNCTION) {
            return node;
        }
        if (!(node instanceof Junction) || Clusters.joint(scene.graph(), node).isPresent()) {
            throw new UserException(MESSAGES.text("refusal.taken"));
        }
        Elements.requireConvertible(node);
        return elements.convert(node, kind, true);
    }
}
