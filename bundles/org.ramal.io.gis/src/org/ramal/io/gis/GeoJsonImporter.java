package org.ramal.io.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.UserException;

/** Imports GeoJSON, in degrees or in the UTM zone that its {@code crs} member names. A feature's layer is its property of that name. */
public final class GeoJsonImporter extends MapImporter {
    /** The whole tree is held in memory, at about ten times its size. */
    private static final int MOST_MEGABYTES = 64;

    @Override
    Sketch degrees(Request request) throws IOException, UserException {
        Path file = request.file();
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new UserException(MESSAGES.text("json-too-large", file, MOST_MEGABYTES));
        }
        JsonObject root;
        try {
            root = JsonParser.parseString(TextFiles.decode(TextFiles.bytes(file)))
                    .getAsJsonObject();
        } catch (JsonParseException | IllegalStateException damaged) {
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(damaged.getMessage()));
            throw new UserException(MESSAGES.text("bad-json", file, line.find() ? line.group(1) : "1"), damaged);
        }
        Sketch sketch = new Sketch(file);
        List<JsonElement> features = root.get("features") instanceof JsonArray array ? array.asList() : List.of(root);
        String layer = root.get("name") != null && root.get("name").isJsonPrimitive()
                ? root.get("name").getAsString()
                : "GeoJSON";
        for (int index = 0; index < features.size(); index++) {
            request.checkCancelled();
            try {
                feature(sketch, features.get(index).getAsJsonObject(), layer);
            } catch (IllegalStateException
                    | UnsupportedOperationException
                    | IndexOutOfBoundsException
                    | NumberFormatException malformed) {
                throw new UserException(MESSAGES.text("bad-feature", file, index + 1), malformed);
            }
        }
        unproject(root, sketch, request);
        return sketch;
    }

    private static void unproject(JsonObject root, Sketch sketch, Request request) throws UserException {
        Matcher code = Pattern.compile("EPSG:+(\\d+)").matcher(String.valueOf(root.get("crs")));
        if (code.find() && !Set.of("4326", "4674").contains(code.group(1))) {
            UtmZone zone = UtmZone.parse(code.group(1));
            if (sketch.features()
                    .allMatch(feature -> IntStream.range(0, feature.size())
                            .mapToObj(feature::place)
                            .allMatch(place -> UtmZone.holds(place.x(), place.y())))) {
                sketch.transform(zone::unproject);
                request.project()
                        .setCrs(UtmZone.of(request.project()).orElse(zone).code());
            }
        }
    }

    private static void feature(Sketch sketch, JsonObject feature, String defaultLayer) throws UserException {
        Map<String, String> properties = new HashMap<>();
        if (feature.get("properties") instanceof JsonObject given) {
            given.asMap().forEach((name, value) -> {
                if (value.isJsonPrimitive()) {
                    properties.put(name.toLowerCase(Locale.ROOT), value.getAsString());
                }
            });
        }
        JsonElement geometry = feature.has("geometry") ? feature.get("geometry") : feature;
        if (!geometry.isJsonNull()) {
            geometry(
                    sketch,
                    geometry.getAsJsonObject(),
                    properties.getOrDefault("layer", properties.getOrDefault("camada", defaultLayer)),
                    properties);
        }
    }

    private static JsonElement member(JsonObject object, String name) {
        return Optional.ofNullable(object.get(name)).orElseThrow(IllegalStateException::new);
    }

    private static void geometry(Sketch sketch, JsonObject geometry, String layer, Map<String, String> properties)
            throws UserException {
        String type = member(geometry, "type").getAsString();
        if ("GeometryCollection".equals(type)) {
            for (JsonElement part : member(geometry, "geometries").getAsJsonArray()) {
                geometry(sketch, part.getAsJsonObject(), layer, properties);
            }
            return;
        }
        JsonArray coordinates = member(geometry, "coordinates").getAsJsonArray();
        for (JsonElement part : type.startsWith("Multi") ? coordinates.asList() : List.<JsonElement>of(coordinates)) {
            switch (type.replaceFirst("^Multi", "")) {
                case "Point" -> sketch.add(layer, Feature.of(Feature.Kind.POINT, points(List.of(part)), properties));
                case "LineString" ->
                    sketch.add(
                            layer,
                            Feature.of(
                                    Feature.Kind.LINE,
                                    points(part.getAsJsonArray().asList()),
                                    properties));
                case "Polygon" ->
                    sketch.add(
                            layer + AREAS,
                            Feature.of(
                                    Feature.Kind.LINE,
                                    points(part.getAsJsonArray()
                                            .get(0)
                                            .getAsJsonArray()
                                            .asList()),
                                    properties));
                default -> throw new IllegalStateException(type);
            }
        }
    }

    private static double[] points(List<JsonElement> positions) {
        if (positions.isEmpty()) {
            throw new IllegalStateException();
        }
        return positions.stream()
                .map(JsonElement::getAsJsonArray)
                .flatMapToDouble(position -> DoubleStream.of(
                        position.get(0).getAsDouble(),
                        position.get(1).getAsDouble(),
                        position.size() > 2 ? position.get(2).getAsDouble() : 0))
                .toArray();
    }
}
