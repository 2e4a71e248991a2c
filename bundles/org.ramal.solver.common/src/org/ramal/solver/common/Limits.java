package org.ramal.solver.common;

import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The checks of velocity, unit loss and pipe class, worded once for mains and networks. */
public final class Limits {
    private Limits() {}

    /** Whether a value is above a limit by more than arithmetic noise. */
    public static boolean exceeds(double value, double limit) {
        return value > limit + 1e-8;
    }

    /** A broken limit at an element. The message gets the element's name, the value and the limit. */
    public static Finding breach(
            Messages messages, String code, Element element, double value, double limit, Unit unit) {
        Unit shown = distinguishing(unit, value, limit);
        return Finding.design(
                        Finding.Severity.ERROR,
                        messages,
                        code,
                        Fields.name(element),
                        shown.show(value),
                        shown.show(limit))
                .at(element)
                .measuring(value, limit, unit);
    }

    /** With enough decimals that a message never says "50,00 is above 50,00". */
    private static Unit distinguishing(Unit unit, double value, double limit) {
        int decimals = unit.decimals();
        while (decimals < 6 && Math.abs(value - limit) < Math.pow(10, -decimals)) {
            decimals++;
        }
        return decimals == unit.decimals() ? unit : unit.withDecimals(decimals);
    }

    /** Reports a velocity above its limit, and says whether it did. */
    public static boolean checkVelocity(SolverContext context, Pipe pipe, double velocity, double limit) {
        return check(context, "velocity-high", pipe, velocity, limit, Unit.METRE_PER_SECOND);
    }

    /** As {@link #checkVelocity}, in m/km. */
    public static boolean checkUnitLoss(SolverContext context, Pipe pipe, double unitLoss, double limit) {
        return check(context, "unit-loss-high", pipe, unitLoss, limit, Unit.METRE_PER_KILOMETRE);
    }

    private static boolean check(SolverContext context, String code, Pipe pipe, double value, double limit, Unit unit) {
        boolean broken = exceeds(value, limit);
        if (broken) {
            context.report(breach(Shared.MESSAGES, code, pipe, value, limit, unit));
        }
        return broken;
    }

    /** An upper limit's value, or infinity when it has none. */
    public static double upper(SolverContext context, NumberParameter limit) throws InputException {
        return context.isSet(limit) ? context.get(limit) : Double.POSITIVE_INFINITY;
    }
}
