package org.ramal.solver.branched;

import java.util.stream.IntStream;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Reservoir;

/** A calculated network: what the sheets and the checks read, by position in the tree. */
final class Solved {
    final Network network;
    final BranchedSolution solution;

    /** The positions that a pipe feeds, and those of all nodes that have a pressure. */
    final int[] pipes;

    final int[] nodes;

    private final double[] staticHead;

    /** @param staticHead filled at the sources; the rest is filled here */
    Solved(Network network, BranchedSolution solution, double[] staticHead) {
        this.network = network;
        this.solution = solution;
        this.staticHead = staticHead;
        for (int at = 0; at < staticHead.length; at++) {
            if (parent(at) >= 0) {
                staticHead[at] = Math.min(staticHead[parent(at)], network.data.ceiling[at]);
            }
        }
        pipes = IntStream.range(0, staticHead.length)
                .filter(at -> network.data.length[at] > 0)
                .toArray();
        nodes = IntStream.range(0, staticHead.length)
                .filter(at -> !network.feedsNothing(at))
                .toArray();
    }

    int parent(int at) {
        return network.data.parent[at];
    }

    /** The head with no flow, as it leaves the node. */
    double staticHead(int at) {
        return staticHead[at];
    }

    /** The pressure as it leaves the node. */
    double pressure(int at) {
        return solution.head(at) - network.ground[at];
    }

    double staticPressure(int at) {
        return staticHead[at] - network.ground[at];
    }

    /** The static pressure at the end of the reach, before a valve or tank there brings it down. */
    double arrivingStaticPressure(int at) {
        return staticHead[parent(at)] - network.ground[at];
    }

    /** The static pressure that is held against the limit: at a tank, that of its inlet. */
    double highestStaticPressure(int at) {
        return isControl(at) && network.node(at) instanceof BreakPressureTank
                ? arrivingStaticPressure(at)
                : staticPressure(at);
    }

    /** Whether the pressure limits apply here, as they do everywhere but at a reservoir. */
    boolean isPressurised(int at) {
        return parent(at) >= 0 || !(network.node(at) instanceof Reservoir);
    }

    /** Whether a reducing valve or a tank caps the head at this position. */
    boolean isControl(int at) {
        return parent(at) >= 0 && Double.isFinite(network.data.ceiling[at]);
    }

    Pipe pipe(int at) {
        return (Pipe) network.link(at);
    }

    PipeType type(int at) {
        return network.type(at, solution);
    }
}
