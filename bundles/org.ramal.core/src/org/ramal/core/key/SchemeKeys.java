package org.ramal.core.key;

/** The keys of the topic {@code scheme} that are read outside its solver. */
public final class SchemeKeys {
    public static final String TOPIC = "scheme";

    public static final TableKey INLETS = new TableKey("scheme.inlets");
    public static final TableKey PIPES = new TableKey("scheme.pipes");
    public static final TableKey ZONES = new TableKey("scheme.zones");

    private SchemeKeys() {}
}
