package org.ramal.hydraulics.looped;

import static org.ramal.hydraulics.looped.Epanet.CLOSED_GRADIENT;
import static org.ramal.hydraulics.looped.Epanet.FLOW_TOLERANCE;
import static org.ramal.hydraulics.looped.Epanet.HEAD_TOLERANCE;
import static org.ramal.hydraulics.looped.Epanet.LEAST_GRADIENT;

import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.looped.PipeNetwork.Kind;
import org.ramal.hydraulics.looped.PipeNetwork.State;

/** A link whose state can change: a pump, a valve, or a pipe that has a check valve, is switched or serves a tank. */
final class Device {
    /** That of an open valve with no loss coefficient. */
    private static final double OPEN_GRADIENT = 10 * LEAST_GRADIENT;
    /** A head in metres that no real pump gives and no valve takes. */
    static final double ABSURD_HEAD = 2000;
    /** Few water pumps give more, so above it a constant power is unlikely to describe the pump. */
    private static final double DOUBTFUL_HEAD = 400;

    final int link;
    final Kind kind;
    /** Closed for now, because it would overfill or drain a tank. */
    boolean held;
    /** Closed for this solution, because no water gets through it. */
    boolean isolated;
    /** Of the last linearisation: its conductance, and its flow if the heads stayed as they are. */
    double conductance;

    double nextFlow;

    private final PipeNetwork network;
    private final PipeLosses losses;
    private final PumpCurve curve;
    private State ordered;
    private double orderedSetting;
    private State status;
    /** Why a pump that is switched on, or the valve that starves it, is shut, unless a tank is the reason; else null. */
    private PumpFault stoppage;

    Device(PipeNetwork network, PipeLosses losses, int link) {
        this.network = network;
        this.losses = losses;
        this.link = link;
        kind = network.kind[link];
        curve = kind == Kind.PUMP ? network.pumps.get(link) : null;
        obey();
    }

    /** Takes up the network's state and setting where they have changed, and says whether that opened it. */
    boolean obey() {
        boolean wasClosed = isClosed();
        if (ordered != network.state[link] || orderedSetting != network.setting[link]) {
            ordered = network.state[link];
            orderedSetting = network.setting[link];
            boolean stopped = (kind == Kind.PUMP || kind == Kind.PCV && ordered == State.ACTIVE) && orderedSetting <= 0;
            status = stopped ? State.CLOSED : ordered;
            held = false;
            stoppage = null;
        }
        return wasClosed && !isClosed();
    }

    boolean isClosed() {
        return held || isolated || stoppage != null || status == State.CLOSED;
    }

    /** Forgets what held for the last solution alone, and says whether that restarts a pump. */
    boolean release() {
        isolated = false;
        boolean stalled = stoppage == PumpFault.STALLED;
        stoppage = stalled ? null : stoppage;
        return stalled;
    }

    boolean hasConstantPower() {
        return curve instanceof PumpCurve.ConstantPower;
    }

    /** Shuts a pump, or the valve that starves it, until {@link #reviewPower} lets it go. */
    void startShut() {
        stoppage = PumpFault.STARTS_SHUT;
        status = kind == Kind.PUMP ? status : State.CLOSED;
    }

    /**
     * Once the flows have settled, shuts a pump of constant power whose head has run away, or opens one that started shut and
     * that a demand is drawing water through. A valve that started shut is left to its own rules. Says whether anything changed.
     */
    boolean reviewPower(double drop) {
        if (stoppage == PumpFault.STARTS_SHUT && (kind != Kind.PUMP || drop > ABSURD_HEAD)) {
            stoppage = null;
            return true;
        }
        if (hasConstantPower() && !isClosed() && -drop > ABSURD_HEAD) {
            stoppage = PumpFault.STALLED;
            return true;
        }
        return false;
    }

    /** How a pump is off its range in a solution; null when it is not. */
    PumpFault fault(double flow) {
        if (isClosed()) {
            return held ? null : stoppage;
        }
        if (hasConstantPower()) {
            return gain(flow) > DOUBTFUL_HEAD ? PumpFault.VANISHING_FLOW : null;
        }
        if (flow < FLOW_TOLERANCE) {
            return flow < -FLOW_TOLERANCE ? PumpFault.REVERSED : PumpFault.AT_SHUTOFF;
        }
        return flow > orderedSetting * curve.lastFlow() + FLOW_TOLERANCE ? PumpFault.BEYOND_CURVE : null;
    }

    private double gain(double flow) {
        return orderedSetting * orderedSetting * curve.head(flow / orderedSetting);
    }

    State status() {
        return isClosed() ? State.CLOSED : status;
    }

    /** Whether its flow is set by something other than its loss. */
    boolean regulates() {
        return status() == State.ACTIVE && (kind == Kind.PRV || kind == Kind.PSV || kind == Kind.FCV);
    }

    /** Whether it holds the head at one of its ends. */
    boolean holdsHead() {
        return regulates() && kind != Kind.FCV;
    }

    /** The head that a PRV keeps at its end, or a PSV at its start. */
    double heldHead() {
        return network.elevation[kind == Kind.PRV ? network.to[link] : network.from[link]] + orderedSetting;
    }

    double firstFlow() {
        return isClosed() ? 0 : kind == Kind.PUMP ? orderedSetting * curve.designFlow() : firstFlow(network.bore[link]);
    }

    /** At a foot a second. */
    static double firstFlow(double bore) {
        return Water.area(bore) * Epanet.FOOT;
    }

    /** @param drop the head at its start less that at its end */
    void linearise(double flow, double drop) {
        if (isClosed() || regulates()) {
            conductance = 1 / CLOSED_GRADIENT;
            nextFlow = holdsHead() ? flow : conductance * drop + (isClosed() ? 0 : orderedSetting);
            return;
        }
        double loss = loss(flow);
        conductance = 1 / Math.max(LEAST_GRADIENT, losses.gradient);
        nextFlow = flow + conductance * (drop - loss);
    }

    /** A pump of constant power has no curve below zero flow, and Newton's step can land there. */
    double limited(double flow, double next) {
        return hasConstantPower() && !isClosed() && next <= 0 ? flow / 2 : next;
    }

    private double loss(double flow) {
        double minor = losses.minorResistance(link, network.minorLoss[link]);
        boolean active = status == State.ACTIVE;
        return switch (kind) {
            case PIPE, CHECK_VALVE -> losses.loss(link, losses.resistance(link), minor, flow);
            case PUMP -> {
                losses.gradient = orderedSetting * curve.fall(flow / orderedSetting);
                yield -gain(flow);
            }
            case PBV -> {
                if (!active || orderedSetting == 0 || minor * flow * flow > orderedSetting) {
                    yield quadratic(minor, flow);
                }
                losses.gradient = 0;
                yield orderedSetting;
            }
            case TCV -> quadratic(active ? losses.minorResistance(link, orderedSetting) : minor, flow);
            case PCV -> quadratic(active ? minor / Math.pow(capacityShare(), 2) : minor, flow);
            case GPV -> {
                Polyline loss = network.valveCurves.get(link);
                losses.gradient = loss.slope(Math.abs(flow));
                yield Math.signum(flow) * loss.extended(Math.abs(flow));
            }
            case PRV, PSV, FCV -> quadratic(minor, flow);
        };
    }

    private double quadratic(double resistance, double flow) {
        double gradient = 2 * resistance * Math.abs(flow);
        boolean linear = gradient < OPEN_GRADIENT;
        losses.gradient = linear ? OPEN_GRADIENT : gradient;
        return losses.gradient * flow / (linear ? 1 : 2);
    }

    /** Beyond its ends, EPANET takes a PCV's curve as proportional to the opening. */
    private double capacityShare() {
        Polyline share = network.valveCurves.get(link);
        double opening = Math.min(100, orderedSetting);
        double percent = opening;
        if (share != null && opening < 100) {
            double nearest = Math.max(share.x()[0], Math.min(share.x()[share.x().length - 1], opening));
            percent = share.clamped(opening) * (nearest > 0 ? opening / nearest : 1);
        }
        return Math.max(1e-6, Math.min(1, percent / 100));
    }

    /** Moves a PRV or PSV between its states, and says whether it did. */
    boolean regulate(double flow, double start, double end) {
        if (ordered != State.ACTIVE || kind != Kind.PRV && kind != Kind.PSV || held || isolated || stoppage != null) {
            return false;
        }
        // A PSV is a PRV seen from the other end with the heads upside down.
        double target = kind == Kind.PRV ? heldHead() : -heldHead();
        double free = kind == Kind.PRV ? start : -end;
        double kept = kind == Kind.PRV ? end : -start;
        State before = status;
        if (status == State.CLOSED) {
            if (free >= target + HEAD_TOLERANCE && kept < target - HEAD_TOLERANCE) {
                status = State.ACTIVE;
            } else if (free < target + HEAD_TOLERANCE && free > kept + HEAD_TOLERANCE) {
                status = State.OPEN;
            }
        } else if (flow < -FLOW_TOLERANCE) {
            status = State.CLOSED;
        } else if (status == State.OPEN) {
            status = kept >= target + HEAD_TOLERANCE ? State.ACTIVE : State.OPEN;
        } else if (free - openLoss(flow) < target - HEAD_TOLERANCE) {
            status = State.OPEN;
        }
        return status != before;
    }

    private double openLoss(double flow) {
        return losses.minorResistance(link, network.minorLoss[link]) * flow * flow;
    }

    /** Opens or closes a check valve, a pump, an FCV or a tank's link, and says whether it did. */
    boolean review(double flow, double drop) {
        if (isolated) {
            return false;
        }
        State before = status();
        held = false;
        if (kind == Kind.CHECK_VALVE && ordered != State.CLOSED) {
            if (drop < -HEAD_TOLERANCE || flow < -FLOW_TOLERANCE) {
                status = State.CLOSED;
            } else if (drop > HEAD_TOLERANCE) {
                status = State.OPEN;
            }
        } else if (kind == Kind.PUMP && status != State.CLOSED && !hasConstantPower()) {
            boolean overcome = -drop > orderedSetting * orderedSetting * curve.shutoffHead() + HEAD_TOLERANCE;
            stoppage = overcome ? PumpFault.CANNOT_LIFT : null;
        } else if (kind == Kind.FCV && ordered == State.ACTIVE) {
            if (drop < -HEAD_TOLERANCE
                    || flow < -FLOW_TOLERANCE
                    || status == State.ACTIVE && drop < openLoss(flow) - HEAD_TOLERANCE) {
                status = State.OPEN;
            } else if (flow >= orderedSetting) {
                status = State.ACTIVE;
            }
        }
        double forward = kind == Kind.PUMP ? 1 : flow;
        held = status != State.CLOSED
                && (isBarred(network.from[link], forward) || isBarred(network.to[link], -forward));
        return status() != before;
    }

    private boolean isBarred(int node, double outflow) {
        return outflow > 0 ? network.empty.get(node) : outflow < 0 && network.full.get(node);
    }
}
