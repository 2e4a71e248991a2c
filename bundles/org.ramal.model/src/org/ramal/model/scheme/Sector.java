package org.ramal.model.scheme;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;

/** Open pipes and valves that hang together through junctions. Reservoirs, tapping points and pumps bound it. */
final class Sector {
    /** What it turns out to be. */
    enum Use {
        /** No source reaches it. */
        UNFED,
        /** A pump's pipes that lead nowhere. */
        DANGLING,
        RISING_MAIN,
        GRAVITY_MAIN,
        TIE,
        ZONE
    }

    /** A link that ends at a reservoir or a tapping point. */
    record End(Link link, Node node) {}

    final List<Link> links = new ArrayList<>();
    final List<Node> nodes = new ArrayList<>();
    final List<End> ends = new ArrayList<>();
    final List<Pump> delivering = new ArrayList<>();
    final List<Pump> drawing = new ArrayList<>();
    /** The reservoirs and tapping points that feed it, and the places where it fills reservoirs. */
    final Set<Node> sources = new LinkedHashSet<>();

    final List<Inlet> inlets = new ArrayList<>();
    /** Whether lots, houses or flows are typed in it. */
    boolean hasLots;
    /** Whether it has dead ends or loops, which only a network has. */
    boolean spreads;

    Use use = Use.UNFED;

    boolean hasConsumers() {
        return hasLots || spreads;
    }

    List<Node> structures() {
        return ends.stream().map(End::node).distinct().toList();
    }

    List<Reservoir> reservoirs() {
        return structures().stream()
                .filter(Reservoir.class::isInstance)
                .map(Reservoir.class::cast)
                .toList();
    }

    /** Makes each end a source, but for the reservoirs that it fills. */
    void settle(Use settled, Predicate<Reservoir> filled) {
        use = settled;
        for (End end : ends) {
            if (end.node() instanceof Reservoir reservoir && filled.test(reservoir)) {
                inlets.add(new Inlet(end.link(), reservoir));
            } else {
                sources.add(end.node());
            }
        }
    }
}
