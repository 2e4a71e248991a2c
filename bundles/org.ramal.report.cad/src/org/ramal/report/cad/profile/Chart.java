package org.ramal.report.cad.profile;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.ramal.core.internal.plan.Scales;
import org.ramal.report.cad.Board;
import org.ramal.text.Numbers;

/** Lines of levels over a span, in a frame with its scale of levels. */
final class Chart {
    final double height;

    private final Span span;
    private final List<Curve> curves;
    private final double scale;
    private final double bottom;
    private final double lowest;

    /** @param margin over and under the lines, in millimetres */
    Chart(List<Curve> all, Span span, double scale, double bottom, double margin, double leastHeight) {
        this.span = span;
        this.scale = scale;
        this.bottom = bottom;
        curves = shown(all, span);
        DoubleSummaryStatistics levels = levels(curves);
        height = Math.max(leastHeight, range(all, span) * 1000 / scale + 2 * margin);
        lowest = curves.isEmpty() ? 0 : (levels.getMin() + levels.getMax() - height * scale / 1000) / 2;
    }

    private static List<Curve> shown(List<Curve> all, Span span) {
        return all.stream()
                .flatMap(curve -> curve.levels().between(span.from(), span.to()).stream()
                        .map(part -> new Curve(curve.name(), curve.pen(), part)))
                .toList();
    }

    private static DoubleSummaryStatistics levels(List<Curve> curves) {
        return curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.levels().levels()))
                .summaryStatistics();
    }

    /** From the lowest level of a span to its highest, in metres. */
    static double range(List<Curve> all, Span span) {
        DoubleSummaryStatistics levels = levels(shown(all, span));
        return levels.getCount() == 0 ? 0 : levels.getMax() - levels.getMin();
    }

    double y(double level) {
        return bottom + (level - lowest) * 1000 / scale;
    }

    double top() {
        return bottom + height;
    }

    void draw(Board board, List<String> caption, Locale locale) {
        // A low chart takes closer levels, since one alone tells no scale.
        double step = Scales.roundStep(scale / 1000 * Math.max(3, Math.min(6.25, (height - 3) / 5)));
        for (double level = step * Math.ceil(lowest / step); y(level) < top() - 1.5; level += step) {
            if (y(level) > bottom + 1.5) {
                board.line(Span.GRID, Span.NAMES, y(level), span.right(), y(level));
                board.text(
                        Span.TEXT,
                        Numbers.significant(step * Math.rint(level / step), 6, locale),
                        Span.NAMES - 1.2,
                        y(level) - Span.SMALL / 2,
                        Span.SMALL,
                        1);
            }
        }
        span.wholeStations().forEach(station -> board.line(Span.GRID, span.x(station), bottom, span.x(station), top()));
        board.box(Span.FRAME, Span.NAMES, bottom, span.right() - Span.NAMES, height);
        List<String> lines = caption.stream()
                .flatMap(text -> Board.wrap(text, Board.TEXT, Span.NAMES - 14).stream())
                .toList();
        for (int line = 0; line < lines.size(); line++) {
            board.text(Span.TEXT, lines.get(line), 1.5, top() - 3 - line * 3.4, Board.TEXT, 0);
        }
        for (Curve curve : curves) {
            double[] points = new double[2 * curve.levels().distances().length];
            Arrays.setAll(
                    points,
                    at -> at % 2 == 0
                            ? span.x(curve.levels().distances()[at / 2])
                            : y(curve.levels().levels()[at / 2]));
            board.line(curve.pen(), points);
        }
    }
}
