package org.ramal.core.key;

/** The keys of the topic {@code sizing} that are read outside its solver. */
public final class SizingKeys {
    public static final String TOPIC = "sizing";

    public static final FigureKey SHAFT = new FigureKey("sizing.shaft_m");

    public static final TableKey MAIN_PIPES = new TableKey("sizing.main_pipes");
    public static final TableKey PIECES = new TableKey("sizing.pieces");
    public static final TableKey REDUCERS = new TableKey("sizing.reducers");
    public static final TableKey SHAFTS = new TableKey("sizing.shafts");
    public static final TableKey TANKS = new TableKey("sizing.tanks");

    public static final InputKey MAINS = new InputKey("sizing.mains");
    public static final InputKey NEVER_GROWING = new InputKey("sizing.never_growing");
    public static final InputKey SEED = new InputKey("sizing.seed");
    public static final InputKey SHAFT_PRICE = new InputKey("sizing.shaft_brl_m");
    public static final InputKey SPLIT = new InputKey("sizing.split");
    public static final InputKey STEP = new InputKey("sizing.step");
    public static final InputKey VALVES = new InputKey("sizing.valves");

    private SizingKeys() {}
}
