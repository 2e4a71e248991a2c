package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.Envelope;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.graph.Scene;
import org.ramal.io.Imports;
import org.ramal.io.crs.UtmZone;
import org.ramal.io.gis.attribute.OwnData;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's elements as features of a map, in degrees, with their data and results. */
final class MapContent {
    private static final List<ColumnKey> RESULTS = List.of(
            Columns.DN,
            Columns.DESIGN_FLOW,
            Columns.VELOCITY,
            Columns.UNIT_LOSS,
            Columns.HEAD,
            Columns.PRESSURE,
            Columns.STATIC_PRESSURE);

    /**
     * @param metres east, north pairs
     * @param degrees longitude, latitude pairs
     * @param properties texts and numbers, by name
     */
    record Item(String layer, Sheet sheet, double[] metres, double[] degrees, Map<String, Object> properties) {}

    /** The tables of a format that keeps one shape in each. */
    enum Sheet {
        PIPES,
        NODES,
        HOUSES
    }

    final List<Item> items = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();

    final UtmZone zone;
    private final List<String> unplaced = new ArrayList<>();

    MapContent(ProjectResults results, Locale locale) throws UserException {
        Optional<UtmZone> named = UtmZone.of(results.project());
        if (results.project().getSystems().stream()
                .flatMap(system -> system.getNodes().stream())
                .noneMatch(Measures::isMeasurable)) {
            throw new UserException(MESSAGES.text("no-coordinates"));
        }
        zone = named.orElseThrow(() -> new UserException(MESSAGES.text("crs-missing")));
        for (SystemResults system : results.systems()) {
            ElementResults numbers = new ElementResults(system);
            Scene scene = new Scene(system.system());
            for (Element element : scene.elements()) {
                String layer = MESSAGES.text(ElementRole.CONSUMER.includes(element) ? "layer.houses" : "layer.network")
                        .in(locale);
                if (!(element instanceof Link link && ElementKind.isHoused(link))) {
                    add(layer, element, properties(element, scene.graph(), numbers));
                }
            }
        }
        if (!unplaced.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "left-off-map", Text.listing(unplaced)));
        }
    }

    private void add(String layer, Element element, Map<String, Object> properties) throws UserException {
        List<Double> metres = new ArrayList<>();
        if (element instanceof Located located && Measures.isMeasurable(located)) {
            metres.addAll(List.of(located.getX(), located.getY()));
        } else if (element instanceof Link link && Double.isFinite(Measures.drawnLength(link))) {
            metres.addAll(List.of(link.getFrom().getX(), link.getFrom().getY()));
            if (Measures.drawnLength(link) > 0) {
                link.getVertices().forEach(vertex -> metres.addAll(List.of(vertex.getX(), vertex.getY())));
                metres.addAll(List.of(link.getTo().getX(), link.getTo().getY()));
            }
        } else {
            unplaced.add(element.getId());
            return;
        }
        double[] points = metres.stream().mapToDouble(Double::doubleValue).toArray();
        for (int at = 0; at < points.length; at += 2) {
            // A plan drawn around an origin of its own would land in the ocean without a word.
            if (points[at] < 100_000 || !UtmZone.holds(points[at], points[at + 1])) {
                throw new UserException(MESSAGES.text("not-utm", Fields.name(element), points[at], points[at + 1]));
            }
            zone.unproject(points, at);
        }
        Sheet sheet =
                ElementRole.CONSUMER.includes(element) ? Sheet.HOUSES : points.length > 2 ? Sheet.PIPES : Sheet.NODES;
        items.add(new Item(
                layer, sheet, metres.stream().mapToDouble(Double::doubleValue).toArray(), points, properties));
    }

    List<Item> items(Sheet sheet) {
        return items.stream().filter(item -> item.sheet() == sheet).toList();
    }

    static Envelope box(List<Item> items) {
        Envelope box = new Envelope();
        for (Item item : items) {
            for (int at = 0; at < item.metres().length; at += 2) {
                box.expandToInclude(item.metres()[at], item.metres()[at + 1]);
            }
        }
        return box;
    }

    /** The names of some items' properties, each with whether it is a number. */
    static Map<String, Boolean> columns(List<Item> items) {
        Map<String, Boolean> columns = new LinkedHashMap<>(Map.of("id", false));
        items.forEach(item -> item.properties().forEach((name, value) -> columns.put(name, value instanceof Double)));
        return columns;
    }

    private static Map<String, Object> properties(Element element, Graph graph, ElementResults numbers) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("id", element.getId());
        properties.put("kind", element.eClass().getName());
        properties.put("system", Objects.toString(graph.system().getName(), ""));
        if (element instanceof Node node) {
            properties.put("elevation_m", Measures.ground(node));
        } else if (element instanceof Pipe pipe) {
            properties.put("length_m", Measures.length(pipe));
            properties.put("lots", (double) pipe.getLots());
            properties.put("role", graph.scheme().role(graph.indexOf(pipe)).key());
            properties.put("material", type(pipe, numbers).map(PipeTypes::line).orElse(""));
            properties.put(
                    "status", pipe.getStatus() == LinkStatus.CLOSED ? "closed" : pipe.isCheckValve() ? "cv" : "open");
        } else if (element instanceof House house) {
            properties.put("units", (double) house.getUnits());
        }
        if (element instanceof Junction junction) {
            properties.put("lots", (double) junction.getLots());
            properties.put("demand_lps", 1000 * Measures.demand(junction));
        }
        RESULTS.forEach(column -> properties.put(column.name(), numbers.number(element, column)));
        if (element instanceof Pipe pipe && pipe.getType() != null) {
            properties.put(Columns.DN.name(), (double) pipe.getType().getDn());
        } else if (element instanceof Pipe pipe && pipe.getBore() != null) {
            properties.remove(Columns.DN.name());
            properties.put("bore_mm", 1000 * pipe.getBore());
        }
        properties.put("ramal_data", OwnData.write(element));
        properties
                .values()
                .removeIf(value -> "".equals(value) || value instanceof Double number && !Double.isFinite(number));
        return properties;
    }

    /** The typed one, or else the one that the calculation chose. */
    private static Optional<PipeType> type(Pipe pipe, ElementResults numbers) {
        String chosen = pipe.getBore() == null ? numbers.name(pipe, Columns.TYPE) : null;
        Project project = (Project) EcoreUtil.getRootContainer(pipe);
        return Optional.ofNullable(pipe.getType())
                .or(() -> project.getPipeTypes().stream()
                        .filter(type -> type.getId().equals(chosen))
                        .findFirst());
    }

    /** Nine decimals of a degree are a tenth of a millimetre. */
    static BigDecimal degrees(double value) {
        return BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_UP);
    }
}
