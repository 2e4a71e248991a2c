package org.ramal.core.key;

/** The keys of the topic {@code gravity} that are read outside its solver. */
public final class GravityKeys {
    public static final String TOPIC = "gravity";

    public static final FigureKey AVAILABLE_HEAD = new FigureKey("gravity.available_head_m");
    public static final FigureKey CAPACITY = new FigureKey("gravity.capacity_lps");
    public static final FigureKey EXCESS_HEAD = new FigureKey("gravity.excess_head_m");
    public static final FigureKey ORIFICE = new FigureKey("gravity.orifice_mm");
    public static final FigureKey TIE_LOSS = new FigureKey("gravity.tie_loss_total_m");

    public static final TableKey PIPES = new TableKey("gravity.pipes");
    public static final TableKey STATIONS = new TableKey("gravity.stations");
    public static final TableKey TIES = new TableKey("gravity.ties");

    private GravityKeys() {}
}
