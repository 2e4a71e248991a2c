package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Obstacle;
import org.ramal.model.scheme.Scheme;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.ZoneDemands;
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
            case INTAKE_UNUSED -> at(element, "intake-unused", name);
            case INTAKE_ON_NETWORK -> at(element, "intake-on-network", name);
            case PLANT_MISPLACED -> at(element, "plant-misplaced", name);
            case PLANT_SHARED -> at(element, "plant-shared", name);
            case PLANT_WITHOUT_SOURCE -> at(element, "plant-without-source", name);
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

    /**
     * A dead end or a loop makes a line a network. Where such a line to a reservoir supplies nobody, it was meant as a main, and
     * would be calculated as something else without a word. Two lines side by side share their flow by their losses, which the
     * design of mains does not work out.
     */
    static void requireSingleLines(SolverContext context, boolean demandKnown) throws InputException {
        Scheme scheme = context.scheme();
        List<List<Link>> lines = scheme.zones().stream()
                .flatMap(zone -> zone.linesWithoutLots().stream())
                .toList();
        if (demandKnown && !lines.isEmpty()) {
            ZoneDemands demands = new ZoneDemands(context);
            for (List<Link> line : lines) {
                if (!demands.servesByLength(line)) {
                    Optional<Link> stub = line.stream()
                            .filter(link -> !scheme.isOnSpine(context.graph().indexOf(link)))
                            .findFirst();
                    throw stub.isPresent()
                            ? at(stub.get(), "main-branches", Fields.name(stub.get()))
                            : at(line.get(0), "mains-parallel", BalanceAccount.ids(line));
                }
            }
        }
        Map<List<Object>, Link> ways = new HashMap<>();
        for (Main main : scheme.mains()) {
            for (Inlet inlet : main.inlets()) {
                Link other = ways.putIfAbsent(
                        List.of(main.isPumped() ? main : main.source().orElseThrow(), inlet.reservoir()), inlet.link());
                if (other != null) {
                    throw at(inlet.link(), "mains-parallel", BalanceAccount.ids(List.of(other, inlet.link())));
                }
            }
        }
    }

    /** The wash is a share of the water delivered, so there must be some. */
    static void requireDemandAfterPlants(SolverContext context, Flows flows) throws InputException {
        for (Main main : context.scheme().mains()) {
            TreatmentPlant plant = main.plant().orElse(null);
            if (plant != null
                    && (!flows.consumption.known
                            || flows.outflow(context.scheme()
                                                    .storageOf(
                                                            main.inlets().get(0).reservoir()))
                                            .value()
                                    <= 0)) {
                throw at(plant, "plant-without-demand", Fields.name(plant));
            }
        }
    }
}
