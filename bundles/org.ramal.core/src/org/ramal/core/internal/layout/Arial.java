package org.ramal.core.internal.layout;

import java.text.Normalizer;

/** Measures text in Arial, whose widths Liberation Sans shares. Sizes and widths are in points. */
public final class Arial {
    /** A single-spaced line's height, over the font's size. */
    public static final double LINE = 1.15;

    /** In thousandths of the size, from the space to the tilde. */
    private static final int[] WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    private static final int USUAL = 556;
    private static final double BOLDER = 1.07;

    private Arial() {}

    public static double width(String text, double size, boolean bold) {
        int sum = 0;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter > '~') {
                // An accent takes no room.
                letter = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                        .charAt(0);
            }
            sum += letter >= ' ' && letter <= '~' ? WIDTHS[letter - ' '] : USUAL;
        }
        return sum * size / 1000 * (bold ? BOLDER : 1);
    }

    /** How many lines a text takes when it breaks at spaces. */
    public static int lines(String text, double size, boolean bold, double room) {
        if (text.indexOf('\n') < 0 && width(text, size, bold) <= room) {
            return 1;
        }
        double space = width(" ", size, bold);
        int lines = 0;
        for (String line : text.split("\n")) {
            double used = -space;
            lines++;
            for (String word : line.split(" ")) {
                double width = width(word, size, bold);
                if (used > 0 && used + space + width > room) {
                    lines++;
                    used = -space;
                }
                used += space + width;
            }
        }
        return Math.max(1, lines);
    }
}
