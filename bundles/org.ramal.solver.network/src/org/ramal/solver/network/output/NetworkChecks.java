package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.BranchedSolution;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Limits;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.input.Sizing;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Holds a calculated network against every criterion, and remembers by position what broke, for the sheets to mark. */
public final class NetworkChecks {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    final BitSet lowPressure = new BitSet();
    final BitSet highStatic = new BitSet();
    final BitSet highVelocity = new BitSet();
    final BitSet highLoss = new BitSet();

    private final SolverContext context;
    private final Solved solved;
    private final Network network;

    public NetworkChecks(SolverContext context, Solved solved) {
        this.context = context;
        this.solved = solved;
        network = solved.network;
    }

    public void run() throws InputException {
        double maxStatic = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);

        for (int at : solved.nodes) {
            checkNode(at, maxStatic);
        }
        for (int at : solved.pipes) {
            checkPipe(at, maxStatic);
        }
        noteSlowPipes();
        checkTotal();
        checkFireReserves();
    }

    private void checkFireReserves() {
        for (Hydrant hydrant : context.graph().all(Hydrant.class)) {
            if (Measures.orNaN(hydrant.getReserveHours()) > 0
                    && (network.demands.peak().isEmpty()
                            || context.scheme().zoneAt(hydrant).stream()
                                    .flatMap(zone -> zone.sources().stream())
                                    .noneMatch(Reservoir.class::isInstance))) {
                context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "fire-reserve-unheld", Fields.name(hydrant))
                                .at(hydrant));
            }
        }
    }

    private void checkNode(int at, double maxStatic) {
        Node node = network.node(at);
        double minPressure = network.minPressure[at];
        if (Limits.exceeds(minPressure, solved.pressure(at))) {
            lowPressure.set(at);
            breach(
                    solved.isPressurised(at) || context.scheme().pumpsFrom(node).isEmpty()
                            ? "dynamic-pressure-low"
                            : "suction-pressure-low",
                    node,
                    solved.pressure(at),
                    minPressure);
        }
        double still = solved.highestStaticPressure(at);
        if (solved.isPressurised(at) && Limits.exceeds(still, maxStatic)) {
            highStatic.set(at);
            breach("static-pressure-high", node, still, maxStatic);
        }
        if (solved.isControl(at) && Limits.exceeds(network.data.ceiling[at], solved.solution.arrivingHead(at))) {
            double arriving = solved.solution.arrivingHead(at) - network.ground[at];
            double wanted = network.data.ceiling[at] - network.ground[at];
            if (node instanceof BreakPressureTank) {
                lowPressure.set(at);
                breach("tank-not-filled", node, arriving, wanted);
            } else {
                Link valve = network.link(at);
                context.report(Finding.design(
                                Finding.Severity.NOTE,
                                MESSAGES,
                                "valve-open",
                                Fields.name(valve),
                                PRESSURE.show(arriving),
                                PRESSURE.show(wanted))
                        .at(valve)
                        .measuring(arriving, wanted, PRESSURE));
            }
        }
    }

    private void checkPipe(int at, double maxStatic) throws InputException {
        Pipe pipe = solved.pipe(at);
        BranchedSolution solution = solved.solution;
        Sizing sizing = network.sizing;
        // These limits are for everyday flows.
        if (network.demands.moment().fires().isEmpty()) {
            highVelocity.set(
                    at,
                    Limits.checkVelocity(
                            context, pipe, solution.velocity(at), sizing.maxVelocity(solution.conduit(at))));
            highLoss.set(at, Limits.checkUnitLoss(context, pipe, solution.unitLoss(at) * 1000, sizing.maxUnitLoss()));
        }
        double still = Math.max(solved.staticPressure(solved.parent(at)), solved.arrivingStaticPressure(at));
        if (Measures.has(pipe, RamalPackage.PIPE__PROFILE)) {
            still = Math.max(still, checkProfile(at, maxStatic));
        }
        PipeType type = solved.type(at);
        if (type == null) {
            return;
        }
        if (type.getDn() < sizing.minDn() && !pipe.isExisting()) {
            context.report(Limits.breach(MESSAGES, "diameter-small", pipe, type.getDn(), sizing.minDn(), Unit.COUNT));
        }
        double highest = solved.highestPressure(at);
        if (type.getRating() != null && Limits.exceeds(still, type.getRating())) {
            breach("pipe-class-exceeded", pipe, still, type.getRating());
        } else if (type.getRating() != null && Limits.exceeds(highest, type.getRating())) {
            context.report(new Finding(
                            "pipe-class-exceeded",
                            Finding.Severity.ERROR,
                            Finding.Kind.DESIGN,
                            MESSAGES.text(
                                    "pumped-class",
                                    Fields.name(pipe),
                                    PRESSURE.show(highest),
                                    PRESSURE.show(type.getRating())),
                            MESSAGES.text("pumped-class.remedy"))
                    .at(pipe)
                    .measuring(highest, type.getRating(), PRESSURE));
        }
    }

    /**
     * Checks the hills and valleys between a pipe's nodes, and gives the highest static pressure there. A pipe that
     * supplies nobody need only stay full and within its class.
     */
    private double checkProfile(int at, double maxStatic) throws InputException {
        double length = network.data.length[at];
        int parent = solved.parent(at);
        double lowest = Double.POSITIVE_INFINITY;
        double still = Double.NEGATIVE_INFINITY;
        double hill = 0;
        double valley = 0;
        for (Map.Entry<Double, Double> station : network.stations(at).entrySet()) {
            double head = solved.solution.head(parent) - solved.solution.loss(at) * station.getKey() / length;
            if (head - station.getValue() < lowest) {
                lowest = head - station.getValue();
                hill = station.getKey();
            }
            if (solved.staticHead(parent) - station.getValue() > still) {
                still = solved.staticHead(parent) - station.getValue();
                valley = station.getKey();
            }
        }
        boolean supplies = network.data.flowAlong[at] > 0;
        double least = network.minPressureAlong(at);
        if (Limits.exceeds(least, lowest)) {
            breachAlong("dynamic-pressure-low", at, hill, lowest, least);
        }
        if (supplies && Limits.exceeds(still, maxStatic)) {
            breachAlong("static-pressure-high", at, valley, still, maxStatic);
        }
        return still;
    }

    private void breachAlong(String code, int at, double distance, double value, double limit) {
        Pipe pipe = solved.pipe(at);
        Text place = MESSAGES.text(
                "along-pipe",
                Fields.name(pipe),
                Unit.METRE.show(distance),
                network.node(solved.parent(at)).getId());
        context.report(Finding.design(
                        Finding.Severity.ERROR, MESSAGES, code, place, PRESSURE.show(value), PRESSURE.show(limit))
                .at(pipe)
                .measuring(value, limit, PRESSURE));
    }

    private void breach(String code, Element element, double value, double limit) {
        context.report(Limits.breach(MESSAGES, code, element, value, limit, PRESSURE));
    }

    /** One note for all, since a small network almost never reaches the minimum. */
    private void noteSlowPipes() throws InputException {
        double least =
                context.optional(Criteria.MIN_VELOCITY).map(Figure::value).orElse(0.0);
        double[] slow = Arrays.stream(solved.pipes)
                .mapToDouble(solved.solution::velocity)
                .map(Math::abs)
                .filter(velocity -> velocity < least)
                .toArray();
        if (slow.length > 0) {
            Unit unit = Unit.METRE_PER_SECOND;
            context.report(Finding.design(
                            Finding.Severity.NOTE,
                            MESSAGES,
                            "velocity-low",
                            slow.length,
                            solved.pipes.length,
                            unit.show(least))
                    .measuring(Arrays.stream(slow).min().orElseThrow(), least, unit));
        }
    }

    /** The pump and the reservoir are sized from the population, so the network must carry that same flow. */
    private void checkTotal() {
        Optional<Figure> peak = network.demands.peak();
        if (peak.isEmpty()
                || !network.demands.moment().isPeak()
                || !context.tree().cutOff().isEmpty()
                || context.scheme().zones().stream().noneMatch(Zone::hasConsumers)) {
            return;
        }
        Unit unit = peak.get().unit();
        double carried = unit.fromSi(solved.consumed());
        if (Math.abs(carried - peak.get().value()) > 0.005 * peak.get().value()) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "demand-mismatch",
                            unit.show(carried),
                            peak.get().shown())
                    .measuring(carried, peak.get().value(), unit));
        }
    }
}
