package org.ramal.core.result;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ramal.text.Text;

/**
 * A vector picture in points (1/72 inch), with y growing downward. Renderers scale it to fit the page.
 *
 * @param shapes makes the shapes for a language, in painting order
 */
public record Drawing(Text caption, double width, double height, Function<Locale, List<Shape>> shapes)
        implements Block {
    /** The widest drawing or table that fits an upright A4 page. */
    public static final double PORTRAIT_WIDTH = 482;

    /** The widest that fits an A4 page on its side. */
    public static final double LANDSCAPE_WIDTH = 760;

    /** The tallest that fits an A4 page on its side, under a heading. */
    public static final double LANDSCAPE_HEIGHT = 410;

    /** Stands for no colour; all others are 0xRRGGBB. */
    public static final int NO_COLOUR = -1;

    /** A line or a label. */
    public sealed interface Shape {}

    /** Straight lines through x, y pairs; closed when it has a fill. The array must not be changed. */
    public record Line(double[] points, int stroke, double width, boolean dashed, int fill) implements Shape {}

    /**
     * One line of text.
     *
     * @param y the baseline
     * @param anchor which part of the text lies at x: 0 its start, 0.5 its middle, 1 its end
     * @param degrees the rotation about x, y, anticlockwise
     */
    public record Label(String text, double x, double y, double size, int colour, double anchor, double degrees)
            implements Shape {}

    public boolean isWide() {
        return width > PORTRAIT_WIDTH;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.drawing(this);
    }
}
