package org.ramal.report.cad.profile;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line of levels against rising distances, straight between its points. */
record Levels(double[] distances, double[] levels) {
    private static final double SAME = 1e-6;

    double start() {
        return distances[0];
    }

    double end() {
        return distances[distances.length - 1];
    }

    /** NaN beyond its ends. */
    double at(double distance) {
        if (distance < start() - SAME || distance > end() + SAME) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return levels[found];
        }
        int after = Math.max(1, Math.min(distances.length - 1, -found - 1));
        double run = distances[after] - distances[after - 1];
        return levels[after - 1]
                + (run > 0 ? (levels[after] - levels[after - 1]) * (distance - distances[after - 1]) / run : 0);
    }

    /** Empty where none of it lies there. */
    Optional<Levels> between(double from, double to) {
        double first = Math.max(from, start());
        double last = Math.min(to, end());
        if (last - first < SAME) {
            return Optional.empty();
        }
        int[] inside = IntStream.range(0, distances.length)
                .filter(at -> distances[at] > first && distances[at] < last)
                .toArray();
        double[] along = new double[inside.length + 2];
        double[] heights = new double[along.length];
        for (int at = 0; at < along.length; at++) {
            boolean end = at == 0 || at > inside.length;
            double edge = at == 0 ? first : last;
            along[at] = end ? edge : distances[inside[at - 1]];
            heights[at] = end ? at(edge) : levels[inside[at - 1]];
        }
        return Optional.of(new Levels(along, heights));
    }
}
