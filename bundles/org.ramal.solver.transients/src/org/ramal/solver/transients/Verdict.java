package org.ramal.solver.transients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.AirVessel;
import org.ramal.solver.common.Limits;

/** What one simulation says of each pipe. The findings and the search for a protection judge by it alike. */
final class Verdict {
    /** The peak after a collapse depends on the mesh, so it must stay this far under the class. */
    private static final double COLLAPSE_MARGIN = 1.1;
    /** The part of a vessel that its air may fill. */
    static final double USABLE = 0.9;

    /**
     * @param cavity the largest, in m³
     * @param spell the longest time for which a node stayed under the allowed vacuum
     * @param harmless whether its low pressures, if any, do no harm
     */
    record OfPipe(
            SimulatedMain.Part part,
            double max,
            double maxAt,
            double min,
            double minAt,
            double cavity,
            double cavityAt,
            double spell,
            boolean harmless) {
        boolean bursts() {
            return Limits.exceeds(max, part.type().getRating());
        }
    }

    private final SimulatedMain line;
    private final Stations stations;
    private final Trial trial;
    private final List<OfPipe> pipes = new ArrayList<>();

    Verdict(SolverContext context, SimulatedMain line, Stations stations, Trial trial) throws InputException {
        this.line = line;
        this.stations = stations;
        this.trial = trial;
        double[] max = stations.pressures(trial.state()::highest);
        double[] min = stations.pressures(trial.state()::lowest);
        for (SimulatedMain.Part part : line.parts()) {
            pipes.add(judge(context, part, max, min));
        }
    }

    private OfPipe judge(SolverContext context, SimulatedMain.Part part, double[] max, double[] min)
            throws InputException {
        double[] distances = stations.distances();
        List<Integer> own = IntStream.range(0, distances.length)
                .filter(row -> part.holds(distances[row]))
                .boxed()
                .toList();
        int highest = Collections.max(own, Comparator.comparingDouble(row -> max[row]));
        int lowest = Collections.min(own, Comparator.comparingDouble(row -> min[row]));
        // A cavity may open at a node between two stations, so the nodes are asked.
        List<Integer> nodes = IntStream.rangeClosed(
                        stations.node(part.start()),
                        stations.node(part.start() + part.segment().length()))
                .boxed()
                .toList();
        int widest = Collections.max(nodes, Comparator.comparingDouble(this::vapour));
        double cavity = vapour(widest);
        double spell = nodes.stream().mapToDouble(trial::longestVacuum).max().orElseThrow();
        boolean harmless = spell == 0 || spell <= context.get(TransientParameters.BRIEF);
        if (cavity > 0) {
            harmless &=
                    cavity <= context.given(TransientParameters.HARMLESS_CAVITY).si()
                            && trial.isSettled()
                            && hasMargin(max);
        }
        return new OfPipe(
                part,
                max[highest],
                distances[highest],
                min[lowest],
                distances[lowest],
                cavity,
                stations.mesh().distance(widest),
                spell,
                harmless);
    }

    private double vapour(int node) {
        return stations.hasAirValve(node) ? 0 : trial.state().largestCavity(node);
    }

    /** A collapse in one pipe strikes them all. */
    private boolean hasMargin(double[] max) {
        return line.parts().stream()
                .allMatch(part -> IntStream.range(0, max.length)
                        .filter(row -> part.holds(stations.distances()[row]))
                        .allMatch(
                                row -> COLLAPSE_MARGIN * max[row] <= part.type().getRating()));
    }

    List<OfPipe> pipes() {
        return pipes;
    }

    double max() {
        return pipes.stream().mapToDouble(OfPipe::max).max().orElseThrow();
    }

    double min() {
        return pipes.stream().mapToDouble(OfPipe::min).min().orElseThrow();
    }

    boolean bursts() {
        return pipes.stream().anyMatch(OfPipe::bursts);
    }

    boolean separates() {
        return pipes.stream().anyMatch(pipe -> pipe.cavity() > 0);
    }

    boolean sucks() {
        return !pipes.stream().allMatch(OfPipe::harmless);
    }

    double mostAir() {
        return trial.vessel().map(AirVessel::mostAir).orElse(0.0);
    }

    boolean drainsVessel() {
        return line.protection().volume() > 0
                && mostAir() > USABLE * line.protection().volume();
    }

    boolean isSettled() {
        return trial.isSettled();
    }

    int reaches() {
        return stations.mesh().reaches();
    }

    /** Where one more air valve would help most: the inner station with the lowest pressure, or the longest vacuum. */
    Optional<Double> neediest() {
        double[] distances = stations.distances();
        double[] min = stations.pressures(trial.state()::lowest);
        return IntStream.range(1, distances.length - 1)
                .filter(row -> min[row] < 0 && !stations.hasAirValve(stations.valveNode(distances[row])))
                .boxed()
                .max(Comparator.<Integer>comparingDouble(row -> vapour(stations.node(distances[row])))
                        .thenComparingDouble(row -> -min[row]))
                .map(row -> Math.round(distances[row] * 100) / 100.0);
    }
}
