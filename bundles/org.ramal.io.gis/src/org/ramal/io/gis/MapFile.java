package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** What was read from a map, in the file's own coordinates. */
final class MapFile {
    /** Closed areas among other features go to a layer with this after its name, so that a boundary is never taken for a pipe. */
    static final String AREAS = " ▱";

    static final int MOST_RECORDS = 500_000;

    /** With the records and the points, within a gigabyte. */
    private static final int MOST_VALUES = 4_000_000;

    final Sketch sketch;
    final List<Finding> findings = new ArrayList<>();

    /** The system of every layer that declares none of its own. */
    Optional<CoordinateSystem> system = Optional.empty();

    /** Whether the format is in degrees unless it says otherwise. */
    boolean degreesByDefault;

    /** Whether its heights are those of a GPS receiver. */
    boolean gps;

    private final Path file;
    private final Map<String, CoordinateSystem> systems = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> areas = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int records;
    private int values;

    MapFile(Path file) {
        this.file = file;
        sketch = new Sketch(file);
    }

    void declare(String layer, Optional<CoordinateSystem> own, boolean onlyAreas) {
        own.ifPresent(known -> List.of(layer, layer + AREAS).forEach(name -> systems.put(name, known)));
        if (onlyAreas) {
            areas.add(layer);
        }
    }

    Optional<CoordinateSystem> system(Sketch.Layer layer) {
        return Optional.ofNullable(systems.get(layer.name())).or(() -> system);
    }

    boolean holdsAreas(Sketch.Layer layer) {
        return layer.name().endsWith(AREAS) || areas.contains(layer.name());
    }

    /** Counts a record against the limits. */
    void count(Map<String, String> properties) throws UserException {
        values += properties.size();
        requireRoom(1);
        records++;
    }

    void requireRoom(long more) throws UserException {
        if (records + more > MOST_RECORDS || values > MOST_VALUES) {
            throw new UserException(MESSAGES.text(
                    "too-many-records", file, Unit.COUNT.show(MOST_RECORDS), Unit.COUNT.show(MOST_VALUES)));
        }
    }

    /** A line, or a point where there is only one. */
    void add(String layer, double[] points, Map<String, String> properties) throws UserException {
        if (points.length > 0) {
            sketch.add(
                    layer, Feature.of(points.length == 3 ? Feature.Kind.POINT : Feature.Kind.LINE, points, properties));
        }
    }

    void addArea(String layer, double[] outline, Map<String, String> properties) throws UserException {
        add(areas.contains(layer) ? layer : layer + AREAS, outline, properties);
    }
}
