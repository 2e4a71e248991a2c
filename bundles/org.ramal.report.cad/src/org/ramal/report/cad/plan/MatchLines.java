package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.View;

/** The lines at which the pipes of one tile go on in another, each with the name of that one. */
final class MatchLines {
    private static final Board.Pen LINE = new Board.Pen("ARTICULACAO", 0xB00020, 0.35, true);
    /** How far a line runs past the last pipe that crosses it, in millimetres. */
    private static final double BEYOND = 45;

    /** One side of a core, from a corner along a unit vector on this tile's paper, and the tile beyond it. */
    private record Side(Tile next, double x, double y, double dx, double dy, double length) {
        double along(double[] at) {
            return (at[0] - x) * dx + (at[1] - y) * dy;
        }

        double distance(double[] at) {
            double along = Math.max(0, Math.min(length, along(at)));
            return Math.hypot(x + along * dx - at[0], y + along * dy - at[1]);
        }
    }

    private MatchLines() {}

    static void draw(
            PlanPane pane, Tile tile, List<Shares.Crossing> crossings, Map<Tile, String> names, Locale locale) {
        Map<Side, DoubleSummaryStatistics> crossed = new LinkedHashMap<>();
        for (Shares.Crossing crossing : crossings) {
            if (crossing.one() == tile || crossing.other() == tile) {
                Tile next = crossing.one() == tile ? crossing.other() : crossing.one();
                double[] at = tile.window().onPaper(crossing.x(), crossing.y());
                Side side = Collections.min(
                        sides(tile, next), Comparator.comparingLong(each -> Math.round(100 * each.distance(at))));
                crossed.computeIfAbsent(side, each -> new DoubleSummaryStatistics())
                        .accept(side.along(at));
            }
        }
        Map<Side, double[]> lines = new LinkedHashMap<>();
        crossed.forEach((side, span) -> {
            double from = Math.max(0, span.getMin() - BEYOND);
            double to = Math.min(side.length(), span.getMax() + BEYOND);
            tile.window()
                    .paper()
                    .clip(
                            side.x() + from * side.dx(),
                            side.y() + from * side.dy(),
                            side.x() + to * side.dx(),
                            side.y() + to * side.dy())
                    .forEach(line -> {
                        pane.board().line(LINE, line);
                        pane.room.blockLine(line);
                        lines.put(side, line);
                    });
            pane.explain("3", View.Entry.line(MESSAGES.text("legend.match").in(locale), LINE));
        });
        lines.forEach((side, line) ->
                name(pane, line, MESSAGES.text("match", names.get(side.next())).in(locale)));
    }

    private static List<Side> sides(Tile tile, Tile next) {
        List<Side> sides = new ArrayList<>();
        for (Tile each : List.of(tile, next)) {
            for (Extent part : List.of(each.core(), each.usable())) {
                double[] corners = tile.window().onPaper(each.window().onGround(part.outline()));
                for (int at = 2; at < corners.length; at += 2) {
                    double dx = corners[at] - corners[at - 2];
                    double dy = corners[at + 1] - corners[at - 1];
                    double length = Math.max(1e-9, Math.hypot(dx, dy));
                    sides.add(new Side(next, corners[at - 2], corners[at - 1], dx / length, dy / length, length));
                }
            }
        }
        return sides;
    }

    private static void name(PlanPane pane, double[] line, String text) {
        Board.Pen pen = new Board.Pen(LINE.layer(), LINE.colour(), 0.1);
        boolean written = DoubleStream.of(2.2, -2.2, 5.5, -5.5)
                .anyMatch(above -> IntStream.range(0, 21)
                        .anyMatch(step -> pane.write(
                                pen, text, Routes.along(line, 0.5 + (step % 2 == 0 ? 0.025 : -0.025) * step), above)));
        if (!written) {
            Routes.Spot middle = Routes.along(line, 0.5);
            pane.room.label(pen, List.of(text), middle.x(), middle.y(), 4, true);
        }
    }
}
