package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.Sketch;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Brings a map's layers into the project's coordinates, each from its own system. */
final class MapProjection {
    private final MapFile map;
    private final Importer.Request request;
    private final Map<String, Finding> said = new LinkedHashMap<>();

    MapProjection(MapFile map, Importer.Request request) {
        this.map = map;
        this.request = request;
    }

    private static boolean allWithin(Sketch.Layer layer, Predicate<Place> region) {
        return layer.features().stream()
                .allMatch(feature -> IntStream.range(0, feature.size())
                        .mapToObj(feature::place)
                        .allMatch(region));
    }

    /** Small numbers may as well be metres from an origin of the drawing's own, so most formats must also fall in Brazil. */
    private boolean looksLikeDegrees(Sketch.Layer layer) {
        return allWithin(
                layer,
                place -> map.degreesByDefault
                        ? Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 90
                        : place.x() > -75 && place.x() < -28 && place.y() > -35 && place.y() < 6);
    }

    void apply(Sketch.Layer layer) throws UserException {
        if (layer.features().isEmpty()) {
            return;
        }
        Place first = layer.features().get(0).place(0);
        Optional<CoordinateSystem> source = map.system(layer).isPresent() ? map.system(layer) : assume(layer, first);
        if (source.isPresent()) {
            Reprojection way = new Reprojection(request, source.get(), first.x(), first.y());
            if (way.isIdentity() && !allWithin(layer, MapProjection::isUtm)) {
                throw new UserException(MESSAGES.text("not-in-system", request.file(), layer.name(), source.get()));
            }
            for (Feature feature : layer.features()) {
                request.checkCancelled();
                for (int index = 0; index < feature.size(); index++) {
                    way.forward(feature.points(), 3 * index);
                }
            }
            way.adopt().forEach(this::say);
        }
    }

    private static boolean isUtm(Place place) {
        return place.x() > 180 && UtmZone.holds(place.x(), place.y());
    }

    private Optional<CoordinateSystem> assume(Sketch.Layer layer, Place first) throws UserException {
        Optional<CoordinateSystem> given = Reprojection.given(request);
        if (looksLikeDegrees(layer)) {
            // A zone that is given for a file in degrees is the project's.
            Optional<CoordinateSystem> degrees = given.filter(CoordinateSystem::isGeographic);
            if (degrees.isEmpty() && !map.degreesByDefault) {
                say(Imports.finding(Finding.Severity.WARNING, MESSAGES, "degrees-assumed", layer.name()));
            }
            return degrees.or(() -> Optional.of(CoordinateSystem.DEGREES));
        }
        if (given.isPresent()) {
            return given;
        }
        if (map.degreesByDefault
                || allWithin(layer, place -> Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 90)
                        && isTiny(layer)) {
            throw new UserException(MESSAGES.text("not-degrees", request.file(), layer.name(), first.x(), first.y()));
        }
        say(Imports.finding(Finding.Severity.WARNING, MESSAGES, "metres-assumed", layer.name()));
        return Optional.empty();
    }

    /** Nothing of a water supply fits in two metres. */
    private static boolean isTiny(Sketch.Layer layer) {
        Place first = layer.features().get(0).place(0);
        return allWithin(layer, place -> place.distanceTo(first) < 2);
    }

    private void say(Finding finding) {
        said.putIfAbsent(finding.message().in(Locale.ENGLISH), finding);
    }

    Collection<Finding> findings() {
        return said.values();
    }

    /** Asks for the system, where a layer names none. To be called before any layer is converted. */
    List<Importer.Question> questions() {
        List<Sketch.Layer> bare = map.sketch.layers().stream()
                .filter(layer -> map.system(layer).isEmpty())
                .toList();
        boolean degrees = bare.stream().allMatch(this::looksLikeDegrees);
        if (bare.isEmpty() || degrees && map.degreesByDefault) {
            return List.of();
        }
        List<String> zones = degrees
                ? List.of("")
                : Stream.concat(
                                IntStream.rangeClosed(18, 25).mapToObj(zone -> " " + zone + "S"),
                                IntStream.rangeClosed(19, 22).mapToObj(zone -> " " + zone + "N"))
                        .toList();
        List<Importer.Answer> answers =
                new ArrayList<>(List.of(new Importer.Answer(MESSAGES.text("system.unknown"), "crs", "")));
        Stream.of("SIRGAS 2000", "SAD69", "Córrego Alegre")
                .flatMap(datum -> zones.stream().map(zone -> datum + zone))
                .forEach(name -> answers.add(new Importer.Answer(Text.of(name), "crs", name)));
        return List.of(new Importer.Question(MESSAGES.text("system"), MESSAGES.text("system.detail"), answers, 0));
    }
}
