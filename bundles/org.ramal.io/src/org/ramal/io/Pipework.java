package org.ramal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Mains;
import org.ramal.edit.graph.Place;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;

/** Turns a graph of lines into nodes and pipes. A line's ends and its junctions become nodes, and its bends stay vertices. */
final class Pipework {
    private final Linework lines;
    private final WaterSystem system;
    private final Elements elements;
    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Set<Linework.Segment> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Pipe, Feature> made = new LinkedHashMap<>();
    private final List<Place> existing = new ArrayList<>();
    private final Set<List<Object>> before = new HashSet<>();

    private Pipework(Linework lines, WaterSystem system, List<Node> standing) {
        this.lines = lines;
        this.system = system;
        elements = new Elements(system);
        // Of a well and the start of its main, pipes join the second.
        standing.forEach(node ->
                nodes.merge(lines.spots.find(place(node)), node, (one, other) -> one instanceof Well ? other : one));
        system.getLinks().stream()
                .filter(link -> link instanceof Pipe && link.getFrom() != null && link.getTo() != null)
                .forEach(link -> before.add(signature(link)));
    }

    private static Place place(Node node) {
        return new Place(node.getX(), node.getY());
    }

    /** The lines' ends; for a main only its first and last, since it passes over the network without feeding it. */
    private static List<Place> contacts(List<Feature> features, double tolerance, boolean main) {
        SnappedPoints spots = new SnappedPoints(tolerance);
        Map<Integer, Long> uses = features.stream()
                .flatMap(line -> Stream.of(line.place(0), line.place(line.size() - 1)))
                .collect(Collectors.groupingBy(spots::add, TreeMap::new, Collectors.counting()));
        return uses.keySet().stream()
                .filter(spot -> !main || uses.get(spot) == 1)
                .map(spots::place)
                .toList();
    }

    /** Each new pipe with the feature that it came from, the number of reaches that the system had already, and the nodes of its mains. */
    record Built(Map<Pipe, Feature> pipes, int alreadyThere, Set<Node> onMains) {}

    static Built build(
            List<Feature> features, boolean main, double tolerance, Importer.Request request, List<Finding> findings) {
        WaterSystem system = request.system();
        List<Place> contacts = contacts(features, tolerance, main);
        PipeTapping.make(contacts, main, tolerance, request);
        Set<Node> ofMains = Mains.nodes(new Graph(system));
        List<Node> standing = system.getNodes().stream()
                .filter(Measures::isMeasurable)
                .filter(node -> !main
                        || ofMains.contains(node)
                        || contacts.stream().anyMatch(contact -> contact.distanceTo(place(node)) <= tolerance))
                .toList();
        Pipework work = new Pipework(
                new Linework(features, standing.stream().map(Pipework::place).toList(), tolerance, request),
                system,
                standing);
        findings.addAll(work.lines.findings);
        work.lines.bySpot.forEach((spot, segments) -> {
            if (work.isNode(spot)) {
                segments.forEach(segment -> work.follow(spot, segment));
            }
        });
        if (!work.existing.isEmpty()) {
            findings.add(Imports.note("already-there", work.existing.size(), Imports.places(work.existing)));
        }
        return new Built(work.made, work.existing.size(), ofMains);
    }

    private static List<Object> signature(Link link) {
        return List.of(new HashSet<>(List.of(link.getFrom(), link.getTo())), Math.round(Measures.drawnLength(link)));
    }

    private boolean isNode(int spot) {
        return lines.ends.get(spot) || lines.bySpot.get(spot).size() != 2;
    }

    private void follow(int start, Linework.Segment first) {
        if (used.contains(first)) {
            return;
        }
        List<Integer> spots = new ArrayList<>(List.of(start));
        List<Linework.Segment> chain = new ArrayList<>();
        for (Linework.Segment segment = first; segment != null; ) {
            used.add(segment);
            chain.add(segment);
            int spot = segment.other(spots.get(spots.size() - 1));
            spots.add(spot);
            segment = isNode(spot)
                    ? null
                    : lines.bySpot.get(spot).get(lines.bySpot.get(spot).get(0) == segment ? 1 : 0);
        }
        // A ring needs a second node.
        int middle = spots.get(spots.size() - 1) == start ? chain.size() / 2 : chain.size();
        addPipe(spots.subList(0, middle + 1), chain.subList(0, middle));
        if (middle < chain.size()) {
            addPipe(spots.subList(middle, spots.size()), chain.subList(middle, chain.size()));
        }
    }

    private void addPipe(List<Integer> spots, List<Linework.Segment> chain) {
        List<Place> places = spots.stream().map(this::rounded).toList();
        Pipe pipe = elements.pipe(
                node(spots.get(0)), node(spots.get(spots.size() - 1)), places.subList(1, places.size() - 1));
        if (before.contains(signature(pipe))) {
            existing.add(places.get(0));
            system.getLinks().remove(system.getLinks().size() - 1);
            return;
        }
        double length = IntStream.range(0, chain.size())
                .mapToDouble(index -> places.get(index).distanceTo(places.get(index + 1))
                        * chain.get(index).stretch())
                .sum();
        if (length - Measures.drawnLength(pipe) > 0.0005) {
            pipe.setSurveyedLength(Math.round(length * 10_000) / 10_000.0);
        }
        made.put(pipe, chain.get(0).source());
    }

    private Place rounded(int spot) {
        Place place = lines.spots.place(spot);
        return new Place(Math.round(place.x() * 10_000) / 10_000.0, Math.round(place.y() * 10_000) / 10_000.0);
    }

    private Node node(int spot) {
        return nodes.computeIfAbsent(spot, key -> {
            Node node = elements.node(RamalPackage.Literals.JUNCTION, rounded(spot));
            node.setSketched(false);
            node.setSurveyedGround(lines.levels.get(spot));
            return node;
        });
    }
}
