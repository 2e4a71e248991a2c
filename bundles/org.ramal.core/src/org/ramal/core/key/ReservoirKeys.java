package org.ramal.core.key;

/** The keys of the topic {@code reservoir} that are read outside its solver. */
public final class ReservoirKeys {
    public static final String TOPIC = "reservoir";

    public static final FigureKey BALANCING_VOLUME = new FigureKey("reservoir.balancing_m3");
    public static final FigureKey DIAMETER = new FigureKey("reservoir.diameter_m");
    public static final FigureKey INLET_LEVEL = new FigureKey("reservoir.inlet_level_m");
    public static final FigureKey MAX_DEPTH = new FigureKey("reservoir.max_depth_m");
    public static final FigureKey MAX_LEVEL = new FigureKey("reservoir.max_level_m");
    public static final FigureKey MEAN_LEVEL = new FigureKey("reservoir.mean_level_m");
    public static final FigureKey MIN_LEVEL = new FigureKey("reservoir.min_level_m");
    public static final FigureKey REQUIRED_VOLUME = new FigureKey("reservoir.required_m3");
    public static final FigureKey SHAFT = new FigureKey("reservoir.shaft_m");
    public static final FigureKey VOLUME = new FigureKey("reservoir.volume_m3");

    public static final InputKey DAY_DIVISOR = new InputKey("reservoir.day_divisor");

    private ReservoirKeys() {}
}
