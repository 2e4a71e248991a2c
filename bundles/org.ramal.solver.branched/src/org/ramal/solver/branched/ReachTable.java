package org.ramal.solver.branched;

import static org.ramal.solver.branched.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.hydraulics.Water;
import org.ramal.model.Junction;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Rows;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** The table {@code network.reaches}. Its numbers come from the kernel, and a cell's derivation is made on demand. */
final class ReachTable {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    private static final Unit LEVEL = Unit.METRE;
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    private final Solved solved;
    private final Network network;
    private final BranchedSolution solution;
    private final Rows rows;
    private final int[] rowOf;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    ReachTable(Solved solved, NetworkChecks checks) {
        this.solved = solved;
        network = solved.network;
        solution = solved.solution;
        rows = new Rows(
                MESSAGES,
                "network.reaches",
                solved.pipes.length,
                row -> "id=" + solved.pipe(solved.pipes[row]).getId());
        rowOf = new int[network.tree.size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < solved.pipes.length; row++) {
            rowOf[solved.pipes[row]] = row;
        }
        addPipes();
        addFlows();
        addLosses(checks);
        addLevels(checks);
    }

    Table table() {
        return rows.table(List.copyOf(columns.values())).ofElements(ElementId.Kind.LINK);
    }

    private void names(String key, IntFunction<String> byPosition) {
        columns.put(key, rows.names(key, row -> byPosition.apply(solved.pipes[row])));
    }

    private void numbers(String key, Unit unit, IntToDoubleFunction siByPosition) {
        double[] values = new double[solved.pipes.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = unit.fromSi(siByPosition.applyAsDouble(solved.pipes[row]));
        }
        columns.put(key, Column.numbers(key, rows.label(key), unit, values));
    }

    private void explain(String key, IntFunction<Figure> figure) {
        columns.put(key, columns.get(key).explainedBy(figure));
    }

    /** A column that follows from others of its row, given as {@code symbol=key}. */
    private void derived(String key, Unit unit, IntToDoubleFunction siByPosition, String equation, String... inputs) {
        numbers(key, unit, siByPosition);
        explain(key, row -> rows.derive(row, key, equation, unit, cells(row, inputs)));
    }

    private Figure[] cells(int row, String... inputs) {
        return Stream.of(inputs)
                .map(input -> input.split("="))
                .map(pair -> cell(row, pair[1], pair[0]))
                .toArray(Figure[]::new);
    }

    private Figure cell(int row, String key, String symbol) {
        Column column = columns.get(key);
        return column.explain(row)
                .map(figure -> figure.as(symbol))
                .orElseGet(() -> rows.input(row, key, symbol, column.number(row), column.unit()));
    }

    private void flag(String key, BitSet positions, boolean upstream) {
        columns.put(
                key,
                columns.get(key)
                        .flagging(
                                row -> positions.get(upstream ? solved.parent(solved.pipes[row]) : solved.pipes[row])));
    }

    private void addPipes() {
        names("id", at -> solved.pipe(at).getId());
        names("from", at -> network.node(solved.parent(at)).getId());
        names("to", at -> network.node(at).getId());
        names("pipe", at -> solved.type(at) == null ? Numbers.UNKNOWN : PipeTypes.name(solved.type(at)));
        names("type", at -> solved.type(at) == null ? "" : solved.type(at).getId());
        numbers("length_m", LEVEL, at -> network.data.length[at]);
        numbers(
                "lots",
                Unit.COUNT,
                at -> network.demands.lots(network.tree.link(at))
                        + (network.node(at) instanceof Junction end ? end.getLots() : 0));
        numbers(
                "dn",
                Unit.COUNT,
                at -> solved.type(at) == null ? Double.NaN : solved.type(at).getDn());
        columns.put("dn", columns.get("dn").withGaps());
        explain("dn", this::whyThisSize);
        numbers("bore_mm", Unit.MILLIMETRE, at -> solution.conduit(at).bore());
    }

    private Figure whyThisSize(int row) {
        int at = solved.pipes[row];
        String reason = !PipeLaw.isAutomatic(solved.pipe(at))
                ? "size.adopted"
                : solution.isEnlarged(at) ? "size.enlarged" : "size.rule";
        return rows.input(row, "dn", "DN", solved.type(at).getDn(), Unit.COUNT).noting(MESSAGES.text(reason));
    }

    private void addFlows() {
        Demands demands = network.demands;
        numbers("node_lps", FLOW, at -> network.data.flowAtNode[at]);
        numbers("downstream_lps", FLOW, solution::downstreamFlow);
        explain(
                "downstream_lps",
                row -> rows.derive(
                        row,
                        "downstream_lps",
                        "Q_j = Q_no + ΣQ",
                        FLOW,
                        cell(row, "node_lps", "Q_no"),
                        rows.input(
                                row,
                                "onward",
                                "ΣQ",
                                columns.get("downstream_lps").number(row)
                                        - columns.get("node_lps").number(row),
                                FLOW)));
        numbers("along_lps", FLOW, at -> network.data.flowAlong[at]);
        explain("along_lps", row -> {
            int link = network.tree.link(solved.pipes[row]);
            boolean byLength = demands.isServedByLength(link, solved.pipe(solved.pipes[row]))
                    && demands.perMetre().value() > 0;
            return rows.derive(
                    row,
                    "along_lps",
                    byLength ? "Q_d = q_m * L" : "Q_d = q_e * N",
                    FLOW,
                    demands.perMetre(),
                    demands.perLot(),
                    cell(row, "length_m", "L"),
                    rows.input(row, "lots", "N", demands.lots(link), Unit.COUNT));
        });
        derived("upstream_lps", FLOW, solution::upstreamFlow, "Q_m = Q_j + Q_d", "Q_j=downstream_lps", "Q_d=along_lps");
        derived(
                "design_lps",
                FLOW,
                solution::designFlow,
                network.data.meanFlow ? "Q = (Q_m + Q_j) / 2" : "Q = Q_m",
                "Q_j=downstream_lps",
                "Q_m=upstream_lps");
    }

    private LossSteps steps(int row) {
        return new LossSteps(rows.cellKey(row, ""), solution.conduit(solved.pipes[row]), cell(row, "design_lps", "Q"));
    }

    private void addLosses(NetworkChecks checks) {
        numbers("velocity_ms", Unit.METRE_PER_SECOND, solution::velocity);
        explain("velocity_ms", row -> steps(row).velocity());
        flag("velocity_ms", checks.highVelocity, false);
        numbers("unit_loss_m_km", Unit.METRE_PER_KILOMETRE.withDecimals(4), solution::unitLoss);
        explain(
                "unit_loss_m_km",
                row -> steps(row).unitLoss().in(columns.get("unit_loss_m_km").unit()));
        flag("unit_loss_m_km", checks.highLoss, false);
        Unit loss = LEVEL.withDecimals(3);
        numbers("loss_m", loss, solution::loss);
        explain("loss_m", row -> {
            double minor = network.data.minorLoss[solved.pipes[row]];
            String equation = "h_f = J * L" + (minor > 0 ? " + ΣK * V^2 / (2 * " + Water.GRAVITY + ")" : "");
            return rows.derive(
                    row,
                    "loss_m",
                    equation,
                    loss,
                    steps(row).unitLoss().in(Unit.METRE_PER_METRE),
                    steps(row).velocity(),
                    cell(row, "length_m", "L"),
                    rows.input(row, "minor_k", "ΣK", minor, Unit.NONE));
        });
    }

    private void addLevels(NetworkChecks checks) {
        numbers("upstream_ground_m", LEVEL, at -> network.ground[solved.parent(at)]);
        numbers("ground_m", LEVEL, at -> network.ground[at]);
        numbers("upstream_head_m", LEVEL, at -> solution.head(solved.parent(at)));
        derived("head_m", LEVEL, solution::arrivingHead, "H_j = H_m - h_f", "H_m=upstream_head_m", "h_f=loss_m");
        derived(
                "upstream_pressure_m",
                PRESSURE,
                at -> solved.pressure(solved.parent(at)),
                "p_m = H_m - z_m",
                "H_m=upstream_head_m",
                "z_m=upstream_ground_m");
        derived(
                "pressure_m",
                PRESSURE,
                at -> solution.arrivingHead(at) - network.ground[at],
                "p_j = H_j - z_j",
                "H_j=head_m",
                "z_j=ground_m");
        numbers("static_head_m", LEVEL, at -> solved.staticHead(solved.parent(at)));
        derived(
                "upstream_static_pressure_m",
                PRESSURE,
                at -> solved.staticPressure(solved.parent(at)),
                "p_em = H_e - z_m",
                "H_e=static_head_m",
                "z_m=upstream_ground_m");
        derived(
                "static_pressure_m",
                PRESSURE,
                solved::arrivingStaticPressure,
                "p_ej = H_e - z_j",
                "H_e=static_head_m",
                "z_j=ground_m");
        flag("upstream_pressure_m", checks.lowPressure, true);
        flag("pressure_m", checks.lowPressure, false);
        flag("upstream_static_pressure_m", checks.highStatic, true);
        flag("static_pressure_m", checks.highStatic, false);
    }

    /** The derivation of the head at a node, or a plain figure where no pipe gives it. */
    Optional<Figure> head(int at) {
        return rowOf[at] < 0 || solved.isControl(at)
                ? Optional.empty()
                : columns.get("head_m").explain(rowOf[at]);
    }

    /** One reach worked out step by step, so that a reviewer can follow the sheet. */
    List<Figure> workedExample(int row) {
        List<Figure> steps = new ArrayList<>(List.of(cells(row, "Q_d=along_lps", "Q_m=upstream_lps", "Q=design_lps")));
        steps.addAll(steps(row).all());
        steps.addAll(List.of(cells(row, "h_f=loss_m", "H_j=head_m", "p_j=pressure_m", "p_ej=static_pressure_m")));
        return steps;
    }
}
