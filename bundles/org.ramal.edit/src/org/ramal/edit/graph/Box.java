package org.ramal.edit.graph;

/** A rectangle of the plan, in metres. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static Box between(Place one, Place other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    /** The box around x, y pairs. */
    public static Box around(double[] route) {
        double minX = route[0];
        double maxX = minX;
        double minY = route[1];
        double maxY = minY;
        for (int at = 2; at < route.length; at += 2) {
            minX = Math.min(minX, route[at]);
            maxX = Math.max(maxX, route[at]);
            minY = Math.min(minY, route[at + 1]);
            maxY = Math.max(maxY, route[at + 1]);
        }
        return new Box(minX, minY, maxX, maxY);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    public boolean contains(Box other) {
        return contains(other.minX, other.minY) && contains(other.maxX, other.maxY);
    }

    public boolean meets(Box other) {
        return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
    }

    public Place centre() {
        return new Place((minX + maxX) / 2, (minY + maxY) / 2);
    }
}
