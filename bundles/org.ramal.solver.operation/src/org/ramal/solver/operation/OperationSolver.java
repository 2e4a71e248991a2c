package org.ramal.solver.operation;

import java.util.List;
import java.util.Optional;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.PumpParameters;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** Real pumps on each rising main: where the chosen model works, and how the catalogue's models rank for the duty. */
public final class OperationSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(OperationSolver.class);
    static final NumberParameter MOTOR_EFFICIENCY = new NumberParameter(
                    MESSAGES, "operation.motor_efficiency_pct", "η_m", Unit.PERCENT, "[20,100]")
            .withDefault(80);
    static final Unit SPECIFIC_ENERGY = Unit.of("kWh/m³", "energy per volume", 3.6e6, 3);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MOTOR_EFFICIENCY);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.project().getPumpModels().isEmpty() && context.has(PumpingKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (Pump pump : context.scheme().pumps()) {
            context.beginSection(pump);
            Installation installation = new Installation(context, pump);
            if (context.scheme().mainOf(pump).filter(Main::isPlainRisingMain).isEmpty()) {
                context.add(new Paragraph(
                        MESSAGES.text(installation.isDirect() ? "estimate.direct" : "estimate.proportional")));
            }
            Figure volume = dailyVolume(context, pump);
            if (pump.getModel() != null) {
                new ChosenPump(context, installation).add(volume);
            }
            new Ranking(context, installation, volume).add();
        }
    }

    /** An adopted flow may be above the need, and the pump then stops sooner. */
    private static Figure dailyVolume(SolverContext context, Pump pump) throws InputException {
        String key = "operation.daily_volume_m3";
        Optional<Figure> day = context.figure(BalanceKeys.DAY, pump);
        if (day.isEmpty()) {
            return context.derive(
                    key,
                    "V_d = 3.6 * Q * t",
                    Unit.CUBIC_METRE,
                    context.figure(PumpingKeys.FLOW, pump).orElseThrow(),
                    context.figure(PumpingKeys.DAILY_HOURS, pump).orElseThrow());
        }
        Figure loss = PumpParameters.supplyLoss(context, pump, day.get());
        boolean lost = loss.value() > 0;
        return context.derive(
                key,
                "V_d = 86.4 * Q_d" + (lost ? " * (1 + p / 100)" : ""),
                Unit.CUBIC_METRE,
                day.get().as("Q_d"),
                loss);
    }
}
