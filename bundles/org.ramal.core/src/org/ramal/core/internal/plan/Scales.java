package org.ramal.core.internal.plan;

/** Round numbers and colours for axes and legends. */
public final class Scales {
    /** Okabe and Ito's colours, which the colour-blind tell apart, without the yellow that white paper loses. */
    private static final int[] CATEGORIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private Scales() {}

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
