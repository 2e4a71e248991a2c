package org.ramal.report.cad.plan;

import org.ramal.report.cad.Board;
import org.ramal.report.cad.LabelPlacer;

/** The arrow that points to the grid's north, however a window is turned. */
final class NorthArrow {
    private static final Board.Pen PEN = new Board.Pen("NORTE", Board.INK, 0.2);
    private static final double RADIUS = 9;

    private NorthArrow() {}

    /** In the first free place along the top of a pane, from the right, or else along its bottom. */
    static void place(PlanPane pane) {
        PlanWindow window = pane.window;
        double margin = RADIUS + 2;
        for (double y : new double[] {window.height() - margin, margin, window.height() / 2}) {
            for (double x = window.width() - margin; x >= margin; x -= RADIUS) {
                if (pane.room.reserve(LabelPlacer.Patch.upright(x, y, 2 * RADIUS, 2 * RADIUS))) {
                    draw(pane.board(), window, x, y);
                    return;
                }
            }
        }
    }

    static void draw(Board board, PlanWindow window, double x, double y) {
        double[] north = window.turned(0, 1);
        double dx = north[0];
        double dy = north[1];
        double[] tip = {x + 3.5 * dx, y + 3.5 * dy};
        double[] notch = {x - 5 * dx, y - 5 * dy};
        board.solid(PEN, tip[0], tip[1], x - 7.5 * dx - 2.5 * dy, y - 7.5 * dy + 2.5 * dx, notch[0], notch[1]);
        board.line(PEN, tip[0], tip[1], x - 7.5 * dx + 2.5 * dy, y - 7.5 * dy - 2.5 * dx, notch[0], notch[1]);
        board.text(PEN, "N", x + 6.6 * dx, y + 6.6 * dy - 1.5, 3, 0.5);
    }
}
