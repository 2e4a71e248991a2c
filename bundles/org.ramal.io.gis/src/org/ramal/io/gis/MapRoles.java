package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.SketchImport;
import org.ramal.io.TextFiles;
import org.ramal.io.gis.attribute.Attribute;
import org.ramal.io.gis.attribute.LayerFields;
import org.ramal.io.gis.attribute.NetworkData;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.UserException;

/** Suggests the use of each layer of a map, by its name, its shapes and its fields. */
final class MapRoles {
    static final List<LayerRole> ROLES =
            List.of(LayerRole.PIPES, LayerRole.MAIN, LayerRole.CONTOURS, LayerRole.HOUSES, LayerRole.STREETS);

    /** Lines that are no water pipes. */
    private static final Pattern OTHER_LINES = Pattern.compile(
            ".*\\b(esgot|sewer|drena|drain|pluvia|eletri|electri|gas\\b|limite|divisa|cercas?\\b|hidrogra|pumps?\\b|bombas?\\b|valv).*");

    private final MapFile map;
    private final Importer.Request request;
    private final Map<String, Optional<LayerRole>> byFields = new HashMap<>();

    MapRoles(MapFile map, Importer.Request request) throws UserException {
        this.map = map;
        this.request = request;
        for (Sketch.Layer layer : map.sketch.layers()) {
            byFields.put(layer.name(), byFields(layer));
        }
    }

    private boolean hasRoutes(Sketch.Layer layer) {
        return !map.holdsAreas(layer) && layer.of(Feature.Kind.LINE).findAny().isPresent();
    }

    private boolean mayBePipes(Sketch.Layer layer) {
        return hasRoutes(layer)
                && !OTHER_LINES.matcher(TextFiles.plain(layer.name())).matches();
    }

    private Optional<LayerRole> byFields(Sketch.Layer layer) throws UserException {
        if (hasRoutes(layer)
                && layer.of(Feature.Kind.LINE)
                        .allMatch(line ->
                                !line.properties().getOrDefault("highway", "").isBlank())) {
            return Optional.of(LayerRole.STREETS);
        }
        LayerFields network = new LayerFields(layer, LayerRole.PIPES, request);
        if (mayBePipes(layer)
                        && Stream.of(Attribute.DN, Attribute.BORE, Attribute.OUTER, Attribute.FROM)
                                .anyMatch(network::has)
                || !hasRoutes(layer)
                        && !map.holdsAreas(layer)
                        && (NetworkData.holdsNodes(layer.name())
                                || Stream.of(Attribute.FLOW, Attribute.FLOW_M3H, Attribute.HEAD)
                                        .anyMatch(network::has))) {
            return Optional.of(LayerRole.PIPES);
        }
        boolean levels = !map.holdsAreas(layer)
                && layer.features().size() >= (hasRoutes(layer) ? 2 : 3)
                && new LayerFields(layer, LayerRole.CONTOURS, request)
                        .has(Attribute.GROUND, hasRoutes(layer) ? Feature.Kind.LINE : Feature.Kind.POINT);
        return Optional.of(LayerRole.CONTOURS).filter(role -> levels);
    }

    /** Ramal's own exports say what each feature is, whatever the file was called. */
    private static Optional<LayerRole> exported(Sketch.Layer layer) {
        return layer.features().stream()
                .findFirst()
                .flatMap(feature -> ElementKind.named(feature.properties().get("kind")))
                .map(kind -> kind.role() == ElementRole.CONSUMER ? LayerRole.HOUSES : LayerRole.PIPES);
    }

    /** One question for each layer, in their order, and then the others. */
    List<Importer.Question> questions() {
        SketchImport work = new SketchImport(map.sketch, request);
        List<Sketch.Layer> layers = List.copyOf(map.sketch.layers());
        List<Importer.Question> known = work.questions(ROLES, layer -> byFields.get(layer.name()));
        boolean pipesKnown = IntStream.range(0, layers.size())
                .anyMatch(at ->
                        hasRoutes(layers.get(at)) && known.get(at).suggested() == 1 + ROLES.indexOf(LayerRole.PIPES));
        boolean anyLines = layers.stream().anyMatch(this::hasRoutes);
        List<Importer.Question> questions = new ArrayList<>(known);
        for (int at = 0; at < layers.size(); at++) {
            Sketch.Layer layer = layers.get(at);
            Optional<LayerRole> role = exported(layer);
            // A layer of pipes may be named after its street.
            if (role.isEmpty() && known.get(at).suggested() == 1 + ROLES.indexOf(LayerRole.STREETS)) {
                role = byFields.get(layer.name()).filter(LayerRole.PIPES::equals);
            }
            if (role.isEmpty() && known.get(at).suggested() == 0) {
                role = !pipesKnown && mayBePipes(layer)
                        ? Optional.of(LayerRole.PIPES)
                        : Optional.of(LayerRole.CONTOURS)
                                .filter(any -> !anyLines
                                        && layer.of(Feature.Kind.POINT)
                                                        .filter(Feature::hasLevels)
                                                        .count()
                                                >= 3);
            }
            if (role.isPresent()) {
                questions.set(at, suggesting(known.get(at), 1 + ROLES.indexOf(role.get())));
            }
        }
        return questions;
    }

    static Importer.Question suggesting(Importer.Question question, int answer) {
        return new Importer.Question(question.label(), question.detail(), question.answers(), answer);
    }

    /** The roles that the request gives, or else the suggested ones. */
    Map<LayerRole, List<Sketch.Layer>> chosen(List<Finding> findings) throws UserException {
        SketchImport work = new SketchImport(map.sketch, request);
        Map<LayerRole, List<Sketch.Layer>> roles = new EnumMap<>(LayerRole.class);
        for (LayerRole role : ROLES) {
            roles.put(role, new ArrayList<>(work.layers(role)));
        }
        boolean given = work.hasRoles() || !request.option("skip-layer").isEmpty();
        Iterator<Importer.Question> questions = questions().iterator();
        for (Sketch.Layer layer : map.sketch.layers()) {
            Importer.Question question = questions.next();
            if (!given && question.suggested() > 0) {
                roles.get(ROLES.get(question.suggested() - 1)).add(layer);
            }
            boolean unused = roles.values().stream().flatMap(List::stream).noneMatch(other -> other == layer);
            boolean ofNetwork =
                    byFields.get(layer.name()).filter(LayerRole.PIPES::equals).isPresent()
                            || TextFiles.plain(layer.name()).matches("(pump|bomba|valv).*");
            if (unused && ofNetwork) {
                findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "layer-unused", layer.name()));
            } else if (!given) {
                findings.add(Imports.finding(
                        Finding.Severity.NOTE,
                        MESSAGES,
                        "layer-used",
                        layer.name(),
                        question.answers().get(question.suggested()).label()));
            }
        }
        return roles;
    }
}
