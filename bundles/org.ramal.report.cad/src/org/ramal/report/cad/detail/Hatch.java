package org.ramal.report.cad.detail;

import org.ramal.report.cad.Board;

/** How a cut material is filled. */
enum Hatch {
    CONCRETE,
    MASONRY,
    GROUT,
    SAND,
    GRAVEL,
    SOIL,
    WATER;

    /** In millimetres of paper. */
    void fill(Board board, double left, double bottom, double width, double height) {
        if (this == MASONRY || this == GROUT) {
            for (double along = -height + 0.6; along < width; along += 1.2) {
                double from = Math.max(0, -along);
                double to = Math.min(height, width - along);
                board.line(Pens.HATCH, left + along + from, bottom + from, left + along + to, bottom + to);
                if (this == GROUT) {
                    board.line(
                            Pens.HATCH,
                            left + along + from,
                            bottom + height - from,
                            left + along + to,
                            bottom + height - to);
                }
            }
            return;
        }
        double step = switch (this) {
            case WATER -> 7;
            case SOIL -> 4.5;
            case SAND -> 1.4;
            default -> 2;
        };
        int columns = (int) Math.max(1, width / step);
        int rows = (int) Math.max(1, height / step);
        double size = Math.min(1, Math.min(width / columns, height / rows) / step);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = left + (column + (row % 2 == 0 ? 0.35 : 0.65)) * width / columns;
                grain(board, x, bottom + (row + 0.5) * height / rows, size, (row + column) % 3 == 0);
            }
        }
    }

    private void grain(Board board, double x, double y, double size, boolean stone) {
        double half = 0.45 * size;
        if (this == WATER) {
            board.line(Pens.WATER, x - 3 * half, y, x + 3 * half, y);
        } else if (this == SOIL) {
            board.line(Pens.HATCH, x - 2 * half, y - 2 * half, x + half, y + half);
            board.line(Pens.HATCH, x, y - 2 * half, x + 2 * half, y);
        } else if (this == GRAVEL) {
            board.line(Pens.HATCH, Sketch.ring(x, y, half, 6));
        } else if (this == CONCRETE && stone) {
            board.line(Pens.HATCH, Sketch.ring(x, y, half, 3));
        } else {
            board.line(Pens.HATCH, x - 0.12, y, x + 0.12, y);
        }
    }
}
