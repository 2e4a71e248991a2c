package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Place;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.SketchImport;
import org.ramal.io.SnappedPoints;
import org.ramal.io.TextFiles;
import org.ramal.model.Demand;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Gives the pipes and nodes of a map's network what the fields of its lines and points say. */
public final class NetworkData implements SketchImport.Data {
    private static final Map<String, EClass> NAMED_KINDS = new TreeMap<>(Map.of(
            "reservatorios?|reservoirs?|tanks?|tanques?", RamalPackage.Literals.RESERVOIR,
            "pocos?|wells?", RamalPackage.Literals.WELL,
            "hidrantes?|hydrants?", RamalPackage.Literals.HYDRANT));

    /** Two levels typed for one node may differ by their rounding, and no more. */
    private static final double SAME_LEVEL = 0.011;

    private final List<LayerFields> layers;
    private final Importer.Request request;
    private final double tolerance;
    private final MapIds names;
    private final SnappedPoints spots;
    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Map<Element, String> ids = new LinkedHashMap<>();
    private final Map<Node, Double> levels = new HashMap<>();
    private final Set<Node> drawing = new HashSet<>();
    private final Set<Node> conflicting = new LinkedHashSet<>();
    private final List<String> apart = new ArrayList<>();
    private final List<String> devices = new ArrayList<>();
    private final List<TappingPoint> groundless = new ArrayList<>();
    private double widestGap;
    private Elements elements;

    /** Cuts the layers' lines at their points. */
    public NetworkData(List<LayerFields> layers, Importer.Request request, double tolerance) {
        this.layers = layers;
        this.request = request;
        this.tolerance = tolerance;
        names = new MapIds(request.system());
        spots = new SnappedPoints(tolerance);
        LineCuts.make(
                layers.stream().map(LayerFields::layer).toList(),
                layers.stream()
                        .flatMap(NetworkData::points)
                        .map(point -> point.place(0))
                        .toList(),
                tolerance);
    }

    private static Stream<Feature> points(LayerFields fields) {
        return fields.layer()
                .of(Feature.Kind.POINT)
                .filter(point -> !point.properties().isEmpty()
                        || holdsNodes(fields.layer().name()));
    }

    /** Whether a layer's name says that its points are nodes. */
    public static boolean holdsNodes(String name) {
        return kindIn(name).isPresent() || TextFiles.plain(name).matches("(.* )?(nos|nodes?|junctions?|juncoes)( .*)?");
    }

    static Optional<EClass> kindIn(String name) {
        return NAMED_KINDS.keySet().stream()
                .filter(words -> TextFiles.plain(name).matches("(" + words + ")( .*)?"))
                .map(NAMED_KINDS::get)
                .findFirst();
    }

    static Place place(Located element) {
        return new Place(element.getX(), element.getY());
    }

    @Override
    public boolean hasNodes() {
        return layers.stream().flatMap(NetworkData::points).findAny().isPresent();
    }

    @Override
    public void apply(Map<Pipe, Feature> pipes, List<Finding> findings) throws UserException {
        WaterSystem system = request.system();
        elements = new Elements(system);
        // Of a well and the start of its main, a point means the second.
        system.getNodes().stream()
                .filter(Measures::isMeasurable)
                .forEach(node ->
                        nodes.merge(spots.add(place(node)), node, (one, other) -> one instanceof Well ? other : one));
        applyLines(pipes, findings);
        boolean bare = system.getLinks().isEmpty();
        int applied = 0;
        for (LayerFields fields : layers) {
            Optional<EClass> kind = kindIn(fields.layer().name());
            for (Feature point : points(fields).toList()) {
                request.checkCancelled();
                if (bare) {
                    nodes.computeIfAbsent(
                                    spots.add(point.place(0)),
                                    spot -> elements.node(RamalPackage.Literals.JUNCTION, point.place(0)))
                            .setSketched(false);
                }
                applied += applyPoint(fields, point, kind) ? 1 : 0;
            }
        }
        names.give(system.getNodes(), ids, findings);
        names.give(system.getLinks(), ids, findings);
        groundless.forEach(source -> findings.add(lendGround(source)));
        if (applied > 0) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "points-used", applied));
        }
        if (!apart.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "points-apart",
                    Text.listing(apart),
                    Unit.METRE.show(widestGap)));
        }
        if (!devices.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "devices-left", Text.listing(devices)));
        }
        if (!conflicting.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "levels-conflict",
                    Text.listing(conflicting.stream().map(Node::getId).toList())));
        }
    }

    /** A model's source has a head and no ground. The ground decides only the pressure at the source itself. */
    private Finding lendGround(TappingPoint source) {
        source.setSurveyedGround(request.system().getLinks().stream()
                .filter(link -> link.getFrom() == source || link.getTo() == source)
                .mapToDouble(link -> Measures.ground(link.getFrom() == source ? link.getTo() : link.getFrom()))
                .filter(level -> level <= source.getHead())
                .min()
                .orElse(source.getHead()));
        return Imports.finding(
                Finding.Severity.NOTE,
                MESSAGES,
                "source-ground",
                source.getId(),
                Unit.METRE.show(source.getSurveyedGround()));
    }

    private void applyLines(Map<Pipe, Feature> pipes, List<Finding> findings) throws UserException {
        // The parts of one record share its map of properties.
        Map<Object, List<Pipe>> made = new IdentityHashMap<>();
        pipes.forEach((pipe, line) -> made.computeIfAbsent(line.properties(), key -> new ArrayList<>())
                .add(pipe));
        PipeData data = new PipeData(request);
        for (LayerFields fields : layers) {
            Map<Object, List<Feature>> records = new IdentityHashMap<>();
            fields.layer()
                    .of(Feature.Kind.LINE)
                    .forEach(line -> records.computeIfAbsent(line.properties(), key -> new ArrayList<>())
                            .add(line));
            for (Feature line : fields.layer().of(Feature.Kind.LINE).toList()) {
                List<Pipe> own = made.remove(line.properties());
                if (own != null) {
                    List<Feature> parts = records.get(line.properties());
                    Feature last = parts.get(parts.size() - 1);
                    data.apply(
                            fields,
                            line,
                            parts.stream().mapToDouble(Feature::length).sum(),
                            own);
                    fields.id(line, Attribute.ID).ifPresent(id -> name(own, id));
                    applyEnd(fields, line, line.place(0), Attribute.FROM, Attribute.FROM_GROUND);
                    applyEnd(fields, line, last.place(last.size() - 1), Attribute.TO, Attribute.TO_GROUND);
                }
            }
        }
        data.report(findings);
    }

    private void name(List<Pipe> parts, String id) {
        for (int at = 0; at < parts.size(); at++) {
            ids.put(parts.get(at), parts.size() == 1 ? id : id + "." + (at + 1));
        }
    }

    private void applyEnd(LayerFields fields, Feature line, Place end, Attribute id, Attribute level)
            throws UserException {
        Node node = nodes.get(spots.find(end));
        if (node != null) {
            fields.id(line, id).ifPresent(name -> ids.putIfAbsent(node, name));
            level(fields, line, level, node);
        }
    }

    private void level(LayerFields fields, Feature feature, Attribute attribute, Node node) throws UserException {
        boolean exported = fields.text(feature, Attribute.KIND).isPresent();
        Optional<Double> level = fields.number(feature, attribute).filter(value -> value != 0 || exported);
        if (level.isPresent()) {
            fields.allowed(feature, attribute, level.get(), RamalPackage.Literals.NODE__GROUND);
            Double before = levels.put(node, level.get());
            if (before != null && Math.abs(before - level.get()) > SAME_LEVEL) {
                conflicting.add(node);
            }
            // A level in a table was typed, and no terrain replaces it; one that Ramal wrote may have come from a
            // terrain.
            node.eSet(
                    exported ? RamalPackage.Literals.NODE__SURVEYED_GROUND : RamalPackage.Literals.NODE__GROUND,
                    level.get());
        }
    }

    private boolean applyPoint(LayerFields fields, Feature point, Optional<EClass> layerKind) throws UserException {
        int spot = spots.find(point.place(0));
        Node node = nodes.get(spot);
        Optional<String> word = fields.text(point, Attribute.KIND);
        Optional<ElementKind> stated = word.flatMap(ElementKind::named);
        if (stated.filter(kind -> !kind.isNode()).isPresent()) {
            devices.add(fields.name(point));
            return false;
        }
        if (node == null) {
            apart.add(fields.name(point));
            // A sample of the gaps is enough for a hint, and each costs a pass over the nodes.
            if (apart.size() <= 100) {
                widestGap = Math.max(
                        widestGap,
                        nodes.values().stream()
                                .mapToDouble(each -> place(each).distanceTo(point.place(0)))
                                .min()
                                .orElse(tolerance));
            }
            return false;
        }
        Optional<Double> head = fields.number(point, Attribute.HEAD).filter(value -> value != 0);
        if (point.level(0) != 0
                && Fields.of(RamalPackage.Literals.NODE__GROUND).range().contains(point.level(0))) {
            node.setSurveyedGround(point.level(0));
        }
        level(fields, point, Attribute.GROUND, node);
        // Among junctions, a head is a result.
        boolean source = head.isPresent()
                && stated.isEmpty()
                && !fields.has(Attribute.FLOW)
                && (layerKind.isPresent() || fields.layer().features().size() == 1);
        EClass kind = source
                ? RamalPackage.Literals.TAPPING_POINT
                : stated.map(ElementKind::type)
                        .or(() -> word.flatMap(NetworkData::kindIn))
                        .or(() -> layerKind)
                        .orElse(node.eClass());
        Node named = convert(node, kind, spot);
        if (named instanceof TappingPoint tapping && source) {
            tapping.setHead(fields.allowed(point, Attribute.HEAD, head.get(), RamalPackage.Literals.NODE__GROUND));
            if (Double.isNaN(Measures.ground(tapping))) {
                groundless.add(tapping);
            }
        }
        if (named.eClass() == kind) {
            OwnData.read(fields, point, named);
            fields.id(point, Attribute.ID).ifPresent(id -> ids.put(named, id));
        }
        draw(fields, point, named);
        return true;
    }

    private Node convert(Node node, EClass kind, int spot) throws UserException {
        if (node.eClass() != RamalPackage.Literals.JUNCTION || kind == node.eClass()) {
            return node;
        }
        if (ElementKind.of(kind).housesPump()) {
            Element face = Clusters.face(new Graph(request.system()), node);
            return face instanceof Node known && known.eClass() == kind ? known : elements.convert(node, kind, true);
        }
        Elements.requireConvertible(node, kind);
        Node made = elements.convert(node, kind, true);
        nodes.put(spot, made);
        Optional.ofNullable(ids.remove(node)).ifPresent(id -> ids.put(made, id));
        return made;
    }

    /** The points at one node add up, and replace what an earlier import gave it. */
    private void draw(LayerFields fields, Feature point, Node node) throws UserException {
        Optional<Double> lots = fields.positive(point, Attribute.LOTS);
        Attribute field = fields.has(Attribute.FLOW) ? Attribute.FLOW : Attribute.FLOW_M3H;
        Optional<Double> flow = fields.number(point, field)
                .filter(value -> value != 0)
                .map(value -> value / (field == Attribute.FLOW ? 1000 : 3600));
        if (lots.isEmpty() && flow.isEmpty()) {
            return;
        }
        if (!(node instanceof Junction junction)) {
            throw fields.refusal(point, lots.isPresent() ? Attribute.LOTS : field);
        }
        if (drawing.add(junction)) {
            lots.ifPresent(any -> junction.setLots(0));
            flow.ifPresent(any -> junction.getDemands().clear());
        }
        junction.setLots((int) fields.allowed(
                point, Attribute.LOTS, junction.getLots() + lots.orElse(0.0), RamalPackage.Literals.JUNCTION__LOTS));
        if (flow.isPresent()) {
            Demand demand = RamalFactory.eINSTANCE.createDemand();
            demand.setFlow(fields.allowed(point, field, flow.get(), RamalPackage.Literals.DEMAND__FLOW));
            junction.getDemands().add(demand);
        }
    }
}
