package org.ramal.hydraulics;

/** Constants and small formulas, in SI. */
public final class Water {
    public static final double GRAVITY = 9.81;

    /** Flow is taken as laminar below this Reynolds number, and as turbulent, the cautious side, from it on. */
    public static final double LAMINAR_LIMIT = 2000;

    private Water() {}

    public static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    public static double velocityHead(double velocity) {
        return velocity * velocity / (2 * GRAVITY);
    }

    /** Darcy's friction factor by Swamee and Jain. */
    public static double swameeJain(double reynolds, double relativeRoughness) {
        double logarithm = Math.log10(relativeRoughness / 3.7 + 5.74 / Math.pow(reynolds, 0.9));
        return 0.25 / (logarithm * logarithm);
    }

    /** Darcy's friction factor by Colebrook and White, solved for 1 / √f with Newton's method. */
    public static double colebrook(double reynolds, double relativeRoughness) {
        double inverseRoot = 1 / Math.sqrt(swameeJain(reynolds, relativeRoughness));
        for (int step = 0; step < 20; step++) {
            double inner = relativeRoughness / 3.7 + 2.51 * inverseRoot / reynolds;
            double change = (inverseRoot + 2 * Math.log10(inner)) / (1 + 2 * 2.51 / (reynolds * inner * Math.log(10)));
            inverseRoot -= change;
            if (Math.abs(change) < 1e-10) {
                break;
            }
        }
        return 1 / (inverseRoot * inverseRoot);
    }
}
