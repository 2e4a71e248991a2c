package org.ramal.solver.network.input;

import java.util.BitSet;
import java.util.Objects;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.PumpParameters;

/** The least pressure of each junction. One that water only passes, on its way from a pump, to a pump or to an inlet, need only stay full. */
public final class NodeLimits {
    private final double[] least;
    private final BitSet passed = new BitSet();

    NodeLimits(SolverContext context, Demands demands) throws InputException {
        Graph graph = context.graph();
        Tree tree = context.tree();
        least = new double[graph.nodeCount()];
        double usual = context.get(Criteria.MIN_PRESSURE);
        boolean anyPassage = context.scheme().zones().stream()
                .anyMatch(zone -> zone.pumps().size()
                                + zone.boosters().size()
                                + zone.inlets().size()
                        > 0);
        // The positions on a pipe that leads from a reservoir to nothing but a pump.
        BitSet sucked = new BitSet();
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.node(at);
            if (!(graph.node(node) instanceof Junction junction)) {
                continue;
            }
            least[node] = usual;
            if (anyPassage) {
                int parent = tree.parent(at);
                sucked.set(
                        at,
                        parent >= 0
                                && context.scheme().role(tree.link(at)) == LinkRole.SUCTION
                                && (sucked.get(parent) || graph.node(tree.node(parent)) instanceof Reservoir));
                passed.set(node, isOnlyPassed(context, demands, junction));
                least[node] = passed.get(node) ? 0 : usual;
                if (passed.get(node)
                        && isIdleAtPeak(context, tree.link(at))
                        && context.scheme().pumpsFrom(junction).isEmpty()) {
                    least[node] = Double.NEGATIVE_INFINITY;
                } else if (sucked.get(at) && passed.get(node)) {
                    least[node] = -context.get(PumpParameters.MAX_SUCTION_LIFT);
                } else if (!context.scheme().pumpsFrom(junction).isEmpty()) {
                    least[node] = Math.max(least[node], context.get(PumpParameters.MIN_SUCTION));
                }
            }
            least[node] = Objects.requireNonNullElse(junction.getMinPressure(), least[node]);
            if (demands.moment().fires().containsKey(junction)) {
                least[node] = context.given(junction, RamalPackage.Literals.HYDRANT__FIRE_PRESSURE, "p_i")
                        .value();
            }
        }
    }

    /** A pump's own main into a zone with a reservoir stands still at the peak hour. It is checked while the reservoir is filled. */
    private static boolean isIdleAtPeak(SolverContext context, int link) {
        return context.scheme().role(link) == LinkRole.RISING_MAIN
                && context.scheme()
                        .zoneOf(link)
                        .filter(zone -> zone.supply() == Zone.Supply.FILLED_THROUGH)
                        .isPresent();
    }

    private static boolean isOnlyPassed(SolverContext context, Demands demands, Junction junction) {
        Graph graph = context.graph();
        Scheme scheme = context.scheme();
        int node = graph.indexOf(junction);
        boolean onPassage = false;
        for (int n = 0; n < graph.degree(node); n++) {
            int link = graph.linkAt(node, n);
            if (graph.link(link) instanceof Pipe pipe && demands.along(link, pipe, 1) > 0) {
                return false;
            }
            onPassage |= scheme.isOnSpine(link) || scheme.role(link) != LinkRole.NETWORK;
        }
        return onPassage && demands.at(junction) == 0 && !Topology.emits(junction);
    }

    /** By the graph's number of a junction. */
    public double least(int node) {
        return least[node];
    }

    /** Whether the criteria of the houses' pressures leave this node out. */
    public boolean isPassed(int node) {
        return passed.get(node);
    }
}
