package org.ramal.solver.network.input;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.List;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Valves;
import org.ramal.text.Text;

/** Says whether a system has a network to design, and which method it needs. */
public final class Topology {
    private Topology() {}

    public static boolean hasNetwork(Tree tree) {
        return !tree.graph().isSimulated()
                && (IntStream.range(0, tree.graph().linkCount()).anyMatch(tree::isNetworkLink)
                        || !tree.cutOff().isEmpty());
    }

    /** Whether the flows depend on the heads, and so cannot simply be summed from the ends. */
    public static boolean needsBalancing(Tree tree) {
        Graph graph = tree.graph();
        return !tree.chords().isEmpty()
                || graph.all(Junction.class).stream().anyMatch(Topology::emits)
                || graph.all(Valve.class).stream()
                        .anyMatch(valve -> !isSimple(valve) && tree.carriesWater(graph.indexOf(valve)));
    }

    public static boolean emits(Junction junction) {
        return junction.getEmitter() != null && junction.getEmitter() > 0;
    }

    /** Whether a valve only caps the head, or is just a fitting. */
    public static boolean isSimple(Valve valve) {
        return reduces(valve) || !Valves.isActive(valve) && valve.getKind() != ValveKind.GENERAL_PURPOSE;
    }

    public static boolean reduces(Link link) {
        return link instanceof Valve valve && valve.getKind() == ValveKind.PRESSURE_REDUCING && !valve.isHeldOpen();
    }

    /** Whether water can only pass from its start to its end. */
    public static boolean isOneWay(Link link) {
        return link instanceof Pipe pipe && pipe.isCheckValve()
                || link instanceof Valve valve
                        && !valve.isHeldOpen()
                        && (reduces(valve) || valve.getKind() == ValveKind.PRESSURE_SUSTAINING);
    }

    /** Throws at what makes every number wrong. Cut-off nodes are reported, and the rest is still calculated. */
    static void require(SolverContext context) throws InputException {
        Tree tree = context.tree();
        Graph graph = tree.graph();
        List<Node> cutOff = tree.cutOff();
        if (tree.size() == 0) {
            Finding finding = Finding.input(
                    MESSAGES,
                    "no-source",
                    Text.listing(cutOff.stream().map(Node::getId).toList()));
            throw new InputException(cutOff.isEmpty() ? finding : finding.at(cutOff.get(0)));
        }
        cutOff.forEach(node -> context.report(Shared.disconnected(node)));
        for (int link = 0; link < graph.linkCount(); link++) {
            if (tree.isNetworkLink(link)) {
                context.requireValid(graph.link(link));
            }
        }
    }
}
