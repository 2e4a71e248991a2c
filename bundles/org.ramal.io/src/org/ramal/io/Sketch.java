package org.ramal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** A drawing or a map as layers of features, whatever file it came from. */
public final class Sketch {
    /** Far beyond any survey of a village, and within a gigabyte. */
    public static final int MOST_POINTS = 8_000_000;

    /** No grid of the Earth reaches this, in any unit. */
    private static final double FARTHEST = 1e11;

    /** A layer's features, and how many things of each kind it holds that could not be read. */
    public record Layer(String name, List<Feature> features, Map<String, Integer> unread) {
        public Stream<Feature> of(Feature.Kind kind) {
            return features.stream().filter(feature -> feature.kind() == kind);
        }
    }

    private final Path file;
    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long points;

    public Sketch(Path file) {
        this.file = file;
    }

    private Layer layer(String name) {
        return layers.computeIfAbsent(name, key -> new Layer(key, new ArrayList<>(), new TreeMap<>()));
    }

    public void add(String layer, Feature feature) throws UserException {
        // A feature costs as much memory as several points.
        points += feature.size() + 3;
        if (points > MOST_POINTS) {
            throw new UserException(Imports.MESSAGES.text("too-many-points", file, Unit.COUNT.show(MOST_POINTS)));
        }
        for (double value : feature.points()) {
            if (!(Math.abs(value) < FARTHEST)) {
                throw new UserException(Imports.MESSAGES.text("bad-coordinate", file, layer, value));
            }
        }
        layer(layer).features().add(feature);
    }

    public void skip(String layer, String kind) {
        layer(layer).unread().merge(kind, 1, Integer::sum);
    }

    public Collection<Layer> layers() {
        return layers.values();
    }

    public Stream<Feature> features() {
        return layers.values().stream().flatMap(layer -> layer.features().stream());
    }

    /** In any case, and with or without accents where that leaves one. */
    public Optional<Layer> find(String name) {
        List<Layer> alike = layers.values().stream()
                .filter(layer -> TextFiles.plain(layer.name()).equals(TextFiles.plain(name)))
                .toList();
        return Optional.ofNullable(layers.get(name))
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    /** Changes every point in place. */
    public void transform(Transform transform) {
        features()
                .forEach(feature -> IntStream.range(0, feature.size())
                        .forEach(index -> transform.apply(feature.points(), 3 * index)));
    }

    /** Changes the triple that starts at an index. */
    public interface Transform {
        void apply(double[] points, int at);
    }
}
