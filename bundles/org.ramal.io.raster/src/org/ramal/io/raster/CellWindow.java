package org.ramal.io.raster;

/**
 * The cells of a file that are kept: every {@code step}th one, each way, from the given column and row.
 *
 * @param columns how many are kept across
 */
record CellWindow(int left, int top, int columns, int rows, int step) {
    long cells() {
        return (long) columns * rows;
    }

    /** From a window that leaves none out. */
    CellWindow thinned(int every) {
        return new CellWindow(left, top, (columns - 1) / every + 1, (rows - 1) / every + 1, every);
    }

    int fileColumn(int column) {
        return left + column * step;
    }

    int fileRow(int row) {
        return top + row * step;
    }

    /** How many of the kept columns lie before a column of the file. */
    int columnsBefore(long fileColumn) {
        return before(fileColumn - left, columns);
    }

    int rowsBefore(long fileRow) {
        return before(fileRow - top, rows);
    }

    private int before(long distance, int most) {
        return (int) Math.max(0, Math.min(most, (distance + step - 1) / step));
    }
}
