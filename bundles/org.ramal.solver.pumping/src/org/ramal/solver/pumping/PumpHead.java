package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.model.RamalPackage.Literals.PUMP__SUCTION_LOSS;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** Sums a pump's head, with what it loses in its own riser and suction. */
final class PumpHead {
    private final List<Figure> atPump = new ArrayList<>();

    /** Adds the steps of the riser to the section. */
    PumpHead(SolverContext context, Pump pump, PipeLaw law, Figure flow) throws InputException {
        if (pump.getRiser() != null) {
            Figure depth = context.given(pump, PUMP__DEPTH, "P_b");
            if (depth.value() <= 0) {
                throw Shared.unsupported(pump, MESSAGES.text("riser-above-ground"));
            }
            context.add(new Paragraph(MESSAGES.text("riser", PipeTypes.name(pump.getRiser()))));
            // Each duty pump hangs on a riser of its own.
            Figure each = pump.getDuty() == 1
                    ? flow
                    : context.derive(
                            "pumping.riser.flow_lps",
                            "Q_b = Q / n_b",
                            flow.unit(),
                            flow,
                            context.given(pump, PUMP__DUTY, "n_b"));
            LossSteps steps = new LossSteps(
                    "pumping.riser.",
                    "pumping[id=" + pump.getId() + "].riser.",
                    law.conduit(pump.getRiser(), null),
                    each);
            steps.all().forEach(context::add);
            atPump.add(context.derive(
                    "pumping.riser_loss_m",
                    "h_e = J * P_b",
                    Unit.METRE,
                    steps.unitLoss().in(Unit.METRE_PER_METRE),
                    depth));
        }
        context.optional(pump, PUMP__SUCTION_LOSS, "h_su").ifPresent(atPump::add);
    }

    /** @param onward the lift, and what is lost after the pump */
    Figure total(String key, List<Figure> onward) {
        Figure[] terms = Stream.concat(onward.stream(), atPump.stream()).toArray(Figure[]::new);
        String sum = Stream.of(terms).map(Figure::symbol).collect(Collectors.joining(" + "));
        return Figure.derive(key, MESSAGES.text("pumping.head_m"), "H_m = " + sum, Unit.METRE_OF_WATER, terms);
    }
}
