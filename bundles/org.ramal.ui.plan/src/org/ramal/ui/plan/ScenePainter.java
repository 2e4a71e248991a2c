package org.ramal.ui.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.key.Columns;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.model.internal.kind.Symbol;
import org.ramal.ui.kit.Looks;

/** Paints what is in sight of a system. The denser the plan, the less detail it gets. */
final class ScenePainter {
    private static final int MOST_SMOOTH_LINES = 1200;
    private static final int MOST_ROUND_NODES = 250;
    private static final int MOST_NODES = 1500;
    private static final int MOST_ARROWS = 400;
    /** Pixels for each millimetre of a symbol. */
    private static final double SYMBOL_SCALE = 4.3;

    private static final Color HALO = Looks.colour(0x9CCFF5);

    private static final Color HOUSE = Looks.colour(0xC9A66B);

    private final GC gc;
    private final Viewport view;
    private final Session session;
    private final Scene scene;
    private final Graph graph;
    private final Colouring colouring;
    private final Box sight;
    private final int[] links;
    private final int[] nodes;

    ScenePainter(GC gc, Viewport view, Session session, Colouring colouring) {
        this.gc = gc;
        this.view = view;
        this.session = session;
        this.colouring = colouring;
        scene = session.scene();
        graph = scene.graph();
        sight = view.sight().grown(30 / view.scale());
        links = scene.linksMeeting(sight);
        nodes = scene.nodesIn(sight);
    }

    int[] links() {
        return links;
    }

    int[] nodes() {
        return nodes;
    }

    /** @param others the project's other systems, which show in grey */
    void paint(List<Scene> others) {
        boolean smooth = links.length <= MOST_SMOOTH_LINES;
        gc.setAntialias(smooth ? SWT.ON : SWT.OFF);
        for (Scene other : others) {
            stroke(Looks.RULE, 2, Arrays.stream(other.linksMeeting(sight)).mapToObj(other::route));
        }
        paintHalos(colouring.faulty, Looks.colour(0xF6B8B8), smooth);
        paintHalos(session.selection(), HALO, smooth);
        paintHouses();
        gc.setAlpha(session.isStale() ? 130 : 255);
        for (int kind = 0; kind < colouring.colours.size(); kind++) {
            int own = kind;
            stroke(
                    colouring.colours.get(kind),
                    smooth ? 3 : links.length > 4 * MOST_SMOOTH_LINES ? 1 : 2,
                    Arrays.stream(links)
                            .filter(link -> colouring.links[link] == own)
                            .mapToObj(scene::route));
        }
        if (links.length <= MOST_ARROWS) {
            Arrays.stream(links).forEach(this::paintArrow);
        }
        paintJunctions();
        gc.setAlpha(255);
        gc.setAntialias(SWT.ON);
        paintEquipment();
    }

    private void stroke(Color colour, int width, Stream<double[]> routes) {
        gc.setForeground(colour);
        gc.setLineWidth(width);
        Strokes strokes = new Strokes(gc, view);
        routes.forEach(strokes::add);
        strokes.finish();
        gc.setLineWidth(1);
    }

    private int x(double x) {
        return (int) Math.round(view.screenX(x));
    }

    private int y(double y) {
        return (int) Math.round(view.screenY(y));
    }

    private void paintHouses() {
        List<House> houses = scene.housesIn(sight).toList();
        if (houses.size() <= MOST_ARROWS) {
            stroke(
                    Looks.RULE,
                    1,
                    houses.stream()
                            .filter(house -> house.getPipe() != null
                                    && scene.box(house.getPipe()).isPresent())
                            .map(house -> {
                                Routes.Foot foot = Routes.nearest(
                                        scene.route(graph.indexOf(house.getPipe())), house.getX(), house.getY());
                                return new double[] {house.getX(), house.getY(), foot.x(), foot.y()};
                            }));
        }
        int size = houses.size() > MOST_NODES ? 2 : view.scale() < 0.5 ? 4 : 7;
        gc.setBackground(HOUSE);
        houses.forEach(house -> gc.fillRectangle(x(house.getX()) - size / 2, y(house.getY()) - size / 2, size, size));
    }

    private void paintHalos(Set<Element> elements, Color colour, boolean smooth) {
        if (elements.isEmpty()) {
            return;
        }
        stroke(
                colour,
                smooth ? 10 : 4,
                Arrays.stream(links)
                        .filter(link -> elements.contains(graph.link(link)))
                        .mapToObj(scene::route));
        gc.setBackground(colour);
        List<Place> spots = elements.stream()
                .filter(element -> !ElementRole.CONDUIT.includes(element))
                .flatMap(element -> scene.shownAt(element, PlanTool.reach(view)).stream())
                .filter(spot -> sight.contains(spot.x(), spot.y()))
                .toList();
        if (spots.size() <= MOST_ROUND_NODES) {
            spots.forEach(spot -> gc.fillOval(x(spot.x()) - 11, y(spot.y()) - 11, 23, 23));
        } else {
            stroke(colour, 5, spots.stream().map(spot -> new double[] {spot.x(), spot.y(), spot.x(), spot.y()}));
        }
    }

    /** The way that the water runs by the results, which need not be the way that the pipe was drawn. */
    private void paintArrow(int link) {
        String upstream = session.elementResults().name(graph.link(link), Columns.FROM);
        Routes.Spot spot = Routes.along(scene.route(link), 0.5);
        if (upstream == null
                || Routes.length(scene.route(link)) * view.scale() < 30
                || !sight.contains(spot.x(), spot.y())) {
            return;
        }
        int sign = upstream.equals(graph.link(link).getFrom().getId()) ? 1 : -1;
        double dx = sign * spot.dx();
        double dy = -sign * spot.dy();
        double x = view.screenX(spot.x());
        double y = view.screenY(spot.y());
        gc.setBackground(colouring.colours.get(colouring.links[link]));
        gc.fillPolygon(Arrays.stream(new double[] {
                    x + 7 * dx,
                    y + 7 * dy,
                    x - 5 * dx - 5 * dy,
                    y - 5 * dy + 5 * dx,
                    x - 5 * dx + 5 * dy,
                    y - 5 * dy - 5 * dx
                })
                .mapToInt(value -> (int) Math.round(value))
                .toArray());
    }

    private void paintJunctions() {
        if (nodes.length > MOST_NODES) {
            return;
        }
        gc.setForeground(Looks.INK);
        for (int node : nodes) {
            int x = x(scene.layout().x(node));
            int y = y(scene.layout().y(node));
            boolean round = nodes.length <= MOST_ROUND_NODES;
            gc.setBackground(
                    colouring.nodes[node] > 0
                            ? colouring.colours.get(colouring.nodes[node])
                            : round ? Looks.WHITE : Looks.GREY);
            if (round) {
                // Two discs, since a stroked circle takes several times as long.
                Color fill = gc.getBackground();
                gc.setBackground(Looks.INK);
                gc.fillOval(x - 4, y - 4, 9, 9);
                gc.setBackground(fill);
                gc.fillOval(x - 3, y - 3, 7, 7);
            } else {
                gc.fillRectangle(x - 2, y - 2, 4, 4);
            }
        }
    }

    private void paintEquipment() {
        gc.setForeground(Looks.INK);
        for (int link : links) {
            Link device = graph.link(link);
            if (ElementRole.DEVICE.includes(device)) {
                scene.spot(device).ifPresent(spot -> symbol(device, spot.dx(), spot.dy()));
            }
        }
        for (int node : nodes) {
            if (ElementRole.STRUCTURE.includes(graph.node(node))) {
                symbol(graph.node(node), 1, 0);
            }
        }
    }

    private void symbol(Element element, double dx, double dy) {
        Place place = scene.shownAt(element, PlanTool.reach(view)).orElseThrow();
        if (!sight.contains(place.x(), place.y())) {
            return;
        }
        Symbol symbol = ElementKind.legend(element).symbol();
        double size = symbol.radius() * SYMBOL_SCALE;
        for (Symbol.Outline outline : symbol.outlines()) {
            double[] corners = outline.at(x(place.x()) + 0.5, y(place.y()) + 0.5, dx * size, dy * size, -1);
            Path path = new Path(gc.getDevice());
            path.moveTo((float) corners[0], (float) corners[1]);
            for (int at = 2; at < corners.length; at += 2) {
                path.lineTo((float) corners[at], (float) corners[at + 1]);
            }
            path.close();
            gc.setBackground(Looks.colour(outline.fill().colour()));
            gc.fillPath(path);
            gc.drawPath(path);
            path.dispose();
        }
    }
}
