package org.ramal.report.cad.office;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.io.Feature;
import org.ramal.io.dxf.DxfSheet;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Paper;

/** The lines and texts of another program's drawing, as large as a sheet's window takes them. */
final class FittedDrawing {
    private static final double MARGIN = 8;

    private FittedDrawing() {}

    static Board of(DxfSheet sheet, Paper paper) {
        Board own = new Board();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Feature feature : sheet.features()) {
            if (feature.kind() == Feature.Kind.TEXT) {
                letter(own, feature);
            } else {
                own.line(
                        OfficeSheets.PEN,
                        IntStream.range(0, 2 * feature.size())
                                .mapToDouble(at -> feature.points()[at / 2 * 3 + at % 2])
                                .toArray());
            }
        }
        Stream.concat(
                        own.strokes.stream().map(Board.Stroke::points),
                        own.words.stream().map(FittedDrawing::corners))
                .forEach(points ->
                        IntStream.range(0, points.length).forEach(at -> (at % 2 == 0 ? xs : ys).accept(points[at])));
        double zoom = Math.min(
                (paper.windowWidth() - 2 * MARGIN) / Math.max(1e-6, xs.getMax() - xs.getMin()),
                (paper.windowHeight() - 2 * MARGIN) / Math.max(1e-6, ys.getMax() - ys.getMin()));
        double[] shift = {
            (paper.windowWidth() - zoom * (xs.getMin() + xs.getMax())) / 2,
            (paper.windowHeight() - zoom * (ys.getMin() + ys.getMax())) / 2
        };
        Board board = new Board();
        own.strokes.forEach(stroke -> board.line(
                stroke.pen(),
                IntStream.range(0, stroke.points().length)
                        .mapToDouble(at -> shift[at % 2] + zoom * stroke.points()[at])
                        .toArray()));
        own.words.forEach(words -> board.words.add(new Board.Words(
                words.pen(),
                words.text(),
                shift[0] + zoom * words.x(),
                shift[1] + zoom * words.y(),
                zoom * words.height(),
                words.anchor(),
                words.degrees())));
        return board;
    }

    /** Two opposite corners of a text. */
    private static double[] corners(Board.Words words) {
        double width = Board.width(words.text(), words.height());
        double cos = Math.cos(Math.toRadians(words.degrees()));
        double sin = Math.sin(Math.toRadians(words.degrees()));
        double x = words.x() - words.anchor() * width * cos;
        double y = words.y() - words.anchor() * width * sin;
        return new double[] {x, y, x + width * cos - words.height() * sin, y + width * sin + words.height() * cos};
    }

    private static void letter(Board board, Feature text) {
        double height = text.textHeight();
        double degrees = number(text, DxfSheet.DEGREES);
        double width = number(text, DxfSheet.WIDTH);
        int corner = (int) number(text, DxfSheet.CORNER);
        List<String> lines = text.text()
                .lines()
                .flatMap(line -> width > 0 ? Board.wrap(line, height, 1.1 * width).stream() : Stream.of(line))
                .toList();
        double whole = height + (lines.size() - 1) * Board.LEADING * height;
        // A plain text has its place on its baseline.
        double up = corner == 0 ? 0 : (corner - 1) / 3 * whole / 2 - height;
        for (String line : lines) {
            board.words.add(new Board.Words(
                    OfficeSheets.PEN,
                    line,
                    text.points()[0] - up * Math.sin(Math.toRadians(degrees)),
                    text.points()[1] + up * Math.cos(Math.toRadians(degrees)),
                    height,
                    corner == 0 ? 0 : (corner - 1) % 3 / 2.0,
                    degrees));
            up -= Board.LEADING * height;
        }
    }

    private static double number(Feature text, String attribute) {
        return Double.parseDouble(text.properties().getOrDefault(attribute, "0"));
    }
}
