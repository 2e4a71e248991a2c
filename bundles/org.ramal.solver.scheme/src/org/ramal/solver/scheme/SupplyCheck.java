package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SimulationKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Limits;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/**
 * The last check, which sizes nothing: that every zone gets its water. The simulated day finds a reservoir that runs dry. This
 * finds one that nothing fills, and stands in for the day with the hourly balance where that was not simulated.
 */
public final class SupplyCheck implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.scheme().storages().isEmpty() && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        // A study of a network alone has no source, and takes its reservoir as given.
        boolean hasSource = !context.graph().all(Well.class).isEmpty()
                || !context.graph().all(Intake.class).isEmpty()
                || !context.graph().all(TappingPoint.class).isEmpty();
        for (Storage storage : context.scheme().storages()) {
            Reservoir lead = storage.lead();
            if (hasSource && !storage.isFed()) {
                boolean used = storage.zone().isPresent()
                        || !storage.pumps().isEmpty()
                        || !storage.gravityMains().isEmpty();
                context.report(Finding.design(
                                used ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                                MESSAGES,
                                "reservoir-unfed",
                                Fields.name(lead))
                        .at(lead));
            } else if (context.table(SimulationKeys.TANKS).isEmpty()) {
                checkSwing(context, storage);
            }
        }
    }

    /** Without a zone drawn, it is a study of the main, and nobody is known to go without water. */
    private static void checkSwing(SolverContext context, Storage storage) throws InputException {
        Optional<Figure> swing = context.figure(BalanceKeys.SWING, storage.lead());
        double volume = 0;
        for (Reservoir reservoir : storage.reservoirs()) {
            volume += context.figure(ReservoirKeys.VOLUME, reservoir)
                    .map(Figure::value)
                    .orElse(Double.NaN);
        }
        if (swing.isPresent() && Limits.exceeds(swing.get().value(), volume)) {
            Finding.Severity severity =
                    context.scheme().zones().isEmpty() ? Finding.Severity.WARNING : Finding.Severity.ERROR;
            context.report(Finding.design(
                            severity,
                            MESSAGES,
                            "storage-swing-low",
                            Fields.name(storage.lead()),
                            Unit.CUBIC_METRE.show(volume),
                            swing.get().shown())
                    .at(storage.lead())
                    .measuring(volume, swing.get().value(), Unit.CUBIC_METRE));
        }
    }
}
