package org.ramal.io;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.model.field.Fields;
import org.ramal.model.field.Range;
import org.ramal.terrain.Terrains;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Makes a terrain of the lines, points and written levels of some layers. */
final class Contours {
    /** How far from its point a written level may stand, in heights of its text. */
    private static final int LABEL_REACH = 4;

    private Contours() {}

    static void add(List<Sketch.Layer> layers, Importer.Request request, List<Finding> findings) throws UserException {
        Map<String, List<double[]>> bySource = new LinkedHashMap<>();
        int flat = 0;
        int written = 0;
        for (Sketch.Layer layer : layers) {
            List<double[]> lines = new ArrayList<>();
            bySource.put(request.file().getFileName() + Terrains.LAYER + layer.name(), lines);
            List<Feature> bare = new ArrayList<>();
            for (Feature feature : layer.features()) {
                if (feature.kind() == Feature.Kind.LINE || feature.kind() == Feature.Kind.POINT) {
                    if (feature.hasLevels()) {
                        addKnownRuns(feature, lines);
                    } else {
                        bare.add(feature);
                    }
                }
            }
            int spots = addWritten(layer, bare, lines);
            written += spots;
            flat += Math.max(0, bare.size() - spots);
        }
        bySource.values().removeIf(List::isEmpty);
        List<double[]> lines = bySource.values().stream().flatMap(List::stream).toList();
        int vertices = lines.stream().mapToInt(line -> line.length / 3).sum();
        if (vertices == 0 || vertices < 3 && request.project().getTerrains().isEmpty()) {
            throw SketchImport.lacking("no-levels", request, layers);
        }
        DoubleSummaryStatistics levels = lines.stream()
                .flatMapToDouble(line -> IntStream.range(0, line.length / 3).mapToDouble(at -> line[3 * at + 2]))
                .summaryStatistics();
        put(request, bySource, levels, findings);
        if (written > 0) {
            findings.add(Imports.note("levels-written", written));
        }
        if (flat > 0) {
            findings.add(Imports.warning("levels-absent", flat));
        }
    }

    static void put(
            Importer.Request request,
            Map<String, List<double[]>> bySource,
            DoubleSummaryStatistics levels,
            List<Finding> findings)
            throws UserException {
        Range allowed = Fields.of(NODE__GROUND).range();
        if (!allowed.contains(levels.getMin()) || !allowed.contains(levels.getMax())) {
            throw new UserException(
                    Imports.MESSAGES.text("levels-absurd", request.file(), levels.getMin(), levels.getMax()));
        }
        for (Map.Entry<String, List<double[]>> part : bySource.entrySet()) {
            Terrains.put(request.project(), part.getKey(), part.getValue());
        }
        findings.add(Imports.note(
                "terrain-added",
                levels.getCount(),
                Unit.METRE.show(levels.getMin()),
                Unit.METRE.show(levels.getMax())));
    }

    /** A vertex at zero in a line that is otherwise high is one that lost its level, and would dig a pit. */
    private static void addKnownRuns(Feature feature, List<double[]> lines) {
        int start = 0;
        for (int index = 0; index <= feature.size(); index++) {
            if (index == feature.size() || feature.level(index) == 0) {
                if (index > start) {
                    lines.add(Arrays.copyOfRange(feature.points(), 3 * start, 3 * index));
                }
                start = index + 1;
            }
        }
    }

    private static Envelope box(Place place) {
        return new Envelope(place.x(), place.x(), place.y(), place.y());
    }

    /** Spot heights drawn flat: a point with its level written beside it, or on a layer of texts alone, the text itself. */
    private static int addWritten(Sketch.Layer layer, List<Feature> bare, List<double[]> lines) {
        List<Feature> labels = layer.of(Feature.Kind.TEXT)
                .filter(text -> text.text().strip().matches("\\+?-?\\d{1,4}[.,]\\d{1,3}"))
                .toList();
        STRtree marks = new STRtree();
        bare.stream()
                .filter(feature -> feature.kind() == Feature.Kind.POINT)
                .map(mark -> mark.place(0))
                .distinct()
                .forEach(mark -> marks.insert(box(mark), mark));
        boolean alone = layer.features().stream().allMatch(feature -> feature.kind() == Feature.Kind.TEXT);
        Map<Place, List<Feature>> beside = new LinkedHashMap<>();
        for (Feature label : alone || !marks.isEmpty() ? labels : List.<Feature>of()) {
            Place at = label.place(0);
            Place mark = alone
                    ? at
                    : (Place) marks.nearestNeighbour(
                            box(at), at, (one, other) -> ((Place) one.getItem()).distanceTo((Place) other.getItem()));
            if (mark.distanceTo(at) <= Math.max(1, LABEL_REACH * label.textHeight())) {
                beside.computeIfAbsent(mark, key -> new ArrayList<>()).add(label);
            }
        }
        int before = lines.size();
        beside.forEach((place, texts) -> {
            // Two numbers at one point would be a guess.
            if (texts.size() == 1) {
                lines.add(new double[] {
                    place.x(),
                    place.y(),
                    Double.parseDouble(texts.get(0).text().strip().replace(',', '.'))
                });
            }
        });
        return lines.size() - before;
    }
}
