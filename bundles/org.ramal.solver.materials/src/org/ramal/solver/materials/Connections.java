package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Stage;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Lots;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Counts a connection for each house, on the size of its pipe, with the trench and the paving of its service pipe. */
final class Connections {
    static final NumberParameter SERVICE =
            number("service_m", "L_r", Unit.METRE, "[0,200]").withDefault(10);

    static final NumberParameter WIDTH =
            number("service_width_m", "b_r", Unit.METRE, "[0,2]").withDefault(0.3);
    static final NumberParameter DEPTH =
            number("service_depth_m", "h_r", Unit.METRE, "[0,1.3]").withDefault(0.6);
    static final NumberParameter PAVED =
            number("service_paved_m", "L_p", Unit.METRE, "[0,200]").withDefault(4);

    private static final String ASSEMBLY = "house-connection";

    /** The houses on one size of pipe. */
    private record Houses(Size size, double drawn, double undrawn, List<Pipe> pipes) {
        double count() {
            return drawn + undrawn;
        }

        /** The houses whose place is assumed are shown among them. */
        List<Figure> dimensions(List<Figure> trench) {
            Figure assumed =
                    Figure.of("materials undrawn", MESSAGES.text("dimension.undrawn"), "N_0", undrawn, Unit.COUNT);
            return undrawn > 0
                    ? Stream.concat(trench.stream(), Stream.of(assumed)).toList()
                    : trench;
        }
    }

    private Connections() {}

    /** Gives the number of connections. */
    static double count(SolverContext context, Layout layout, Takeoff takeoff) throws InputException {
        Graph graph = layout.graph;
        double[] lots = Lots.alongLinks(context.system(), graph);
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.node(node) instanceof Junction junction && junction.getLots() > 0) {
                layout.widest(node).ifPresent(link -> lots[link] += junction.getLots());
            }
        }
        Map<Size, List<Integer>> bySize = IntStream.range(0, lots.length)
                .filter(link -> layout.type(link) != null && layout.stage(link) == Stage.NETWORK && layout.isNew(link))
                .boxed()
                .collect(Collectors.groupingBy(
                        link -> Size.of(layout.type(link)), LinkedHashMap::new, Collectors.toList()));
        if (bySize.isEmpty()) {
            return 0;
        }
        // Houses on existing pipes have their connections already.
        double undrawn = Math.max(
                0,
                Math.ceil(context.figure(DemandKeys.CONNECTIONS)
                                        .map(Figure::value)
                                        .orElse(0.0)
                                - 1e-9)
                        - Arrays.stream(lots).sum());
        Size longest = Collections.max(
                bySize.keySet(),
                Comparator.comparingDouble(size -> bySize.get(size).stream()
                        .mapToDouble(link -> Measures.length((Pipe) graph.link(link)))
                        .sum()));
        List<Houses> groups = new ArrayList<>();
        for (Map.Entry<Size, List<Integer>> group : bySize.entrySet()) {
            double more = group.getKey().equals(longest) ? undrawn : 0;
            List<Pipe> pipes = group.getValue().stream()
                    .filter(link -> lots[link] > 0 || more > 0)
                    .map(link -> (Pipe) graph.link(link))
                    .toList();
            groups.add(new Houses(
                    group.getKey(),
                    group.getValue().stream().mapToDouble(link -> lots[link]).sum(),
                    more,
                    pipes));
        }
        double total = groups.stream().mapToDouble(Houses::count).sum();
        if (total > 0 && takeoff.assemblies.has(ASSEMBLY)) {
            List<Figure> trench = List.of(context.given(SERVICE), context.given(WIDTH), context.given(DEPTH));
            for (Houses houses : groups) {
                takeoff.assemblies.build(new Work(
                                Stage.CONNECTIONS,
                                ASSEMBLY,
                                Takeoff.count(houses.count()),
                                houses.pipes(),
                                "",
                                houses.dimensions(trench))
                        .on(houses.size()));
            }
            pave(context, takeoff, groups, pipe -> lots[graph.indexOf(pipe)]);
        } else if (total > 0) {
            takeoff.assemblies.absent.add(ASSEMBLY);
            kits(context, takeoff, groups, total);
        }
        return total;
    }

    /** A service pipe cuts the paving of its street. Houses that are not drawn are spread by length. */
    private static void pave(SolverContext context, Takeoff takeoff, List<Houses> groups, ToDoubleFunction<Pipe> drawn)
            throws InputException {
        Map<Pavings.Surface, Map<Pipe, Double>> streets = new EnumMap<>(Pavings.Surface.class);
        for (Houses houses : groups) {
            double length =
                    houses.pipes().stream().mapToDouble(Measures::length).sum();
            for (Pipe pipe : houses.pipes()) {
                streets.computeIfAbsent(Pavings.over(context, pipe), each -> new LinkedHashMap<>())
                        .put(
                                pipe,
                                drawn.applyAsDouble(pipe)
                                        + (length > 0 ? houses.undrawn() * Measures.length(pipe) / length : 0));
            }
        }
        streets.remove(Pavings.Surface.NONE);
        for (Map.Entry<Pavings.Surface, Map<Pipe, Double>> street : streets.entrySet()) {
            double count = street.getValue().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            Figure area = Figure.derive(
                    "materials paving_m2",
                    MESSAGES.text("column.paving_m2"),
                    "A = N * min(L_p, L_r) * (b_r + 2 * m)",
                    Unit.SQUARE_METRE,
                    Figure.of("materials paved houses", MESSAGES.text("materials.connections"), "N", count, Unit.NONE),
                    context.given(PAVED),
                    context.given(SERVICE),
                    context.given(WIDTH),
                    context.given(Pavings.MARGIN));
            Pavings.relay(
                    context,
                    takeoff,
                    Stage.CONNECTIONS,
                    street.getKey(),
                    area,
                    List.copyOf(street.getValue().keySet()));
        }
    }

    /** For a project without the assembly: the supplies alone. */
    private static void kits(SolverContext context, Takeoff takeoff, List<Houses> groups, double total)
            throws InputException {
        for (Houses houses : groups) {
            if (houses.drawn() > 0) {
                takeoff.add(
                        Stage.CONNECTIONS,
                        "saddle",
                        houses.size(),
                        Takeoff.count(houses.drawn()),
                        MESSAGES.text("sum.connections", Unit.COUNT.show(houses.drawn())),
                        houses.pipes());
            }
            if (houses.undrawn() > 0) {
                takeoff.add(
                        Stage.CONNECTIONS,
                        "saddle",
                        houses.size(),
                        Takeoff.count(houses.undrawn()),
                        MESSAGES.text("sum.unplaced", Unit.COUNT.show(houses.undrawn())),
                        houses.pipes());
            }
        }
        List<Pipe> served =
                groups.stream().flatMap(houses -> houses.pipes().stream()).toList();
        Text each = MESSAGES.text("sum.connections", Unit.COUNT.show(total));
        Figure service = context.given(SERVICE);
        Figure count = MaterialsSolver.connections(total);
        takeoff.add(
                Stage.CONNECTIONS,
                "service-pipe",
                MaterialsSolver.quantity("q = N * L_r", count, service),
                Text.join(" × ", List.of(each, service.shown())),
                served);
        takeoff.add(
                Stage.CONNECTIONS,
                "service-adapter",
                MaterialsSolver.quantity("q = 2 * N", count),
                Text.join(" × ", List.of(each, Text.of("2"))),
                served);
        takeoff.add(Stage.CONNECTIONS, "meter-stand", count, each, served);
        takeoff.add(Stage.CONNECTIONS, "meter", count, each, served);
    }
}
