package org.ramal.edit.graph;

import org.ramal.model.Point;
import org.ramal.model.RamalFactory;

/** A point of the plan, in metres. */
public record Place(double x, double y) {
    public double distanceTo(Place other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    Point toPoint() {
        Point point = RamalFactory.eINSTANCE.createPoint();
        point.setX(x);
        point.setY(y);
        return point;
    }
}
