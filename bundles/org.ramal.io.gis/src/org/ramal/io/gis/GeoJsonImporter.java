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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ramal.io.Feature;
import org.ramal.io.Sketch;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.UserException;

/** Imports GeoJSON, in degrees or in the system that its {@code crs} member names. A feature's layer is its property of that name. */
public final class GeoJsonImporter extends MapImporter {
    /** The whole tree is held in memory, at about ten times its size. */
    private static final int MOST_MEGABYTES = 64;

    @Override
    void read(Request request, MapFile map) throws IOException, UserException {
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
        map.degreesByDefault = true;
        map.system = system(root, request);
        List<JsonElement> features = root.get("features") instanceof JsonArray array ? array.asList() : List.of(root);
        String layer = root.get("name") != null && root.get("name").isJsonPrimitive()
                ? root.get("name").getAsString()
                : "GeoJSON";
        for (int index = 0; index < features.size(); index++) {
            request.checkCancelled();
            try {
                feature(map, features.get(index).getAsJsonObject(), layer);
            } catch (IllegalStateException
                    | UnsupportedOperationException
                    | IndexOutOfBoundsException
                    | NumberFormatException malformed) {
                throw new UserException(MESSAGES.text("bad-feature", file, index + 1), malformed);
            }
        }
    }

    private static Optional<CoordinateSystem> system(JsonObject root, Request request) throws UserException {
        if (!(root.get("crs") instanceof JsonObject crs)) {
            return Optional.empty();
        }
        JsonElement name = crs.get("properties") instanceof JsonObject given
                ? given.get(given.has("code") ? "code" : "name")
                : null;
        String text = name != null && name.isJsonPrimitive() ? name.getAsString() : "?";
        try {
            return Optional.of(CoordinateSystem.parse(text));
        } catch (UserException unknown) {
            return Optional.of(Reprojection.given(request)
                    .orElseThrow(() ->
                            new UserException(MESSAGES.text("in-file", request.file(), unknown.text()), unknown)));
        }
    }

    private static void feature(MapFile map, JsonObject feature, String defaultLayer) throws UserException {
        Map<String, String> properties = new HashMap<>();
        if (feature.get("properties") instanceof JsonObject given) {
            given.asMap().forEach((name, value) -> {
                if (value.isJsonPrimitive()) {
                    properties.put(name.toLowerCase(Locale.ROOT), value.getAsString());
                }
            });
        }
        map.count(properties);
        JsonElement geometry = feature.has("geometry") ? feature.get("geometry") : feature;
        if (!geometry.isJsonNull()) {
            geometry(
                    map.sketch,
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
                            layer + MapFile.AREAS,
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
