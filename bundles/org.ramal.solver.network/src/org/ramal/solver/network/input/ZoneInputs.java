package org.ramal.solver.network.input;

import org.ramal.core.key.BalanceKeys;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;

/** What every solution of a system's zones starts from. */
public record ZoneInputs(
        SolverContext context, Demands demands, Sizing sizing, Transfers transfers, NodeLimits limits) {
    /** @param levelsKnown false while the reservoirs are yet to be sized */
    public static ZoneInputs read(SolverContext context, boolean levelsKnown) throws InputException {
        // A layout that the balance refused is not blamed a second time here.
        context.has(BalanceKeys.TOPIC);
        Topology.require(context);
        Demands demands = new Demands(context, Moment.of(context));
        return new ZoneInputs(
                context,
                demands,
                new Sizing(context),
                new Transfers(context, levelsKnown),
                new NodeLimits(context, demands));
    }

    /** The same sizes and transfers at another moment. */
    public ZoneInputs at(Moment moment) throws InputException {
        Demands other = new Demands(context, moment);
        return new ZoneInputs(context, other, sizing, transfers, new NodeLimits(context, other));
    }
}
