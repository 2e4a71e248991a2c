package org.ramal.io.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.SketchImport;
import org.ramal.io.gis.attribute.Attribute;
import org.ramal.io.gis.attribute.FeatureFilter;
import org.ramal.io.gis.attribute.HouseData;
import org.ramal.io.gis.attribute.HydraulicModel;
import org.ramal.io.gis.attribute.LayerFields;
import org.ramal.io.gis.attribute.MapIds;
import org.ramal.io.gis.attribute.NetworkData;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** What all maps share once they are read: the use of each layer, the filter, the projection and the fields. */
abstract class MapImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(MapImporter.class);

    abstract void read(Request request, MapFile map) throws IOException, UserException;

    private MapFile load(Request request) throws IOException, UserException {
        MapFile map = new MapFile(request.file());
        read(request, map);
        if (map.sketch.features().findAny().isEmpty()) {
            List<String> unread = map.sketch.layers().stream()
                    .flatMap(layer -> layer.unread().keySet().stream())
                    .distinct()
                    .toList();
            throw new UserException(MESSAGES.text(
                    unread.isEmpty() ? "no-features" : "only-unread", request.file(), Text.listing(unread)));
        }
        LayerFields.requireKnown(map.sketch, request);
        return map;
    }

    private static List<LayerFields> fields(Map<LayerRole, List<Sketch.Layer>> roles, Request request)
            throws UserException {
        List<LayerFields> fields = new ArrayList<>();
        for (Map.Entry<LayerRole, List<Sketch.Layer>> role : roles.entrySet()) {
            // Of a street only the name is read, so its other fields are no concern.
            for (Sketch.Layer layer : role.getKey() == LayerRole.STREETS ? List.<Sketch.Layer>of() : role.getValue()) {
                fields.add(new LayerFields(layer, role.getKey(), request));
            }
        }
        return fields;
    }

    private static Collection<Sketch.Layer> distinct(Stream<Sketch.Layer> layers) {
        return layers.collect(
                        Collectors.toMap(Sketch.Layer::name, layer -> layer, (one, same) -> one, LinkedHashMap::new))
                .values();
    }

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        MapFile map = load(request);
        MapRoles roles = new MapRoles(map, request);
        List<LayerFields> fields = fields(roles.chosen(new ArrayList<>()), request);
        MapProjection projection = new MapProjection(map, request);
        List<Question> questions = new ArrayList<>(projection.questions());
        String zone = request.project().getCrs();
        for (Sketch.Layer layer :
                distinct(Stream.concat(fields.stream().map(LayerFields::layer), map.sketch.layers().stream()))) {
            try {
                projection.apply(layer);
            } catch (UserException misplaced) {
                // The answers may mend this, with a system or a filter. If they do not, the import says it.
            }
        }
        request.project().setCrs(zone);
        questions.addAll(roles.questions());
        questions.addAll(new HydraulicModel(fields, request).questions());
        // The fields that are asked about follow the answers, so the answers must outlive a change of the questions.
        questions.replaceAll(question -> IntStream.range(0, question.answers().size())
                .filter(at -> request.option(question.answers().get(at).option())
                        .contains(question.answers().get(at).value()))
                .mapToObj(at -> MapRoles.suggesting(question, at))
                .findFirst()
                .orElse(question));
        for (LayerFields layer : fields) {
            questions.addAll(FeatureFilter.questions(layer.layer(), request));
            questions.addAll(layer.questions());
        }
        return questions;
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        MapFile map = load(request);
        List<Finding> findings = map.findings;
        Map<LayerRole, List<Sketch.Layer>> roles = new MapRoles(map, request).chosen(findings);
        List<LayerFields> fields = fields(roles, request);
        if (fields.isEmpty() && roles.get(LayerRole.STREETS).isEmpty()) {
            throw new Undecided(MESSAGES.text("choose-layers", request.file()));
        }
        Collection<Sketch.Layer> used = distinct(roles.values().stream().flatMap(List::stream));
        FeatureFilter.apply(map.sketch, used, request, findings);
        MapProjection projection = new MapProjection(map, request);
        for (Sketch.Layer layer : used) {
            projection.apply(layer);
        }
        findings.addAll(projection.findings());
        roles.get(LayerRole.CONTOURS).clear();
        for (LayerFields layer : fields) {
            layer.report(findings);
            if (layer.role() == LayerRole.CONTOURS) {
                roles.get(LayerRole.CONTOURS).add(layer.levelled());
            }
        }
        HydraulicModel model = new HydraulicModel(fields, request);
        MapIds names = new MapIds(request.system());
        SketchImport work = new SketchImport(map.sketch, request);
        findings.addAll(work.run(
                roles, new NetworkData(having(fields, LayerRole.PIPES, LayerRole.MAIN), request, work.tolerance())));
        HouseData.apply(having(fields, LayerRole.HOUSES), request.system(), names, findings);
        model.apply(findings);
        if (fields.stream()
                .filter(layer -> layer.role() != LayerRole.HOUSES && !layer.has(Attribute.GROUND))
                .anyMatch(layer -> layer.layer().features().stream().anyMatch(Feature::hasLevels))) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, map.gps ? "gps-levels" : "map-levels"));
        }
        return findings;
    }

    private static List<LayerFields> having(List<LayerFields> fields, LayerRole... roles) {
        return fields.stream()
                .filter(layer -> List.of(roles).contains(layer.role()))
                .toList();
    }
}
