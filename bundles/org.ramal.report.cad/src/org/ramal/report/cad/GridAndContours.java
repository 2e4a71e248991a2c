package org.ramal.report.cad;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.text.Numbers;

/** What lies under a plan: the grid of coordinates and the contours. */
record GridAndContours(Board board, LabelPlacer room, Paper paper, double scale, double[] origin, Locale locale) {
    private static final Board.Pen GRID = new Board.Pen("MALHA", 0xBBBBBB, 0.1);
    private static final Board.Pen GRID_TEXT = new Board.Pen("MALHA", 0x666666, 0.1);
    private static final Board.Pen CONTOUR = new Board.Pen("CURVAS_DE_NIVEL", 0xD2BC9A, 0.1);
    private static final Board.Pen CONTOUR_TEXT = new Board.Pen("TEXTO_CURVAS", 0x9A7B4F, 0.1);
    /** In millimetres along a contour. */
    private static final double LABEL_SPACING = 350;

    private double onPaper(double ground, int axis) {
        return (ground - origin[axis]) * 1000 / scale;
    }

    /** Lines at round coordinates, some ten centimetres apart, each named at the edge of the sheet or as near to it as there is room. */
    void grid(int[] tile) {
        double step = Scales.roundStep(scale / 12);
        double[] size = {paper.windowWidth(), paper.windowHeight()};
        for (int axis = 0; axis < 2; axis++) {
            double start = tile[axis] * size[axis];
            double from = tile[1 - axis] * size[1 - axis];
            double to = from + size[1 - axis];
            for (double ground = step * Math.ceil((origin[axis] + start * scale / 1000) / step);
                    onPaper(ground, axis) < start + size[axis];
                    ground += step) {
                double at = onPaper(ground, axis);
                board.line(GRID, axis == 0 ? new double[] {at, from, at, to} : new double[] {from, at, to, at});
                String name = (axis == 0 ? "E " : "N ") + Numbers.fixed(ground, 0, locale);
                boolean upright = axis == 0;
                DoubleStream.iterate(from + 14, along -> along < to, along -> along + 20)
                        .anyMatch(along -> room.write(
                                GRID_TEXT,
                                List.of(name),
                                List.of(
                                        upright
                                                ? LabelPlacer.patch(name, at - 1.8, along, 0, 1)
                                                : LabelPlacer.patch(name, along, at + 1.8, 1, 0))));
            }
        }
    }

    /** Gives their pen when there are any. Lines whose level varies are no contours, and are left out. */
    Optional<Board.Pen> contours(List<double[]> lines) {
        List<double[]> level = lines.stream()
                .filter(line -> line.length >= 6
                        && IntStream.range(0, line.length / 3).allMatch(at -> line[3 * at + 2] == line[2]))
                .toList();
        for (double[] line : level) {
            double[] points = new double[line.length / 3 * 2];
            Arrays.setAll(points, at -> onPaper(line[at / 2 * 3 + at % 2], at % 2));
            board.strokes.add(new Board.Stroke(CONTOUR, points, false, line[2]));
            label(points, Numbers.significant(line[2], 6, locale));
        }
        return level.isEmpty() ? Optional.empty() : Optional.of(CONTOUR);
    }

    private void label(double[] points, String text) {
        double since = LABEL_SPACING * 0.8;
        for (int at = 2; at < points.length; at += 2) {
            double dx = points[at] - points[at - 2];
            double dy = points[at + 1] - points[at - 1];
            double length = Math.hypot(dx, dy);
            since += length;
            if (since > LABEL_SPACING && length > 0) {
                double sign = dx < 0 ? -1 / length : 1 / length;
                since = room.write(
                                CONTOUR_TEXT,
                                List.of(text),
                                List.of(LabelPlacer.patch(
                                        text, points[at] - dx / 2, points[at + 1] - dy / 2, dx * sign, dy * sign)))
                        ? 0
                        : since;
            }
        }
    }
}
