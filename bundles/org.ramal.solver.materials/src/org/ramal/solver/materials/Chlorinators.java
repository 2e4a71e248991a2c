package org.ramal.solver.materials;

import java.util.List;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Stage;

/** Lists a chlorinator for each place where water enters. */
record Chlorinators(SolverContext context, Takeoff takeoff) {
    void count() throws InputException {
        if (context.has(TreatmentKeys.TOPIC)) {
            Figure units = context.figure(TreatmentKeys.UNITS).orElseThrow();
            takeoff.add(
                    Stage.TREATMENT,
                    context.figure(TreatmentKeys.TANK).isPresent() ? "dosing-pump" : "chlorinator",
                    Takeoff.count(units.value()),
                    units.shown(),
                    List.of());
        }
    }
}
