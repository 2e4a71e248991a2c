package org.ramal.solver.treatment;

import static org.ramal.solver.treatment.TreatmentSolver.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.solver.common.Limits;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * Finds water that would be supplied untreated. Surface water that is left so is an error. A well alone gives a warning, since
 * its project may be a study of the main that leaves the treatment to another.
 */
public final class PotabilityCheck implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !(context.graph().all(Well.class).isEmpty()
                        && context.graph().all(Intake.class).isEmpty())
                && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        List<Intake> intakes = context.graph().all(Intake.class);
        if (context.get(TreatmentSolver.KIND) == TreatmentSolver.Chlorinator.NONE) {
            List<Node> sources = Stream.<Node>concat(intakes.stream(), context.graph().all(Well.class).stream())
                    .toList();
            context.report(Finding.design(
                    intakes.isEmpty() ? Finding.Severity.WARNING : Finding.Severity.ERROR,
                    MESSAGES,
                    "disinfection-missing",
                    Text.listing(sources.stream().map(Node::getId).toList())));
        }
        for (Intake intake : intakes) {
            // A spring's box takes groundwater before it reaches the surface.
            if (intake.getKind() != IntakeKind.SPRING_BOX && !isFiltered(context.scheme(), intake)) {
                context.report(
                        Finding.design(Finding.Severity.ERROR, MESSAGES, "filtration-missing", Fields.name(intake))
                                .at(intake));
            }
        }
        for (Main main : context.scheme().mains()) {
            if (main.isPumped() && main.plant().isPresent()) {
                checkChosenPump(context, main.pumps().get(0), main.plant().get());
            }
        }
    }

    /** A real pump seldom gives just the design flow, and all that it gives passes the plant. */
    private static void checkChosenPump(SolverContext context, Pump pump, TreatmentPlant plant) throws InputException {
        Unit hourly = Unit.CUBIC_METRE_PER_HOUR;
        double most =
                context.figure(PlantKeys.GREATEST_FLOW, plant).orElseThrow().value();
        context.figure(OperationKeys.FLOW, pump)
                .map(flow -> flow.in(hourly).value())
                .filter(flow -> Limits.exceeds(flow, most))
                .ifPresent(flow -> context.report(Finding.design(
                                Finding.Severity.WARNING,
                                MESSAGES,
                                "plant-overrun",
                                Fields.name(plant),
                                hourly.show(flow),
                                hourly.show(most),
                                pump.getId())
                        .at(plant)
                        .measuring(flow, most, hourly)));
    }

    private static boolean isFiltered(Scheme scheme, Intake intake) {
        return scheme.pumpsFrom(intake).stream()
                        .allMatch(
                                pump -> scheme.mainOf(pump).flatMap(Main::plant).isPresent())
                && scheme.gravityMainsFrom(intake).stream()
                        .allMatch(main -> main.plant().isPresent());
    }
}
