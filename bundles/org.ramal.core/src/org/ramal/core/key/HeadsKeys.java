package org.ramal.core.key;

/** The keys of the topic {@code heads} that are read outside its solver. */
public final class HeadsKeys {
    public static final String TOPIC = "heads";

    public static final FigureKey DELIVERY = new FigureKey("heads.delivery_m");
    public static final FigureKey HIGHEST_SUCTION = new FigureKey("heads.highest_suction_m");
    public static final FigureKey NETWORK_LOSS = new FigureKey("heads.network_loss_m");
    public static final FigureKey SUCTION = new FigureKey("heads.suction_m");

    private HeadsKeys() {}
}
