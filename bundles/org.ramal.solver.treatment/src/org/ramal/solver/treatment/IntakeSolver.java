package org.ramal.solver.treatment;

import static org.ramal.model.RamalPackage.Literals.INTAKE__FIRM_YIELD;
import static org.ramal.solver.treatment.TreatmentSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.WaterLevels;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Each intake's levels, and all that is taken from it against its firm yield. */
public final class IntakeSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().all(Intake.class).isEmpty() && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (Intake intake : context.graph().all(Intake.class)) {
            context.beginSection(intake);
            Text kind = locale -> Fields.label(intake.getKind()).in(locale).toLowerCase(locale);
            context.add(new Paragraph(MESSAGES.text("intake.method", kind)));
            WaterLevels levels = WaterLevels.of(context, intake);
            context.derive("intake.range_m", "ΔN = NA_max - NA_min", Unit.METRE, levels.highest(), levels.lowest());
            checkYield(context, intake, context.add(taken(context, intake)));
        }
    }

    /** With all its pumps running at once. */
    private static Figure taken(SolverContext context, Intake intake) throws InputException {
        List<Figure> flows = new ArrayList<>();
        for (Pump pump : context.scheme().pumpsFrom(intake)) {
            flows.add(context.figure(BalanceKeys.FLOW, pump).orElseThrow());
        }
        context.figure(BalanceKeys.ENTERING, intake).ifPresent(flows::add);
        String key = IntakeKeys.FLOW.name();
        return Shared.total(key, MESSAGES.text(key), "Q", Unit.LITRE_PER_SECOND, flows);
    }

    private static void checkYield(SolverContext context, Intake intake, Figure flow) throws InputException {
        Optional<Figure> firm = context.optional(intake, INTAKE__FIRM_YIELD, "Q_g");
        if (firm.isEmpty()) {
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "intake-unchecked", Fields.name(intake))
                    .at(intake));
            return;
        }
        context.derive("intake.yield_used_pct", "u = 100 * Q / Q_g", Unit.PERCENT, flow, firm.get());
        if (Limits.exceeds(flow.value(), firm.get().value())) {
            context.report(Limits.breach(
                    MESSAGES,
                    "intake-yield-exceeded",
                    intake,
                    flow.value(),
                    firm.get().value(),
                    flow.unit()));
        }
    }
}
