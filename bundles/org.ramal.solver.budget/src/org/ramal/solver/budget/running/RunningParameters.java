package org.ramal.solver.budget.running;

import static org.ramal.solver.budget.running.RunningCostSolver.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.model.Stage;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.text.Unit;

/** The prices and rates of the running cost. Each default is a starting value, and is printed as one. */
final class RunningParameters {
    static final NumberParameter CHLORINE =
            number("chlorine_brl_kg", "c_Cl", Unit.REAIS, "[0,10000]").withDefault(30);
    static final NumberParameter COAGULANT =
            number("coagulant_brl_kg", "c_co", Unit.REAIS, "[0,10000]").withDefault(4);
    static final NumberParameter OPERATORS = number("operators", "n_o", Unit.NONE, "[0,1000]");
    static final NumberParameter LEAST_OPERATORS =
            number("least_operators", "n_min", Unit.NONE, "[0,100]").withDefault(0.5);
    static final NumberParameter REACH =
            number("connections_each", "N_o", Unit.COUNT, "[1,100000]").withDefault(500);
    static final NumberParameter PLANT_OPERATORS =
            number("plant_operators", "n_e", Unit.NONE, "[0,100]").withDefault(1);
    static final NumberParameter WAGE =
            number("wage_brl", "S", Unit.REAIS, "[0,1000000]").withDefault(1518);
    static final NumberParameter CHARGES =
            number("charges_pct", "e_s", Unit.PERCENT, "[0,300]").withDefault(70);

    /** A year's upkeep as a share of each stage's cost. The preliminaries leave nothing to keep up. */
    static final Map<Stage, NumberParameter> UPKEEP = new EnumMap<>(Map.of(
            Stage.SOURCE,
            upkeep(Stage.SOURCE, 3),
            Stage.MAIN,
            upkeep(Stage.MAIN, 0.5),
            Stage.TREATMENT,
            upkeep(Stage.TREATMENT, 3),
            Stage.STORAGE,
            upkeep(Stage.STORAGE, 0.5),
            Stage.NETWORK,
            upkeep(Stage.NETWORK, 0.5),
            Stage.CONNECTIONS,
            upkeep(Stage.CONNECTIONS, 1)));

    private RunningParameters() {}

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "running." + name, symbol, unit, range);
    }

    private static NumberParameter upkeep(Stage stage, double percent) {
        return number("upkeep_" + stage.getLiteral() + "_pct", "r_m", Unit.PERCENT, "[0,100]")
                .withDefault(percent);
    }

    static List<Parameter<?>> all() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                PumpEnergy.TARIFF,
                CHLORINE,
                COAGULANT,
                OPERATORS,
                LEAST_OPERATORS,
                REACH,
                PLANT_OPERATORS,
                WAGE,
                CHARGES));
        all.addAll(UPKEEP.values());
        return all;
    }
}
