package org.ramal.core.key;

/** The keys of the topic {@code demand} that are read outside its solver. */
public final class DemandKeys {
    public static final String TOPIC = "demand";

    public static final FigureKey CONNECTIONS = new FigureKey("demand.connections");
    public static final FigureKey DESIGN_POPULATION = new FigureKey("demand.design_population");
    public static final FigureKey LOT_FLOW = new FigureKey("demand.lot_lps");
    public static final FigureKey MAX_DAY = new FigureKey("demand.max_day_lps");
    public static final FigureKey MAX_HOUR = new FigureKey("demand.max_hour_lps");
    public static final FigureKey MEAN_FLOW = new FigureKey("demand.mean_lps");
    public static final FigureKey MIN_HOUR = new FigureKey("demand.min_hour_lps");
    public static final FigureKey PRESENT_POPULATION = new FigureKey("demand.present_population");

    public static final TableKey YEARS = new TableKey("demand.years");

    public static final InputKey HORIZON_YEARS = new InputKey("demand.horizon_years");
    public static final InputKey PER_CAPITA = new InputKey("demand.per_capita_lpd");

    private DemandKeys() {}
}
