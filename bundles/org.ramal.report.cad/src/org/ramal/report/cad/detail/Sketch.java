package org.ramal.report.cad.detail;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ramal.report.cad.Board;
import org.ramal.text.Numbers;

/** One plan or section at one scale, drawn in metres. A dimension writes the distance between the points that it is given. */
final class Sketch {
    final Board board = new Board();

    private final Annotations annotations = new Annotations();
    private final Set<Integer> tagged = new HashSet<>();
    private final double scale;
    private final Locale locale;
    private final ToIntFunction<WorkUnit.Part> numbers;
    private DoubleUnaryOperator heights = y -> y;
    private double datum = Double.NaN;

    Sketch(double scale, Locale locale, ToIntFunction<WorkUnit.Part> numbers) {
        this.scale = scale;
        this.locale = locale;
        this.numbers = numbers;
    }

    /** The corners of a closed regular polygon. */
    static double[] ring(double x, double y, double radius, int sides) {
        double[] points = new double[2 * sides + 2];
        for (int corner = 0; corner <= sides; corner++) {
            double angle = 2 * Math.PI * (corner % sides) / sides;
            points[2 * corner] = x + radius * Math.sin(angle);
            points[2 * corner + 1] = y + radius * Math.cos(angle);
        }
        return points;
    }

    /** Where each real height is drawn, for a section with breaks. */
    void shorten(DoubleUnaryOperator drawnHeights) {
        heights = drawnHeights;
    }

    /** The elevation of height zero. While it is NaN, levels are written as heights with a sign. */
    void datum(double elevation) {
        datum = elevation;
    }

    /** The metres that some millimetres of paper stand for. */
    double metres(double millimetres) {
        return millimetres * scale / 1000;
    }

    double paperX(double x) {
        return x * 1000 / scale;
    }

    double paperY(double y) {
        return heights.applyAsDouble(y) * 1000 / scale;
    }

    double[] paper(double... points) {
        return IntStream.range(0, points.length)
                .mapToDouble(at -> at % 2 == 0 ? paperX(points[at]) : paperY(points[at]))
                .toArray();
    }

    void line(Board.Pen pen, double... points) {
        board.line(pen, paper(points));
    }

    /** Between two opposite corners. */
    void box(Board.Pen pen, double x1, double y1, double x2, double y2) {
        line(pen, x1, y1, x2, y1, x2, y2, x1, y2, x1, y1);
    }

    void fill(Hatch hatch, double x1, double y1, double x2, double y2) {
        double width = Math.abs(paperX(x2) - paperX(x1));
        double height = Math.abs(paperY(y2) - paperY(y1));
        if (width > 0 && height > 0) {
            hatch.fill(board, paperX(Math.min(x1, x2)), paperY(Math.min(y1, y2)), width, height);
        }
    }

    void cut(Hatch hatch, double x1, double y1, double x2, double y2) {
        fill(hatch, x1, y1, x2, y2);
        box(Pens.CUT, x1, y1, x2, y2);
    }

    /** On both sides of the axis. */
    void cutBoth(Hatch hatch, double x1, double y1, double x2, double y2) {
        cut(hatch, x1, y1, x2, y2);
        cut(hatch, -x1, y1, -x2, y2);
    }

    void circle(Board.Pen pen, double x, double y, double diameter) {
        board.line(pen, ring(paperX(x), paperY(y), paperX(diameter / 2), 48));
    }

    void ground(double from, double to, double y) {
        line(Pens.CUT, from, y, to, y);
        double top = paperY(y);
        for (double x = paperX(Math.min(from, to)) + 1.5; x < paperX(Math.max(from, to)); x += 2) {
            board.line(Pens.HATCH, x, top, x - 1.5, top - 1.5);
        }
    }

    void water(double from, double to, double floor, double surface) {
        fill(Hatch.WATER, from, floor, to, surface);
        line(Pens.WATER, from, surface, to, surface);
    }

    /** Two decimals, or three for a size that is a whole number of millimetres. */
    String number(double metres) {
        double millimetres = metres * 1000;
        boolean fine = Math.abs(millimetres - Math.rint(millimetres)) < 1e-6 && Math.round(millimetres) % 10 != 0;
        return Numbers.fixed(metres, fine ? 3 : 2, locale);
    }

    String words(String key, Object... arguments) {
        return Details.MESSAGES.text(key, arguments).in(locale);
    }

    /** A chain of widths between some places. */
    void widths(double... places) {
        for (int at = 1; at < places.length; at++) {
            width(places[at - 1], places[at], number(Math.abs(places[at] - places[at - 1])));
        }
    }

    void width(double from, double to, String text) {
        if (Math.abs(to - from) > 1e-6) {
            annotations.dimension(false, paperX(from), paperX(to), text);
        }
    }

    void diameter(double centre, double diameter) {
        width(centre - diameter / 2, centre + diameter / 2, "Ø " + number(diameter));
    }

    void heights(double... places) {
        for (int at = 1; at < places.length; at++) {
            height(places[at - 1], places[at], number(Math.abs(places[at] - places[at - 1])));
        }
    }

    void height(double from, double to, String text) {
        if (Math.abs(to - from) > 1e-6) {
            annotations.dimension(true, paperY(from), paperY(to), text);
        }
    }

    void label(double x, double y, String key, Object... arguments) {
        annotations.callout(paperX(x), paperY(y), words("label." + key, arguments), false);
    }

    void level(double x, double y, String key) {
        double left = paperX(x);
        double tip = paperY(y);
        board.solid(Pens.SEEN, left, tip, left - 1, tip + 1.7, left + 1, tip + 1.7);
        String value = Double.isNaN(datum)
                ? (y > 0 ? "+" : "") + Numbers.fixed(y, 2, locale)
                : Numbers.fixed(datum + y, 2, locale);
        annotations.callout(left, tip, words("level." + key) + " " + value, false);
    }

    /** Points at a part with its number in the list, and tells whether the unit has it, and so whether to draw it. */
    boolean piece(Scope scope, double x, double y, String... names) {
        return piece(scope.part(names), x, y);
    }

    boolean piece(Optional<WorkUnit.Part> part, double x, double y) {
        part.map(numbers::applyAsInt)
                .filter(number -> number > 0 && tagged.add(number))
                .ifPresent(number -> annotations.callout(paperX(x), paperY(y), String.valueOf(number), true));
        return part.isPresent();
    }

    /** With its annotations, and a caption under them. */
    Panel finish(String caption, String scaleWords) {
        double[] drawn = Panel.extent(board);
        annotations.draw(board);
        double foot = Panel.extent(board)[1];
        double middle = (drawn[0] + drawn[2]) / 2;
        board.text(Pens.TITLE, caption, middle, foot - 6, 2.5, 0.5);
        board.text(Pens.TITLE, scaleWords, middle, foot - 9.8, 1.8, 0.5);
        return Panel.around(board);
    }
}
