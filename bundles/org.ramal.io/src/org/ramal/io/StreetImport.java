package org.ramal.io;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.result.Finding;
import org.ramal.terrain.Streets;
import org.ramal.terrain.Terrains;
import org.ramal.text.UserException;

/** Keeps the lines of a layer as streets. A map's field names each one, or else a drawing's text that stands beside it. */
final class StreetImport {
    private static final Pattern NAME_FIELD =
            Pattern.compile("name|nome|logradouro|rua|via|(nm|nome) ?(log|rua|via).*|(road|street|st) ?name.*");
    /** The farthest that a name stands from its street, in metres. */
    private static final double BESIDE = 20;

    private StreetImport() {}

    static Finding add(Sketch.Layer layer, Sketch sketch, Importer.Request request) throws UserException {
        List<Feature> lines =
                layer.of(Feature.Kind.LINE).filter(line -> line.size() > 1).toList();
        if (lines.isEmpty()) {
            throw SketchImport.lacking("no-streets", request, List.of(layer));
        }
        List<double[]> axes = lines.stream()
                .map(line -> IntStream.range(0, 2 * line.size())
                        .mapToDouble(at -> line.points()[at / 2 * 3 + at % 2])
                        .toArray())
                .toList();
        String[] names = lines.stream().map(StreetImport::name).toArray(String[]::new);
        nameFromTexts(
                sketch.layers().stream()
                        .filter(other -> other == layer || LayerRole.STREETS.isNamedBy(other.name()))
                        .flatMap(other -> other.of(Feature.Kind.TEXT))
                        .toList(),
                axes,
                names,
                request);
        boolean openStreetMap =
                lines.get(0).properties().keySet().stream().anyMatch(field -> field.matches("osm.?id|highway"));
        String credit =
                Imports.last(request, "credit").orElse(openStreetMap ? "© OpenStreetMap contributors (ODbL)" : "");
        Streets.put(
                request.project(),
                request.file().getFileName() + Terrains.LAYER + layer.name(),
                credit,
                IntStream.range(0, names.length)
                        .mapToObj(at -> new Streets.Street(names[at], axes.get(at)))
                        .toList());
        return Imports.note(
                "streets-added",
                lines.size(),
                Stream.of(names).filter(name -> !name.isEmpty()).count());
    }

    private static String name(Feature line) {
        return new TreeMap<>(line.properties())
                .entrySet().stream()
                        .filter(field -> !field.getValue().isBlank()
                                && NAME_FIELD
                                        .matcher(TextFiles.plain(field.getKey()))
                                        .matches())
                        .map(Map.Entry::getValue)
                        .min(Comparator.comparing(name ->
                                !StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)))
                        .orElse("");
    }

    /** A text goes to its nearest line, and a line takes the nearest of its texts. */
    private static void nameFromTexts(
            List<Feature> texts, List<double[]> axes, String[] names, Importer.Request request) {
        Map<Integer, Double> gaps = new HashMap<>();
        for (Feature text : texts) {
            request.checkCancelled();
            double[] distances = axes.stream()
                    .mapToDouble(axis -> Routes.nearest(axis, text.points()[0], text.points()[1])
                            .distance())
                    .toArray();
            int nearest = IntStream.range(0, distances.length)
                    .reduce((one, other) -> distances[other] < distances[one] ? other : one)
                    .orElseThrow();
            if (distances[nearest] < gaps.getOrDefault(nearest, names[nearest].isEmpty() ? BESIDE : 0)) {
                gaps.put(nearest, distances[nearest]);
                names[nearest] = text.text();
            }
        }
    }
}
