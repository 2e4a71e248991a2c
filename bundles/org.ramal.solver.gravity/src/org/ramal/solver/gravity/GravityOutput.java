package org.ramal.solver.gravity;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.solver.gravity.GravitySolver.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Inlet;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.GradeProfile;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.PipeColumns;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Throttle;
import org.ramal.solver.pumping.MainCatalogue;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The steps and checks of a gravity main: a section for each inlet, with the pipes that no earlier one has shown. */
final class GravityOutput {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    private final SolverContext context;
    private final GravityDesign design;
    private final MainTree tree;
    private final double[] heads;
    /** The head that leaves each node that has been shown. */
    private final Map<Integer, Figure> leaving = new HashMap<>();

    /** By the position of the source or the break-pressure tank at which a closed stretch starts. */
    private final Map<Integer, Figure> surges = new HashMap<>();

    GravityOutput(SolverContext context, GravityDesign design) throws InputException {
        this.context = context;
        this.design = design;
        tree = design.tree;
        heads = design.heads(1);
        Map<Integer, List<Integer>> stretches =
                Arrays.stream(tree.pipes()).boxed().collect(Collectors.groupingBy(this::openBefore));
        for (Map.Entry<Integer, List<Integer>> stretch : stretches.entrySet()) {
            surges.put(stretch.getKey(), closingSurge(stretch.getValue()));
        }
    }

    /** The last place before a position where the water is open to the air, which no wave passes. */
    private int openBefore(int at) {
        int open = tree.parent(at);
        while (open > 0 && !(tree.node(open) instanceof BreakPressureTank)) {
            open = tree.parent(open);
        }
        return open;
    }

    private double surge(int at) {
        return surges.get(openBefore(at)).value();
    }

    /** The first inlet's section must have begun. */
    void add() throws InputException {
        context.add(new Paragraph(MESSAGES.text("method", tree.node(0).getId())));
        leaving.put(
                0,
                context.add(Figure.derive(
                        "gravity.source_level_m",
                        MESSAGES.text("gravity.source_level_m", tree.node(0).getId()),
                        "H_0 = " + design.lowest.symbol(),
                        Unit.METRE,
                        design.lowest)));
        context.add(Figure.derive(
                "gravity.static_level_m",
                MESSAGES.text("gravity.static_level_m", tree.node(0).getId()),
                "H_e = " + design.highest.symbol(),
                Unit.METRE,
                design.highest));
        for (Inlet inlet : design.main.inlets()) {
            if (inlet != design.main.inlets().get(0)) {
                context.beginSection(inlet.link());
            }
            int end = tree.position(inlet.link());
            List<Integer> own = tree.pathTo(end).stream()
                    .filter(at -> !leaving.containsKey(at))
                    .toList();
            List<Integer> pipes =
                    own.stream().filter(at -> tree.link(at) instanceof Pipe).toList();
            context.add(new Heading(
                    1,
                    MESSAGES.text(
                            "heading.way",
                            tree.node(tree.parent(own.get(0))).getId(),
                            inlet.reservoir().getId())));
            addSteps(own);
            addInlet(inlet, end);
            if (!pipes.isEmpty()) {
                addPipes(pipes);
            }
        }
    }

    private Pipe pipe(int at) {
        return (Pipe) tree.link(at);
    }

    private LossSteps steps(int at) {
        return new LossSteps("gravity.pipes[id=" + pipe(at).getId() + "].", design.conduits[at], design.runs[at].flow);
    }

    private Figure loss(int at) {
        return steps(at).loss("gravity.pipes[id=" + pipe(at).getId() + "].loss_m", pipe(at), design.coefficient(at));
    }

    private String name(int at) {
        return design.types[at] == null ? Numbers.UNKNOWN : PipeTypes.name(design.types[at]);
    }

    private void addSteps(List<Integer> positions) throws InputException {
        int last = -1;
        for (int at : positions) {
            Figure head = leaving.get(tree.parent(at));
            String node = tree.node(at).getId();
            if (tree.link(at) instanceof Pipe pipe) {
                context.given(pipe, PIPE__LENGTH, "L");
                GravityDesign.Run run = design.runs[at];
                String reason =
                        !design.isAutomatic(at) ? "size.adopted" : run.enlarged ? "size.enlarged" : "size.limits";
                context.add(new Paragraph(MESSAGES.text(
                        "pipe",
                        pipe.getId(),
                        name(at),
                        Unit.MILLIMETRE.show(design.conduits[at].bore() * 1000),
                        MESSAGES.text(reason))));
                if (last < 0 || design.runs[last] != run) {
                    context.print(run.flow);
                }
                if (last < 0
                        || design.runs[last] != run
                        || design.types[last] != design.types[at]
                        || design.conduits[last].roughness() != design.conduits[at].roughness()) {
                    steps(at).all().forEach(context::print);
                }
                context.print(loss(at));
                head = printed(Figure.derive(
                        "gravity.nodes[id=" + node + "].head_m",
                        MESSAGES.text("head-at", node),
                        "H = H_mon - h",
                        Unit.METRE,
                        head.as("H_mon"),
                        loss(at)));
                last = at;
            }
            if (Double.isFinite(design.ceilings[at])) {
                Figure ceiling = Figure.of(
                        "gravity.nodes[id=" + node + "].ceiling_m",
                        MESSAGES.text("ceiling", node),
                        "H_c",
                        design.ceilings[at],
                        Unit.METRE);
                head = printed(Figure.derive(
                        "gravity.nodes[id=" + node + "].leaving_m",
                        MESSAGES.text("head-after", node),
                        "H = min(H_mon, H_c)",
                        Unit.METRE,
                        head.as("H_mon"),
                        ceiling));
            }
            if (tree.node(at) instanceof BreakPressureTank && surges.containsKey(openBefore(at))) {
                Figure surge = surges.get(openBefore(at));
                context.print(surge.named("gravity.nodes[id=" + node + "].surge_m", MESSAGES.text("surge-at", node)));
            }
            leaving.put(at, head);
        }
    }

    private Figure printed(Figure figure) {
        context.print(figure);
        return figure;
    }

    private void addInlet(Inlet inlet, int end) throws InputException {
        Figure flow = design.runs[end].flow;
        Figure level = Shared.deliveryLevel(context, design.main, inlet.reservoir());
        context.publish(flow.named("gravity.flow_lps", MESSAGES.text("gravity.flow_lps")));
        int start = tree.pathTo(end).stream()
                .filter(at -> Double.isFinite(design.ceilings[at]))
                .reduce((first, last) -> last)
                .orElse(0);
        context.derive(
                "gravity.available_head_m",
                "H_d = H_0 - z_ch",
                Unit.METRE,
                leaving.get(start).as("H_0"),
                level);
        double ratio = design.capacity(end);
        Figure capacity = context.add(Figure.of(
                        "gravity.capacity_lps",
                        MESSAGES.text("gravity.capacity_lps"),
                        "Q_cap",
                        ratio * flow.value(),
                        FLOW)
                .noting(MESSAGES.text("capacity.method")));
        Throttle.steps(
                        "gravity",
                        leaving.get(end),
                        level,
                        flow,
                        steps(tree.pipeBeside(end)).bore())
                .forEach(context::add);
        Optional.ofNullable(surges.get(openBefore(end))).ifPresent(context::add);
        Set<Integer> way = new HashSet<>(tree.pathTo(end));
        design.unmet(1).stream()
                .filter(need -> way.contains(need.at()))
                .max(Comparator.comparingDouble(need -> need.head() - design.headAt(need, heads, 1)))
                .ifPresent(worst -> context.report(Finding.design(
                                Finding.Severity.ERROR,
                                MESSAGES,
                                "gravity-capacity-low",
                                Fields.name(inlet.link()),
                                capacity.shown(),
                                flow.shown(),
                                inlet.reservoir().getId(),
                                place(worst),
                                Unit.METRE.show(worst.head() - design.headAt(worst, heads, 1)))
                        .at(inlet.link())
                        .measuring(capacity.value(), flow.value(), FLOW)));
    }

    private Text place(GravityDesign.Need need) {
        return need.atInlet()
                ? MESSAGES.text("place.inlet", tree.node(need.at()).getId())
                : MESSAGES.text(
                        "place.hill",
                        tree.link(need.at()).getId(),
                        Unit.METRE.show(need.share() * Measures.length(pipe(need.at()))),
                        tree.node(tree.parent(need.at())).getId());
    }

    /** Michaud's for the whole of a stretch, and never above the greatest of Joukowsky's. It is taken to reach every pipe. */
    private Figure closingSurge(List<Integer> pipes) throws InputException {
        List<Figure> momenta = new ArrayList<>();
        List<Figure> instants = new ArrayList<>();
        for (int at : pipes) {
            LossSteps steps = steps(at);
            momenta.add(Figure.derive(
                    "momentum", Text.EMPTY, "M = L * V", Unit.NONE, Givens.length(pipe(at)), steps.velocity()));
            Shared.celerity("celerity", design.types[at], steps.bore())
                    .ifPresent(celerity -> instants.add(Figure.derive(
                            "instant", Text.EMPTY, Shared.JOUKOWSKY, PRESSURE, celerity, steps.velocity())));
        }
        Figure momentum = Shared.total(
                "gravity[id=" + tree.link(pipes.get(0)).getId() + "].momentum",
                MESSAGES.text("momentum"),
                "ΣLV",
                Unit.NONE,
                momenta);
        Figure slow = Figure.derive(
                "gravity.surge_m",
                MESSAGES.text("gravity.surge_m"),
                "ΔH = 2 * ΣLV / (" + Water.GRAVITY + " * T)",
                PRESSURE,
                momentum,
                context.given(GravitySolver.CLOSING_TIME));
        return instants.stream()
                .max(Comparator.comparingDouble(Figure::value))
                .filter(instant -> instants.size() == momenta.size() && instant.value() < slow.value())
                .map(instant -> instant.named(slow.key(), slow.label()).noting(MESSAGES.text("surge.joukowsky")))
                .orElse(slow.noting(MESSAGES.text("surge.michaud")));
    }

    private void addPipes(List<Integer> pipes) throws InputException {
        context.publish(table(pipes));
        GradeProfile profile = new GradeProfile(
                context,
                pipes.stream()
                        .map(at -> {
                            double start = heads[tree.parent(at)];
                            double still = design.still[tree.parent(at)];
                            return new GradeProfile.Part(
                                    tree.leg(at, true),
                                    design.types[at],
                                    start,
                                    start - design.loss(at, 1),
                                    still,
                                    still + surge(at));
                        })
                        .toList());
        profile.ground().remarks().forEach(context::report);
        profile.chart().ifPresent(context::add);
        context.add(profile.stations("gravity.stations"));
        for (int at : pipes) {
            check(at);
        }
    }

    private void check(int at) throws InputException {
        Pipe pipe = pipe(at);
        LossSteps steps = steps(at);
        Limits.checkVelocity(context, pipe, steps.velocity().value(), MainCatalogue.maxVelocity(context));
        Limits.checkUnitLoss(context, pipe, steps.unitLoss().value(), Limits.upper(context, Criteria.MAX_UNIT_LOSS));
        double rating = design.types[at] == null ? Double.NaN : Measures.orNaN(design.types[at].getRating());
        double still = design.staticPressure(at);
        if (Double.isNaN(rating)) {
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "class-unchecked", Fields.name(pipe))
                    .at(pipe));
        } else if (Limits.exceeds(still, rating)) {
            context.report(Limits.breach(MESSAGES, "pipe-class-exceeded", pipe, still, rating, PRESSURE));
        } else if (Limits.exceeds(still + surge(at), rating)) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "float-valve-surge",
                            Fields.name(pipe),
                            PRESSURE.show(still + surge(at)),
                            PRESSURE.show(rating))
                    .at(pipe)
                    .measuring(still + surge(at), rating, PRESSURE));
        }
    }

    private Table table(List<Integer> pipes) {
        Rows rows = new Rows(
                MESSAGES,
                "gravity.pipes",
                pipes.size(),
                row -> "id=" + pipe(pipes.get(row)).getId());
        List<Column> columns = PipeColumns.of(
                rows,
                pipes.stream().map(at -> tree.leg(at, true)).toList(),
                pipes.stream().map(at -> design.types[at]).toList(),
                row -> design.conduits[pipes.get(row)],
                row -> design.runs[pipes.get(row)].flow);
        columns.add(rows.figures("loss_m", Unit.METRE, row -> loss(pipes.get(row))));
        columns.add(rows.numbers(
                        "highest_pressure_m",
                        PRESSURE,
                        row -> design.staticPressure(pipes.get(row)) + surge(pipes.get(row)))
                .withGaps());
        return rows.table(columns).ofElements(ElementId.Kind.LINK);
    }
}
