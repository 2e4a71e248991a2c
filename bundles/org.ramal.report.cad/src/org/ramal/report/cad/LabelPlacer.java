package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Keeps labels off each other, off the lines, and off the edges of the sheets. */
public final class LabelPlacer {
    private static final double CELL = 12;
    private static final double PADDING = 0.5;
    public static final int FURTHEST = 70;

    /** A turned rectangle, by its middle, the unit vector along it, and half its length and height. */
    public record Patch(double x, double y, double dx, double dy, double along, double across) {
        public static Patch upright(double x, double y, double width, double height) {
            return new Patch(x, y, 1, 0, width / 2, height / 2);
        }

        public static Patch of(double x1, double y1, double x2, double y2) {
            double length = Math.hypot(x2 - x1, y2 - y1);
            return length == 0
                    ? upright(x1, y1, 0.6, 0.6)
                    : new Patch((x1 + x2) / 2, (y1 + y2) / 2, (x2 - x1) / length, (y2 - y1) / length, length / 2, 0.3);
        }

        Patch thinned() {
            return new Patch(x, y, dx, dy, along, -PADDING / 2);
        }

        /** Half its extent in a direction. */
        double reach(double ux, double uy) {
            return along * Math.abs(dx * ux + dy * uy) + across * Math.abs(dx * uy - dy * ux);
        }

        private boolean overlapsAlong(Patch other, double ux, double uy) {
            return Math.abs((other.x - x) * ux + (other.y - y) * uy) < reach(ux, uy) + other.reach(ux, uy);
        }

        public boolean overlaps(Patch other) {
            return overlapsAlong(other, dx, dy)
                    && overlapsAlong(other, -dy, dx)
                    && overlapsAlong(other, other.dx, other.dy)
                    && overlapsAlong(other, -other.dy, other.dx);
        }
    }

    private final Board board;
    private final double tileWidth;
    private final double tileHeight;
    private final Map<Long, List<Patch>> lines = new HashMap<>();
    private final Map<Long, List<Patch>> labels = new HashMap<>();
    private final Map<Long, List<Patch>> symbols = new HashMap<>();
    private boolean confined;

    /** The sheets are tiles from the origin on. */
    public LabelPlacer(Board board, double tileWidth, double tileHeight) {
        this.board = board;
        this.tileWidth = tileWidth;
        this.tileHeight = tileHeight;
    }

    /** Says whether the test held for any cell under a patch. */
    private static boolean anyCell(Patch patch, LongPredicate test) {
        long top = (long) Math.floor((patch.y + patch.reach(0, 1)) / CELL);
        for (long column = (long) Math.floor((patch.x - patch.reach(1, 0)) / CELL);
                column * CELL <= patch.x + patch.reach(1, 0);
                column++) {
            for (long row = (long) Math.floor((patch.y - patch.reach(0, 1)) / CELL); row <= top; row++) {
                if (test.test(column * 1_000_003 + row)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void add(Map<Long, List<Patch>> taken, Patch patch) {
        anyCell(
                patch,
                cell -> !taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(patch));
    }

    private static boolean meets(Map<Long, List<Patch>> taken, Patch patch) {
        return anyCell(patch, cell -> {
            for (Patch other : taken.getOrDefault(cell, List.of())) {
                if (other.overlaps(patch)) {
                    return true;
                }
            }
            return false;
        });
    }

    public void blockSymbol(double x, double y, double radius) {
        add(lines, Patch.upright(x, y, 2 * radius, 2 * radius));
    }

    public void blockLine(double... points) {
        for (int at = 2; at < points.length; at += 2) {
            double dx = points[at] - points[at - 2];
            double dy = points[at + 1] - points[at - 1];
            int pieces = 1 + (int) (Math.hypot(dx, dy) / CELL);
            for (int piece = 0; piece < pieces; piece++) {
                double x = points[at - 2] + dx * piece / pieces;
                double y = points[at - 1] + dy * piece / pieces;
                add(lines, Patch.of(x, y, x + dx / pieces, y + dy / pieces));
            }
        }
    }

    /** Keeps the labels on the first tile. */
    public LabelPlacer confined() {
        confined = true;
        return this;
    }

    public void block(Patch patch) {
        add(lines, patch);
        add(symbols, patch);
    }

    /** As {@link #reserve}, for a text that is needed even where it must lie over lines. */
    public boolean reserveOverLines(Patch patch) {
        boolean free = !meets(labels, patch) && !meets(symbols, patch);
        if (free) {
            add(labels, patch);
        }
        return free;
    }

    /** Keeps a patch for something that the caller draws, if it is free, and says whether it was. */
    public boolean reserve(Patch patch) {
        boolean free = isFree(patch);
        if (free) {
            add(labels, patch);
        }
        return free;
    }

    private boolean isFree(Patch patch) {
        if (confined && (patch.x < 0 || patch.y < 0 || patch.x > tileWidth || patch.y > tileHeight)) {
            return false;
        }
        double width = patch.reach(1, 0) + 1;
        double height = patch.reach(0, 1) + 1;
        return Math.floor((patch.x - width) / tileWidth) == Math.floor((patch.x + width) / tileWidth)
                && Math.floor((patch.y - height) / tileHeight) == Math.floor((patch.y + height) / tileHeight)
                && !meets(labels, patch)
                && !meets(lines, patch);
    }

    /** A line of text that is centred on a place and runs in a direction. */
    public static Patch patch(String text, double x, double y, double dx, double dy) {
        return new Patch(x, y, dx, dy, Board.width(text, Board.TEXT) / 2 + PADDING, Board.TEXT / 2 + PADDING);
    }

    /** Writes each text in its patch if all of them are free, and says whether it did. */
    public boolean write(Board.Pen pen, List<String> texts, List<Patch> patches) {
        if (!patches.stream().allMatch(this::isFree)) {
            return false;
        }
        for (int index = 0; index < texts.size(); index++) {
            Patch patch = patches.get(index);
            add(labels, patch);
            board.words.add(new Board.Words(
                    pen,
                    texts.get(index),
                    patch.x + patch.dy * Board.TEXT / 2,
                    patch.y - patch.dx * Board.TEXT / 2,
                    Board.TEXT,
                    0.5,
                    Math.toDegrees(Math.atan2(patch.dy, patch.dx))));
        }
        return true;
    }

    /** Writes lines of text as near to a place as there is room, with a leader when that is not beside it. Says whether there was room. */
    public boolean label(Board.Pen pen, List<String> texts, double x, double y, double nearest, boolean alwaysLead) {
        return label(pen, texts, x, y, nearest, FURTHEST, alwaysLead);
    }

    /** @param furthest the longest leader, in millimetres */
    public boolean label(
            Board.Pen pen,
            List<String> texts,
            double x,
            double y,
            double nearest,
            double furthest,
            boolean alwaysLead) {
        double width = texts.stream()
                        .mapToDouble(text -> Board.width(text, Board.TEXT))
                        .max()
                        .orElse(0)
                + 2 * PADDING;
        double height = texts.size() * Board.TEXT * Board.LEADING;
        for (double gap = nearest; gap < furthest; gap *= 1.35) {
            boolean leads = alwaysLead || gap > nearest;
            for (int turn = 0; turn < 16; turn++) {
                // The diagonals come first, since streets mostly run along the axes of a label.
                double angle = Math.PI / 4 + turn % 4 * Math.PI / 2 + new int[] {0, 2, 1, 3}[turn / 4] * Math.PI / 8;
                double tipX = x + gap * Math.cos(angle);
                double tipY = y + gap * Math.sin(angle);
                Patch patch = Patch.upright(
                        tipX + side(Math.cos(angle)) * width / 2,
                        tipY + side(Math.sin(angle)) * height / 2,
                        width,
                        height);
                // A leader may pass through the padding of a label.
                if (isFree(patch)
                        && !(leads && meets(labels, Patch.of(x, y, tipX, tipY).thinned()))) {
                    add(labels, patch);
                    IntStream.range(0, texts.size())
                            .forEach(line -> board.text(
                                    pen,
                                    texts.get(line),
                                    patch.x,
                                    patch.y + height / 2 - (line * Board.LEADING + 1.2) * Board.TEXT,
                                    Board.TEXT,
                                    0.5));
                    if (leads) {
                        board.line(new Board.Pen(pen.layer(), pen.colour(), 0.1), x, y, tipX, tipY);
                        blockLine(x, y, tipX, tipY);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private static double side(double component) {
        return Math.abs(component) < 0.1 ? 0 : Math.signum(component);
    }
}
