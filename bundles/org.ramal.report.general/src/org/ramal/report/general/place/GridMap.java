package org.ramal.report.general.place;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.PlanLayout;
import org.ramal.core.result.Drawing;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.LinkRole;
import org.ramal.text.Unit;

/** The systems' pipes, sources and reservoirs on the UTM grid. */
record GridMap(List<Graph> graphs, List<Node> units, UtmZone zone) {
    private static final double HEIGHT = 240;
    private static final double FONT = 7.5;
    private static final int NETWORK = 0x5B8DB8;
    private static final int MAIN = 0x1B2F45;

    /** In metres, so that a lone point has some ground around it. */
    private static final double LEAST_SPAN = 100;

    private record Route(double[] points, boolean isMain) {}

    Drawing draw() {
        return new Drawing(
                Site.MESSAGES.text("map.grid", zone.datum(), zone.name()),
                Drawing.PORTRAIT_WIDTH,
                HEIGHT + 28,
                this::paint);
    }

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (Graph graph : graphs) {
            PlanLayout layout = new PlanLayout(graph);
            IntStream.range(0, graph.linkCount())
                    .filter(link -> graph.isWhole(link) && graph.link(link) instanceof Pipe)
                    .forEach(link -> routes.add(new Route(
                            layout.route(link),
                            !graph.isSimulated() && graph.scheme().role(link) != LinkRole.NETWORK)));
        }
        return routes;
    }

    private List<Drawing.Shape> paint(Locale locale) {
        List<Route> routes = routes();
        Node first = graphs.get(0).node(0);
        Rectangle2D ground = new Rectangle2D.Double(
                first.getX() - LEAST_SPAN / 2, first.getY() - LEAST_SPAN / 2, LEAST_SPAN, LEAST_SPAN);
        units.forEach(unit -> ground.add(unit.getX(), unit.getY()));
        for (Route route : routes) {
            for (int at = 0; at < route.points.length; at += 2) {
                ground.add(route.points[at], route.points[at + 1]);
            }
        }
        List<Drawing.Shape> shapes = new ArrayList<>();
        MapFrame frame =
                new MapFrame(shapes, new Rectangle2D.Double(12, 2, Drawing.PORTRAIT_WIDTH - 13, HEIGHT), ground, 1);
        frame.grid(east -> Unit.COUNT.digits(east, locale) + " E", north -> Unit.COUNT.digits(north, locale) + " N");
        routes.forEach(route ->
                frame.trace(route.points, route.isMain ? MAIN : NETWORK, route.isMain ? 1.6 : 0.8, Drawing.NO_COLOUR));
        units.forEach(unit -> frame.dot(unit.getX(), unit.getY(), 3.2));
        label(frame);
        frame.northArrow();
        frame.scaleBar(1, length -> Unit.METRE.showPlain(length).in(locale));
        double x = 12;
        for (boolean main :
                routes.stream().map(Route::isMain).distinct().sorted().toList()) {
            shapes.add(new Drawing.Line(
                    new double[] {x, HEIGHT + 21, x + 18, HEIGHT + 21},
                    main ? MAIN : NETWORK,
                    main ? 1.6 : 0.8,
                    false,
                    Drawing.NO_COLOUR));
            frame.text(Site.MESSAGES.text(main ? "map.main" : "map.network").in(locale), x + 22, HEIGHT + 23.5, 7, 0);
            x += 110;
        }
        return shapes;
    }

    /** Each id takes the first free corner around its dot. One that finds none is still in the table. */
    private void label(MapFrame frame) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Node unit : units) {
            String id = Objects.toString(unit.getId(), "");
            double width = id.length() * FONT * 0.62;
            IntStream.range(0, 4)
                    .mapToObj(corner -> new Rectangle2D.Double(
                            frame.pageX(unit.getX()) + (corner % 2 == 0 ? 4 : -4 - width),
                            frame.pageY(unit.getY()) + (corner < 2 ? -3 - FONT : 3),
                            width,
                            FONT))
                    .filter(box -> box.x > 12
                            && box.getMaxX() < Drawing.PORTRAIT_WIDTH
                            && taken.stream().noneMatch(box::intersects))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(box);
                        frame.text(id, box.x, box.getMaxY() - 1, FONT, 0);
                    });
        }
    }
}
