package org.ramal.solver.pumping;

import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.HeadsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Suction;
import org.ramal.text.Unit;

/** The designs of a system's rising mains, each made once and after the main that its pumps draw from. */
final class RisingMains {
    final MainCatalogue catalogue;

    private final SolverContext context;
    private final Map<Main, MainDesign> designs = new HashMap<>();

    RisingMains(SolverContext context) throws InputException {
        this.context = context;
        catalogue = new MainCatalogue(context);
    }

    MainDesign of(Main main) throws InputException {
        if (!designs.containsKey(main)) {
            Map<Pump, Suction> suctions = new HashMap<>();
            for (Pump pump : main.pumps()) {
                suctions.put(pump, suction(pump));
            }
            designs.put(main, new MainDesign(context, main, suctions, catalogue));
        }
        return designs.get(main);
    }

    Suction suction(Pump pump) throws InputException {
        if (!(pump.getFrom() instanceof Junction node)) {
            return Suction.of(context, pump);
        }
        Optional<Main> before = context.scheme().mainAt(node);
        if (before.isEmpty()) {
            return Suction.fromPipes(
                    context.figure(HeadsKeys.SUCTION, pump).orElseThrow(),
                    context.figure(HeadsKeys.HIGHEST_SUCTION, pump)
                            .orElseThrow()
                            .value());
        }
        MainDesign design = of(before.get());
        double head = design.heads[design.tree.position(node)];
        return Suction.fromPipes(
                Figure.of(
                        "pumping[id=" + pump.getId() + "].suction_head_m",
                        MESSAGES.text("head-at", node.getId()),
                        "H",
                        head,
                        Unit.METRE),
                design.shutOff().orElseThrow().value());
    }
}
