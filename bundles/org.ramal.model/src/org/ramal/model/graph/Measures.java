package org.ramal.model.graph;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.ramal.model.Demand;
import org.ramal.model.Fitting;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.LossType;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Point;
import org.ramal.model.RamalPackage;

/** Lengths, levels and bores: what the designer typed, or else what was measured. NaN stands for unknown. */
public final class Measures {
    private Measures() {}

    public static double orNaN(Double value) {
        return value == null ? Double.NaN : value;
    }

    public static boolean isPlaced(Located element) {
        return element != null && Double.isFinite(orNaN(element.getX())) && Double.isFinite(orNaN(element.getY()));
    }

    /** Whether an element has real coordinates, and not just a place in a diagram. */
    public static boolean isMeasurable(Located element) {
        return isPlaced(element) && !element.isSketched();
    }

    public static double ground(Node node) {
        return orNaN(node.getGround() != null ? node.getGround() : node.getSurveyedGround());
    }

    public static double length(Pipe pipe) {
        if (pipe.getLength() != null) {
            return pipe.getLength();
        }
        return pipe.getSurveyedLength() != null ? pipe.getSurveyedLength() : drawnLength(pipe);
    }

    /** The length on the plan, through the vertices. */
    public static double drawnLength(Link link) {
        if (!isMeasurable(link.getFrom()) || !isMeasurable(link.getTo())) {
            return Double.NaN;
        }
        double x = link.getFrom().getX();
        double y = link.getFrom().getY();
        double length = 0;
        for (Point vertex : vertices(link)) {
            length += Math.hypot(vertex.getX() - x, vertex.getY() - y);
            x = vertex.getX();
            y = vertex.getY();
        }
        return length + Math.hypot(link.getTo().getX() - x, link.getTo().getY() - y);
    }

    /**
     * Whether a feature, given by its number in {@link RamalPackage}, has a value. It creates no empty list, and is
     * several times quicker than asking by the feature itself.
     */
    public static boolean has(EObject owner, int feature) {
        return ((InternalEObject) owner).eIsSet(feature);
    }

    /** The vertices, without making EMF create an empty list for each link that has none. */
    public static List<Point> vertices(Link link) {
        return has(link, RamalPackage.LINK__VERTICES) ? link.getVertices() : List.of();
    }

    public static double bore(PipeType type) {
        return type.getBore() != null ? type.getBore() : orNaN(type.getOuterDiameter()) - 2 * orNaN(type.getWall());
    }

    /** The sum of a pipe's minor-loss coefficients. */
    public static double minorLoss(Pipe pipe) {
        double sum = pipe.getMinorLoss() == null ? 0 : pipe.getMinorLoss();
        if (has(pipe, RamalPackage.PIPE__FITTINGS)) {
            for (Fitting fitting : pipe.getFittings()) {
                LossType type = fitting.getType();
                sum += fitting.getCount() * (type == null ? Double.NaN : orNaN(type.getCoefficient()));
            }
        }
        return sum;
    }

    /** The sum of the flows typed at a junction. */
    public static double demand(Junction junction) {
        double sum = 0;
        if (has(junction, RamalPackage.JUNCTION__DEMANDS)) {
            for (Demand demand : junction.getDemands()) {
                sum += demand.getFlow() == null ? 0 : demand.getFlow();
            }
        }
        return sum;
    }
}
