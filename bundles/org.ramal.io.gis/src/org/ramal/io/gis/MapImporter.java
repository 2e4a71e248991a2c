package org.ramal.io.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.SketchImport;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** What KML and GeoJSON share: the projection, and the use of each layer when none is given. */
abstract class MapImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(MapImporter.class);

    /** Closed areas go to a layer with this after its name, so that a boundary is never taken for a pipe. */
    static final String AREAS = " ▱";

    private static final List<LayerRole> ROLES =
            List.of(LayerRole.PIPES, LayerRole.MAIN, LayerRole.CONTOURS, LayerRole.HOUSES);

    /** Reads the file into a sketch of longitudes and latitudes. */
    abstract Sketch degrees(Request request) throws IOException, UserException;

    private record Projected(Sketch sketch, UtmZone zone) {}

    private Projected load(Request request) throws IOException, UserException {
        Sketch sketch = degrees(request);
        Feature first = sketch.features()
                .findFirst()
                .orElseThrow(() -> new UserException(MESSAGES.text("no-features", request.file())));
        for (Sketch.Layer layer : sketch.layers()) {
            requireAll(
                    layer,
                    place -> Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 90,
                    place -> MESSAGES.text("not-degrees", request.file(), layer.name(), place.x(), place.y()));
        }
        UtmZone zone = UtmZone.of(request.project())
                .orElseGet(
                        () -> UtmZone.around(first.place(0).x(), first.place(0).y()));
        for (Sketch.Layer layer : sketch.layers()) {
            requireAll(
                    layer,
                    place -> zone.reaches(place.x(), place.y()),
                    place -> MESSAGES.text("outside-zone", request.file(), layer.name(), place.x(), place.y(), zone));
        }
        sketch.transform(zone::project);
        return new Projected(sketch, zone);
    }

    private static void requireAll(Sketch.Layer layer, Predicate<Place> test, Function<Place, Text> complaint)
            throws UserException {
        Optional<Place> wrong = layer.features().stream()
                .flatMap(feature -> IntStream.range(0, feature.size()).mapToObj(feature::place))
                .filter(test.negate())
                .findFirst();
        if (wrong.isPresent()) {
            throw new UserException(complaint.apply(wrong.get()));
        }
    }

    private static List<Question> questions(Sketch sketch, Request request) {
        boolean anyLines = sketch.layers().stream().anyMatch(MapImporter::hasRoutes);
        return new SketchImport(sketch, request).questions(ROLES, layer -> {
            if (hasRoutes(layer)
                    || anyLines
                            && layer.features().stream()
                                    .anyMatch(feature -> feature.properties().containsKey("kind"))) {
                return Optional.of(LayerRole.PIPES);
            }
            return !anyLines
                            && layer.of(Feature.Kind.POINT)
                                            .filter(Feature::hasLevels)
                                            .count()
                                    >= 3
                    ? Optional.of(LayerRole.CONTOURS)
                    : Optional.empty();
        });
    }

    private static boolean hasRoutes(Sketch.Layer layer) {
        return !layer.name().endsWith(AREAS)
                && layer.of(Feature.Kind.LINE).findAny().isPresent();
    }

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        return questions(load(request).sketch(), request);
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        Projected map = load(request);
        SketchImport work = new SketchImport(map.sketch(), request);
        List<Finding> findings = new ArrayList<>();
        findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "projected", map.zone()));
        request.project().setCrs(map.zone().code());
        findings.addAll(work.hasRoles() ? work.run() : work.run(suggested(map.sketch(), request, findings)));
        if (map.sketch().features().anyMatch(Feature::hasLevels)) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "map-levels"));
        }
        return findings;
    }

    private static Map<LayerRole, List<Sketch.Layer>> suggested(Sketch sketch, Request request, List<Finding> findings)
            throws UserException {
        Map<LayerRole, List<Sketch.Layer>> roles = new EnumMap<>(LayerRole.class);
        Iterator<Question> questions = questions(sketch, request).iterator();
        for (Sketch.Layer layer : request.option("skip-layer").isEmpty() ? sketch.layers() : List.<Sketch.Layer>of()) {
            Question question = questions.next();
            if (question.suggested() > 0) {
                roles.computeIfAbsent(ROLES.get(question.suggested() - 1), role -> new ArrayList<>())
                        .add(layer);
            }
            findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "layer-used",
                    layer.name(),
                    question.answers().get(question.suggested()).label()));
        }
        if (roles.isEmpty()) {
            throw new Undecided(MESSAGES.text("choose-layers", request.file()));
        }
        return roles;
    }
}
