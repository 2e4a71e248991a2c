package org.ramal.core.key;

/** The keys of the topic {@code intake} that are read outside its solver. */
public final class IntakeKeys {
    public static final String TOPIC = "intake";

    public static final FigureKey FLOW = new FigureKey("intake.flow_lps");
    public static final FigureKey RANGE = new FigureKey("intake.range_m");

    private IntakeKeys() {}
}
