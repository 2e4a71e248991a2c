package org.ramal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A surface of plane triangles through survey points and along contours. It ends at their convex hull. */
public final class Tin implements Surface {
    /** About 400 MB of mesh. */
    public static final int MOST_VERTICES = 4_000_000;

    private static final int INDEX_BITS = 24;

    private final Triangulation mesh;
    private final double[] levels;
    private final double originX;
    private final double originY;
    private final double scale;
    private final double[] bounds;
    private final List<double[]> conflicts = new ArrayList<>();
    private int lastTriangle;

    /** @param lines x, y, z triples; a line of one is a point */
    public Tin(List<double[]> lines) {
        double[] all = lines.stream().flatMapToDouble(Arrays::stream).toArray();
        int count = all.length / 3;
        DoubleSummaryStatistics xs =
                IntStream.range(0, count).mapToDouble(at -> all[3 * at]).summaryStatistics();
        DoubleSummaryStatistics ys =
                IntStream.range(0, count).mapToDouble(at -> all[3 * at + 1]).summaryStatistics();
        originX = xs.getMin();
        originY = ys.getMin();
        bounds = new double[] {originX, originY, xs.getMax(), ys.getMax()};
        double span = Math.max(1, Math.max(xs.getMax() - originX, ys.getMax() - originY));
        scale = Math.min(1000, Triangulation.EXTENT / span);
        mesh = new Triangulation(count);
        levels = new double[count + Triangulation.FRAME];
        Arrays.fill(levels, Double.NaN);
        int[] vertexOf = new int[count];
        for (int at : insertionOrder(all, span)) {
            int vertex = mesh.insert(grid(all[3 * at] - originX), grid(all[3 * at + 1] - originY));
            if (Math.abs(levels[vertex] - all[3 * at + 2]) > 0.1) {
                conflicts.add(new double[] {all[3 * at], all[3 * at + 1]});
            }
            levels[vertex] = all[3 * at + 2];
            vertexOf[at] = vertex;
        }
        Constraints constraints = new Constraints(mesh);
        int first = 0;
        for (double[] line : lines) {
            for (int at = first + 1; at < first + line.length / 3; at++) {
                if (!constraints.add(vertexOf[at - 1], vertexOf[at])) {
                    conflicts.add(new double[] {all[3 * at], all[3 * at + 1]});
                }
            }
            first += line.length / 3;
        }
    }

    private int grid(double metres) {
        return (int) Math.round(metres * scale);
    }

    /** Random rounds that grow, each along a space-filling curve: walks stay short, and long rows of points cause few flips. */
    private int[] insertionOrder(double[] all, double span) {
        Random random = new Random(0);
        long[] keys = new long[all.length / 3];
        for (int at = 0; at < keys.length; at++) {
            long round = 7 - Math.min(7, Integer.numberOfTrailingZeros(random.nextInt()) / 3);
            long curve = spread((all[3 * at] - originX) / span) << 1 | spread((all[3 * at + 1] - originY) / span);
            keys[at] = (round << 32 | curve) << INDEX_BITS | at;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) (key & (1 << INDEX_BITS) - 1))
                .toArray();
    }

    /** Sixteen bits of a share, with a gap after each. */
    private static long spread(double share) {
        long bits = (long) (share * 0xFFFF);
        bits = (bits | bits << 8) & 0x00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F;
        bits = (bits | bits << 2) & 0x33333333;
        return (bits | bits << 1) & 0x55555555;
    }

    /** The places where contours cross, or where one point has two levels. */
    public List<double[]> conflicts() {
        return conflicts;
    }

    @Override
    public double[] bounds() {
        return bounds.clone();
    }

    @Override
    public double level(double x, double y) {
        int triangle = triangleAt(x, y);
        if (triangle < 0) {
            return Double.NaN;
        }
        double sum = 0;
        double total = 0;
        for (int edge = triangle; edge < triangle + 3; edge++) {
            long weight = mesh.side(
                    mesh.corner[edge], mesh.corner[Triangulation.next(edge)], grid(x - originX), grid(y - originY));
            // The frame's corners have no level, which counts unless the point is on the edge that faces them.
            sum += weight == 0 ? 0 : weight * levels[mesh.corner[Triangulation.previous(edge)]];
            total += weight;
        }
        return sum / total;
    }

    /** How far the nearest corner of the triangle at a place is: a measure of how little is known there. */
    public double gap(double x, double y) {
        int triangle = triangleAt(x, y);
        return triangle < 0
                ? Double.NaN
                : IntStream.range(triangle, triangle + 3)
                        .mapToDouble(edge -> distanceToData(edge, (x - originX) * scale, (y - originY) * scale) / scale)
                        .min()
                        .orElseThrow();
    }

    /** To an edge's start, or to the whole edge where it is part of a contour. */
    private double distanceToData(int edge, double x, double y) {
        int from = mesh.corner[edge];
        double dx = (double) mesh.x[mesh.corner[Triangulation.next(edge)]] - mesh.x[from];
        double dy = (double) mesh.y[mesh.corner[Triangulation.next(edge)]] - mesh.y[from];
        double along = mesh.fixed.get(edge)
                ? Math.max(0, Math.min(1, ((x - mesh.x[from]) * dx + (y - mesh.y[from]) * dy) / (dx * dx + dy * dy)))
                : 0;
        return Math.hypot(x - mesh.x[from] - along * dx, y - mesh.y[from] - along * dy);
    }

    private int triangleAt(double x, double y) {
        double east = (x - originX) * scale;
        double north = (y - originY) * scale;
        if (!(east >= -0.5 && north >= -0.5 && east <= Triangulation.EXTENT && north <= Triangulation.EXTENT)) {
            return -1;
        }
        int triangle = mesh.locate(grid(x - originX), grid(y - originY), lastTriangle);
        lastTriangle = triangle;
        return triangle;
    }
}
