package org.ramal.report.cad.detail;

import java.util.stream.IntStream;

/** Pipes in double line, and the symbols of their pieces, which keep their size on paper at any scale. */
record Piping(Sketch sketch) {
    /** From the valve of a run to its end, in millimetres. */
    static final double TAIL = 6;

    static final String[] PIPES = {"steel-pipe", "flanged-pipe"};
    static final String[] BENDS = {"steel-elbow", "flanged-bend"};
    static final String[] VALVES = {"threaded-valve", "flanged-valve"};
    static final String[] TEES = {"steel-tee", "flanged-tee"};
    static final String[] CHECKS = {"threaded-check-valve", "flanged-check-valve"};

    /** Along an axis. It is never thinner than can be printed. */
    void pipe(double diameter, double... axis) {
        double half = Math.max(0.4, sketch.paperX(diameter) / 2);
        double[] points = sketch.paper(axis);
        for (double side : new double[] {-half, half}) {
            double[] wall = new double[points.length];
            for (int at = 0; at < points.length; at += 2) {
                double before = direction(points, Math.max(at - 2, 0));
                double after = direction(points, Math.min(at, points.length - 4));
                double turn = Math.IEEEremainder(after - before, 2 * Math.PI) / 2;
                double mitre = side / Math.max(0.5, Math.cos(turn));
                wall[at] = points[at] - mitre * Math.sin(before + turn);
                wall[at + 1] = points[at + 1] + mitre * Math.cos(before + turn);
            }
            sketch.board.line(Pens.PIPE, wall);
        }
    }

    private static double direction(double[] points, int from) {
        return Math.atan2(points[from + 3] - points[from + 1], points[from + 2] - points[from]);
    }

    /** A pipework assembly: its pipe, its bends at the first corners, and its valve on the last stretch, which is level. */
    void run(Scope pipework, double... axis) {
        double diameter = pipework.bore("DN_t");
        int last = axis.length - 2;
        if (sketch.piece(pipework, (axis[0] + 3 * axis[2]) / 4, (axis[1] + 3 * axis[3]) / 4, PIPES)) {
            pipe(diameter, axis);
        }
        for (int at = last - 2; at >= 2 && last - at <= 2 * pipework.get("n_c"); at -= 2) {
            if (sketch.piece(pipework, axis[at], axis[at + 1], BENDS)) {
                fitting(axis[at], axis[at + 1], diameter);
            }
        }
        double valve = axis[last] - Math.signum(axis[last] - axis[last - 2]) * sketch.metres(TAIL);
        if (sketch.piece(pipework, valve, axis[last + 1], VALVES)) {
            valve(valve, axis[last + 1], diameter);
        }
    }

    private double half(double diameter) {
        return Math.max(0.4, sketch.paperX(diameter) / 2) + 0.5;
    }

    /** @param offsets from a place, in millimetres */
    private double[] at(double x, double y, double... offsets) {
        return IntStream.range(0, offsets.length)
                .mapToDouble(index -> offsets[index] + (index % 2 == 0 ? sketch.paperX(x) : sketch.paperY(y)))
                .toArray();
    }

    void outline(double x, double y, double... offsets) {
        sketch.board.line(Pens.PIECE, at(x, y, offsets));
    }

    void solid(double x, double y, double... offsets) {
        sketch.board.solid(Pens.PIECE, at(x, y, offsets));
    }

    /** A bend, a tee or a coupling. */
    void fitting(double x, double y, double diameter) {
        double half = half(diameter) - 0.15;
        solid(x, y, -half, -half, half, -half, half, half, -half, half);
    }

    void valve(double x, double y, double diameter) {
        double half = half(diameter) + 0.3;
        double end = 1.3 * half;
        solid(x, y, 0, 0, -end, half, -end, -half);
        solid(x, y, 0, 0, end, half, end, -half);
        outline(x, y, 0, 0, 0, 2 * half, -half, 2 * half, half, 2 * half);
    }

    /** A valve on an upright pipe. */
    void cock(double x, double y) {
        solid(x, y, 0, 0, -1.3, 1.7, 1.3, 1.7);
        solid(x, y, 0, 0, -1.3, -1.7, 1.3, -1.7);
        outline(x, y, 0, 0, 2.4, 0, 2.4, 1, 2.4, -1);
    }

    /** It lets water go to the right. */
    void check(double x, double y, double diameter) {
        double half = half(diameter) + 0.3;
        solid(x, y, half, 0, -half, half, -half, -half);
        outline(x, y, half, -half, half, half);
    }

    void union(double x, double y, double diameter) {
        double half = half(diameter) + 0.3;
        for (double offset : new double[] {-0.7, 0, 0.7}) {
            outline(x, y, offset, -half, offset, half);
        }
    }

    /** Where some of a level pipe is left out. */
    void broken(double x, double y) {
        outline(x, y, 0, -4, 0, -1, -1, -0.5, 1, 0.5, 0, 1, 0, 4);
    }

    /** A gauge or a meter. */
    void dial(double x, double y) {
        outline(x, y, Sketch.ring(0, 0, 2.6, 24));
        outline(x, y, -0.7, -0.7, 1.5, 1.5);
    }

    /** Standing on a place. */
    void airValve(double x, double y) {
        outline(x, y, -1, 0, -2.2, 1.5, -2.2, 4.5, 2.2, 4.5, 2.2, 1.5, 1, 0, -1, 0);
        outline(x, y, Sketch.ring(0, 2.6, 1.2, 12));
        outline(x, y, 0, 4.5, 0, 5.7);
    }

    /** A centrifugal pump, with its motor on the left. */
    void pump(double x, double y) {
        outline(x, y, Sketch.ring(0, 0, 3, 24));
        solid(x, y, 3, 0, -1.5, 2.6, -1.5, -2.6);
        outline(x, y, -3, 0, -4, 0, -4, 2.4, -10, 2.4, -10, -2.4, -4, -2.4, -4, 0);
    }

    /** Hanging from a place. */
    void strainer(double x, double y) {
        outline(x, y, -1.6, 0, 1.6, 0, 1.6, -4, -1.6, -4, -1.6, 0, 1.6, -2, -1.6, -4);
    }

    void floatValve(double x, double y) {
        solid(x, y, -1, -1, 1, -1, 1, 1, -1, 1);
        outline(x, y, 0, 0, 4, -1.5);
        outline(x, y, Sketch.ring(5.1, -1.8, 1.2, 12));
    }
}
