package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.DeviceSpot;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.common.GroundLine;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.report.cad.Shown;
import org.ramal.solver.common.AirValves;
import org.ramal.text.Numbers;

/** The symbols of a system's plan: its nodes and devices, and the valves and pieces that its budget buys. */
final class Marks {
    /** Something that is bought for a place. */
    record Bought(String words, boolean valve, int count, double x, double y) {}

    /** @param sign null for a piece that is no valve */
    private record Fitted(String words, ValveSign sign, double distance) {}

    /** Rings go with their pieces, and the valves against the surge are placed from their pump. */
    private static final Set<String> UNLISTED = Set.of("ring", "surge-valve");

    /** How far a symbol stands from the node or the pipe that it belongs to, in millimetres. */
    private static final double STEP = 4.6;

    private static final int DIRECTIONS = 8;
    private static final Pattern SIZE = Pattern.compile("\\bD[NE] \\d+");

    final List<Mark> marks = new ArrayList<>();
    final List<Bought> bought = new ArrayList<>();

    private final Shown system;
    private final Locale locale;
    private final Map<String, Integer> nodes = new HashMap<>();
    /** By node, the directions that its pipes and valves take. */
    private final Map<Integer, List<Double>> taken = new HashMap<>();

    Marks(Shown system, Locale locale) {
        this.system = system;
        this.locale = locale;
        IntStream.range(0, system.graph().nodeCount()).forEach(this::addNode);
        system.results().table(MaterialsKeys.NODE_PIECES, null).ifPresent(this::addNodePieces);
        Map<String, List<Fitted>> pieces = piecesOfLinks();
        system.links()
                .forEach(link -> addLink(
                        link, pieces.getOrDefault(system.graph().link(link).getId(), List.of())));
        system.graph().all(Pump.class).forEach(this::addSurgeValves);
    }

    private void addNode(int index) {
        Node node = system.graph().node(index);
        nodes.put(node.getId(), index);
        List<String> texts = new ArrayList<>(List.of(Objects.toString(node.getId(), "")));
        if (!Double.isNaN(Measures.ground(node))) {
            texts.add(MESSAGES.text("label.ground", Numbers.fixed(Measures.ground(node), 2, locale))
                    .in(locale));
        }
        double pressure = system.numbers().number(node, Columns.PRESSURE);
        double still = system.numbers().number(node, Columns.STATIC_PRESSURE);
        if (!Double.isNaN(pressure)) {
            texts.add("P " + Numbers.fixed(pressure, 2, locale)
                    + (Double.isNaN(still) ? "" : " / " + Numbers.fixed(still, 2, locale)));
        }
        Routes.Spot spot = spot(index, 0);
        add(new Mark(node, null, spot, 0, texts));
        if (node instanceof Hydrant
                && system.results().table(MaterialsKeys.PLACES, null).isPresent()) {
            bought.add(new Bought(ElementKind.HYDRANT.label().in(locale), true, 1, spot.x(), spot.y()));
        }
    }

    private void add(Mark mark) {
        if (mark.isExisting()) {
            mark.texts().add(1, MESSAGES.text("label.existing").in(locale));
        }
        marks.add(mark);
    }

    private Routes.Spot spot(int node, double angle) {
        return new Routes.Spot(system.layout().x(node), system.layout().y(node), Math.cos(angle), Math.sin(angle));
    }

    private void addNodePieces(Table pieces) {
        for (int row = 0; row < pieces.rows(); row++) {
            int node = nodes.get(pieces.column(Columns.NODE).text(row, Locale.ROOT));
            String words = pieces.column(Columns.SPECIFICATION).text(row, locale);
            int count = (int) pieces.column(Columns.QUANTITY).number(row);
            Optional<ValveSign> sign = ValveSign.of(pieces.column(Columns.KIND).text(row, Locale.ROOT));
            bought.add(new Bought(
                    words,
                    sign.isPresent(),
                    count,
                    system.layout().x(node),
                    system.layout().y(node)));
            sign.ifPresent(valve -> marks.add(new Mark(
                    system.graph().node(node),
                    valve,
                    spot(node, freeSide(node)),
                    STEP,
                    List.of((count > 1 ? count + " × " : "") + tag(valve, words)))));
        }
    }

    private String tag(ValveSign valve, String description) {
        Matcher size = SIZE.matcher(description);
        return valve.tag(locale) + (size.find() ? " " + size.group() : "");
    }

    /** The direction from a node that is farthest from its pipes and its other valves, which is then taken too. */
    private double freeSide(int node) {
        List<Double> used = taken.computeIfAbsent(
                node,
                each -> IntStream.range(0, system.graph().degree(node))
                        .map(n -> system.graph().linkAt(node, n))
                        .filter(system.graph()::isWhole)
                        .mapToObj(link -> {
                            boolean leaves = system.graph().start(link) == node;
                            Routes.Spot end = Routes.along(system.layout().route(link), leaves ? 0 : 1);
                            return Math.atan2(end.dy(), end.dx()) + (leaves ? 0 : Math.PI);
                        })
                        .collect(Collectors.toCollection(ArrayList::new)));
        double first = used.isEmpty() ? 0 : used.get(0);
        double freest = IntStream.range(0, DIRECTIONS)
                .mapToObj(turn -> first + 2 * Math.PI * turn / DIRECTIONS)
                .max(Comparator.comparingDouble(angle -> used.stream()
                        .mapToDouble(other -> Math.abs(Math.IEEEremainder(angle - other, 2 * Math.PI)))
                        .min()
                        .orElse(0)))
                .orElseThrow();
        used.add(freest);
        return freest;
    }

    /** By link, the pieces that are bought for it. */
    private Map<String, List<Fitted>> piecesOfLinks() {
        Map<String, List<Fitted>> pieces = new HashMap<>();
        system.results().table(MaterialsKeys.JOINTS, null).ifPresent(table -> {
            for (int row = 0; row < table.rows(); row++) {
                String link = table.column(Columns.LINKS).text(row, Locale.ROOT);
                String kind = table.column(Columns.KIND).text(row, Locale.ROOT);
                if (!link.isEmpty() && !UNLISTED.contains(kind)) {
                    Fitted piece = new Fitted(
                            table.column(Columns.SPECIFICATION).text(row, locale),
                            ValveSign.of(kind).orElse(null),
                            table.column(Columns.DISTANCE).number(row));
                    pieces.computeIfAbsent(link, each -> new ArrayList<>())
                            .addAll(Collections.nCopies(
                                    (int) table.column(Columns.QUANTITY).number(row), piece));
                }
            }
        });
        return pieces;
    }

    private void addLink(int index, List<Fitted> pieces) {
        Link link = system.graph().link(index);
        DeviceSpot.of(system.graph(), system.layout(), index).ifPresent(device -> {
            Routes.Spot spot = new Routes.Spot(device.x(), device.y(), device.dx(), device.dy());
            List<String> texts = new ArrayList<>(List.of(Objects.toString(link.getId(), "")));
            for (Fitted piece : pieces) {
                if (piece.sign() != null) {
                    texts.add(tag(piece.sign(), piece.words()));
                }
                bought.add(new Bought(piece.words(), link instanceof Valve, 1, spot.x(), spot.y()));
            }
            add(new Mark(link, signOf(link), spot, device.steps() * STEP, texts, Measures.ground(link.getFrom())));
        });
        if (link instanceof Pipe pipe) {
            for (Fitted piece : pieces) {
                double share = piece.distance() / Measures.length(pipe);
                share = Double.isNaN(share) ? 0.5 : Math.min(1, share);
                Routes.Spot spot = Routes.along(system.layout().route(index), share);
                if (piece.sign() == null) {
                    bought.add(new Bought(piece.words(), false, 1, spot.x(), spot.y()));
                } else {
                    double ground = GroundLine.of(pipe).at(share * Measures.length(pipe));
                    addAlong(pipe, piece.sign(), piece.words(), spot, share, ground);
                }
            }
        }
    }

    private static ValveSign signOf(Link link) {
        ValveKind kind = link instanceof Valve valve ? valve.getKind() : null;
        if (kind == ValveKind.ISOLATION) {
            return ValveSign.GATE;
        }
        return kind == ValveKind.PRESSURE_REDUCING ? ValveSign.REDUCING : null;
    }

    /** A valve at the end of a pipe is drawn a step into it, clear of the node. */
    private void addAlong(Element place, ValveSign sign, String name, Routes.Spot spot, double share, double ground) {
        Routes.Spot facing = spot;
        if (sign.beside) {
            facing = new Routes.Spot(spot.x(), spot.y(), -spot.dy(), spot.dx());
        } else if (share > 0.999) {
            facing = new Routes.Spot(spot.x(), spot.y(), -spot.dx(), -spot.dy());
        }
        marks.add(new Mark(
                place,
                sign,
                facing,
                sign.beside || share < 0.001 || share > 0.999 ? STEP : 0,
                List.of(tag(sign, name)),
                ground));
        bought.add(new Bought(name, true, 1, spot.x(), spot.y()));
    }

    private static double groundAt(Node start, List<Pipe> pipes, double distance) {
        Node from = start;
        double left = distance;
        for (Pipe pipe : pipes) {
            boolean forward = pipe.getFrom() == from;
            double length = Measures.length(pipe);
            if (left <= length) {
                return GroundLine.of(pipe).at(forward ? left : length - left);
            }
            left -= length;
            from = forward ? pipe.getTo() : pipe.getFrom();
        }
        return Double.NaN;
    }

    private void addSurgeValves(Pump pump) {
        Set<Double> places;
        try {
            places = AirValves.of(pump, Double.POSITIVE_INFINITY);
        } catch (InputException misplaced) {
            // The calculation reports this, and buys none.
            return;
        }
        system.graph()
                .scheme()
                .mainOf(pump)
                .filter(main -> !places.isEmpty() && !main.pipes().isEmpty())
                .ifPresent(main -> {
                    Chain chain = Chain.of(system, pump.getTo(), main.pipes());
                    places.forEach(distance -> addAlong(
                            pump,
                            ValveSign.AIR,
                            MESSAGES.text("surge-valve").in(locale),
                            chain.at(distance),
                            0.5,
                            groundAt(pump.getTo(), main.pipes(), distance)));
                });
    }
}
