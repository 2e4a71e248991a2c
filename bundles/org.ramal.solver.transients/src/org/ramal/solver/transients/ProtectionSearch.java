package org.ramal.solver.transients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Limits;
import org.ramal.text.Unit;

/**
 * Simulates protections from the cheapest up, until one holds. Each that fails leads to those that answer its fault: a
 * higher class, a wider pipe, the next vessel, a tighter orifice or one more air valve.
 */
final class ProtectionSearch {

    private static final double[] ORIFICES_MM = {3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 32, 40, 50, 65, 80, 100, 150};
    private static final int MOST_VALVES = 4;
    private static final int MOST_TRIALS = 200;
    /** An option is first tried on this mesh, and on the usual one only when it holds there. */
    private static final int SCREENING_REACHES = 25;
    /** A non-slam valve's outlet is the pipe's bore over this. */
    private static final double OUTLET_RATIO = 25;

    /** Why an option is not taken. */
    enum Fault {
        NONE,
        CLASS,
        VESSEL,
        VACUUM,
        HAND,
        UNSETTLED,
        WEAKER
    }

    /** @param cost beyond that of the present pipes */
    record Option(List<PipeType> types, Protection devices, double cost) {}

    record Tried(Option option, Verdict verdict, Fault fault) {}

    private final SolverContext context;
    private final SimulatedMain line;
    private final Disturbance disturbance;
    private final ProtectionPrices prices;
    private final double presentCost;
    private final boolean boilsByHand;
    private final Optional<Table> handStations;
    private final PriorityQueue<Option> waiting = new PriorityQueue<>(Comparator.comparingDouble(Option::cost));
    private final Set<List<Object>> seen = new HashSet<>();
    private final List<Tried> tried = new ArrayList<>();

    ProtectionSearch(SolverContext context, SimulatedMain line, Disturbance disturbance, ProtectionPrices prices)
            throws InputException {
        this.context = context;
        this.line = line;
        this.disturbance = disturbance;
        this.prices = prices;
        presentCost = prices.of(line.types(), line, Protection.NONE);
        handStations = disturbance.isPumpTrip() ? context.table(SurgeKeys.STATIONS, line.pump()) : Optional.empty();
        Optional<Figure> limit = context.figure(SurgeKeys.VAPOUR_LIMIT, line.pump());
        boilsByHand = limit.isPresent()
                && disturbance.isPumpTrip()
                && context.figure(SurgeKeys.MIN_PRESSURE, line.pump())
                                .orElseThrow()
                                .value()
                        < limit.get().value();
    }

    /** The options in the order in which they were tried. Only the last may hold. */
    List<Tried> run() throws InputException {
        // The class below is never proposed, and is there to show why the present one is needed.
        List<PipeType> weaker = changed(line.types(), this::lower);
        if (!weaker.equals(line.types())) {
            simulate(option(weaker, Protection.NONE), true)
                    .ifPresent(own -> tried.add(
                            own.fault() == Fault.NONE ? new Tried(own.option(), own.verdict(), Fault.WEAKER) : own));
        }
        offer(line.types(), Protection.NONE);
        if (context.get(TransientParameters.WIDER)) {
            offer(changed(line.types(), this::wider), Protection.NONE);
        }
        while (!waiting.isEmpty() && tried.size() < MOST_TRIALS) {
            Option option = waiting.poll();
            Optional<Tried> result = simulate(option, !option.devices().isEmpty());
            if (!option.devices().isEmpty()
                    && result.filter(own -> own.fault() == Fault.NONE).isPresent()) {
                result = simulate(option, false);
            }
            if (result.isPresent()) {
                tried.add(result.get());
                if (result.get().fault() == Fault.NONE) {
                    break;
                }
                answer(result.get());
            }
        }
        return tried;
    }

    /** Empty where the main would not run full. */
    private Optional<Tried> simulate(Option option, boolean coarse) throws InputException {
        SimulatedMain other = line.with(option.types(), option.devices());
        Disturbance event = disturbance.on(context, other);
        int usual = Trial.reaches(context, other, event);
        Stations stations =
                new Stations(other, new Mesh(other.segments(), coarse ? Math.min(usual, SCREENING_REACHES) : usual));
        if (stations.brokenWhenSteady().isPresent()) {
            return Optional.empty();
        }
        Verdict verdict =
                new Verdict(context, other, stations, new Trial(context, other, event, stations, new double[0]));
        return Optional.of(new Tried(option, verdict, fault(verdict, option)));
    }

    private Fault fault(Verdict verdict, Option option) {
        if (verdict.bursts()) {
            return Fault.CLASS;
        }
        if (verdict.drainsVessel()) {
            return Fault.VESSEL;
        }
        if (verdict.sucks()) {
            return Fault.VACUUM;
        }
        if (boilsByHand && (verdict.separates() || !disturbance.outweighsHand(option.devices()))) {
            return Fault.HAND;
        }
        boolean cushioned =
                option.devices().air() > 0 && !verdict.separates() && disturbance.outweighsHand(option.devices());
        if (!cushioned && burstsByHand(option)) {
            return Fault.HAND;
        }
        return verdict.isSettled() ? Fault.NONE : Fault.UNSETTLED;
    }

    /** The hand method's peaks say nothing of another diameter. */
    private boolean burstsByHand(Option option) {
        return handStations.stream()
                .anyMatch(table -> IntStream.range(0, option.types().size()).anyMatch(index -> {
                    SimulatedMain.Part part = line.parts().get(index);
                    PipeType type = option.types().get(index);
                    return type.getDn() == part.type().getDn()
                            && IntStream.range(0, table.rows())
                                    .filter(row -> part.holds(
                                            table.column(Columns.DISTANCE).number(row)))
                                    .anyMatch(row -> Limits.exceeds(
                                            table.column(Columns.MAX_PRESSURE).number(row), type.getRating()));
                }));
    }

    private void answer(Tried failed) throws InputException {
        List<PipeType> types = failed.option().types();
        Protection devices = failed.option().devices();
        Verdict verdict = failed.verdict();
        double litres = Unit.LITRE.fromSi(devices.volume());
        OptionalDouble next = prices.nextVessel(litres);
        if (next.isPresent()) {
            offer(types, devices.withVessel(next.getAsDouble() / 1000, next.getAsDouble() / 2000, orifice(1)));
        }
        if (verdict.drainsVessel()) {
            offer(types, devices.withVessel(devices.volume(), devices.volume() / 4, devices.orifice()));
            return;
        }
        if (verdict.bursts() && !verdict.sucks() && devices.air() > 0) {
            offer(types, devices.withVessel(devices.volume(), devices.air(), orifice(4)));
        }
        if (verdict.bursts() || devices.isEmpty()) {
            offer(stronger(types, verdict), devices);
        }
        Optional<Double> place = verdict.neediest();
        if ((verdict.sucks() || failed.fault() == Fault.HAND)
                && place.isPresent()
                && devices.valves().size() < MOST_VALVES) {
            double bore = Math.max(1, Math.round(1000 * Measures.bore(types.get(0)) / OUTLET_RATIO)) / 1000.0;
            offer(types, devices.withValve(place.get(), bore));
        }
    }

    /** The bore nearest to that which loses so many times the main's absolute head, at the pump's flow. */
    private double orifice(double heads) {
        double head = heads * Math.max(1, line.startHead() - line.ground(0) + line.atmosphere());
        double area = line.flow() / (Disturbance.DISCHARGE_COEFFICIENT * Math.sqrt(2 * Water.GRAVITY * head));
        double wanted = 1000 * Math.sqrt(4 * area / Math.PI);
        return Arrays.stream(ORIFICES_MM)
                        .boxed()
                        .min(Comparator.comparingDouble(size -> Math.abs(Math.log(size / wanted))))
                        .orElseThrow()
                / 1000;
    }

    private Option option(List<PipeType> types, Protection devices) throws InputException {
        return new Option(types, devices, prices.of(types, line, devices) - presentCost);
    }

    private void offer(List<PipeType> types, Protection devices) throws InputException {
        if (seen.add(List.of(
                types,
                devices.volume(),
                devices.air(),
                devices.orifice(),
                devices.valves().size()))) {
            waiting.add(option(types, devices));
        }
    }

    /** Only the pipes that burst go up a class, or all of them where none does. */
    private List<PipeType> stronger(List<PipeType> types, Verdict verdict) {
        return IntStream.range(0, types.size())
                .mapToObj(
                        index -> verdict.bursts() && !verdict.pipes().get(index).bursts()
                                ? types.get(index)
                                : higher(types.get(index)).orElse(types.get(index)))
                .toList();
    }

    private static List<PipeType> changed(List<PipeType> types, Function<PipeType, Optional<PipeType>> change) {
        return types.stream().map(type -> change.apply(type).orElse(type)).toList();
    }

    /** The types of a product line that have what a simulation needs. */
    private Stream<PipeType> family(PipeType type) {
        return context.project().getPipeTypes().stream()
                .filter(other -> Objects.equals(other.getFamily(), type.getFamily()))
                .filter(other -> Stream.of(other.getRating(), other.getWall(), other.getSurgeFactor())
                        .allMatch(value -> value != null && value > 0))
                .filter(other -> Measures.bore(other) > 0);
    }

    private Optional<PipeType> higher(PipeType type) {
        return family(type)
                .filter(other -> other.getDn() == type.getDn() && other.getRating() > type.getRating())
                .min(Comparator.comparingDouble(PipeType::getRating));
    }

    private Optional<PipeType> lower(PipeType type) {
        return family(type)
                .filter(other -> other.getDn() == type.getDn() && other.getRating() < type.getRating())
                .max(Comparator.comparingDouble(PipeType::getRating));
    }

    private Optional<PipeType> wider(PipeType type) {
        return family(type)
                .filter(other -> other.getDn() > type.getDn() && other.getRating() >= type.getRating())
                .min(Comparator.comparingInt(PipeType::getDn).thenComparingDouble(PipeType::getRating));
    }
}
