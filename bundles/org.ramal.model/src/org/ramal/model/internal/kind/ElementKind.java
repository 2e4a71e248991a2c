package org.ramal.model.internal.kind;

import static org.ramal.model.RamalPackage.Literals.HOUSE__PIPE;
import static org.ramal.model.RamalPackage.Literals.HOUSE__UNITS;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__DEMANDS;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__EMITTER;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__LOTS;
import static org.ramal.model.RamalPackage.Literals.JUNCTION__MIN_PRESSURE;
import static org.ramal.model.RamalPackage.Literals.LINK__STATUS;
import static org.ramal.model.RamalPackage.Literals.LINK__TO;
import static org.ramal.model.RamalPackage.Literals.PIPE__BORE;
import static org.ramal.model.RamalPackage.Literals.PIPE__CHECK_VALVE;
import static org.ramal.model.RamalPackage.Literals.PIPE__EXISTING;
import static org.ramal.model.RamalPackage.Literals.PIPE__HAZEN_WILLIAMS;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__LOTS;
import static org.ramal.model.RamalPackage.Literals.PIPE__MINOR_LOSS;
import static org.ramal.model.RamalPackage.Literals.PIPE__PAVING;
import static org.ramal.model.RamalPackage.Literals.PIPE__ROUGHNESS;
import static org.ramal.model.RamalPackage.Literals.PIPE__TRANSIT;
import static org.ramal.model.RamalPackage.Literals.PIPE__TYPE;
import static org.ramal.model.RamalPackage.Literals.PUMP__AIR_VALVES;
import static org.ramal.model.RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET;
import static org.ramal.model.RamalPackage.Literals.PUMP__AUTOMATIC_RISER;
import static org.ramal.model.RamalPackage.Literals.PUMP__DEPTH;
import static org.ramal.model.RamalPackage.Literals.PUMP__DUTY;
import static org.ramal.model.RamalPackage.Literals.PUMP__EFFICIENCY;
import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.PUMP__HEAD_CURVE;
import static org.ramal.model.RamalPackage.Literals.PUMP__HOURS;
import static org.ramal.model.RamalPackage.Literals.PUMP__INERTIA;
import static org.ramal.model.RamalPackage.Literals.PUMP__MODEL;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.PUMP__NPSH_REQUIRED;
import static org.ramal.model.RamalPackage.Literals.PUMP__POWER;
import static org.ramal.model.RamalPackage.Literals.PUMP__RISER;
import static org.ramal.model.RamalPackage.Literals.PUMP__SPEED;
import static org.ramal.model.RamalPackage.Literals.PUMP__STANDBY;
import static org.ramal.model.RamalPackage.Literals.PUMP__SUCTION_LOSS;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_AIR;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_ORIFICE;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_VOLUME;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__AUTOMATIC_DIAMETER;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__INITIAL_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__INLET_LEVEL;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MAX_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MIN_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__OVERFLOW;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SHAFT;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SLAB;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;
import static org.ramal.model.RamalPackage.Literals.VALVE__BORE;
import static org.ramal.model.RamalPackage.Literals.VALVE__KIND;
import static org.ramal.model.RamalPackage.Literals.VALVE__MINOR_LOSS;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;
import static org.ramal.model.internal.kind.Symbol.Fill.INK;
import static org.ramal.model.internal.kind.Symbol.Fill.PAPER;
import static org.ramal.model.internal.kind.Symbol.Fill.WATER;
import static org.ramal.model.internal.kind.Symbol.circle;
import static org.ramal.model.internal.kind.Symbol.polygon;
import static org.ramal.model.internal.kind.Symbol.square;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Link;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage.Literals;
import org.ramal.model.Reservoir;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;

/**
 * All that the editor and the drawings know of each kind of element, in the order of the palette: its class, its role,
 * the trade's letter for its ids, its symbol, its tools, and the fields of its form.
 */
public enum ElementKind {
    PIPE(
            Literals.PIPE,
            ElementRole.CONDUIT,
            "T",
            Symbol.of(0),
            "pipe",
            List.of(
                    PIPE__LENGTH,
                    PIPE__LOTS,
                    PIPE__TYPE,
                    PIPE__TRANSIT,
                    PIPE__EXISTING,
                    PIPE__PAVING,
                    PIPE__HAZEN_WILLIAMS,
                    PIPE__ROUGHNESS,
                    PIPE__BORE,
                    PIPE__MINOR_LOSS,
                    PIPE__CHECK_VALVE,
                    LINK__STATUS)),

    JUNCTION(
            Literals.JUNCTION,
            ElementRole.JUNCTION,
            "N",
            Symbol.of(0.7, circle(PAPER, 1)),
            "junction",
            List.of(JUNCTION__LOTS, JUNCTION__DEMANDS, JUNCTION__MIN_PRESSURE, JUNCTION__EMITTER)),

    RESERVOIR(
            Literals.RESERVOIR,
            ElementRole.STRUCTURE,
            "R",
            Symbol.of(2, square(WATER)),
            "reservoir",
            List.of(
                    RESERVOIR__VOLUME,
                    RESERVOIR__SHAFT,
                    RESERVOIR__DIAMETER,
                    RESERVOIR__AUTOMATIC_DIAMETER,
                    RESERVOIR__MIN_DEPTH,
                    RESERVOIR__MAX_DEPTH,
                    RESERVOIR__SLAB,
                    Literals.RESERVOIR__EXISTING,
                    RESERVOIR__INLET_LEVEL)) {
        @Override
        public List<EStructuralFeature> simulatedFields() {
            return List.of(
                    RESERVOIR__DIAMETER,
                    RESERVOIR__MIN_DEPTH,
                    RESERVOIR__MAX_DEPTH,
                    RESERVOIR__INITIAL_DEPTH,
                    RESERVOIR__OVERFLOW);
        }

        /** The dead water and the slabs of precast rings, which nearly every village has. */
        @Override
        public Element create() {
            Reservoir reservoir = (Reservoir) super.create();
            reservoir.setAutomaticDiameter(true);
            reservoir.setMinDepth(0.2);
            reservoir.setSlab(0.1);
            return reservoir;
        }
    },

    WELL(
            Literals.WELL,
            ElementRole.STRUCTURE,
            "P",
            Symbol.of(2, circle(PAPER, 1), circle(INK, 0.55)),
            "well",
            Literals.WELL.getEAttributes()) {
        @Override
        public boolean housesPump() {
            return true;
        }
    },

    INTAKE(
            Literals.INTAKE,
            ElementRole.STRUCTURE,
            "CAP",
            Symbol.of(2, circle(WATER, 1), polygon(INK, -0.55, 0.35, 0.55, 0.35, 0, -0.6)),
            "intake",
            Literals.INTAKE.getEAttributes()),
    TREATMENT_PLANT(
            Literals.TREATMENT_PLANT,
            ElementRole.STRUCTURE,
            "ETA",
            Symbol.of(2, square(PAPER), polygon(INK, -0.9, -0.3, 0.9, -0.3, 0.9, 0.3, -0.9, 0.3)),
            "plant",
            Literals.TREATMENT_PLANT.getEAttributes()),
    TAPPING_POINT(
            Literals.TAPPING_POINT,
            ElementRole.STRUCTURE,
            "PT",
            Symbol.of(2, polygon(INK, -1, -0.7, 1, -0.7, 0, 1)),
            "tapping",
            Literals.TAPPING_POINT.getEAttributes()),

    PUMP(
            Literals.PUMP,
            ElementRole.DEVICE,
            "B",
            Symbol.of(1.9, circle(PAPER, 1), polygon(INK, -0.6, -0.5, 1, 0, -0.6, 0.5)),
            "pump",
            List.of(
                    PUMP__DEPTH,
                    PUMP__FLOW,
                    PUMP__HOURS,
                    PUMP__MOTOR_CV,
                    PUMP__DUTY,
                    PUMP__STANDBY,
                    Literals.PUMP__EXISTING,
                    Literals.PUMP__POWER_LINE,
                    PUMP__EFFICIENCY,
                    PUMP__RISER,
                    PUMP__AUTOMATIC_RISER,
                    PUMP__SUCTION_LOSS,
                    PUMP__NPSH_REQUIRED,
                    PUMP__MODEL,
                    PUMP__INERTIA,
                    PUMP__VESSEL_AIR,
                    PUMP__VESSEL_ORIFICE,
                    PUMP__VESSEL_VOLUME,
                    PUMP__AIR_VALVES,
                    PUMP__AIR_VALVE_OUTLET)) {
        @Override
        public List<EStructuralFeature> simulatedFields() {
            return List.of(PUMP__HEAD_CURVE, PUMP__POWER, PUMP__SPEED, LINK__STATUS);
        }
    },

    VALVE(
            Literals.VALVE,
            ElementRole.DEVICE,
            "V",
            Symbol.bowTie(INK),
            "valve",
            List.of(VALVE__KIND, VALVE__SETTING, LINK__TO, VALVE__BORE, VALVE__MINOR_LOSS, LINK__STATUS)) {
        private final Symbol gate = Symbol.bowTie(PAPER);

        @Override
        public List<PaletteTool> tools() {
            return List.of(tool("valve", ValveKind.PRESSURE_REDUCING), tool("gate", ValveKind.ISOLATION));
        }

        private PaletteTool tool(String name, ValveKind kind) {
            return new PaletteTool(name, this, () -> {
                Valve valve = (Valve) create();
                valve.setKind(kind);
                return valve;
            });
        }

        @Override
        Legend legendOf(Element element) {
            return ((Valve) element).getKind() == ValveKind.ISOLATION
                    ? new Legend(gate, Fields.label(ValveKind.ISOLATION))
                    : super.legendOf(element);
        }
    },

    BREAK_PRESSURE_TANK(
            Literals.BREAK_PRESSURE_TANK,
            ElementRole.STRUCTURE,
            "CQ",
            Symbol.of(2, polygon(PAPER, -1, 0, 0, -1, 1, 0, 0, 1)),
            "tank",
            Literals.BREAK_PRESSURE_TANK.getEAttributes()),

    HYDRANT(
            Literals.HYDRANT,
            ElementRole.STRUCTURE,
            "H",
            Symbol.of(
                    1.6,
                    circle(PAPER, 1),
                    polygon(INK, -0.25, -0.9, 0.25, -0.9, 0.25, 0.9, -0.25, 0.9),
                    polygon(INK, -0.9, -0.25, 0.9, -0.25, 0.9, 0.25, -0.9, 0.25)),
            "hydrant",
            List.of(
                    Literals.HYDRANT__FIRE_FLOW,
                    Literals.HYDRANT__FIRE_PRESSURE,
                    Literals.HYDRANT__RESERVE_HOURS,
                    JUNCTION__LOTS,
                    JUNCTION__DEMANDS,
                    JUNCTION__MIN_PRESSURE,
                    JUNCTION__EMITTER)) {
        /** The usual flow of a residential street. */
        @Override
        public Element create() {
            Hydrant hydrant = (Hydrant) super.create();
            hydrant.setFireFlow(0.01);
            hydrant.setFirePressure(10.0);
            return hydrant;
        }
    },
    HOUSE(
            Literals.HOUSE,
            ElementRole.CONSUMER,
            "C",
            Symbol.of(0.7, square(PAPER)),
            "house",
            List.of(HOUSE__UNITS, HOUSE__PIPE));

    /** @param name the name of its icon, and of its message under {@code tool.} */
    public record PaletteTool(String name, ElementKind kind, Supplier<Element> maker) {}

    /** A symbol, and what a plan's legend calls it. */
    public record Legend(Symbol symbol, Text name) {}

    private static final Map<EClass, ElementKind> BY_CLASS =
            Stream.of(values()).collect(Collectors.toMap(ElementKind::type, kind -> kind));

    private final EClass type;
    private final ElementRole role;
    private final String idPrefix;
    private final Symbol symbol;
    private final String toolName;
    private final List<EStructuralFeature> fields;

    ElementKind(
            EClass type,
            ElementRole role,
            String idPrefix,
            Symbol symbol,
            String toolName,
            List<? extends EStructuralFeature> fields) {
        this.type = type;
        this.role = role;
        this.idPrefix = idPrefix;
        this.symbol = symbol;
        this.toolName = toolName;
        this.fields = List.copyOf(fields);
    }

    public static ElementKind of(Element element) {
        return of(element.eClass());
    }

    public static ElementKind of(EClass type) {
        return Objects.requireNonNull(BY_CLASS.get(type), () -> type.getName() + " has no ElementKind");
    }

    /** The kind whose class has a name, in any case. */
    public static Optional<ElementKind> named(String className) {
        return Stream.of(values())
                .filter(kind -> kind.type.getName().equalsIgnoreCase(className))
                .findFirst();
    }

    /** How a plan shows an element. */
    public static Legend legend(Element element) {
        return of(element).legendOf(element);
    }

    /** Whether a link is the pump inside a structure, which a plan does not show. */
    public static boolean isHoused(Link link) {
        return link instanceof Pump
                && link.getFrom() != null
                && of(link.getFrom()).housesPump();
    }

    Legend legendOf(Element element) {
        return new Legend(symbol, label());
    }

    public EClass type() {
        return type;
    }

    public ElementRole role() {
        return role;
    }

    public boolean isNode() {
        return Literals.NODE.isSuperTypeOf(type);
    }

    public String idPrefix() {
        return idPrefix;
    }

    public Text label() {
        return Fields.label(type);
    }

    /** Whether it comes with a pump inside it, and the start of that pump's main. */
    public boolean housesPump() {
        return false;
    }

    /** A new element as the designer gets it, with no id. */
    public Element create() {
        return (Element) EcoreUtil.create(type);
    }

    public List<PaletteTool> tools() {
        return List.of(new PaletteTool(toolName, this, this::create));
    }

    /** What its form has besides the id, ground, place and description, the usual things first. */
    public List<EStructuralFeature> fields() {
        return fields;
    }

    /** The same in a system that is only simulated. */
    public List<EStructuralFeature> simulatedFields() {
        return fields;
    }
}
