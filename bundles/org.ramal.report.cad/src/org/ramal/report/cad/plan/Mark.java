package org.ramal.report.cad.plan;

import java.util.List;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;

/**
 * A symbol at a place of the ground, with its label.
 *
 * @param element what it is, or what a valve stands on
 * @param valve null where the element's own symbol is drawn
 * @param spot its place, and the way that it faces
 * @param step how far from that place it is drawn, the way that it faces, in millimetres
 * @param ground the ground level at its place; NaN where it is not known
 */
record Mark(Element element, ValveSign valve, Routes.Spot spot, double step, List<String> texts, double ground) {
    Mark(Element element, ValveSign valve, Routes.Spot spot, double step, List<String> texts) {
        this(element, valve, spot, step, texts, element instanceof Node node ? Measures.ground(node) : Double.NaN);
    }

    double radius() {
        return (valve == null ? ElementKind.legend(element).symbol() : valve.symbol).radius();
    }

    boolean isJunction() {
        return valve == null && ElementRole.JUNCTION.includes(element);
    }

    boolean isUnit() {
        return valve == null && !isJunction();
    }

    boolean isExisting() {
        return valve == null
                && element.eClass().getEStructuralFeature("existing") != null
                && Boolean.TRUE.equals(element.eGet(element.eClass().getEStructuralFeature("existing")));
    }

    /** The middle of its symbol on a window's paper, and the way that it faces there. */
    Routes.Spot on(PlanWindow window) {
        double[] at = window.onPaper(spot.x(), spot.y());
        double[] facing =
                valve == null && element instanceof Node ? new double[] {1, 0} : window.turned(spot.dx(), spot.dy());
        return new Routes.Spot(at[0] + step * facing[0], at[1] + step * facing[1], facing[0], facing[1]);
    }
}
