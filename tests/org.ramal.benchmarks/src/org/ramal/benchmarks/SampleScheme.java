package org.ramal.benchmarks;

import org.ramal.catalog.Catalogues;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Settings;

/**
 * One well and a trunk main with a branch for every five zones: a village, one below it by gravity, one above it by a pump, and
 * after those a booster's zone and a village filled from a network. The groups are alike, so that times can be compared.
 */
final class SampleScheme {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;
    private static final int GROUP = 5;
    private static final int STREETS = 8;

    private final Project project = Catalogues.newProject();
    private final WaterSystem system = MAKE.createWaterSystem();

    /** @param zones a multiple of five */
    SampleScheme(int zones) {
        system.setName("Scheme");
        system.setCriteria(project.getCriteria().stream()
                .filter(profile -> "cagece".equals(profile.getId()))
                .findFirst()
                .orElseThrow());
        Settings.put(system.getParameters(), "treatment.chlorinator", "tablets");
        project.getSystems().add(system);
        Well well = add(MAKE.createWell(), 285);
        well.setDynamicLevel(20.0);
        Node trunk = pump(well);
        for (int group = 0; group < zones / GROUP; group++) {
            trunk = pipe(trunk, add(MAKE.createJunction(), 290), 200, 0);
            Node first = reservoir(trunk, 300);
            village(first, 294);
            Node below = village(reservoir(first, 272), 266);
            village(reservoir(below, 240), 234);
            Node above = village(reservoir(pump(first), 325), 319);
            village(pump(above), 336);
        }
    }

    Project project() {
        return project;
    }

    private Node reservoir(Node from, double ground) {
        Reservoir reservoir = add(MAKE.createReservoir(), ground);
        reservoir.setDiameter(4.0);
        return pipe(from, reservoir, 600, 0);
    }

    /** Gives its first and highest junction. */
    private Node village(Node entry, double highest) {
        Node[] nodes = new Node[STREETS];
        for (int at = 0; at < STREETS; at++) {
            nodes[at] = pipe(at == 0 ? entry : nodes[(at - 1) / 2], add(MAKE.createJunction(), highest - at), 120, 5);
        }
        return nodes[0];
    }

    private Node pump(Node from) {
        return join(MAKE.createPump(), from, add(MAKE.createJunction(), from.getGround()));
    }

    private Node pipe(Node from, Node to, double length, int lots) {
        Pipe pipe = MAKE.createPipe();
        pipe.setLength(length);
        pipe.setLots(lots);
        return join(pipe, from, to);
    }

    private Node join(Link link, Node from, Node to) {
        link.setId("L" + system.getLinks().size());
        link.setFrom(from);
        link.setTo(to);
        system.getLinks().add(link);
        return to;
    }

    private <N extends Node> N add(N node, double ground) {
        node.setId("N" + system.getNodes().size());
        node.setGround(ground);
        system.getNodes().add(node);
        return node;
    }
}
