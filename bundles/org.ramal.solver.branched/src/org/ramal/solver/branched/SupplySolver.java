package org.ramal.solver.branched;

import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.graph.Tree;
import org.ramal.text.Messages;

/**
 * The level that the network asks of a reservoir whose shaft is open, with the diameters of the sizing rule. It runs
 * before the reservoir's solver, and so breaks the circle between shaft and pressures.
 */
public final class SupplySolver implements Solver {
    @Override
    public Messages messages() {
        return NetworkParameters.MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        Tree tree = context.tree();
        return tree.graph().all(Reservoir.class).stream()
                .filter(SupplySolver::hasOpenShaft)
                .mapToInt(reservoir -> tree.position(tree.graph().indexOf(reservoir)))
                .anyMatch(at -> at + 1 < tree.size() && tree.parent(at + 1) == at);
    }

    private static boolean hasOpenShaft(Node node) {
        return node instanceof Reservoir reservoir && reservoir.getShaft() == null;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Network network = new Network(context);
        BranchedSolution solution = new BranchedSolution(network.data);
        for (int source : network.sources()) {
            if (hasOpenShaft(network.node(source))) {
                context.beginSection(network.node(source));
                network.requiredLevel("supply.required_level_m", source, solution)
                        .ifPresent(context::add);
            }
        }
    }
}
