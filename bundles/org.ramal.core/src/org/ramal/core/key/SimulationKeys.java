package org.ramal.core.key;

/** The keys of the topic {@code simulation} that are read outside its solver. */
public final class SimulationKeys {
    public static final String TOPIC = "simulation";

    public static final TableKey TANKS = new TableKey("simulation.tanks");

    public static final InputKey RUN = new InputKey("simulation.run");

    private SimulationKeys() {}
}
