package org.ramal.solver.branched;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.VALVE__BORE;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;
import static org.ramal.solver.branched.NetworkParameters.MESSAGES;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedNetwork;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Ladder;
import org.ramal.hydraulics.LossFormula;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** A system's network read into the arrays of the kernel, by position in its tree. The sources' heads are left open. */
final class Network {
    final Tree tree;
    final Demands demands;
    final Sizing sizing;
    final BranchedNetwork data;
    final double[] ground;

    /** The minimum pressure at each node; NaN where none applies. */
    final double[] minPressure;

    private final SolverContext context;
    private final Sizing.Choice[] choices;
    private final int[] sources;

    Network(SolverContext context) throws InputException {
        this.context = context;
        Topology.require(context);
        tree = context.tree();
        demands = new Demands(context);
        data = new BranchedNetwork(
                tree.size(), context.get(NetworkParameters.DESIGN_FLOW) == NetworkParameters.DesignFlow.MEAN);
        sizing = new Sizing(context);
        ground = new double[tree.size()];
        minPressure = new double[tree.size()];
        choices = new Sizing.Choice[tree.size()];
        sources = IntStream.range(0, tree.size())
                .filter(at -> tree.parent(at) < 0 && !feedsNothing(at))
                .toArray();
        double leastPressure = context.get(Criteria.MIN_PRESSURE);
        for (int at = 0; at < tree.size(); at++) {
            data.parent[at] = tree.parent(at);
            if (feedsNothing(at)) {
                continue;
            }
            readNode(at, leastPressure);
            if (link(at) instanceof Pipe pipe) {
                readPipe(at, pipe);
            } else if (link(at) instanceof Valve valve) {
                readValve(at, valve);
            }
        }
    }

    /** Whether this is a source with no network, such as a tank between two pumps. */
    boolean feedsNothing(int at) {
        return tree.parent(at) < 0 && (at + 1 == tree.size() || tree.parent(at + 1) < 0);
    }

    /** The positions of the sources that feed something. */
    int[] sources() {
        return sources;
    }

    private void readNode(int at, double leastPressure) throws InputException {
        Node node = node(at);
        context.requireValid(node);
        ground[at] = Measures.ground(node);
        if (Double.isNaN(ground[at])) {
            context.given(node, NODE__GROUND, "z");
        }
        minPressure[at] = Double.NaN;
        if (node instanceof Junction junction) {
            if (junction.getEmitter() != null && junction.getEmitter() > 0) {
                throw Shared.unsupported(junction, MESSAGES.text("emitter"));
            }
            data.flowAtNode[at] = demands.at(junction);
            minPressure[at] = junction.getMinPressure() == null ? leastPressure : junction.getMinPressure();
            data.requiredHead[at] = ground[at] + minPressure[at];
        } else if (node instanceof BreakPressureTank tank) {
            data.ceiling[at] = ground[at] + (tank.getWaterHeight() == null ? 0 : tank.getWaterHeight());
            data.requiredHead[at] = data.ceiling[at];
        } else if (node instanceof TappingPoint) {
            minPressure[at] = leastPressure;
        } else if (node instanceof Well) {
            throw Shared.unsupported(node, MESSAGES.text("well-in-network"));
        }
    }

    private void readPipe(int at, Pipe pipe) throws InputException {
        if (pipe.isCheckValve()) {
            requireWithFlow(at, pipe);
        }
        choices[at] = sizing.choice(pipe);
        data.ladder[at] = choices[at].ladder();
        data.length[at] = Measures.length(pipe);
        data.minorLoss[at] = Shared.minorLoss(context, pipe);
        data.flowAlong[at] = demands.along(tree.link(at), pipe, data.length[at]);
    }

    private void readValve(int at, Valve valve) throws InputException {
        if (valve.getKind() == ValveKind.PRESSURE_REDUCING) {
            requireWithFlow(at, valve);
            if (valve.getSetting() == null) {
                context.given(valve, VALVE__SETTING, "p");
            }
            data.ceiling[at] = Math.min(data.ceiling[at], ground[at] + valve.getSetting());
        } else if (valve.getKind() != ValveKind.ISOLATION) {
            throw Shared.unsupported(valve, MESSAGES.text("valve-kind"));
        }
        if (valve.getMinorLoss() != null && valve.getMinorLoss() > 0) {
            // A link of no length, so its formula never counts.
            data.ladder[at] = Ladder.fixed(new Conduit(
                    LossFormula.FLAMANT, context.given(valve, VALVE__BORE, "D").si(), Double.NaN, Double.NaN));
            data.minorLoss[at] = valve.getMinorLoss();
        }
    }

    private void requireWithFlow(int at, Link link) throws InputException {
        if (link.getTo() != node(at)) {
            throw new InputException(Finding.input(
                            MESSAGES,
                            "against-the-flow",
                            Fields.name(link),
                            node(tree.parent(at)).getId(),
                            node(at).getId())
                    .at(link));
        }
    }

    Node node(int at) {
        return tree.graph().node(tree.node(at));
    }

    /** The link that feeds a position, or null at a source. */
    Link link(int at) {
        return tree.link(at) < 0 ? null : tree.graph().link(tree.link(at));
    }

    /** The catalogue type of the pipe at a position, or null when it has none. */
    PipeType type(int at, BranchedSolution solution) {
        return choices[at].types().get(solution.step(at));
    }

    /** The level that a source must have for its most demanding node, as the sum that gives it. */
    Optional<Figure> requiredLevel(String key, int source, BranchedSolution solution) {
        return solution.critical(source, tree.endOfBranch(source)).map(critical -> {
            int at = critical.position();
            return Figure.derive(
                            key,
                            MESSAGES.text(key),
                            "H_n = z + p + Σh",
                            Unit.METRE,
                            Figure.of("ground", Fields.label(NODE__GROUND), "z", ground[at], Unit.METRE),
                            Figure.of(
                                    "pressure",
                                    MESSAGES.text("needed-pressure"),
                                    "p",
                                    data.requiredHead[at] - ground[at],
                                    Unit.METRE_OF_WATER),
                            Figure.of("losses", MESSAGES.text("path-losses"), "Σh", critical.losses(), Unit.METRE))
                    .noting(MESSAGES.text("critical-node", node(at).getId()));
        });
    }
}
