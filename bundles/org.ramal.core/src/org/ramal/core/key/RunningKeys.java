package org.ramal.core.key;

/** The keys of the topic {@code running} that are read outside its solver. */
public final class RunningKeys {
    public static final String TOPIC = "running";

    public static final TableKey COSTS = new TableKey("running.costs");

    private RunningKeys() {}
}
