package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PUMP__SUCTION_LOSS;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.text.Unit;

/** Sums a pump's head, with what it loses in its own riser and suction. */
final class PumpHead {
    private final List<Figure> atPump = new ArrayList<>();
    private final RiserSteps riser;

    /** Adds the steps of the riser to the section. */
    PumpHead(SolverContext context, Pump pump, Figure flow) throws InputException {
        riser = new RiserSteps(context, pump, flow);
        riser.add().ifPresent(atPump::add);
        context.optional(pump, PUMP__SUCTION_LOSS, "h_su").ifPresent(atPump::add);
    }

    /** @param onward the lift, and what is lost after the pump */
    Figure total(String key, List<Figure> onward) {
        Figure[] terms = Stream.concat(onward.stream(), atPump.stream()).toArray(Figure[]::new);
        String sum = Stream.of(terms).map(Figure::symbol).collect(Collectors.joining(" + "));
        return Figure.derive(key, MESSAGES.text("pumping.head_m"), "H_m = " + sum, Unit.METRE_OF_WATER, terms);
    }

    /** Checks the riser against the head that the pump has in the design. */
    Figure checked(Figure head) {
        riser.checkClass(head);
        return head;
    }
}
