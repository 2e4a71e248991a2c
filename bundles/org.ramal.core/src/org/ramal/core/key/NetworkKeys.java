package org.ramal.core.key;

/** The keys of the topic {@code network} that are read outside its solver. */
public final class NetworkKeys {
    public static final String TOPIC = "network";

    public static final FigureKey ENLARGED_LENGTH = new FigureKey("network.enlarged_m");
    public static final FigureKey EXCESS_HEAD = new FigureKey("network.excess_head_m");
    public static final FigureKey LENGTH = new FigureKey("network.length_m");
    public static final FigureKey MAX_STATIC_PRESSURE = new FigureKey("network.max_static_pressure_m");
    public static final FigureKey MIN_HOUR_PRESSURE = new FigureKey("network.min_hour_pressure_m");
    public static final FigureKey MIN_PRESSURE = new FigureKey("network.min_pressure_m");
    public static final FigureKey ORIFICE = new FigureKey("network.orifice_mm");
    public static final FigureKey REQUIRED_LEVEL = new FigureKey("network.required_level_m");
    public static final FigureKey SHUTOFF_PRESSURE = new FigureKey("network.shutoff_pressure_m");
    public static final FigureKey TOTAL_FLOW = new FigureKey("network.total_lps");

    public static final TableKey CONTROLS = new TableKey("network.controls");
    public static final TableKey DEVICES = new TableKey("network.devices");
    public static final TableKey FILLING = new TableKey("network.filling");
    public static final TableKey NODES = new TableKey("network.nodes");
    public static final TableKey REACHES = new TableKey("network.reaches");
    public static final TableKey STATIONS = new TableKey("network.stations");

    public static final InputKey FORMULA = new InputKey("network.formula");
    public static final InputKey RESERVOIR_LEVEL = new InputKey("network.reservoir_level");
    public static final InputKey SERIES = new InputKey("network.series");
    public static final InputKey SPREAD = new InputKey("network.spread");

    private NetworkKeys() {}
}
