package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The distribution network as a whole, and each of its zones. */
record NetworkDescriptions(Facts facts) {
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        PipeLengths.ofNetwork(facts).ifPresent(pipes -> {
            blocks.addAll(whole(pipes).blocks());
            blocks.addAll(Prose.each(facts.servedZones(), this::zone));
        });
        return blocks;
    }

    private Prose whole(PipeLengths pipes) {
        Tree tree = new Tree(facts.graph);
        List<Link> links = IntStream.range(0, facts.graph.linkCount())
                .filter(link -> tree.isNetworkLink(link) && facts.scheme.role(link) == LinkRole.NETWORK)
                .mapToObj(facts.graph::link)
                .filter(link -> !(link instanceof Pump))
                .toList();
        List<Element> parts = new ArrayList<>(links);
        facts.graph.all(Junction.class).stream()
                .filter(node -> !facts.scheme.isOutsideZones(node))
                .forEach(parts::add);
        double existing = links.stream()
                .filter(link -> link instanceof Pipe pipe && pipe.isExisting())
                .mapToDouble(pipe -> Measures.length((Pipe) pipe))
                .sum();
        boolean looped = facts.hasScheme() ? hasLoop() : !tree.chords().isEmpty();
        return new Prose()
                .say(
                        (looped ? "network.looped" : "network.branched")
                                + (pipes.onlyKind().isPresent() ? ".uniform" : ""),
                        pipes.total(),
                        pipes.onlyKind().or(pipes::byKind))
                .sayIf(existing > 0, "network.existing", Unit.METRE.show(existing))
                .sayIf(
                        pipes.rows().size() < pipes.table().rows(),
                        "network.with-mains",
                        facts.shown(NetworkKeys.LENGTH))
                .say(
                        "network.pressures",
                        facts.shown(NetworkKeys.TOTAL_FLOW),
                        facts.shown(NetworkKeys.MIN_PRESSURE),
                        facts.shown(NetworkKeys.MAX_STATIC_PRESSURE))
                .say("network.controls", facts.table(NetworkKeys.CONTROLS).flatMap(NetworkDescriptions::controls))
                .sayIf(facts.hasErrorAt(parts), "see-findings");
    }

    /** A tree has a chord between two sources too, and that closes no loop of pipes. */
    private boolean hasLoop() {
        Map<Node, Node> parents = new HashMap<>();
        for (Link link :
                facts.zones().stream().flatMap(zone -> zone.links().stream()).toList()) {
            Node from = root(parents, link.getFrom());
            Node to = root(parents, link.getTo());
            if (from == to) {
                return true;
            }
            parents.put(to, from);
        }
        return false;
    }

    private static Node root(Map<Node, Node> parents, Node node) {
        Node at = node;
        while (parents.containsKey(at)) {
            // Skipping a step keeps the ways short in a large network.
            parents.put(at, parents.getOrDefault(parents.get(at), parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }

    private static Optional<Text> controls(Table table) {
        return Prose.list(IntStream.range(0, table.rows())
                .mapToObj(row -> MESSAGES.text(
                        "network.control",
                        table.column(Columns.ID).text(row, Locale.ROOT),
                        Unit.METRE_OF_WATER.show(
                                table.column(Columns.OUTLET_PRESSURE).number(row))))
                .toList());
    }

    /** A lone zone's numbers are those of the whole network, and are not said again. */
    private Prose zone(Zone zone) {
        Prose prose = new Prose();
        if (facts.servedZones().size() > 1) {
            Optional<PipeLengths> pipes = PipeLengths.of(facts, PipeLengths.withRole(facts, zone, LinkRole.NETWORK));
            prose.say("zone.pipes", zone.id(), Prose.ids(zone.feeds()), pipes.flatMap(PipeLengths::byKind))
                    .say(
                            "zone.connections",
                            facts.number(SchemeKeys.ZONES, zone.id(), Columns.CONNECTIONS)
                                    .filter(count -> count > 0)
                                    .map(count -> Counts.of(count, "connections")))
                    .say(
                            "zone.flows",
                            facts.cell(SchemeKeys.ZONES, zone.id(), Columns.MAX_DAY),
                            facts.cell(SchemeKeys.ZONES, zone.id(), Columns.MAX_HOUR));
        }
        if (!zone.pumps().isEmpty()) {
            Pump pump = zone.pumps().get(0);
            prose.say(
                            zone.supply() == Zone.Supply.DIRECT ? "zone.direct" : "zone.filling",
                            facts.shown(NetworkKeys.MIN_HOUR_PRESSURE, pump))
                    .say("zone.shut-off", facts.shown(NetworkKeys.SHUTOFF_PRESSURE, pump));
        }
        return prose;
    }
}
