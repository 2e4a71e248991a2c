package org.ramal.solver.pumping;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of the pumps and their mains. */
final class PumpingParameters {
    static final Messages MESSAGES = Messages.beside(PumpingParameters.class);

    enum Economic {
        BRESSE,
        FORCHHEIMER
    }

    /** The margin on powers up to a number of cv. */
    record Margin(double upToCv, NumberParameter percent) {}

    static final ChoiceParameter<Economic> ECONOMIC =
            new ChoiceParameter<>(MESSAGES, "pumping.economic_formula", Economic.BRESSE);
    static final NumberParameter BRESSE =
            number("bresse_k", "K_B", Unit.NONE, "[0.5,2]").withDefault(1.2);
    static final SeriesParameter SERIES = new SeriesParameter(MESSAGES, "pumping.series", "pba-12", "defofo");
    static final NumberParameter COMPARED = Parameter.setting(
            number("compared_diameters", "", Unit.COUNT, "[1,30]").whole().withDefault(6));
    static final NumberParameter MAX_VELOCITY =
            number("max_velocity_ms", "V_max", Unit.METRE_PER_SECOND, "(0,20]").withDefault(3.5);

    static final NumberParameter EFFICIENCY =
            number("efficiency_pct", "η", Unit.PERCENT, "[5,100]").withDefault(60);
    static final List<Margin> MARGINS = List.of(
            margin(2, "to_2cv", 50),
            margin(5, "to_5cv", 30),
            margin(10, "to_10cv", 20),
            margin(20, "to_20cv", 15),
            margin(Double.POSITIVE_INFINITY, "above_20cv", 10));

    private PumpingParameters() {}

    static List<Parameter<?>> all() {
        List<Parameter<?>> last = new ArrayList<>(List.of(
                PumpParameters.LIFT_FROM, PumpParameters.RISER_SERIES, PumpParameters.RISER_VELOCITY, EFFICIENCY));
        MARGINS.forEach(margin -> last.add(margin.percent()));
        last.addAll(List.of(
                PumpParameters.MIN_SUCTION,
                PumpParameters.MAX_SUCTION_LIFT,
                Shared.ATMOSPHERIC_HEAD,
                Shared.VAPOUR_HEAD));
        return PumpParameters.LOSS.between(
                List.of(
                        PumpParameters.HOURS,
                        PumpParameters.SUPPLY_LOSS,
                        ECONOMIC,
                        BRESSE,
                        SERIES,
                        COMPARED,
                        MAX_VELOCITY),
                last);
    }

    private static Margin margin(double upToCv, String name, double percent) {
        return new Margin(
                upToCv,
                number("margin_" + name + "_pct", "f_p", Unit.PERCENT, "[0,200]")
                        .withDefault(percent));
    }

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "pumping." + name, symbol, unit, range);
    }
}
