package org.ramal.report.cad.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** An upright rectangle, on the ground or on paper. */
record Extent(double left, double bottom, double right, double top) {

    /** Around x, y pairs. */
    static Extent of(double... points) {
        double[] sides = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int at = 0; at < points.length; at++) {
            sides[at % 2] = Math.min(sides[at % 2], points[at]);
            sides[2 + at % 2] = Math.max(sides[2 + at % 2], points[at]);
        }
        return new Extent(sides[0], sides[1], sides[2], sides[3]);
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return (bottom + top) / 2;
    }

    Extent grown(double margin) {
        return new Extent(left - margin, bottom - margin, right + margin, top + margin);
    }

    Extent within(Extent other) {
        return new Extent(
                Math.max(left, other.left),
                Math.max(bottom, other.bottom),
                Math.min(right, other.right),
                Math.min(top, other.top));
    }

    boolean holds(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    boolean holds(Extent other) {
        return holds(other.left, other.bottom) && holds(other.right, other.top);
    }

    boolean meets(Extent other) {
        return left <= other.right && right >= other.left && bottom <= other.top && top >= other.bottom;
    }

    double[] outline() {
        return new double[] {left, bottom, right, bottom, right, top, left, top, left, bottom};
    }

    /** The shares of a segment at which it enters and leaves, by Liang and Barsky; the first is the greater where it misses. */
    double[] span(double x, double y, double dx, double dy) {
        double[] span = {0, 1};
        narrow(span, dx, left - x, right - x);
        narrow(span, dy, bottom - y, top - y);
        return span;
    }

    private static void narrow(double[] span, double step, double low, double high) {
        if (step != 0) {
            span[0] = Math.max(span[0], Math.min(low / step, high / step));
            span[1] = Math.min(span[1], Math.max(low / step, high / step));
        } else if (low > 0 || high < 0) {
            span[1] = -1;
        }
    }

    /** The stretches of a line that lie inside. */
    List<double[]> clip(double... line) {
        if (holds(of(line))) {
            return List.of(line);
        }
        List<double[]> pieces = new ArrayList<>();
        DoubleStream.Builder piece = null;
        for (int at = 2; at < line.length; at += 2) {
            double x = line[at - 2];
            double y = line[at - 1];
            double dx = line[at] - x;
            double dy = line[at + 1] - y;
            double[] span = span(x, y, dx, dy);
            boolean inside = span[0] < span[1];
            if (inside) {
                piece = piece == null
                        ? DoubleStream.builder().add(x + span[0] * dx).add(y + span[0] * dy)
                        : piece;
                piece.add(x + span[1] * dx).add(y + span[1] * dy);
            }
            if (piece != null && (!inside || span[1] < 1 || at == line.length - 2)) {
                pieces.add(piece.build().toArray());
                piece = null;
            }
        }
        return pieces;
    }
}
