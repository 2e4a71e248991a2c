package org.ramal.core.internal.plan;

/** Arithmetic on routes, which are x, y pairs. */
public final class Routes {
    /** A point of a route, with the unit vector of the route's direction there. */
    public record Spot(double x, double y, double dx, double dy) {}

    private Routes() {}

    public static double length(double[] route) {
        double length = 0;
        for (int at = 2; at < route.length; at += 2) {
            length += Math.hypot(route[at] - route[at - 2], route[at + 1] - route[at - 1]);
        }
        return length;
    }

    /**
     * The point of a route nearest to a place.
     *
     * @param segment the number of the straight piece that it lies on
     * @param share how far along the whole route it lies, from 0 to 1
     */
    public record Foot(double x, double y, double distance, int segment, double share) {}

    public static Foot nearest(double[] route, double x, double y) {
        double total = length(route);
        double covered = 0;
        Foot best = null;
        for (int at = 2; at < route.length; at += 2) {
            double dx = route[at] - route[at - 2];
            double dy = route[at + 1] - route[at - 1];
            double piece = Math.hypot(dx, dy);
            double part = piece == 0
                    ? 0
                    : Math.max(0, Math.min(1, ((x - route[at - 2]) * dx + (y - route[at - 1]) * dy) / (piece * piece)));
            double footX = route[at - 2] + part * dx;
            double footY = route[at - 1] + part * dy;
            double distance = Math.hypot(footX - x, footY - y);
            if (best == null || distance < best.distance()) {
                best = new Foot(
                        footX, footY, distance, at / 2 - 1, total == 0 ? 0.5 : (covered + part * piece) / total);
            }
            covered += piece;
        }
        return best;
    }

    /** The point at a share of the route's length. */
    public static Spot along(double[] route, double share) {
        double left = length(route) * share;
        for (int at = 2; at < route.length; at += 2) {
            double dx = route[at] - route[at - 2];
            double dy = route[at + 1] - route[at - 1];
            double piece = Math.hypot(dx, dy);
            if (piece > 0 && (left <= piece || at == route.length - 2)) {
                return new Spot(
                        route[at - 2] + dx * left / piece, route[at - 1] + dy * left / piece, dx / piece, dy / piece);
            }
            left -= piece;
        }
        return new Spot(route[route.length - 2], route[route.length - 1], 1, 0);
    }
}
