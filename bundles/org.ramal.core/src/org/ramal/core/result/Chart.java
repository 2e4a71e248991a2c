package org.ramal.core.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ramal.core.internal.drawing.ChartPainter;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lines over two numeric axes. Renderers receive it as a {@link Drawing}. */
public record Chart(Text title, Axis x, Axis y, List<Series> series) implements Block {
    /** What an axis measures. */
    public record Axis(Text label, Unit unit) {}

    /** How a series is drawn. */
    public enum Look {
        GROUND,
        SOLID,
        DASHED
    }

    /** Finite points in the axes' units. The arrays must not be changed. */
    public record Series(Text label, Look look, double[] x, double[] y) {
        public Series {
            if (x.length != y.length) {
                throw new IllegalArgumentException("A series has " + x.length + " x and " + y.length + " y values");
            }
            if (!DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(Double::isFinite)) {
                throw new ArithmeticException(label.in(Languages.ENGLISH) + " = NaN");
            }
        }
    }

    public Chart {
        series = List.copyOf(series);
    }

    /** The chart laid out at a size in points. */
    public Drawing draw(double width, double height) {
        return new Drawing(title, width, height, locale -> new ChartPainter(this, width, height, locale).paint());
    }

    /** At the size that reports print. */
    public Drawing draw() {
        return draw(Drawing.PORTRAIT_WIDTH, 290);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.drawing(draw());
    }
}
