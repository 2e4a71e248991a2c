package org.ramal.report.cad;

import java.util.Arrays;
import org.ramal.core.internal.plan.Scales;

/** The sizes of sheet, on their side, in millimetres. The title block and the legend take a strip along the bottom. */
public enum Paper {
    A1(841, 594, 10),
    A2(594, 420, 7),
    A3(420, 297, 7);

    public static final double BINDING = 25;
    public static final double STRIP = 46;
    /** The denominators of the standard scales. */
    public static final int[] SCALES = {
        50, 100, 200, 250, 500, 1000, 2000, 2500, 5000, 10_000, 20_000, 25_000, 50_000, 100_000
    };

    public final double width;
    public final double height;
    public final double margin;

    Paper(double width, double height, double margin) {
        this.width = width;
        this.height = height;
        this.margin = margin;
    }

    public double windowWidth() {
        return width - BINDING - margin;
    }

    public double windowHeight() {
        return height - 2 * margin - STRIP;
    }

    /** The largest standard scale at which some metres fit some millimetres, or else a round one beyond them all. */
    public static double scaleFitting(double metres, double millimetres) {
        return Arrays.stream(SCALES)
                .filter(scale -> metres * 1000 / scale <= millimetres)
                .asDoubleStream()
                .findFirst()
                .orElseGet(() -> Scales.roundStep(metres * 1000 / millimetres));
    }
}
