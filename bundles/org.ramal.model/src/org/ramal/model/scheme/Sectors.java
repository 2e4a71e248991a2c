package org.ramal.model.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;

/** A graph cut into sectors. */
final class Sectors {
    final Graph graph;
    final List<Sector> all = new ArrayList<>();
    /** Those that have both their ends. */
    final List<Pump> pumps;
    /** Null for a pump, and for a link that is closed or lacks an end. */
    final Sector[] ofLink;
    /** Null for a reservoir or a tapping point. */
    final Sector[] ofNode;

    private final BitSet housed = new BitSet();

    Sectors(Graph graph) {
        this.graph = graph;
        ofLink = new Sector[graph.linkCount()];
        ofNode = new Sector[graph.nodeCount()];
        pumps = graph.all(Pump.class).stream()
                .filter(pump -> graph.indexOf(pump.getFrom()) >= 0 && graph.indexOf(pump.getTo()) >= 0)
                .toList();
        for (House house : graph.system().getHouses()) {
            if (house.getPipe() != null && graph.indexOf(house.getPipe()) >= 0) {
                housed.set(graph.indexOf(house.getPipe()));
            }
        }
        int[] open = new int[graph.nodeCount()];
        for (int node = 0; node < ofNode.length; node++) {
            if (ofNode[node] == null && !Tree.isSource(graph.node(node))) {
                flood(node, open);
            }
        }
        for (int link = 0; link < ofLink.length; link++) {
            if (isOpen(link)) {
                addLink(link);
            }
        }
        for (Pump pump : pumps) {
            at(pump.getTo()).ifPresent(sector -> sector.delivering.add(pump));
            at(pump.getFrom()).ifPresent(sector -> sector.drawing.add(pump));
        }
        for (Sector sector : all) {
            boolean loops = sector.links.size() - sector.ends.size() >= Math.max(1, sector.nodes.size());
            boolean returns = sector.delivering.isEmpty() && sector.structures().size() < sector.ends.size();
            sector.spreads = loops || returns || sector.nodes.stream().anyMatch(this::isDeadEnd);
        }
    }

    Optional<Sector> at(Node node) {
        return Optional.ofNullable(ofNode[graph.indexOf(node)]);
    }

    /** Whether a link is a pipe or a valve through which water passes. */
    boolean isOpen(int link) {
        return graph.isWhole(link)
                && !(graph.link(link) instanceof Pump)
                && graph.link(link).getStatus() != LinkStatus.CLOSED;
    }

    IntStream linksAt(int node) {
        return IntStream.range(0, graph.degree(node)).map(n -> graph.linkAt(node, n));
    }

    boolean hasLots(int link) {
        return housed.get(link) || graph.link(link) instanceof Pipe pipe && pipe.getLots() > 0;
    }

    /** A well counts, so that one with a pipe of its own is left for the network's solver to refuse. */
    boolean consumes(Node node) {
        return node instanceof Well
                || node instanceof Junction junction
                        && (junction.getLots() > 0
                                || Measures.demand(junction) > 0
                                || junction.getEmitter() != null && junction.getEmitter() > 0);
    }

    private boolean isDeadEnd(Node node) {
        int index = graph.indexOf(node);
        int ways = 0;
        for (int n = 0; n < graph.degree(index); n++) {
            int link = graph.linkAt(index, n);
            ways += isOpen(link) || graph.link(link) instanceof Pump ? 1 : 0;
        }
        return ways < 2;
    }

    private void flood(int start, int[] open) {
        Sector sector = new Sector();
        all.add(sector);
        ofNode[start] = sector;
        open[0] = start;
        for (int count = 1; count > 0; ) {
            int node = open[--count];
            sector.nodes.add(graph.node(node));
            sector.hasLots = sector.hasLots || consumes(graph.node(node));
            for (int n = 0; n < graph.degree(node); n++) {
                int link = graph.linkAt(node, n);
                int next = graph.otherEnd(link, node);
                if (ofNode[next] == null && isOpen(link) && !Tree.isSource(graph.node(next))) {
                    ofNode[next] = sector;
                    open[count++] = next;
                }
            }
        }
    }

    private void addLink(int link) {
        int start = graph.start(link);
        int end = graph.end(link);
        Sector sector = ofNode[start] != null ? ofNode[start] : ofNode[end];
        if (sector == null) {
            sector = new Sector();
            all.add(sector);
        }
        ofLink[link] = sector;
        sector.links.add(graph.link(link));
        sector.hasLots = sector.hasLots || hasLots(link);
        if (ofNode[start] == null) {
            sector.ends.add(new Sector.End(graph.link(link), graph.node(start)));
        }
        if (ofNode[end] == null) {
            sector.ends.add(new Sector.End(graph.link(link), graph.node(end)));
        }
    }

    /** The sectors that end at a reservoir or a tapping point. */
    List<Sector> around(Node structure) {
        return linksAt(graph.indexOf(structure))
                .mapToObj(link -> ofLink[link])
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Sorts items into the sets that their neighbours join, keeping their order. Being neighbours must be mutual. */
    static <T> List<List<T>> components(List<T> items, Function<T, Collection<T>> neighbours) {
        Map<T, List<T>> owners = new HashMap<>();
        List<List<T>> components = new ArrayList<>();
        for (T item : items) {
            if (!owners.containsKey(item)) {
                List<T> component = new ArrayList<>();
                components.add(component);
                for (Deque<T> open = new ArrayDeque<>(List.of(item)); !open.isEmpty(); ) {
                    T next = open.pop();
                    if (owners.putIfAbsent(next, component) == null) {
                        open.addAll(neighbours.apply(next));
                    }
                }
            }
            owners.get(item).add(item);
        }
        return components;
    }
}
