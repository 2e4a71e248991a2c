package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lines and words on named layers, in millimetres of paper with y growing upward. */
public final class Board {
    public static final int INK = 0x222222;
    public static final int GREY = 0x999999;
    /** The height of capitals in ordinary labels. */
    public static final double TEXT = 2;
    /** From one line of a label to the next, over the height of its capitals. */
    public static final double LEADING = 1.5;
    /** The height of Arial's capitals over its size. */
    public static final double CAPITALS = 0.716;

    /** A JPEG that lies under the lines, and is made only when its sheet is written. */
    public record Photo(Supplier<byte[]> jpeg, double left, double bottom, double width, double height) {}

    public final List<Photo> photos = new ArrayList<>();

    /** How lines are drawn. The width is in millimetres. */
    public record Pen(String layer, int colour, double width, boolean dashed) {
        public Pen(String layer, int colour, double width) {
            this(layer, colour, width, false);
        }
    }

    /** @param level the real elevation of a contour, in metres; else zero */
    public record Stroke(Pen pen, double[] points, boolean filled, double level) {}

    /** @param anchor which part of the text lies at x, y: 0 its start, 0.5 its middle, 1 its end */
    public record Words(Pen pen, String text, double x, double y, double height, double anchor, double degrees) {}

    public final List<Stroke> strokes = new ArrayList<>();
    public final List<Words> words = new ArrayList<>();
    public final List<Insert> inserts = new ArrayList<>();

    private final Set<Object> ofInserts = Collections.newSetFromMap(new IdentityHashMap<>());

    /** No less than the text takes in Arial. */
    public static double width(String text, double height) {
        return height
                / CAPITALS
                * text.chars()
                        .mapToDouble(each -> " .,:;/()ijlft".indexOf(each) >= 0
                                ? 0.34
                                : "MWmw%@—…".indexOf(each) >= 0 ? 1 : Character.isUpperCase(each) ? 0.76 : 0.59)
                        .sum();
    }

    /** Breaks a text at spaces, so that each line fits a width where it can. */
    public static List<String> wrap(String text, double height, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split("[ \\n]+")) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word, height) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** Adds all that another board holds, moved. */
    public void add(Board other, double right, double up) {
        other.photos.forEach(each -> photos.add(
                new Photo(each.jpeg(), each.left() + right, each.bottom() + up, each.width(), each.height())));
        for (Stroke stroke : other.strokes) {
            double[] points = new double[stroke.points().length];
            Arrays.setAll(points, at -> stroke.points()[at] + (at % 2 == 0 ? right : up));
            keep(strokes, new Stroke(stroke.pen(), points, stroke.filled(), stroke.level()), other.isLoose(stroke));
        }
        other.words.forEach(each -> keep(
                words,
                new Words(
                        each.pen(),
                        each.text(),
                        each.x() + right,
                        each.y() + up,
                        each.height(),
                        each.anchor(),
                        each.degrees()),
                other.isLoose(each)));
        other.inserts.forEach(insert -> inserts.add(insert.moved(right, up)));
    }

    /** What it prints joins the strokes and the words too, so that only a CAD file need know of blocks. */
    public void place(Insert insert) {
        inserts.add(insert);
        insert.figure().strokes.forEach(stroke -> keep(strokes, insert.onBoard(stroke), false));
        Stream.concat(insert.figure().words.stream(), insert.fields().values().stream())
                .filter(each -> !each.text().isEmpty())
                .forEach(each -> keep(words, insert.onBoard(each), false));
    }

    /** Whether one of its strokes or words is part of no insert. */
    public boolean isLoose(Object part) {
        return !ofInserts.contains(part);
    }

    private <T> void keep(List<T> parts, T part, boolean loose) {
        parts.add(part);
        if (!loose) {
            ofInserts.add(part);
        }
    }

    public void line(Pen pen, double... points) {
        strokes.add(new Stroke(pen, points, false, 0));
    }

    /** Of three or four corners. */
    public void solid(Pen pen, double... points) {
        strokes.add(new Stroke(pen, points, true, 0));
    }

    public void box(Pen pen, double left, double bottom, double width, double height) {
        line(
                pen,
                left,
                bottom,
                left + width,
                bottom,
                left + width,
                bottom + height,
                left,
                bottom + height,
                left,
                bottom);
    }

    public void text(Pen pen, String text, double x, double baseline, double height, double anchor) {
        words.add(new Words(pen, text, x, baseline, height, anchor, 0));
    }

    /** Read from the right of the sheet, with its middle at x and its start at y. */
    public void upright(Pen pen, String text, double x, double y) {
        words.add(new Words(pen, text, x + TEXT / 2, y, TEXT, 0, 90));
    }

    /** In smaller letters where it would not fit, and cut short where even those would not. */
    public void fitted(Pen pen, String text, double x, double baseline, double height, double room) {
        double smaller = Math.max(Math.min(1.8, height), Math.min(height, height * room / width(text, height)));
        String shown = text.substring(0, Math.min(300, text.length())).replace('\n', ' ');
        while (shown.length() > 2 && width(shown, smaller) > room + 0.01) {
            shown = shown.substring(0, shown.length() - 2) + "…";
        }
        text(pen, shown, x, baseline, smaller, 0);
    }
}
