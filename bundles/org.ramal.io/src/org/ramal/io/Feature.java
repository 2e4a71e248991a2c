package org.ramal.io;

import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.edit.graph.Place;

/**
 * One thing in a drawing or a map.
 *
 * @param points x, y, z triples; z is 0 where the file gives none
 * @param stretch for each segment, its true length over its chord; null when all are straight. A point between two
 *     curved segments only approximates the curve
 * @param properties what a map says about it, by name in lower case
 */
public record Feature(
        Kind kind, double[] points, double[] stretch, String text, double textHeight, Map<String, String> properties) {
    /** What it is. A symbol is a line inside a block, which shows in a background but stands for nothing by itself. */
    public enum Kind {
        LINE,
        POINT,
        TEXT,
        SYMBOL
    }

    public static Feature of(Kind kind, double[] points, Map<String, String> properties) {
        return new Feature(kind, points, null, "", 0, properties);
    }

    public int size() {
        return points.length / 3;
    }

    public Place place(int index) {
        return new Place(points[3 * index], points[3 * index + 1]);
    }

    public double level(int index) {
        return points[3 * index + 2];
    }

    /** A level of zero is what programs write when they have none. */
    public boolean hasLevels() {
        return IntStream.range(0, size()).anyMatch(index -> level(index) != 0);
    }

    public boolean isClosed() {
        return size() > 3 && place(0).distanceTo(place(size() - 1)) < 1e-6;
    }

    public double length() {
        return IntStream.range(1, size())
                .mapToDouble(
                        index -> place(index - 1).distanceTo(place(index)) * (stretch == null ? 1 : stretch[index - 1]))
                .sum();
    }
}
