package org.ramal.report.cad.profile;

import static org.ramal.report.cad.profile.MainSheets.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.report.cad.Board;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The rows under a profile: numbers at each station, then the grades and the pipes. */
final class Bands {
    /** Where the lines from the chart step aside to their numbers. */
    private static final double GAP = 3;

    private static final double STRETCH_HEIGHT = 7;
    private static final double PITCH = 2.7;

    private record Band(String name, DoubleFunction<String> text, double height) {}

    private final MainLine line;
    private final Locale locale;
    /** From the top down. */
    private final List<Band> bands = new ArrayList<>();

    Bands(MainLine line, Locale locale) {
        this.line = line;
        this.locale = locale;
        Levels ground = line.ground.levels();
        Levels working = line.column(Columns.WORKING_PRESSURE);
        boolean surge = line.main.hasEnvelopes();
        bands.add(new Band(
                "station",
                distance -> Numbers.station(distance, locale),
                room(Numbers.station(line.length, locale).replaceFirst("\\+.*", "") + "+00,00")));
        add("distance", distance -> distance);
        add("ground", ground::at);
        if (!line.inverts.isEmpty()) {
            add("invert", line::invert);
            add("depth", distance -> ground.at(distance) - line.invert(distance));
        }
        add("working", distance -> ground.at(distance) + working.at(distance));
        add(surge ? "max" : "highest", line.column(Columns.MAX_PRESSURE)::at);
        add(surge ? "min" : "dynamic", (surge ? line.column(Columns.MIN_PRESSURE) : working)::at);
    }

    private static double room(String text) {
        return Board.width(text, Span.SMALL) + 2;
    }

    private void add(String name, DoubleUnaryOperator number) {
        DoubleFunction<String> text = distance -> {
            double value = number.applyAsDouble(distance);
            return Double.isFinite(value) ? Numbers.fixed(value, 2, locale) : "-";
        };
        bands.add(new Band(
                name,
                text,
                Arrays.stream(line.ground.levels().distances())
                        .mapToObj(text)
                        .mapToDouble(Bands::room)
                        .max()
                        .orElseThrow()));
    }

    double height() {
        return GAP + bands.stream().mapToDouble(Band::height).sum() + STRETCH_HEIGHT * (line.grades.isEmpty() ? 1 : 2);
    }

    /** The whole stations, the ends, the breaks of grade and the flags. In a crowd, the whole stations come first. */
    private double[] stations(Span span, DoubleStream flagged) {
        double[] wanted = Stream.of(
                        DoubleStream.of(0, line.length),
                        span.wholeStations(),
                        line.grades.stream().mapToDouble(MainLine.Stretch::start),
                        flagged)
                .flatMapToDouble(each -> each)
                .filter(span::holds)
                .toArray();
        double[] all = apart(wanted, 0.006);
        return all.length * PITCH < 0.8 * (span.right() - Span.NAMES)
                ? all
                : apart(wanted, PITCH * span.scale() / 1000);
    }

    private static double[] apart(double[] wanted, double metres) {
        TreeSet<Double> kept = new TreeSet<>();
        Arrays.stream(wanted)
                .filter(at -> kept.subSet(at - metres, at + metres).isEmpty())
                .forEachOrdered(kept::add);
        return kept.stream().mapToDouble(at -> at).toArray();
    }

    /** With its bottom at zero. */
    void draw(Board board, Span span, DoubleStream flagged) {
        double[] stations = stations(span, flagged);
        double[] places = Spread.of(
                Arrays.stream(stations).map(span::x).toArray(),
                PITCH,
                Span.NAMES + PITCH / 2,
                span.right() - PITCH / 2);
        double top = height() - GAP;
        for (int at = 0; at < stations.length; at++) {
            board.line(
                    Span.TEXT, span.x(stations[at]), top + GAP + 1, span.x(stations[at]), top + GAP, places[at], top);
        }
        for (Band band : bands) {
            top -= band.height();
            frame(board, span, band.name(), top, band.height());
            for (int at = 0; at < stations.length; at++) {
                Span.upright(board, Span.TEXT, band.text().apply(stations[at]), places[at], top + 1);
            }
        }
        if (!line.grades.isEmpty()) {
            frame(board, span, "grade", STRETCH_HEIGHT, STRETCH_HEIGHT);
            line.grades.forEach(grade -> drawGrade(board, span, grade));
        }
        frame(board, span, "adopted", 0, STRETCH_HEIGHT);
        line.types.forEach(type -> drawType(board, span, type));
    }

    private void frame(Board board, Span span, String name, double bottom, double height) {
        board.box(Span.FRAME, 0, bottom, span.right(), height);
        board.line(Span.FRAME, Span.NAMES, bottom, Span.NAMES, bottom + height);
        List<String> lines = Board.wrap(MESSAGES.text("band." + name).in(locale), Span.SMALL, Span.NAMES - 2);
        for (int at = 0; at < lines.size(); at++) {
            board.text(
                    Span.TEXT,
                    lines.get(at),
                    1.5,
                    bottom + height / 2 - 0.9 + 2.8 * ((lines.size() - 1) / 2.0 - at),
                    Span.SMALL,
                    0);
        }
    }

    /** Marks the ends of a stretch that the span holds, and gives its middle and its width there. */
    private static double[] cell(Board board, Span span, MainLine.Stretch<?> stretch, double bottom) {
        DoubleStream.of(stretch.start(), stretch.end())
                .filter(span::holds)
                .forEach(end -> board.line(Span.FRAME, span.x(end), bottom, span.x(end), bottom + STRETCH_HEIGHT));
        double left = span.x(Math.max(span.from(), stretch.start()));
        double right = span.x(Math.min(span.to(), stretch.end()));
        return new double[] {(left + right) / 2, right - left - 0.4};
    }

    private void drawGrade(Board board, Span span, MainLine.Stretch<Double> grade) {
        double[] cell = cell(board, span, grade, STRETCH_HEIGHT);
        String slope = Numbers.fixed(100 * grade.value(), 2, locale);
        String length = Numbers.fixed(grade.end() - grade.start(), 2, locale);
        if (Math.max(Board.width(slope, Span.SMALL), Board.width(length, Span.SMALL)) < cell[1]) {
            board.text(Span.TEXT, slope, cell[0], STRETCH_HEIGHT + 4, Span.SMALL, 0.5);
            board.text(Span.TEXT, length, cell[0], STRETCH_HEIGHT + 1.1, Span.SMALL, 0.5);
        } else if (cell[1] > Span.SMALL && Board.width(slope, Span.SMALL) < STRETCH_HEIGHT) {
            Span.upright(board, Span.TEXT, slope, cell[0], STRETCH_HEIGHT + 0.4);
        }
    }

    /** With as much of its name as fits. */
    private void drawType(Board board, Span span, MainLine.Stretch<String> type) {
        double[] cell = cell(board, span, type, 0);
        Stream.of(
                        type.value() + " - "
                                + Unit.METRE.show(type.end() - type.start()).in(locale),
                        type.value(),
                        type.value().replaceAll(".*\\b(CL \\d+|SDR \\d+).*", "$1"))
                .filter(words -> Board.width(words, Board.TEXT) < cell[1])
                .findFirst()
                .ifPresent(words -> board.text(Span.TEXT, words, cell[0], STRETCH_HEIGHT / 2 - 1, Board.TEXT, 0.5));
    }
}
