package org.ramal.terrain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Forces the segments of contours into a mesh, by flipping the edges that cross them. */
final class Constraints {
    private static final int TIDYING_PASSES = 8;

    /** Flipping is quadratic in the edges crossed, and no real contour has a segment that crosses this many. */
    private static final int MOST_CROSSED = 2000;

    private final Triangulation mesh;

    Constraints(Triangulation mesh) {
        this.mesh = mesh;
    }

    /** Says whether it could: a segment that crosses an earlier one is left out. */
    boolean add(int start, int end) {
        for (int from = start; from != end; ) {
            Deque<int[]> crossing = new ArrayDeque<>();
            int reached = march(from, end, crossing);
            if (reached < 0) {
                return false;
            }
            List<int[]> made = clear(from, reached, crossing);
            int edge = mesh.edgeBetween(from, reached);
            mesh.fixed.set(edge);
            mesh.fixed.set(mesh.twin[edge]);
            tidy(made);
            from = reached;
        }
        return true;
    }

    /** Goes towards the end as far as the first vertex on the line, listing the edges crossed; -1 at a fixed one. */
    private int march(int from, int end, Deque<int[]> crossing) {
        int edge = mesh.leaving[from];
        while (true) {
            int right = mesh.corner[Triangulation.next(edge)];
            long rightSide = mesh.side(from, end, right);
            if (rightSide == 0 && isAhead(from, end, right)) {
                return right;
            }
            if (rightSide < 0 && mesh.side(from, end, mesh.corner[Triangulation.previous(edge)]) > 0) {
                break;
            }
            edge = mesh.twin[Triangulation.previous(edge)];
        }
        for (edge = Triangulation.next(edge); !mesh.fixed.get(edge) && crossing.size() < MOST_CROSSED; ) {
            crossing.add(new int[] {mesh.corner[edge], mesh.corner[Triangulation.next(edge)]});
            int beyond = mesh.twin[edge];
            int apex = mesh.corner[Triangulation.previous(beyond)];
            long side = mesh.side(from, end, apex);
            if (side == 0) {
                return apex;
            }
            edge = side > 0 ? Triangulation.next(beyond) : Triangulation.previous(beyond);
        }
        return -1;
    }

    private boolean isAhead(int from, int end, int vertex) {
        return ((long) mesh.x[end] - mesh.x[from]) * ((long) mesh.x[vertex] - mesh.x[from])
                        + ((long) mesh.y[end] - mesh.y[from]) * ((long) mesh.y[vertex] - mesh.y[from])
                > 0;
    }

    /** Gives the edges that it made. */
    private List<int[]> clear(int from, int to, Deque<int[]> crossing) {
        List<int[]> made = new ArrayList<>();
        while (!crossing.isEmpty()) {
            int[] ends = crossing.poll();
            int edge = mesh.edgeBetween(ends[0], ends[1]);
            if (mesh.canFlip(edge)) {
                flip(edge, ends);
            }
            boolean crosses = Long.signum(mesh.side(from, to, ends[0])) * Long.signum(mesh.side(from, to, ends[1])) < 0;
            (crosses ? crossing : made).add(ends);
        }
        return made;
    }

    private void flip(int edge, int[] ends) {
        ends[0] = mesh.corner[Triangulation.previous(edge)];
        ends[1] = mesh.corner[Triangulation.previous(mesh.twin[edge])];
        mesh.flip(edge);
    }

    private void tidy(List<int[]> made) {
        boolean changed = true;
        for (int pass = 0; pass < TIDYING_PASSES && changed; pass++) {
            changed = false;
            for (int[] ends : made) {
                int edge = mesh.edgeBetween(ends[0], ends[1]);
                if (!mesh.fixed.get(edge) && mesh.isWorthFlipping(edge)) {
                    flip(edge, ends);
                    changed = true;
                }
            }
        }
    }
}
