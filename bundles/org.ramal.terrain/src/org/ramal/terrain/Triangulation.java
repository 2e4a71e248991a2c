package org.ramal.terrain;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A constrained Delaunay triangulation of whole-number points, on arrays. Its one decisive test, on which side of a line
 * a point lies, is exact, so surveyors' contours that touch, repeat or cross cannot break it or make it loop.
 *
 * <p>Half-edge {@code e} runs from {@code corner[e]} to the next corner of triangle {@code e / 3}, anticlockwise.
 */
final class Triangulation {
    /** Coordinates lie from zero to this. With the frame's corners, products still fit in a long. */
    static final int EXTENT = 100_000_000;

    /** The first vertices are the corners of a frame far around all the others. */
    static final int FRAME = 3;

    final int[] x;
    final int[] y;
    final int[] corner;
    final int[] twin;
    final BitSet fixed = new BitSet();

    /** A half-edge that leaves each vertex. */
    final int[] leaving;

    private int vertices = FRAME;
    private int halfEdges = 3;
    private int[] suspects = new int[64];

    Triangulation(int capacity) {
        x = Arrays.copyOf(new int[] {-6 * EXTENT, 14 * EXTENT, -6 * EXTENT}, capacity + FRAME);
        y = Arrays.copyOf(new int[] {-6 * EXTENT, -6 * EXTENT, 14 * EXTENT}, capacity + FRAME);
        corner = Arrays.copyOf(new int[] {0, 1, 2}, 6 * capacity + 3);
        twin = Arrays.copyOf(new int[] {-1, -1, -1}, corner.length);
        leaving = Arrays.copyOf(new int[] {0, 1, 2}, x.length);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    /** Twice the signed area from one vertex to another and on to a point: positive when the point is on the left. */
    long side(int from, int to, long pointX, long pointY) {
        return ((long) x[to] - x[from]) * (pointY - y[from]) - ((long) y[to] - y[from]) * (pointX - x[from]);
    }

    long side(int from, int to, int vertex) {
        return side(from, to, x[vertex], y[vertex]);
    }

    /** The first half-edge of the triangle that holds a point, walking from a half-edge near it. */
    int locate(int pointX, int pointY, int near) {
        int triangle = near - near % 3;
        // The side tried first varies, since a fixed order can walk in circles among constrained triangles.
        for (int turn = 1; ; turn = turn * 1_103_515_245 + 12_345) {
            int beyond = -1;
            for (int tried = 0; tried < 3 && beyond < 0; tried++) {
                int edge = triangle + ((turn >>> 16) + tried) % 3;
                beyond = side(corner[edge], corner[next(edge)], pointX, pointY) < 0 ? twin[edge] : -1;
            }
            if (beyond < 0) {
                return triangle;
            }
            triangle = beyond - beyond % 3;
        }
    }

    /** Adds a point before any edge is fixed, and gives its vertex: an earlier one's when that is at the same place. */
    int insert(int pointX, int pointY) {
        int triangle = locate(pointX, pointY, leaving[vertices - 1]);
        for (int edge = triangle; edge < triangle + 3; edge++) {
            if (x[corner[edge]] == pointX && y[corner[edge]] == pointY) {
                return corner[edge];
            }
        }
        int vertex = vertices++;
        x[vertex] = pointX;
        y[vertex] = pointY;
        int[] outer = {triangle, halfEdges, halfEdges + 3};
        int[] corners = Arrays.copyOfRange(corner, triangle, triangle + 3);
        int[] twins = Arrays.copyOfRange(twin, triangle, triangle + 3);
        halfEdges += 6;
        for (int part = 0; part < 3; part++) {
            corner[outer[part]] = corners[part];
            corner[outer[part] + 1] = corners[(part + 1) % 3];
            corner[outer[part] + 2] = vertex;
            leaving[corners[part]] = outer[part];
            pair(outer[part], twins[part]);
            pair(outer[part] + 1, outer[(part + 1) % 3] + 2);
        }
        leaving[vertex] = triangle + 2;
        // A point on an edge leaves a triangle with no area, which must go before any other is judged.
        Arrays.stream(outer)
                .filter(edge -> side(corner[edge], corner[edge + 1], vertex) == 0)
                .forEach(edge -> improveAround(edge, true));
        Arrays.stream(outer)
                .filter(edge -> corner[previous(edge)] == vertex)
                .forEach(edge -> improveAround(edge, false));
        return vertex;
    }

    /** Flips the edges that face the newest vertex until all are Delaunay. */
    private void improveAround(int first, boolean forced) {
        int count = 0;
        suspects[count++] = first;
        for (boolean must = forced; count > 0; must = false) {
            int edge = suspects[--count];
            if (twin[edge] >= 0 && (must || isWorthFlipping(edge))) {
                int other = next(twin[edge]);
                flip(edge);
                suspects = count + 2 > suspects.length ? Arrays.copyOf(suspects, 2 * suspects.length) : suspects;
                suspects[count++] = edge;
                suspects[count++] = other;
            }
        }
    }

    /** Whether the two triangles at an edge make a strictly convex shape. */
    boolean canFlip(int edge) {
        int apex = corner[previous(edge)];
        int across = corner[previous(twin[edge])];
        return side(apex, across, corner[edge]) < 0 && side(apex, across, corner[next(edge)]) > 0;
    }

    /** The circle test is in floating point. An error in it costs a slimmer triangle, and nothing more. */
    boolean isWorthFlipping(int edge) {
        int across = corner[previous(twin[edge])];
        double determinant = 0;
        for (int step = 0, at = edge; step < 3; step++, at = next(at)) {
            double dx = (double) x[corner[at]] - x[across];
            double dy = (double) y[corner[at]] - y[across];
            determinant += (dx * dx + dy * dy) * side(corner[next(at)], corner[previous(at)], across);
        }
        return determinant > 0 && canFlip(edge);
    }

    /** Replaces an edge by the other diagonal, which becomes the half-edge before it. */
    void flip(int edge) {
        int opposite = twin[edge];
        int before = previous(edge);
        int oppositeBefore = previous(opposite);
        leaving[corner[edge]] = next(opposite);
        leaving[corner[opposite]] = next(edge);
        leaving[corner[before]] = before;
        leaving[corner[oppositeBefore]] = oppositeBefore;
        corner[edge] = corner[oppositeBefore];
        corner[opposite] = corner[before];
        pair(edge, twin[oppositeBefore]);
        pair(opposite, twin[before]);
        pair(before, oppositeBefore);
        if (!fixed.isEmpty()) {
            fixed.set(edge, fixed.get(oppositeBefore));
            fixed.set(opposite, fixed.get(before));
            fixed.clear(before);
            fixed.clear(oppositeBefore);
        }
    }

    private void pair(int edge, int other) {
        twin[edge] = other;
        if (other >= 0) {
            twin[other] = edge;
        }
    }

    /** The half-edge between two vertices, of which one at least is not the frame's; -1 when there is none. */
    int edgeBetween(int one, int other) {
        int from = Math.max(one, other);
        int to = Math.min(one, other);
        int edge = leaving[from];
        do {
            if (corner[next(edge)] == to) {
                return edge;
            }
            edge = twin[previous(edge)];
        } while (edge != leaving[from]);
        return -1;
    }
}
