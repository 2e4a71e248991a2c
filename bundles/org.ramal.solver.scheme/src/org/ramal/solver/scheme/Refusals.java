package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Obstacle;
import org.ramal.model.scheme.Scheme;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;

/** Words for the layouts that cannot be designed. */
final class Refusals {
    private Refusals() {}

    /** Stops at the first obstacle alone, since the others often follow from it. */
    static void require(Scheme scheme) throws InputException {
        if (scheme.obstacles().isEmpty()) {
            return;
        }
        Obstacle obstacle = scheme.obstacles().get(0);
        Element element = obstacle.element();
        Text name = Fields.name(element);
        Text other = Fields.name(obstacle.other());
        throw switch (obstacle.cause()) {
            case WELL_WITHOUT_PUMP -> at(element, "well-without-pump", name);
            case PUMP_CLOSED -> at(element, "pump-closed", name);
            case MAIN_WITHOUT_RESERVOIR -> at(element, "main-without-reservoir", other, element.getId());
            case MAIN_BLOCKED -> MainTree.blocked((Link) element);
            case PUMP_INTO_TAPPING_POINT -> at(element, "pump-into-tapping-point", name, other);
            case SUPPLY_CIRCULAR -> at(element, "supply-circular", name);
            case PUMP_WITHOUT_SOURCE -> at(element, "pump-without-source", name, other);
            case CONTROL_ON_RISING_MAIN -> Shared.unsupported(element, MESSAGES.text("control-on-main"));
            case TWO_PUMPS_IN_WELL -> Shared.unsupported(element, MESSAGES.text("two-pumps-in-well", other));
        };
    }

    static InputException at(Element element, String code, Object... arguments) {
        return new InputException(Finding.input(MESSAGES, code, arguments).at(element));
    }
}
