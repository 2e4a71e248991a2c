package org.ramal.io;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        List<double[]> lines = new ArrayList<>();
        int flat = 0;
        int written = 0;
        for (Sketch.Layer layer : layers) {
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
        int vertices = lines.stream().mapToInt(line -> line.length / 3).sum();
        if (vertices == 0 || vertices < 3 && request.project().getTerrains().isEmpty()) {
            throw SketchImport.lacking("no-levels", request, layers);
        }
        DoubleSummaryStatistics levels = lines.stream()
                .flatMapToDouble(line -> IntStream.range(0, line.length / 3).mapToDouble(at -> line[3 * at + 2]))
                .summaryStatistics();
        put(request, lines, levels, findings);
        if (written > 0) {
            findings.add(Imports.note("levels-written", written));
        }
        if (flat > 0) {
            findings.add(Imports.warning("levels-absent", flat));
        }
    }

    static void put(
            Importer.Request request, List<double[]> lines, DoubleSummaryStatistics levels, List<Finding> findings)
            throws UserException {
        Range allowed = Fields.of(NODE__GROUND).range();
        if (!allowed.contains(levels.getMin()) || !allowed.contains(levels.getMax())) {
            throw new UserException(
                    Imports.MESSAGES.text("levels-absurd", request.file(), levels.getMin(), levels.getMax()));
        }
        Terrains.put(request.project(), request.file().getFileName().toString(), lines);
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

    /** Spot heights drawn flat: a point with its level written beside it, or on a layer of texts alone, the text itself. */
    private static int addWritten(Sketch.Layer layer, List<Feature> bare, List<double[]> lines) {
        List<Feature> labels = layer.of(Feature.Kind.TEXT)
                .filter(text -> text.text().strip().matches("\\+?-?\\d{1,4}[.,]\\d{1,3}"))
                .toList();
        Spots points = new Spots(Math.max(
                1,
                LABEL_REACH
                        * labels.stream().mapToDouble(Feature::textHeight).max().orElse(0)));
        List<Feature> marks = bare.stream()
                .filter(feature -> feature.kind() == Feature.Kind.POINT)
                .toList();
        marks.forEach(mark -> points.add(mark.place(0)));
        boolean alone = layer.features().stream().allMatch(feature -> feature.kind() == Feature.Kind.TEXT);
        Map<Integer, List<Feature>> beside =
                labels.stream().collect(Collectors.groupingBy(label -> points.find(label.place(0))));
        int before = lines.size();
        beside.forEach((spot, texts) -> {
            // Two numbers at one point, or two points at one number, would be a guess.
            boolean clear = spot >= 0 && texts.size() == 1;
            for (Feature label : alone || clear ? texts : List.<Feature>of()) {
                Place place = alone ? label.place(0) : points.place(spot);
                lines.add(new double[] {
                    place.x(),
                    place.y(),
                    Double.parseDouble(label.text().strip().replace(',', '.'))
                });
            }
        });
        return lines.size() - before;
    }
}
