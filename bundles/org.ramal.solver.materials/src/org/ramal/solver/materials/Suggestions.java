package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.ElementKey;
import org.ramal.core.key.ElementKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Setting;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;
import org.ramal.model.graph.Tree;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Proposes air valves, washouts and isolation valves, and counts those that the designer adopts. */
final class Suggestions {
    /** The stored words of a decision, on an element or for all the others. */
    enum Decision {
        ASK,
        ADOPT,
        DECLINE
    }

    static final NumberParameter RELIEF =
            number("relief_m", "Δz", Unit.METRE, "[0.1,100]").withDefault(2);
    static final NumberParameter SECTOR =
            number("sector_m", "L_s", Unit.METRE, "[50,)").withDefault(2000);
    static final ChoiceParameter<Decision> UNDECIDED =
            Parameter.setting(new ChoiceParameter<>(MESSAGES, "materials.undecided", Decision.ASK));

    private static final List<ElementKey> KEYS =
            List.of(ElementKeys.AIR_VALVE, ElementKeys.WASHOUT, ElementKeys.GATE_VALVE);

    /** A stored distance is rounded again when its pipe is cut or turned round, so it may be this far from its spot. */
    private static final double SAME_SPOT = 1;

    private record Suggestion(ElementKey key, Relief.Spot spot) {
        String kind() {
            return key.name().substring(key.topic().length() + 1);
        }

        /** The key of the decision among the element's parameters. */
        String setting() {
            ToDoubleFunction<String> apart = stored -> Math.abs(key.distance(stored) - spot.distance());
            return spot.element().getParameters().stream()
                    .map(Setting::getKey)
                    .filter(stored -> apart.applyAsDouble(stored) <= SAME_SPOT)
                    .min(Comparator.comparingDouble(apart))
                    .orElse(key.at(spot.distance()));
        }

        Decision decision(Decision otherwise) {
            return Settings.get(spot.element().getParameters(), setting())
                    .flatMap(word -> Stream.of(Decision.ADOPT, Decision.DECLINE)
                            .filter(each -> each.name().equalsIgnoreCase(word))
                            .findFirst())
                    .orElse(otherwise);
        }
    }

    private Suggestions() {}

    static Table count(SolverContext context, Layout layout, Takeoff takeoff) throws InputException {
        Relief relief = new Relief(layout);
        List<Suggestion> all = new ArrayList<>();
        relief.extremes(1, context.get(RELIEF)).forEach(spot -> all.add(new Suggestion(ElementKeys.AIR_VALVE, spot)));
        relief.extremes(-1, context.get(RELIEF)).forEach(spot -> all.add(new Suggestion(ElementKeys.WASHOUT, spot)));
        sectors(context.tree(), layout, context.get(SECTOR))
                .forEach(spot -> all.add(new Suggestion(ElementKeys.GATE_VALVE, spot)));
        int current = all.size();
        all.addAll(lapsed(layout.graph, all));
        if (all.size() > current) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "adoption-lapsed",
                            Text.listing(all.stream()
                                    .skip(current)
                                    .map(each -> each.spot().element().getId())
                                    .toList()))
                    .at(all.get(current).spot().element()));
        }
        Decision otherwise = context.get(UNDECIDED);
        List<Decision> decisions =
                all.stream().map(each -> each.decision(otherwise)).toList();
        for (int row = 0; row < current; row++) {
            Relief.Spot spot = all.get(row).spot();
            if (decisions.get(row) == Decision.ADOPT) {
                takeoff.place(
                        layout.stage(spot.link()),
                        Site.along(spot.element(), spot.distance()),
                        takeoff.joints.single(all.get(row).kind(), Size.of(layout.type(spot.link()))));
                if (all.get(row).key() == ElementKeys.GATE_VALVE && spot.element() instanceof Link link) {
                    takeoff.shutAt.put(link, spot.distance() == 0 ? link.getFrom() : link.getTo());
                }
            }
        }
        if (decisions.contains(Decision.ASK)) {
            context.report(Finding.design(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "suggestions-open",
                    Collections.frequency(decisions, Decision.ASK)));
        }
        Rows rows = new Rows(MESSAGES, "materials.suggestions", all.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("suggestion", row -> MESSAGES.text(all.get(row).kind())),
                rows.words("id", row -> Fields.name(all.get(row).spot().element())),
                rows.numbers(
                                "distance_m",
                                Unit.METRE,
                                row -> all.get(row).spot().distance())
                        .withGaps(),
                rows.numbers("ground_m", Unit.METRE, row -> all.get(row).spot().ground())
                        .withGaps(),
                rows.words(
                        "decision",
                        row -> MESSAGES.text("decision."
                                + (row < current ? decisions.get(row).name().toLowerCase(Locale.ROOT) : "lapsed"))),
                rows.names("setting", row -> all.get(row).setting()),
                MaterialsTables.ids(
                        rows,
                        "nodes",
                        Node.class,
                        row -> Stream.of(all.get(row).spot().element())),
                MaterialsTables.ids(
                        rows,
                        "links",
                        Link.class,
                        row -> Stream.of(all.get(row).spot().element()))));
    }

    /** What was adopted at a place that an edit has since taken out of the suggestions. */
    private static List<Suggestion> lapsed(Graph graph, List<Suggestion> current) {
        Set<List<Object>> known = current.stream()
                .map(each -> List.<Object>of(each.spot().element(), each.setting()))
                .collect(Collectors.toSet());
        List<Suggestion> lapsed = new ArrayList<>();
        Stream.<Element>concat(
                        IntStream.range(0, graph.nodeCount()).mapToObj(graph::node),
                        IntStream.range(0, graph.linkCount()).mapToObj(graph::link))
                .filter(element -> Measures.has(element, RamalPackage.ELEMENT__PARAMETERS))
                .forEach(element -> element.getParameters().forEach(setting -> {
                    Optional<ElementKey> key =
                            ElementKeys.find(setting.getKey()).filter(KEYS::contains);
                    if (key.isPresent()
                            && "adopt".equalsIgnoreCase(setting.getValue())
                            && !known.contains(List.of(element, setting.getKey()))) {
                        lapsed.add(new Suggestion(
                                key.get(),
                                new Relief.Spot(element, -1, key.get().distance(setting.getKey()), Double.NaN)));
                    }
                }));
        return lapsed;
    }

    /** The heads of the pipes that leave a source, and of those with a sector's length behind them that no valve shuts off. */
    private static List<Relief.Spot> sectors(Tree tree, Layout layout, double sector) {
        Graph graph = layout.graph;
        double[] behind = new double[tree.size()];
        Deque<Relief.Spot> heads = new ArrayDeque<>();
        for (int at = tree.size() - 1; at >= 0; at--) {
            int link = tree.link(at);
            if (link < 0 || graph.link(link) instanceof Valve valve && valve.getKind() == ValveKind.ISOLATION) {
                continue;
            }
            int upstream = tree.node(tree.parent(at));
            double length = graph.link(link) instanceof Pipe pipe ? Measures.length(pipe) : 0;
            boolean due = behind[at] + length >= sector
                    || tree.parent(tree.parent(at)) < 0 && !isShutNext(layout, tree.node(at));
            if (due && layout.isNew(link) && layout.type(link) != null) {
                heads.push(new Relief.Spot(
                        graph.link(link),
                        link,
                        graph.start(link) == upstream ? 0 : length,
                        Measures.ground(graph.node(upstream))));
            } else {
                behind[tree.parent(at)] += behind[at] + length;
            }
        }
        return List.copyOf(heads);
    }

    private static boolean isShutNext(Layout layout, int node) {
        return layout.graph.degree(node) == 2
                && layout.linksAt(node)
                        .anyMatch(link -> layout.graph.link(link) instanceof Valve valve
                                && valve.getKind() == ValveKind.ISOLATION);
    }

    /** The pieces that belong to the design. What was only suggested is the designer's business, and no report prints it. */
    static Optional<Table> adopted(Table all) {
        String adopted = MESSAGES.text("decision.adopt").in(Locale.ROOT);
        int[] rows = IntStream.range(0, all.rows())
                .filter(row -> adopted.equals(all.column("decision").text(row, Locale.ROOT)))
                .toArray();
        Table brief = new Table(
                all.key(),
                all.title(),
                List.of(
                        all.column("suggestion").labelled(MESSAGES.text("column.relief")),
                        all.column("id"),
                        all.column("distance_m"),
                        all.column("ground_m")));
        return rows.length == 0 ? Optional.empty() : Optional.of(Rows.select(brief, rows));
    }
}
