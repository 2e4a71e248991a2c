package org.ramal.terrain;

/** A surface that is known at the centres of cells. */
public sealed interface Grid extends Surface permits Raster, WarpedRaster {
    /** Larger cells than this, in metres, mean a regional or satellite model, whose levels can be several metres off. */
    double COARSE_METRES = 5;

    /** The size of a cell on the ground, in metres; its longer side where it is not square. */
    double cell();

    default boolean isCoarse() {
        return Math.round(cell() * 10) > COARSE_METRES * 10;
    }
}
