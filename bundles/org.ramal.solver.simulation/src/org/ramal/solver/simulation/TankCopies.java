package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.AsBuilt.MAKE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.Water;
import org.ramal.model.Junction;
import org.ramal.model.LinkState;
import org.ramal.model.Node;
import org.ramal.model.Relation;
import org.ramal.model.Reservoir;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/**
 * A design's reservoirs as tanks, with their inlets. Over time, twins are one tank of their joint area: with a tank each, any
 * practical step would throw their water back and forth through the pipe between them.
 */
final class TankCopies {
    /** EPANET gives no water from a tank at its minimum level, so a design that is fed from there gets this much below it. */
    private static final double MARGIN = 0.01;
    /** In minutes. */
    private static final double[] STEPS = {15, 10, 5, 2, 1};
    /** A full tank's inlet stays shut for a step, which may cost this share of the day's water, or of the tank's. */
    private static final double OF_DAY = 0.02;

    private static final double OF_TANK = 0.1;
    /** In minutes, where there are several tanks: those that a network joins level out, and a full one shuts, within about this. */
    private static final double STEP_OF_SEVERAL = 5;

    /** In a file of several tanks, a float valve reopens once this share of the tank's room has been drawn. */
    private static final double FLOAT_BAND = 0.5;

    private final DesignCopy copy;
    private final AsBuilt target;
    private final Design design;
    private final Map<String, Double> feedLevels = new HashMap<>();

    TankCopies(DesignCopy copy) throws InputException {
        this.copy = copy;
        target = copy.target;
        design = copy.design;
        Set<String> ids =
                copy.graph.all(Reservoir.class).stream().map(Reservoir::getId).collect(Collectors.toSet());
        design.table(NetworkKeys.NODES, null)
                .ifPresent(table -> IntStream.range(0, table.rows())
                        .filter(row -> ids.contains(table.column(Columns.ID).text(row, Locale.ROOT)))
                        .forEach(row -> feedLevels.put(
                                table.column(Columns.ID).text(row, Locale.ROOT),
                                table.column(Columns.HEAD).number(row))));
    }

    private List<Reservoir> merged(Reservoir reservoir) {
        return target.purpose.overDays ? copy.scheme.storageOf(reservoir).twinsOf(reservoir) : List.of(reservoir);
    }

    /** One whose levels are unknown is just the level that its main delivers to. One that nothing fills keeps its level. */
    Node copy(Reservoir reservoir) throws InputException {
        double least = design.number(ReservoirKeys.MIN_LEVEL, reservoir);
        if (Double.isNaN(least)) {
            return copy.fixed(reservoir, design.number(ReservoirKeys.INLET_LEVEL, reservoir));
        }
        double feed = feedLevels.getOrDefault(
                reservoir.getId(),
                design.number(design.options.get(Shared.FEED_LEVEL).key(), reservoir));
        Storage storage = copy.scheme.storageOf(reservoir);
        if (target.purpose.overDays
                && !storage.isFed()
                && storage.internalMains().isEmpty()
                && storage.twins().size() == 1) {
            return copy.fixed(reservoir, feed);
        }
        double floor = Measures.ground(reservoir) + design.number(ReservoirKeys.SHAFT, reservoir);
        List<Reservoir> twins = merged(reservoir);
        if (twins.get(0) != reservoir) {
            return target.add(MAKE.createJunction(), reservoir.getId(), reservoir, Measures.ground(reservoir));
        }
        double most = Double.POSITIVE_INFINITY;
        double area = 0;
        for (Reservoir twin : twins) {
            least = Math.max(least, design.number(ReservoirKeys.MIN_LEVEL, twin));
            most = Math.min(most, design.number(ReservoirKeys.MAX_LEVEL, twin));
            area += area(twin);
        }
        double bottom = target.purpose.overDays ? least : Math.min(least, feed - MARGIN);
        floor = Math.min(bottom, floor);
        Reservoir tank = target.add(MAKE.createReservoir(), reservoir.getId(), reservoir, floor);
        tank.setMinDepth(bottom - floor);
        tank.setMaxDepth(most - floor);
        tank.setInitialDepth((target.purpose.overDays ? most : feed) - floor);
        tank.setDiameter(
                twins.size() == 1 && reservoir.getDiameter() != null
                        ? reservoir.getDiameter()
                        : Math.sqrt(4 * area / Math.PI));
        target.tanks.put(tank, twins);
        return tank;
    }

    private double area(Reservoir reservoir) throws InputException {
        double byVolume = design.number(ReservoirKeys.VOLUME, reservoir)
                / (design.number(ReservoirKeys.MAX_LEVEL, reservoir)
                        - design.number(ReservoirKeys.MIN_LEVEL, reservoir));
        Double diameter = design.figure(ReservoirKeys.DIAMETER, reservoir)
                .map(Figure::value)
                .orElse(reservoir.getDiameter());
        return diameter != null || Double.isNaN(byVolume)
                ? Water.area(Objects.requireNonNullElse(diameter, 1.0))
                : byVolume;
    }

    /** Joins each merged twin to its tank, and puts in the inlets. The links must be copied already. */
    void connect() throws InputException {
        for (Reservoir reservoir : copy.graph.all(Reservoir.class)) {
            if (copy.nodes.get(reservoir) instanceof Junction twin) {
                target.stub(twin.getId() + "_par", tankOf(reservoir), twin);
            }
        }
        if (design.table(SchemeKeys.INLETS, null).isEmpty()) {
            return;
        }
        Table inlets = design.table(SchemeKeys.INLETS, null).orElseThrow();
        List<Inlet> all = Stream.concat(
                        copy.scheme.mains().stream().map(Main::inlets),
                        copy.scheme.zones().stream().map(Zone::inlets))
                .flatMap(List::stream)
                .toList();
        Map<String, Integer> rows = IntStream.range(0, inlets.rows())
                .boxed()
                .collect(Collectors.toMap(row -> inlets.column(Columns.ID).text(row, Locale.ROOT), row -> row));
        for (Inlet inlet : all) {
            int row = rows.get(inlet.link().getId());
            addInlet(
                    inlet,
                    inlets.column(Columns.INLET_LEVEL).number(row),
                    inlets.column(Columns.EXCESS_HEAD).number(row),
                    inlets.column(Columns.FLOW).number(row) / 1000);
        }
    }

    private Node tankOf(Reservoir reservoir) {
        return copy.nodes.get(reservoir) instanceof Junction
                ? copy.nodes.get(merged(reservoir).get(0))
                : copy.nodes.get(reservoir);
    }

    /**
     * Water falls in from above, which a sustaining valve at that level stands for. The pipe after it shuts while the tank is full,
     * as a float valve or a level switch does. Before it, a pipe loses the head that the design gives to an orifice.
     *
     * @param excess NaN where the inlet has no float valve, and so nothing to spare
     */
    private void addInlet(Inlet inlet, double level, double excess, double flow) throws InputException {
        Node own = copy.nodes.get(inlet.reservoir());
        Node tank = tankOf(inlet.reservoir());
        boolean filtered = copy.scheme
                .mainOf(copy.graph.indexOf(inlet.link()))
                .flatMap(Main::plant)
                .isPresent();
        if (!(tank instanceof Reservoir) && Double.isNaN(excess) && !filtered) {
            return;
        }
        Junction entry = target.add(MAKE.createJunction(), own.getId() + "_ent", own, level);
        Junction spout = target.add(MAKE.createJunction(), own.getId() + "_queda", own, tank.getGround());
        Node arrival = entry;
        if (!Double.isNaN(excess)
                || copy.scheme.zoneOf(copy.graph.indexOf(inlet.link())).isPresent()) {
            double ground = Measures.ground(inlet.reservoir());
            arrival = target.add(
                    MAKE.createJunction(), own.getId() + "_placa", own, Double.isNaN(ground) ? level : ground);
            target.throttle(arrival.getId(), arrival, entry, Math.max(0, excess), flow);
        }
        DesignCopy.redirect(copy.links.get(inlet.link()), own, arrival);
        Valve valve = copy.valve(ValveKind.PRESSURE_SUSTAINING, entry.getId(), entry, spout, 0);
        target.stub(spout.getId(), spout, tank);
        if (target.purpose == AsBuilt.Purpose.DAY_FILE && target.tanks.size() > 1 && tank instanceof Reservoir filled) {
            addBand(valve, filled, copy.scheme.storageOf(inlet.reservoir()));
        }
    }

    /** In minutes, the longest at which no tank's level leaps. */
    double stableStep() throws InputException {
        double longest = target.tanks.size() > 1 ? STEP_OF_SEVERAL : STEPS[0];
        for (Storage storage : copy.scheme.storages()) {
            double minutes = room(storage) / design.number(BalanceKeys.PEAK_OUTFLOW, storage.lead()) / 60;
            longest = minutes < longest ? minutes : longest;
        }
        double allowed = longest;
        return Arrays.stream(STEPS).filter(step -> step <= allowed).findFirst().orElse(STEPS[STEPS.length - 1]);
    }

    /** The volume that a storage may lose while its inlet is shut. */
    private double room(Storage storage) throws InputException {
        double volume = 0;
        for (Reservoir reservoir : storage.reservoirs()) {
            volume += design.number(ReservoirKeys.VOLUME, reservoir);
        }
        return Math.min(OF_TANK * volume, OF_DAY * Unit.DAY.toSi(design.number(BalanceKeys.OUTFLOW, storage.lead())));
    }

    /**
     * Without a band between shutting and opening, full tanks reopen each other and EPANET's steps shrink to seconds. The band starts
     * just under the top, since EPANET does not start a pump that draws from a tank which is quite full.
     */
    private void addBand(Valve inlet, Reservoir tank, Storage storage) throws InputException {
        double band = FLOAT_BAND * room(storage) / storage.twins().size() / Water.area(tank.getDiameter());
        if (band > 0) {
            double top = tank.getMaxDepth() - Math.min(MARGIN, band / 2);
            tank.setInitialDepth(top);
            Switching controls = new Switching(target.system, inlet);
            controls.add(LinkState.CLOSED, null, List.of(Switching.level(tank, Relation.ABOVE, top, false)));
            controls.addSetting(
                    inlet.getSetting(), Switching.level(tank, Relation.BELOW, tank.getMaxDepth() - band, false));
        }
    }
}
