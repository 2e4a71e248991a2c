package org.ramal.terrain;

import java.util.function.UnaryOperator;

/**
 * A grid whose cells are not squares along the project's axes, such as one in degrees. Resampling would flatten its crests,
 * so the cells are kept as they are, with the way to them from the project's metres. That way is a polynomial through a
 * lattice of places, which follows a map projection within millimetres over hundreds of kilometres.
 *
 * @param cells in units of a cell, from the centre of the first cell of the last row
 * @param lattice x and y among the cells for each of 5 by 5 places that divide the bounds evenly, by rows from the south
 */
public record WarpedRaster(Raster cells, double cell, double[] bounds, double[] lattice) implements Grid {
    private static final int SIDE = 5;
    static final int LATTICE_NUMBERS = 2 * SIDE * SIDE;

    /** @param toCells from a place's x and y to those among the cells */
    public static WarpedRaster fit(Raster cells, double cell, double[] bounds, UnaryOperator<double[]> toCells) {
        double[] lattice = new double[LATTICE_NUMBERS];
        for (int at = 0; at < SIDE * SIDE; at++) {
            int column = at % SIDE;
            int row = at / SIDE;
            double[] place = {
                bounds[0] + (bounds[2] - bounds[0]) * column / (SIDE - 1),
                bounds[1] + (bounds[3] - bounds[1]) * row / (SIDE - 1)
            };
            System.arraycopy(toCells.apply(place), 0, lattice, 2 * at, 2);
        }
        return new WarpedRaster(cells, cell, bounds, lattice);
    }

    @Override
    public double level(double x, double y) {
        if (!(x >= bounds[0] && x <= bounds[2] && y >= bounds[1] && y <= bounds[3])) {
            return Double.NaN;
        }
        double[] position = amongCells(x, y);
        return cells.level(snapped(position[0]), snapped(position[1]));
    }

    /** A place's x and y among the cells. */
    public double[] amongCells(double x, double y) {
        double[] across = weights((x - bounds[0]) / (bounds[2] - bounds[0]));
        double[] up = weights((y - bounds[1]) / (bounds[3] - bounds[1]));
        double column = 0;
        double row = 0;
        for (int at = 0; at < SIDE * SIDE; at++) {
            double weight = across[at % SIDE] * up[at / SIDE];
            column += weight * lattice[2 * at];
            row += weight * lattice[2 * at + 1];
        }
        return new double[] {column, row};
    }

    /** So that rounding does not give a cell's own centre a share of a void beside it, nor put an edge outside. */
    private static double snapped(double position) {
        double half = Math.rint(2 * position) / 2;
        return Math.abs(position - half) < 1e-6 ? half : position;
    }

    /** Lagrange's weights, at a share of the way from the first place to the last. */
    private static double[] weights(double share) {
        double[] weights = new double[SIDE];
        for (int own = 0; own < SIDE; own++) {
            weights[own] = 1;
            for (int other = 0; other < SIDE; other++) {
                weights[own] *= other == own ? 1 : (share * (SIDE - 1) - other) / (own - other);
            }
        }
        return weights;
    }
}
