package org.ramal.core.key;

/** The keys of the topic {@code balance} that are read outside its solver. */
public final class BalanceKeys {
    public static final String TOPIC = "balance";

    public static final FigureKey CONNECTIONS = new FigureKey("balance.connections");
    public static final FigureKey DAY = new FigureKey("balance.day_lps");
    public static final FigureKey DRAWN = new FigureKey("balance.drawn_lps");
    public static final FigureKey ENTERING = new FigureKey("balance.entering_lps");
    public static final FigureKey ENTERING_PEAK = new FigureKey("balance.entering_peak_lps");
    public static final FigureKey FLOW = new FigureKey("balance.flow_lps");
    public static final FigureKey INLET = new FigureKey("balance.inlet_lps");
    public static final FigureKey MAX_DAY = new FigureKey("balance.max_day_lps");
    public static final FigureKey MAX_HOUR = new FigureKey("balance.max_hour_lps");
    public static final FigureKey OUTFLOW = new FigureKey("balance.outflow_lps");
    public static final FigureKey PEAK_INFLOW = new FigureKey("balance.peak_inflow_lps");
    public static final FigureKey PEAK_OUTFLOW = new FigureKey("balance.peak_outflow_lps");
    public static final FigureKey REQUIRED_FLOW = new FigureKey("balance.required_flow_lps");
    public static final FigureKey STORED = new FigureKey("balance.stored_lps");
    public static final FigureKey SWING = new FigureKey("balance.swing_m3");

    public static final TableKey HOURS = new TableKey("balance.hours");

    private BalanceKeys() {}
}
