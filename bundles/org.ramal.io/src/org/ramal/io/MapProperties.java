package org.ramal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.graph.Place;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;

/** Takes from a map's features the ids, levels and kinds that Ramal's own exports give them. */
final class MapProperties {

    private MapProperties() {}

    static void apply(
            Map<Pipe, Feature> pipes,
            List<Sketch.Layer> layers,
            WaterSystem system,
            double tolerance,
            List<Finding> findings) {
        Map<Feature, List<Pipe>> byFeature = new IdentityHashMap<>();
        pipes.forEach((pipe, feature) ->
                byFeature.computeIfAbsent(feature, key -> new ArrayList<>()).add(pipe));
        Map<Element, String> ids = new LinkedHashMap<>();
        pipes.forEach((pipe, feature) -> {
            // What is said of a whole line says nothing of its parts.
            if (byFeature.get(feature).size() == 1) {
                name(feature).ifPresent(id -> ids.put(pipe, id));
                number(feature, "length_m")
                        .filter(length -> length > 0 && Math.abs(length - Measures.length(pipe)) > 0.01)
                        .ifPresent(pipe::setLength);
                number(feature, "lots").filter(lots -> lots > 0).ifPresent(lots -> pipe.setLots(lots.intValue()));
            }
        });
        SnappedPoints spots = new SnappedPoints(tolerance);
        Map<Integer, Node> nodes = new HashMap<>();
        pipes.keySet().stream()
                .flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .forEach(node -> nodes.put(spots.add(new Place(node.getX(), node.getY())), node));
        Elements elements = new Elements(system);
        List<String> apart = new ArrayList<>();
        for (Feature point : layers.stream()
                .flatMap(layer -> layer.of(Feature.Kind.POINT))
                .filter(point -> !point.properties().isEmpty())
                .toList()) {
            Node node = nodes.get(spots.find(point.place(0)));
            Optional<ElementKind> kind = ElementKind.named(point.properties().get("kind"));
            if (node == null
                    || kind.filter(known -> known.role() == ElementRole.DEVICE).isPresent()) {
                apart.add(name(point).orElse(Numbers.UNKNOWN));
                continue;
            }
            number(point, "elevation_m")
                    .or(() -> Optional.of(point.level(0)).filter(level -> level != 0))
                    .ifPresent(node::setSurveyedGround);
            boolean structure =
                    kind.filter(known -> known.role() == ElementRole.STRUCTURE).isPresent();
            Node named = structure && ElementRole.JUNCTION.includes(node) && node.eContainer() != null
                    ? elements.convert(node, kind.orElseThrow().type(), true)
                    : node;
            name(point).ifPresent(id -> ids.put(named, id));
        }
        rename(system.getNodes(), ids);
        rename(system.getLinks(), ids);
        if (!apart.isEmpty()) {
            findings.add(Imports.note("points-apart", Text.listing(apart)));
        }
    }

    /** Gives each its wanted id where no other has or wants it; an element that was merely numbered makes way. */
    private static void rename(List<? extends Element> list, Map<Element, String> wanted) {
        Map<String, Long> wishes = list.stream()
                .filter(wanted::containsKey)
                .collect(Collectors.groupingBy(wanted::get, Collectors.counting()));
        Predicate<Element> clear = element -> wanted.containsKey(element) && wishes.get(wanted.get(element)) == 1;
        Set<String> kept =
                list.stream().filter(clear.negate()).map(Element::getId).collect(Collectors.toSet());
        List<? extends Element> renamed = list.stream().filter(clear).toList();
        renamed.stream()
                .filter(element -> !kept.contains(wanted.get(element)))
                .forEach(element -> element.setId(wanted.get(element)));
        Ids free = new Ids(list);
        renamed.stream()
                .filter(element -> kept.contains(wanted.get(element)))
                .forEach(element ->
                        element.setId(free.next(ElementKind.of(element).idPrefix())));
    }

    private static Optional<String> name(Feature feature) {
        return Stream.of("id", "name", "nome")
                .map(feature.properties()::get)
                .filter(name -> name != null && !name.isBlank() && name.length() <= 24)
                .map(String::strip)
                .findFirst();
    }

    private static Optional<Double> number(Feature feature, String key) {
        return TypedNumber.readings(feature.properties().getOrDefault(key, ""), Languages.ENGLISH).stream()
                .findFirst();
    }
}
