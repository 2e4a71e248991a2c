package org.ramal.model.internal.common;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;

/** The ground along a pipe: straight from its start through the stations of its profile to its end. */
public final class GroundLine {
    private final NavigableMap<Double, Double> levels;

    /** @param stations levels by distance from the start. An end whose level is known overrules a station there. */
    public GroundLine(double start, Map<Double, Double> stations, double length, double end) {
        levels = new TreeMap<>(stations);
        levels.merge(0.0, start, GroundLine::known);
        levels.merge(length, end, GroundLine::known);
    }

    private static Double known(Double station, Double end) {
        return end.isNaN() ? station : end;
    }

    public static GroundLine of(Pipe pipe) {
        Map<Double, Double> stations = new HashMap<>();
        pipe.getProfile().forEach(station -> stations.put(station.getDistance(), station.getGround()));
        return new GroundLine(
                Measures.ground(pipe.getFrom()), stations, Measures.length(pipe), Measures.ground(pipe.getTo()));
    }

    /** The levels at which it bends, by distance. */
    public NavigableMap<Double, Double> levels() {
        return Collections.unmodifiableNavigableMap(levels);
    }

    /** NaN where it is not known. */
    public double at(double distance) {
        Map.Entry<Double, Double> from = levels.lowerEntry(distance);
        Map.Entry<Double, Double> to = levels.ceilingEntry(distance);
        if (from == null || to == null) {
            return levels.getOrDefault(distance, Double.NaN);
        }
        return from.getValue()
                + (to.getValue() - from.getValue()) * (distance - from.getKey()) / (to.getKey() - from.getKey());
    }
}
