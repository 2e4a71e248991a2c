package org.ramal.solver.reservoir;

import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The required and adopted storage, and each reservoir's geometry and levels. */
public final class ReservoirSolver implements Solver {
    static final double SAME_TOP = 0.1;

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ReservoirParameters.ALL;
    }

    static List<Reservoir> reservoirs(SolverContext context) {
        return context.graph().isSimulated() ? List.of() : context.graph().all(Reservoir.class);
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return !reservoirs(context).isEmpty();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        List<Reservoir> reservoirs = reservoirs(context);
        for (Reservoir reservoir : reservoirs) {
            context.requireValid(reservoir);
        }
        Volumes volumes = new Volumes(context);
        volumes.addRequired();
        Shafts shafts = new Shafts(context);
        Map<Reservoir, Levels.Span> spans = new HashMap<>();
        for (Reservoir reservoir : shafts.order()) {
            context.beginSection(reservoir);
            new Levels(context, reservoir, shafts)
                    .calculate(volumes.add(reservoir))
                    .ifPresent(span -> spans.put(reservoir, span));
            volumes.addShare(reservoir);
        }
        volumes.check(spans);

        context.scheme()
                .storages()
                .forEach(storage -> storage.twins().forEach(twins -> checkTops(context, twins, spans)));
    }

    /** The water of twins stands at one level, so what the taller has above the other's top is never filled. */
    private static void checkTops(SolverContext context, List<Reservoir> twins, Map<Reservoir, Levels.Span> spans) {
        List<Reservoir> rising = twins.stream()
                .filter(spans::containsKey)
                .sorted(Comparator.comparingDouble(twin -> spans.get(twin).highest()))
                .toList();
        if (rising.size() > 1) {
            Reservoir tallest = rising.get(rising.size() - 1);
            double gap = spans.get(tallest).highest() - spans.get(rising.get(0)).highest();
            if (gap > SAME_TOP) {
                context.report(Finding.design(
                                Finding.Severity.WARNING,
                                MESSAGES,
                                "twins-uneven",
                                Fields.name(tallest),
                                Unit.METRE.show(gap),
                                rising.get(0).getId())
                        .at(tallest)
                        .measuring(gap, SAME_TOP, Unit.METRE));
            }
        }
    }
}
