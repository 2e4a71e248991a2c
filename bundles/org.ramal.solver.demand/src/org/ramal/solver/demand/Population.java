package org.ramal.solver.demand;

import static org.ramal.model.RamalPackage.Literals.HOUSE__UNITS;
import static org.ramal.solver.demand.DemandParameters.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Lots;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Today's population and its projection. */
final class Population {
    /** For a mean or a rate. A population is printed in whole people, and calculated with its fraction. */
    private static final Unit PEOPLE = Unit.PEOPLE.withDecimals(2);

    private final SolverContext context;
    private final Figure present;
    private final Optional<Figure> houses;
    private final Figure rate;
    private final String equation;
    private final Text method;

    Population(SolverContext context) throws InputException {
        this.context = context;
        houses = houses();
        String key = "demand.present_population";
        present = context.isSet(DemandParameters.POPULATION)
                ? context.add(context.given(DemandParameters.POPULATION).named(key, MESSAGES.text(key)))
                : context.derive(
                        key,
                        "P_0 = N * o",
                        Unit.PEOPLE,
                        houses.orElseThrow(),
                        context.given(DemandParameters.OCCUPANCY));
        DemandParameters.Growth growth = context.get(DemandParameters.GROWTH);
        method = DemandParameters.GROWTH.show(growth);
        rate = switch (growth) {
            case GEOMETRIC, ARITHMETIC -> context.given(DemandParameters.RATE);
            case CENSUS_GEOMETRIC ->
                fromCensuses(
                        "demand.census_growth_pct",
                        "i = 100 * ((P_2 / P_1)^(1 / (t_2 - t_1)) - 1)",
                        Unit.PERCENT.withDecimals(3));
            case CENSUS_ARITHMETIC ->
                fromCensuses("demand.census_yearly_increase", "ΔP_a = (P_2 - P_1) / (t_2 - t_1)", PEOPLE);
        };
        String projection = switch (growth) {
            case GEOMETRIC, CENSUS_GEOMETRIC -> "P_0 * (1 + i / 100)^n";
            case ARITHMETIC -> "P_0 * (1 + n * i / 100)";
            case CENSUS_ARITHMETIC -> "P_0 + ΔP_a * n";
        };
        equation = "P = " + (context.get(DemandParameters.ROUND) ? "ceil(" + projection + ")" : projection);
    }

    private Optional<Figure> houses() throws InputException {
        String key = "demand.connections";
        Optional<Figure> typed = context.optional(DemandParameters.HOUSES);

        if (typed.isPresent()) {
            return Optional.of(context.add(typed.get().named(key, MESSAGES.text(key))));
        }
        long counted = Lots.total(context.system());
        return counted == 0
                ? Optional.empty()
                : Optional.of(context.add(Figure.of(key, MESSAGES.text(key), "N", counted, Unit.COUNT)
                        .summing(this::lots)
                        .noting(MESSAGES.text("counted"))));
    }

    private List<Figure> lots() {
        List<Figure> lots =
                new ArrayList<>(Givens.lots(context.graph(), Lots.alongLinks(context.system(), context.graph())));
        context.system().getHouses().stream()
                .filter(house -> house.getPipe() == null)
                .forEach(house -> lots.add(Givens.of(house, HOUSE__UNITS, "N", house.getUnits())));
        return lots;
    }

    private Figure fromCensuses(String key, String rateEquation, Unit unit) throws InputException {
        Figure firstYear = context.given(DemandParameters.FIRST_YEAR);
        Figure firstCount = context.given(DemandParameters.FIRST_COUNT);
        Figure secondYear = context.given(DemandParameters.SECOND_YEAR);
        Figure secondCount = context.given(DemandParameters.SECOND_COUNT);
        if (secondYear.value() <= firstYear.value()) {
            throw new InputException(Finding.input(MESSAGES, "census-order", firstYear.value(), secondYear.value()));
        }
        return context.derive(key, rateEquation, unit, firstYear, firstCount, secondYear, secondCount);
    }

    Figure present() {
        return present;
    }

    /** People to a house: as typed, unless both the population and the houses are. */
    Figure occupancy() throws InputException {
        if (context.isSet(DemandParameters.POPULATION) && context.isSet(DemandParameters.HOUSES)) {
            return context.derive("demand.people_per_house", "o = P_0 / N", PEOPLE, present, houses.orElseThrow());
        }
        return context.given(DemandParameters.OCCUPANCY);
    }

    Figure after(Figure years) {
        String key = "demand.design_population";
        return Figure.derive(key, MESSAGES.text(key), equation, Unit.PEOPLE, present, rate, years)
                .noting(method);
    }
}
