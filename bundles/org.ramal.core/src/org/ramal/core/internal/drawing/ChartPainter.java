package org.ramal.core.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Drawing;
import org.ramal.text.Numbers;

/** Lays out a chart: grid, axes, lines and legend. */
public final class ChartPainter {
    private static final double FONT = 8;
    private static final double LEFT = 50;
    private static final double MARGIN = 8;
    private static final double LEGEND_LINE = 13;
    private static final int GRID = 0xDDDDDD;
    private static final int EARTH = 0x7A5C32;
    private static final int EARTH_FILL = 0xEFE6D6;

    /** An axis from one round number to another, mapped onto a span of the page. */
    private record Scale(double min, double max, double step, double from, double to) {
        static Scale of(DoubleStream values, double from, double to, double spacing) {
            java.util.DoubleSummaryStatistics range = values.summaryStatistics();
            double low = range.getCount() == 0 ? 0 : range.getMin();
            double high = Math.max(range.getMax(), low + Math.max(0.01, Math.abs(low) * 1e-6));
            double step = Scales.roundStep((high - low) / Math.max(2, Math.abs(to - from) / spacing));
            return new Scale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step, from, to);
        }

        double place(double value) {
            return from + (value - min) / (max - min) * (to - from);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                    .mapToDouble(tick -> min + tick * step)
                    .toArray();
        }
    }

    private final Chart chart;
    private final double width;
    private final double height;
    private final Locale locale;
    private final Canvas canvas = new Canvas();

    public ChartPainter(Chart chart, double width, double height, Locale locale) {
        this.chart = chart;
        this.width = width;
        this.height = height;
        this.locale = locale;
    }

    public List<Drawing.Shape> paint() {
        double top = legend() + MARGIN;
        double bottom = Math.max(top + 10, height - 30);
        Scale x = Scale.of(
                chart.series().stream().flatMapToDouble(series -> Arrays.stream(series.x())),
                LEFT,
                width - 2 * MARGIN,
                40);
        Scale y =
                Scale.of(chart.series().stream().flatMapToDouble(series -> Arrays.stream(series.y())), bottom, top, 18);
        for (Chart.Series series : chart.series()) {
            if (series.look() == Chart.Look.GROUND && series.x().length > 0) {
                double[] points = points(series, x, y);
                double[] filled = Arrays.copyOf(points, points.length + 4);
                System.arraycopy(
                        new double[] {points[points.length - 2], bottom, points[0], bottom},
                        0,
                        filled,
                        points.length,
                        4);
                canvas.polygon(Drawing.NO_COLOUR, EARTH_FILL, filled);
            }
        }
        axes(x, y);
        for (Chart.Series series : chart.series()) {
            stroke(series, points(series, x, y));
        }
        return canvas.shapes();
    }

    private static double[] points(Chart.Series series, Scale x, Scale y) {
        double[] points = new double[2 * series.x().length];
        Arrays.setAll(points, at -> at % 2 == 0 ? x.place(series.x()[at / 2]) : y.place(series.y()[at / 2]));
        return points;
    }

    private void stroke(Chart.Series series, double... points) {
        List<Chart.Series> coloured = chart.series().stream()
                .filter(other -> other.look() != Chart.Look.GROUND)
                .toList();
        int colour = series.look() == Chart.Look.GROUND ? EARTH : Scales.category(coloured.indexOf(series));
        canvas.add(new Drawing.Line(points, colour, 1.3, series.look() == Chart.Look.DASHED, Drawing.NO_COLOUR));
    }

    /** Draws the legend across the top, and gives its height. */
    private double legend() {
        double left = LEFT;
        double baseline = FONT + 2;
        for (Chart.Series series : chart.series()) {
            String label = series.label().in(locale);
            double room = 30 + Canvas.width(label, FONT);
            if (left + room > width && left > LEFT) {
                left = LEFT;
                baseline += LEGEND_LINE;
            }
            stroke(series, left, baseline - 3, left + 18, baseline - 3);
            canvas.text(label, left + 22, baseline, FONT, 0);
            left += room;
        }
        return baseline;
    }

    private void axes(Scale x, Scale y) {
        for (double tick : x.ticks()) {
            canvas.line(GRID, 0.4, x.place(tick), y.from(), x.place(tick), y.to());
            canvas.text(Numbers.significant(tick, 9, locale), x.place(tick), y.from() + 11, FONT, 0.5);
        }
        for (double tick : y.ticks()) {
            canvas.line(GRID, 0.4, x.from(), y.place(tick), x.to(), y.place(tick));
            canvas.text(Numbers.significant(tick, 9, locale), x.from() - 4, y.place(tick) + 3, FONT, 1);
        }
        canvas.line(Canvas.INK, 0.6, x.from(), y.to(), x.from(), y.from(), x.to(), y.from());
        canvas.text(title(chart.x()), (x.from() + x.to()) / 2, y.from() + 25, FONT, 0.5);
        canvas.add(new Drawing.Label(title(chart.y()), FONT + 2, (y.from() + y.to()) / 2, FONT, Canvas.INK, 0.5, 90));
    }

    private String title(Chart.Axis axis) {
        String unit = axis.unit().symbol().in(locale);
        return axis.label().in(locale) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
