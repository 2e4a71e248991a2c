package org.ramal.model.scheme;

import java.util.List;
import java.util.function.Function;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;

/**
 * The pipes and houses that one group of reservoirs, one tapping point, or pumps with no reservoir feed. Sources whose networks
 * are joined feed one zone. Two zones are equal only when they are the same object.
 */
public final class Zone {
    /** What gives a zone its pressure. */
    public enum Supply {
        /** The level of reservoirs or tapping points. */
        BY_LEVEL,
        /** The level of reservoirs, which pumps fill through the zone's own pipes. */
        FILLED_THROUGH,
        /** Pumps alone. */
        DIRECT
    }

    private final String id;
    private final List<Node> sources;
    private final List<Sector> sectors;
    private final List<Pump> pumps;
    private final List<Pump> boosters;
    private final List<Inlet> inlets;

    Zone(String id, List<Node> sources, List<Sector> sectors) {
        this.id = id;
        this.sources = List.copyOf(sources);
        this.sectors = List.copyOf(sectors);
        pumps = gather(sector -> sector.delivering);
        boosters = gather(sector -> sector.drawing);
        inlets = gather(sector -> sector.inlets);
    }

    private <T> List<T> gather(Function<Sector, List<T>> part) {
        return sectors.stream().flatMap(sector -> part.apply(sector).stream()).toList();
    }

    /** Z1, Z2 and so on, those with consumers first. An edit may change it. */
    public String id() {
        return id;
    }

    public Supply supply() {
        if (pumps.isEmpty()) {
            return Supply.BY_LEVEL;
        }
        return sources.isEmpty() ? Supply.DIRECT : Supply.FILLED_THROUGH;
    }

    /** Its reservoirs and tapping points, in the order of the model; none when it is pumped directly. */
    public List<Node> sources() {
        return sources;
    }

    /** The pumps that deliver into its pipes. */
    public List<Pump> pumps() {
        return pumps;
    }

    /** Its sources, or else its pumps. A zone's results have the first of them as their subject. */
    public List<? extends Element> feeds() {
        return sources.isEmpty() ? pumps : sources;
    }

    /** The pumps that draw from its pipes. */
    public List<Pump> boosters() {
        return boosters;
    }

    /** Where its pipes fill other zones' reservoirs, behind float valves. */
    public List<Inlet> inlets() {
        return inlets;
    }

    /** Its open pipes and valves. */
    public List<Link> links() {
        return gather(sector -> sector.links);
    }

    /** False where its pipes only lead to pumps and reservoirs. */
    public boolean hasConsumers() {
        return sectors.stream().anyMatch(Sector::hasConsumers);
    }

    /** The links of each of its parts that brings water to a reservoir, has a dead end or a loop, and has no lots or typed flows. */
    public List<List<Link>> linesWithoutLots() {
        return sectors.stream()
                .filter(sector -> sector.spreads && !sector.hasLots)
                .filter(sector -> !sector.inlets.isEmpty() || !sector.delivering.isEmpty() && !sector.sources.isEmpty())
                .map(sector -> List.copyOf(sector.links))
                .toList();
    }
}
