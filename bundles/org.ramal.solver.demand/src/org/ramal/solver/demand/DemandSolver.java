package org.ramal.solver.demand;

import static org.ramal.solver.demand.DemandParameters.MESSAGES;

import java.util.List;
import java.util.function.IntFunction;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Lots;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** Population, design flows, and their course year by year. */
public final class DemandSolver implements Solver {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    /** The formulas from a population to its flows, used for the horizon and for each year alike. */
    private record Consumption(Figure perCapita, Figure served, Figure k1, Figure k2, Figure k3, Figure pointFlows) {
        Figure mean(Figure population) {
            String equation = "Q_m = P * q" + (served.value() < 100 ? " * (I_a / 100)" : "") + " / 86400";
            // Point flows are typed for the peak hour. Counting them here gets them stored and pumped too.
            String points = pointFlows.value() > 0 ? " + Q_c / (K_1 * K_2)" : "";
            return flow("demand.mean_lps", equation + points, population);
        }

        Figure maxDay(Figure mean) {
            return flow("demand.max_day_lps", "Q_d = K_1 * Q_m", mean);
        }

        Figure maxHour(Figure mean) {
            return flow("demand.max_hour_lps", "Q_h = K_1 * K_2 * Q_m", mean);
        }

        Figure flow(String key, String equation, Figure from) {
            return Figure.derive(
                    key, MESSAGES.text(key), equation, FLOW, from, perCapita, served, k1, k2, k3, pointFlows);
        }
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return DemandParameters.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        if (context.graph().isSimulated()) {
            return false;
        }
        Lots.requireValid(context);
        return context.isSet(DemandParameters.POPULATION)
                || context.isSet(DemandParameters.HOUSES)
                || Lots.total(context.system()) > 0;
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Population population = new Population(context);
        Figure horizon = context.given(DemandParameters.HORIZON);
        Figure design = context.add(population.after(horizon));
        checkDecline(context, population.present(), design);

        Consumption consumption = consumption(context);
        Figure mean = context.add(consumption.mean(design));
        context.add(consumption.maxDay(mean));
        Figure maxHour = context.add(consumption.maxHour(mean));
        context.add(consumption.flow("demand.min_hour_lps", "Q_min = K_3 * Q_m", mean));
        String share = consumption.pointFlows().value() > 0 ? "(Q_h - Q_c)" : "Q_h";
        context.derive(
                "demand.lot_lps",
                "q_e = " + share + " * o / P_0",
                FLOW.withDecimals(6),
                maxHour,
                consumption.pointFlows(),
                population.occupancy(),
                population.present());

        Table years = years(context, population, consumption, horizon);
        // With no growth it would be the same row twenty times.
        if (design.value() == population.present().value()) {
            context.publish(years);
        } else {
            context.add(years);
        }
    }

    private static void checkDecline(SolverContext context, Figure present, Figure design) throws InputException {
        if (design.value() <= 0) {
            throw new InputException(Finding.input(MESSAGES, "population-vanishes", design.shown()));
        }
        if (Limits.exceeds(present.value(), design.value())) {
            context.report(Finding.design(
                            Finding.Severity.ERROR, MESSAGES, "population-declines", design.shown(), present.shown())
                    .measuring(design.value(), present.value(), design.unit()));
        }
    }

    private static Consumption consumption(SolverContext context) throws InputException {
        double typed = context.graph().all(Junction.class).stream()
                .mapToDouble(Measures::demand)
                .sum();
        Figure points = Figure.of(
                        "demand.point_lps", MESSAGES.text("demand.point_lps"), "Q_c", FLOW.fromSi(typed), FLOW)
                .summing(() -> Givens.flows(context.graph()));
        if (typed > 0) {
            context.add(points);
        }
        return new Consumption(
                context.given(DemandParameters.PER_CAPITA),
                context.given(DemandParameters.SERVED),
                context.given(DemandParameters.K1),
                context.given(DemandParameters.K2),
                context.given(DemandParameters.K3),
                points);
    }

    private static Table years(SolverContext context, Population population, Consumption consumption, Figure horizon)
            throws InputException {
        double first =
                context.optional(DemandParameters.BASE_YEAR).map(Figure::value).orElse(0.0);
        Figure divisor = context.given(Shared.STORAGE_DIVISOR);
        Rows rows = new Rows(MESSAGES, "demand.years", (int) horizon.value() + 1, row -> "year=" + (int) (first + row));
        IntFunction<Figure> people = row -> population.after(
                Figure.derive(rows.cellKey(row, "elapsed"), rows.label("elapsed"), "n = " + row, Unit.YEAR));
        IntFunction<Figure> mean = row -> consumption.mean(people.apply(row));
        IntFunction<Figure> maxDay = row -> consumption.maxDay(mean.apply(row));
        return rows.table(List.of(
                rows.numbers("year", Unit.CALENDAR_YEAR, row -> first + row),
                rows.figures("population", Unit.PEOPLE, people),
                rows.figures("mean_lps", FLOW, mean),
                rows.figures("max_day_lps", FLOW, maxDay),
                rows.figures("max_hour_lps", FLOW, row -> consumption.maxHour(mean.apply(row))),
                rows.figures(
                        "storage_m3",
                        Unit.CUBIC_METRE,
                        row -> rows.derive(
                                row, "storage_m3", Shared.STORAGE, Unit.CUBIC_METRE, maxDay.apply(row), divisor))));
    }
}
