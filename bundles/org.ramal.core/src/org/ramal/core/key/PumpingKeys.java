package org.ramal.core.key;

/** The keys of the topic {@code pumping} that are read outside its solver. */
public final class PumpingKeys {
    public static final String TOPIC = "pumping";

    public static final FigureKey DAILY_HOURS = new FigureKey("pumping.daily_hours");
    public static final FigureKey DELIVERY_LEVEL = new FigureKey("pumping.delivery_level_m");
    public static final FigureKey ECONOMIC_DIAMETER = new FigureKey("pumping.economic_diameter_mm");
    public static final FigureKey EXCESS_HEAD = new FigureKey("pumping.excess_head_m");
    public static final FigureKey FLOW = new FigureKey("pumping.flow_lps");
    public static final FigureKey FRICTION = new FigureKey("pumping.friction_m");
    public static final FigureKey HEAD = new FigureKey("pumping.head_m");
    public static final FigureKey HIGHEST_LEVEL = new FigureKey("pumping.highest_level_m");
    public static final FigureKey MINOR_LOSS = new FigureKey("pumping.minor_loss_m");
    public static final FigureKey MOTOR = new FigureKey("pumping.motor_cv");
    public static final FigureKey NPSH_AVAILABLE = new FigureKey("pumping.npsh_available_m");
    public static final FigureKey ONWARD_HEAD = new FigureKey("pumping.onward_head_m");
    public static final FigureKey ORIFICE = new FigureKey("pumping.orifice_mm");
    public static final FigureKey POWER = new FigureKey("pumping.power_cv");
    public static final FigureKey REQUIRED_FLOW = new FigureKey("pumping.required_flow_lps");
    public static final FigureKey SHUT_OFF_LEVEL = new FigureKey("pumping.shutoff_level_m");
    public static final FigureKey SOURCE_LEVEL = new FigureKey("pumping.source_level_m");
    public static final FigureKey STATIC_LIFT = new FigureKey("pumping.static_lift_m");
    public static final FigureKey SUCTION_PRESSURE = new FigureKey("pumping.suction_pressure_m");
    public static final FigureKey VELOCITY = new FigureKey("pumping.velocity_ms");
    public static final FigureKey YIELD_USED = new FigureKey("pumping.yield_used_pct");

    public static final TableKey BRANCH_PIPES = new TableKey("pumping.branch_pipes");
    public static final TableKey MAIN_PIPES = new TableKey("pumping.main_pipes");
    public static final TableKey PIPES = new TableKey("pumping.pipes");
    public static final TableKey RISER = new TableKey("pumping.riser_pipe");

    public static final InputKey ATMOSPHERIC_HEAD = new InputKey("pumping.atmospheric_head_m");
    public static final InputKey FORMULA = new InputKey("pumping.formula");
    public static final InputKey HOURS = new InputKey("pumping.hours");
    public static final InputKey VAPOUR_HEAD = new InputKey("pumping.vapour_head_m");

    private PumpingKeys() {}
}
