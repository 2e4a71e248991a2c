package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.model.Junction;
import org.ramal.model.LinkState;
import org.ramal.model.Pipe;
import org.ramal.model.Valve;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** A simulated system at time zero, in the tables that a designed network has, and held against the criteria. */
public final class SnapshotSolver implements Solver {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) {
        return context.graph().isSimulated() && context.graph().nodeCount() > 0;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Graph graph = context.graph();
        Simulation simulation = new Simulation(new SimulatedNetwork(context.system(), graph, new Options(context)));
        simulation.findings().forEach(context::report);
        context.add(new Paragraph(MESSAGES.text("snapshot.method")));
        double least = context.get(Criteria.MIN_PRESSURE);
        BitSet low = new BitSet();
        int lowest = -1;
        for (int node = 0; node < graph.nodeCount(); node++) {
            // Where nobody draws water, as at a pump's suction, a low pressure breaks no criterion.
            if (graph.node(node) instanceof Junction junction
                    && simulation.model.network.demand[node] > 0
                    && !Double.isNaN(simulation.pressure(node))) {
                double needed = Objects.requireNonNullElse(junction.getMinPressure(), least);
                lowest = lowest < 0 || simulation.pressure(node) < simulation.pressure(lowest) ? node : lowest;
                if (Limits.exceeds(needed, simulation.pressure(node))) {
                    low.set(node);
                    context.report(Limits.breach(
                            MESSAGES, "dynamic-pressure-low", junction, simulation.pressure(node), needed, PRESSURE));
                }
            }
        }
        double drawn = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.node(node) instanceof Junction)
                .mapToDouble(node -> simulation.start.outflows()[node])
                .sum();
        context.add(Givens.length("network.length_m", MESSAGES.text("network.length_m"), "L", graph.all(Pipe.class)));
        context.add(Figure.of(
                "network.total_lps", MESSAGES.text("network.total_lps"), "Q", drawn * 1000, Unit.LITRE_PER_SECOND));
        if (lowest >= 0) {
            context.add(Figure.of(
                            "network.min_pressure_m",
                            MESSAGES.text("network.min_pressure_m"),
                            "p_min",
                            simulation.pressure(lowest),
                            PRESSURE)
                    .noting(Fields.name(graph.node(lowest))));
        }
        context.add(nodes(simulation, low));
        context.add(reaches(context, simulation));
        devices(simulation).ifPresent(context::add);
    }

    private static Table nodes(Simulation simulation, BitSet low) {
        Graph graph = simulation.model.graph;
        Rows rows = new Rows(MESSAGES, "network.nodes", graph.nodeCount(), String::valueOf);
        return rows.table(List.of(
                        rows.names("id", node -> graph.node(node).getId()).labelled(rows.label("node")),
                        rows.numbers("ground_m", Unit.METRE, node -> simulation.model.network.elevation[node]),
                        rows.numbers(
                                "demand_lps",
                                Unit.LITRE_PER_SECOND,
                                node -> simulation.start.outflows()[node] * 1000),
                        rows.numbers(
                                        "head_m",
                                        Unit.METRE,
                                        node -> simulation.start.heads()[node])
                                .withGaps(),
                        rows.numbers("pressure_m", PRESSURE, simulation::pressure)
                                .withGaps()
                                .flagging(low::get)))
                .ofElements(ElementId.Kind.NODE);
    }

    /** The columns that say where a link runs, in the direction of its flow. */
    private static List<Column> course(Simulation simulation, Rows rows, int[] links) {
        Graph graph = simulation.model.graph;
        return new ArrayList<>(List.of(
                rows.names("id", row -> graph.link(links[row]).getId()),
                rows.names(
                        "from",
                        row -> graph.node(graph.otherEnd(links[row], end(simulation, links[row])))
                                .getId()),
                rows.names("to", row -> graph.node(end(simulation, links[row])).getId()),
                rows.numbers(
                        "design_lps",
                        Unit.LITRE_PER_SECOND,
                        row -> Math.abs(simulation.start.flows()[links[row]]) * 1000)));
    }

    private static int end(Simulation simulation, int link) {
        return simulation.start.flows()[link] < 0
                ? simulation.model.graph.start(link)
                : simulation.model.graph.end(link);
    }

    /** NaN across a closed link. */
    private static double loss(Simulation simulation, int link) {
        int end = end(simulation, link);
        double[] heads = simulation.start.heads();
        return simulation.start.states()[link] == PipeNetwork.State.CLOSED
                ? Double.NaN
                : heads[simulation.model.graph.otherEnd(link, end)] - heads[end];
    }

    private static Table reaches(SolverContext context, Simulation simulation) throws InputException {
        Graph graph = simulation.model.graph;
        PipeNetwork network = simulation.model.network;
        int[] pipes = IntStream.range(0, graph.linkCount())
                .filter(link -> graph.link(link) instanceof Pipe)
                .toArray();
        double maxVelocity = Limits.upper(context, Criteria.MAX_VELOCITY);
        double slope =
                context.optional(Criteria.MAX_VELOCITY_SLOPE).map(Figure::value).orElse(0.0);
        double maxUnitLoss = Limits.upper(context, Criteria.MAX_UNIT_LOSS);
        IntToDoubleFunction unitLoss = row -> 1000 * loss(simulation, pipes[row]) / network.length[pipes[row]];
        BitSet fast = new BitSet();
        BitSet steep = new BitSet();
        for (int row = 0; row < pipes.length; row++) {
            Pipe pipe = (Pipe) graph.link(pipes[row]);
            fast.set(
                    row,
                    Limits.checkVelocity(
                            context,
                            pipe,
                            simulation.velocity(pipes[row]),
                            maxVelocity + slope * network.bore[pipes[row]]));
            steep.set(row, Limits.checkUnitLoss(context, pipe, unitLoss.applyAsDouble(row), maxUnitLoss));
        }
        Rows rows = new Rows(MESSAGES, "network.reaches", pipes.length, String::valueOf);
        List<Column> columns = course(simulation, rows, pipes);
        columns.addAll(List.of(
                rows.numbers("length_m", Unit.METRE, row -> network.length[pipes[row]])
                        .summed(),
                rows.numbers("bore_mm", Unit.MILLIMETRE, row -> network.bore[pipes[row]] * 1000),
                rows.numbers("velocity_ms", Unit.METRE_PER_SECOND, row -> simulation.velocity(pipes[row]))
                        .flagging(fast::get),
                rows.numbers("unit_loss_m_km", Unit.METRE_PER_KILOMETRE, unitLoss)
                        .withGaps()
                        .flagging(steep::get),
                rows.numbers("loss_m", Unit.METRE.withDecimals(3), row -> loss(simulation, pipes[row]))
                        .withGaps(),
                rows.numbers("head_m", Unit.METRE, row -> simulation.start.heads()[end(simulation, pipes[row])])
                        .withGaps()
                        .labelled(rows.label("end_head")),
                rows.numbers("pressure_m", PRESSURE, row -> simulation.pressure(end(simulation, pipes[row])))
                        .withGaps()
                        .labelled(rows.label("end_pressure"))));
        return rows.table(columns).ofElements(ElementId.Kind.LINK);
    }

    private static Optional<Table> devices(Simulation simulation) {
        Graph graph = simulation.model.graph;
        int[] links = IntStream.range(0, graph.linkCount())
                .filter(link -> !(graph.link(link) instanceof Pipe))
                .toArray();
        Rows rows = new Rows(MESSAGES, NetworkKeys.DEVICES.name(), links.length, String::valueOf);
        List<Column> columns = course(simulation, rows, links);
        columns.set(0, columns.get(0).labelled(rows.label("element")));
        columns.add(rows.words(
                "kind",
                row -> graph.link(links[row]) instanceof Valve valve
                        ? Fields.label(valve.getKind())
                        : Fields.label(graph.link(links[row]).eClass())));
        columns.add(rows.words(
                "status", row -> Fields.label(LinkState.valueOf(simulation.start.states()[links[row]].name()))));
        columns.add(rows.numbers("loss_m", Unit.METRE, row -> loss(simulation, links[row]))
                .withGaps());
        return Optional.of(rows.table(columns).ofElements(ElementId.Kind.LINK)).filter(table -> table.rows() > 0);
    }
}
