package org.ramal.core.key;

/** The keys of the topic {@code gravity} that are read outside its solver. */
public final class GravityKeys {
    public static final String TOPIC = "gravity";
    public static final TableKey TIES = new TableKey("gravity.ties");
    public static final TableKey PIPES = new TableKey("gravity.pipes");
    public static final FigureKey ORIFICE = new FigureKey("gravity.orifice_mm");
    public static final FigureKey EXCESS_HEAD = new FigureKey("gravity.excess_head_m");

    private GravityKeys() {}
}
