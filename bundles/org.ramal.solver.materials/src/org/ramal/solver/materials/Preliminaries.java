package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Reservoir;
import org.ramal.model.Stage;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.NewWorks;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** The site, which a project has once, and the local administration, of which each system bears its own share. */
record Preliminaries(SolverContext context, Takeoff takeoff) {
    static final FlagParameter SITE = new FlagParameter(MESSAGES, MaterialsKeys.SITE.name(), true);
    static final FlagParameter MANAGEMENT = new FlagParameter(MESSAGES, "materials.local_administration", true);

    private static final String SETUP = "site-setup";

    /** @param length that of the new pipes */
    void count(Figure length) throws InputException {
        WaterSystem system = context.system();
        // A scenario's copy stands alone, and is told by the parameter when its original has no site.
        if ((system.getApplied() == null ? NewWorks.hasSite(system) : NewWorks.hasAny(system)) && context.get(SITE)) {
            add(
                    SETUP,
                    takeoff.assemblies.has(SETUP)
                            ? List.of(context.given(Shared.MONTHS).as("n_m"), length.as("L"))
                            : List.of());
        }
        long units = system.getNodes().stream()
                .filter(NewWorks::isNew)
                .filter(node -> node instanceof Well
                        || node instanceof Intake
                        || node instanceof TreatmentPlant
                        || node instanceof Reservoir)
                .count();
        if ((units > 0 || length.value() > 0) && context.get(MANAGEMENT)) {
            add("site-management", List.of(length.as("L"), Work.dimension("units", "n_u", units, Unit.COUNT)));
        }
    }

    private void add(String assembly, List<Figure> dimensions) throws InputException {
        takeoff.assemblies.build(new Work(Stage.GENERAL, assembly, Takeoff.count(1), List.of(), "", dimensions));
    }
}
