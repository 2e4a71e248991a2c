package org.ramal.core.key;

/** The keys of the topic {@code materials} that are read outside its solver. */
public final class MaterialsKeys {
    public static final String TOPIC = "materials";

    public static final FigureKey CONNECTIONS = new FigureKey("materials.connections");
    public static final FigureKey LENGTH = new FigureKey("materials.length_m");
    public static final FigureKey UNRESOLVED = new FigureKey("materials.unresolved");

    public static final TableKey BLOCKS = new TableKey("materials.blocks");
    public static final TableKey DIMENSIONS = new TableKey("materials.dimensions");
    public static final TableKey ITEMS = new TableKey("materials.items");
    public static final TableKey JOINTS = new TableKey("materials.joints");
    public static final TableKey LINKS = new TableKey("materials.links");
    public static final TableKey NODES = new TableKey("materials.nodes");
    public static final TableKey NODE_PIECES = new TableKey("materials.node_pieces");
    public static final TableKey PLACES = new TableKey("materials.places");
    public static final TableKey PROFILE = new TableKey("materials.profile");
    public static final TableKey QUANTITIES = new TableKey("materials.quantities");
    public static final TableKey SUGGESTIONS = new TableKey("materials.suggestions");
    public static final TableKey TESTS = new TableKey("materials.tests");
    public static final TableKey TRENCHES = new TableKey("materials.trenches");

    public static final TableKey TRENCH_SECTIONS = new TableKey("materials.trench_sections");
    public static final TableKey UNITS = new TableKey("materials.units");
    public static final TableKey UNIT_PARTS = new TableKey("materials.unit_parts");
    public static final TableKey UNIT_SYMBOLS = new TableKey("materials.unit_symbols");
    public static final InputKey SERVICE = new InputKey("materials.service_m");
    public static final InputKey SITE = new InputKey("materials.site");

    private MaterialsKeys() {}
}
