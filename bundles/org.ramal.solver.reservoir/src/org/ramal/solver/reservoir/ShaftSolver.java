package org.ramal.solver.reservoir;

import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.Optional;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The shaft that the network needs with its final diameters, beside the one that the reservoir has. */
public final class ShaftSolver implements Solver {

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !ReservoirSolver.reservoirs(context).isEmpty() && context.has(NetworkKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (Reservoir reservoir : ReservoirSolver.reservoirs(context)) {
            Optional<Figure> needed = context.figure(NetworkKeys.REQUIRED_LEVEL, reservoir);
            if (needed.isEmpty()) {
                continue;
            }
            context.beginSection(reservoir);
            Figure level = Shared.level(context, context.get(Shared.FEED_LEVEL).key(), reservoir)
                    .as("NA");
            Figure shaft = Shared.level(context, ReservoirKeys.SHAFT, reservoir);
            Figure required = context.derive(
                    "shaft.required_m", "h_n = max(0, h_fu + H_n - NA)", Unit.METRE, shaft, needed.get(), level);
            if (Limits.exceeds(required.value(), shaft.value())) {
                context.report(
                        Limits.breach(MESSAGES, "shaft-low", reservoir, shaft.value(), required.value(), Unit.METRE));
            }
        }
    }
}
