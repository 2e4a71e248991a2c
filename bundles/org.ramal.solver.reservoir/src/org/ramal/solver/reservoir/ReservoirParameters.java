package org.ramal.solver.reservoir;

import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of storage and of the shaft. */
final class ReservoirParameters {
    static final Messages MESSAGES = Messages.beside(ReservoirParameters.class);

    /** Where a rising main delivers. */
    enum Inlet {
        TOP,
        MAXIMUM_LEVEL
    }

    static final NumberParameter MIN_SHARE =
            number("min_adopted_pct", "", Unit.PERCENT, "[0,1000]").withDefault(100);
    static final NumberParameter MAX_SHARE = number("max_adopted_pct", "", Unit.PERCENT, "(0,10000]");
    static final NumberParameter VOLUME_STEP =
            number("volume_step_m3", "ΔV", Unit.CUBIC_METRE, "[0.001,1000]").withDefault(5);
    static final NumberParameter DIAMETER_STEP =
            number("diameter_step_m", "ΔD", Unit.METRE, "[0.01,10]").withDefault(0.5);
    static final NumberParameter DEPTH_RATIO =
            number("depth_ratio", "k_y", Unit.NONE, "[0.1,10]").withDefault(1);
    static final NumberParameter DEEPEST_WATER =
            number("deepest_water_m", "y_lim", Unit.METRE, "[0.5,50]").withDefault(5);
    static final NumberParameter SHAFT_STEP =
            number("shaft_step_m", "Δh_fu", Unit.METRE, "[0.001,10]").withDefault(0.5);
    static final NumberParameter MAX_SHAFT =
            number("max_shaft_m", "h_lim", Unit.METRE, "[0,200]").withDefault(15);
    static final NumberParameter SWING_MARGIN =
            number("swing_margin_pct", "f_b", Unit.PERCENT, "[0,100]").withDefault(3);
    static final NumberParameter LEAST_SLOPE = number("least_slope_m_km", "J_0", Unit.METRE_PER_KILOMETRE, "[0,100]")
            .withDefault(1);
    static final ChoiceParameter<Inlet> INLET = new ChoiceParameter<>(MESSAGES, "reservoir.inlet", Inlet.TOP);

    static final List<Parameter<?>> ALL = List.of(
            Shared.STORAGE_DIVISOR,
            MIN_SHARE,
            MAX_SHARE,
            VOLUME_STEP,
            SWING_MARGIN,
            DIAMETER_STEP,
            DEPTH_RATIO,
            DEEPEST_WATER,
            SHAFT_STEP,
            MAX_SHAFT,
            LEAST_SLOPE,
            INLET);

    private ReservoirParameters() {}

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "reservoir." + name, symbol, unit, range);
    }
}
