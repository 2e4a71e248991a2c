package org.ramal.report.cad.plan;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A window of a sheet, and the part of it that the sheet answers for. The rest is overlap.
 *
 * @param core on the window's paper; its sides are the match lines
 * @param strip whether it shares its sheet with others, one above the other
 */
record Tile(PlanWindow window, Extent core, boolean strip) {
    /** What is kept between the design and the edge of a window, in millimetres. */
    static final double OVERLAP = 22;
    /** The least of that, which still shows a valve beside its node. */
    static final double LEAST_OVERLAP = 9;
    /** How far a match line may move to keep off the nodes. */
    static final int PLAY = 6;

    /** What it can answer for, when no core has a place. */
    Extent usable() {
        return window.paper().grown(-LEAST_OVERLAP);
    }

    /** The place for a line, within its play, that is far enough from some nodes or else the farthest. */
    static double clearOf(double line, double[] nodes) {
        double[] near = Arrays.stream(nodes)
                .filter(node -> Math.abs(node - line) < 2 * PLAY)
                .toArray();
        double best = line;
        double room = -1;
        for (int step = 0; step <= 4 * PLAY; step++) {
            int halves = (step + 1) / 2;
            double tried = line + (step % 2 == 0 ? 0.5 : -0.5) * halves;
            double free =
                    Arrays.stream(near).map(node -> Math.abs(node - tried)).reduce(PLAY, Math::min);
            if (free > room) {
                best = tried;
                room = free;
            }
        }
        return best;
    }

    /** With the match lines as near to the edges as the overlap and the nodes allow. */
    static Tile filling(PlanWindow window, double[] nodes, boolean strip) {
        double[] paper = window.onPaper(nodes);
        IntFunction<double[]> axis = which -> IntStream.range(0, paper.length / 2)
                .filter(node -> window.paper().holds(paper[2 * node], paper[2 * node + 1]))
                .mapToDouble(node -> paper[2 * node + which])
                .toArray();
        double[] xs = axis.apply(0);
        double[] ys = axis.apply(1);
        double inset = LEAST_OVERLAP + PLAY;
        return new Tile(
                window,
                new Extent(
                        clearOf(inset, xs),
                        clearOf(inset, ys),
                        clearOf(window.width() - inset, xs),
                        clearOf(window.height() - inset, ys)),
                strip);
    }
}
