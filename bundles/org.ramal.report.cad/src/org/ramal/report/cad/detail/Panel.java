package org.ramal.report.cad.detail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;

/** A board whose content lies between its origin and a width and a height, in millimetres. */
record Panel(Board board, double width, double height) {
    /** Left, bottom, right and top. */
    static double[] extent(Board board) {
        double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        Stream.concat(
                        board.strokes.stream().map(Board.Stroke::points),
                        board.words.stream().map(Panel::extent))
                .forEach(points -> {
                    for (int at = 0; at < points.length; at++) {
                        box[at % 2] = Math.min(box[at % 2], points[at]);
                        box[2 + at % 2] = Math.max(box[2 + at % 2], points[at]);
                    }
                });
        return box[0] > box[2] ? new double[4] : box;
    }

    /** Of level or upright words, with their accents and descenders. */
    static double[] extent(Board.Words words) {
        double length = Board.width(words.text(), words.height());
        double start = -words.anchor() * length - 0.3;
        double end = start + length + 0.6;
        double under = 0.32 * words.height();
        double over = 1.3 * words.height();
        return words.degrees() == 0
                ? new double[] {words.x() + start, words.y() - under, words.x() + end, words.y() + over}
                : new double[] {words.x() - over, words.y() + start, words.x() + under, words.y() + end};
    }

    static Panel around(Board content) {
        double[] box = extent(content);
        Board moved = new Board();
        moved.add(content, -box[0], -box[1]);
        return new Panel(moved, box[2] - box[0], box[3] - box[1]);
    }

    /** Equal for panels that print alike. */
    List<Object> signature() {
        return List.of(
                List.copyOf(board.words),
                board.strokes.stream()
                        .map(stroke -> Arrays.hashCode(stroke.points()))
                        .toList());
    }
}
