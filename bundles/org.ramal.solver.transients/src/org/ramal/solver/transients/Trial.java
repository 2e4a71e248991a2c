package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.AirVessel;
import org.ramal.hydraulics.hammer.Characteristics;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.model.field.Fields;
import org.ramal.text.Unit;

/** One simulation, carried on until its envelope has stopped moving. */
final class Trial {
    private static final double REACH_LENGTH = 10;
    private static final int USUAL_FEWEST = 100;
    private static final int USUAL_MOST = 400;
    private static final int FEWEST = 10;

    /** The node-steps beyond which a slow event on a short main gets a coarser mesh. */
    private static final double USUAL_WORK = 1e7;

    private static final double MAX_WORK = 2e9;
    private static final int MAX_STEPS = 1_000_000;
    private static final int MAX_EXTENSIONS = 6;
    private static final double EXTENSION = 1.5;
    /** Boiling water counts as a deep vacuum, whatever is allowed. */
    private static final double NEAR_VAPOUR = 0.01;

    /** The part of the greatest swing by which a settled envelope may still move. */
    private static final double SETTLED = 0.005;

    private final SolverContext context;
    private final Mesh mesh;
    private final double steadyFlow;
    private final Characteristics state;
    private final History history;
    private final Optional<AirVessel> vessel;
    /** The head at each node under which the vacuum is deeper than allowed, and the steps spent there on end. */
    private final double[] vacuumLimit;

    private final int[] spell;
    private final int[] longestSpell;
    private boolean stopped;
    private boolean settled;

    Trial(SolverContext context, SimulatedMain line, Disturbance disturbance, Stations stations, double[] watched)
            throws InputException {
        this.context = context;
        mesh = stations.mesh();
        steadyFlow = line.flow();
        vessel = disturbance.newVessel();
        state = disturbance.begin(stations, vessel.orElse(null));
        double allowedVacuum = context.get(TransientParameters.ALLOWED_VACUUM);
        vacuumLimit = IntStream.rangeClosed(0, mesh.reaches())
                .mapToDouble(node -> stations.hasAirValve(node)
                        ? Double.NEGATIVE_INFINITY
                        : stations.floors()[node] + Math.max(NEAR_VAPOUR, -line.vapour() - allowedVacuum))
                .toArray();
        spell = new int[vacuumLimit.length];
        longestSpell = new int[vacuumLimit.length];
        history = new History(line, stations, watched);
        history.record(state);
        boolean typed = context.isSet(TransientParameters.DURATION);
        double duration = typed ? context.get(TransientParameters.DURATION) : disturbance.duration();
        runTo(duration / EXTENSION);
        for (int extension = 0; !settled && extension <= (typed ? 0 : MAX_EXTENSIONS); extension++) {
            double[] before = swings();
            boolean reached = runTo(duration);
            double[] after = swings();
            double allowed = SETTLED * Arrays.stream(after).max().orElseThrow();
            settled = reached
                    && stopped
                    && !state.awaitsCollapse()
                    && IntStream.range(0, after.length).allMatch(node -> after[node] - before[node] <= allowed);
            duration *= EXTENSION;
        }
    }

    /** The reaches that were asked for, or else a number that is fine enough and still quick. */
    static int reaches(SolverContext context, SimulatedMain line, Disturbance disturbance) throws InputException {
        if (context.isSet(TransientParameters.REACHES)) {
            return context.get(TransientParameters.REACHES).intValue();
        }
        double wanted = Math.max(USUAL_FEWEST, Math.min(USUAL_MOST, line.length() / REACH_LENGTH));
        double affordable = Math.sqrt(USUAL_WORK * line.sum(Mesh.Segment::travel) / disturbance.duration());
        return (int) Math.max(FEWEST, Math.min(wanted, affordable));
    }

    /** The place of the event, and the station that was asked for or else the middle one. */
    static double[] watched(SolverContext context, SimulatedMain line, Disturbance disturbance) throws InputException {
        double[] all = line.stations();
        double chosen =
                context.optional(TransientParameters.STATION).map(Figure::value).orElse(all[all.length / 2]);
        if (chosen > line.length() + SimulatedMain.SAME_PLACE) {
            // One setting serves all the mains of a system, so this is no error.
            context.report(Finding.design(
                            Finding.Severity.NOTE,
                            MESSAGES,
                            "transient-station-beyond",
                            Fields.name(line.pump()),
                            Unit.METRE.show(chosen),
                            Unit.METRE.show(line.length()))
                    .at(line.pump()));
        }
        return new double[] {disturbance.actsAtEnd() ? line.length() : 0, Math.min(chosen, line.length())};
    }

    /** Says whether the limit on the work let it get there. */
    private boolean runTo(double time) {
        double limit = Math.min(MAX_STEPS, MAX_WORK / mesh.reaches());
        while (state.time() < time && history.size() < limit) {
            if (history.size() % 1024 == 0) {
                context.checkCancelled();
            }
            state.advance();
            history.record(state);
            timeVacuum();
            stopped |= state.flow(mesh.reaches()) < 0.01 * steadyFlow;
        }
        return state.time() >= time;
    }

    private void timeVacuum() {
        for (int node = 0; node < spell.length; node++) {
            spell[node] = state.head(node) < vacuumLimit[node] ? spell[node] + 1 : 0;
            longestSpell[node] = Math.max(longestSpell[node], spell[node]);
        }
    }

    /** In seconds. */
    double longestVacuum(int node) {
        return longestSpell[node] * mesh.step();
    }

    Optional<AirVessel> vessel() {
        return vessel;
    }

    private double[] swings() {
        return IntStream.rangeClosed(0, mesh.reaches())
                .mapToDouble(node -> state.highest(node) - state.lowest(node))
                .toArray();
    }

    Characteristics state() {
        return state;
    }

    History history() {
        return history;
    }

    boolean isSettled() {
        return settled;
    }
}
