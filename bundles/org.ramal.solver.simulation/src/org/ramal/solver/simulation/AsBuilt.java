package org.ramal.solver.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ramal.core.solver.InputException;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.looped.Epanet;
import org.ramal.hydraulics.looped.PipeNetwork.Friction;
import org.ramal.model.Curve;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Point;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.internal.common.Naming;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;

/** Designed systems as one simulated system: with the sizes and levels that were calculated, and every demand at a node. */
public final class AsBuilt {
    /** What the model is for. */
    public enum Purpose {
        /** The peak hour, with each pipe's length adjusted so that it loses what the design says, whatever the formula. */
        PEAK(true, false),
        /** The same through some maximum days, from full tanks. */
        DAY(true, true),
        /** The peak hour, with the real lengths and coefficients that a reviewer expects. */
        PEAK_FILE(false, false),
        DAY_FILE(false, true);

        final boolean exact;
        final boolean overDays;

        Purpose(boolean exact, boolean overDays) {
            this.exact = exact;
            this.overDays = overDays;
        }
    }

    static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    /** That of a pipe which only joins two things: short and wide enough to lose nothing. */
    private static final double STUB_LENGTH = 0.1;

    private static final double STUB_BORE = 0.3;
    private static final double SMOOTH_C = 150;
    private static final double SMOOTH_ROUGHNESS = 1.5e-6;
    /** A pipe with no flow is matched to its formula at this velocity. */
    private static final double USUAL_VELOCITY = 0.3;

    public final Project project = MAKE.createProject();
    public final WaterSystem system = MAKE.createWaterSystem();

    final Purpose purpose;
    /** The reservoirs that each tank stands for. */
    final Map<Reservoir, List<Reservoir>> tanks = new HashMap<>();
    /** The junctions at which each zone's houses draw. */
    final Map<Zone, List<Node>> consumers = new HashMap<>();

    private final Set<String> nodeIds = new HashSet<>();
    private final Set<String> linkIds = new HashSet<>();
    private final Map<Node, Double> designHeads = new HashMap<>();
    private final List<Text> schedules = new ArrayList<>();
    private double step = Double.POSITIVE_INFINITY;
    private Friction friction;
    private double viscosity = Epanet.VISCOSITY;

    public AsBuilt(Purpose purpose) {
        this.purpose = purpose;
        system.setSimulated(true);
        Options.put(system, Options.BACKFLOW, false);
        project.getSystems().add(system);
    }

    /** The system must have been calculated whole. */
    public void add(Design design) throws InputException {
        new DesignCopy(this, design).copy();
    }

    /** With one tank the steps end just when it is full. With more, that would take ever shorter ones. */
    public Simulation simulation() throws InputException {
        Simulation simulation = new Simulation(system);
        if (tanks.size() > 1) {
            simulation.keepToSteps();
        }
        return simulation;
    }

    /** When each pump runs, in words. */
    List<Text> schedules() {
        return schedules;
    }

    /** The greatest gap in metres between the heads of the design's network and those that this model gives. */
    public double greatestGap() throws InputException {
        Simulation simulation = new Simulation(system);
        return designHeads.entrySet().stream()
                .mapToDouble(head -> Math.abs(
                        head.getValue() - simulation.start.heads()[simulation.model.graph.indexOf(head.getKey())]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    void expect(Node node, double head) {
        designHeads.put(node, head);
    }

    /** At the place of another node. An id that is taken gets a number. */
    <N extends Node> N add(N node, String id, Node place, double elevation) {
        node.setId(Naming.claim(id, nodeIds));
        node.setX(place.getX());
        node.setY(place.getY());
        node.setGround(elevation);
        system.getNodes().add(node);
        return node;
    }

    <L extends Link> L add(L link, String id, Node from, Node to) {
        link.setId(Naming.claim(id, linkIds));
        link.setFrom(from);
        link.setTo(to);
        system.getLinks().add(link);
        return link;
    }

    /** The systems of one model share its step, in minutes. */
    void limitStep(double minutes) {
        step = Math.min(step, minutes);
        Options.put(system, Options.STEP, step);
    }

    /** A pipe that loses a head at a flow, and nothing by friction. */
    void throttle(String id, Node from, Node to, double head, double flow) {
        Pipe pipe = stub(id, from, to);
        pipe.setBore(Math.min(STUB_BORE, Math.sqrt(4 * flow / (Math.PI * USUAL_VELOCITY))));
        // EPANET's gravity is a little above the design's.
        pipe.setMinorLoss(head * 2 * Epanet.GRAVITY / Math.pow(flow / Water.area(pipe.getBore()), 2));
    }

    Pipe stub(String id, Node from, Node to) {
        Pipe pipe = add(MAKE.createPipe(), id, from, to);
        pipe.setLength(STUB_LENGTH);
        pipe.setBore(STUB_BORE);
        pipe.setHazenWilliams(SMOOTH_C);
        pipe.setRoughness(SMOOTH_ROUGHNESS);
        return pipe;
    }

    Curve curve(String id, double[] x, double[] y) {
        Curve curve = MAKE.createCurve();
        curve.setId(id + "_" + (project.getCurves().size() + 1));
        for (int index = 0; index < x.length; index++) {
            Point point = MAKE.createPoint();
            point.setX(x[index]);
            point.setY(y[index]);
            curve.getPoints().add(point);
        }
        project.getCurves().add(curve);
        return curve;
    }

    /** EPANET has one formula for a whole file, and the first pipe decides it. */
    void size(Pipe pipe, Conduit conduit, double designFlow) {
        if (friction == null) {
            friction = conduit.formula().isDarcy() ? Friction.DARCY_WEISBACH : Friction.HAZEN_WILLIAMS;
            viscosity = conduit.formula().isDarcy() ? conduit.viscosity() : viscosity;
            Options.put(system, Options.FORMULA, friction);
            Options.put(system, Options.VISCOSITY, viscosity / Epanet.VISCOSITY);
        }
        double bore = conduit.bore();
        double flow = designFlow > 1e-9 ? designFlow : USUAL_VELOCITY * Water.area(bore);
        double own = conduit.unitLoss(flow);
        pipe.setBore(bore);
        pipe.setHazenWilliams(conduit.formula().isHazenWilliams() ? conduit.roughness() : SMOOTH_C);
        pipe.setRoughness(conduit.formula().isDarcy() ? conduit.roughness() : SMOOTH_ROUGHNESS);
        double theirs = Epanet.unitLoss(friction, bore, SimulatedNetwork.roughness(pipe, friction), viscosity, flow);
        if (purpose.exact) {
            pipe.setLength(pipe.getLength() * own / theirs);
        } else if (friction == Friction.HAZEN_WILLIAMS && !conduit.formula().isHazenWilliams()) {
            pipe.setHazenWilliams(SMOOTH_C * Math.pow(theirs / own, 1 / 1.852));
        } else if (friction == Friction.DARCY_WEISBACH && own > theirs && designFlow > 1e-9) {
            // EPANET eases from laminar to turbulent flow, where a design takes the turbulent loss at once.
            pipe.setMinorLoss(pipe.getMinorLoss()
                    + (own - theirs) * pipe.getLength() / Water.velocityHead(conduit.velocity(flow)));
        }
    }
}
