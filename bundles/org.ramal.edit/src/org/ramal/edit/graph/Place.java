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

    /** To the centimetre, since a mouse is no finer. */
    public Place rounded() {
        return new Place(Math.round(x * 100) / 100.0, Math.round(y * 100) / 100.0);
    }
}
