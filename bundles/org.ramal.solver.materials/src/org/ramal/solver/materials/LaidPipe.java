package org.ramal.solver.materials;

import java.util.List;
import org.ramal.model.Pipe;

/** A pipe of a main in the vertical plane. Its ground and its crown are straight between its stations, which run from its start. */
record LaidPipe(Pipe pipe, double outer, List<Level> stations) {
    /** @param extra how much deeper the pipe lies than its least cover asks */
    record Level(double distance, double ground, double crown, double extra) {}

    /** A length of trench, with the area of its profile that lies beyond the least depth. */
    record Cut(double length, double area) {
        static final Cut NONE = new Cut(0, 0);

        Cut plus(Cut other) {
            return new Cut(length + other.length, area + other.area);
        }

        Cut less(Cut other) {
            return new Cut(length - other.length, area - other.area);
        }

        double meanExtra() {
            return length > 0 ? area / length : 0;
        }
    }

    /** The part that lies more than so much beyond the least depth; all of it for a negative limit. */
    Cut over(double limit) {
        Cut cut = Cut.NONE;
        for (int at = 1; at < stations.size(); at++) {
            double one = stations.get(at - 1).extra();
            double other = stations.get(at).extra();
            double length = (stations.get(at).distance() - stations.get(at - 1).distance())
                    * Grades.shareOver(one, other, limit);
            cut = cut.plus(new Cut(
                    length, length * (Math.max(one, other) + Math.max(limit, Math.min(one, other))) / 2));
        }
        return cut;
    }

    /** Of the grade that leaves a station, or that reaches the last one. */
    double slope(int station) {
        Level from = stations.get(Math.min(station, stations.size() - 2));
        Level to = stations.get(Math.min(station + 1, stations.size() - 1));
        return (to.crown() - from.crown()) / (to.distance() - from.distance());
    }
}
