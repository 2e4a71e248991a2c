package org.ramal.solver.operation;

import java.util.List;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** Real pumps on each rising main: where the chosen model works, and how the catalogue's models rank for the duty. */
public final class OperationSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(OperationSolver.class);
    static final Unit SPECIFIC_ENERGY = Unit.of("kWh/m³", "energy per volume", 3.6e6, 3);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PumpEnergy.MOTOR_EFFICIENCY);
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
            String key = "operation.daily_volume_m3";
            Figure volume = context.add(PumpEnergy.dailyVolume(context, key, MESSAGES.text(key), pump));
            if (pump.getModel() != null) {
                new ChosenPump(context, installation).add(volume);
            }
            new Ranking(context, installation, volume).add();
        }
    }
}
