package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Element;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;

/** How sentences name where water comes from and where it goes. */
record Places(Facts facts) {
    /** Without its article. A lone zone needs no name. */
    Text network(Zone zone) {
        if (!zone.hasConsumers()) {
            return MESSAGES.text("place.pipework");
        }
        return facts.servedZones().size() > 1 ? MESSAGES.text("place.zone", zone.id()) : MESSAGES.text("place.network");
    }

    /** Such as "do poço P1 e do poço P2". */
    Optional<Text> from(List<? extends Node> nodes) {
        return Prose.list(nodes.stream().distinct().map(this::from).toList());
    }

    Optional<Text> suctionOf(List<Pump> pumps) {
        return from(pumps.stream().map(Pump::getFrom).toList());
    }

    private Text from(Node node) {
        if (node instanceof Well) {
            return MESSAGES.text("from.well", node.getId());
        }
        if (node instanceof Intake) {
            return MESSAGES.text("from.intake", node.getId());
        }
        if (node instanceof TappingPoint) {
            return MESSAGES.text("from.tapping", node.getId());
        }
        if (node instanceof Reservoir) {
            return MESSAGES.text("from.reservoir", node.getId());
        }
        Optional<Zone> zone = facts.scheme.zoneAt(node);
        if (zone.isEmpty()) {
            return MESSAGES.text("from.main", node.getId());
        }
        return sourceBehindSuction(node)
                .map(this::from)
                .orElseGet(() -> MESSAGES.text("from.network", network(zone.get()), node.getId()));
    }

    /** The reservoir or tapping point that suction pipes alone join to a node. */
    private Optional<Node> sourceBehindSuction(Node node) {
        Graph graph = facts.graph;
        Set<Integer> seen = new HashSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(graph.indexOf(node))); !open.isEmpty(); ) {
            int at = open.poll();
            if (Tree.isSource(graph.node(at))) {
                return Optional.of(graph.node(at));
            }
            IntStream.range(0, graph.degree(at))
                    .map(each -> graph.linkAt(at, each))
                    .filter(link -> facts.scheme.role(link) == LinkRole.SUCTION && seen.add(link))
                    .forEach(link -> open.add(graph.otherEnd(link, at)));
        }
        return Optional.empty();
    }

    /** Such as "ao reservatório R1 e à bomba B2". */
    static Optional<Text> to(List<? extends Element> outlets) {
        return Prose.list(outlets.stream()
                .distinct()
                .map(outlet -> MESSAGES.text(outlet instanceof Pump ? "to.pump" : "to.reservoir", outlet.getId()))
                .toList());
    }

    static List<Reservoir> reservoirs(List<Inlet> inlets) {
        return inlets.stream().map(Inlet::reservoir).distinct().toList();
    }

    /** The reservoirs and the pumps at the ends of a main. */
    static List<Element> outlets(Main main) {
        return Stream.<Element>concat(reservoirs(main.inlets()).stream(), main.boosters().stream())
                .toList();
    }

    /** The reservoirs that a zone's pumps fill through its pipes. */
    List<Reservoir> filledThrough(Zone zone) {
        return facts.scheme.storageOf(zone).map(Storage::reservoirs).orElse(List.of());
    }
}
