package org.ramal.model.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.graph.RisingMain;

/**
 * A tree of links that supplies nobody on its way: from pumps, or by gravity from one source, to reservoirs or to more pumps.
 * Two mains are equal only when they are the same object.
 */
public final class Main {
    private final List<Pump> pumps;
    private final Node source;
    private final List<Link> links;
    private final List<Inlet> inlets;
    private final List<Pump> boosters;
    private final TreatmentPlant plant;

    Main(List<Pump> pumps, Node source, List<Link> links, List<Inlet> inlets, List<Pump> boosters) {
        this.pumps = List.copyOf(pumps);
        this.source = source;
        this.links = List.copyOf(links);
        this.inlets = List.copyOf(inlets);
        this.boosters = List.copyOf(boosters);
        plant = links.stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .filter(TreatmentPlant.class::isInstance)
                .map(TreatmentPlant.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** The pumps that deliver into it; none for a gravity main. */
    public List<Pump> pumps() {
        return pumps;
    }

    public boolean isPumped() {
        return !pumps.isEmpty();
    }

    /** The reservoir, intake or tapping point from which a gravity main falls; empty for a pumped one. */
    public Optional<Node> source() {
        return Optional.ofNullable(source);
    }

    /** Its pipes and valves, in the order of the model. */
    public List<Link> links() {
        return links;
    }

    public List<Pipe> pipes() {
        return links.stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
    }

    public List<Inlet> inlets() {
        return inlets;
    }

    /** The pumps that draw from it and lift its water further. */
    public List<Pump> boosters() {
        return boosters;
    }

    /** The plant that treats its water. In a scheme without obstacles, such a main has one source and one inlet. */
    public Optional<TreatmentPlant> plant() {
        return Optional.ofNullable(plant);
    }

    /** Whether it is one pump's chain to one reservoir, as {@link RisingMain} shows it. */
    public boolean isPlainRisingMain() {
        return pumps.size() == 1 && inlets.size() == 1 && boosters.isEmpty();
    }

    /** Whether its inlets shut by float valves. A rising main with one outlet needs none, since its pumps stop instead. */
    public boolean hasFloatValves() {
        return !isPumped() || inlets.size() + boosters.size() > 1;
    }
}
