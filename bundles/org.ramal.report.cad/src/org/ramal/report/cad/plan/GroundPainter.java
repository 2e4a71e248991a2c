package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.View;
import org.ramal.text.Numbers;

/** Draws what lies under the design in one window, and names it where the design's labels have left room. */
final class GroundPainter {
    private static final Board.Pen GRID = new Board.Pen("MALHA", 0xBBBBBB, 0.1);
    private static final Board.Pen GRID_TEXT = new Board.Pen("MALHA", 0x666666, 0.1);
    private static final Board.Pen CONTOUR = new Board.Pen("CURVAS_DE_NIVEL", 0xD2BC9A, 0.1);
    private static final Board.Pen CONTOUR_TEXT = new Board.Pen("TEXTO_CURVAS", 0x9A7B4F, 0.1);
    private static final Board.Pen STREET_TEXT = new Board.Pen("TEXTO_RUAS", 0x555555, 0.1);
    private static final Board.Pen LINKED = new Board.Pen("FUNDO", 0xA8AEB5, 0.13);
    /** In millimetres along a contour, and between two names of one street. */
    private static final double LABEL_SPACING = 300;
    /** A linked drawing's text that would print lower than this was not meant for the scale. */
    private static final double LEAST_WRITING = 0.9;

    private final PlanPane pane;
    private final Ground ground;
    private final PlanWindow window;
    private final Locale locale;

    GroundPainter(PlanPane pane, PlanContent content) {
        this.pane = pane;
        ground = content.ground;
        window = pane.window;
        locale = content.locale;
    }

    /** @param linked whether the linked backgrounds are drawn too */
    void lines(boolean linked) {
        // The map has only the axes, so a street is a pale band of no true width.
        Board.Pen street = new Board.Pen("RUAS", 0xE0E0E0, Math.max(0.5, Math.min(2.1, 6000 / window.scale())));
        draw(ground.streets, street, "legend.street");
        if (linked) {
            draw(ground.linked, LINKED, "legend.linked");
            Photograph.of(ground.pictures, window)
                    .ifPresent(photo -> pane.board()
                            .photos
                            .add(new Board.Photo(
                                    photo::jpeg,
                                    photo.part().left(),
                                    photo.part().bottom(),
                                    photo.part().width(),
                                    photo.part().height())));
        }
        draw(ground.contours, CONTOUR, "legend.contour");
        gridLines().forEach(line -> pane.board().line(GRID, line.points()));
    }

    private void draw(List<Ground.Line> lines, Board.Pen pen, String legend) {
        int before = pane.board().strokes.size();
        lines.forEach(line -> pane.visible(line.extent(), line.points())
                .forEach(piece -> pane.board().strokes.add(new Board.Stroke(pen, piece, false, line.level()))));
        if (pane.board().strokes.size() > before) {
            pane.explain("4", View.Entry.line(MESSAGES.text(legend).in(locale), pen));
        }
    }

    /** At round coordinates, some ten centimetres apart, on the paper. */
    private List<Ground.Line> gridLines() {
        double step = Scales.roundStep(window.scale() / 12);
        Extent sight = Extent.of(window.outline());
        List<Ground.Line> lines = new ArrayList<>();
        for (double east = step * Math.ceil(sight.left() / step); east < sight.right(); east += step) {
            addGridLine(lines, "E " + Numbers.fixed(east, 0, locale), east, sight.bottom(), east, sight.top());
        }
        for (double north = step * Math.ceil(sight.bottom() / step); north < sight.top(); north += step) {
            addGridLine(lines, "N " + Numbers.fixed(north, 0, locale), sight.left(), north, sight.right(), north);
        }
        return lines;
    }

    private void addGridLine(List<Ground.Line> lines, String name, double... ends) {
        window.paper().clip(window.onPaper(ends)).forEach(piece -> lines.add(Ground.Line.of(piece, name, 0)));
    }

    void names(boolean linked) {
        Map<String, List<Routes.Spot>> named = new HashMap<>();
        for (Ground.Line street : ground.streets) {
            if (!street.name().isEmpty()) {
                pane.visible(street.extent(), street.points())
                        .forEach(piece -> name(
                                street.name(), piece, named.computeIfAbsent(street.name(), each -> new ArrayList<>())));
            }
        }
        for (Ground.Line line : gridLines()) {
            double length = Routes.length(line.points());
            DoubleStream.iterate(14, along -> along < length, along -> along + 20)
                    .anyMatch(along ->
                            pane.write(GRID_TEXT, line.name(), Routes.along(line.points(), along / length), 1.8));
        }
        ground.contours.forEach(
                line -> pane.visible(line.extent(), line.points()).forEach(piece -> level(piece, line.level())));
        for (Ground.Writing writing : linked ? ground.writings : List.<Ground.Writing>of()) {
            if (writing.height() * 1000 / window.scale() >= LEAST_WRITING
                    && window.holds(0, writing.x(), writing.y())) {
                double[] at = window.onPaper(writing.x(), writing.y());
                pane.write(
                        LINKED,
                        writing.text(),
                        new Routes.Spot(at[0] + Board.width(writing.text(), Board.TEXT) / 2, at[1], 1, 0),
                        Board.TEXT / 2);
            }
        }
    }

    /** Beside the street, or beyond the labels of the pipe that runs in it. */
    private void name(String name, double[] piece, List<Routes.Spot> written) {
        if (Routes.length(piece) < Board.width(name, Board.TEXT) / 2) {
            return;
        }
        for (double offset : new double[] {2.8, -2.8, 5.8, -5.8, 9, -9}) {
            for (double share : new double[] {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9}) {
                Routes.Spot spot = Routes.along(piece, share);
                if (written.stream()
                                .allMatch(other ->
                                        Math.hypot(other.x() - spot.x(), other.y() - spot.y()) > LABEL_SPACING / 2)
                        && pane.write(STREET_TEXT, name, spot, offset)) {
                    written.add(spot);
                }
            }
        }
    }

    private void level(double[] points, double level) {
        String text = Numbers.significant(level, 6, locale);
        double since = LABEL_SPACING * 0.8;
        for (int at = 2; at < points.length; at += 2) {
            double dx = points[at] - points[at - 2];
            double dy = points[at + 1] - points[at - 1];
            double length = Math.hypot(dx, dy);
            since += length;
            if (since > LABEL_SPACING
                    && length > 0
                    && pane.write(
                            CONTOUR_TEXT,
                            text,
                            new Routes.Spot(points[at] - dx / 2, points[at + 1] - dy / 2, dx / length, dy / length),
                            0)) {
                since = 0;
            }
        }
    }
}
