package org.ramal.solver.sizing;

import java.util.List;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.solver.common.PumpEnergy;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of the least-cost design. */
final class SizingParameters {
    static final Messages MESSAGES = Messages.beside(SizingParameters.class);
    static final Unit MONEY = Unit.REAIS;

    /** The optimisation runs when it is asked for, and not at every edit: first 1 for the valves, then 2 for the diameters. */
    static final NumberParameter STEP =
            Parameter.setting(new NumberParameter(MESSAGES, "sizing.step", "", Unit.COUNT, "[1,2]").whole());

    static final FlagParameter SPLIT = new FlagParameter(MESSAGES, "sizing.split", false);
    static final FlagParameter NEVER_GROWING = new FlagParameter(MESSAGES, "sizing.never_growing", false);
    static final FlagParameter ADOPTED_TOO = new FlagParameter(MESSAGES, "sizing.adopted_too", false);
    static final FlagParameter VALVES = new FlagParameter(MESSAGES, "sizing.valves", true);
    static final FlagParameter TANKS = new FlagParameter(MESSAGES, "sizing.break_tanks", false);
    static final NumberParameter SHAFT_PRICE =
            new NumberParameter(MESSAGES, "sizing.shaft_brl_m", "c_f", MONEY, "[0,10000000]");
    static final NumberParameter HIGHEST_SHAFT = new NumberParameter(
                    MESSAGES, "sizing.highest_shaft_m", "h_fu_max", Unit.METRE, "[1,100]")
            .whole()
            .withDefault(25);
    static final FlagParameter MAINS = new FlagParameter(MESSAGES, "sizing.mains", true);
    static final NumberParameter TARIFF = PumpEnergy.TARIFF;
    static final NumberParameter INTEREST =
            new NumberParameter(MESSAGES, "sizing.interest_pct", "i_d", Unit.PERCENT, "(0,100]").withDefault(10);
    static final NumberParameter YEARS =
            new NumberParameter(MESSAGES, "sizing.years", "n_u", Unit.YEAR, "[1,100]").withDefault(20);
    static final NumberParameter SEED =
            Parameter.setting(new NumberParameter(MESSAGES, "sizing.seed", "", Unit.COUNT, "[0,1000000]")
                    .whole()
                    .withDefault(1));

    static final List<Parameter<?>> ALL = List.of(
            SPLIT,
            NEVER_GROWING,
            ADOPTED_TOO,
            VALVES,
            TANKS,
            SHAFT_PRICE,
            HIGHEST_SHAFT,
            MAINS,
            TARIFF,
            INTEREST,
            YEARS,
            SEED,
            STEP);

    private SizingParameters() {}
}
