package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.WELL__DYNAMIC_LEVEL;

import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.Well;

/** The pipe on which a pump hangs, from it up to the ground. Each duty pump has its own. */
public record Riser(PipeType type, Conduit conduit, Figure length) {
    /** The chosen riser, or else the automatic one. Empty where its loss is left out. */
    public static Optional<Riser> of(SolverContext context, Pump pump) throws InputException {
        if (pump.getRiser() == null) {
            return pump.isAutomaticRiser() ? automatic(context, pump) : Optional.empty();
        }
        Conduit conduit = new PipeLaw(context, PumpParameters.LOSS).conduit(pump.getRiser(), null);
        return length(context, pump).map(length -> new Riser(pump.getRiser(), conduit, length));
    }

    /** The smallest size within the limit on velocity, or else the largest. Empty for a pump that is not down a well. */
    public static Optional<Riser> automatic(SolverContext context, Pump pump) throws InputException {
        Optional<Figure> length = pump.getFrom() instanceof Well ? length(context, pump) : Optional.empty();
        if (length.isEmpty()) {
            return Optional.empty();
        }
        PipeLaw law = new PipeLaw(context, PumpParameters.LOSS);
        double each = context.figure(BalanceKeys.FLOW, pump).orElseThrow().si() / pump.getDuty();
        double limit = context.get(PumpParameters.RISER_VELOCITY);
        Riser riser = null;
        for (PipeType size : law.sizes(PumpParameters.RISER_SERIES, 0)) {
            riser = new Riser(size, law.conduit(size, null), length.get());
            if (!Limits.exceeds(riser.conduit.velocity(each), limit)) {
                break;
            }
        }
        return Optional.of(riser);
    }

    /** A pump whose depth is not known yet hangs at least as deep as the dynamic level. */
    private static Optional<Figure> length(SolverContext context, Pump pump) throws InputException {
        Optional<Figure> depth = pump.getDepth() == null && pump.getFrom() instanceof Well well
                ? context.optional(well, WELL__DYNAMIC_LEVEL, "ND")
                : context.optional(pump, PUMP__DEPTH, "P_b");
        return depth.filter(figure -> figure.value() > 0);
    }

    /** At the flow of one pump, in m³/s. */
    public double loss(double each) {
        return conduit.unitLoss(each) * length.value();
    }
}
