package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.List;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Paving;
import org.ramal.model.Pipe;
import org.ramal.model.Stage;
import org.ramal.text.Unit;

/** The paving that trenches cut, which is taken up and relaid by the assembly of its kind. */
final class Pavings {
    /** The model's kinds of paving, without the one that defers to the system. */
    enum Surface {
        NONE,
        ROUGH_STONE,
        SETTS,
        BLOCKS,
        ASPHALT,
        CONCRETE
    }

    static final ChoiceParameter<Surface> USUAL = new ChoiceParameter<>(MESSAGES, "materials.paving", Surface.NONE);
    static final NumberParameter MARGIN =
            number("paving_margin_m", "m", Unit.METRE, "[0,2]").withDefault(0.1);

    private Pavings() {}

    static Surface over(SolverContext context, Pipe pipe) throws InputException {
        return pipe.getPaving() == Paving.DEFAULT
                ? context.get(USUAL)
                : Surface.valueOf(pipe.getPaving().name());
    }

    static void relay(
            SolverContext context,
            Takeoff takeoff,
            Stage stage,
            Surface surface,
            Figure area,
            List<? extends Element> pipes)
            throws InputException {
        takeoff.assemblies.build(new Work(
                stage,
                "paving-" + USUAL.store(surface),
                Takeoff.count(1),
                pipes,
                "",
                List.of(area, context.given(Trenches.BULKING), context.given(Trenches.HAUL))));
    }
}
