package org.ramal.core.solver;

import java.util.List;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The limits that any solver may check. They come from the system's criteria profile; one with no value is not checked. */
public final class Criteria {
    private static final Messages MESSAGES = Parameter.MESSAGES;

    public static final NumberParameter MIN_PRESSURE = new NumberParameter(
                    MESSAGES, "criteria.min_pressure_m", "p_min_adm", Unit.METRE_OF_WATER, "[0,200]")
            .withDefault(10);
    public static final NumberParameter MAX_STATIC_PRESSURE = new NumberParameter(
                    MESSAGES, "criteria.max_static_pressure_m", "p_max_adm", Unit.METRE_OF_WATER, "(0,1000]")
            .withDefault(50);
    public static final NumberParameter MIN_VELOCITY =
            new NumberParameter(MESSAGES, "criteria.min_velocity_ms", "V_min", Unit.METRE_PER_SECOND, "[0,10]");
    public static final NumberParameter MAX_VELOCITY =
            new NumberParameter(MESSAGES, "criteria.max_velocity_ms", "V_lim", Unit.METRE_PER_SECOND, "(0,20]");
    /** The maximum velocity grows by this much for each metre of bore. */
    public static final NumberParameter MAX_VELOCITY_SLOPE =
            new NumberParameter(MESSAGES, "criteria.max_velocity_slope", "b_lim", Unit.NONE, "[0,20]");

    public static final NumberParameter MAX_UNIT_LOSS =
            new NumberParameter(MESSAGES, "criteria.max_unit_loss_m_km", "J_max", Unit.METRE_PER_KILOMETRE, "(0,1000]");
    public static final NumberParameter MIN_DN =
            new NumberParameter(MESSAGES, "criteria.min_dn", "DN_min", Unit.COUNT, "[0,5000]").whole();

    private Criteria() {}

    public static Text title() {
        return MESSAGES.text("criteria");
    }

    public static List<Parameter<?>> parameters() {
        return List.of(
                MIN_PRESSURE,
                MAX_STATIC_PRESSURE,
                MIN_VELOCITY,
                MAX_VELOCITY,
                MAX_VELOCITY_SLOPE,
                MAX_UNIT_LOSS,
                MIN_DN);
    }
}
