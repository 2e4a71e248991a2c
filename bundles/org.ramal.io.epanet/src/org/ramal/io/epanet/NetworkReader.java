package org.ramal.io.epanet;

import static org.ramal.model.RamalPackage.Literals.JUNCTION__EMITTER;
import static org.ramal.model.RamalPackage.Literals.PIPE__BORE;
import static org.ramal.model.RamalPackage.Literals.PIPE__LEAK_AREA;
import static org.ramal.model.RamalPackage.Literals.PIPE__LEAK_EXPANSION;
import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__MINOR_LOSS;
import static org.ramal.model.RamalPackage.Literals.PUMP__POWER;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;
import static org.ramal.model.RamalPackage.Literals.VALVE__BORE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.result.Finding;
import org.ramal.hydraulics.looped.PipeNetwork.Friction;
import org.ramal.hydraulics.looped.PumpCurve;
import org.ramal.model.Demand;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Point;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.solver.common.Valves;
import org.ramal.solver.simulation.SimulatedNetwork;
import org.ramal.text.UserException;

/** Reads a file's nodes and links into an empty system. */
final class NetworkReader {
    static final Map<ValveKind, String> VALVES = Map.of(
            ValveKind.PRESSURE_REDUCING,
            "PRV",
            ValveKind.PRESSURE_SUSTAINING,
            "PSV",
            ValveKind.PRESSURE_BREAKING,
            "PBV",
            ValveKind.FLOW_CONTROL,
            "FCV",
            ValveKind.THROTTLE,
            "TCV",
            ValveKind.GENERAL_PURPOSE,
            "GPV",
            ValveKind.POSITIONAL,
            "PCV");

    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private interface Reading {
        void read(InpLine line) throws UserException;
    }

    final Names names;
    final List<Finding> log = new ArrayList<>();
    /** The lines that give a place to something which the file does not have. */
    final List<String> strays = new ArrayList<>();

    private final Sections sections;
    private final OptionsReader options;
    private final Tables tables;
    private final Units units;
    private final Set<Junction> itemised = new HashSet<>();

    NetworkReader(Sections sections, OptionsReader options, Tables tables, WaterSystem system) {
        this.sections = sections;
        this.options = options;
        this.tables = tables;
        units = options.units;
        names = new Names(system);
    }

    void read(Runnable checkCancelled) throws UserException {
        Map<String, Reading> readers = new LinkedHashMap<>();
        readers.put("JUNCTIONS", this::junction);
        readers.put("RESERVOIRS", this::source);
        readers.put("TANKS", this::source);
        readers.put("PIPES", this::pipe);
        readers.put("PUMPS", this::pump);
        readers.put("VALVES", this::valve);
        readers.put("DEMANDS", this::demand);
        readers.put("EMITTERS", this::emitter);
        readers.put("LEAKAGE", this::leak);
        readers.put("STATUS", this::status);
        readers.put("COORDINATES", this::place);
        readers.put("VERTICES", this::vertex);
        for (Map.Entry<String, Reading> reader : readers.entrySet()) {
            checkCancelled.run();
            for (InpLine line : sections.get(reader.getKey())) {
                reader.getValue().read(line);
            }
        }
    }

    private void junction(InpLine line) throws UserException {
        Junction junction = names.add(MAKE.createJunction(), line);
        junction.setGround(line.size() > 1 ? line.number(1, units.length()) : 0);
        if (line.size() > 2 && (line.number(2) != 0 || line.size() > 3)) {
            junction.getDemands().add(demand(line, 2));
        }
    }

    /** The default pattern is given to each demand that names none, so the project has no such notion. */
    private Demand demand(InpLine line, int index) throws UserException {
        Demand demand = MAKE.createDemand();
        demand.setFlow(line.number(index, units.flow()));
        demand.setPattern(
                line.size() > index + 1 ? tables.pattern(line, index + 1) : tables.pattern(options.defaultPattern));
        return demand;
    }

    /** A junction's first line here replaces the demand of its own line. */
    private void demand(InpLine line) throws UserException {
        if (line.is(0, "MULT") && names.findNode(line.word(0)) == null) {
            options.multiply(line);
        } else if (names.node(line, 0) instanceof Junction junction) {
            if (itemised.add(junction)) {
                junction.getDemands().clear();
            }
            Demand demand = demand(line, 1);
            demand.setCategory(line.comment().isEmpty() ? null : line.comment());
            junction.getDemands().add(demand);
        }
    }

    /** EPANET tells a tank from a reservoir by its line and not by its section, and a tank without an area keeps its level. */
    private void source(InpLine line) throws UserException {
        boolean curved = line.size() > 7 && !"*".equals(line.word(7));
        if (line.size() <= 3 || line.number(5) == 0 && !curved) {
            TappingPoint point = names.add(MAKE.createTappingPoint(), line);
            point.setGround(line.number(1, units.length()));
            point.setHead(point.getGround() + (line.size() > 3 ? line.number(2, units.length()) : 0));
            point.setHeadPattern(line.size() == 3 ? tables.pattern(line, 2) : null);
            return;
        }
        Reservoir tank = names.add(MAKE.createReservoir(), line);
        tank.setGround(line.number(1, units.length()));
        tank.setShaft(0.0);
        tank.setInitialDepth(line.number(2, units.length()));
        tank.setMinDepth(line.number(3, units.length()));
        tank.setMaxDepth(line.number(4, units.length()));
        tank.setDiameter(
                line.number(5) == 0 ? null : Double.valueOf(line.positive(5, units.length(), RESERVOIR__DIAMETER)));
        tank.setMinVolume(
                line.size() > 6 && line.number(6) != 0 ? Double.valueOf(line.number(6, units.volume())) : null);
        tank.setVolumeCurve(curved ? tables.curve(line, 7, units.length(), units.volume()) : null);
        tank.setOverflow(line.is(8, "YES"));
        if (tank.getInitialDepth() < tank.getMinDepth() || tank.getInitialDepth() > tank.getMaxDepth()) {
            throw line.error("levels-order", tank.getId());
        }
    }

    private <L extends Link> L link(L link, InpLine line) throws UserException {
        link.setFrom(names.node(line, 1));
        link.setTo(names.node(line, 2));
        if (link.getFrom() == link.getTo()) {
            throw line.error("same-ends", line.word(0), line.word(1));
        }
        return names.add(link, line);
    }

    private static Double minorLoss(InpLine line, int index) throws UserException {
        return index < line.size() && line.number(index) != 0
                ? Double.valueOf(line.positive(index, 1, PIPE__MINOR_LOSS))
                : null;
    }

    private void pipe(InpLine line) throws UserException {
        Pipe pipe = link(MAKE.createPipe(), line);
        pipe.setLength(line.positive(3, units.length(), PIPE__LENGTH));
        pipe.setBore(line.positive(4, units.diameter(), PIPE__BORE));
        EAttribute field = SimulatedNetwork.roughnessField(options.friction);
        boolean smooth = options.friction == Friction.DARCY_WEISBACH && line.number(5) == 0;
        pipe.eSet(field, smooth ? 0 : line.positive(5, units.roughness(options.friction), field));
        int status = line.size() == 7 && !line.isNumber(6) ? 6 : 7;
        pipe.setMinorLoss(status == 7 ? minorLoss(line, 6) : null);
        pipe.setCheckValve(line.is(status, "CV"));
        pipe.setStatus(line.is(status, "CLOSED") ? LinkStatus.CLOSED : LinkStatus.OPEN);
        if (line.size() > status && !pipe.isCheckValve() && !line.is(status, "CLOSED") && !line.is(status, "OPEN")) {
            throw line.error("unknown-word", line.word(status));
        }
    }

    private void pump(InpLine line) throws UserException {
        Pump pump = link(MAKE.createPump(), line);
        if (line.isNumber(3)) {
            oldPump(pump, line);
        }
        for (int index = 3; index < line.size() && !line.isNumber(3); index += 2) {
            if (line.is(index, "HEAD")) {
                pump.setHeadCurve(tables.curve(line, index + 1, units.flow(), units.length()));
            } else if (line.is(index, "POWE")) {
                pump.setPower(line.positive(index + 1, units.power(), PUMP__POWER));
            } else if (line.is(index, "SPEE")) {
                pump.setSpeed(line.number(index + 1));
            } else if (line.is(index, "PATT")) {
                pump.setSpeedPattern(tables.pattern(line, index + 1));
            } else {
                throw line.error("unknown-word", line.word(index));
            }
        }
        if (pump.getPower() == null
                && Valves.line(pump.getHeadCurve())
                        .flatMap(curve -> PumpCurve.through(curve.x(), curve.y()))
                        .isEmpty()) {
            throw line.error("pump-curve", pump.getId());
        }
        if (pump.getPower() != null && pump.getHeadCurve() != null) {
            log.add(InpImporter.warning("pump-described-twice", line.number(), pump.getId()));
        }
    }

    /** EPANET 1 gave a power; or a head and its flow; or the shut-off head, two such pairs, and a flow that EPANET 2 ignores. */
    private void oldPump(Pump pump, InpLine line) throws UserException {
        double[] numbers = new double[line.size() - 3];
        for (int at = 0; at < numbers.length; at++) {
            boolean flow = numbers.length == 2 ? at == 1 : at == 2 || at >= 4;
            numbers[at] = line.number(3 + at, flow ? units.flow() : units.length());
        }
        switch (numbers.length) {
            case 1 -> pump.setPower(line.positive(3, units.power(), PUMP__POWER));
            case 2 -> pump.setHeadCurve(tables.curve(pump.getId(), numbers[1], numbers[0]));
            case 5, 6 ->
                pump.setHeadCurve(
                        tables.curve(pump.getId(), 0, numbers[0], numbers[2], numbers[1], numbers[4], numbers[3]));
            default -> throw line.error("old-pump", pump.getId(), numbers.length);
        }
    }

    private void valve(InpLine line) throws UserException {
        Valve valve = link(MAKE.createValve(), line);
        valve.setBore(line.positive(3, units.diameter(), VALVE__BORE));
        String name = line.word(4);
        valve.setKind(VALVES.keySet().stream()
                .filter(kind -> line.is(4, VALVES.get(kind)))
                .findFirst()
                .orElseThrow(() -> line.error("unknown-word", name)));
        valve.setMinorLoss(minorLoss(line, 6));
        if (valve.getKind() == ValveKind.GENERAL_PURPOSE) {
            valve.setCurve(tables.curve(line, 5, units.flow(), units.length()));
        } else {
            valve.setSetting(line.number(5, units.setting(valve)));
            valve.setCurve(
                    valve.getKind() == ValveKind.POSITIONAL && line.size() > 7 ? tables.curve(line, 7, 1, 1) : null);
        }
    }

    private void emitter(InpLine line) throws UserException {
        if (names.node(line, 0) instanceof Junction junction && line.number(1) != 0) {
            junction.setEmitter(line.positive(1, units.emitter(options.emitterExponent), JUNCTION__EMITTER));
        }
    }

    private void leak(InpLine line) throws UserException {
        if (names.link(line, 0) instanceof Pipe pipe) {
            pipe.setLeakArea(
                    line.number(1) == 0 ? null : Double.valueOf(line.positive(1, units.leakArea(), PIPE__LEAK_AREA)));
            pipe.setLeakExpansion(
                    line.number(2) == 0
                            ? null
                            : Double.valueOf(line.positive(2, units.leakArea(), PIPE__LEAK_EXPANSION)));
        }
    }

    /** A line names one link, or the first and the last of a range. */
    private void status(InpLine line) throws UserException {
        if (line.size() > 3) {
            throw line.error("unknown-word", line.word(3));
        }
        if (line.size() < 3) {
            status(names.link(line, 0), line, 1);
            return;
        }
        for (Link link : names.linksBetween(line)) {
            if (!(link instanceof Pipe pipe && pipe.isCheckValve())) {
                status(link, line, 2);
            }
        }
    }

    private void status(Link link, InpLine line, int index) throws UserException {
        Double setting = line.is(index, "OPEN") || line.is(index, "CLOSED") || line.is(index, "ACTIVE")
                ? null
                : Double.valueOf(line.number(index, units.setting(link)));
        if (link instanceof Valve valve) {
            valve.setHeldOpen(line.is(index, "OPEN") && valve.getKind() != ValveKind.GENERAL_PURPOSE);
            valve.setSetting(setting == null ? valve.getSetting() : setting);
        } else if (link instanceof Pump pump && !line.is(index, "CLOSED")) {
            pump.setSpeed(setting == null || setting == 0 ? null : setting);
        }
        if (setting == null || !(link instanceof Pipe)) {
            link.setStatus(
                    line.is(index, "CLOSED") || link instanceof Pump && setting != null && setting == 0
                            ? LinkStatus.CLOSED
                            : LinkStatus.OPEN);
        }
    }

    private void place(InpLine line) throws UserException {
        Node node = names.findNode(line.word(0));
        if (node == null || !line.isNumber(1) || !line.isNumber(2)) {
            strays.add(line.word(0));
        } else {
            node.setX(line.number(1));
            node.setY(line.number(2));
        }
    }

    private void vertex(InpLine line) throws UserException {
        Link link = names.findLink(line.word(0));
        if (link == null || !line.isNumber(1) || !line.isNumber(2)) {
            strays.add(line.word(0));
        } else {
            Point point = MAKE.createPoint();
            point.setX(line.number(1));
            point.setY(line.number(2));
            link.getVertices().add(point);
        }
    }
}
