package org.ramal.core.key;

/** The keys of the topic {@code transient} that are read outside its solver. */
public final class TransientKeys {
    public static final String TOPIC = "transient";

    public static final TableKey STATIONS = new TableKey("transient.stations");

    private TransientKeys() {}
}
