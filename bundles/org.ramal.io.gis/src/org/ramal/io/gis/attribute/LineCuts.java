package org.ramal.io.gis.attribute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.ramal.edit.graph.Place;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.io.SnappedPoints;

/** Cuts lines where the points of a network lie on them, so that each of those points has a node. */
final class LineCuts {
    private record Piece(Feature line, int index, LineSegment shape) {}

    private LineCuts() {}

    static void make(List<Sketch.Layer> layers, List<Place> points, double tolerance) {
        STRtree pieces = new STRtree();
        SnappedPoints ends = new SnappedPoints(tolerance);
        layers.stream().flatMap(layer -> layer.of(Feature.Kind.LINE)).forEach(line -> {
            ends.add(line.place(0));
            ends.add(line.place(line.size() - 1));
            for (int index = 1; index < line.size() && !points.isEmpty(); index++) {
                LineSegment shape = new LineSegment(
                        line.place(index - 1).x(),
                        line.place(index - 1).y(),
                        line.place(index).x(),
                        line.place(index).y());
                if (shape.getLength() > 0) {
                    pieces.insert(new Envelope(shape.p0, shape.p1), new Piece(line, index - 1, shape));
                }
            }
        });
        Map<Feature, SortedSet<Double>> cuts = new IdentityHashMap<>();
        for (Place point : points) {
            Coordinate at = new Coordinate(point.x(), point.y());
            Envelope around = new Envelope(at);
            around.expandBy(tolerance);
            List<?> near = ends.find(point) < 0 ? pieces.query(around) : List.of();
            near.stream()
                    .map(Piece.class::cast)
                    .filter(piece -> piece.shape().distance(at) <= tolerance)
                    .min(Comparator.comparingDouble(piece -> piece.shape().distance(at)))
                    .ifPresent(piece -> {
                        cuts.computeIfAbsent(piece.line(), line -> new TreeSet<>())
                                .add(piece.index() + piece.shape().segmentFraction(at));
                        ends.add(point);
                    });
        }
        for (Sketch.Layer layer : layers) {
            List<Feature> cut = layer.features().stream()
                    .flatMap(line -> cuts.containsKey(line) ? parts(line, cuts.get(line)).stream() : Stream.of(line))
                    .toList();
            layer.features().clear();
            layer.features().addAll(cut);
        }
    }

    /** @param cuts each as the number of a segment and the fraction of it */
    private static List<Feature> parts(Feature line, SortedSet<Double> cuts) {
        cuts.add(line.size() - 1.0);
        List<Feature> parts = new ArrayList<>();
        double start = 0;
        for (double end : cuts) {
            DoubleStream between =
                    IntStream.range((int) start + 1, (int) Math.ceil(end)).asDoubleStream();
            parts.add(Feature.of(
                    Feature.Kind.LINE,
                    DoubleStream.concat(DoubleStream.concat(DoubleStream.of(start), between), DoubleStream.of(end))
                            .flatMap(along -> pointAt(line, along))
                            .toArray(),
                    line.properties()));
            start = end;
        }
        return parts;
    }

    private static DoubleStream pointAt(Feature line, double along) {
        int before = 3 * (int) along;
        int after = 3 * (int) Math.ceil(along);
        double[] points = line.points();
        int axes = points[before + 2] == 0 || points[after + 2] == 0 ? 2 : 3;
        return IntStream.range(0, 3)
                .mapToDouble(axis -> axis < axes
                        ? points[before + axis] + along % 1 * (points[after + axis] - points[before + axis])
                        : 0);
    }
}
