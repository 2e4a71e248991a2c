package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.result.Terms;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.input.Sizing;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The network's totals and tables, and the sheets in the layouts that reviewers expect. */
public final class Sheets {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    private final SolverContext context;
    private final Solved solved;
    private final ReachTable reaches;
    private final NetworkChecks checks;
    private final Table whole;

    public Sheets(SolverContext context, Solved solved, NetworkChecks checks) throws InputException {
        this.context = context;
        this.solved = solved;
        this.checks = checks;
        reaches = solved.reaches();
        whole = reaches.table(checks);
    }

    /** The totals, one reach worked out, and what the sheets of every zone rest on. */
    public void addOpening() throws InputException {
        Table table = whole;
        context.publish(table);
        Table nodes = nodes();
        context.publish(nodes);
        addTotals(table, nodes);
        if (table.rows() > 0) {
            // A reach that supplies nobody would show the reader a product of zero.
            int row = IntStream.range(0, table.rows())
                    .filter(at -> table.column(Columns.ALONG).number(at) > 0)
                    .findFirst()
                    .orElse(0);
            context.add(new Heading(
                    1, MESSAGES.text("worked-example", table.column(Columns.ID).text(row, Locale.ROOT))));
            reaches.workedExample(row).forEach(context::print);
        }
        context.add(new Heading(1, MESSAGES.text("heading.sheets")));
        noteEnlarged();
        addControls();
        addCapacity(context.get(NetworkParameters.SHEETS) != NetworkParameters.SheetSet.RURAL);
    }

    /** @param zone null for all the reaches */
    public void addSheets(Zone zone) throws InputException {
        Table table = zone == null
                ? whole
                : Rows.select(
                        whole,
                        Arrays.stream(solved.pipesOf(zone)).map(reaches::row).toArray());
        NetworkParameters.SheetSet sheets = context.get(NetworkParameters.SHEETS);
        if (sheets != NetworkParameters.SheetSet.RURAL) {
            context.print(subdivisionFlows(table));
            context.print(subdivisionPressures(table));
        }
        if (sheets != NetworkParameters.SheetSet.SUBDIVISION) {
            context.print(rural(table));
        }
    }

    public void addClosing(boolean headed) throws InputException {
        if (headed) {
            context.add(new Heading(1, MESSAGES.text("heading.all-zones")));
        }
        context.add(lengths());
        new Cuts(context, solved, reaches).add();
    }

    /** Without this, the sheets would seem to disagree with the capacity table. */
    private void noteEnlarged() {
        List<String> ids = Arrays.stream(solved.pipes)
                .filter(solved::isEnlarged)
                .mapToObj(at -> solved.pipe(at).getId())
                .toList();
        if (!ids.isEmpty()) {
            context.add(new Paragraph(MESSAGES.text("enlarged", Text.listing(ids))));
        }
    }

    private void addTotals(Table table, Table nodes) throws InputException {
        Network network = solved.network;
        Figure length = context.add(Figure.of(
                        "network.length_m",
                        MESSAGES.text("network.length_m"),
                        "L",
                        table.column(Columns.LENGTH).sum(),
                        Unit.METRE)
                .summing(() -> Arrays.stream(solved.pipes)
                        .mapToObj(solved::pipe)
                        .map(Givens::length)
                        .toList()));
        double flow = solved.consumed();
        context.add(Figure.of(
                        "network.total_lps",
                        MESSAGES.text("network.total_lps"),
                        "Q",
                        Unit.LITRE_PER_SECOND.fromSi(flow),
                        Unit.LITRE_PER_SECOND)
                .summing(() -> Stream.concat(
                                Arrays.stream(network.sources()).mapToObj(reaches.nodes()::arriving),
                                network.inputs.transfers().all().stream()
                                        .map(passed -> Figure.derive(
                                                "passed", passed.label(), "Q = -Q_t", passed.unit(), passed.as("Q_t"))))
                        .toList()));
        Optional<Figure> connections =
                network.demands.peak().isPresent() ? context.figure(DemandKeys.CONNECTIONS) : Optional.empty();
        connections.ifPresent(
                count -> context.derive("network.length_per_connection_m", "l = L / N", Unit.METRE, length, count));
        extreme(
                "network.min_pressure_m",
                Terms.Kind.MIN,
                at -> !Double.isNaN(network.minPressure[at]) && solved.isPressurised(at),
                solved::pressure,
                row -> Givens.cell(nodes, Columns.PRESSURE, row, "p"));
        extreme(
                "network.max_static_pressure_m",
                Terms.Kind.MAX,
                solved::isPressurised,
                solved::highestStaticPressure,
                row -> {
                    int at = solved.nodes[row];
                    return network.node(at) instanceof BreakPressureTank
                            ? pressure("node_static", "p_e", reaches.nodes().staticHead(solved.parent(at)), at)
                            : Givens.cell(nodes, Columns.STATIC_PRESSURE, row, "p");
                });
    }

    private void extreme(
            String key, Terms.Kind kind, IntPredicate among, IntToDoubleFunction value, IntFunction<Figure> byRow) {
        int sign = kind == Terms.Kind.MIN ? -1 : 1;
        Arrays.stream(solved.nodes)
                .filter(among)
                .reduce((best, at) -> sign * value.applyAsDouble(at) > sign * value.applyAsDouble(best) ? at : best)
                .ifPresent(at -> context.add(Figure.of(
                                key,
                                MESSAGES.text(key),
                                sign < 0 ? "p_min" : "p_max",
                                value.applyAsDouble(at),
                                PRESSURE)
                        .gathering(
                                kind,
                                () -> IntStream.range(0, solved.nodes.length)
                                        .filter(row -> among.test(solved.nodes[row]))
                                        .mapToObj(byRow)
                                        .toList())
                        .noting(MESSAGES.text("at-node", solved.network.node(at).getId()))));
    }

    private Figure pressure(String name, String symbol, Figure head, int at) {
        Node node = solved.network.node(at);
        return Figure.derive(
                "network.nodes[id=" + node.getId() + "]." + name,
                MESSAGES.text("column." + name),
                symbol + " = H - z",
                PRESSURE,
                head.as("H"),
                Givens.ground(node));
    }

    private Table nodes() {
        Network network = solved.network;
        int[] at = solved.nodes;
        NodeFigures figures = reaches.nodes();
        Rows rows = new Rows(
                MESSAGES,
                "network.nodes",
                at.length,
                row -> "id=" + network.node(at[row]).getId());
        return rows.table(List.of(
                        rows.names("id", row -> network.node(at[row]).getId()).labelled(rows.label("node")),
                        rows.numbers("ground_m", Unit.METRE, row -> network.ground[at[row]])
                                .labelled(rows.label("node_ground")),
                        rows.numbers("demand_lps", Unit.LITRE_PER_SECOND, row -> network.drawn[at[row]] * 1000),
                        rows.numbers(
                                "transfer_lps",
                                Unit.LITRE_PER_SECOND,
                                row -> network.inputs.transfers().flowDrawnAt(network.node(at[row])) * 1000),
                        rows.numbers("head_m", Unit.METRE, row -> solved.solution.head(at[row]))
                                .labelled(rows.label("node_head"))
                                .explainedBy(row -> figures.head(at[row]).as("H")),
                        rows.numbers("pressure_m", PRESSURE, row -> solved.pressure(at[row]))
                                .labelled(rows.label("node_pressure"))
                                .flagging(row -> checks.lowPressure.get(at[row]))
                                .explainedBy(row -> pressure("node_pressure", "p", figures.head(at[row]), at[row])),
                        rows.numbers("static_head_m", Unit.METRE, row -> solved.staticHead(at[row])),
                        rows.numbers("static_pressure_m", PRESSURE, row -> solved.staticPressure(at[row]))
                                .labelled(rows.label("node_static"))
                                .flagging(row -> checks.highStatic.get(at[row]))
                                .explainedBy(
                                        row -> pressure("node_static", "p_e", figures.staticHead(at[row]), at[row]))))
                .ofElements(ElementId.Kind.NODE);
    }

    private Table lengths() {
        Map<PipeType, List<Pipe>> byType = new IdentityHashMap<>();
        for (int at : solved.pipes) {
            byType.computeIfAbsent(solved.type(at), type -> new ArrayList<>()).add(solved.pipe(at));
        }
        List<PipeType> types = new ArrayList<>(byType.keySet());
        types.sort(Comparator.nullsLast(Comparator.comparingInt(PipeType::getDn).thenComparing(PipeType::getId)));
        Rows rows = new Rows(MESSAGES, "network.lengths", types.size(), String::valueOf);
        return rows.table(List.of(
                rows.words(
                        "pipe",
                        row -> types.get(row) == null
                                ? MESSAGES.text("no-catalogue")
                                : Text.of(PipeTypes.name(types.get(row)))),
                rows.dn(types),
                rows.figures(
                                "length_m",
                                Unit.METRE,
                                row -> Givens.length(
                                        rows.cellKey(row, "length_m"),
                                        rows.label("length_m"),
                                        "L",
                                        byType.get(types.get(row))))
                        .summed()));
    }

    private void addControls() {
        Network network = solved.network;
        int[] at = IntStream.range(0, network.walk.size())
                .filter(solved::isControl)
                .toArray();
        if (at.length == 0) {
            return;
        }
        IntFunction<Element> element =
                row -> network.node(at[row]) instanceof BreakPressureTank tank ? tank : network.link(at[row]);
        Rows rows = new Rows(MESSAGES, "network.controls", at.length, String::valueOf);
        context.add(rows.table(List.of(
                rows.names("id", row -> element.apply(row).getId()).labelled(rows.label("element")),
                rows.words("kind", row -> Fields.label(element.apply(row).eClass())),
                rows.figures(
                        "flow_lps",
                        Unit.LITRE_PER_SECOND,
                        row -> reaches.nodes().arriving(at[row])),
                rows.numbers(
                        "inlet_pressure_m",
                        PRESSURE,
                        row -> solved.solution.arrivingHead(at[row]) - network.ground[at[row]]),
                rows.numbers("inlet_static_pressure_m", PRESSURE, row -> solved.arrivingStaticPressure(at[row])),
                rows.numbers("outlet_pressure_m", PRESSURE, row -> solved.pressure(at[row])),
                rows.figures("outlet_head_m", Unit.METRE, row -> reaches.head(at[row])))));
    }

    /** What each size of the catalogue can carry under the sizing rule and the criteria. */
    private void addCapacity(boolean printed) throws InputException {
        Sizing.Choice choice;
        try {
            choice = solved.network.sizing.automatic(null);
        } catch (InputException noRule) {
            // Only a network whose pipes are all adopted gets here, and it needs no sizing rule.
            return;
        }
        Conduit[] sizes = choice.ladder().sizes();
        double[] flows = choice.ladder().capacities();
        double perLot = solved.network.demands.perLot().si();
        Rows rows = new Rows(MESSAGES, "network.capacity", sizes.length, String::valueOf);
        Table table = rows.table(List.of(
                rows.names("pipe", row -> PipeTypes.line(choice.types().get(row))),
                rows.numbers("dn", Unit.COUNT, row -> choice.types().get(row).getDn()),
                rows.numbers("bore_mm", Unit.MILLIMETRE, row -> sizes[row].bore() * 1000),
                rows.numbers("max_velocity_ms", Unit.METRE_PER_SECOND, row -> sizes[row].velocity(flows[row])),
                rows.numbers("max_flow_lps", Unit.LITRE_PER_SECOND.withDecimals(2), row -> flows[row] * 1000),
                rows.numbers("unit_loss_m_km", Unit.METRE_PER_KILOMETRE, row -> sizes[row].unitLoss(flows[row]) * 1000),
                rows.numbers("lots", Unit.COUNT, row -> perLot > 0 ? Math.floor(flows[row] / perLot) : Double.NaN)
                        .withGaps()));
        context.publish(table);
        if (printed || Arrays.stream(solved.pipes).anyMatch(at -> PipeLaw.isAutomatic(solved.pipe(at)))) {
            context.print(table);
        }
    }

    private static Column brief(Table table, String key, String label) {
        return table.column(key).labelled(MESSAGES.text("brief." + label));
    }

    private static Column grouped(Table table, String key, String group, String label) {
        return table.column(key).under(MESSAGES.text("group." + group), MESSAGES.text("brief." + label));
    }

    private static List<Column> ends(Table table, String group, String key) {
        return List.of(grouped(table, "upstream_" + key, group, "up"), grouped(table, key, group, "down"));
    }

    private static List<Column> identity(Table table) {
        return new ArrayList<>(List.of(
                table.column(Columns.ID),
                grouped(table, "from", "nodes", "up"),
                grouped(table, "to", "nodes", "down"),
                table.column(Columns.LENGTH).summed()));
    }

    private static List<Column> flows(Table table) {
        return List.of(
                grouped(table, "downstream_lps", "flow", "down"),
                grouped(table, "along_lps", "flow", "along"),
                grouped(table, "upstream_lps", "flow", "up"));
    }

    private static List<Column> losses(Table table) {
        return List.of(
                brief(table, "velocity_ms", "velocity"),
                brief(table, "unit_loss_m_km", "unit-loss"),
                brief(table, "loss_m", "loss"));
    }

    private static Table sheet(String key, List<Column> columns) {
        return new Table(key, MESSAGES.text(key), columns).ofElements(ElementId.Kind.LINK);
    }

    private Table rural(Table table) {
        List<Column> columns = identity(table);
        columns.addAll(flows(table));
        columns.add(grouped(table, "design_lps", "flow", solved.network.data.meanFlow ? "mean" : "design"));
        columns.add(table.column(Columns.DN));
        columns.addAll(losses(table));
        columns.addAll(ends(table, "ground", "ground_m"));
        columns.addAll(ends(table, "head", "head_m"));
        columns.addAll(ends(table, "pressure", "pressure_m"));
        columns.addAll(ends(table, "static", "static_pressure_m"));
        return sheet("network.rural_sheet", columns);
    }

    private Table subdivisionFlows(Table table) {
        Figure perLot = solved.network.demands.perLot();
        Rows rows = new Rows(MESSAGES, "network.flow_sheet", table.rows(), String::valueOf);
        List<Column> columns = identity(table);
        columns.add(table.column(Columns.LOTS).summed());
        columns.add(
                rows.numbers("lot_lps", perLot.unit(), row -> perLot.value()).explainedBy(row -> perLot));
        columns.addAll(flows(table));
        return sheet(rows.table(), columns);
    }

    private static Table subdivisionPressures(Table table) {
        List<Column> columns = identity(table);
        columns.addAll(
                List.of(brief(table, "design_lps", "flow"), table.column(Columns.DN), brief(table, "bore_mm", "bore")));
        columns.addAll(losses(table));
        columns.addAll(ends(table, "head", "head_m"));
        columns.add(grouped(table, "ground_m", "downstream", "ground"));
        columns.add(grouped(table, "pressure_m", "downstream", "available"));
        columns.add(grouped(table, "static_pressure_m", "downstream", "static"));
        return sheet("network.pressure_sheet", columns);
    }
}
