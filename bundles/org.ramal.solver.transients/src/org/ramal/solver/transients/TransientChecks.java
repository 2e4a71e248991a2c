package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Holds the simulated envelope against each pipe's class, the atmosphere and the vapour pressure. */
record TransientChecks(SolverContext context, SimulatedMain line, Stations stations, Trial trial) {
    private static final Unit UNIT = Unit.METRE_OF_WATER;

    /** The change of a wave speed beyond which the table alone is not notice enough. */
    private static final double LARGE_ADJUSTMENT = 0.1;

    /** @param estimated whether the pump's data were, in which case no finding is an error */
    void run(boolean estimated) {
        Pump pump = line.pump();
        if (estimated) {
            report(Finding.Severity.NOTE, "transient-estimated", pump, Text.EMPTY);
        }
        if (!trial.isSettled()) {
            report(
                    Finding.Severity.WARNING,
                    "transient-unsettled",
                    pump,
                    Unit.SECOND.show(trial.state().time()));
        }
        Finding.Severity grave =
                estimated || !line.unknown().isEmpty() ? Finding.Severity.WARNING : Finding.Severity.ERROR;
        double[] max = stations.pressures(trial.state()::highest);
        double[] min = stations.pressures(trial.state()::lowest);
        for (int index = 0; index < line.parts().size(); index++) {
            SimulatedMain.Part part = line.parts().get(index);
            check(part, max, min, grave);
            double adjustment =
                    stations.mesh().celerity(index) / part.celerity().value() - 1;
            if (Math.abs(adjustment) > LARGE_ADJUSTMENT && !stations.mesh().isLumped(index)) {
                report(
                        Finding.Severity.NOTE,
                        "transient-celerity-adjusted",
                        part.pipe(),
                        Unit.PERCENT.show(100 * adjustment));
            }
        }
    }

    private void report(Finding.Severity severity, String code, Element element, Text detail) {
        context.report(Finding.design(severity, MESSAGES, code, Fields.name(element), detail)
                .at(element));
    }

    private void check(SimulatedMain.Part part, double[] max, double[] min, Finding.Severity grave) {
        double[] distances = stations.distances();
        List<Integer> own = IntStream.range(0, distances.length)
                .filter(row -> part.holds(distances[row]))
                .boxed()
                .toList();
        int highest = Collections.max(own, Comparator.comparingDouble(row -> max[row]));
        int lowest = Collections.min(own, Comparator.comparingDouble(row -> min[row]));
        if (Limits.exceeds(max[highest], part.type().getRating())) {
            breach(
                    grave,
                    "transient-class-exceeded",
                    part,
                    max[highest],
                    part.type().getRating(),
                    distances[highest]);
        }
        // A cavity may open at a node between two stations, so the nodes are asked.
        Optional<Integer> cavity = IntStream.rangeClosed(
                        stations.node(part.start()),
                        stations.node(part.start() + part.segment().length()))
                .filter(node -> !stations.hasAirValve(node) && trial.state().largestCavity(node) > 0)
                .boxed()
                .max(Comparator.comparingDouble(trial.state()::largestCavity));
        if (cavity.isPresent()) {
            breach(
                    grave,
                    "transient-cavitation",
                    part,
                    line.vapour(),
                    line.vapour(),
                    stations.mesh().distance(cavity.get()));
        } else if (Limits.exceeds(0, min[lowest])) {
            breach(Finding.Severity.WARNING, "transient-below-atmospheric", part, min[lowest], 0, distances[lowest]);
        }
    }

    private void breach(
            Finding.Severity severity,
            String code,
            SimulatedMain.Part part,
            double value,
            double limit,
            double distance) {
        context.report(Finding.design(
                        severity,
                        MESSAGES,
                        code,
                        Fields.name(part.pipe()),
                        UNIT.show(value),
                        UNIT.show(limit),
                        Stations.name(distance))
                .at(part.pipe())
                .measuring(value, limit, UNIT));
    }
}
