package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.text.Unit;

/** The two sides of each cut in a loop. They agree when the loops are balanced, and must nearly do so when they are sectioned. */
record Cuts(SolverContext context, Solved solved, ReachTable reaches) {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;
    /** A balanced loop that is further than this from closing, in metres, is not printed as if it closed. */
    private static final double MOST_GAP = 0.01;

    void add() throws InputException {
        Network network = solved.network;
        int[] cuts = Arrays.stream(network.walk.cuts()).filter(this::isFree).toArray();
        if (network.walk.cuts().length == 0) {
            return;
        }
        context.add(new Heading(1, MESSAGES.text("heading.loops")));
        context.add(new Paragraph(MESSAGES.text(network.sectioned ? "loops.sectioned" : "loops.balanced")));
        Rows rows = new Rows(
                MESSAGES,
                "network.cuts",
                cuts.length,
                row -> "id=" + network.link(cuts[row]).getId());
        IntFunction<Figure> arriving =
                row -> pressure(rows, row, "cut_pressure_m", cuts[row]).as("p_1");
        IntFunction<Figure> beyond = row -> pressure(rows, row, "node_pressure", network.walk.real(cuts[row]))
                .as("p_2");
        IntFunction<Figure> gap = row -> rows.derive(
                row, "gap_m", "Δp = abs(p_1 - p_2)", PRESSURE.withDecimals(3), arriving.apply(row), beyond.apply(row));
        Column share = rows.figures(
                "gap_pct",
                Unit.PERCENT,
                row -> rows.derive(
                        row,
                        "gap_pct",
                        "δ = 100 * Δp / max(0.01, abs(p_1 + p_2) / 2)",
                        Unit.PERCENT,
                        gap.apply(row),
                        arriving.apply(row),
                        beyond.apply(row)));
        double limit = network.sectioned ? context.get(NetworkParameters.SECTION_GAP) : Double.POSITIVE_INFINITY;
        Table table = rows.table(List.of(
                rows.names("id", row -> network.link(cuts[row]).getId()),
                rows.names("node", row -> network.node(cuts[row]).getId()),
                rows.figures("cut_lps", Unit.LITRE_PER_SECOND, row -> reaches.crossing(cuts[row])),
                rows.figures("cut_pressure_m", PRESSURE, arriving),
                rows.figures("node_pressure_m", PRESSURE, beyond),
                rows.figures("gap_m", PRESSURE.withDecimals(3), gap),
                share.flagging(row -> Limits.exceeds(share.number(row), limit))));
        for (int row = 0; row < cuts.length; row++) {
            Link link = network.link(cuts[row]);
            if (!network.sectioned && table.column(Columns.GAP).number(row) > MOST_GAP) {
                throw new InputException(Finding.input(
                                MESSAGES,
                                "loop-open",
                                Fields.name(link),
                                PRESSURE.show(table.column(Columns.GAP).number(row)))
                        .at(link));
            }
            if (Limits.exceeds(share.number(row), limit)) {
                context.report(Limits.breach(MESSAGES, "section-gap", link, share.number(row), limit, Unit.PERCENT));
            }
        }
        if (cuts.length > 0) {
            context.add(table);
        }
        noteInflows();
    }

    /** The two sides of a closed check valve or reducing valve have no reason to agree. */
    private boolean isFree(int cut) {
        return solved.network.loops.isOpen(solved.network.walk.link(cut));
    }

    private Figure pressure(Rows rows, int row, String key, int at) {
        return rows.derive(
                row, key, "p = H - z", PRESSURE, reaches.head(at).as("H"), Givens.ground(solved.network.node(at)));
    }

    private void noteInflows() {
        for (int source : solved.network.sources()) {
            double inflow = -solved.solution.downstreamFlow(source) * 1000;
            if (inflow > 0.0005) {
                Node node = solved.network.node(source);
                context.report(Finding.design(
                                Finding.Severity.WARNING,
                                MESSAGES,
                                "source-receives",
                                Fields.name(node),
                                Unit.LITRE_PER_SECOND.show(inflow),
                                Unit.METRE.show(solved.solution.head(source)))
                        .at(node));
            }
        }
    }
}
