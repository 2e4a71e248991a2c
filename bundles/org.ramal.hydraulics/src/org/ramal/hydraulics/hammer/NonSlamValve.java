package org.ramal.hydraulics.hammer;

import org.ramal.hydraulics.Water;

/** An air valve that lets air in freely and out through a small orifice, so that the air cushions the columns. */
public final class NonSlamValve {
    private static final double DISCHARGE_COEFFICIENT = 0.6;
    /** R T of air at 20 °C, in m²/s². */
    private static final double GAS = 287 * 293.15;
    /** The ratio of the pressures below which the orifice is choked. */
    private static final double CRITICAL = 0.528;

    private static final int HALVINGS = 40;

    private final double area;
    private final double atmosphere;
    /** The volume that the air in the pipe would have at the atmosphere's pressure. */
    private double freeAir;

    /** @param atmosphere its pressure as a head of water */
    public NonSlamValve(double outletBore, double atmosphere) {
        area = Water.area(outletBore);
        this.atmosphere = atmosphere;
    }

    /** The free air that leaves in a second at a pressure above the atmosphere's, as through an isentropic nozzle. */
    public double outflow(double pressure) {
        double compression = 1 + pressure / atmosphere;
        double ratio = Math.max(CRITICAL, 1 / compression);
        double root = Math.pow(ratio, 2 / 7.0);
        return DISCHARGE_COEFFICIENT * area * compression * Math.sqrt(7 * GAS * Math.pow(root, 5) * (1 - root));
    }

    /**
     * Takes one step with the pocket at a constant temperature, and gives its pressure.
     *
     * @param filled the pressure at which the water would just fill the pocket in this step
     * @param yielding the volume that the pocket gains for each metre above that
     */
    double advance(double step, double filled, double yielding) {
        if (-filled * yielding >= freeAir) {
            freeAir = -filled * yielding;
            return 0;
        }
        double low = Math.max(0, filled);
        if (freeAir <= step * outflow(low)) {
            freeAir = 0;
            return low;
        }
        double high = filled + freeAir / yielding;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (held(middle, filled, yielding) + step * outflow(middle) > freeAir) {
                high = middle;
            } else {
                low = middle;
            }
        }
        freeAir = held(high, filled, yielding);
        return high;
    }

    private double held(double pressure, double filled, double yielding) {
        return (1 + pressure / atmosphere) * (pressure - filled) * yielding;
    }

    boolean holdsAir() {
        return freeAir > 0;
    }
}
