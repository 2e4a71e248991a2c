package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Route;
import org.ramal.text.Unit;

/** The memorial's account of an adopted optimisation: its method, and its saving at today's prices. */
final class SizingRecord {
    private SizingRecord() {}

    static void add(SolverContext context) throws InputException {
        Prices prices = new Prices(context);
        Map<String, PipeType> types = new HashMap<>();
        context.project().getPipeTypes().forEach(type -> types.put(type.getId(), type));
        List<Pipe> pipes = context.graph().all(Pipe.class).stream()
                .filter(pipe -> Mark.of(pipe)
                        .filter(mark -> !"main".equals(mark.method()))
                        .isPresent())
                .toList();
        if (!pipes.isEmpty()) {
            Mark mark = Mark.of(pipes.get(0)).orElseThrow();
            context.add(new Paragraph(MESSAGES.text("method." + mark.method())));
            context.add(new Paragraph(MESSAGES.text("record.pipes", pipes.size())));
            addSaving(
                    context,
                    pipes.stream()
                            .mapToDouble(pipe -> Measures.length(pipe)
                                    * prices.perMetre(types.get(
                                            Mark.of(pipe).orElseThrow().before())))
                            .sum(),
                    pipes.stream()
                            .mapToDouble(pipe -> Measures.length(pipe) * prices.perMetre(pipe.getType()))
                            .sum());
            warnIfOutdated(context, mark, context.figure(NetworkKeys.TOTAL_FLOW));
        }
        for (Route main : MainStudy.routes(context)) {
            Optional<Mark> mark = Mark.of(main.legs().get(0).pipe());
            if (mark.isPresent()) {
                new MainStudy(context, main, prices).publish();
                warnIfOutdated(context, mark.get(), context.figure(PumpingKeys.FLOW, main.subject()));
            }
        }
    }

    private static void warnIfOutdated(SolverContext context, Mark mark, Optional<Figure> flow) {
        flow.filter(now -> context.system().getApplied() == null)
                .filter(now -> Math.abs(now.value() - mark.flow()) > 0.001 * mark.flow())
                .ifPresent(now -> context.report(Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        "sizing-outdated",
                        Unit.LITRE_PER_SECOND.show(mark.flow()),
                        now.shown())));
    }

    /** Leaves out what has no price. */
    static void addSaving(SolverContext context, double before, double after) {
        if (Double.isNaN(after)) {
            return;
        }
        Figure cost = Figure.of("sizing.cost_brl", MESSAGES.text("sizing.cost_brl"), "C_t", after, MONEY);
        if (Double.isNaN(before)) {
            context.add(cost);
            return;
        }
        context.derive(
                "sizing.saving_brl",
                "ΔC_t = C_t0 - C_t",
                MONEY,
                context.add(Figure.of(
                        "sizing.cost_before_brl", MESSAGES.text("sizing.cost_before_brl"), "C_t0", before, MONEY)),
                context.add(cost));
    }
}
