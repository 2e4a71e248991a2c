package org.ramal.solver.network;

import java.util.List;
import java.util.SortedMap;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.PipeType;
import org.ramal.solver.network.flow.Loops;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneDesign;

/** A calculated network as the solvers that resize it need it, by position: each is a node with the link that feeds it. In SI. */
public final class NetworkView {
    private final SolverContext context;
    private final Solved solved;
    private final Network network;

    public NetworkView(SolverContext context) throws InputException {
        this.context = context;
        solved = ZoneDesign.of(context);
        network = solved.network;
    }

    public int size() {
        return network.walk.size();
    }

    /** -1 at a source. */
    public int parent(int at) {
        return solved.parent(at);
    }

    /** The positions of the sources that have a network. */
    public int[] sources() {
        return network.sources().clone();
    }

    public Node node(int at) {
        return network.node(at);
    }

    /** Null at a source. */
    public Link link(int at) {
        return network.link(at);
    }

    public double length(int at) {
        return network.data.length[at];
    }

    public double ground(int at) {
        return network.ground[at];
    }

    /** The ground between a pipe's nodes, by distance from its upstream end. */
    public SortedMap<Double, Double> stations(int at) throws InputException {
        return network.stations(at);
    }

    public double minPressureAlong(int at) throws InputException {
        return network.minPressureAlong(at);
    }

    public boolean supplies(int at) {
        return network.data.flowAlong[at] > 0;
    }

    /** Minus infinity for none. */
    public double requiredHead(int at) {
        return network.data.requiredHead[at];
    }

    /** A source's head, the level of a reducing valve or tank, or else infinity. */
    public double ceiling(int at) {
        return network.data.ceiling[at];
    }

    public double staticHead(int at) {
        return solved.staticHead(at);
    }

    /** The highest pressure that the pipe has in any state, at its lowest ground. */
    public double highestPressure(int at) throws InputException {
        return solved.highestPressure(at);
    }

    /** What the pipe carries while a reservoir is filled through it; zero in other zones. */
    public double fillingFlow(int at) {
        return solved.states.fillingFlow(at);
    }

    public double flow(int at) {
        return solved.solution.designFlow(at);
    }

    public double loss(int at) {
        return solved.solution.loss(at);
    }

    /** The loss of a pipe with another section and the same flow. */
    public double loss(int at, Conduit section) {
        return section.unitLoss(flow(at)) * length(at)
                + network.data.minorLoss[at] * Water.velocityHead(section.velocity(flow(at)));
    }

    public Conduit section(int at) {
        return solved.solution.conduit(at);
    }

    /** Null for a pipe that is in no catalogue. */
    public PipeType type(int at) {
        return solved.type(at);
    }

    /** A pipe's DN, or its bore in millimetres when it is in no catalogue. */
    public double dn(int at) {
        return type(at) == null ? section(at).bore() * 1000 : type(at).getDn();
    }

    /** The sizes of the network's series from its least DN, rising. */
    public List<PipeType> ladder() throws InputException {
        return network.sizing.automatic(null).types();
    }

    public Conduit section(int at, PipeType type) throws InputException {
        return network.sizing.law().conduit(type, network.sizing.law().ownRoughness(solved.pipe(at)));
    }

    /** The highest flow within the limits on velocity and unit loss. */
    public double capacity(Conduit section) {
        return section.capacity(network.sizing.maxVelocity(section), network.sizing.maxUnitLoss() / 1000);
    }

    /** Whether flows change with the sizes, so that every trial must be balanced. */
    public boolean isLooped() {
        return network.loops != null && !network.sectioned;
    }

    /**
     * Balances a looped network with other sections, and gives the sum of the heads that its nodes lack.
     *
     * @param sections by position; null keeps the one before
     * @param heads gets each position's head, and {@code flows} its link's flow
     */
    public double balance(Conduit[] sections, double[] heads, double[] flows) {
        context.checkCancelled();
        Loops loops = network.loops;
        for (int at = 0; at < sections.length; at++) {
            if (sections[at] != null) {
                loops.setSection(network.walk.link(at), sections[at]);
            }
        }
        try {
            loops.balance();
        } catch (InputException unbalanced) {
            loops.solver.restart();
            return Double.POSITIVE_INFINITY;
        }
        for (int at = 0; at < heads.length; at++) {
            heads[at] = loops.head(network.walk, at);
            flows[at] = parent(at) < 0 ? 0 : Math.abs(loops.flowFrom(network.walk.link(at), network.walk.node(at)));
        }
        double lack = 0;
        for (int node = 0; node < loops.requiredHead.length; node++) {
            lack += loops.requiredHead[node] == Double.NEGATIVE_INFINITY
                    ? 0
                    : Math.max(0, loops.requiredHead[node] - loops.solver.head(node));
        }
        return Double.isNaN(lack) ? Double.POSITIVE_INFINITY : lack;
    }
}
