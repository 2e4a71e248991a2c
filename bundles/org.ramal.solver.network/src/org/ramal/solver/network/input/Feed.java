package org.ramal.solver.network.input;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Tree;
import org.ramal.solver.common.Shared;
import org.ramal.solver.network.flow.Network;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The head that a source gives at the peak hour, and its level when nobody draws water. */
public record Feed(Figure head, Figure still) {
    /** Of each reservoir and tapping point that has a network, in the order of the model. */
    public static Map<Node, Feed> ofLevels(SolverContext context) throws InputException {
        List<Node> sources = Network.sources(context.tree());
        Map<Node, Feed> feeds = new LinkedHashMap<>();
        for (int index = 0; index < sources.size(); index++) {
            if (Tree.isSource(sources.get(index))) {
                feeds.put(sources.get(index), of(context, sources.get(index), prefix(index, sources.size())));
            }
        }
        return feeds;
    }

    private static String prefix(int index, int count) {
        return count == 1 ? "network." : "network.source" + (index + 1) + ".";
    }

    private static Feed of(SolverContext context, Node node, String prefix) throws InputException {
        if (node instanceof TappingPoint point) {
            Figure head = Shared.tappingHead(context, prefix + "source_head_m", point);
            return of(node, prefix, head, Shared.tappingStill(context, point, head));
        }
        Figure level = Shared.level(context, context.get(Shared.FEED_LEVEL).key(), (Reservoir) node);
        Figure head = Figure.derive(
                prefix + "source_head_m",
                MESSAGES.text("source-head", node.getId()),
                "H_0 = " + level.symbol(),
                Unit.METRE,
                level);
        return of(node, prefix, head, Shared.level(context, ReservoirKeys.MAX_LEVEL, (Reservoir) node));
    }

    private static Feed of(Node node, String prefix, Figure head, Figure still) {
        return new Feed(
                head,
                Figure.derive(
                        prefix + "static_level_m",
                        MESSAGES.text("source-static", node.getId()),
                        "H_e = " + still.symbol(),
                        Unit.METRE,
                        still));
    }

    /**
     * The head that a pressure control holds at a pump's outlet, to the centimetre above what the zone needs.
     *
     * @param above how far this outlet's head is above that of the zone's critical pump
     * @param top the same for the highest of the zone's outlets, which sets the level with no flow
     */
    public static Feed ofPump(Node outlet, List<Node> sources, Figure needed, double above, double top) {
        String prefix = prefix(sources.indexOf(outlet), sources.size());
        DoubleFunction<Figure> head = offset -> Figure.derive(
                prefix + "source_head_m",
                MESSAGES.text("source-head", outlet.getId()),
                "H_0 = ceil(100 * H_n) / 100" + (offset == 0 ? "" : " + ΔH"),
                Unit.METRE,
                needed,
                Figure.of(prefix + "offset_m", MESSAGES.text("pump-offset"), "ΔH", offset, Unit.METRE));
        return of(outlet, prefix, head.apply(above), head.apply(top));
    }

    /** A level that stands in for one that is not known yet. */
    public static Feed at(double level) {
        return between(level, level);
    }

    public static Feed between(double head, double still) {
        return new Feed(
                Figure.of("trial-head", Text.EMPTY, "H_0", head, Unit.METRE),
                Figure.of("trial-still", Text.EMPTY, "H_e", still, Unit.METRE));
    }
}
