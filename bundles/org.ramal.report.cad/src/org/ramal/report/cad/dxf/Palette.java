package org.ramal.report.cad.dxf;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The numbered colours and the lineweights of CAD programs. */
final class Palette {
    /** Black on paper and white on a dark screen. */
    static final int INK = 7;

    private static final int[] SHADES = {255, 204, 153, 127, 76};
    private static final int[] WEIGHTS = {
        5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211
    };
    private static final Map<Integer, Integer> COLOURS =
            new TreeMap<>(Map.of(INK, 0x222222, 8, 0x808080, 9, 0xC0C0C0, 254, 0xDCDCDC, 255, 0xFFFFFF));

    static {
        // 24 hues, each in five shades, full and pale.
        for (int number = 10; number < 250; number++) {
            COLOURS.put(
                    number,
                    java.awt.Color.HSBtoRGB(
                            (number / 10 - 1) / 24f, number % 2 == 0 ? 1 : 0.5f, SHADES[number % 10 / 2] / 255f));
        }
    }

    private final Map<Integer, Integer> known = new HashMap<>();

    int number(int colour) {
        return known.computeIfAbsent(
                colour,
                key -> Collections.min(
                        COLOURS.keySet(), Comparator.comparingInt(number -> distance(COLOURS.get(number), colour))));
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> (one >> shift & 255) - (other >> shift & 255))
                .map(gap -> gap * gap)
                .sum();
    }

    /** In hundredths of a millimetre. */
    static int weight(double millimetres) {
        int nearest = WEIGHTS[0];
        for (int weight : WEIGHTS) {
            nearest = Math.abs(weight - 100 * millimetres) < Math.abs(nearest - 100 * millimetres) ? weight : nearest;
        }
        return nearest;
    }
}
