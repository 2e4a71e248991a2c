package org.ramal.io;

import static org.ramal.io.Imports.MESSAGES;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.hydraulics.Groups;
import org.ramal.model.Backdrop;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.terrain.BackdropPaths;
import org.ramal.terrain.Levelling;
import org.ramal.terrain.Terrains;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Brings the layers of a drawing or a map into a system, each in the role that it is given. */
public final class SketchImport {
    private static final double DEFAULT_TOLERANCE = 0.1;
    private static final double SAME_LEVEL = 0.5;
    private static final double LONGEST_SYMBOL = 15;
    private static final List<String> TOLERANCES = List.of("0.01", "0.1", "0.5", "1", "2", "5", "10", "20");

    private final Sketch sketch;
    private final Importer.Request request;
    private final List<Finding> findings = new ArrayList<>();

    private Data data = (pipes, log) -> {};

    /** What a map says of its network besides its shape. */
    public interface Data {
        /** @param pipes each new pipe, with the line that it came from */
        void apply(Map<Pipe, Feature> pipes, List<Finding> log) throws UserException;

        /** Whether it has nodes, which are worth importing without any line. */
        default boolean hasNodes() {
            return false;
        }
    }

    public SketchImport(Sketch sketch, Importer.Request request) {
        this.sketch = sketch;
        this.request = request;
    }

    /** What a layer holds, in a few words. */
    public static Text contents(Sketch.Layer layer) {
        List<Text> parts = new ArrayList<>();
        long lines = layer.of(Feature.Kind.LINE).count();
        if (lines > 0) {
            parts.add(MESSAGES.text(
                    "holds.lines",
                    lines,
                    Unit.METRE
                            .withDecimals(0)
                            .show(layer.of(Feature.Kind.LINE)
                                    .mapToDouble(Feature::length)
                                    .sum())));
        }
        for (Feature.Kind kind : List.of(Feature.Kind.POINT, Feature.Kind.TEXT)) {
            if (layer.of(kind).findAny().isPresent()) {
                parts.add(MESSAGES.text(
                        kind == Feature.Kind.POINT ? "holds.points" : "holds.texts",
                        layer.of(kind).count()));
            }
        }
        DoubleSummaryStatistics levels = layer.features().stream()
                .filter(feature -> feature.kind() != Feature.Kind.SYMBOL)
                .flatMapToDouble(feature -> IntStream.range(0, feature.size()).mapToDouble(feature::level))
                .filter(level -> level != 0)
                .summaryStatistics();
        parts.add(
                levels.getCount() == 0
                        ? MESSAGES.text("holds.flat")
                        : MESSAGES.text(
                                "holds.levels", Unit.METRE.show(levels.getMin()), Unit.METRE.show(levels.getMax())));
        layer.unread().forEach((kind, count) -> parts.add(MESSAGES.text("holds.unread", count, kind)));
        return Text.join("; ", parts);
    }

    /** @param fallback the role of a layer whose name says nothing */
    public List<Importer.Question> questions(
            List<LayerRole> roles, Function<Sketch.Layer, Optional<LayerRole>> fallback) {
        List<Importer.Question> questions = new ArrayList<>();
        for (Sketch.Layer layer : sketch.layers()) {
            List<Importer.Answer> answers = new ArrayList<>(
                    List.of(new Importer.Answer(MESSAGES.text("role.none"), "skip-layer", layer.name())));
            roles.forEach(role -> answers.add(new Importer.Answer(role.label(), role.option(), layer.name())));
            Optional<LayerRole> likely = Stream.of(LayerRole.values())
                    .filter(role -> roles.contains(role) && role.suits(layer))
                    .findFirst()
                    .or(() -> fallback.apply(layer));
            questions.add(new Importer.Question(
                    Text.of(layer.name()),
                    contents(layer),
                    answers,
                    likely.map(role -> roles.indexOf(role) + 1).orElse(0)));
        }
        questions.add(new Importer.Question(
                MESSAGES.text("tolerance"),
                MESSAGES.text("tolerance.detail"),
                TOLERANCES.stream()
                        .map(metres -> new Importer.Answer(
                                Unit.METRE.showPlain(Double.parseDouble(metres)), "tolerance", metres))
                        .toList(),
                1));
        return questions;
    }

    public boolean hasRoles() {
        return Stream.of(LayerRole.values())
                .anyMatch(role -> !request.option(role.option()).isEmpty());
    }

    /** The layers that the request gives a role. */
    public List<Sketch.Layer> layers(LayerRole role) throws UserException {
        List<Sketch.Layer> layers = new ArrayList<>();
        for (String name : request.option(role.option())) {
            Sketch.Layer layer = sketch.find(name)
                    .orElseThrow(() -> new UserException(MESSAGES.text(
                            "no-layer",
                            request.file(),
                            name,
                            String.join(
                                    ", ",
                                    sketch.layers().stream()
                                            .map(Sketch.Layer::name)
                                            .toList()))));
            if (layers.stream().noneMatch(other -> other == layer)) {
                layers.add(layer);
            }
        }
        return layers;
    }

    static UserException lacking(String key, Importer.Request request, List<Sketch.Layer> layers) {
        return new UserException(MESSAGES.text(
                key,
                request.file(),
                Text.join(
                        " | ",
                        layers.stream()
                                .map(layer -> MESSAGES.text("layer", layer.name(), contents(layer)))
                                .toList())));
    }

    public double tolerance() throws UserException {
        String typed = Imports.last(request, "tolerance").orElse(Double.toString(DEFAULT_TOLERANCE));
        List<Double> readings = TypedNumber.readings(typed, Languages.ENGLISH);
        if (readings.isEmpty() || readings.get(0) < 0 || readings.get(0) > 50) {
            throw new UserException(MESSAGES.text("bad-tolerance", typed));
        }
        return readings.get(0);
    }

    public List<Finding> run() throws UserException {
        Map<LayerRole, List<Sketch.Layer>> roles = new EnumMap<>(LayerRole.class);
        for (LayerRole role : LayerRole.values()) {
            roles.put(role, layers(role));
        }
        return run(roles);
    }

    public List<Finding> run(Map<LayerRole, List<Sketch.Layer>> roles, Data described) throws UserException {
        data = described;
        return run(roles);
    }

    public List<Finding> run(Map<LayerRole, List<Sketch.Layer>> roles) throws UserException {
        List<Sketch.Layer> contours = roles.getOrDefault(LayerRole.CONTOURS, List.of());
        if (!contours.isEmpty()) {
            Contours.add(contours, request, findings);
        }
        Map<Pipe, Feature> pipes =
                addPipes(roles.getOrDefault(LayerRole.PIPES, List.of()), false).pipes();
        Pipework.Built mains = addPipes(roles.getOrDefault(LayerRole.MAIN, List.of()), true);
        Map<Pipe, Feature> main = mains.pipes();
        Map<Pipe, Feature> all = new LinkedHashMap<>(pipes);
        all.putAll(main);
        preferTerrain(all.keySet());
        Stream.of(LayerRole.PIPES, LayerRole.MAIN, LayerRole.CONTOURS)
                .flatMap(role -> roles.getOrDefault(role, List.of()).stream())
                .forEach(this::checkBlocks);
        data.apply(all, findings);
        Levelling.update(request.project());
        if (!main.isEmpty()) {
            MainImport.equip(request.system(), main.keySet(), mains.onMains(), findings);
        }
        if (!roles.getOrDefault(LayerRole.HOUSES, List.of()).isEmpty()) {
            Houses.add(roles.get(LayerRole.HOUSES), request, findings);
        }
        for (Sketch.Layer layer : roles.getOrDefault(LayerRole.STREETS, List.of())) {
            findings.add(StreetImport.add(layer, sketch, request));
        }
        roles.values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(layer -> layer.unread()
                        .forEach((kind, count) -> findings.add(Imports.warning("unread", layer.name(), count, kind))));
        if (!pipes.isEmpty()) {
            checkShape();
        }
        return findings;
    }

    /** A line's own Z may be an invert or a stray elevation, so it gives a level only where no terrain does. */
    private void preferTerrain(Set<Pipe> pipes) throws UserException {
        Terrains terrain = Terrains.of(Terrains.texts(request.project()));
        List<String> differing = new ArrayList<>();
        for (Node node : pipes.stream()
                .flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .distinct()
                .filter(each -> each.getSurveyedGround() != null)
                .toList()) {
            double gap = Math.abs(terrain.surveyedLevel(node.getX(), node.getY()) - node.getSurveyedGround());
            if (gap > SAME_LEVEL) {
                differing.add(node.getId());
            }
            node.setSurveyedGround(Double.isNaN(gap) ? node.getSurveyedGround() : null);
        }
        if (!differing.isEmpty()) {
            findings.add(Imports.warning("levels-differ", Text.listing(differing), SAME_LEVEL));
        }
    }

    private void checkBlocks(Sketch.Layer layer) {
        double length = layer.of(Feature.Kind.SYMBOL)
                .filter(line -> line.length() > LONGEST_SYMBOL)
                .mapToDouble(Feature::length)
                .sum();
        if (length > 0) {
            findings.add(Imports.warning("block-lines", layer.name(), Unit.METRE.show(length)));
        }
    }

    private Pipework.Built addPipes(List<Sketch.Layer> layers, boolean main) throws UserException {
        if (layers.isEmpty()
                || !main
                        && data.hasNodes()
                        && layers.stream()
                                .flatMap(layer -> layer.of(Feature.Kind.LINE))
                                .findAny()
                                .isEmpty()) {
            return new Pipework.Built(Map.of(), 0, Set.of());
        }
        List<Feature> lines =
                layers.stream().flatMap(layer -> layer.of(Feature.Kind.LINE)).toList();
        Pipework.Built built = Pipework.build(lines, main, tolerance(), request, findings);
        Map<Pipe, Feature> pipes = built.pipes();
        if (pipes.isEmpty() && built.alreadyThere() == 0) {
            throw lacking("no-lines", request, layers);
        }
        findings.add(Imports.note(
                main ? "main-added" : "pipes-added",
                pipes.size(),
                Unit.METRE.show(
                        pipes.keySet().stream().mapToDouble(Measures::length).sum())));
        long others = layers.stream()
                .flatMap(layer -> layer.features().stream())
                .filter(feature -> feature.kind() == Feature.Kind.TEXT
                        || feature.kind() == Feature.Kind.POINT
                                && feature.properties().isEmpty())
                .count();
        if (others > 0) {
            findings.add(Imports.note("not-lines", others));
        }
        return built;
    }

    /** Says when the lines make more than one network, or close loops. */
    private void checkShape() {
        Graph graph = new Graph(request.system());
        Groups groups = new Groups(graph.nodeCount());
        List<String> closing = new ArrayList<>();
        for (int link = 0; link < graph.linkCount(); link++) {
            if (graph.isWhole(link) && !groups.join(graph.start(link), graph.end(link))) {
                closing.add(graph.link(link).getId());
            }
        }
        List<String> parts = IntStream.range(0, graph.nodeCount())
                .filter(node -> groups.find(node) == node)
                .mapToObj(node -> graph.node(node).getId())
                .toList();
        if (parts.size() > 1) {
            findings.add(Imports.warning("separate-parts", parts.size(), Text.listing(parts)));
        }
        if (!closing.isEmpty()) {
            findings.add(Imports.warning("loops-drawn", closing.size(), Text.listing(closing)));
        }
    }

    /** Adds survey points as a terrain. */
    public static void addPoints(Importer.Request request, List<double[]> points, List<Finding> findings)
            throws UserException {
        Contours.put(
                request,
                Map.of(request.file().getFileName().toString(), points),
                points.stream().mapToDouble(point -> point[2]).summaryStatistics(),
                findings);
    }

    /** Links a file as a background, in place of an earlier link to it. */
    public static Backdrop link(Importer.Request request) {
        List<Backdrop> all = request.project().getBackdrops();
        Backdrop backdrop = all.stream()
                .filter(other -> BackdropPaths.fileName(other)
                        .equals(request.file().getFileName().toString()))
                .findFirst()
                .orElseGet(RamalFactory.eINSTANCE::createBackdrop);
        backdrop.setPath(request.file().toAbsolutePath().normalize().toString());
        all.add(backdrop);
        return backdrop;
    }
}
