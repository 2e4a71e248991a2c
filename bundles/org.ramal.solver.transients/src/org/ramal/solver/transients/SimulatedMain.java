package org.ramal.solver.transients;

import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__SURGE_FACTOR;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__WALL;
import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.MainResistance;
import org.ramal.solver.common.Route;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A rising main as the simulation needs it: its pipes, the ground at its stations, and its air valves. */
final class SimulatedMain {
    static final double SAME_PLACE = 0.005;
    private static final double SPACING = 20;
    private static final double BORE_EXPONENT = 4.87;

    /** A pipe of the main, with the distance at which it starts. */
    record Part(Pipe pipe, PipeType type, double start, Figure celerity, Mesh.Segment segment) {
        boolean holds(double distance) {
            return distance > start - SAME_PLACE && distance < start + segment.length() + SAME_PLACE;
        }
    }

    private final Pump pump;
    private final double flow;
    private final double outlet;
    private final MainProfile profile;
    private final List<Part> parts = new ArrayList<>();
    private final TreeMap<Double, Double> ground = new TreeMap<>();
    private final Set<Double> airValves = new TreeSet<>();
    private final double atmosphere;
    private final double vapour;
    private final Protection protection;

    SimulatedMain(SolverContext context, Route route, double flow) throws InputException {
        this.flow = flow;
        pump = route.pump().orElseThrow();
        outlet = route.delivery().value();
        profile = new MainProfile(context, route.legs());
        MainResistance resistance = new MainResistance(route.pipes());
        for (Leg leg : route.legs()) {
            parts.add(part(context, leg.pipe(), resistance));
        }
        placeStations(Measures.ground(pump.getFrom()));
        protection = Protection.of(context, pump, length());
        protection.valves().forEach(distance -> airValves.add(addStation(distance)));
        // The air is thinnest at the top, so the limit found there is the cautious one for the whole main.
        Figure top = Figure.of(
                "transient.top_m", MESSAGES.text("transient.top_m"), "z", Collections.max(ground.values()), Unit.METRE);
        Figure air = Shared.atmosphericHead(context, "transient.atmospheric_head_m", top);
        atmosphere = air.value();
        vapour = context.derive(
                        "transient.vapour_limit_m",
                        "p_v = h_v - H_atm",
                        Unit.METRE_OF_WATER,
                        context.given(Shared.VAPOUR_HEAD),
                        air)
                .value();
    }

    private SimulatedMain(SimulatedMain same, List<Part> parts, Protection protection) {
        pump = same.pump;
        flow = same.flow;
        outlet = same.outlet;
        profile = same.profile;
        atmosphere = same.atmosphere;
        vapour = same.vapour;
        this.protection = protection;
        this.parts.addAll(parts);
        ground.putAll(same.ground);
        protection.valves().forEach(distance -> airValves.add(addStation(distance)));
    }

    /** The same flow in other pipes, with other devices. A pipe's loss follows its bore as by Hazen-Williams. */
    SimulatedMain with(List<PipeType> types, Protection devices) {
        List<Part> others = new ArrayList<>();
        for (Part part : parts) {
            PipeType type = types.get(others.size());
            double bore = Measures.bore(type);
            Figure celerity = Figure.derive(
                    part.celerity().key(),
                    part.celerity().label(),
                    Shared.CELERITY,
                    Unit.METRE_PER_SECOND,
                    Givens.of(type, PIPE_TYPE__SURGE_FACTOR, "k", type.getSurgeFactor()),
                    Figure.of("transient.bore_mm", Text.EMPTY, "D", 1000 * bore, Unit.MILLIMETRE),
                    Givens.of(type, PIPE_TYPE__WALL, "e", type.getWall()));
            double loss = part.segment().loss() * Math.pow(Measures.bore(part.type()) / bore, BORE_EXPONENT);
            others.add(
                    type == part.type()
                            ? part
                            : new Part(
                                    part.pipe(),
                                    type,
                                    part.start(),
                                    celerity,
                                    new Mesh.Segment(
                                            part.segment().length(), Water.area(bore), celerity.value(), loss)));
        }
        return new SimulatedMain(this, others, devices);
    }

    List<PipeType> types() {
        return parts.stream().map(Part::type).toList();
    }

    Protection protection() {
        return protection;
    }

    private Part part(SolverContext context, Pipe pipe, MainResistance resistance) throws InputException {
        int row = parts.size();
        String typeId = resistance.pipes().column(Columns.TYPE).text(row, Locale.ROOT);
        // The hand method has already refused a pipe without a type.
        PipeType type = context.project().getPipeTypes().stream()
                .filter(candidate -> typeId.equals(candidate.getId()))
                .findFirst()
                .orElseThrow();
        Figure bore = Givens.cell(resistance.pipes(), Columns.BORE, row, "D");
        Figure celerity = Figure.derive(
                "transient.pipes[id=" + pipe.getId() + "].celerity_ms",
                MESSAGES.text("column.celerity_ms"),
                Shared.CELERITY,
                Unit.METRE_PER_SECOND,
                context.given(type, PIPE_TYPE__SURGE_FACTOR, "k"),
                bore,
                context.given(type, PIPE_TYPE__WALL, "e"));
        return new Part(
                pipe,
                type,
                profile.start(row),
                celerity,
                new Mesh.Segment(
                        Measures.length(pipe), Water.area(bore.si()), celerity.value(), resistance.loss(row, flow)));
    }

    /** Where the ground is not known the pipe runs straight, at the last to the reservoir's inlet. */
    private void placeStations(double pumpGround) {
        profile.places().forEach(place -> ground.put(nearest(place.distance()), place.ground()));
        ground.putIfAbsent(nearest(0), pumpGround);
        ground.putIfAbsent(nearest(length()), outlet);
        parts.forEach(part -> addStation(part.start()));
        for (double distance = SPACING; distance < length(); distance += SPACING) {
            addStation(distance);
        }
    }

    private double nearest(double distance) {
        Double near = ground.ceilingKey(distance - SAME_PLACE);
        return near != null && near <= distance + SAME_PLACE ? near : distance;
    }

    private double addStation(double distance) {
        double place = nearest(distance);
        ground.put(place, ground(place));
        return place;
    }

    double ground(double distance) {
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(ground.floorEntry(distance), ground.firstEntry());
        Map.Entry<Double, Double> after = ground.higherEntry(before.getKey());
        if (after == null) {
            return before.getValue();
        }
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * (distance - before.getKey())
                        / (after.getKey() - before.getKey());
    }

    double[] stations() {
        return ground.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    Set<Double> airValves() {
        return airValves;
    }

    /** The pipes whose level had to be assumed. */
    List<Pipe> unknown() {
        return profile.unknown();
    }

    Pump pump() {
        return pump;
    }

    List<Part> parts() {
        return parts;
    }

    List<Mesh.Segment> segments() {
        return parts.stream().map(Part::segment).toList();
    }

    double sum(ToDoubleFunction<Mesh.Segment> quantity) {
        return parts.stream().map(Part::segment).mapToDouble(quantity).sum();
    }

    double length() {
        return profile.length();
    }

    double flow() {
        return flow;
    }

    /** The level at which the main discharges. */
    double outlet() {
        return outlet;
    }

    /** The steady head at the start. */
    double startHead() {
        return outlet + sum(Mesh.Segment::loss);
    }

    double atmosphere() {
        return atmosphere;
    }

    /** The pressure at which the water boils, which is below zero. */
    double vapour() {
        return vapour;
    }
}
