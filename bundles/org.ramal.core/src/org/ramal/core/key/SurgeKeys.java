package org.ramal.core.key;

/** The keys of the topic {@code surge} that are read outside its solver. */
public final class SurgeKeys {
    public static final String TOPIC = "surge";

    public static final FigureKey MAX_PRESSURE = new FigureKey("surge.max_pressure_m");
    public static final FigureKey MIN_PRESSURE = new FigureKey("surge.min_pressure_m");
    public static final FigureKey VAPOUR_LIMIT = new FigureKey("surge.vapour_limit_m");

    public static final TableKey PIPES = new TableKey("surge.pipes");
    public static final TableKey STATIONS = new TableKey("surge.stations");
    public static final TableKey STRETCHES = new TableKey("surge.stretches");

    private SurgeKeys() {}
}
