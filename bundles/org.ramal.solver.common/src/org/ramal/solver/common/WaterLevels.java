package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.INTAKE__HIGHEST_LEVEL;
import static org.ramal.model.RamalPackage.Literals.INTAKE__LOWEST_LEVEL;

import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.field.Fields;

/** The lowest and the highest level of an intake's water. */
public record WaterLevels(Figure lowest, Figure highest) {
    public static WaterLevels of(SolverContext context, Intake intake) throws InputException {
        Figure lowest = context.given(intake, INTAKE__LOWEST_LEVEL, "NA_min");
        Figure highest = context.given(intake, INTAKE__HIGHEST_LEVEL, "NA_max");
        if (lowest.value() > highest.value()) {
            throw new InputException(Finding.input(
                            Shared.MESSAGES,
                            "intake-levels-order",
                            Fields.name(intake),
                            lowest.shown(),
                            highest.shown())
                    .at(intake));
        }
        return new WaterLevels(lowest, highest);
    }
}
