package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.report.cad.Board;

/** A ruled table of words, cut into panels that fit a height. */
final class Schedule {
    private static final double LETTER = 1.8;
    private static final double LINE = 3;
    private static final int MOST_LINES = 8;

    private final List<String> heads;
    private final double[] widths;
    private final Map<Double, List<Panel>> cuts = new HashMap<>();

    /** A row of one cell is a heading across the table. */
    final List<List<String>> rows = new ArrayList<>();

    /** @param heads with bars between them */
    Schedule(String heads, double... widths) {
        this.heads = List.of(heads.split("\\|"));
        this.widths = widths;
    }

    /** Words that are too long for a line are broken, and what passes some lines is left out. */
    static List<String> lines(String text, double height, double room, int most) {
        List<String> lines = new ArrayList<>();
        for (String line : Board.wrap(text, height, room)) {
            for (int start = 0, end = 1; end <= line.length() && lines.size() <= most; end++) {
                if (end == line.length() || Board.width(line.substring(start, end + 1), height) > room) {
                    lines.add(line.substring(start, end));
                    start = end;
                }
            }
        }
        if (lines.size() > most) {
            lines.set(most - 1, "…");
        }
        return lines.subList(0, Math.min(most, lines.size()));
    }

    /** Of like heights, so that none is left with a row or two. */
    List<Panel> panels(double height) {
        List<Panel> full = cut(height);
        List<Panel> even = full.size() < 2
                ? full
                : cut(Math.min(
                        height,
                        full.stream().mapToDouble(Panel::height).average().orElseThrow() + 3 * LINE));
        return even.size() == full.size() ? even : full;
    }

    private List<Panel> cut(double height) {
        return cuts.computeIfAbsent(height, this::draw);
    }

    private List<Panel> draw(double height) {
        List<Panel> panels = new ArrayList<>();
        for (int next = 0; next < rows.size(); ) {
            Board board = new Board();
            double foot = row(board, heads, 0);
            do {
                foot = row(board, rows.get(next), foot);
                next++;
            } while (next < rows.size() && row(new Board(), rows.get(next), foot) > -height);
            panels.add(Panel.around(board));
        }
        return panels;
    }

    /** Gives the height of its foot. */
    private double row(Board board, List<String> cells, double top) {
        double[] rooms = cells.size() == 1 ? new double[] {Arrays.stream(widths).sum()} : widths;
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(cell -> lines(cells.get(cell), LETTER, rooms[cell] - 2, MOST_LINES))
                .toList();
        double height = wrapped.stream().mapToInt(List::size).max().orElse(1) * LINE + 0.9;
        double left = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            board.box(cells.size() == 1 || top == 0 ? Pens.TITLE : Pens.LIST, left, top - height, rooms[cell], height);
            boolean prose = rooms[cell] > 40;
            for (int line = 0; line < wrapped.get(cell).size(); line++) {
                board.text(
                        Pens.LIST,
                        wrapped.get(cell).get(line),
                        left + (prose ? 1 : rooms[cell] / 2),
                        top - 2.85 - line * LINE,
                        LETTER,
                        prose ? 0 : 0.5);
            }
            left += rooms[cell];
        }
        return top - height;
    }
}
