package org.ramal.solver.network;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.List;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.solver.network.flow.PumpedStates;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneDesign;
import org.ramal.solver.network.output.Filling;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The heads that the zones ask of the pumps that feed them, and leave to the pumps that draw from them. The pumps' sections print them. */
public final class HeadsSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return context.scheme().zones().stream()
                .anyMatch(zone -> !zone.pumps().isEmpty() || !zone.boosters().isEmpty());
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Solved solved = ZoneDesign.of(context);
        PumpedStates states = solved.states;
        for (Pump pump : context.scheme().pumps()) {
            context.beginSection(pump);
            Node source = pump.getFrom();
            if (source instanceof Junction && context.scheme().zoneAt(source).isPresent()) {
                int at = states.position(source);
                Text label = MESSAGES.text("source-head", source.getId());
                context.publish(Figure.of(
                                "heads[id=" + pump.getId() + "].suction_m",
                                label,
                                "H",
                                solved.solution.head(at),
                                Unit.METRE)
                        .summing(() -> List.of(solved.reaches().head(at)))
                        .named("heads.suction_m", label));
                context.publish(Figure.of(
                        "heads.highest_suction_m",
                        MESSAGES.text("source-static", source.getId()),
                        "H_e",
                        states.highestSuction(at),
                        Unit.METRE));
            }
            if (context.scheme().isDirect(pump)) {
                Figure head = solved.feeds.get(pump.getTo()).head();
                context.publish(head.named("heads.delivery_m", head.label()));
            } else if (context.scheme().zoneOf(pump).isPresent()) {
                int[] way = states.way(states.position(pump.getTo()));
                Node reservoir = solved.network.node(solved.parent(way[way.length - 1]));
                Figure level = solved.feeds.get(reservoir).still().as("z_ch");
                context.publish(level.named("heads.delivery_m", MESSAGES.text("filled-level", reservoir.getId())));
                context.publish(new Filling(solved).lossesFrom(pump, level));
            }
        }
    }
}
