package org.ramal.solver.transients;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.text.Numbers;
import org.ramal.text.Text;

/** Joins the stations of the profile to the nodes of the mesh, which fall elsewhere. */
final class Stations {
    private final SimulatedMain line;
    private final Mesh mesh;
    private final double[] distances;
    private final double[] floors;
    private final boolean[] vented;

    Stations(SimulatedMain line, Mesh mesh) {
        this.line = line;
        this.mesh = mesh;
        distances = line.stations();
        double[] levels = IntStream.rangeClosed(0, mesh.reaches())
                .mapToDouble(node -> line.ground(mesh.distance(node)))
                .toArray();
        floors = Arrays.stream(levels).map(level -> level + line.vapour()).toArray();
        vented = new boolean[floors.length];
        for (double distance : distances) {
            if (line.airValves().contains(distance)) {
                int own = valveNode(distance);
                floors[own] = Math.max(floors[own], line.ground(distance));
                vented[own] = true;
                continue;
            }
            // A crest between two nodes lifts both, so that the water boils when it would at the crest.
            double position = mesh.position(distance);
            double crest = line.ground(distance) - between(position, node -> levels[node]);
            for (int node = (int) position; node <= Math.ceil(position); node++) {
                floors[node] = Math.max(floors[node], levels[node] + crest + line.vapour());
            }
        }
    }

    static Text name(double distance) {
        return locale -> Numbers.station(distance, locale);
    }

    static double between(double position, IntToDoubleFunction atNode) {
        int node = (int) position;
        double own = atNode.applyAsDouble(node);
        return position == node ? own : own + (position - node) * (atNode.applyAsDouble(node + 1) - own);
    }

    Mesh mesh() {
        return mesh;
    }

    double[] distances() {
        return distances;
    }

    double[] floors() {
        return floors;
    }

    int node(double distance) {
        return (int) Math.round(mesh.position(distance));
    }

    /** A pocket of throttled air needs water on both sides, so a non-slam valve keeps off the ends. */
    int valveNode(double distance) {
        return line.protection().outlet() > 0
                ? Math.max(1, Math.min(mesh.reaches() - 1, node(distance)))
                : node(distance);
    }

    boolean hasAirValve(int node) {
        return vented[node];
    }

    /** An air valve acts at its nearest node, so its station reads that node. */
    double position(double distance) {
        return line.airValves().contains(distance) ? valveNode(distance) : mesh.position(distance);
    }

    /** The pressure at each station, from a head at each node. */
    double[] pressures(IntToDoubleFunction head) {
        return Arrays.stream(distances)
                .map(distance -> between(position(distance), head) - line.ground(distance))
                .toArray();
    }

    double steadyHead(int node) {
        return line.outlet() + mesh.lossAfter(node);
    }

    /** The first place at which the main does not run full even before the event. */
    OptionalDouble brokenWhenSteady() {
        return IntStream.range(0, floors.length)
                .filter(node -> steadyHead(node) < floors[node])
                .mapToDouble(mesh::distance)
                .findFirst();
    }
}
