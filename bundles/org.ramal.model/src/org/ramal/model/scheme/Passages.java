package org.ramal.model.scheme;

import java.util.BitSet;
import java.util.List;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.graph.Graph;

/** Within the zones, finds the links that water only passes on its way from a pump, to a pump or to a reservoir's inlet. */
final class Passages {
    /** Null for a link of the network itself. */
    final LinkRole[] roles;
    /** The links on the ways between a zone's sources, pumps and inlets, whether they supply houses or not. */
    final BitSet spine = new BitSet();

    private final Sectors sectors;
    private final Graph graph;

    Passages(Sectors sectors) {
        this.sectors = sectors;
        graph = sectors.graph;
        roles = new LinkRole[graph.linkCount()];
        for (Sector sector : sectors.all) {
            if (sector.use == Sector.Use.ZONE
                    && sector.delivering.size() + sector.drawing.size() + sector.inlets.size() > 0) {
                findSpine(sector);
                findRoles(sector);
            }
        }
    }

    private void findSpine(Sector sector) {
        sector.links.forEach(link -> spine.set(graph.indexOf(link)));
        for (Node start : sector.nodes) {
            for (int node = graph.indexOf(start);
                    sectors.ofNode[node] != null
                            && sectors.linksAt(node).noneMatch(link -> graph.link(link) instanceof Pump); ) {
                int[] left = sectors.linksAt(node).filter(spine::get).toArray();
                if (left.length != 1) {
                    break;
                }
                spine.clear(left[0]);
                node = graph.otherEnd(left[0], node);
            }
        }
    }

    private void findRoles(Sector sector) {
        for (Pump pump : sector.delivering) {
            strip(sector, graph.indexOf(pump.getTo()), LinkRole.RISING_MAIN);
        }
        for (Inlet inlet : sector.inlets) {
            int link = graph.indexOf(inlet.link());
            if (isIdle(sector, link)) {
                roles[link] = LinkRole.GRAVITY_MAIN;
                strip(sector, graph.otherEnd(link, graph.indexOf(inlet.reservoir())), LinkRole.GRAVITY_MAIN);
            }
        }
        for (Pump pump : sector.drawing) {
            strip(sector, graph.indexOf(pump.getFrom()), LinkRole.SUCTION);
        }
        for (Link link : sector.hasConsumers() ? List.<Link>of() : sector.links) {
            if (roles[graph.indexOf(link)] == null) {
                roles[graph.indexOf(link)] = sector.delivering.isEmpty() ? LinkRole.GRAVITY_MAIN : LinkRole.RISING_MAIN;
            }
        }
    }

    /** Where the demand goes by length, a pipe without lots is a street like any other, unless it is marked as transit. */
    private boolean isIdle(Sector sector, int link) {
        return !sectors.hasLots(link)
                && (sector.hasLots || !sector.spreads || !(graph.link(link) instanceof Pipe pipe) || pipe.isTransit());
    }

    /** Goes inward from a node, up to the first consumer or fork. */
    private void strip(Sector sector, int start, LinkRole role) {
        for (int node = start; sectors.ofNode[node] != null && !sectors.consumes(graph.node(node)); ) {
            int[] left = sectors.linksAt(node)
                    .filter(link -> sectors.isOpen(link) && roles[link] == null)
                    .toArray();
            if (left.length != 1 || !isIdle(sector, left[0]) || !spine.get(left[0]) && !leadsToLots(sector, role)) {
                return;
            }
            roles[left[0]] = role;
            node = graph.otherEnd(left[0], node);
        }
    }

    /** A pump with no reservoir after it has no spine, and its main ends at the first house or fork. */
    private static boolean leadsToLots(Sector sector, LinkRole role) {
        return role == LinkRole.RISING_MAIN && sector.sources.isEmpty();
    }
}
