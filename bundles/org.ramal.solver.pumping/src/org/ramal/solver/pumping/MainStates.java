package org.ramal.solver.pumping;

import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.LossFormula;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.looped.GradientSolver;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.hydraulics.looped.PumpCurve;
import org.ramal.hydraulics.looped.Unbalanced;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.PumpPoint;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Suction;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A main of several pumps or inlets with one inlet shut or one pump stopped. The orifices keep their bores, and each pump follows
 * its model's curve, or else the parabola through its duty that EPANET takes for a pump of one point.
 */
final class MainStates {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    /** An outlet loses its spare head in a pipe of this length and bore, whose friction is nothing. */
    private static final double THROTTLE_LENGTH = 0.01;

    private static final double THROTTLE_BORE = 0.3;
    /** A flow that passes a yield by less than this share is within the error of an estimated curve. */
    private static final double CURVE_ERROR = 0.02;

    /** The flows are in m³/s, by pump and by outlet. */
    private record Outcome(Text name, double[] pumps, double[] outlets, double velocity, Pipe fastest) {}

    private final SolverContext context;
    private final MainDesign design;
    private final List<Pump> pumps;
    private final PipeNetwork network;
    /** The links of the tree come first, then the pumps, then the outlets. */
    private final int firstPump;

    private final int firstOutlet;

    MainStates(SolverContext context, MainDesign design) throws InputException {
        this.context = context;
        this.design = design;
        pumps = design.main.pumps();
        MainTree tree = design.tree;
        firstPump = tree.size() - 1;
        firstOutlet = firstPump + pumps.size();
        int links = firstOutlet + design.outlets.size();
        // Each link after those of the tree has a node of fixed head, whose number is one above its own.
        network = new PipeNetwork(links + 1, links);
        network.conduits = new Conduit[links];
        for (int at = 1; at < tree.size(); at++) {
            join(
                    at - 1,
                    tree.parent(at),
                    at,
                    design.conduits[at],
                    tree.link(at) instanceof Pipe ? design.length(at) : THROTTLE_LENGTH,
                    design.coefficient(at));
        }
        for (int index = 0; index < pumps.size(); index++) {
            addPump(firstPump + index, pumps.get(index));
        }
        for (int index = 0; index < design.outlets.size(); index++) {
            MainDesign.Outlet outlet = design.outlets.get(index);
            int link = firstOutlet + index;
            network.fixedHead[link + 1] = outlet.level().value();
            join(
                    link,
                    outlet.at(),
                    link + 1,
                    null,
                    THROTTLE_LENGTH,
                    Math.max(0, design.excess(outlet))
                            / Water.velocityHead(outlet.flow().si() / Water.area(THROTTLE_BORE)));
            network.kind[link] = PipeNetwork.Kind.CHECK_VALVE;
        }
    }

    private void join(int link, int from, int to, Conduit conduit, double length, double coefficient) {
        network.from[link] = from;
        network.to[link] = to;
        network.conduits[link] =
                conduit != null ? conduit : new Conduit(LossFormula.FLAMANT, THROTTLE_BORE, Double.NaN, Double.NaN);
        network.bore[link] = network.conduits[link].bore();
        network.length[link] = length;
        network.minorLoss[link] = coefficient;
    }

    private void addPump(int link, Pump pump) throws InputException {
        int outlet = design.tree.position(pump.getTo());
        double level = design.suctions.get(pump).level().value();
        network.fixedHead[link + 1] = level;
        network.from[link] = link + 1;
        network.to[link] = outlet;
        network.kind[link] = PipeNetwork.Kind.PUMP;
        network.setting[link] = 1;
        ofModel(pump)
                .or(() -> PumpCurve.through(
                        new double[] {design.flows.get(pump).si()}, new double[] {design.heads[outlet] - level}))
                .ifPresent(curve -> network.pumps.put(link, curve));
    }

    /** That of all its duty pumps, less the losses of the riser and the suction. Empty where no model with a falling curve is chosen. */
    private Optional<PumpCurve> ofModel(Pump pump) throws InputException {
        List<PumpPoint> points = pump.getModel() == null
                ? List.of()
                : pump.getModel().getPoints().stream()
                        .filter(point -> point.getFlow() != null && point.getHead() != null)
                        .sorted(Comparator.comparing(PumpPoint::getFlow))
                        .toList();
        double[] flows = points.stream()
                .mapToDouble(point -> point.getFlow() * pump.getDuty())
                .toArray();
        double[] heads = new double[flows.length];
        for (int index = 0; index < flows.length; index++) {
            heads[index] = points.get(index).getHead() - Suction.lossAtPump(context, pump, flows[index]);
        }
        return flows.length < 2 ? Optional.empty() : PumpCurve.through(flows, heads);
    }

    void add() throws InputException {
        if (pumps.size() < 2 && design.outlets.size() < 2) {
            return;
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int index = 0; design.outlets.size() > 1 && index < design.outlets.size(); index++) {
            MainDesign.Outlet outlet = design.outlets.get(index);
            solve(
                            firstOutlet + index,
                            MESSAGES.text(
                                    outlet.inlet() == null ? "state.booster-stopped" : "state.inlet-shut",
                                    design.tree.node(outlet.at()).getId()))
                    .ifPresent(outcomes::add);
        }
        for (int index = 0; pumps.size() > 1 && index < pumps.size(); index++) {
            solve(
                            firstPump + index,
                            MESSAGES.text("state.pump-stopped", pumps.get(index).getId()))
                    .ifPresent(outcomes::add);
        }
        context.add(new Paragraph(MESSAGES.text("states.method")));
        context.add(table(outcomes));
        check(outcomes);
    }

    private Optional<Outcome> solve(int shut, Text name) {
        context.checkCancelled();
        network.state[shut] = PipeNetwork.State.CLOSED;
        try {
            if (network.pumps.size() == pumps.size()) {
                GradientSolver solver = new GradientSolver(network);
                solver.solve(GradientSolver.TIGHT);
                IntToDoubleFunction velocity = at -> design.conduits[at].velocity(Math.abs(solver.flow(at - 1)));
                int fastest = Arrays.stream(design.tree.pipes())
                        .boxed()
                        .max(Comparator.comparingDouble(velocity::applyAsDouble))
                        .orElseThrow();
                return Optional.of(new Outcome(
                        name,
                        IntStream.range(firstPump, firstOutlet)
                                .mapToDouble(solver::flow)
                                .toArray(),
                        IntStream.range(firstOutlet, network.from.length)
                                .mapToDouble(solver::flow)
                                .toArray(),
                        velocity.applyAsDouble(fastest),
                        (Pipe) design.tree.link(fastest)));
            }
            return unsolved(name);
        } catch (Unbalanced failure) {
            return unsolved(name);
        } finally {
            network.state[shut] = PipeNetwork.State.OPEN;
        }
    }

    private Optional<Outcome> unsolved(Text name) {
        context.report(
                Finding.design(Finding.Severity.WARNING, MESSAGES, "state-unchecked", Fields.name(pumps.get(0)), name)
                        .at(pumps.get(0)));
        return Optional.empty();
    }

    private Table table(List<Outcome> outcomes) {
        Rows rows = new Rows(MESSAGES, "pumping.states", outcomes.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("state", row -> outcomes.get(row).name()),
                rows.numbers(
                        "flow_lps",
                        FLOW,
                        row -> FLOW.fromSi(
                                Arrays.stream(outcomes.get(row).pumps()).sum())),
                rows.words(
                        "by_pump",
                        row -> listing(
                                outcomes.get(row).pumps(),
                                index -> pumps.get(index).getId())),
                rows.words(
                        "by_outlet",
                        row -> listing(
                                outcomes.get(row).outlets(),
                                index -> design.tree
                                        .node(design.outlets.get(index).at())
                                        .getId())),
                rows.numbers(
                                "velocity_ms",
                                Unit.METRE_PER_SECOND,
                                row -> outcomes.get(row).velocity())
                        .labelled(rows.label("greatest_velocity"))));
    }

    private static Text listing(double[] flows, IntFunction<String> id) {
        return locale -> Text.listing(IntStream.range(0, flows.length)
                        .mapToObj(index ->
                                id.apply(index) + ":\u00a0" + Numbers.fixed(FLOW.fromSi(flows[index]), 2, locale))
                        .toList())
                .in(locale);
    }

    /** The curves are estimated, so these are warnings. The classes hold the shut-off head, which no state passes. */
    private void check(List<Outcome> outcomes) throws InputException {
        double maxVelocity = Limits.upper(context, PumpingParameters.MAX_VELOCITY);
        outcomes.stream()
                .max(Comparator.comparingDouble(Outcome::velocity))
                .filter(worst -> Limits.exceeds(worst.velocity(), maxVelocity))
                .ifPresent(worst -> warn(
                        "state-velocity-high",
                        worst.fastest(),
                        worst,
                        worst.velocity(),
                        maxVelocity,
                        Unit.METRE_PER_SECOND));
        for (int index = 0; index < pumps.size(); index++) {
            int own = index;
            if (pumps.get(index).getFrom() instanceof Well well && well.getSafeYield() != null) {
                outcomes.stream()
                        .max(Comparator.comparingDouble(outcome -> outcome.pumps()[own]))
                        .filter(worst -> worst.pumps()[own] > (1 + CURVE_ERROR) * well.getSafeYield())
                        .ifPresent(worst -> warn(
                                "state-yield-exceeded",
                                well,
                                worst,
                                FLOW.fromSi(worst.pumps()[own]),
                                FLOW.fromSi(well.getSafeYield()),
                                FLOW));
            }
        }
    }

    private void warn(String code, Element element, Outcome outcome, double value, double limit, Unit unit) {
        context.report(Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        code,
                        Fields.name(element),
                        unit.show(value),
                        unit.show(limit),
                        outcome.name())
                .at(element)
                .measuring(value, limit, unit));
    }
}
