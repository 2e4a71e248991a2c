package org.ramal.solver.pumping;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.solver.common.LossParameters;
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

    enum LiftFrom {
        DYNAMIC_LEVEL,
        PUMP
    }

    /** The margin on powers up to a number of cv. */
    record Margin(double upToCv, NumberParameter percent) {}

    static final NumberParameter HOURS =
            number("hours", "t", Unit.HOUR, "(0,24]").withDefault(16);
    static final NumberParameter SUPPLY_LOSS =
            number("supply_loss_pct", "p", Unit.PERCENT, "[0,100]").withDefault(0);
    static final ChoiceParameter<Economic> ECONOMIC =
            new ChoiceParameter<>(MESSAGES, "pumping.economic_formula", Economic.BRESSE);
    static final NumberParameter BRESSE =
            number("bresse_k", "K", Unit.NONE, "[0.5,2]").withDefault(1.2);
    static final SeriesParameter SERIES = new SeriesParameter(MESSAGES, "pumping.series", "pba-12", "defofo");
    static final NumberParameter COMPARED =
            number("compared_diameters", "", Unit.COUNT, "[1,30]").whole().withDefault(6);
    static final NumberParameter MAX_VELOCITY =
            number("max_velocity_ms", "V_max", Unit.METRE_PER_SECOND, "(0,20]").withDefault(3.5);
    static final LossParameters LOSS = LossParameters.under("pumping");
    static final ChoiceParameter<LiftFrom> LIFT_FROM =
            new ChoiceParameter<>(MESSAGES, "pumping.lift_from", LiftFrom.DYNAMIC_LEVEL);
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
        List<Parameter<?>> last = new ArrayList<>(List.of(LIFT_FROM, EFFICIENCY));
        MARGINS.forEach(margin -> last.add(margin.percent()));
        last.addAll(List.of(Shared.ATMOSPHERIC_HEAD, Shared.VAPOUR_HEAD));
        return LOSS.between(List.of(HOURS, SUPPLY_LOSS, ECONOMIC, BRESSE, SERIES, COMPARED, MAX_VELOCITY), last);
    }

    private static Margin margin(double upToCv, String name, double percent) {
        return new Margin(
                upToCv,
                number("margin_" + name + "_pct", "f", Unit.PERCENT, "[0,200]").withDefault(percent));
    }

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "pumping." + name, symbol, unit, range);
    }
}
