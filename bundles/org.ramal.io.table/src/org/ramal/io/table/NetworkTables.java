package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.DEMAND__FLOW;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__LOTS;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__LOTS;
import static org.ramal.model.RamalPackage.Literals.STATION__GROUND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.ElementId;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.graph.Mains;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Puts a table of reaches, of nodes or of a profile into a system. */
final class NetworkTables {
    /** Two levels typed for one node may differ by their rounding, and no more. */
    static final double SAME_LEVEL = 0.011;

    private static final double FAR_ABOVE_ZERO = 20;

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

    void addReaches() throws UserException {
        Set<String> taken = system.getLinks().stream().map(Link::getId).collect(Collectors.toSet());
        Ids ids = new Ids(system.getLinks());
        ReachDiameters diameters = new ReachDiameters(records, request);
        boolean named = !records.header.has(Meaning.FROM) || !records.header.has(Meaning.TO);
        int upstream = named && ReachNames.runBackward(records) ? 1 : 0;
        Meaning name = records.header.has(Meaning.ID) ? Meaning.ID : Meaning.ENDS;
        double length = 0;
        for (Delimited.Line row : records.rows) {
            request.checkCancelled();
            Pipe pipe = RamalFactory.eINSTANCE.createPipe();
            pipe.setId(records.header.has(name) ? records.required(row, name) : ids.next("T"));
            if (!taken.add(pipe.getId())) {
                throw records.refusal(row, name, MESSAGES.text("id-twice", pipe.getId()));
            }
            List<String> ends = named
                    ? ReachNames.of(records, row)
                    : List.of(records.required(row, Meaning.FROM), records.required(row, Meaning.TO));
            pipe.setFrom(node(ends.get(upstream)));
            pipe.setTo(node(ends.get(1 - upstream)));
            if (pipe.getFrom() == pipe.getTo()) {
                throw records.refusal(
                        row,
                        named ? Meaning.ENDS : Meaning.TO,
                        MESSAGES.text("same-ends", pipe.getTo().getId()));
            }
            boolean measured = !records.header.has(Meaning.LENGTH) || Measures.drawnLength(pipe) > 0;
            pipe.setLength(
                    measured
                            ? records.number(row, Meaning.LENGTH, PIPE__LENGTH)
                            : Double.valueOf(records.requiredNumber(row, Meaning.LENGTH, PIPE__LENGTH)));
            pipe.setLots(Objects.requireNonNullElse(records.number(row, Meaning.LOTS, PIPE__LOTS), 0.0)
                    .intValue());
            pipe.setType(diameters.of(row));
            length += Measures.length(pipe);
            level(row, Meaning.FROM_GROUND, pipe.getFrom());
            level(row, Meaning.TO_GROUND, pipe.getTo());
            system.getLinks().add(pipe);
        }
        records.note("reaches-added", records.rows.size());
        if (named) {
            Pipe first = (Pipe) system.getLinks().get(system.getLinks().size() - records.rows.size());
            records.note(
                    "ends-named",
                    records.words(records.rows.get(0), Meaning.ENDS),
                    first.getFrom().getId(),
                    first.getTo().getId());
        }
        checkTotal(length);
        checkZeros(Meaning.FROM_GROUND, Meaning.TO_GROUND);
    }

    /** A spreadsheet's formula shows 0 for a level that was never filled in. */
    private void checkZeros(Meaning... levels) throws UserException {
        Set<String> zeros = new LinkedHashSet<>();
        double lowest = Double.POSITIVE_INFINITY;
        for (Delimited.Line row : records.rows) {
            for (Meaning meaning : levels) {
                Double level = records.number(row, meaning, NODE__GROUND);
                if (level != null && level == 0) {
                    zeros.add(Integer.toString(row.number()));
                } else if (level != null) {
                    lowest = Math.min(lowest, level);
                }
            }
        }
        if (!zeros.isEmpty() && Double.isFinite(lowest) && lowest > FAR_ABOVE_ZERO) {
            records.warn("levels-zero", Text.listing(List.copyOf(zeros)), Unit.METRE.show(lowest));
        }
    }

    /** The sheet's own total shows a row that was lost, or one that its sum misses. */
    private void checkTotal(double length) {
        List<Double> totals = new ArrayList<>();
        for (Delimited.Line row : records.totals) {
            try {
                Optional.ofNullable(records.number(row, Meaning.LENGTH, PIPE__LENGTH))
                        .ifPresent(totals::add);
            } catch (UserException words) {
                return;
            }
        }
        double all = totals.stream().mapToDouble(Double::doubleValue).sum();
        double slack = 0.5 + 0.001 * length;
        if (!totals.isEmpty()
                && Math.abs(all - length) > slack
                && totals.stream().allMatch(total -> Math.abs(total - length) > slack)) {
            records.warn("total-differs", Unit.METRE.show(length), Unit.METRE.show(totals.get(totals.size() - 1)));
        }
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
    void addNodes() throws IOException, UserException {
        Positions positions = new Positions(records, request);
        Meaning height = records.level();
        Set<Node> seen = new HashSet<>();
        Set<Node> moved = new HashSet<>();
        int before = nodes.size();
        for (Delimited.Line row : records.rows) {
            Node node = node(records.required(row, Meaning.ID));
            if (!seen.add(node)) {
                throw records.refusal(row, Meaning.ID, MESSAGES.text("id-twice", node.getId()));
            }
            level(row, height, node);
            if (positions.isGiven(row)) {
                double[] place = positions.of(row);
                node.setX(place[0]);
                node.setY(place[1]);
                node.setSketched(false);
                moved.add(node);
            }
            demands(row, node);
        }
        checkZeros(height);
        Geometry.moved(new Graph(system), moved);
        records.note("nodes-added", nodes.size() - before, seen.size() - (nodes.size() - before));
        Header header = records.header;
        if (nodes.size() - before == seen.size()
                && header.isPlaced()
                && header.isLevelled()
                && "id".equals(header.name(header.column(Meaning.ID)))) {
            records.note("nodes-not-points", header.column(Meaning.ID) + 1);
        }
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
        Chainage chainage = new Chainage(records);
        Meaning height = records.level();
        for (Delimited.Line row : records.rows) {
            Station station = RamalFactory.eINSTANCE.createStation();
            station.setDistance(chainage.next(row));
            station.setGround(records.requiredNumber(row, height, STATION__GROUND));
            stations.add(station);
        }
        checkZeros(height);
        if (stations.get(0).getDistance() > 0.5) {
            records.warn("profile-starts-late", Unit.METRE.show(stations.get(0).getDistance()));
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
        records.note(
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
