package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.DEMAND__FLOW;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__LOTS;
import static org.ramal.model.RamalPackage.Literals.LOCATED__X;
import static org.ramal.model.RamalPackage.Literals.LOCATED__Y;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__DN;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__LOTS;
import static org.ramal.model.RamalPackage.Literals.STATION__GROUND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.engine.Engine;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.graph.Mains;
import org.ramal.edit.property.NetworkSeries;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalFactory;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Puts a table of reaches, of nodes or of a profile into a system. */
final class NetworkTables {
    /** Two levels typed for one node may differ by their rounding, and no more. */
    private static final double SAME_LEVEL = 0.011;

    private final Records records;
    private final Importer.Request request;
    private final WaterSystem system;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<Node, Integer> levelRows = new HashMap<>();

    NetworkTables(Records records, Importer.Request request) {
        this.records = records;
        this.request = request;
        system = request.system();
        system.getNodes().forEach(node -> nodes.put(node.getId(), node));
    }

    private Node node(String id) {
        return nodes.computeIfAbsent(id, key -> {
            Junction junction = RamalFactory.eINSTANCE.createJunction();
            junction.setId(id);
            system.getNodes().add(junction);
            return junction;
        });
    }

    private void note(String code, Object... arguments) {
        records.findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments));
    }

    void addReaches() throws UserException {
        Set<String> taken = system.getLinks().stream().map(Link::getId).collect(Collectors.toSet());
        Ids ids = new Ids(system.getLinks());
        List<PipeType> sizes = records.header.has(Meaning.DN)
                ? PipeTypes.ladder(request.project(), NetworkSeries.networkSeries(Engine.installed(), system))
                : List.of();
        for (Delimited.Line row : records.rows) {
            request.checkCancelled();
            Pipe pipe = RamalFactory.eINSTANCE.createPipe();
            pipe.setId(records.header.has(Meaning.ID) ? records.required(row, Meaning.ID) : ids.next("T"));
            if (!taken.add(pipe.getId())) {
                throw records.refusal(row, Meaning.ID, MESSAGES.text("id-twice", pipe.getId()));
            }
            pipe.setFrom(node(records.required(row, Meaning.FROM)));
            pipe.setTo(node(records.required(row, Meaning.TO)));
            if (pipe.getFrom() == pipe.getTo()) {
                throw records.refusal(
                        row, Meaning.TO, MESSAGES.text("same-ends", pipe.getTo().getId()));
            }
            boolean measured = !records.header.has(Meaning.LENGTH) || Measures.drawnLength(pipe) > 0;
            pipe.setLength(
                    measured
                            ? records.number(row, Meaning.LENGTH, PIPE__LENGTH)
                            : Double.valueOf(records.requiredNumber(row, Meaning.LENGTH, PIPE__LENGTH)));
            pipe.setLots(Objects.requireNonNullElse(records.number(row, Meaning.LOTS, PIPE__LOTS), 0.0)
                    .intValue());
            pipe.setType(type(row, sizes));
            level(row, Meaning.FROM_GROUND, pipe.getFrom());
            level(row, Meaning.TO_GROUND, pipe.getTo());
            system.getLinks().add(pipe);
        }
        note("reaches-added", records.rows.size());
        List<String> unread = Stream.of(Meaning.GROUND, Meaning.FLOW, Meaning.X, Meaning.Y)
                .filter(records.header::has)
                .map(meaning -> records.header.title(records.header.column(meaning)))
                .toList();
        if (!unread.isEmpty()) {
            note("columns-unused", Text.listing(unread));
        }
    }

    private PipeType type(Delimited.Line row, List<PipeType> sizes) throws UserException {
        Double dn = records.number(row, Meaning.DN, PIPE_TYPE__DN);
        if (dn == null) {
            return null;
        }
        return sizes.stream()
                .filter(type -> type.getDn() == dn)
                .findFirst()
                .orElseThrow(() -> records.refusal(
                        row,
                        Meaning.DN,
                        MESSAGES.text(
                                "dn-unknown",
                                dn,
                                Text.listing(sizes.stream()
                                        .map(type -> Integer.toString(type.getDn()))
                                        .toList()))));
    }

    private void level(Delimited.Line row, Meaning meaning, Node node) throws UserException {
        Double level = records.number(row, meaning, NODE__GROUND);
        if (level == null) {
            return;
        }
        Integer earlier = levelRows.putIfAbsent(node, row.number());
        if (earlier != null && Math.abs(node.getGround() - level) > SAME_LEVEL) {
            throw records.refusal(
                    row, meaning, MESSAGES.text("two-levels", node.getId(), level, node.getGround(), earlier));
        }
        if (earlier == null) {
            node.setGround(level);
        }
    }

    /** Nodes that the system has already take the table's values. */
    void addNodes() throws UserException {
        Set<Node> seen = new HashSet<>();
        Set<Node> moved = new HashSet<>();
        int before = nodes.size();
        for (Delimited.Line row : records.rows) {
            Node node = node(records.required(row, Meaning.ID));
            if (!seen.add(node)) {
                throw records.refusal(row, Meaning.ID, MESSAGES.text("id-twice", node.getId()));
            }
            level(row, Meaning.GROUND, node);
            if (!records.words(row, Meaning.X).isEmpty()
                    || !records.words(row, Meaning.Y).isEmpty()) {
                node.setX(records.requiredNumber(row, Meaning.X, LOCATED__X));
                node.setY(records.requiredNumber(row, Meaning.Y, LOCATED__Y));
                node.setSketched(false);
                moved.add(node);
            }
            demands(row, node);
        }
        Geometry.moved(new Graph(system), moved);
        note("nodes-added", nodes.size() - before, seen.size() - (nodes.size() - before));
    }

    private void demands(Delimited.Line row, Node node) throws UserException {
        Double lots = records.number(row, Meaning.LOTS, JUNCTION__LOTS);
        Double flow = records.number(row, Meaning.FLOW, DEMAND__FLOW);
        if (node instanceof Junction junction) {
            junction.setLots(lots == null ? junction.getLots() : lots.intValue());
            if (flow != null) {
                junction.getDemands().clear();
                junction.getDemands().add(RamalFactory.eINSTANCE.createDemand());
                junction.getDemands().get(0).setFlow(flow);
            }
        } else if (lots != null && lots > 0 || flow != null && flow > 0) {
            throw records.refusal(row, Meaning.ID, MESSAGES.text("no-demand-here", Fields.name(node)));
        }
    }

    /** The pipes that a profile could belong to: the mains, or else any. */
    static List<Pipe> profileCandidates(WaterSystem system) {
        List<Pipe> mains = Mains.pipes(new Graph(system));
        return mains.isEmpty()
                ? system.getLinks().stream()
                        .filter(Pipe.class::isInstance)
                        .map(Pipe.class::cast)
                        .limit(200)
                        .toList()
                : mains;
    }

    void addProfile() throws UserException {
        List<Station> stations = new ArrayList<>();
        for (Delimited.Line row : records.rows) {
            Station station = RamalFactory.eINSTANCE.createStation();
            station.setDistance(records.distance(row));
            station.setGround(records.requiredNumber(row, Meaning.GROUND, STATION__GROUND));
            if (!stations.isEmpty()
                    && station.getDistance()
                            <= stations.get(stations.size() - 1).getDistance()) {
                throw records.refusal(
                        row,
                        records.header.has(Meaning.DISTANCE) ? Meaning.DISTANCE : Meaning.STATION,
                        MESSAGES.text("not-rising"));
            }
            stations.add(station);
        }
        Pipe pipe = profiledPipe();
        Station last = stations.get(stations.size() - 1);
        // A main is surveyed along its flow, however the pipe was drawn.
        Graph graph = new Graph(system);
        if (Mains.pipes(graph).contains(pipe) && Mains.isBackward(graph, pipe)) {
            Geometry.reverse(pipe);
        }
        pipe.setProfileKey(null);
        pipe.getProfile().clear();
        pipe.getProfile().addAll(stations);
        if (Double.isNaN(Measures.length(pipe)) && last.getDistance() > 0) {
            pipe.setLength(last.getDistance());
        }
        fillLevel(pipe.getFrom(), stations.get(0), 0);
        fillLevel(pipe.getTo(), last, Measures.length(pipe));
        note(
                "profile-added",
                stations.size(),
                pipe.getId(),
                Unit.METRE.show(last.getDistance()),
                Unit.METRE.show(Measures.length(pipe)));
    }

    private void fillLevel(Node node, Station station, double distance) {
        if (node != null && Math.abs(station.getDistance() - distance) < 0.5) {
            Clusters.withMembers(new Graph(system), List.of(node)).stream()
                    .filter(member -> member instanceof Node each && Double.isNaN(Measures.ground(each)))
                    .forEach(member -> ((Node) member).setGround(station.getGround()));
        }
    }

    /** A system with no pipe gets a well, a main and a reservoir. */
    private Pipe profiledPipe() throws UserException {
        if (system.getLinks().isEmpty()) {
            new Elements(system).addWellAndMain();
        }
        Optional<String> id = Imports.last(request, "pipe");
        List<Pipe> candidates = profileCandidates(system);
        if (id.isPresent()
                && new ElementId(ElementId.Kind.LINK, id.get()).find(system).orElse(null) instanceof Pipe named) {
            return named;
        }
        if (id.isPresent() || candidates.size() != 1) {
            throw new Importer.Undecided(MESSAGES.text(
                    "which-pipe",
                    request.file(),
                    Text.listing(candidates.stream().map(Pipe::getId).toList())));
        }
        return candidates.get(0);
    }
}
