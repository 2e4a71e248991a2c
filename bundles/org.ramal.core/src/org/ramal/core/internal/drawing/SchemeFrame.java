package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Scales;

/**
 * Where everything lies in one drawing of a scheme. From the top: the levels, the columns' words, and the key. A line that
 * passes other stops runs in a lane under their ground.
 */
final class SchemeFrame {
    /** In ems, as the other lengths are: the axis at the left, and a little at the right. */
    static final double MARGINS = 5.3;

    static final double LINE = 1.3;

    private static final double AXIS = 5;
    private static final double HEADROOM = 3;
    private static final double LANE = 0.7;
    private static final double DEPTH = 1.4;
    private static final double KEY = 4.8;
    private static final double USUAL_PLOT = 21;
    private static final double LEAST_PLOT = 8;
    private static final double WIDEST_STRETCH = 2.2;
    private static final double LEAST_RANGE = 10;

    /** A level line from x to x. */
    private record Lane(double from, double to, double y) {}

    final List<SchemeColumn> columns;
    final double font;
    final double width;
    final double height;
    final double left;
    final double right;
    final double top;
    /** Where the lowest level of the axis lies. */
    final double bottom;

    final double wordsTop;
    final double wordsBottom;
    /** False where some ground is not known, since the axis would give a level to what is drawn there. */
    final boolean hasAxis;

    private final Map<SchemeStop, Integer> places = new HashMap<>();
    private final double[] edges;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<SchemeStop, Double> lanesFrom = new HashMap<>();
    private final Map<SchemeStop, Double> lanesTo = new HashMap<>();
    private final double lowest;
    private final double highest;
    private final double step;

    SchemeFrame(List<SchemeColumn> columns, double width, OptionalDouble wantedHeight, double font) {
        this.columns = columns;
        this.font = font;
        this.width = width;
        columns.forEach(column -> places.put(column.stop(), places.size()));
        left = AXIS * font;
        double stretch = Math.min(WIDEST_STRETCH, (width / font - MARGINS) / SchemeColumn.width(columns));
        edges = IntStream.rangeClosed(0, columns.size())
                .mapToDouble(at -> left + stretch * font * SchemeColumn.width(columns.subList(0, at)))
                .toArray();
        right = edges[columns.size()];
        List<SchemeStop> senders = stops().filter(
                        stop -> stop.next.keySet().stream().anyMatch(next -> !areNeighbours(stop, next)))
                .toList();
        List<SchemeStop> receivers = stops().filter(
                        stop -> !stop.previous.stream().allMatch(this::holds))
                .toList();

        double laneRoom = (DEPTH + (senders.size() + receivers.size()) * LANE) * font;
        int lines =
                columns.stream().mapToInt(column -> column.lines().size()).max().orElseThrow();
        double words = (lines * LINE + 0.9) * font;
        top = HEADROOM * font;
        double fixed = top + laneRoom + words + KEY * font;
        height = Math.max(fixed + LEAST_PLOT * font, wantedHeight.orElse(fixed + USUAL_PLOT * font));
        bottom = top + height - fixed;
        wordsTop = bottom + laneRoom;
        wordsBottom = wordsTop + words;

        DoubleSummaryStatistics levels =
                stops().flatMapToDouble(SchemeStop::levels).summaryStatistics();
        boolean hasLevels = levels.getCount() > 0;
        hasAxis = stops().allMatch(stop -> Arrays.stream(stop.ground).allMatch(SchemeStop::isKnown));
        double least = hasLevels ? levels.getMin() : 0;
        double range = Math.max(LEAST_RANGE, hasLevels ? levels.getMax() - least : 0);
        step = Scales.roundStep(range / ((bottom - top) / (1.8 * font)));
        // A well's pump hangs below its dynamic level.
        lowest = Math.floor((least - 0.06 * range) / step) * step;
        highest = least + range;

        receivers.forEach(stop -> lanesTo.put(stop, addLane(left, entryOf(stop))));
        // From the right, so that a short lane lies above a longer one that spans it.
        for (int at = senders.size() - 1; at >= 0; at--) {
            SchemeStop stop = senders.get(at);
            double[] ends = DoubleStream.concat(
                            DoubleStream.of(exitOf(stop)),
                            stop.next.keySet().stream().mapToDouble(next -> holds(next) ? entryOf(next) : right))
                    .sorted()
                    .toArray();
            lanesFrom.put(stop, addLane(ends[0], ends[ends.length - 1]));
        }
    }

    Stream<SchemeStop> stops() {
        return columns.stream().map(SchemeColumn::stop);
    }

    /** Gives its y: under the ground that it passes, and clear of the other lanes. */
    private double addLane(double from, double to) {
        double y = DEPTH * font
                + stops().filter(stop -> exitOf(stop) >= from && entryOf(stop) <= to)
                        .flatMapToDouble(stop -> DoubleStream.of(stop.ground))
                        .map(this::y)
                        .max()
                        .orElse(bottom);
        for (Lane other :
                lanes.stream().sorted(Comparator.comparingDouble(Lane::y)).toList()) {
            if (other.from() <= to && from <= other.to() && Math.abs(other.y() - y) < LANE * font) {
                y = other.y() + LANE * font;
            }
        }
        lanes.add(new Lane(from, to, y));
        return y;
    }

    boolean holds(SchemeStop stop) {
        return places.containsKey(stop);
    }

    boolean areNeighbours(SchemeStop from, SchemeStop to) {
        return holds(from) && holds(to) && places.get(to) == places.get(from) + 1;
    }

    double leftOf(SchemeStop stop) {
        return edges[places.get(stop)];
    }

    double rightOf(SchemeStop stop) {
        return edges[places.get(stop) + 1];
    }

    double middleOf(SchemeStop stop) {
        return (leftOf(stop) + rightOf(stop)) / 2;
    }

    /** Where water enters a stop; the gap at its sides is for the lines between stops. */
    double entryOf(SchemeStop stop) {
        return leftOf(stop) + 0.6 * font;
    }

    double exitOf(SchemeStop stop) {
        return rightOf(stop) - 0.6 * font;
    }

    /** A level that is not known lies half way up. */
    double y(double level) {
        double share = SchemeStop.isKnown(level) ? (level - lowest) / (highest - lowest) : 0.5;
        return bottom - share * (bottom - top);
    }

    double laneFrom(SchemeStop sender) {
        return lanesFrom.get(sender);
    }

    double laneTo(SchemeStop receiver) {
        return lanesTo.get(receiver);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) ((highest - lowest) / step))
                .mapToDouble(tick -> lowest + tick * step)
                .toArray();
    }
}
