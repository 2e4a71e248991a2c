package org.ramal.hydraulics;

import java.math.BigDecimal;

/** The head-loss formulas. Each equation gives J in m/m from Q in m³/s and D in m, as {@link Conduit} computes it. */
public enum LossFormula {
    /** The form of most Brazilian reports. */
    HAZEN_WILLIAMS(10.643, 1.85, 4.87),
    /** The form of EPANET, about 2 % lower. */
    HAZEN_WILLIAMS_EPANET(10.667, 1.852, 4.871),
    /** For small PVC pipes. */
    FLAMANT(0.000824, 1.75, 4.75),
    DARCY_COLEBROOK(0, 2, 5),
    DARCY_SWAMEE_JAIN(0, 2, 5);

    private final double constant;
    private final double flowExponent;
    private final double boreExponent;

    LossFormula(double constant, double flowExponent, double boreExponent) {
        this.constant = constant;
        this.flowExponent = flowExponent;
        this.boreExponent = boreExponent;
    }

    public boolean isHazenWilliams() {
        return this == HAZEN_WILLIAMS || this == HAZEN_WILLIAMS_EPANET;
    }

    public boolean isDarcy() {
        return this == DARCY_COLEBROOK || this == DARCY_SWAMEE_JAIN;
    }

    /** The equation to print, made from the constants that are computed with. */
    public String equation() {
        if (isDarcy()) {
            return "J = f * V^2 / (2 * " + Water.GRAVITY + " * D)";
        }
        String numerator =
                "J = " + BigDecimal.valueOf(constant).stripTrailingZeros().toPlainString() + " * Q^" + flowExponent;
        return numerator
                + (isHazenWilliams() ? " / (C^" + flowExponent + " * D^" + boreExponent + ")" : " / D^" + boreExponent);
    }

    double flowExponent() {
        return flowExponent;
    }

    /** The r of J = r Q^n, for the formulas that are power laws. */
    double resistance(double bore, double hazenWilliams) {
        double roughnessTerm = isHazenWilliams() ? Math.pow(hazenWilliams, flowExponent) : 1;
        return constant / (roughnessTerm * Math.pow(bore, boreExponent));
    }
}
