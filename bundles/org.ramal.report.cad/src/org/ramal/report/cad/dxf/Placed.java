package org.ramal.report.cad.dxf;

import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;

/**
 * A board with its origin at a place of the file.
 *
 * @param unit the file's units that one of its millimetres stands for
 * @param layers gives the file's layer for each of the board's
 * @param listed whether its symbols carry their data, which only one copy of each may do if they are to be counted
 */
record Placed(Board board, double east, double north, double unit, UnaryOperator<String> layers, boolean listed) {
    /** The left, bottom, right and top of a board. */
    static double[] bounds(Board board) {
        DoubleSummaryStatistics[] axes = {new DoubleSummaryStatistics(), new DoubleSummaryStatistics()};
        Stream.concat(
                        board.strokes.stream().map(Board.Stroke::points),
                        board.words.stream().map(words -> new double[] {words.x(), words.y()}))
                .forEach(points -> IntStream.range(0, points.length).forEach(at -> axes[at % 2].accept(points[at])));
        return axes[0].getCount() == 0
                ? new double[4]
                : new double[] {axes[0].getMin(), axes[1].getMin(), axes[0].getMax(), axes[1].getMax()};
    }

    /** The box around its symbols, which leaves out contours that run far from the network. */
    double[] design() {
        Board places = new Board();
        board.inserts.forEach(insert -> places.box(null, insert.x() - 20, insert.y() - 20, 40, 40));
        return new Placed(places.strokes.isEmpty() ? board : places, east, north, unit, layers, listed).bounds();
    }

    /** In the file's units. */
    double[] bounds() {
        double[] box = bounds(board);
        return new double[] {east + box[0] * unit, north + box[1] * unit, east + box[2] * unit, north + box[3] * unit};
    }
}
