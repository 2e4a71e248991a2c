package org.ramal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ramal.edit.graph.Place;

/** Points that are one when they lie within a tolerance. The first to come gives the place. */
public final class SnappedPoints {
    private final double tolerance;
    private final List<Place> places = new ArrayList<>();
    private final Map<Long, List<Integer>> cells = new HashMap<>();

    public SnappedPoints(double tolerance) {
        this.tolerance = Math.max(tolerance, 1e-6);
    }

    private long cell(Place place, int east, int north) {
        return ((long) Math.floor(place.x() / tolerance) + east) * 0x9E3779B97F4A7C15L
                + (long) Math.floor(place.y() / tolerance)
                + north;
    }

    /** The number of the nearest spot within the tolerance, or -1. */
    public int find(Place place) {
        int best = -1;
        double least = tolerance;
        for (int around = 0; around < 9; around++) {
            for (int spot : cells.getOrDefault(cell(place, around % 3 - 1, around / 3 - 1), List.of())) {
                if (places.get(spot).distanceTo(place) <= least) {
                    least = places.get(spot).distanceTo(place);
                    best = spot;
                }
            }
        }
        return best;
    }

    /** As {@link #find}, making a spot where there is none. */
    public int add(Place place) {
        int spot = find(place);
        if (spot < 0) {
            spot = places.size();
            places.add(place);
            cells.computeIfAbsent(cell(place, 0, 0), key -> new ArrayList<>(1)).add(spot);
        }
        return spot;
    }

    public Place place(int spot) {
        return places.get(spot);
    }

    public int size() {
        return places.size();
    }
}
