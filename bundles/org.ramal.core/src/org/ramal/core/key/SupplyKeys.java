package org.ramal.core.key;

/** The keys of the topic {@code supply} that are read outside its solver. */
public final class SupplyKeys {
    public static final String TOPIC = "supply";

    public static final FigureKey INLET_LOSS = new FigureKey("supply.inlet_loss_m");
    public static final FigureKey REQUIRED_LEVEL = new FigureKey("supply.required_level_m");

    private SupplyKeys() {}
}
