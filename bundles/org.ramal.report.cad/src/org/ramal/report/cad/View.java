package org.ramal.report.cad;

import java.util.Arrays;
import java.util.List;

/**
 * One drawing, on a board that may be larger than a sheet.
 *
 * @param scale the denominator of its horizontal scale, by which a CAD file turns its millimetres into metres
 * @param origin where the board's origin is on the ground; null for a drawing that is no map
 * @param tiles the sheets that it takes, as column and row from the origin
 */
public record View(
        String title,
        String scaleWords,
        double scale,
        double[] origin,
        Board board,
        List<int[]> tiles,
        List<Entry> legend) {
    /** A line of the legend, with what draws its sample around a place. */
    public record Entry(String words, Sample sample) {
        public static Entry line(String words, Board.Pen pen) {
            return new Entry(words, (board, x, y) -> board.line(pen, x - 5, y, x + 5, y));
        }

        public static Entry note(String words) {
            return new Entry(words, (board, x, y) -> {});
        }
    }

    /** Draws a symbol. */
    public interface Sample {
        void draw(Board board, double x, double y);
    }

    /** A drawing of one sheet that is no map. */
    public static View single(String title, String scaleWords, double scale, Board board, List<Entry> legend) {
        return new View(title, scaleWords, scale, null, board, List.of(new int[] {0, 0}), legend);
    }

    /** In columns, from a top left corner, in letters that are as large as the room allows. */
    public void drawLegend(Board target, Board.Pen pen, double left, double top, double width, double height) {
        int rows = (int) (height / 4.2);
        int columns = Math.max(1, (legend.size() + rows - 1) / rows);
        double[] needed = new double[columns];
        for (int index = 0; index < legend.size(); index++) {
            needed[index / rows] = Math.max(
                    needed[index / rows],
                    Math.min(160, 14 + Board.width(legend.get(index).words(), Board.TEXT)));
        }
        double stretch = Math.min(1.3, width / Arrays.stream(needed).sum());
        for (int index = 0; index < legend.size(); index++) {
            double columnWidth = stretch * needed[index / rows];
            double x = left + stretch * Arrays.stream(needed, 0, index / rows).sum();
            double y = top - 2.1 - index % rows * 4.2;
            legend.get(index).sample().draw(target, x + 6, y);
            target.fitted(pen, legend.get(index).words(), x + 13, y - 1, Board.TEXT, columnWidth - 14);
        }
    }
}
