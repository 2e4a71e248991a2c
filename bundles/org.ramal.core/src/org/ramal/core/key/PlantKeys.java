package org.ramal.core.key;

/** The keys of the topic {@code plant} that are read outside its solver. */
public final class PlantKeys {
    public static final String TOPIC = "plant";

    public static final FigureKey AREA = new FigureKey("plant.area_m2");
    public static final FigureKey COAGULANT = new FigureKey("plant.coagulant_kg_day");
    public static final FigureKey COAGULANT_DOSING = new FigureKey("plant.coagulant_dosing_l_h");
    public static final FigureKey COAGULANT_TANK = new FigureKey("plant.coagulant_tank_l");
    public static final FigureKey CONTACT_TIME = new FigureKey("plant.contact_time_min");
    public static final FigureKey CONTACT_VOLUME = new FigureKey("plant.contact_m3");
    public static final FigureKey DELIVERY_LEVEL = new FigureKey("plant.delivery_level_m");
    public static final FigureKey FLOW = new FigureKey("plant.flow_m3h");
    public static final FigureKey GREATEST_FLOW = new FigureKey("plant.greatest_flow_m3h");
    public static final FigureKey LOSS = new FigureKey("plant.loss_pct");
    public static final FigureKey RATE = new FigureKey("plant.rate_m_day");
    public static final FigureKey UNIT_AREA = new FigureKey("plant.unit_area_m2");
    public static final FigureKey WASH_FLOW = new FigureKey("plant.wash_flow_lps");
    public static final FigureKey WASH_HEAD = new FigureKey("plant.wash_head_m");
    public static final FigureKey WASH_TANK = new FigureKey("plant.wash_tank_m3");
    public static final FigureKey WASH_VOLUME = new FigureKey("plant.wash_m3");

    private PlantKeys() {}
}
