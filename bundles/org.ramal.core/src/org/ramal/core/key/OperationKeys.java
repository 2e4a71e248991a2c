package org.ramal.core.key;

/** The keys of the topic {@code operation} that are read outside its solver. */
public final class OperationKeys {
    public static final String TOPIC = "operation";

    public static final FigureKey DAILY_HOURS = new FigureKey("operation.daily_hours");
    public static final FigureKey EFFICIENCY = new FigureKey("operation.efficiency_pct");
    public static final FigureKey FLOW = new FigureKey("operation.flow_lps");
    public static final FigureKey HEAD = new FigureKey("operation.head_m");
    public static final FigureKey MONTHLY_ENERGY = new FigureKey("operation.monthly_energy_kwh");
    public static final FigureKey POWER = new FigureKey("operation.power_cv");

    public static final TableKey CURVE = new TableKey("operation.curve");

    private OperationKeys() {}
}
