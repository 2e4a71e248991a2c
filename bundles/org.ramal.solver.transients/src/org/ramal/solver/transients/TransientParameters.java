package org.ramal.solver.transients;

import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__RPM;

import java.util.List;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of the simulated water hammer. */
final class TransientParameters {
    static final Messages MESSAGES = Messages.beside(TransientParameters.class);

    enum Event {
        PUMP_TRIP,
        VALVE_CLOSURE,
        FLOW_CUT
    }

    static final Unit RPM = Fields.of(PUMP_MODEL__RPM).unit();
    static final ChoiceParameter<Event> EVENT = new ChoiceParameter<>(MESSAGES, "transient.event", Event.PUMP_TRIP);
    static final NumberParameter STATION = Parameter.setting(number("station_m", "x", Unit.METRE, "[0,1000000]"));
    static final NumberParameter CLOSING_TIME = number("closing_time_s", "T", Unit.SECOND, "[0,3600]");
    static final NumberParameter VALVE_K =
            number("valve_k", "K_0", Unit.NONE, "[0.01,1000]").withDefault(0.2);
    static final NumberParameter SPEED =
            number("speed_rpm", "n_r", RPM, "[100,20000]").withDefault(3500);
    static final NumberParameter EXPONENT =
            number("air_exponent", "γ", Unit.NONE, "[1,1.4]").withDefault(1.2);
    static final NumberParameter DURATION = Parameter.setting(number("duration_s", "", Unit.SECOND, "(0,7200]"));
    static final NumberParameter REACHES =
            Parameter.setting(number("reaches", "", Unit.COUNT, "[10,2000]").whole());
    static final NumberParameter ALLOWED_VACUUM =
            number("allowed_vacuum_m", "", Unit.METRE_OF_WATER, "[0,10]").withDefault(3);
    static final NumberParameter BRIEF =
            number("brief_vacuum_s", "", Unit.SECOND, "[0,600]").withDefault(2);
    static final NumberParameter HARMLESS_CAVITY =
            number("harmless_cavity_l", "", Unit.LITRE, "[0,1000]").withDefault(0.5);
    static final FlagParameter COMPARE = new FlagParameter(MESSAGES, TransientKeys.COMPARE.name(), false);
    static final FlagParameter WIDER = new FlagParameter(MESSAGES, TransientKeys.WIDER.name(), true);
    static final NumberParameter VESSEL_PRICE = price("vessel_brl", 2500);
    static final NumberParameter LITRE_PRICE = price("vessel_brl_l", 20);
    static final NumberParameter VALVE_PRICE = price("air_valve_brl", 2000);
    static final NumberParameter PIPE_PRICE = price("pipe_wall_brl_l", 40);

    static final List<Parameter<?>> ALL = List.of(
            EVENT,
            STATION,
            CLOSING_TIME,
            VALVE_K,
            SPEED,
            EXPONENT,
            DURATION,
            REACHES,
            ALLOWED_VACUUM,
            BRIEF,
            HARMLESS_CAVITY,
            COMPARE,
            WIDER,
            VESSEL_PRICE,
            LITRE_PRICE,
            VALVE_PRICE,
            PIPE_PRICE);

    private TransientParameters() {}

    private static NumberParameter price(String name, double usual) {
        return number(name, "", Unit.REAIS, "[0,10000000]").withDefault(usual);
    }

    private static NumberParameter number(String name, String symbol, Unit unit, String range) {
        return new NumberParameter(MESSAGES, "transient." + name, symbol, unit, range);
    }
}
