package org.ramal.io.epanet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.PlanLayout;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.hydraulics.looped.PipeNetwork.Friction;
import org.ramal.io.TextFiles;
import org.ramal.model.Curve;
import org.ramal.model.Demand;
import org.ramal.model.Identified;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.Setting;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.solver.simulation.FlowUnit;
import org.ramal.solver.simulation.Options;
import org.ramal.solver.simulation.SimulatedNetwork;
import org.ramal.text.UserException;

/** Writes a simulated system as an EPANET file, in any of its units. What EPANET 2.0.12 does not know is written only when it is used. */
final class InpWriter {
    private static final MathContext DIGITS = new MathContext(12);
    /** EPANET gives the default pattern to every demand that names none, so the default is one that does not exist. */
    private static final String NO_PATTERN = "sem_padrao";

    /** A number with more digits than this is written with an exponent. */
    private static final int LONGEST_NUMBER = 20;

    private static final double USUAL_BORE = 0.1;

    final FileIds ids;
    final KeptLines kept;

    private final WaterSystem system;
    private final Graph graph;
    private final Options options;
    private final Units units;
    private final FileLines lines;
    private final Map<String, List<String>> sections = new LinkedHashMap<>();
    private final Map<Curve, double[]> curves = new LinkedHashMap<>();

    InpWriter(WaterSystem system, FlowUnit flowUnit) throws UserException {
        this.system = system;
        graph = new Graph(system);
        options = new Options(system);
        units = Units.of(flowUnit, options.get(Options.GRAVITY));
        Project project = (Project) system.eContainer();
        List<Curve> otherCurves = KeptLines.curves(system);
        List<List<? extends Identified>> named = List.of(
                system.getNodes(),
                system.getLinks(),
                project.getPatterns(),
                Stream.concat(usedCurves().stream(), otherCurves.stream()).toList(),
                system.getRules());
        // EPANET's own window reads the Windows code page.
        CharsetEncoder windows = TextFiles.WINDOWS.newEncoder();
        lines = new FileLines(
                named.stream().flatMap(List::stream).allMatch(each -> windows.canEncode(each.getId()))
                        ? TextFiles.WINDOWS
                        : StandardCharsets.UTF_8);
        ids = new FileIds(lines.charset());
        named.forEach(ids::assign);
        kept = new KeptLines(
                system,
                ids,
                lines,
                Stream.concat(otherCurves.stream(), usedCurves().stream()).toList());
        Stream.of(
                        "TITLE",
                        "JUNCTIONS",
                        "RESERVOIRS",
                        "TANKS",
                        "PIPES",
                        "PUMPS",
                        "VALVES",
                        "TAGS",
                        "DEMANDS",
                        "STATUS",
                        "PATTERNS",
                        "CURVES",
                        "CONTROLS",
                        "RULES",
                        "ENERGY",
                        "EMITTERS",
                        "LEAKAGE",
                        "QUALITY",
                        "SOURCES",
                        "REACTIONS",
                        "MIXING",
                        "TIMES",
                        "REPORT",
                        "OPTIONS",
                        "COORDINATES",
                        "VERTICES",
                        "LABELS",
                        "BACKDROP",
                        "ROUGHNESS")
                .forEach(name -> sections.put(name, new ArrayList<>()));
        options();
        times();
        for (Node node : system.getNodes()) {
            node(node);
        }
        for (Link link : system.getLinks()) {
            link(link);
        }
        tables(project, otherCurves);
        RuleTexts rules = new RuleTexts(units, ids::of, true);
        sections.get("CONTROLS").addAll(rules.controls(system));
        sections.get("RULES").addAll(rules.rules(system));
        places();
        Stream.concat(Sections.KEPT.stream(), Stream.of("TIMES", "OPTIONS"))
                .forEach(name -> sections.get(name).addAll(kept.of(name)));
    }

    static String number(double value) {
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        String plain = rounded.toPlainString();
        return plain.length() > LONGEST_NUMBER ? rounded.toString() : plain;
    }

    /** A line, in which a Double is a number and anything else is text. Only a comment can be so long that it is cut. */
    private void add(String section, Object... fields) {
        sections.get(section)
                .add(lines.cut(Stream.of(fields)
                                .map(field -> field instanceof Double value ? number(value) : field.toString())
                                .collect(Collectors.joining("\t")))
                        .stripTrailing());
    }

    private static String comment(String text) {
        return text == null ? "" : ";" + text.replaceAll("\\p{Cntrl}", " ");
    }

    private static double orZero(Double value) {
        return value == null ? 0 : value;
    }

    private void options() throws InputException {
        add("OPTIONS", "UNITS", units.flowUnit());
        add(
                "OPTIONS",
                "HEADLOSS",
                List.of("H-W", "D-W", "C-M").get(options.get(Options.FORMULA).ordinal()));
        add("OPTIONS", "SPECIFIC GRAVITY", units.gravity());
        add("OPTIONS", "VISCOSITY", options.get(Options.VISCOSITY));
        add("OPTIONS", "PATTERN", NO_PATTERN);
        add("OPTIONS", "DEMAND MULTIPLIER", options.get(Options.MULTIPLIER));
        add("OPTIONS", "EMITTER EXPONENT", options.get(Options.EMITTER_EXPONENT));
        if (Versions.barsBackflow(graph, options)) {
            add("OPTIONS", "BACKFLOW ALLOWED", "NO");
        }
        if (options.get(Options.PRESSURE_DRIVEN)) {
            add("OPTIONS", "DEMAND MODEL", "PDA");
            add("OPTIONS", "MINIMUM PRESSURE", options.get(Options.LEAST_PRESSURE) / units.pressure());
            add("OPTIONS", "REQUIRED PRESSURE", options.get(Options.REQUIRED_PRESSURE) / units.pressure());
            add("OPTIONS", "PRESSURE EXPONENT", options.get(Options.PRESSURE_EXPONENT));
        }
    }

    private void times() throws InputException {
        List<String> names = List.of(
                "DURATION",
                "HYDRAULIC TIMESTEP",
                "PATTERN TIMESTEP",
                "PATTERN START",
                "REPORT TIMESTEP",
                "RULE TIMESTEP",
                "START CLOCKTIME");
        List<NumberParameter> times = List.of(
                Options.DURATION,
                Options.STEP,
                Options.PATTERN_STEP,
                Options.PATTERN_START,
                Options.REPORT_STEP,
                Options.RULE_STEP,
                Options.START_CLOCK);
        for (int index = 0; index < times.size(); index++) {
            if (options.isSet(times.get(index))) {
                add("TIMES", names.get(index), RuleTexts.clock(options.seconds(times.get(index))));
            }
        }
    }

    private String curve(Curve curve, double xUnit, double yUnit) {
        if (curve != null) {
            curves.put(curve, new double[] {xUnit, yUnit});
        }
        return ids.of(curve);
    }

    /** Whether a junction's demands have lines of their own. */
    static boolean listsDemands(Junction junction) {
        return junction.getDemands().size() > 1
                || junction.getDemands().stream().anyMatch(demand -> demand.getCategory() != null);
    }

    private void node(Node node) throws InputException {
        String id = ids.of(node);
        double length = units.length();
        double elevation = SimulatedNetwork.elevation(node) / length;
        if (node instanceof Junction junction) {
            List<Demand> demands = junction.getDemands();
            boolean single = !demands.isEmpty() && !listsDemands(junction);
            add(
                    "JUNCTIONS",
                    id,
                    elevation,
                    single ? orZero(demands.get(0).getFlow()) / units.flow() : 0.0,
                    single ? ids.of(demands.get(0).getPattern()) : "",
                    comment(node.getDescription()));
            for (Demand demand : single ? List.<Demand>of() : demands) {
                add(
                        "DEMANDS",
                        id,
                        orZero(demand.getFlow()) / units.flow(),
                        ids.of(demand.getPattern()),
                        comment(demand.getCategory()));
            }
            if (orZero(junction.getEmitter()) > 0) {
                add("EMITTERS", id, junction.getEmitter() / units.emitter(options.get(Options.EMITTER_EXPONENT)));
            }
        } else if (node instanceof Reservoir tank) {
            String volumes = curve(tank.getVolumeCurve(), length, units.volume());
            double least = orZero(tank.getMinDepth());
            add(
                    "TANKS",
                    id,
                    elevation,
                    Objects.requireNonNullElse(tank.getInitialDepth(), least) / length,
                    least / length,
                    tank.getMaxDepth() / length,
                    Objects.requireNonNullElse(tank.getDiameter(), 1.0) / length,
                    orZero(tank.getMinVolume()) / units.volume(),
                    tank.isOverflow() ? (volumes.isEmpty() ? "*" : volumes) + "\tYES" : volumes,
                    comment(node.getDescription()));
        } else if (node instanceof TappingPoint point) {
            add(
                    "RESERVOIRS",
                    id,
                    SimulatedNetwork.head(point) / length,
                    ids.of(point.getHeadPattern()),
                    comment(node.getDescription()));
        }
    }

    private void link(Link link) throws InputException {
        String ends = String.join("\t", ids.of(link), ids.of(link.getFrom()), ids.of(link.getTo()));
        boolean closed = link.getStatus() == LinkStatus.CLOSED;
        String comment = comment(link.getDescription());
        if (link instanceof Pipe pipe) {
            Friction friction = options.get(Options.FORMULA);
            // EPANET refuses a roughness of zero.
            double roughness = Math.max(1e-9, SimulatedNetwork.roughness(pipe, friction) / units.roughness(friction));
            add(
                    "PIPES",
                    ends,
                    Measures.length(pipe) / units.length(),
                    SimulatedNetwork.bore(pipe) / units.diameter(),
                    roughness,
                    Measures.minorLoss(pipe),
                    closed ? "Closed" : pipe.isCheckValve() ? "CV" : "Open",
                    comment);
            if (pipe.getLeakArea() != null || pipe.getLeakExpansion() != null) {
                add(
                        "LEAKAGE",
                        ids.of(pipe),
                        orZero(pipe.getLeakArea()) / units.leakArea(),
                        orZero(pipe.getLeakExpansion()) / units.leakArea());
            }
            return;
        }
        if (link instanceof Pump pump) {
            add(
                    "PUMPS",
                    ends,
                    pump.getHeadCurve() == null
                            ? "POWER " + number(pump.getPower() / units.power())
                            : "HEAD " + curve(pump.getHeadCurve(), units.flow(), units.length()),
                    pump.getSpeed() == null ? "" : "SPEED " + number(pump.getSpeed()),
                    pump.getSpeedPattern() == null ? "" : "PATTERN " + ids.of(pump.getSpeedPattern()),
                    comment);
        } else if (link instanceof Valve valve) {
            boolean general = valve.getKind() == ValveKind.GENERAL_PURPOSE;
            double setting = valve.getKind() == ValveKind.ISOLATION
                    ? orZero(valve.getMinorLoss())
                    : orZero(valve.getSetting()) / units.setting(valve);
            add(
                    "VALVES",
                    ends,
                    bore(valve) / units.diameter(),
                    NetworkReader.VALVES.getOrDefault(valve.getKind(), "TCV"),
                    general ? curve(valve.getCurve(), units.flow(), units.length()) : number(setting),
                    orZero(valve.getMinorLoss()),
                    valve.getKind() == ValveKind.POSITIONAL ? curve(valve.getCurve(), 1, 1) : "",
                    comment);
        }
        if (closed || link instanceof Valve valve && valve.isHeldOpen()) {
            add("STATUS", ids.of(link), closed ? "Closed" : "Open");
        }
    }

    /** Its own, or else that of the widest pipe at its start. */
    private double bore(Valve valve) {
        int node = graph.indexOf(valve.getFrom());
        return valve.getBore() != null
                ? valve.getBore()
                : IntStream.range(0, graph.degree(node))
                        .mapToObj(n -> graph.link(graph.linkAt(node, n)))
                        .filter(Pipe.class::isInstance)
                        .mapToDouble(pipe -> SimulatedNetwork.bore((Pipe) pipe))
                        .max()
                        .orElse(USUAL_BORE);
    }

    private void tables(Project project, List<Curve> otherCurves) throws InputException {
        for (org.ramal.model.Pattern pattern : project.getPatterns()) {
            List<Double> factors = pattern.getFactors().isEmpty() ? List.of(1.0) : pattern.getFactors();
            for (int first = 0; first < factors.size(); first += 6) {
                add(
                        "PATTERNS",
                        Stream.concat(
                                        Stream.of(ids.of(pattern)),
                                        factors.stream().skip(first).limit(6))
                                .toArray());
            }
        }
        curves.forEach((curve, sizes) -> curve.getPoints()
                .forEach(point -> add("CURVES", ids.of(curve), point.getX() / sizes[0], point.getY() / sizes[1])));
        Set<String> efficiencies = kept.lines("ENERGY").stream()
                .filter(line -> line.is(2, "EFFI") && line.size() > 3)
                .map(line -> line.words().get(3))
                .collect(Collectors.toSet());
        for (Curve curve : otherCurves) {
            double scale = efficiencies.contains(curve.getId())
                    ? options.get(Options.UNITS).si() / units.flow()
                    : 1;
            curve.getPoints().forEach(point -> add("CURVES", ids.of(curve), point.getX() * scale, point.getY()));
        }
    }

    private List<Curve> usedCurves() {
        return Stream.of(
                        graph.all(Reservoir.class).stream().map(Reservoir::getVolumeCurve),
                        graph.all(Pump.class).stream().map(Pump::getHeadCurve),
                        graph.all(Valve.class).stream()
                                .filter(valve -> valve.getKind() == ValveKind.GENERAL_PURPOSE
                                        || valve.getKind() == ValveKind.POSITIONAL)
                                .map(Valve::getCurve))
                .flatMap(some -> some)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A system without coordinates gets those of its diagram, so that EPANET's map shows it. */
    private void places() {
        PlanLayout layout = new PlanLayout(graph);
        boolean placed = system.getNodes().stream().anyMatch(Measures::isPlaced);
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (!placed || Measures.isPlaced(graph.node(node))) {
                add("COORDINATES", ids.of(graph.node(node)), layout.x(node), layout.y(node));
            }
        }
        system.getLinks()
                .forEach(link -> Measures.vertices(link)
                        .forEach(vertex -> add("VERTICES", ids.of(link), vertex.getX(), vertex.getY())));
    }

    void write(String title, OutputStream stream) throws IOException {
        if (sections.get("TITLE").isEmpty()) {
            sections.get("TITLE").addAll(lines.title(title));
        }
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, lines.charset()));
        for (Map.Entry<String, List<String>> section : sections.entrySet()) {
            if (!section.getValue().isEmpty()) {
                out.write("[" + section.getKey() + "]\r\n" + String.join("\r\n", section.getValue()) + "\r\n\r\n");
            }
        }
        // EPANET reads no further, and would refuse the sections that it does not know.
        out.write("[END]\r\n");
        for (Setting unknown : system.getKeptSections()) {
            if (!Sections.isKnown(String.valueOf(unknown.getKey()))) {
                for (String line : ("[" + unknown.getKey() + "]\n" + unknown.getValue())
                        .lines()
                        .toList()) {
                    out.write(String.join("\r\n", lines.wrap("", line)) + "\r\n");
                }
            }
        }
        out.flush();
    }
}
