package org.ramal.hydraulics.looped;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.hydraulics.Groups;
import org.ramal.hydraulics.looped.PipeNetwork.Kind;
import org.ramal.hydraulics.looped.PipeNetwork.State;

/**
 * Todini and Pilati's global gradient method on a network's core, with its branches solved directly. It solves for the change
 * of the heads, not for the heads, so round-off shrinks as it converges. Each solution starts from the one before.
 */
public final class GradientSolver {
    /** The sum of the changes of flow over the sum of the flows, at which a solution is as good as the arithmetic. */
    public static final double TIGHT = 1e-8;

    private static final int MOST_ITERATIONS = 400;
    /** After this many iterations, a network that is stalled by round-off is accepted at the looser accuracy. */
    private static final int PATIENCE = 40;

    private static final double LOOSE = 1e-5;
    /** Until then, pumps and check valves are reviewed at every other iteration, and afterwards only on convergence. */
    private static final int EARLY = 10;
    /** The conductance that ties a junction to the head that a valve holds. */
    private static final double TIE = 1e14;

    private final PipeNetwork network;
    private final PipeLosses losses;
    private final Forest forest;
    private final Core core;
    private final Device[] devices;
    private final List<Outflow> outflows = new ArrayList<>();
    // By link of the core.
    private final double[] resistance;
    private final double[] minorResistance;
    private final double[] flow;
    private final double[] nextFlow;
    private final double[] conductance;
    // By row.
    private final double[] head;
    private final double[] rowLoad;
    private final double[] inflow;
    private final BitSet cutOff = new BitSet();
    // By node and link of the network.
    private final double[] load;
    private final double[] heads;
    private final double[] flows;
    private final Map<Integer, Device> deviceOf = new HashMap<>();

    private int iterations;
    private int lastSwitched;
    private boolean started;

    public GradientSolver(PipeNetwork network) {
        this.network = network;
        losses = new PipeLosses(network);
        forest = new Forest(network);
        core = new Core(network, forest);
        int links = core.links.length;
        resistance = new double[core.pipes];
        minorResistance = new double[core.pipes];
        flow = new double[links];
        nextFlow = new double[links];
        conductance = new double[links];
        head = new double[core.nodes.length];
        rowLoad = new double[head.length];
        inflow = new double[head.length];
        load = new double[network.demand.length];
        heads = new double[load.length];
        flows = new double[network.from.length];
        devices = new Device[links - core.pipes];
        for (int at = core.pipes; at < links; at++) {
            devices[at - core.pipes] = new Device(network, losses, core.links[at]);
            deviceOf.put(core.links[at], devices[at - core.pipes]);
        }
        network.outlets.forEach(outlet -> outflows.add(new Outflow(network, outlet)));
        for (int row = 0; network.pressureDemand != null && row < core.junctions; row++) {
            outflows.add(new Outflow(network, core.nodes[row]));
        }
        resized();
        restart();
    }

    /** Takes up changed bores, roughnesses and conduits. */
    public void resized() {
        for (int at = 0; at < core.pipes; at++) {
            int link = core.links[at];
            resistance[at] = losses.resistance(link);
            minorResistance[at] = losses.minorResistance(link, network.minorLoss[link]);
        }
    }

    /** Forgets the last solution, as it must after a failure. */
    public void restart() {
        for (int at = 0; at < flow.length; at++) {
            flow[at] = at < core.pipes
                    ? Device.firstFlow(network.bore[core.links[at]])
                    : devices[at - core.pipes].firstFlow();
        }
        for (int row = 0; row < core.junctions; row++) {
            head[row] = network.elevation[core.nodes[row]];
        }
    }

    public void solve(double accuracy) throws Unbalanced {
        System.arraycopy(network.demand, 0, load, 0, load.length);
        outflows.forEach(outflow -> outflow.takeDemand(load));
        forest.gather(load);
        for (int row = 0; row < head.length; row++) {
            rowLoad[row] = load[core.nodes[row]];
            head[row] = row < core.junctions ? head[row] : network.fixedHead[core.nodes[row]];
        }
        cutOff.clear();
        for (int index = 0; index < devices.length; index++) {
            if (devices[index].release()) {
                flow[core.pipes + index] = devices[index].firstFlow();
            }
        }
        obey();
        if (!started) {
            FirstTrial.shutStarvedPumps(network, deviceOf);
            started = true;
        }
        iterations = 0;
        converge(accuracy);
        while (isolate()) {
            converge(accuracy);
        }
        publish();
    }

    private void obey() {
        for (int index = 0; index < devices.length; index++) {
            if (devices[index].obey()) {
                flow[core.pipes + index] = devices[index].firstFlow();
            }
        }
    }

    private void converge(double accuracy) throws Unbalanced {
        int switchedAt = -MOST_ITERATIONS;
        for (int step = 1, nextReview = 2; step <= MOST_ITERATIONS; step++) {
            iterations++;
            linearise();
            core.equations.solve();
            double error = advance();
            if (Double.isNaN(error)) {
                break;
            }
            boolean settled = error <= accuracy || step > PATIENCE && error <= LOOSE;
            // Valves that keep upsetting each other are left alone until the flows have caught up with them.
            boolean switched = (step <= PATIENCE || settled || step % EARLY == 0) && regulate();
            if (settled) {
                switched |= review() | trip();
                // A pump's head tells nothing while other links are still changing.
                switched = switched || reviewPower();
                if (!switched) {
                    return;
                }
                nextReview = step + 2;
            } else if (step <= EARLY && step == nextReview) {
                switched |= review();
                nextReview += 2;
            }
            switchedAt = switched ? step : switchedAt;
        }
        boolean switching = switchedAt > MOST_ITERATIONS - PATIENCE;
        throw new Unbalanced(switching ? lastSwitched : leastSettled(), switching);
    }

    private int leastSettled() {
        double[] before = flow.clone();
        linearise();
        core.equations.solve();
        advance();
        return core.links[
                IntStream.range(0, flow.length)
                        .boxed()
                        .max(Comparator.comparingDouble(at -> Math.abs(flow[at] - before[at])))
                        .orElse(0)];
    }

    private void linearise() {
        core.equations.clear();
        double[] matrix = core.equations.conductance;
        double[] surplus = core.equations.surplus;
        for (int row = 0; row < surplus.length; row++) {
            surplus[row] = -rowLoad[row];
        }
        for (int at = 0; at < flow.length; at++) {
            double drop = head[core.from[at]] - head[core.to[at]];
            if (at < core.pipes) {
                double loss = losses.loss(core.links[at], resistance[at], minorResistance[at], flow[at]);
                conductance[at] = 1 / losses.gradient;
                nextFlow[at] = flow[at] + conductance[at] * (drop - loss);
            } else {
                lineariseDevice(at, drop);
            }
            matrix[core.slot[at]] += conductance[at];
            surplus[core.from[at]] -= nextFlow[at];
            surplus[core.to[at]] += nextFlow[at];
        }
        for (Outflow outflow : outflows) {
            int row = core.rowOf[outflow.node];
            outflow.linearise(head[row], !cutOff.get(row));
            matrix[core.equations.groundSlot(row)] += outflow.conductance;
            surplus[row] -= outflow.nextFlow;
        }
    }

    private void lineariseDevice(int at, double drop) {
        Device device = devices[at - core.pipes];
        device.linearise(flow[at], drop);
        conductance[at] = device.conductance;
        nextFlow[at] = device.nextFlow;
        if (device.holdsHead()) {
            int row = heldRow(at);
            core.equations.conductance[core.equations.groundSlot(row)] += TIE;
            core.equations.surplus[row] += TIE * (device.heldHead() - head[row]);
        }
    }

    private int heldRow(int at) {
        return devices[at - core.pipes].kind == Kind.PRV ? core.to[at] : core.from[at];
    }

    /** Takes the step, and gives its relative size. */
    private double advance() {
        double[] change = core.equations.surplus;
        for (int row = 0; row < head.length; row++) {
            head[row] += change[row];
            inflow[row] = -rowLoad[row];
        }
        double moved = 0;
        double total = 0;
        for (int at = 0; at < flow.length; at++) {
            double next = nextFlow[at] + conductance[at] * (change[core.from[at]] - change[core.to[at]]);
            if (at >= core.pipes) {
                next = devices[at - core.pipes].limited(flow[at], next);
            } else if (iterations > EARLY) {
                next = losses.heldAtRamp(core.links[at], flow[at], next);
            }
            moved += Math.abs(next - flow[at]);
            total += Math.abs(next);
            flow[at] = next;
            inflow[core.from[at]] -= next;
            inflow[core.to[at]] += next;
        }
        for (Outflow outflow : outflows) {
            moved += outflow.advance(change[core.rowOf[outflow.node]]);
            total += Math.abs(outflow.flow);
            inflow[core.rowOf[outflow.node]] -= outflow.flow;
        }
        // A valve that holds a head passes whatever balances that junction.
        for (int at = core.pipes; at < flow.length; at++) {
            if (devices[at - core.pipes].holdsHead()) {
                double more = heldRow(at) == core.to[at] ? -inflow[core.to[at]] : inflow[core.from[at]];
                flow[at] += more;
                inflow[core.from[at]] -= more;
                inflow[core.to[at]] += more;
                moved += Math.abs(more);
            }
        }
        return moved / Math.max(total, 1e-3);
    }

    private boolean regulate() {
        boolean switched = false;
        for (int at = core.pipes; at < flow.length; at++) {
            if (devices[at - core.pipes].regulate(flow[at], head[core.from[at]], head[core.to[at]])) {
                switched = true;
                lastSwitched = core.links[at];
            }
        }
        return switched;
    }

    private boolean review() {
        boolean switched = false;
        for (int at = core.pipes; at < flow.length; at++) {
            Device device = devices[at - core.pipes];
            if (device.review(flow[at], head[core.from[at]] - head[core.to[at]])) {
                switched = true;
                lastSwitched = device.link;
                if (device.kind == Kind.PUMP && !device.isClosed()) {
                    flow[at] = device.firstFlow();
                }
            }
        }
        return switched;
    }

    private boolean reviewPower() {
        boolean switched = false;
        for (int at = core.pipes; at < flow.length; at++) {
            Device device = devices[at - core.pipes];
            if (device.reviewPower(head[core.from[at]] - head[core.to[at]])) {
                switched = true;
                lastSwitched = device.link;
                flow[at] = device.firstFlow();
            }
        }
        return switched;
    }

    private boolean trip() {
        boolean switched = false;
        for (PipeNetwork.PressureSwitch each : network.switches) {
            double beyond = (each.above() ? 1 : -1) * (head[core.rowOf[each.node()]] - each.head());
            if (beyond >= -Epanet.HEAD_TOLERANCE
                    && !cutOff.get(core.rowOf[each.node()])
                    && network.carryOut(each.order())) {
                switched = true;
                lastSwitched = each.order().link();
            }
        }
        obey();
        return switched;
    }

    /** Finds the junctions that no water reaches, and says whether the rest must be solved again without them. */
    private boolean isolate() {
        Groups groups = new Groups(head.length);
        for (int at = 0; at < flow.length; at++) {
            if (at < core.pipes || passes(at)) {
                groups.join(core.from[at], core.to[at]);
            }
        }
        boolean again = false;
        for (int row = 0; row < core.junctions; row++) {
            if (groups.find(row) < core.junctions && !cutOff.get(row)) {
                cutOff.set(row);
                again |= rowLoad[row] != 0;
                rowLoad[row] = 0;
            }
        }
        for (int at = core.pipes; at < flow.length; at++) {
            Device device = devices[at - core.pipes];
            if (cutOff.get(core.from[at]) || cutOff.get(core.to[at])) {
                again |= !device.isClosed();
                device.isolated = true;
            }
        }
        return again;
    }

    /** A regulating valve with an absurd head across it is passing what it cannot: what lies beyond it is starved. */
    private boolean passes(int at) {
        Device device = devices[at - core.pipes];
        return !device.isClosed()
                && !(device.regulates() && Math.abs(head[core.from[at]] - head[core.to[at]]) > Device.ABSURD_HEAD);
    }

    private void publish() {
        for (int row = 0; row < head.length; row++) {
            heads[core.nodes[row]] = cutOff.get(row) ? Double.NaN : head[row];
        }
        for (int at = 0; at < flow.length; at++) {
            boolean still = at < core.pipes ? cutOff.get(core.from[at]) : devices[at - core.pipes].isClosed();
            flows[core.links[at]] = still ? 0 : flow[at];
        }
        forest.spread(load, losses, flows, heads);
    }

    /** NaN at a node that no water reaches. */
    public double head(int node) {
        return heads[node];
    }

    /** Positive from the link's start to its end. */
    public double flow(int link) {
        return flows[link];
    }

    public State status(int link) {
        Device device = deviceOf.get(link);
        return device == null ? State.OPEN : device.status();
    }

    /** Empty for a pump that is within its range or switched off. */
    public Optional<PumpFault> fault(int pump) {
        return Optional.ofNullable(deviceOf.get(pump).fault(flows[pump]));
    }

    /** What leaves the network at each node: what a junction really gets, and the net flow into a tank or reservoir. */
    public double[] outflows() {
        double[] leaving = new double[heads.length];
        for (int link = 0; link < flows.length; link++) {
            leaving[network.from[link]] -= flows[link];
            leaving[network.to[link]] += flows[link];
        }
        BitSet varying = new BitSet();
        outflows.forEach(outflow -> varying.set(outflow.node));
        for (int node = 0; node < leaving.length; node++) {
            // A fixed demand is known exactly, and the sum of the flows only within the accuracy.
            if (!network.isFixed(node) && !varying.get(node)) {
                leaving[node] = Double.isNaN(heads[node]) ? 0 : network.demand[node];
            }
        }
        return leaving;
    }

    public int iterations() {
        return iterations;
    }
}
