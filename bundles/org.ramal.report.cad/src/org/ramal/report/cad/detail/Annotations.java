package org.ramal.report.cad.detail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;

/**
 * The writing around a sketch, in millimetres. Heights are dimensioned on the left and widths below, in as many tiers
 * as keep their numbers apart. Words and balloons stand outside them, on the side nearest to what they point at.
 */
final class Annotations {
    private static final double TIER = 5.5;
    private static final double BALLOON = 2.5;
    private static final double PITCH = 5.8;

    private record Dimension(boolean upright, double from, double to, String text) {
        /** How far its line or its number reaches from its middle. */
        double reach() {
            return Math.max((to - from) / 2, Board.width(text, Board.TEXT) / 2 + 1);
        }

        double middle() {
            return (from + to) / 2;
        }

        boolean meets(Dimension other) {
            return Math.abs(middle() - other.middle()) < reach() + other.reach() - 1e-6;
        }
    }

    private enum Side {
        LEFT,
        BOTTOM,
        RIGHT,
        TOP;

        boolean isRow() {
            return this == BOTTOM || this == TOP;
        }
    }

    private record Callout(double x, double y, String text, boolean balloon) {}

    private final Set<Dimension> dimensions = new LinkedHashSet<>();
    private final List<Callout> callouts = new ArrayList<>();

    /** Drawn last, so that they can be interrupted at the writing. */
    private final List<Board.Stroke> thinLines = new ArrayList<>();

    void dimension(boolean upright, double one, double other, String text) {
        dimensions.add(new Dimension(upright, Math.min(one, other), Math.max(one, other), text));
    }

    void callout(double x, double y, String text, boolean balloon) {
        callouts.add(new Callout(x, y, text, balloon));
    }

    void draw(Board board) {
        double[] box = Panel.extent(board);
        dimensions(board, true, box[0]);
        dimensions(board, false, box[1]);
        double[] written = Panel.extent(board);
        Map<Side, List<Callout>> sides = new EnumMap<>(Side.class);
        Stream.of(Side.values()).forEach(side -> sides.put(side, new ArrayList<>()));
        callouts.forEach(each -> sides.get(nearest(each, box, written)).add(each));
        line(board, sides.get(Side.TOP), Side.TOP, box[2] + 2, written[3] + 8);
        line(board, sides.get(Side.RIGHT), Side.RIGHT, box[3] + 1, written[2] + 9);
        line(board, sides.get(Side.LEFT), Side.LEFT, box[3] + 1, written[0] - 7);
        line(board, sides.get(Side.BOTTOM), Side.BOTTOM, box[2] + 2, Panel.extent(board)[1] - 6);
        List<double[]> writing = board.words.stream().map(Panel::extent).toList();
        thinLines.forEach(line -> interrupted(board, line.pen(), line.points(), writing));
    }

    /** A leader to the left or down must pass the dimensions too. Words cannot stand in a row. */
    private static Side nearest(Callout each, double[] box, double[] written) {
        double[] ways = {each.x() - written[0], each.y() - written[1], box[2] - each.x(), box[3] - each.y()};
        return Stream.of(Side.values())
                .filter(side -> each.balloon() || !side.isRow())
                .min(Comparator.comparingDouble(side -> ways[side.ordinal()]))
                .orElseThrow();
    }

    private void dimensions(Board board, boolean upright, double edge) {
        List<List<Dimension>> tiers = new ArrayList<>();
        for (Dimension each : dimensions.stream()
                .filter(one -> one.upright() == upright)
                .sorted(Comparator.comparingDouble(one -> one.to() - one.from()))
                .toList()) {
            int tier = 0;
            while (tier < tiers.size() && tiers.get(tier).stream().anyMatch(each::meets)) {
                tier++;
            }
            if (tier == tiers.size()) {
                tiers.add(new ArrayList<>());
            }
            tiers.get(tier).add(each);
            double at = edge - (upright ? 4 : 6.5) - tier * TIER;
            thin(Pens.DIMENSION, upright, each.from() - 1, at, each.to() + 1, at);
            for (double end : new double[] {each.from(), each.to()}) {
                thin(Pens.DIMENSION, upright, end, edge - 0.8, end, at - 1);
                thin(Pens.SEEN, upright, end - 0.6, at - 0.6, end + 0.6, at + 0.6);
            }
            board.words.add(
                    upright
                            ? new Board.Words(Pens.DIMENSION, each.text(), at - 1.3, each.middle(), Board.TEXT, 0.5, 90)
                            : new Board.Words(
                                    Pens.DIMENSION, each.text(), each.middle(), at + 1.3, Board.TEXT, 0.5, 0));
        }
    }

    private void thin(Board.Pen pen, boolean swapped, double... ends) {
        thinLines.add(
                new Board.Stroke(pen, swapped ? new double[] {ends[1], ends[0], ends[3], ends[2]} : ends, false, 0));
    }

    /** A row or a column of callouts, each as near its target as the others allow, and none past a limit. */
    private void line(Board board, List<Callout> all, Side side, double limit, double across) {
        boolean row = side.isRow();
        int outward = side == Side.LEFT || side == Side.BOTTOM ? -1 : 1;
        double knee = across - 5 * outward;
        ToDoubleFunction<Callout> along = row ? Callout::x : Callout::y;
        all.sort(Comparator.comparingDouble(along));
        double[] places = spread(all.stream().mapToDouble(along).toArray(), limit);
        uncross(all, places, row, knee);
        for (int index = 0; index < all.size(); index++) {
            Callout each = all.get(index);
            double x = row ? places[index] : across;
            double y = row ? across : places[index];
            thin(Pens.LEADER, false, each.x(), each.y(), row ? x : knee, row ? knee : y);
            thin(Pens.LEADER, row, knee, places[index], across - outward * BALLOON, places[index]);
            board.line(Pens.SEEN, Sketch.ring(each.x(), each.y(), 0.2, 6));
            if (each.balloon()) {
                board.line(Pens.LEADER, Sketch.ring(x, y, BALLOON, 20));
                board.text(Pens.LEADER, each.text(), x, y - 0.9, 1.8, 0.5);
            } else {
                board.text(Pens.LEADER, each.text(), x - 1.5 * outward, y - 1, Board.TEXT, outward < 0 ? 1 : 0);
            }
        }
    }

    /** Two leaders that cross are shorter when they trade places. */
    private static void uncross(List<Callout> all, double[] places, boolean row, double across) {
        ToDoubleBiFunction<Integer, Integer> length = (callout, place) -> Math.hypot(
                all.get(callout).x() - (row ? places[place] : across),
                all.get(callout).y() - (row ? across : places[place]));
        for (int pass = 0; pass < all.size(); pass++) {
            for (int one = 0; one < all.size(); one++) {
                for (int other = 0; other < one; other++) {
                    double traded = length.applyAsDouble(one, other) + length.applyAsDouble(other, one);
                    if (traded < length.applyAsDouble(one, one) + length.applyAsDouble(other, other) - 1e-6) {
                        Collections.swap(all, one, other);
                    }
                }
            }
        }
    }

    /** Halfway between pushing the crowded ones forward and pushing them back. */
    private static double[] spread(double[] wanted, double limit) {
        double[] forward = wanted.clone();
        double[] back = wanted.clone();
        int last = wanted.length - 1;
        for (int index = 1; index <= last; index++) {
            forward[index] = Math.max(forward[index], forward[index - 1] + PITCH);
            back[last - index] = Math.min(back[last - index], back[last - index + 1] - PITCH);
        }
        return IntStream.rangeClosed(0, last)
                .mapToDouble(index -> Math.min((forward[index] + back[index]) / 2, limit - (last - index) * PITCH))
                .toArray();
    }

    private static void interrupted(Board board, Board.Pen pen, double[] ends, List<double[]> boxes) {
        List<double[]> gaps = new ArrayList<>(List.of(new double[] {1, 1}));
        for (double[] box : boxes) {
            double enters = 0;
            double leaves = 1;
            for (int axis = 0; axis < 2; axis++) {
                double run = ends[2 + axis] - ends[axis];
                double one = (box[axis] - ends[axis]) / run;
                double other = (box[2 + axis] - ends[axis]) / run;
                enters = Math.max(enters, Math.min(one, other));
                leaves = Math.min(leaves, Math.max(one, other));
            }
            if (enters < leaves) {
                gaps.add(new double[] {enters, leaves});
            }
        }
        gaps.sort(Comparator.comparingDouble(gap -> gap[0]));
        double done = 0;
        double east = ends[2] - ends[0];
        double north = ends[3] - ends[1];
        for (double[] gap : gaps) {
            if (gap[0] > done) {
                board.line(
                        pen,
                        ends[0] + done * east,
                        ends[1] + done * north,
                        ends[0] + gap[0] * east,
                        ends[1] + gap[0] * north);
            }
            done = Math.max(done, gap[1]);
        }
    }
}
