package org.ramal.solver.pumping;

import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;

/** For each pump: its flow, its main's diameter and losses, its head, power and motor, and the checks of its source. */
public final class PumpingSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PumpingParameters.all();
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().isSimulated()
                && (!context.scheme().pumps().isEmpty()
                        || !context.graph().all(Well.class).isEmpty())
                && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        RisingMains mains = new RisingMains(context);
        mains.catalogue.law().noteBasis("pumping");
        Map<Main, Map<Pump, Way>> ways = new HashMap<>();
        for (Pump pump : context.scheme().pumps()) {
            context.beginSection(pump);
            PumpSection section = new PumpSection(context, pump, mains);
            Optional<Main> main = context.scheme().mainOf(pump);
            if (main.isEmpty()) {
                section.addIntoZone();
                continue;
            }
            MainDesign design = mains.of(main.get());
            Map<Pump, Way> own = ways.computeIfAbsent(main.get(), key -> new LinkedHashMap<>());
            own.put(pump, Way.from(design, design.tree.position(pump.getTo()), -1, Set.of()));
            if (own.get(pump).pipes().isEmpty()) {
                throw Shared.unsupported(pump, MESSAGES.text("pump-at-outlet"));
            }
            section.addIntoMain(own.get(pump));
            if (own.size() == main.get().pumps().size()) {
                checkLimits(context, design);
                if (!main.get().isPlainRisingMain()) {
                    new BranchedMain(context, design).add(own.values());
                }
            }
        }
    }

    private static void checkLimits(SolverContext context, MainDesign design) throws InputException {
        double maxVelocity = Limits.upper(context, PumpingParameters.MAX_VELOCITY);
        double maxUnitLoss = Limits.upper(context, Criteria.MAX_UNIT_LOSS);
        for (int at : design.tree.pipes()) {
            Pipe pipe = (Pipe) design.tree.link(at);
            Limits.checkVelocity(context, pipe, design.velocity(at), maxVelocity);
            Limits.checkUnitLoss(
                    context,
                    pipe,
                    design.conduits[at].unitLoss(design.run(at).flow.si()) * 1000,
                    maxUnitLoss);
        }
    }
}
