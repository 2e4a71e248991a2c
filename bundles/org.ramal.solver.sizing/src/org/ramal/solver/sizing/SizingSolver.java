package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Route;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.NetworkView;
import org.ramal.solver.sizing.search.ChosenSizes;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** Proposes the cheapest design when it is asked to, and otherwise records in the memorial the one that was adopted. */
public final class SizingSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SizingParameters.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().isSimulated()
                && (context.isSet(SizingParameters.STEP)
                        || context.graph().all(Pipe.class).stream()
                                .anyMatch(pipe -> Mark.of(pipe).isPresent()));
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        if (!context.isSet(SizingParameters.STEP)) {
            SizingRecord.add(context);
            return;
        }
        NetworkView network = context.table(NetworkKeys.REACHES).isPresent() ? new NetworkView(context) : null;
        if (context.get(SizingParameters.STEP) == 1) {
            if (network != null && !network.isLooped() && context.get(SizingParameters.VALVES)) {
                new ValveStudy(context, network).publish(context);
            }
            return;
        }
        Prices prices = new Prices(context);
        if (network != null) {
            size(context, new Choices(context, network, prices));
        }
        for (Route main : context.get(SizingParameters.MAINS) ? MainStudy.routes(context) : List.<Route>of()) {
            new MainStudy(context, main, prices).publish();
        }
        prices.report(context);
    }

    private static void size(SolverContext context, Choices choices) throws InputException {
        boolean neverGrowing = context.get(SizingParameters.NEVER_GROWING);
        if (choices.free.isEmpty()) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "sizing-nothing-free"));
        } else if (choices.network.isLooped()) {
            LoopSearch search = new LoopSearch(choices, neverGrowing);
            search.search(context.get(SizingParameters.SEED).longValue())
                    .ifPresentOrElse(
                            pieces -> publish(context, choices, pieces, "search"),
                            () -> Unserved.report(context, choices, search.highestHeads()));
        } else {
            TreeSizing sizing =
                    new TreeSizing(choices, context.get(SizingParameters.SPLIT), ShaftStudy.run(context, choices));
            Optional<ChosenSizes> plan = sizing.cheapest(neverGrowing, context::checkCancelled);
            if (plan.isEmpty()) {
                Unserved.report(context, choices, sizing.highestHeads());
                return;
            }
            publish(context, choices, sizing.pieces(plan.get()), plan.get().isOptimal() ? "exact" : "near");
            context.add(Figure.of(
                    "sizing.gap_pct",
                    MESSAGES.text("sizing.gap_pct"),
                    "ε",
                    plan.get().isOptimal() ? 0 : plan.get().gap(),
                    Unit.PERCENT.withDecimals(4)));
        }
    }

    private static void publish(SolverContext context, Choices choices, List<Choices.Piece> pieces, String method) {
        NetworkView network = choices.network;
        context.add(new Paragraph(MESSAGES.text("method." + method)));
        SizingRecord.addSaving(
                context,
                choices.cost(choices.free.stream()
                        .mapToObj(at -> new Choices.Piece(at, network.type(at), network.length(at)))
                        .toList()),
                choices.cost(pieces));
        double flow = 1000
                * Arrays.stream(network.sources()).mapToDouble(network::flow).sum();
        IntFunction<Pipe> pipe = row -> (Pipe) network.link(pieces.get(row).at());
        Rows rows = new Rows(MESSAGES, "sizing.pieces", pieces.size(), row -> "row=" + row);
        context.publish(rows.table(List.of(
                rows.names("id", row -> pipe.apply(row).getId()),
                rows.names(
                        "from",
                        row -> network.node(network.parent(pieces.get(row).at()))
                                .getId()),
                rows.names(
                        "before",
                        row -> PipeTypes.name(network.type(pieces.get(row).at()))),
                rows.names("pipe", row -> PipeTypes.name(pieces.get(row).type())),
                rows.names("type", row -> pieces.get(row).type().getId()),
                rows.numbers(
                        "bore_mm",
                        Unit.MILLIMETRE,
                        row -> Measures.bore(pieces.get(row).type()) * 1000),
                rows.numbers("length_m", Unit.METRE, row -> pieces.get(row).length()),
                rows.numbers("cost_brl", MONEY, row -> choices.cost(pieces.subList(row, row + 1))),
                rows.names(
                        "mark",
                        row -> Mark.text(
                                pipe.apply(row),
                                network.type(pieces.get(row).at()).getId(),
                                pieces.get(row).type(),
                                method,
                                flow)))));
    }
}
