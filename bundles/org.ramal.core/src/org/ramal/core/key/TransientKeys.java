package org.ramal.core.key;

/** The keys of the topic {@code transient} that are read outside its solver. */
public final class TransientKeys {
    public static final String TOPIC = "transient";

    public static final FigureKey MAX_PRESSURE = new FigureKey("transient.max_pressure_m");
    public static final FigureKey MIN_PRESSURE = new FigureKey("transient.min_pressure_m");

    public static final TableKey CHOICE = new TableKey("transient.choice");
    public static final TableKey OPTIONS = new TableKey("transient.options");
    public static final TableKey PIPES = new TableKey("transient.pipes");
    public static final TableKey STATIONS = new TableKey("transient.stations");

    public static final InputKey COMPARE = new InputKey("transient.compare");
    public static final InputKey WIDER = new InputKey("transient.wider");

    private TransientKeys() {}
}
