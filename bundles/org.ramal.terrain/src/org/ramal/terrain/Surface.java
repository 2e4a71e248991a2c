package org.ramal.terrain;

/** The ground. Implementations are safe to use from several threads. */
public interface Surface {
    /** The level at a place, or NaN where the terrain does not reach. */
    double level(double x, double y);

    /** The least x and y and the greatest x and y of what was surveyed. */
    double[] bounds();
}
