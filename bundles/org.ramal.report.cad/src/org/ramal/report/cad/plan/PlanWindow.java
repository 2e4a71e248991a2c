package org.ramal.report.cad.plan;

/**
 * A rectangle of paper laid on the ground, at a scale and turned any way. Places on the paper are in millimetres from its
 * lower left corner, and places on the ground in metres.
 *
 * @param east with north, the ground under its middle
 * @param degrees the direction on the ground of the paper's rightward, anticlockwise from east
 * @param scale the denominator
 */
public record PlanWindow(double east, double north, double degrees, double scale, double width, double height) {

    /** Turned so that a route runs from left to right, and centred on it. The route need not fit. */
    public static PlanWindow along(double[] route, double scale, double width, double height) {
        double degrees =
                Math.toDegrees(Math.atan2(route[route.length - 1] - route[1], route[route.length - 2] - route[0]));
        return new PlanWindow(route[0], route[1], degrees, scale, width, height).centredOn(route);
    }

    public PlanWindow centredOn(double... ground) {
        Extent extent = Extent.of(onPaper(ground));
        double[] middle = onGround(extent.middleX(), extent.middleY());
        return new PlanWindow(middle[0], middle[1], degrees, scale, width, height);
    }

    /** Of x, y pairs. */
    public double[] onPaper(double... ground) {
        double cos = Math.cos(Math.toRadians(degrees)) * 1000 / scale;
        double sin = Math.sin(Math.toRadians(degrees)) * 1000 / scale;
        double[] paper = new double[ground.length];
        for (int at = 0; at < ground.length; at += 2) {
            double dx = ground[at] - east;
            double dy = ground[at + 1] - north;
            paper[at] = width / 2 + dx * cos + dy * sin;
            paper[at + 1] = height / 2 - dx * sin + dy * cos;
        }
        return paper;
    }

    public double[] onGround(double... paper) {
        double cos = Math.cos(Math.toRadians(degrees)) * scale / 1000;
        double sin = Math.sin(Math.toRadians(degrees)) * scale / 1000;
        double[] ground = new double[paper.length];
        for (int at = 0; at < paper.length; at += 2) {
            double dx = paper[at] - width / 2;
            double dy = paper[at + 1] - height / 2;
            ground[at] = east + dx * cos - dy * sin;
            ground[at + 1] = north + dx * sin + dy * cos;
        }
        return ground;
    }

    /** A direction of the ground, as it runs on the paper. */
    public double[] turned(double dx, double dy) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new double[] {dx * cos + dy * sin, dy * cos - dx * sin};
    }

    /** Whether all of some places of the ground lie a margin or more inside it. */
    public boolean holds(double margin, double... ground) {
        return paper().grown(-margin).holds(Extent.of(onPaper(ground)));
    }

    /** Its closed outline on the ground. */
    public double[] outline() {
        return onGround(paper().outline());
    }

    Extent paper() {
        return new Extent(0, 0, width, height);
    }
}
