package org.ramal.model.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ramal.model.Link;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;

/**
 * Reservoirs that hold water in common: one alone, several that are joined at one level, or those that feed one network.
 * Two are equal only when they are the same object.
 */
public final class Storage {
    final List<Link> ties = new ArrayList<>();
    final List<Inlet> inlets = new ArrayList<>();
    final List<Pump> pumps = new ArrayList<>();
    final List<Main> gravityMains = new ArrayList<>();
    final List<Main> internalMains = new ArrayList<>();
    private final List<Reservoir> reservoirs;
    private final List<List<Reservoir>> twins;
    private final Zone zone;

    Storage(List<Reservoir> reservoirs, List<List<Reservoir>> twins, Zone zone) {
        this.reservoirs = List.copyOf(reservoirs);
        this.twins = List.copyOf(twins);
        this.zone = zone;
    }

    /** In the order of the model. */
    public List<Reservoir> reservoirs() {
        return reservoirs;
    }

    /** The first reservoir, which is the subject of the results of them all. */
    public Reservoir lead() {
        return reservoirs.get(0);
    }

    /** Its reservoirs, sorted into those that are joined at one level and so rise and fall together. */
    public List<List<Reservoir>> twins() {
        return twins;
    }

    /** The links that do nothing but join its reservoirs. */
    public List<Link> ties() {
        return Collections.unmodifiableList(ties);
    }

    /** The zone that it feeds by its level. */
    public Optional<Zone> zone() {
        return Optional.ofNullable(zone);
    }

    /** Where mains and other zones fill it. */
    public List<Inlet> inlets() {
        return Collections.unmodifiableList(inlets);
    }

    /** The pumps that fill it through its own zone. */
    public List<Pump> fillingPumps() {
        return zone == null ? List.of() : zone.pumps();
    }

    /** Whether a main, a zone or a tapping point brings it water. */
    public boolean isFed() {
        return !inlets.isEmpty()
                || !fillingPumps().isEmpty()
                || zone != null && zone.sources().stream().anyMatch(TappingPoint.class::isInstance);
    }

    /** The pumps that lift straight from it, to somewhere else. */
    public List<Pump> pumps() {
        return Collections.unmodifiableList(pumps);
    }

    /** The gravity mains that leave it for somewhere else. */
    public List<Main> gravityMains() {
        return Collections.unmodifiableList(gravityMains);
    }

    /** The mains from one of its reservoirs to another of them. */
    public List<Main> internalMains() {
        return Collections.unmodifiableList(internalMains);
    }

    /** One of its reservoirs with the twins of it, in the order of the model. */
    public List<Reservoir> twinsOf(Reservoir reservoir) {
        return twins.stream().filter(set -> set.contains(reservoir)).findFirst().orElseThrow();
    }
}
