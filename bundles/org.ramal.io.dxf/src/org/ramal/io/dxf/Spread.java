package org.ramal.io.dxf;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.io.Feature;

/** Where the features of a drawing lie, which says more of its unit than its header does. */
final class Spread {
    /** Title blocks, legends and details lie within this of the origin, in the drawing's units. */
    private static final double ORIGIN = 50_000;

    /** Northings above this are far from anything that a local drawing in millimetres holds by chance. */
    private static final double FAR_NORTH = 2_000_000;

    private final List<Feature> features;

    /** Texts count only where there is nothing else. */
    Spread(Stream<Feature> all) {
        List<Feature> list = all.toList();
        List<Feature> drawn = list.stream()
                .filter(feature -> feature.kind() != Feature.Kind.TEXT)
                .toList();
        features = drawn.isEmpty() ? list : drawn;
    }

    boolean isEmpty() {
        return features.isEmpty();
    }

    private static double median(List<Feature> some, int axis) {
        return some.stream()
                .mapToDouble(feature -> feature.points()[axis])
                .sorted()
                .skip(some.size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static boolean within(Feature feature, double x, double y, double reach) {
        double[] points = feature.points();
        for (int at = 0; at < points.length; at += 3) {
            if (Math.abs(points[at] - x) > reach || Math.abs(points[at + 1] - y) > reach) {
                return false;
            }
        }
        return true;
    }

    private List<Feature> startingIn(double west, double east, double south, double north) {
        return features.stream()
                .filter(feature -> feature.points()[0] > west
                        && feature.points()[0] < east
                        && feature.points()[1] > south
                        && feature.points()[1] < north)
                .toList();
    }

    private static double length(List<Feature> some) {
        return some.stream().mapToDouble(Feature::length).sum();
    }

    /**
     * The features that make an island in UTM's ranges when the unit is so many metres, or none. A local drawing in
     * millimetres may reach those ranges too, but it fills the way there from the origin.
     */
    Spread inUtm(double metres) {
        List<Feature> ranged = startingIn(100_000 / metres, 900_000 / metres, 0, 10_100_000 / metres);
        double x = median(ranged, 0);
        double y = median(ranged, 1);
        boolean far = y * metres > FAR_NORTH;
        double reach = (far ? 300_000 : ORIGIN) / metres;
        List<Feature> island =
                ranged.stream().filter(feature -> within(feature, x, y, reach)).toList();
        List<Feature> atOrigin = features.stream()
                .filter(feature -> within(feature, 0, 0, far ? FAR_NORTH / 4 : ORIGIN))
                .toList();
        int between = features.size() - island.size() - atOrigin.size();
        boolean utm = far
                ? between <= island.size()
                : 5 * between <= island.size()
                        && (island.size() >= atOrigin.size() || length(island) > length(atOrigin));
        return new Spread(utm ? island.stream() : Stream.empty());
    }

    /** The features that can only be longitudes and latitudes of Brazil, or none. */
    Spread inBrazilianDegrees() {
        List<Feature> ranged = startingIn(-75, -28, -35, 6);
        double x = median(ranged, 0);
        double y = median(ranged, 1);
        List<Feature> island =
                ranged.stream().filter(feature -> within(feature, x, y, 1)).toList();
        boolean degrees = 2 * island.size() >= features.size() && new Spread(island.stream()).width() > 0;
        return new Spread(degrees ? island.stream() : Stream.empty());
    }

    /** Whether all lies in a speck far from the origin, as degrees do anywhere and in either order. */
    boolean mayBeDegrees() {
        double width = width();
        return width > 0 && width < 0.5 && Math.hypot(x(), y()) > 2 && Math.abs(x()) <= 180 && Math.abs(y()) <= 180;
    }

    double x() {
        return median(features, 0);
    }

    double y() {
        return median(features, 1);
    }

    int count() {
        return features.size();
    }

    DoubleSummaryStatistics along(int axis) {
        return features.stream()
                .flatMapToDouble(feature ->
                        IntStream.range(0, feature.size()).mapToDouble(index -> feature.points()[3 * index + axis]))
                .summaryStatistics();
    }

    /** The longer side of the box around everything. */
    double width() {
        return isEmpty()
                ? 0
                : Stream.of(along(0), along(1))
                        .mapToDouble(range -> range.getMax() - range.getMin())
                        .max()
                        .orElse(0);
    }
}
