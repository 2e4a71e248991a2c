package org.ramal.solver.budget.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.RunningKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Rows;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** What a month of operation costs, when the works open and at the design horizon. */
public final class RunningCostSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(RunningCostSolver.class);

    /** The start or the horizon, with its water in a month and its connections. */
    private record Period(String name, Figure volume, Figure connections, Function<MonthlyCost, Figure> cost) {}

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return RunningParameters.all();
    }

    /** It needs works to run, and somebody to share the cost among. */
    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return context.has(BalanceKeys.TOPIC)
                && context.figure(DemandKeys.MEAN_FLOW)
                        .filter(flow -> flow.value() > 0)
                        .isPresent();
    }

    /** With those that exist already. Where only the population is known, they follow from the people in a house. */
    private static Figure connections(SolverContext context) throws InputException {
        Optional<Figure> counted = context.figure(DemandKeys.CONNECTIONS).filter(count -> count.value() > 0);
        if (counted.isPresent()) {
            return counted.get().as("N_0");
        }
        return context.derive(
                "running.start_connections",
                "N_0 = P_0 / o",
                Unit.COUNT,
                context.figure(DemandKeys.PRESENT_POPULATION).orElseThrow().as("P_0"),
                context.figure(DemandKeys.LOT_FLOW)
                        .flatMap(Figure::derivation)
                        .orElseThrow()
                        .input("o"));
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        context.add(new Paragraph(MESSAGES.text("method")));
        Figure first = Givens.cell(context.table(DemandKeys.YEARS).orElseThrow(), new ColumnKey("mean_lps"), 0, "Q_m0");
        Figure last = context.figure(DemandKeys.MEAN_FLOW).orElseThrow().as("Q_m");
        Figure built = connections(context);
        Period start = new Period(
                "start",
                context.derive("running.start_m3", "V_mes0 = 30 * 86.4 * Q_m0", Unit.CUBIC_METRE, first),
                built,
                MonthlyCost::start);
        Period horizon = new Period(
                "horizon",
                context.derive("running.horizon_m3", "V_mes = 30 * 86.4 * Q_m", Unit.CUBIC_METRE, last),
                context.derive(
                        "running.horizon_connections",
                        "N_lig = N_0 * P / P_0",
                        Unit.COUNT,
                        built,
                        context.figure(DemandKeys.DESIGN_POPULATION)
                                .orElseThrow()
                                .as("P"),
                        context.figure(DemandKeys.PRESENT_POPULATION)
                                .orElseThrow()
                                .as("P_0")),
                MonthlyCost::horizon);
        Supplies supplies = new Supplies(
                context,
                context.derive(
                        "running.start_share",
                        "f_0 = V_mes0 / V_mes",
                        Unit.NONE.withDecimals(3),
                        start.volume(),
                        horizon.volume()));
        List<MonthlyCost> costs = new ArrayList<>();
        supplies.energy().ifPresent(costs::add);
        costs.addAll(supplies.chemicals());
        context.add(new Heading(1, MESSAGES.text("kind.staff")));
        costs.add(new MonthlyCost("staff", staff(context, start), staff(context, horizon)));
        Optional<MonthlyCost> upkeep = Upkeep.of(context);
        upkeep.ifPresent(costs::add);
        context.add(new Heading(1, MESSAGES.text("summary")));
        List<String> gaps = gaps(context, upkeep.isPresent());
        gaps.forEach(gap -> context.add(new Paragraph(MESSAGES.text("gap." + gap), Paragraph.Style.ALERT)));
        if (!gaps.isEmpty()) {
            context.publish(
                    Figure.of("running.caveats", MESSAGES.text("running.caveats"), "n_op", gaps.size(), Unit.COUNT));
        }
        Text caveat = gaps.isEmpty()
                ? Text.EMPTY
                : Text.join(
                        "; ",
                        gaps.stream().map(gap -> MESSAGES.text("mark." + gap)).toList());
        summarise(
                context,
                costs,
                List.of(start, horizon),
                label -> gaps.isEmpty() ? label : MESSAGES.text("marked", label, caveat));
    }

    private static Figure staff(SolverContext context, Period period) throws InputException {
        String key = "running." + period.name() + "_operators";
        Optional<Figure> typed = context.optional(RunningParameters.OPERATORS);
        int plants = context.graph().all(TreatmentPlant.class).size();
        List<Figure> inputs = new ArrayList<>();
        if (typed.isEmpty()) {
            inputs.addAll(List.of(
                    context.given(RunningParameters.LEAST_OPERATORS),
                    context.given(RunningParameters.REACH),
                    period.connections().as("N_lig")));
            if (plants > 0) {
                inputs.add(context.given(RunningParameters.PLANT_OPERATORS));
                inputs.add(Figure.of("running plants", MESSAGES.text("plants"), "n_ETA", plants, Unit.COUNT));
            }
        }
        Figure operators = typed.isPresent()
                ? context.derive(key, "n_op = n_o", Unit.NONE, typed.get())
                : context.derive(
                        key,
                        "n_op = max(n_min, N_lig / N_o)" + (plants > 0 ? " + n_ETA * n_e" : ""),
                        Unit.NONE,
                        inputs.toArray(Figure[]::new));
        return context.add(Figure.derive(
                "running." + period.name() + "_staff_brl",
                MESSAGES.text("cost." + period.name(), MESSAGES.text("kind.staff")),
                "C_p = n_op * S * (1 + e_s / 100)",
                Unit.REAIS,
                operators,
                context.given(RunningParameters.WAGE),
                context.given(RunningParameters.CHARGES)));
    }

    /** What the totals leave out, or rest on without warrant. */
    private static List<String> gaps(SolverContext context, boolean upkeep) throws InputException {
        List<String> gaps = new ArrayList<>();
        if (!upkeep) {
            gaps.add("no-budget");
        } else if (context.figure(BudgetKeys.TOTAL).isEmpty()) {
            gaps.add("partial-budget");
        }
        if (upkeep && context.figure(BudgetKeys.ILLUSTRATIVE).isPresent()) {
            gaps.add("made-up");
        }
        if (!context.graph().all(TappingPoint.class).isEmpty()) {
            gaps.add("bought-water");
        } else if (context.graph().all(Well.class).isEmpty()
                && context.graph().all(Intake.class).isEmpty()) {
            gaps.add("no-source");
        }
        return gaps;
    }

    private static void summarise(
            SolverContext context, List<MonthlyCost> costs, List<Period> periods, UnaryOperator<Text> marked) {
        Rows rows = new Rows(
                MESSAGES,
                RunningKeys.COSTS.name(),
                costs.size(),
                row -> "kind=" + costs.get(row).kind());
        List<Column> columns = new ArrayList<>(List.of(
                rows.words("kind", row -> MESSAGES.text("kind." + costs.get(row).kind()))));
        List<Figure> totals = new ArrayList<>();
        for (Period period : periods) {
            List<Figure> terms = costs.stream()
                    .map(cost -> period.cost().apply(cost).as("C_op"))
                    .toList();
            String key = "running." + period.name() + "_month_brl";
            Figure[] own = costs.stream().map(period.cost()).toArray(Figure[]::new);
            String sum = Stream.of(own).map(Figure::symbol).collect(Collectors.joining(" + "));
            Figure total = Figure.derive(key, marked.apply(MESSAGES.text(key)), "C_op = " + sum, Unit.REAIS, own);
            totals.add(total);
            columns.add(rows.figures(period.name() + "_month_brl", Unit.REAIS, terms::get)
                    .summed());
            for (Map.Entry<String, Figure> by : List.of(
                    Map.entry("_per_m3_brl", period.volume()),
                    Map.entry("_per_connection_brl", period.connections().as("N_lig")))) {
                String name = period.name() + by.getKey();
                String equation = "c_op = C_op / " + by.getValue().symbol();
                totals.add(Figure.derive(
                        "running." + name,
                        MESSAGES.text("running." + name),
                        equation,
                        Unit.REAIS,
                        total,
                        by.getValue()));
                columns.add(rows.figures(
                                name,
                                Unit.REAIS,
                                row -> rows.derive(row, name, equation, Unit.REAIS, terms.get(row), by.getValue()))
                        .summed());
            }
        }
        context.add(new Table(RunningKeys.COSTS.name(), marked.apply(MESSAGES.text("running.costs")), columns));
        totals.forEach(context::add);
    }
}
