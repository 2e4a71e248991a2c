package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.looped.ExtendedPeriod;
import org.ramal.hydraulics.looped.GradientSolver;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.hydraulics.looped.Tank;
import org.ramal.hydraulics.looped.Unbalanced;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.solver.common.Shared;
import org.ramal.solver.common.Valves;
import org.ramal.text.Text;

/** A simulated system, solved at time zero and then taken through its period. */
public final class Simulation {
    /**
     * The network at one moment, by the numbers of the graph and in SI.
     *
     * @param heads NaN at a node that no water reaches
     * @param outflows what a junction gets, and the net flow into a tank or reservoir
     */
    public record Moment(double[] heads, double[] outflows, double[] flows, PipeNetwork.State[] states) {}

    /**
     * The course of the tanks.
     *
     * @param heads for each time, each tank's
     * @param dry the first time at which each tank that runs dry is empty
     * @param unserved the first time at which each junction whose demand is not met has no water
     * @param pumpFaults the pumps that leave their range after time zero
     */
    public record Course(
            List<Reservoir> tanks,
            List<Long> times,
            List<double[]> heads,
            Map<Node, Long> dry,
            Map<Node, Long> unserved,
            List<Finding> pumpFaults) {
        /** Flows are steady within a step, so the level moves in a straight line. */
        public double head(int tank, long time) {
            int found = Collections.binarySearch(times, time);
            if (found >= 0) {
                return heads.get(found)[tank];
            }
            int after = -found - 1;
            double share = (double) (time - times.get(after - 1)) / (times.get(after) - times.get(after - 1));
            return heads.get(after - 1)[tank] + share * (heads.get(after)[tank] - heads.get(after - 1)[tank]);
        }

        public long duration() {
            return times.get(times.size() - 1);
        }
    }

    /** No real period has this many steps; a tank that fills and empties every second does. */
    private static final int MOST_STEPS = 2_000_000;

    /** Of the flows, where the steps are fixed. It is far finer than the error of a step, and saves most iterations. */
    private static final double OF_FIXED_STEPS = 1e-5;

    public final SimulatedNetwork model;
    public final Moment start;

    private final ExtendedPeriod period;
    private final PumpWatch pumps;
    private double accuracy = GradientSolver.TIGHT;
    private final List<Finding> findings = new ArrayList<>();

    public Simulation(WaterSystem system) throws InputException {
        this(new SimulatedNetwork(system, new Graph(system), new Options(system)));
    }

    Simulation(SimulatedNetwork model) throws InputException {
        this.model = model;
        period = new ExtendedPeriod(model.network, model.timeline);
        solve();
        GradientSolver solver = period.solver();
        start = new Moment(
                IntStream.range(0, model.graph.nodeCount())
                        .mapToDouble(solver::head)
                        .toArray(),
                solver.outflows(),
                IntStream.range(0, model.graph.linkCount())
                        .mapToDouble(solver::flow)
                        .toArray(),
                IntStream.range(0, model.graph.linkCount())
                        .mapToObj(link -> fallsShort(link) ? PipeNetwork.State.ACTIVE : solver.status(link))
                        .toArray(PipeNetwork.State[]::new));
        pumps = new PumpWatch(model, solver);
        findings.addAll(pumps.observe(when()));
        IntStream.range(0, model.graph.linkCount())
                .filter(this::fallsShort)
                .mapToObj(model.graph::link)
                .forEach(valve -> findings.add(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "valve-falls-short", Fields.name(valve))
                                .at(valve)));
        List<String> idle = new ArrayList<>();
        for (int node = 0; node < start.heads().length; node++) {
            if (isUnserved(node)) {
                findings.add(Shared.disconnected(model.graph.node(node)));
            } else if (Double.isNaN(start.heads()[node])) {
                idle.add(model.graph.node(node).getId());
            }
        }
        if (!idle.isEmpty()) {
            findings.add(Finding.design(Finding.Severity.WARNING, MESSAGES, "cut-off", Text.listing(idle)));
        }
    }

    /** Call it before {@link #run}. */
    void keepToSteps() {
        model.timeline.keepToSteps();
        accuracy = OF_FIXED_STEPS;
    }

    /** What is amiss at time zero. A node without pressure is an error when it has a demand. */
    public List<Finding> findings() {
        return findings;
    }

    /** An FCV that is wide open and still passes less than its setting. EPANET lists it as active. */
    private boolean fallsShort(int link) {
        return model.network.kind[link] == PipeNetwork.Kind.FCV
                && model.network.state[link] == PipeNetwork.State.ACTIVE
                && period.solver().status(link) == PipeNetwork.State.OPEN;
    }

    /** With demands that follow the pressure, getting nothing is a result and no fault. */
    private boolean isUnserved(int node) {
        return Double.isNaN(period.solver().head(node))
                && model.network.demand[node] != 0
                && model.network.pressureDemand == null;
    }

    private void solve() throws InputException {
        try {
            period.solve(accuracy);
        } catch (Unbalanced failure) {
            throw Valves.unbalanced(failure, model.graph.link(failure.link()), when());
        }
    }

    /** The time with a space before it, or nothing at the start. */
    private Text when() {
        return period.time() == 0
                ? Text.EMPTY
                : Text.join(" ", List.of(Text.EMPTY, MESSAGES.text("at-time", clock(period.time()))));
    }

    /** Hours and minutes from the start, such as 26:05. */
    public static String clock(long seconds) {
        long minutes = seconds / 60 % 60;
        return seconds / 3600 + (minutes < 10 ? ":0" : ":") + minutes;
    }

    /** The seconds since the start, while it runs. */
    long time() {
        return period.time();
    }

    /** At the step that was last solved; NaN where no water reaches. */
    double pressureNow(int node) {
        return period.solver().head(node) - model.network.elevation[node];
    }

    /**
     * Runs to the end of the period, once.
     *
     * @param atEachStep may look at the step, or throw to cancel
     */
    public Course run(Runnable atEachStep) throws InputException {
        int[] tanks = model.timeline.tanks.stream().mapToInt(Tank::node).toArray();
        Course course = new Course(
                Arrays.stream(tanks)
                        .mapToObj(node -> (Reservoir) model.graph.node(node))
                        .toList(),
                new ArrayList<>(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
        while (true) {
            course.times().add(period.time());
            course.heads()
                    .add(Arrays.stream(tanks)
                            .mapToDouble(node -> model.network.fixedHead[node])
                            .toArray());
            model.network.empty.stream()
                    .filter(node -> period.time() > 0)
                    .forEach(node -> course.dry().putIfAbsent(model.graph.node(node), period.time()));
            for (int node = 0; node < model.graph.nodeCount(); node++) {
                if (isUnserved(node)) {
                    course.unserved().putIfAbsent(model.graph.node(node), period.time());
                }
            }
            course.pumpFaults().addAll(pumps.observe(when()));
            atEachStep.run();
            if (!period.advance()) {
                return course;
            }
            if (course.times().size() > MOST_STEPS) {
                throw new InputException(Finding.input(MESSAGES, "too-many-steps", MOST_STEPS, clock(period.time())));
            }
            solve();
        }
    }

    public double pressure(int node) {
        return start.heads()[node] - model.network.elevation[node];
    }

    /** Zero for a pump, which has no bore. */
    public double velocity(int link) {
        return model.network.bore[link] > 0 ? Math.abs(start.flows()[link]) / Water.area(model.network.bore[link]) : 0;
    }
}
