package org.ramal.core.key;

/** The keys of the topic {@code running} that are read outside its solver. */
public final class RunningKeys {
    public static final String TOPIC = "running";

    public static final FigureKey CHLORINE = new FigureKey("running.chlorine_kg");
    public static final FigureKey COAGULANT = new FigureKey("running.coagulant_kg");
    public static final FigureKey ENERGY = new FigureKey("running.energy_kwh");
    public static final FigureKey HORIZON_MONTH = new FigureKey("running.horizon_month_brl");
    public static final FigureKey HORIZON_OPERATORS = new FigureKey("running.horizon_operators");
    public static final FigureKey HORIZON_PER_CUBIC_METRE = new FigureKey("running.horizon_per_m3_brl");
    public static final FigureKey START_MONTH = new FigureKey("running.start_month_brl");
    public static final FigureKey START_OPERATORS = new FigureKey("running.start_operators");
    public static final FigureKey START_PER_CUBIC_METRE = new FigureKey("running.start_per_m3_brl");

    public static final TableKey COSTS = new TableKey("running.costs");

    private RunningKeys() {}
}
