package org.ramal.edit.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.DeviceSpot;
import org.ramal.core.internal.plan.PlanLayout;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;

/**
 * Where a system's elements are on the plan, until its next edit. Searches run through the links' boxes, which takes
 * well under a millisecond for 50,000 and needs no index to keep up.
 */
public final class Scene {
    /** A place on a pipe. */
    public record OnPipe(Pipe pipe, Routes.Foot foot) {
        public Place place() {
            return new Place(foot.x(), foot.y());
        }
    }

    /** How far a pump is shown from its inlet, in reaches of the pointer, so that a click can mean only one of them. */
    private static final double PUMP_STEP = 2.2;

    private final WaterSystem system;
    private final Graph graph;
    private final PlanLayout layout;
    private final double[][] routes;
    private final Box[] boxes;
    private Tree tree;

    public Scene(WaterSystem system) {
        this.system = system;
        graph = new Graph(system);
        layout = new PlanLayout(graph);
        routes = new double[graph.linkCount()][];
        boxes = new Box[routes.length];
        for (int link = 0; link < routes.length; link++) {
            if (graph.isWhole(link)) {
                routes[link] = layout.route(link);
                boxes[link] = Box.around(routes[link]);
            }
        }
    }

    public WaterSystem system() {
        return system;
    }

    public Graph graph() {
        return graph;
    }

    public PlanLayout layout() {
        return layout;
    }

    public Tree tree() {
        if (tree == null) {
            tree = new Tree(graph);
        }
        return tree;
    }

    /** The link's x, y pairs, which must not be changed; null when it lacks an end. */
    public double[] route(int link) {
        return routes[link];
    }

    public Place place(Node node) {
        int index = graph.indexOf(node);
        return new Place(layout.x(index), layout.y(index));
    }

    /** The links that may cross a box. */
    public int[] linksMeeting(Box box) {
        return IntStream.range(0, routes.length)
                .filter(link -> boxes[link] != null && boxes[link].meets(box))
                .toArray();
    }

    public int[] nodesIn(Box box) {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> box.contains(layout.x(node), layout.y(node)))
                .toArray();
    }

    public Stream<House> housesIn(Box box) {
        return system.getHouses().stream()
                .filter(house -> Measures.isPlaced(house) && box.contains(house.getX(), house.getY()));
    }

    /** Empty for an element that is not on the plan. */
    public Optional<Box> box(Element element) {
        if (element instanceof Link link) {
            return Optional.ofNullable(boxes[graph.indexOf(link)]);
        }
        if (element instanceof Node node) {
            return Optional.of(Box.between(place(node), place(node)));
        }
        House house = (House) element;
        return Measures.isPlaced(house)
                ? Optional.of(Box.around(new double[] {house.getX(), house.getY()}))
                : Optional.empty();
    }

    public Optional<Box> extent(Collection<? extends Element> elements) {
        return elements.stream().map(this::box).flatMap(Optional::stream).reduce(Box::union);
    }

    public List<Element> elements() {
        return Stream.of(system.getNodes(), system.getLinks(), system.getHouses())
                .<Element>flatMap(List::stream)
                .toList();
    }

    /** The elements that lie wholly in a box. */
    public List<Element> within(Box box) {
        return elements().stream()
                .filter(element -> box(element).filter(box::contains).isPresent())
                .toList();
    }

    private static Box around(Place place, double reach) {
        return Box.between(place, place).grown(reach);
    }

    public Optional<DeviceSpot> spot(Link link) {
        return DeviceSpot.of(graph, layout, graph.indexOf(link));
    }

    /**
     * Where an element's symbol is shown. A pump's outlet is shown with its pump.
     *
     * @param reach how near the pointer must be to an element, in metres
     */
    public Optional<Place> shownAt(Element element, double reach) {
        Element shown = element instanceof Node node
                ? Clusters.pumpInto(graph, node).map(Element.class::cast).orElse(node)
                : element;
        Optional<DeviceSpot> spot = shown instanceof Link link ? spot(link) : Optional.empty();
        return spot.map(at -> new Place(at.x(PUMP_STEP * reach), at.y(PUMP_STEP * reach)))
                .or(() -> box(element).map(Box::centre));
    }

    /** The nearest node that is shown within reach and passes a test. Of two under one symbol, the one that pipes go on from. */
    public Optional<Node> nodeNear(Place place, double reach, Predicate<Node> wanted) {
        ToDoubleFunction<Node> distance =
                node -> shownAt(node, reach).orElseThrow().distanceTo(place);
        Stream<Node> outlets = graph.all(Pump.class).stream()
                .filter(pump -> graph.isWhole(graph.indexOf(pump)))
                .map(Link::getTo);
        return Stream.concat(Arrays.stream(nodesIn(around(place, reach))).mapToObj(graph::node), outlets)
                .filter(node -> wanted.test(node) && distance.applyAsDouble(node) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(node -> Clusters.joint(graph, node).map(Link::getTo).orElse(node));
    }

    public Optional<OnPipe> pipeNear(Place place, double reach, Predicate<Pipe> wanted) {
        OnPipe best = null;
        for (int link : linksMeeting(around(place, reach))) {
            double within = best == null ? reach : best.foot().distance();
            if (graph.link(link) instanceof Pipe pipe
                    && boxes[link].meets(around(place, within))
                    && wanted.test(pipe)) {
                Routes.Foot foot = Routes.nearest(routes[link], place.x(), place.y());
                best = foot.distance() <= within ? new OnPipe(pipe, foot) : best;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The pipe of the network that would supply a house at this place. */
    public Optional<Pipe> supplier(Place place) {
        return pipeNear(place, Double.MAX_VALUE, pipe -> tree().isNetworkLink(graph.indexOf(pipe)))
                .map(OnPipe::pipe);
    }

    /** What a click means: a well, pump or valve before its nodes, a node before a house, and a house before a link. */
    public Optional<Element> pick(Place place, double reach) {
        Optional<Element> node = nodeNear(place, reach, any -> true).map(found -> Clusters.face(graph, found));
        return node.or(() -> housesIn(around(place, reach))
                        .min(Comparator.comparingDouble(
                                house -> Math.hypot(house.getX() - place.x(), house.getY() - place.y()))))
                .or(() -> Arrays.stream(linksMeeting(around(place, reach)))
                        .boxed()
                        .filter(link -> Routes.nearest(routes[link], place.x(), place.y())
                                        .distance()
                                <= reach)
                        .min(Comparator.comparingDouble(link -> Routes.nearest(routes[link], place.x(), place.y())
                                .distance()))
                        .map(graph::link));
    }

    /** The elements themselves, and all that the water passes after them, houses included. */
    public Set<Element> downstream(Collection<? extends Element> elements) {
        Set<Element> found = new LinkedHashSet<>(elements);
        for (int at = 0; at < tree().size(); at++) {
            if (tree().parent(at) >= 0) {
                Link link = graph.link(tree().link(at));
                if (found.contains(link) || found.contains(graph.node(tree().node(tree().parent(at))))) {
                    found.add(link);
                    found.add(graph.node(tree().node(at)));
                }
            }
        }
        system.getHouses().stream()
                .filter(house -> found.contains(house.getPipe()))
                .forEach(found::add);
        return found;
    }
}
