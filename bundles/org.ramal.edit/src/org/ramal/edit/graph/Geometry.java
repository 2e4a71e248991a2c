package org.ramal.edit.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Point;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** Edits of places and routes. Each is called inside an edit, with the scene as it was before. */
public final class Geometry {
    private static final double SAME_DISTANCE = 0.01;

    private Geometry() {}

    /** Writes down the automatic layout, as a diagram, so that an edit on the plan does not rearrange it. */
    public static void pin(Scene scene) {
        for (Node node : scene.system().getNodes()) {
            if (!Measures.isPlaced(node) && scene.graph().indexOf(node) >= 0) {
                Place place = scene.place(node);
                node.setX(place.x());
                node.setY(place.y());
                node.setSketched(true);
            }
        }
    }

    /** The nodes and houses that move when these elements are dragged. */
    public static Set<Located> moving(Scene scene, Collection<? extends Element> elements) {
        Set<Element> ends = new LinkedHashSet<>();
        for (Element element : elements) {
            ends.addAll(
                    element instanceof Link link
                            ? Stream.of(link.getFrom(), link.getTo())
                                    .filter(Objects::nonNull)
                                    .toList()
                            : List.of(element));
        }
        return Clusters.withMembers(scene.graph(), ends).stream()
                .filter(element ->
                        element instanceof Node || element instanceof House house && Measures.isPlaced(house))
                .map(Located.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static void move(Scene scene, Collection<? extends Element> elements, double dx, double dy) {
        pin(scene);
        Set<Located> moving = moving(scene, elements);
        for (Located element : moving) {
            element.setX(element.getX() + dx);
            element.setY(element.getY() + dy);
        }
        for (Link link : scene.system().getLinks()) {
            if (moving.contains(link.getFrom()) && moving.contains(link.getTo())) {
                for (Point vertex : Measures.vertices(link)) {
                    vertex.setX(vertex.getX() + dx);
                    vertex.setY(vertex.getY() + dy);
                }
            }
        }
        moved(scene.graph(), moving);
        attach(
                scene.system(),
                moving.stream()
                        .filter(House.class::isInstance)
                        .map(House.class::cast)
                        .toList());
    }

    /** Drops what was measured at the old places. What was typed stays. */
    public static void moved(Graph graph, Set<? extends Located> moved) {
        for (Located element : moved) {
            if (element instanceof Node node && !node.isSketched()) {
                node.setSurveyedGround(null);
                int index = graph.indexOf(node);
                for (int n = 0; index >= 0 && n < graph.degree(index); n++) {
                    Link link = graph.link(graph.linkAt(index, n));
                    if (!moved.contains(link.getFrom()) || !moved.contains(link.getTo())) {
                        forgetSurvey(link);
                    }
                }
            }
        }
    }

    static void forgetSurvey(Link link) {
        if (link instanceof Pipe pipe) {
            pipe.setSurveyedLength(null);
        }
    }

    /** Gives each placed house the nearest pipe of the network. */
    public static void attach(WaterSystem system, List<House> houses) {
        if (!houses.isEmpty()) {
            Scene now = new Scene(system);
            houses.stream()
                    .filter(Measures::isPlaced)
                    .forEach(house -> house.setPipe(
                            now.supplier(new Place(house.getX(), house.getY())).orElse(null)));
        }
    }

    /**
     * After a pipe is drawn, it supplies the houses that it is now nearest to, and houses that were on what has become a
     * rising main go to the network. A house that was given a farther pipe on purpose keeps it.
     */
    public static void offerToHouses(Pipe drawn) {
        WaterSystem system = (WaterSystem) drawn.eContainer();
        if (system.getHouses().isEmpty()) {
            return;
        }
        Scene now = new Scene(system);
        for (House house : system.getHouses()) {
            if (Measures.isPlaced(house) && wantsAnother(now, house, drawn)) {
                house.setPipe(
                        now.supplier(new Place(house.getX(), house.getY())).orElse(null));
            }
        }
    }

    private static boolean wantsAnother(Scene now, House house, Pipe drawn) {
        int own = house.getPipe() == null ? -1 : now.graph().indexOf(house.getPipe());
        if (own < 0 || now.route(own) == null || !now.tree().isNetworkLink(own)) {
            return true;
        }
        double distance =
                Routes.nearest(now.route(own), house.getX(), house.getY()).distance();
        double offered = Routes.nearest(now.route(now.graph().indexOf(drawn)), house.getX(), house.getY())
                .distance();
        return offered < distance
                && now.pipeNear(
                                new Place(house.getX(), house.getY()),
                                distance - SAME_DISTANCE,
                                pipe -> pipe != drawn
                                        && now.tree().isNetworkLink(now.graph().indexOf(pipe)))
                        .isEmpty();
    }

    public static void addVertex(Scene scene, Link link, int index, Place place) {
        pin(scene);
        link.getVertices().add(index, place.toPoint());
        forgetSurvey(link);
    }

    public static void moveVertex(Link link, int index, Place place) {
        link.getVertices().set(index, place.toPoint());
        forgetSurvey(link);
    }

    public static void removeVertex(Link link, int index) {
        link.getVertices().remove(index);
        forgetSurvey(link);
    }

    /** Swaps a link's ends. Its route, its profile and what stands along it stay where they are. */
    public static void reverse(Link link) {
        Node from = link.getFrom();
        link.setFrom(link.getTo());
        link.setTo(from);
        reverse(link.getVertices());
        if (link instanceof Pipe pipe && Double.isFinite(Measures.length(pipe))) {
            ElementParameters.reverse(pipe);
            reverse(pipe.getProfile());
            pipe.getProfile()
                    .forEach(
                            station -> station.setDistance(Math.max(0, Measures.length(pipe) - station.getDistance())));
        }
    }

    private static <T> void reverse(List<T> list) {
        List<T> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        list.clear();
        list.addAll(reversed);
    }
}
