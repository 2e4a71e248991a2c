package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ramal.core.result.Finding;
import org.ramal.hydraulics.looped.GradientSolver;
import org.ramal.hydraulics.looped.PumpFault;
import org.ramal.model.Link;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Names each pump that runs off its range, once for each way in which it does. */
final class PumpWatch {
    private final SimulatedNetwork model;
    private final GradientSolver solver;
    private final Map<Integer, Set<PumpFault>> seen = new TreeMap<>();

    PumpWatch(SimulatedNetwork model, GradientSolver solver) {
        this.model = model;
        this.solver = solver;
        model.network.pumps.keySet().forEach(pump -> seen.put(pump, EnumSet.noneOf(PumpFault.class)));
    }

    /**
     * What is new in the last solution.
     *
     * @param when the words that end the clause about the pump
     */
    List<Finding> observe(Text when) {
        List<Finding> findings = new ArrayList<>();
        seen.forEach((pump, faults) ->
                solver.fault(pump).filter(faults::add).ifPresent(fault -> findings.add(finding(pump, fault, when))));
        return findings;
    }

    private Finding finding(int link, PumpFault fault, Text when) {
        Link pump = model.graph.link(link);
        double lastFlow =
                model.network.setting[link] * model.network.pumps.get(link).lastFlow();
        Text detail = switch (fault) {
            case BEYOND_CURVE -> Unit.LITRE_PER_SECOND.show(1000 * lastFlow);
            case VANISHING_FLOW ->
                Unit.METRE.show(solver.head(model.network.to[link]) - solver.head(model.network.from[link]));
            default -> Text.EMPTY;
        };
        return Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        code(fault),
                        pump.getId(),
                        when,
                        Unit.LITRE_PER_SECOND.show(1000 * Math.abs(solver.flow(link))),
                        detail)
                .at(pump);
    }

    private static String code(PumpFault fault) {
        return switch (fault) {
            case BEYOND_CURVE -> "pump-beyond-curve";
            case AT_SHUTOFF -> "pump-at-shutoff";
            case CANNOT_LIFT -> "pump-cannot-lift";
            case REVERSED -> "pump-reversed";
            case VANISHING_FLOW -> "pump-flow-vanishing";
            case STALLED -> "pump-stalled";
            case STARTS_SHUT -> "pump-starts-shut";
        };
    }
}
