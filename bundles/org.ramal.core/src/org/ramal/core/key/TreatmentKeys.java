package org.ramal.core.key;

/** The keys of the topic {@code treatment} that are read outside its solver. */
public final class TreatmentKeys {
    public static final String TOPIC = "treatment";

    public static final FigureKey CAPACITY = new FigureKey("treatment.capacity_kg");
    public static final FigureKey DAILY_VOLUME = new FigureKey("treatment.daily_m3");
    public static final FigureKey DOSING = new FigureKey("treatment.dosing_l_h");
    public static final FigureKey FLOW = new FigureKey("treatment.flow_m3h");
    public static final FigureKey PRODUCT = new FigureKey("treatment.product_kg_day");
    public static final FigureKey TANK = new FigureKey("treatment.tank_l");
    public static final FigureKey UNITS = new FigureKey("treatment.units");

    public static final InputKey ACTIVE = new InputKey("treatment.active_pct");
    public static final InputKey CHLORINATOR = new InputKey("treatment.chlorinator");
    public static final InputKey DOSE = new InputKey("treatment.dose_mg_l");
    public static final InputKey REFILL_DAYS = new InputKey("treatment.refill_days");

    private TreatmentKeys() {}
}
