package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Station;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.text.Unit;

/** The ground along a chain of pipes, at its stations: every 20 m, every surveyed point and every node. */
public final class MainProfile {
    private static final double SPACING = 20;
    private static final double MAX_LENGTH = 1e6;

    /** Points closer than this are one station; a survey is not finer. */
    private static final double SAME_PLACE = 0.005;

    /** How far a profile may run past its pipe's end, as rounded lengths do. */
    private static final double OVERRUN = 0.5;

    /** A point of the main, on the pipe of this number. Where two pipes meet, each has a station. */
    public record Place(int pipe, double distance, double ground) {}

    private final List<Place> places = new ArrayList<>();
    private final List<Pipe> unknown = new ArrayList<>();
    private final List<Pipe> straight = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private double length;

    public MainProfile(SolverContext context, List<Leg> legs) throws InputException {
        for (Leg leg : legs) {
            context.requireValid(leg.from());
            context.requireValid(leg.to());
            context.requireValid(leg.pipe());
            add(
                    leg.pipe(),
                    leg.pipe().getFrom() != leg.from(),
                    ground(context.graph(), leg.from()),
                    Measures.ground(leg.to()));
        }
    }

    /** A node's ground. A pump's outlet that has none stands where the pump does. */
    public static double ground(Graph graph, Node node) {
        int index = graph.indexOf(node);
        for (int n = 0; Double.isNaN(Measures.ground(node)) && n < graph.degree(index); n++) {
            if (graph.link(graph.linkAt(index, n)) instanceof Pump pump && pump.getTo() == node) {
                return Measures.ground(pump.getFrom());
            }
        }
        return Measures.ground(node);
    }

    /** The lowest ground that is known, or NaN. */
    public double lowest() {
        return places.stream().mapToDouble(Place::ground).min().orElse(Double.NaN);
    }

    /** Says where the ground is not known, and where it is taken as straight. */
    public List<Finding> remarks() {
        return Stream.concat(
                        unknown.stream()
                                .map(pipe -> Finding.design(
                                                Finding.Severity.WARNING,
                                                Shared.MESSAGES,
                                                "profile-missing",
                                                Fields.name(pipe))
                                        .at(pipe)),
                        straight.stream()
                                .map(pipe -> Finding.design(
                                                Finding.Severity.NOTE,
                                                Shared.MESSAGES,
                                                "profile-straight",
                                                Fields.name(pipe))
                                        .at(pipe)))
                .toList();
    }

    private void add(Pipe pipe, boolean reversed, double startGround, double endGround) throws InputException {
        double pipeLength = Measures.length(pipe);
        if (!(length + pipeLength <= MAX_LENGTH)) {
            throw new InputException(Finding.input(Shared.MESSAGES, "main-length", Fields.name(pipe), MAX_LENGTH / 1000)
                    .at(pipe));
        }
        TreeMap<Double, Double> known = surveyed(pipe, pipeLength, reversed);
        if (!Double.isNaN(startGround) && (known.isEmpty() || known.firstKey() > SAME_PLACE)) {
            known.put(0.0, startGround);
        }
        if (!Double.isNaN(endGround) && (known.isEmpty() || known.lastKey() < pipeLength - SAME_PLACE)) {
            known.put(pipeLength, endGround);
        }
        if (known.isEmpty() || known.firstKey() > SAME_PLACE || known.lastKey() < pipeLength - SAME_PLACE) {
            unknown.add(pipe);
        } else if (pipe.getProfile().isEmpty() && pipeLength > 2 * SPACING) {
            straight.add(pipe);
        }
        Map.Entry<Double, Double> before = null;
        for (Map.Entry<Double, Double> point : known.entrySet()) {
            if (before != null) {
                addBetween(before, point);
            }
            places.add(new Place(starts.size(), length + point.getKey(), point.getValue()));
            before = point;
        }
        starts.add(length);
        length += pipeLength;
    }

    private void addBetween(Map.Entry<Double, Double> from, Map.Entry<Double, Double> to) {
        double slope = (to.getValue() - from.getValue()) / (to.getKey() - from.getKey());
        double start = length + from.getKey();
        double first = SPACING * (Math.floor((start + SAME_PLACE) / SPACING) + 1);
        for (double at = first; at < length + to.getKey() - SAME_PLACE; at += SPACING) {
            places.add(new Place(starts.size(), at, from.getValue() + slope * (at - start)));
        }
    }

    /** The pipe's own points, by distance from its upstream end. */
    public static TreeMap<Double, Double> surveyed(Pipe pipe, double pipeLength, boolean reversed)
            throws InputException {
        TreeMap<Double, Double> points = new TreeMap<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (Station station : pipe.getProfile()) {
            double distance = station.getDistance();
            if (distance <= previous || distance > pipeLength + OVERRUN) {
                String code = distance <= previous ? "profile-order" : "profile-too-long";
                throw new InputException(Finding.input(
                                Shared.MESSAGES,
                                code,
                                Fields.name(pipe),
                                Unit.METRE.show(distance),
                                Unit.METRE.show(pipeLength))
                        .at(pipe));
            }
            previous = distance;
            double along = Math.min(distance, pipeLength);
            points.put(reversed ? pipeLength - along : along, station.getGround());
        }
        return points;
    }

    /** The stations whose ground level is known, from the pump on. */
    public List<Place> places() {
        return places;
    }

    public double length() {
        return length;
    }

    /** The distance at which the pipe of this number starts. */
    public double start(int pipe) {
        return starts.get(pipe);
    }

    /** The pipes along part of which the ground is not known. */
    public List<Pipe> unknown() {
        return unknown;
    }
}
