package org.ramal.core.internal.plan;

import java.util.BitSet;

/** The room taken on a page or a screen, in square cells, so that labels do not pile up. */
public final class LabelSpace {
    private final double cell;
    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    public LabelSpace(double width, double height, double cell) {
        this.cell = cell;
        columns = (int) Math.ceil(width / cell);
        rows = (int) Math.ceil(height / cell);
    }

    /** Takes a rectangle if it is free and on the page, and says whether it did. */
    public boolean claim(double left, double top, double width, double height) {
        if (left < 0 || top < 0 || left + width >= columns * cell || top + height >= rows * cell) {
            return false;
        }
        for (int row = index(top); row <= index(top + height); row++) {
            for (int column = index(left); column <= index(left + width); column++) {
                if (taken.get(row * columns + column)) {
                    return false;
                }
            }
        }
        block(left, top, width, height);
        return true;
    }

    /** Takes the part of a rectangle that is on the page, free or not. */
    public void block(double left, double top, double width, double height) {
        int first = Math.max(0, index(left));
        int last = Math.min(columns - 1, index(left + width));
        for (int row = Math.max(0, index(top));
                first <= last && row <= Math.min(rows - 1, index(top + height));
                row++) {
            taken.set(row * columns + first, row * columns + last + 1);
        }
    }

    /** Takes the cells under a line whose ends are on or near the page. */
    public void blockLine(double x1, double y1, double x2, double y2) {
        int steps = (int) Math.min(columns + rows, Math.hypot(x2 - x1, y2 - y1) / cell) + 1;
        for (int step = 0; step <= steps; step++) {
            block(x1 + (x2 - x1) * step / steps, y1 + (y2 - y1) * step / steps, 0, 0);
        }
    }

    private int index(double coordinate) {
        return (int) Math.floor(coordinate / cell);
    }
}
