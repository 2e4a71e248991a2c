package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.hydraulics.Water;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.input.Demands;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The table {@code network.reaches}. Its numbers come from the kernel, and a cell's derivation is made on demand. */
public final class ReachTable {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    private static final Unit LEVEL = Unit.METRE;
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;
    private static final Unit LOSS = LEVEL.withDecimals(3);

    private final Solved solved;
    private final Network network;
    private final BranchedSolution solution;
    private final Rows rows;
    private final int[] rowOf;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final NodeFigures nodes;

    public ReachTable(Solved solved) {
        this.solved = solved;
        network = solved.network;
        solution = solved.solution;
        rows = new Rows(
                MESSAGES,
                "network.reaches",
                solved.pipes.length,
                row -> "id=" + pipe(row).getId());
        rowOf = new int[network.walk.size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < solved.pipes.length; row++) {
            rowOf[solved.pipes[row]] = row;
        }
        nodes = new NodeFigures(
                solved, (at, key) -> rowOf[at] < 0 ? Optional.empty() : Optional.of(cell(rowOf[at], key, "x")));
        addPipes();
        addFlows();
        addLosses();
        addLevels();
    }

    Table table(NetworkChecks checks) throws InputException {
        double[] highest = new double[solved.pipes.length];
        for (int row = 0; row < highest.length; row++) {
            highest[row] = solved.highestPressure(solved.pipes[row]);
        }
        columns.put(
                "highest_pressure_m",
                Column.numbers("highest_pressure_m", rows.label("highest_pressure_m"), PRESSURE, highest));
        flag("velocity_ms", checks.highVelocity, at -> at);
        flag("unit_loss_m_km", checks.highLoss, at -> at);
        flag("upstream_pressure_m", checks.lowPressure, solved::parent);
        flag("pressure_m", checks.lowPressure, network.walk::real);
        flag("upstream_static_pressure_m", checks.highStatic, solved::parent);
        flag("static_pressure_m", checks.highStatic, network.walk::real);
        return rows.table(List.copyOf(columns.values())).ofElements(ElementId.Kind.LINK);
    }

    /** The row of the pipe to a position. */
    int row(int at) {
        return rowOf[at];
    }

    NodeFigures nodes() {
        return nodes;
    }

    private Pipe pipe(int row) {
        return solved.pipe(solved.pipes[row]);
    }

    private void names(String key, IntFunction<String> byPosition) {
        columns.put(key, rows.names(key, row -> byPosition.apply(solved.pipes[row])));
    }

    private void numbers(String key, Unit unit, IntToDoubleFunction siByPosition, IntFunction<Figure> byRow) {
        double[] values = new double[solved.pipes.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = unit.fromSi(siByPosition.applyAsDouble(solved.pipes[row]));
        }
        columns.put(key, Column.numbers(key, rows.label(key), unit, values).explainedBy(row -> {
            Figure figure = byRow.apply(row);
            return figure.named(figure.key(), rows.label(key)).in(unit);
        }));
    }

    /** A column that follows from others of its row, given as {@code symbol=key}. */
    private void derived(String key, Unit unit, IntToDoubleFunction siByPosition, String equation, String... inputs) {
        numbers(key, unit, siByPosition, row -> rows.derive(row, key, equation, unit, cells(row, inputs)));
    }

    private Figure[] cells(int row, String... inputs) {
        return Stream.of(inputs)
                .map(input -> input.split("="))
                .map(pair -> cell(row, pair[1], pair[0]))
                .toArray(Figure[]::new);
    }

    private Figure cell(int row, String key, String symbol) {
        return columns.get(key).explain(row).orElseThrow().as(symbol);
    }

    private void flag(String key, BitSet positions, IntUnaryOperator checked) {
        columns.put(key, columns.get(key).flagging(row -> positions.get(checked.applyAsInt(solved.pipes[row]))));
    }

    private void addPipes() {
        names("id", at -> solved.pipe(at).getId());
        names("from", at -> network.node(solved.parent(at)).getId());
        names("to", at -> network.node(at).getId());
        names("pipe", at -> solved.type(at) == null ? Numbers.UNKNOWN : PipeTypes.name(solved.type(at)));
        names("type", at -> solved.type(at) == null ? "" : solved.type(at).getId());
        numbers("length_m", LEVEL, at -> network.data.length[at], row -> Givens.length(pipe(row)));
        numbers(
                "lots",
                Unit.COUNT,
                at -> network.demands.lots(network.walk.link(at)) + nodes.lots(at),
                row -> nodes.lots(solved.pipes[row]) == 0
                        ? lotsAlong(row)
                        : rows.derive(row, "lots", "N_t = N + N_n", Unit.COUNT, lotsAlong(row), Givens.lots((Junction)
                                network.node(solved.pipes[row]))));
        numbers(
                "dn",
                Unit.COUNT,
                at -> solved.type(at) == null ? Double.NaN : solved.type(at).getDn(),
                this::whyThisSize);
        columns.put("dn", columns.get("dn").withGaps());
        numbers(
                "bore_mm",
                Unit.MILLIMETRE,
                at -> solution.conduit(at).bore(),
                row -> steps(row).bore());
    }

    private Figure lotsAlong(int row) {
        return Givens.lots(pipe(row), network.demands.lots(network.walk.link(solved.pipes[row])));
    }

    private Figure whyThisSize(int row) {
        int at = solved.pipes[row];
        String reason = !PipeLaw.isAutomatic(solved.pipe(at))
                ? "size.adopted"
                : solved.isEnlarged(at)
                        ? "size.enlarged"
                        : network.sizing.leastFlow(solved.pipe(at)) > solution.designFlow(at)
                                ? "size.filling"
                                : "size.rule";
        return rows.input(row, "dn", "DN", solved.type(at).getDn(), Unit.COUNT).noting(MESSAGES.text(reason));
    }

    private void addFlows() {
        Demands demands = network.demands;
        numbers("node_lps", FLOW, at -> network.drawn[at], row -> nodes.drawn(solved.pipes[row]));
        numbers("downstream_lps", FLOW, solution::downstreamFlow, row -> nodes.arriving(solved.pipes[row]));
        numbers("along_lps", FLOW, at -> network.data.flowAlong[at], row -> {
            boolean byLength = demands.isServedByLength(network.walk.link(solved.pipes[row]), pipe(row))
                    && demands.perMetre().value() > 0;
            return rows.derive(
                    row,
                    "along_lps",
                    byLength ? "Q_mar = q_m * L" : "Q_mar = q_e * N",
                    FLOW,
                    demands.perMetre(),
                    demands.perLot(),
                    cell(row, "length_m", "L"),
                    lotsAlong(row));
        });
        derived(
                "upstream_lps",
                FLOW,
                solution::upstreamFlow,
                "Q_mon = Q_jus + Q_mar",
                "Q_jus=downstream_lps",
                "Q_mar=along_lps");
        derived(
                "design_lps",
                FLOW,
                at -> Math.max(0, solution.designFlow(at)),
                network.data.meanFlow ? "Q = (Q_mon + Q_jus) / 2" : "Q = Q_mon",
                "Q_jus=downstream_lps",
                "Q_mon=upstream_lps");
    }

    private LossSteps steps(int row) {
        Figure flow = cell(row, "design_lps", "Q");
        // In a loop, a pipe with no flow may get one below zero by round-off, which has no power.
        Figure size =
                network.loops == null ? flow : rows.derive(row, "design_lps", "Q = abs(Q_cal)", FLOW, flow.as("Q_cal"));
        return new LossSteps(rows.cellKey(row, ""), solution.conduit(solved.pipes[row]), size);
    }

    private void addLosses() {
        numbers(
                "velocity_ms",
                Unit.METRE_PER_SECOND,
                at -> Math.max(0, solution.velocity(at)),
                row -> steps(row).velocity());
        numbers(
                "unit_loss_m_km",
                Unit.METRE_PER_KILOMETRE.withDecimals(4),
                solution::unitLoss,
                row -> steps(row).unitLoss());
        numbers("loss_m", LOSS, solution::loss, row -> {
            double minor = network.data.minorLoss[solved.pipes[row]];
            String equation = "h_f = J * L" + (minor > 0 ? " + ΣK * V^2 / (2 * " + Water.GRAVITY + ")" : "");
            LossSteps steps = steps(row);
            return rows.derive(
                    row,
                    "loss_m",
                    equation,
                    LOSS,
                    steps.unitLoss().in(Unit.METRE_PER_METRE),
                    steps.velocity(),
                    cell(row, "length_m", "L"),
                    rows.input(row, "minor_k", "ΣK", minor, Unit.NONE));
        });
        PipeLaw.columns(rows, row -> solution.conduit(solved.pipes[row]))
                .forEach(column -> columns.put(column.key(), column));
    }

    private void addLevels() {
        numbers(
                "upstream_ground_m",
                LEVEL,
                at -> network.ground[solved.parent(at)],
                row -> Givens.ground(network.node(solved.parent(solved.pipes[row]))));
        numbers("ground_m", LEVEL, at -> network.ground[at], row -> Givens.ground(network.node(solved.pipes[row])));
        numbers("upstream_head_m", LEVEL, at -> solution.head(solved.parent(at)), row -> {
            int parent = solved.parent(solved.pipes[row]);
            return rows.input(row, "upstream_head_m", "H_mon", solution.head(parent), LEVEL)
                    .summing(() -> List.of(head(parent)));
        });
        derived("head_m", LEVEL, solution::arrivingHead, "H_jus = H_mon - h_f", "H_mon=upstream_head_m", "h_f=loss_m");
        derived(
                "upstream_pressure_m",
                PRESSURE,
                at -> solved.pressure(solved.parent(at)),
                "p_mon = H_mon - z_mon",
                "H_mon=upstream_head_m",
                "z_mon=upstream_ground_m");
        derived(
                "pressure_m",
                PRESSURE,
                at -> solution.arrivingHead(at) - network.ground[at],
                "p_jus = H_jus - z_jus",
                "H_jus=head_m",
                "z_jus=ground_m");
        numbers(
                "static_head_m",
                LEVEL,
                at -> solved.staticHead(solved.parent(at)),
                row -> nodes.staticHead(solved.parent(solved.pipes[row])));
        derived(
                "upstream_static_pressure_m",
                PRESSURE,
                at -> solved.staticPressure(solved.parent(at)),
                "p_e_mon = H_e - z_mon",
                "H_e=static_head_m",
                "z_mon=upstream_ground_m");
        derived(
                "static_pressure_m",
                PRESSURE,
                solved::arrivingStaticPressure,
                "p_e_jus = H_e - z_jus",
                "H_e=static_head_m",
                "z_jus=ground_m");
    }

    public Figure head(int at) {
        return nodes.head(at);
    }

    Figure loss(int at) {
        return nodes.loss(at);
    }

    Figure crossing(int cut) {
        return nodes.arriving(cut);
    }

    /** One reach worked out step by step, so that a reviewer can follow the sheet. */
    List<Figure> workedExample(int row) {
        List<Figure> steps =
                new ArrayList<>(List.of(cells(row, "Q_mar=along_lps", "Q_mon=upstream_lps", "Q=design_lps")));
        steps.addAll(steps(row).all());
        steps.addAll(
                List.of(cells(row, "h_f=loss_m", "H_jus=head_m", "p_jus=pressure_m", "p_e_jus=static_pressure_m")));
        return steps;
    }
}
