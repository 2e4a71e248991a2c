package org.ramal.tests.support;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what makes any sheet of a PDF hard to read: text over text, text over a symbol, and text that is cut off or too small.
 * Use it as {@code assertEquals(List.of(), SheetCheck.faults(pdf, "Perfil"))}.
 */
public final class SheetCheck {
    private static final double SMALLEST_TEXT = 1.8;
    /** A closed or filled figure up to this size is a symbol, in millimetres. */
    private static final double LARGEST_SYMBOL = 7;

    private SheetCheck() {}

    /** @param having only the sheets with a text that holds this are checked, and there must be some; empty for all */
    public static List<String> faults(Path pdf, String having) throws IOException {
        List<PdfSheets.Page> pages = PdfSheets.read(pdf).stream()
                .filter(page -> page.texts().stream().anyMatch(text -> text.contains(having)))
                .toList();
        return pages.isEmpty()
                ? List.of("No sheet has " + having)
                : pages.stream()
                        .flatMap(page -> Stream.concat(overlaps(page).stream(), small(page).stream()))
                        .toList();
    }

    public static List<String> small(PdfSheets.Page page) {
        return page.words().stream()
                .filter(word -> word.height() < SMALLEST_TEXT - 0.01)
                .map(word -> fault(page, word, "is too small"))
                .toList();
    }

    /** A text that lies wholly inside an outline, as a number in its balloon, is no fault. */
    public static List<String> overlaps(PdfSheets.Page page) {
        List<String> faults = new ArrayList<>();
        List<PdfSheets.Word> words = page.words();
        List<Rectangle2D> bounds =
                words.stream().map(word -> word.box().getBounds2D()).toList();
        for (int one = 0; one < words.size(); one++) {
            if (words.get(one).cutOff()) {
                faults.add(fault(page, words.get(one), "is cut off"));
            }
            for (int other = 0; other < one; other++) {
                if (bounds.get(one).intersects(bounds.get(other))
                        && meet(words.get(one).box(), words.get(other).box())) {
                    faults.add(fault(
                            page,
                            words.get(one),
                            "overlaps \"" + words.get(other).text() + '"'));
                }
            }
        }
        for (PdfSheets.Figure figure : page.figures()) {
            symbolBounds(figure)
                    .ifPresent(around -> IntStream.range(0, words.size())
                            .filter(at -> bounds.get(at).intersects(around)
                                    && crosses(figure.points(), words.get(at).box()))
                            .forEach(at -> faults.add(fault(page, words.get(at), "overlaps a symbol"))));
        }
        return faults.stream().distinct().toList();
    }

    private static String fault(PdfSheets.Page page, PdfSheets.Word word, String what) {
        Rectangle2D box = word.box().getBounds2D();
        return "Sheet %d: \"%s\" at %d, %d mm %s"
                .formatted(page.number(), word.text(), Math.round(box.getX()), Math.round(box.getY()), what);
    }

    private static boolean meet(Shape one, Shape other) {
        Area shared = new Area(one);
        shared.intersect(new Area(other));
        return Math.min(shared.getBounds2D().getWidth(), shared.getBounds2D().getHeight()) > 0.02;
    }

    /** A contour that closes around a summit is no symbol, and has many more corners. */
    private static Optional<Rectangle2D> symbolBounds(PdfSheets.Figure figure) {
        double[] points = figure.points();
        int last = points.length - 2;
        if (last < 4
                || last > 2 * 36
                || !figure.filled() && Math.hypot(points[0] - points[last], points[1] - points[last + 1]) > 0.01) {
            return Optional.empty();
        }
        Rectangle2D around = new Rectangle2D.Double(points[0], points[1], 0, 0);
        for (int at = 2; at <= last; at += 2) {
            around.add(points[at], points[at + 1]);
        }
        return Optional.of(around).filter(box -> Math.max(box.getWidth(), box.getHeight()) <= LARGEST_SYMBOL);
    }

    private static boolean crosses(double[] outline, Shape box) {
        double[] corners = new double[8];
        double[] corner = new double[6];
        PathIterator path = box.getPathIterator(null);
        for (int at = 0; at < corners.length; at += 2, path.next()) {
            path.currentSegment(corner);
            System.arraycopy(corner, 0, corners, at, 2);
        }
        for (int at = 0; at < outline.length; at += 2) {
            int next = (at + 2) % outline.length;
            Line2D edge = new Line2D.Double(outline[at], outline[at + 1], outline[next], outline[next + 1]);
            if (box.contains(edge.getP1())
                    || IntStream.of(0, 2, 4, 6)
                            .anyMatch(side -> edge.getP1().distance(edge.getP2()) > 0
                                    && edge.intersectsLine(
                                            corners[side],
                                            corners[side + 1],
                                            corners[(side + 2) % 8],
                                            corners[(side + 3) % 8]))) {
                return true;
            }
        }
        return false;
    }
}
