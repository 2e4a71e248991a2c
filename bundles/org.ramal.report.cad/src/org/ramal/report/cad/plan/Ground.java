package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.io.Feature;
import org.ramal.io.backdrop.LinkedFile;
import org.ramal.model.Backdrop;
import org.ramal.model.Project;
import org.ramal.model.Terrain;
import org.ramal.terrain.BackdropPaths;
import org.ramal.terrain.Streets;
import org.ramal.terrain.Terrains;
import org.ramal.text.UserException;

/** What lies under the design: contours, streets and linked backgrounds. */
final class Ground {
    /** @param level a contour's, and else zero */
    record Line(double[] points, Extent extent, String name, double level) {
        static Line of(double[] points, String name, double level) {
            return new Line(points, Extent.of(points), name, level);
        }
    }

    /** A text of a linked drawing, with its height in metres. */
    record Writing(String text, double x, double y, double height) {}

    final List<Line> contours = new ArrayList<>();
    final List<Line> streets = new ArrayList<>();
    final List<Line> linked = new ArrayList<>();
    final List<Writing> writings = new ArrayList<>();
    final List<LinkedFile> pictures = new ArrayList<>();
    final List<String> credits = new ArrayList<>();
    /** The linked files that could not be read. */
    final List<String> missing = new ArrayList<>();

    /** That of a diagram, which has none. */
    Ground() {}

    Ground(Project project) throws UserException {
        // Lines whose level varies are no contours.
        Terrains.lines(project).stream()
                .filter(line -> line.length >= 6
                        && IntStream.range(0, line.length / 3).allMatch(at -> line[3 * at + 2] == line[2]))
                .forEach(line -> contours.add(Line.of(flat(line), "", line[2])));
        Streets.of(project).forEach(street -> streets.add(Line.of(street.points(), street.name(), 0)));
        credits.addAll(Streets.credits(project));
        Set<String> terrains =
                project.getTerrains().stream().map(Terrain::getSource).collect(Collectors.toSet());
        for (Backdrop backdrop : project.getBackdrops()) {
            String name = BackdropPaths.fileName(backdrop);
            // The layers that became the terrain are drawn from it.
            List<String> layers = backdrop.getLayers().stream()
                    .filter(layer -> !terrains.contains(name + Terrains.LAYER + layer))
                    .toList();
            if (!layers.isEmpty() || backdrop.getLayers().isEmpty()) {
                try {
                    add(LinkedFile.read(backdrop, project), layers);
                } catch (UserException unreadable) {
                    missing.add(name);
                }
            }
        }
    }

    private void add(LinkedFile file, List<String> layers) {
        if (file.image() != null) {
            pictures.add(file);
        }
        for (String layer : layers) {
            for (Feature feature : file.layers().getOrDefault(layer, List.of())) {
                if (feature.kind() == Feature.Kind.TEXT) {
                    writings.add(new Writing(
                            feature.text(), feature.points()[0], feature.points()[1], feature.textHeight()));
                } else if (feature.size() > 1) {
                    linked.add(Line.of(flat(feature.points()), "", 0));
                }
            }
        }
    }

    private static double[] flat(double[] triples) {
        double[] pairs = new double[triples.length / 3 * 2];
        Arrays.setAll(pairs, at -> triples[at / 2 * 3 + at % 2]);
        return pairs;
    }
}
