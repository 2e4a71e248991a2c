package org.ramal.solver.sizing.search;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Break-pressure tanks that keep static pressures within their limit, on a tree of points that each come after their parent. A
 * tank's level is its ground, so it must stand above all that it feeds by the head that this needs.
 */
public final class BreakTanks {
    private final List<Reducers.Point> points;
    private final double[] ground;
    /** By point, the head that a tank at the start of the step into it must give. */
    private final double[] atStart;
    /** The points before which a tank stands. */
    private final BitSet tanks = new BitSet();

    private final double[] levels;

    private BreakTanks(List<Reducers.Point> points, double[] ground, double[] needed) {
        this.points = points;
        this.ground = ground;
        atStart = new double[points.size()];
        levels = new double[points.size()];
        double[] need = needed.clone();
        for (int at = need.length - 1; at >= 0; at--) {
            int parent = points.get(at).parent();
            if (parent >= 0) {
                atStart[at] = need[at] + points.get(at).loss();
                need[parent] = Math.max(need[parent], atStart[at]);
            }
        }
    }

    /**
     * By point, the level of the tank before it, each as far downstream as it can be. Points that no tank can help are left as
     * they are.
     *
     * @param needed the least head at each point, which between nodes need only keep the pipe full
     */
    public static Map<Integer, Double> place(List<Reducers.Point> points, double[] ground, double[] needed) {
        BreakTanks search = new BreakTanks(points, ground, needed);
        int exceeding = search.findLevels();
        for (int at = 0; at < points.size(); at++) {
            if (search.exceeds(at) && search.placeAbove(at)) {
                exceeding = search.findLevels();
            }
        }
        // A tank that a later branch put further up may do the work of an earlier one.
        for (int tank : search.tanks.stream().toArray()) {
            search.tanks.clear(tank);
            search.tanks.set(tank, search.findLevels() > exceeding);
        }
        Map<Integer, Double> placed = new TreeMap<>();
        search.tanks.stream().forEach(at -> placed.put(at, ground[points.get(at).parent()]));
        return placed;
    }

    private boolean exceeds(int at) {
        return levels[at] > points.get(at).allowed() + 1e-9;
    }

    /** Gives the number of points above their limit. */
    private int findLevels() {
        int exceeding = 0;
        for (int at = 0; at < levels.length; at++) {
            Reducers.Point point = points.get(at);
            levels[at] = point.parent() < 0 ? point.ceiling() : Math.min(point.ceiling(), levels[point.parent()]);
            if (tanks.get(at)) {
                levels[at] = Math.min(levels[at], ground[point.parent()]);
            }
            exceeding += exceeds(at) ? 1 : 0;
        }
        return exceeding;
    }

    private boolean placeAbove(int low) {
        for (int at = low;
                points.get(at).parent() >= 0 && !tanks.get(at);
                at = points.get(at).parent()) {
            double level = ground[points.get(at).parent()];
            if (points.get(at).open()
                    && level >= atStart[at]
                    && level <= points.get(low).allowed()) {
                tanks.set(at);
                return true;
            }
        }
        return false;
    }
}
