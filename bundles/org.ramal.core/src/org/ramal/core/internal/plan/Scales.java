package org.ramal.core.internal.plan;

import java.util.Map;

/** Round numbers and colours for axes and legends. */
public final class Scales {
    /** Okabe and Ito's colours, which the colour-blind tell apart, without the yellow that white paper loses. */
    private static final int[] CATEGORIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    /** The usual sizes have the colours that differ most. */
    private static final Map<Integer, Integer> SIZES = Map.ofEntries(
            Map.entry(20, 0x8C8C00),
            Map.entry(25, 0x7B3294),
            Map.entry(32, 0x56B4E9),
            Map.entry(40, 0x8C510A),
            Map.entry(50, 0x0072B2),
            Map.entry(60, 0x35978F),
            Map.entry(63, 0x5E4FA2),
            Map.entry(75, 0xD55E00),
            Map.entry(85, 0xB2182B),
            Map.entry(90, 0xE7298A),
            Map.entry(100, 0x009E73),
            Map.entry(110, 0x66A61E),
            Map.entry(125, 0x01665E),
            Map.entry(150, 0xCC79A7),
            Map.entry(160, 0x980043),
            Map.entry(200, 0xE69F00),
            Map.entry(250, 0x000000),
            Map.entry(300, 0x6A3D9A));

    private Scales() {}

    /** The colour of a DN, which is the same in every project, on the screen and on paper. NaN is grey. */
    public static int ofSize(double size) {
        int rounded = (int) Math.round(size);
        return rounded <= 0 ? 0x777777 : SIZES.getOrDefault(rounded, category(rounded / 50 + rounded % 50));
    }

    public static int category(int index) {
        return CATEGORIES[index % CATEGORIES.length];
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is at least this size. */
    public static double roundStep(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        double leading = size / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
