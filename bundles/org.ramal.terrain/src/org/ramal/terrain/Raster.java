package org.ramal.terrain;

/**
 * Levels at the centres of square cells, with straight lines between them.
 *
 * @param west the x of the first column's centres
 * @param south the y of the last row's centres
 * @param levels by rows from the north, with NaN for no data
 */
public record Raster(int columns, int rows, double west, double south, double cell, float[] levels) implements Grid {
    @Override
    public double[] bounds() {
        return new double[] {west, south, west + (columns - 1) * cell, south + (rows - 1) * cell};
    }

    @Override
    public double level(double x, double y) {
        double column = (x - west) / cell;
        double row = rows - 1 - (y - south) / cell;
        if (!(column >= -0.5 && column <= columns - 0.5 && row >= -0.5 && row <= rows - 0.5)) {
            return Double.NaN;
        }
        column = Math.max(0, Math.min(columns - 1, column));
        row = Math.max(0, Math.min(rows - 1, row));
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double weight = (corner % 2 == 0 ? 1 - column % 1 : column % 1) * (corner / 2 == 0 ? 1 - row % 1 : row % 1);
            sum += weight == 0 ? 0 : weight * levels[((int) row + corner / 2) * columns + (int) column + corner % 2];
        }
        return sum;
    }
}
