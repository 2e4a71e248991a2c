package org.ramal.solver.branched;

import static org.ramal.model.RamalPackage.Literals.TAPPING_POINT__STATIC_HEAD;
import static org.ramal.solver.branched.NetworkParameters.MESSAGES;

import java.util.List;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Flows, diameters and pressures of a network without loops, with its sheets and checks. */
public final class BranchedSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return NetworkParameters.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return Topology.hasNetwork(context.tree());
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Network network = new Network(context);
        int[] sources = network.sources();
        if (sources.length == 0) {
            return;
        }
        network.sizing.law().noteBasis("network");
        network.demands.steps().forEach(context::add);
        network.demands.remarks().forEach(context::report);
        double[] staticHead = new double[network.tree.size()];
        for (int index = 0; index < sources.length; index++) {
            feed(
                    context,
                    network,
                    sources[index],
                    staticHead,
                    sources.length == 1 ? "network." : "network.source" + (index + 1) + ".");
        }
        BranchedSolution solution = new BranchedSolution(network.data);
        if (context.get(NetworkParameters.ENLARGE)) {
            solution.enlargeUntilHeadsHold();
        }
        context.checkCancelled();
        Solved solved = new Solved(network, solution, staticHead);
        NetworkChecks checks = new NetworkChecks(context, solved);
        checks.run();
        new Sheets(context, solved, new ReachTable(solved, checks), checks).add();
        for (int source : sources) {
            if (network.node(source) instanceof Reservoir reservoir) {
                context.beginSection(reservoir);
                network.requiredLevel("network.required_level_m", source, solution)
                        .ifPresent(context::add);
            }
        }
    }

    private static void feed(SolverContext context, Network network, int source, double[] staticHead, String prefix)
            throws InputException {
        Node node = network.node(source);
        Text headLabel = MESSAGES.text("source-head", node.getId());
        Text staticLabel = MESSAGES.text("source-static", node.getId());
        Figure head;
        Figure still;
        if (node instanceof Reservoir reservoir) {
            Figure level = Shared.level(context, context.get(Shared.FEED_LEVEL).key(), reservoir);
            head = Figure.derive(prefix + "source_head_m", headLabel, "H_0 = " + level.symbol(), Unit.METRE, level);
            still = Shared.level(context, "reservoir.max_level_m", reservoir);
        } else {
            head = Shared.tappingHead(context, prefix + "source_head_m", (TappingPoint) node);
            still = context.optional(node, TAPPING_POINT__STATIC_HEAD, "NE").orElse(head);
            if (Limits.exceeds(head.value(), still.value())) {
                throw new InputException(
                        Finding.input(MESSAGES, "static-below-head", Fields.name(node), still.shown(), head.shown())
                                .at(node));
            }
        }
        network.data.ceiling[source] = context.add(head).value();
        staticHead[source] = context.add(Figure.derive(
                        prefix + "static_level_m", staticLabel, "H_e = " + still.symbol(), Unit.METRE, still))
                .value();
    }
}
