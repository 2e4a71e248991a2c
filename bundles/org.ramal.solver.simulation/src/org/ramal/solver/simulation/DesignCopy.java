package org.ramal.solver.simulation;

import static org.ramal.model.RamalPackage.Literals.LINK__FROM;
import static org.ramal.model.RamalPackage.Literals.LINK__TO;
import static org.ramal.solver.simulation.AsBuilt.MAKE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Hydrant;
import org.ramal.model.Intake;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Day;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Valves;
import org.ramal.text.Languages;

/** Adds one designed system to a simulated one: its nodes and links at their calculated sizes and flows. */
final class DesignCopy {
    private static final double USUAL_BORE = 0.05;

    final AsBuilt target;
    final Design design;
    final Graph graph;
    final Scheme scheme;
    /** The copy of each node and link. */
    final Map<Node, Node> nodes = new HashMap<>();

    final Map<Link, Link> links = new HashMap<>();
    final Map<Node, Node> originals = new HashMap<>();
    final DemandCopies demands;

    private final Map<String, Node> nodesById = new HashMap<>();
    private final Map<String, Link> linksById = new HashMap<>();

    DesignCopy(AsBuilt target, Design design) {
        this.target = target;
        this.design = design;
        graph = design.graph();
        scheme = graph.scheme();
        demands = new DemandCopies(this);
        design.system.getNodes().forEach(node -> nodesById.put(node.getId(), node));
        design.system.getLinks().forEach(link -> linksById.put(link.getId(), link));
    }

    void copy() throws InputException {
        Optional<Day> day = target.purpose.overDays
                        && design.figure(DemandKeys.MAX_DAY, null).isPresent()
                ? Optional.of(Day.of(design.options, peakFactor()))
                : Optional.empty();
        TankCopies tanks = new TankCopies(this);
        for (Node node : design.system.getNodes()) {
            Node copy = node instanceof Reservoir reservoir ? tanks.copy(reservoir) : copy(node);
            copy.setDescription(
                    node instanceof Hydrant && node.getDescription() == null
                            ? Fields.label(node.eClass()).in(Languages.PORTUGUESE)
                            : node.getDescription());
            nodes.put(node, copy);
            originals.put(copy, node);
        }
        design.system.getLinks().forEach(this::copy);
        addBreakPressureInlets();
        tanks.connect();
        design.table(NetworkKeys.NODES, null).ifPresent(this::readNodes);
        design.table(NetworkKeys.REACHES, null).ifPresent(this::readReaches);
        design.table(SchemeKeys.PIPES, null).ifPresent(this::sizeMains);
        for (Pump pump : scheme.pumps()) {
            addPump(pump, day);
        }
        separateValves();
        if (day.isPresent()) {
            demands.addUndrawn();
            Backwashes.add(this, day.get());
            Options.put(target.system, Options.DURATION, 24.0 * day.get().count());
            target.limitStep(tanks.stableStep());
        }
        demands.addAll(day);
    }

    double peakFactor() throws InputException {
        return design.number(DemandKeys.MAX_HOUR, null) / design.number(DemandKeys.MAX_DAY, null);
    }

    private Node copy(Node node) throws InputException {
        if (node instanceof TappingPoint point) {
            return fixed(node, SimulatedNetwork.head(point));
        }
        if (node instanceof Intake intake) {
            return fixed(node, intake.getLowestLevel());
        }
        if (node instanceof Well) {
            return fixed(
                    node,
                    design.number(
                            PumpingKeys.SOURCE_LEVEL, scheme.pumpsFrom(node).get(0)));
        }
        // A main may be designed without the ground of its nodes, and the file must give them one.
        double ground = Double.isNaN(Measures.ground(node))
                ? scheme.mainAt(node)
                        .map(main -> Measures.ground(main.source()
                                .orElseGet(() -> main.pumps().get(0).getFrom())))
                        .filter(Double::isFinite)
                        .orElse(0.0)
                : Measures.ground(node);
        Junction junction = target.add(MAKE.createJunction(), node.getId(), node, ground);
        junction.setEmitter(node instanceof Junction own ? own.getEmitter() : null);
        return junction;
    }

    Node fixed(Node node, double head) {
        TappingPoint point = target.add(
                MAKE.createTappingPoint(),
                node.getId(),
                node,
                node instanceof TappingPoint && !Double.isNaN(Measures.ground(node)) ? Measures.ground(node) : head);
        point.setHead(head);
        return point;
    }

    private void copy(Link link) {
        Link copy = (Link) EcoreUtil.create(link.eClass());
        links.put(link, target.add(copy, link.getId(), nodes.get(link.getFrom()), nodes.get(link.getTo())));
        copy.setStatus(link.getStatus());
        copy.setDescription(link.getDescription());
        copy.getVertices().addAll(EcoreUtil.copyAll(Measures.vertices(link)));
        if (link instanceof Pipe pipe && copy instanceof Pipe own) {
            own.setLength(Double.isNaN(Measures.length(pipe)) ? 1 : Measures.length(pipe));
            own.setMinorLoss(Measures.minorLoss(pipe));
            own.setCheckValve(pipe.isCheckValve());
            // For a closed pipe, which is in no table.
            own.setBore(Double.isNaN(SimulatedNetwork.bore(pipe)) ? USUAL_BORE : SimulatedNetwork.bore(pipe));
            own.setHazenWilliams(140.0);
            own.setRoughness(1e-5);
        } else if (link instanceof Valve valve && copy instanceof Valve own) {
            own.setKind(valve.getKind());
            own.setSetting(valve.getSetting());
            own.setMinorLoss(valve.getMinorLoss());
            own.setHeldOpen(valve.isHeldOpen());
            own.setBore(valve.getBore());
            Valves.line(valve.getCurve())
                    .ifPresent(line -> own.setCurve(target.curve(own.getId(), line.x(), line.y())));
        }
    }

    /** After the network's pipes, since the first pipe decides the formula of the file. */
    private void sizeMains(Table pipes) {
        for (int row = 0; row < pipes.rows(); row++) {
            Link pipe = linksById.get(pipes.column(Columns.ID).text(row, Locale.ROOT));
            if (scheme.isOutsideZones(graph.indexOf(pipe))) {
                target.size(
                        (Pipe) links.get(pipe),
                        PipeLaw.conduit(pipes, row),
                        pipes.column(Columns.DESIGN_FLOW).number(row) / 1000);
            }
        }
    }

    static void redirect(Link link, Node from, Node to) {
        link.eSet(link.getTo() == from ? LINK__TO : LINK__FROM, to);
    }

    Valve valve(ValveKind kind, String id, Node from, Node to, double setting) {
        Valve valve = target.add(MAKE.createValve(), id, from, to);
        valve.setKind(kind);
        valve.setSetting(setting);
        return valve;
    }

    /** A break-pressure tank is a reducing valve that is set to its water level. */
    private void addBreakPressureInlets() {
        List<BreakPressureTank> tanks = graph.all(BreakPressureTank.class);
        if (tanks.isEmpty()) {
            return;
        }
        Tree tree = new Tree(graph);
        for (BreakPressureTank tank : tanks) {
            Link feeder = scheme.mainAt(tank)
                    .map(main -> new MainTree(graph, main))
                    .map(main -> main.link(main.position(tank)))
                    .orElseGet(() -> graph.link(tree.link(tree.position(graph.indexOf(tank)))));
            Node outlet = nodes.get(tank);
            Junction inlet = target.add(MAKE.createJunction(), outlet.getId() + "_ent", outlet, outlet.getGround());
            redirect(links.get(feeder), outlet, inlet);
            valve(
                    ValveKind.PRESSURE_REDUCING,
                    outlet.getId() + "_boia",
                    inlet,
                    outlet,
                    Objects.requireNonNullElse(tank.getWaterHeight(), 0.0));
        }
    }

    private void readNodes(Table table) {
        for (int row = 0; row < table.rows(); row++) {
            Node own = nodesById.get(table.column(Columns.ID).text(row, Locale.ROOT));
            Node node = nodes.get(own);
            double emitter =
                    node instanceof Junction junction ? Objects.requireNonNullElse(junction.getEmitter(), 0.0) : 0;
            demands.draw(
                    node,
                    table.column(Columns.DEMAND).number(row) / 1000
                            - emitter
                                    * Math.sqrt(Math.max(
                                            0, table.column(Columns.PRESSURE).number(row))),
                    scheme.zoneAt(own));
            target.expect(node, table.column(Columns.HEAD).number(row));
        }
    }

    /** What is drawn along a pipe goes to its two ends so that the pipe carries its design flow. */
    private void readReaches(Table table) {
        for (int row = 0; row < table.rows(); row++) {
            Pipe pipe = (Pipe) linksById.get(table.column(Columns.ID).text(row, Locale.ROOT));
            Pipe copy = (Pipe) links.get(pipe);
            double flow = table.column(Columns.DESIGN_FLOW).number(row) / 1000;
            boolean forward =
                    pipe.getFrom().getId().equals(table.column(Columns.FROM).text(row, Locale.ROOT));
            Optional<Zone> zone = scheme.zoneOf(graph.indexOf(pipe));
            demands.draw(
                    forward ? copy.getFrom() : copy.getTo(),
                    table.column(Columns.UPSTREAM_FLOW).number(row) / 1000 - flow,
                    zone);
            demands.draw(
                    forward ? copy.getTo() : copy.getFrom(),
                    flow - table.column(Columns.DOWNSTREAM_FLOW).number(row) / 1000,
                    zone);
            target.size(copy, PipeLaw.conduit(table, row), flow);
        }
    }

    private void addPump(Pump pump, Optional<Day> day) throws InputException {
        Pump copy = (Pump) links.get(pump);
        boolean direct = scheme.isDirect(pump);
        boolean throughZone = !direct && scheme.zoneOf(pump).isPresent();
        double flow = design.number(BalanceKeys.DRAWN, pump);
        // The losses of the riser and the suction come off the pump's own head. A pressure control keeps a real pump at
        // the design's.
        Optional<Table> curve = direct ? Optional.empty() : design.table(OperationKeys.CURVE, pump);
        double duty = 0;
        for (FigureKey key : List.of(
                PumpingKeys.STATIC_LIFT, PumpingKeys.FRICTION, PumpingKeys.MINOR_LOSS, PumpingKeys.ONWARD_HEAD)) {
            duty += design.figure(key, pump).map(Figure::si).orElse(0.0);
        }
        copy.setHeadCurve(
                curve.isEmpty()
                        ? target.curve(copy.getId(), new double[] {flow}, new double[] {duty})
                        : target.curve(
                                copy.getId(),
                                column(curve.get(), Columns.FLOW, 0.001),
                                column(curve.get(), Columns.NET_HEAD, 1)));
        if (day.isEmpty()) {
            // The peak hour of a zone that fills its reservoir has the pumps stopped, and that of the zone before has
            // them drawing.
            if (throughZone) {
                copy.setStatus(LinkStatus.CLOSED);
                demands.draw(copy.getFrom(), pump.getFrom() instanceof Junction ? flow : 0, Optional.empty());
            }
            return;
        }
        PumpSchedule schedule = new PumpSchedule(target, copy, day.get());
        // A stronger model stops sooner by its level switch, and a weaker one needs longer.
        double seconds = Math.max(
                design.number(PumpingKeys.DAILY_HOURS, pump),
                curve.isEmpty() ? 0 : design.number(OperationKeys.DAILY_HOURS, pump));
        if (direct) {
            schedule.runAlways();
        } else if (throughZone) {
            schedule.runByLevels(
                    seconds,
                    scheme.zoneOf(pump).orElseThrow().sources().stream()
                            .map(nodes::get)
                            .filter(Reservoir.class::isInstance)
                            .map(Reservoir.class::cast)
                            .toList());
        } else {
            schedule.runByClock(seconds);
        }
    }

    private static double[] column(Table table, ColumnKey key, double factor) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> table.column(key).number(row) * factor)
                .toArray();
    }

    /** EPANET takes no regulating valve straight at a tank, a reservoir or another such valve. */
    private void separateValves() {
        Set<Node> taken = new HashSet<>();
        Set<ValveKind> regulating =
                Set.of(ValveKind.PRESSURE_REDUCING, ValveKind.PRESSURE_SUSTAINING, ValveKind.FLOW_CONTROL);
        for (Link link : List.copyOf(target.system.getLinks())) {
            for (Node end : link instanceof Valve valve && regulating.contains(valve.getKind())
                    ? List.of(link.getFrom(), link.getTo())
                    : List.<Node>of()) {
                if (!(end instanceof Junction) || !taken.add(end)) {
                    Junction between = target.add(MAKE.createJunction(), link.getId() + "_no", end, end.getGround());
                    redirect(link, end, between);
                    target.stub(between.getId(), end, between);
                }
            }
        }
    }
}
