package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.GradeProfile;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Throttle;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.PumpedStates;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneSurges;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** Prints and checks what a zone has besides its peak hour: what it passes on, its filling, and its pumps' shut-off and surge. */
public final class PumpedZoneOutput {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    private final SolverContext context;
    private final Solved solved;
    private final Network network;
    private final PumpedStates states;
    private final NetworkChecks checks;
    /** What is published under a pump or an inlet, once the sheets are done. */
    private final Map<Element, List<Block>> results = new LinkedHashMap<>();

    public PumpedZoneOutput(SolverContext context, Solved solved, NetworkChecks checks) {
        this.context = context;
        this.solved = solved;
        this.checks = checks;
        network = solved.network;
        states = solved.states;
    }

    private void print(Element subject, Block block) {
        context.print(block);
        results.computeIfAbsent(subject, key -> new ArrayList<>()).add(block);
    }

    /** @param level that of its headings */
    public void add(Zone zone, int level) throws InputException {
        if (!zone.boosters().isEmpty() || !zone.inlets().isEmpty()) {
            context.add(new Heading(level, MESSAGES.text("heading.transfers")));
            context.print(transfers(zone));
        }
        for (Inlet inlet : zone.inlets()) {
            addInlet(inlet);
        }
        if (zone.supply() == Zone.Supply.FILLED_THROUGH) {
            context.add(new Heading(level, MESSAGES.text("heading.filling")));
            addFilling(zone);
        } else if (zone.supply() == Zone.Supply.DIRECT) {
            context.add(new Heading(level, MESSAGES.text("heading.direct")));
            addDirect(zone);
        }
        List<ZoneSurges.Surge> surges = states.surges.all.stream()
                .filter(surge -> solved.zone(surge.pipes()[0]) == zone)
                .toList();
        if (!surges.isEmpty()) {
            context.add(new Heading(level, MESSAGES.text("heading.surge")));
            addSurges(zone, surges);
        }
    }

    private Table transfers(Zone zone) throws InputException {
        List<Element> takers = new ArrayList<>();
        List<Figure> flows = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (Pump booster : zone.boosters()) {
            takers.add(booster);
            flows.add(context.figure(BalanceKeys.DRAWN, booster).orElseThrow());
            places.add(states.position(booster.getFrom()));
        }
        for (Inlet inlet : zone.inlets()) {
            takers.add(inlet.reservoir());
            flows.add(network.inputs.transfers().inletFlow(inlet.link()));
            places.add(network.walk.inlet(inlet.link()));
        }
        Rows rows = new Rows(MESSAGES, "network.transfers", takers.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("element", row -> Fields.name(takers.get(row))),
                rows.names("node", row -> network.node(places.get(row)).getId()),
                rows.figures("flow_lps", Unit.LITRE_PER_SECOND, flows::get),
                rows.figures("node_head", Unit.METRE, row -> solved.reaches().head(places.get(row))),
                rows.numbers("node_pressure", PRESSURE, row -> solved.pressure(places.get(row))),
                rows.numbers(
                        "needed_pressure",
                        PRESSURE,
                        row -> network.data.requiredHead[places.get(row)] - network.ground[places.get(row)])));
    }

    private void addInlet(Inlet inlet) throws InputException {
        int at = network.walk.inlet(inlet.link());
        Figure flow = network.inputs.transfers().inletFlow(inlet.link());
        Figure level = network.inputs.transfers().inletLevel(inlet.link()).orElseThrow();
        int[] pipes = Arrays.stream(states.way(at))
                .filter(each -> network.link(each) instanceof Pipe)
                .toArray();
        if (pipes.length == 0) {
            throw Shared.unsupported(inlet.link(), MESSAGES.text("inlet-without-pipe"));
        }
        context.add(new Paragraph(MESSAGES.text(
                "inlet.method", inlet.reservoir().getId(), inlet.link().getId())));
        Figure bore = new LossSteps(
                        "network.reaches[id=" + network.link(pipes[0]).getId() + "].",
                        solved.solution.conduit(pipes[0]),
                        flow)
                .bore();
        List<Figure> steps = Throttle.steps("network", solved.reaches().head(at), level, flow, bore);
        steps.forEach(step -> print(inlet.link(), step));
        if (Limits.exceeds(0, steps.get(0).value())) {
            context.report(Finding.design(
                            Finding.Severity.ERROR,
                            MESSAGES,
                            "gravity-capacity-low",
                            Fields.name(inlet.link()),
                            flow.shown(),
                            inlet.reservoir().getId(),
                            Unit.METRE.show(-steps.get(0).value()))
                    .at(inlet.link())
                    .measuring(solved.solution.head(at), level.value(), Unit.METRE));
        }
        List<GradeProfile.Part> parts = new ArrayList<>();
        for (int pipe : Arrays.stream(pipes)
                .takeWhile(each ->
                        each == pipes[0] || context.scheme().role(network.walk.link(each)) == LinkRole.GRAVITY_MAIN)
                .toArray()) {
            int parent = solved.parent(pipe);
            parts.add(
                    0,
                    new GradeProfile.Part(
                            new Leg(solved.pipe(pipe), network.node(parent), network.node(pipe)),
                            solved.type(pipe),
                            solved.solution.head(parent),
                            solved.solution.arrivingHead(pipe),
                            solved.staticHead(parent),
                            states.highestHead(pipe)));
        }
        addProfile(inlet.link(), parts);
    }

    private Table addProfile(Element subject, List<GradeProfile.Part> parts) throws InputException {
        GradeProfile profile = new GradeProfile(context, parts);
        profile.chart().ifPresent(context::add);
        Table stations = profile.stations("network.stations");
        results.computeIfAbsent(subject, key -> new ArrayList<>()).add(stations);
        return stations;
    }

    private void checkGrade(Table stations, Pump pump) {
        Column pressures = stations.column(Columns.WORKING_PRESSURE);
        IntStream.range(0, stations.rows())
                .filter(row -> Limits.exceeds(0, pressures.number(row)))
                .boxed()
                .min(Comparator.comparingDouble(pressures::number))
                .ifPresent(row -> context.report(Finding.design(
                                Finding.Severity.ERROR,
                                MESSAGES,
                                "main-above-grade",
                                Fields.name(pump),
                                PRESSURE.show(pressures.number(row)),
                                stations.column(Columns.PIPE_ID).text(row, Locale.ROOT),
                                Unit.METRE.show(
                                        stations.column(Columns.DISTANCE).number(row)))
                        .at(pump)
                        .measuring(pressures.number(row), 0, PRESSURE)));
    }

    private void addFilling(Zone zone) throws InputException {
        Filling filling = new Filling(solved);
        int[] pipes = solved.pipesOf(zone);
        context.add(new Paragraph(MESSAGES.text("filling.method")));
        context.print(filling.table(pipes));
        for (int at : pipes) {
            LossSteps steps = filling.steps(at);
            if (!checks.highVelocity.get(at)) {
                Limits.checkVelocity(
                        context,
                        solved.pipe(at),
                        steps.velocity().value(),
                        network.sizing.maxVelocity(solved.solution.conduit(at)));
            }
            if (!checks.highLoss.get(at)) {
                Limits.checkUnitLoss(context, solved.pipe(at), steps.unitLoss().value(), network.sizing.maxUnitLoss());
            }
        }
        addMinimumHour(zone);
        for (Pump pump : zone.pumps()) {
            checkGrade(addProfile(pump, filling.profile(pump)), pump);
        }
    }

    /** The nodes of a zone at which the limits of the houses' pressures hold. */
    private int[] supplied(Zone zone) {
        return Arrays.stream(solved.nodesOf(zone)).filter(solved::isPressurised).toArray();
    }

    private Optional<Figure> highestPressure(Zone zone, String key, IntFunction<Figure> head) {
        return Arrays.stream(supplied(zone))
                .mapToObj(at -> Figure.derive(
                                key,
                                MESSAGES.text(key),
                                "p = H - z",
                                PRESSURE,
                                head.apply(at).as("H"),
                                Givens.ground(network.node(at)))
                        .noting(MESSAGES.text("at-node", network.node(at).getId())))
                .max(Comparator.comparingDouble(Figure::value));
    }

    private Figure head(int at, String name, double value) {
        String id = network.node(at).getId();
        return Figure.of(
                "network.nodes[id=" + id + "]." + name, MESSAGES.text("source-head", id), "H", value, Unit.METRE);
    }

    private void addMinimumHour(Zone zone) throws InputException {
        highestPressure(
                        zone,
                        "network.min_hour_pressure_m",
                        at -> head(at, "min_hour_head_m", states.minimumHourHead(at)))
                .ifPresent(figure -> print(zone.pumps().get(0), figure));
        double limit = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);
        for (int at : supplied(zone)) {
            double pressure = states.minimumHourHead(at) - network.ground[at];
            if (Limits.exceeds(pressure, limit) && !checks.highStatic.get(at)) {
                Node node = network.node(at);
                context.report(new Finding(
                                "static-pressure-high",
                                Finding.Severity.ERROR,
                                Finding.Kind.DESIGN,
                                MESSAGES.text(
                                        "filling-pressure",
                                        Fields.name(node),
                                        PRESSURE.show(pressure),
                                        PRESSURE.show(limit)),
                                MESSAGES.text("filling-pressure.remedy"))
                        .at(node)
                        .measuring(pressure, limit, PRESSURE));
            }
        }
    }

    private void addDirect(Zone zone) throws InputException {
        Pump pump = zone.pumps().get(0);
        context.add(new Paragraph(MESSAGES.text("direct.method")));
        addMinimumHour(zone);
        Figure level = states.shutOff(zone);
        print(pump, level.named("network.shutoff_level_m", level.label()));
        Optional<Figure> pressure = highestPressure(
                zone,
                "network.shutoff_pressure_m",
                at -> Double.isFinite(states.shutOffHead(at))
                        ? level
                        : head(at, "static_head_m", solved.staticHead(at)));
        double limit = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);
        pressure.ifPresent(figure -> print(pump, figure));
        if (pressure.isPresent() && Limits.exceeds(pressure.get().value(), limit)) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "shutoff-pressure-high",
                            Fields.name(pump),
                            pressure.get().shown(),
                            PRESSURE.show(limit))
                    .at(pump)
                    .measuring(pressure.get().value(), limit, PRESSURE));
        }
    }

    private void addSurges(Zone zone, List<ZoneSurges.Surge> surges) throws InputException {
        context.add(new Paragraph(MESSAGES.text("surge.method")));
        for (ZoneSurges.Surge surge : surges) {
            surge.rise().derivation().orElseThrow().inputs().forEach(context::print);
            print(
                    surge.pump(),
                    surge.rise()
                            .named(
                                    zone.pumps().contains(surge.pump()) ? "network.surge_m" : "network.suction_surge_m",
                                    surge.rise().label()));
        }
        int[] at = surges.stream()
                .flatMapToInt(surge -> Arrays.stream(surge.pipes()))
                .distinct()
                .sorted()
                .toArray();
        double[] highest = new double[at.length];
        for (int row = 0; row < at.length; row++) {
            highest[row] = solved.highestPressure(at[row]);
        }
        Rows rows = new Rows(MESSAGES, "network.classes", at.length, String::valueOf);
        IntToDoubleFunction rating = row -> Measures.orNaN(
                solved.type(at[row]) == null ? null : solved.type(at[row]).getRating());
        context.print(rows.table(List.of(
                rows.names("id", row -> network.link(at[row]).getId()),
                rows.names(
                        "pipe",
                        row -> solved.type(at[row]) == null ? Numbers.UNKNOWN : PipeTypes.name(solved.type(at[row]))),
                rows.numbers("highest_pressure_m", PRESSURE, row -> highest[row])
                        .flagging(row -> Limits.exceeds(highest[row], rating.applyAsDouble(row))),
                rows.numbers("rating_m", PRESSURE.withDecimals(0), rating).withGaps())));
    }

    /** Call it while the system's own section is open. It begins one for each pump and inlet. */
    public void publish() {
        int[] filled = Arrays.stream(solved.pipes).filter(states::isFilling).toArray();
        if (filled.length > 0) {
            context.publish(new Filling(solved).table(filled));
        }
        states.surges.unchecked.stream()
                .distinct()
                .forEach(pump -> context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "surge-unchecked", Fields.name(pump))
                                .at(pump)));
        results.forEach((subject, blocks) -> {
            context.beginSection(subject);
            blocks.stream()
                    .filter(Figure.class::isInstance)
                    .map(Figure.class::cast)
                    .forEach(context::publish);
            blocks.stream()
                    .filter(Table.class::isInstance)
                    .map(Table.class::cast)
                    .forEach(context::publish);
        });
    }
}
