package org.ramal.solver.branched;

import static org.ramal.solver.branched.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.text.Text;

/** Says whether a system has a network, and whether that is a tree which this solver can calculate. */
final class Topology {
    private Topology() {}

    static boolean hasNetwork(Tree tree) {
        return IntStream.range(0, tree.graph().linkCount()).anyMatch(tree::isNetworkLink)
                || !tree.cutOff().isEmpty();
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
        for (Node node : cutOff) {
            context.report(
                    Finding.input(MESSAGES, "disconnected", Fields.name(node)).at(node));
        }
        for (int link = 0; link < graph.linkCount(); link++) {
            if (tree.isNetworkLink(link)) {
                context.requireValid(graph.link(link));
            }
        }
        List<Link> chords = tree.chords();
        if (!chords.isEmpty()) {
            chords.stream().skip(1).forEach(chord -> context.report(loop(tree, chord)));
            throw new InputException(loop(tree, chords.get(0)));
        }
    }

    /** Names all the links of the loop, since the one that the walk met last is no more at fault than the others. */
    private static Finding loop(Tree tree, Link chord) {
        Graph graph = tree.graph();
        int one = tree.position(graph.indexOf(chord.getFrom()));
        int other = tree.position(graph.indexOf(chord.getTo()));
        List<String> links = new ArrayList<>(List.of(String.valueOf(chord.getId())));
        while (one != other && (tree.parent(one) >= 0 || tree.parent(other) >= 0)) {
            if (tree.parent(other) < 0 || tree.parent(one) >= 0 && one > other) {
                links.add(graph.link(tree.link(one)).getId());
                one = tree.parent(one);
            } else {
                links.add(graph.link(tree.link(other)).getId());
                other = tree.parent(other);
            }
        }
        Finding finding = one == other
                ? Finding.input(MESSAGES, "loop", Fields.name(chord), Text.listing(links))
                : Finding.input(
                        MESSAGES,
                        "sources-joined",
                        Fields.name(chord),
                        graph.node(tree.node(one)).getId(),
                        graph.node(tree.node(other)).getId());
        return finding.at(chord);
    }
}
