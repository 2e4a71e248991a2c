package org.ramal.report.cad;

import java.util.Map;

/**
 * A figure at a place of a board, which a CAD file keeps as a block with attributes.
 *
 * @param block the same name always stands for the same figure
 * @param figure drawn around its own origin
 * @param data what is known of it and not printed, by tag
 * @param fields the texts that differ from one copy to the next, by tag, placed as the figure is
 */
public record Insert(
        String block,
        Board figure,
        double x,
        double y,
        double degrees,
        Map<String, String> data,
        Map<String, Board.Words> fields) {
    Insert moved(double right, double up) {
        return new Insert(block, figure, x + right, y + up, degrees, data, fields);
    }

    public Board.Stroke onBoard(Board.Stroke stroke) {
        return new Board.Stroke(stroke.pen(), onBoard(stroke.points()), stroke.filled(), stroke.level());
    }

    public Board.Words onBoard(Board.Words words) {
        double[] at = onBoard(words.x(), words.y());
        return new Board.Words(
                words.pen(), words.text(), at[0], at[1], words.height(), words.anchor(), words.degrees() + degrees);
    }

    private double[] onBoard(double... own) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double[] points = new double[own.length];
        for (int at = 0; at < own.length; at += 2) {
            points[at] = x + own[at] * cos - own[at + 1] * sin;
            points[at + 1] = y + own[at] * sin + own[at + 1] * cos;
        }
        return points;
    }
}
