package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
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
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.report.cad.Shown;
import org.ramal.solver.common.AirValves;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;

/** The symbols of a system's plan: its nodes and devices, and the valves and pieces that its budget buys. */
final class Marks {
    /** Something that is bought for a place. */
    record Bought(String words, boolean valve, int count, double x, double y) {}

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

    Marks(Shown system, Project project, Locale locale) {
        this.system = system;
        this.locale = locale;
        IntStream.range(0, system.graph().nodeCount()).forEach(this::addNode);
        system.results().table(MaterialsKeys.NODE_PIECES, null).ifPresent(this::addNodePieces);
        Map<String, String> kinds = new HashMap<>();
        project.getArticles().forEach(article -> kinds.put(article.getId(), Objects.toString(article.getKind(), "")));
        system.links().forEach(link -> addLink(link, kinds));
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

    /** The descriptions of the valves that are bought for a link, one for each. */
    private Map<ValveSign, List<String>> valves(Link link, Map<String, String> kinds) {
        Map<ValveSign, List<String>> valves = new EnumMap<>(ValveSign.class);
        system.numbers().rows(link).stream()
                .filter(row -> row.table().is(MaterialsKeys.LINKS))
                .forEach(row -> {
                    String[] items = row.table()
                            .column("items")
                            .text(row.index(), Locale.ROOT)
                            .split("; (?=\\d+ )");
                    String[] names = row.table()
                            .column(Columns.PIECES)
                            .text(row.index(), locale)
                            .split("(^|; )\\d+ × ", -1);
                    for (int at = 0; at < items.length; at++) {
                        String[] item = items[at].split(" ", 2);
                        String name = names[Math.min(at + 1, names.length - 1)];
                        ValveSign.of(kinds.getOrDefault(item[1], kinds.get(item[1].replaceFirst(":[^:]*$", ""))))
                                .ifPresent(sign -> valves.computeIfAbsent(sign, each -> new ArrayList<>())
                                        .addAll(Collections.nCopies(Integer.parseInt(item[0]), name)));
                    }
                });
        return valves;
    }

    private void addLink(int index, Map<String, String> kinds) {
        Link link = system.graph().link(index);
        Map<ValveSign, List<String>> valves = valves(link, kinds);
        DeviceSpot.of(system.graph(), system.layout(), index).ifPresent(device -> {
            Routes.Spot spot = new Routes.Spot(device.x(), device.y(), device.dx(), device.dy());
            List<String> texts = new ArrayList<>(List.of(Objects.toString(link.getId(), "")));
            valves.forEach((sign, names) -> names.forEach(name -> {
                texts.add(tag(sign, name));
                bought.add(new Bought(name, true, 1, spot.x(), spot.y()));
            }));
            add(new Mark(link, signOf(link), spot, device.steps() * STEP, texts));
        });
        if (link instanceof Pipe pipe) {
            valves.forEach((sign, names) -> {
                List<Double> distances = adopted(pipe, sign);
                for (int at = 0; at < names.size(); at++) {
                    double share = at < distances.size() ? distances.get(at) / Measures.length(pipe) : 0.5;
                    addAlong(
                            pipe,
                            sign,
                            names.get(at),
                            Routes.along(system.layout().route(index), Math.min(1, share)),
                            share);
                }
            });
        }
    }

    private static ValveSign signOf(Link link) {
        ValveKind kind = link instanceof Valve valve ? valve.getKind() : null;
        if (kind == ValveKind.ISOLATION) {
            return ValveSign.GATE;
        }
        return kind == ValveKind.PRESSURE_REDUCING ? ValveSign.REDUCING : null;
    }

    /** The distances along a pipe of its adopted valves of one kind. */
    private List<Double> adopted(Pipe pipe, ValveSign sign) {
        return system.results().table(MaterialsKeys.SUGGESTIONS, null).stream()
                .flatMap(table -> IntStream.range(0, table.rows())
                        .filter(row -> table.column(Columns.LINKS)
                                        .text(row, Locale.ROOT)
                                        .equals(pipe.getId())
                                && table.column(Columns.SETTING)
                                        .text(row, Locale.ROOT)
                                        .startsWith(MaterialsKeys.TOPIC + "." + sign.kind)
                                && "Adopted"
                                        .equals(table.column(Columns.DECISION).text(row, Languages.ENGLISH)))
                        .mapToObj(table.column(Columns.DISTANCE)::number))
                .toList();
    }

    /** A valve at the end of a pipe is drawn a step into it, clear of the node. */
    private void addAlong(Element place, ValveSign sign, String name, Routes.Spot spot, double share) {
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
                List.of(tag(sign, name))));
        bought.add(new Bought(name, true, 1, spot.x(), spot.y()));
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
                            pump, ValveSign.AIR, MESSAGES.text("surge-valve").in(locale), chain.at(distance), 0.5));
                });
    }
}
