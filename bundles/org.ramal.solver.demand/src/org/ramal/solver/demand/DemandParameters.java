package org.ramal.solver.demand;

import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of population and consumption. */
final class DemandParameters {
    static final Messages MESSAGES = Messages.beside(DemandParameters.class);

    enum Growth {
        GEOMETRIC,
        ARITHMETIC,
        CENSUS_GEOMETRIC,
        CENSUS_ARITHMETIC
    }

    static final NumberParameter POPULATION = number("population", "P_0", Unit.PEOPLE, "(0,100000000]");
    static final NumberParameter HOUSES =
            number("houses", "N", Unit.COUNT, "(0,10000000]").whole();
    static final NumberParameter OCCUPANCY =
            number("occupancy", "o", Unit.PEOPLE.withDecimals(2), "(0,100]").withDefault(4);
    static final NumberParameter BASE_YEAR = year("base_year", "t_0");
    static final NumberParameter HORIZON =
            number("horizon_years", "n", Unit.YEAR, "[0,100]").whole().withDefault(20);
    static final ChoiceParameter<Growth> GROWTH = new ChoiceParameter<>(MESSAGES, "demand.growth", Growth.GEOMETRIC);
    static final NumberParameter RATE =
            number("growth_pct", "i", Unit.PERCENT, "[-20,50]").withDefault(2);
    static final NumberParameter FIRST_YEAR = year("first_census_year", "t_1");
    static final NumberParameter FIRST_COUNT = number("first_census_population", "P_1", Unit.PEOPLE, "[1,100000000]");
    static final NumberParameter SECOND_YEAR = year("second_census_year", "t_2");
    static final NumberParameter SECOND_COUNT = number("second_census_population", "P_2", Unit.PEOPLE, "[1,100000000]");
    static final FlagParameter ROUND = new FlagParameter(MESSAGES, "demand.round_population", false);
    static final NumberParameter PER_CAPITA =
            number("per_capita_lpd", "q", Unit.LITRE_PER_PERSON_DAY, "(0,5000]").withDefault(150);
    static final NumberParameter SERVED =
            number("served_pct", "I_a", Unit.PERCENT, "(0,100]").withDefault(100);
    static final NumberParameter K1 = number("k1", "K_1", Unit.NONE, "[1,10]").withDefault(1.2);
    static final NumberParameter K2 = number("k2", "K_2", Unit.NONE, "[1,10]").withDefault(1.5);
    static final NumberParameter K3 = number("k3", "K_3", Unit.NONE, "[0,1]").withDefault(0.5);

    static final List<Parameter<?>> ALL = List.of(
            POPULATION,
            HOUSES,
            OCCUPANCY,
            BASE_YEAR,
            HORIZON,
            GROWTH,
            RATE,
            FIRST_YEAR,
            FIRST_COUNT,
            SECOND_YEAR,
            SECOND_COUNT,
            ROUND,
            PER_CAPITA,
            SERVED,
            K1,
            K2,
            K3);

    private DemandParameters() {}

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "demand." + name, symbol, unit, range);
    }

    private static NumberParameter year(String name, String symbol) {
        return number(name, symbol, Unit.COUNT, "[1800,2300]").whole();
    }
}
