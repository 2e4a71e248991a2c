package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/**
 * Tells the blocks that hold a part of the drawing from those that are symbols, by their size on the ground. A symbol stands
 * for one point, and its strokes for nothing.
 */
final class BlockContent {
    /** The values of the option {@code blocks}: which lines inside blocks can be pipes. */
    private static final List<String> MODES = List.of("auto", "all", "none");

    private static final double WIDEST_OPEN_SYMBOL = 15;

    /** For a house, or for a symbol with a closed outline, which a pipe seldom has. */
    private static final double WIDEST_SYMBOL = 60;

    /** What a block draws on one layer, with the blocks inside it. */
    private static final class Reach {
        private double west = Double.POSITIVE_INFINITY;
        private double east = Double.NEGATIVE_INFINITY;
        private double south = Double.POSITIVE_INFINITY;
        private double north = Double.NEGATIVE_INFINITY;
        private boolean closed;
        private int strokes;

        void add(Feature feature) {
            for (int index = 0; index < feature.size(); index++) {
                west = Math.min(west, feature.points()[3 * index]);
                east = Math.max(east, feature.points()[3 * index]);
                south = Math.min(south, feature.points()[3 * index + 1]);
                north = Math.max(north, feature.points()[3 * index + 1]);
            }
            closed |= feature.isClosed();
            strokes++;
        }

        void add(Reach other) {
            west = Math.min(west, other.west);
            east = Math.max(east, other.east);
            south = Math.min(south, other.south);
            north = Math.max(north, other.north);
        }

        double width() {
            return west > east ? 0 : Math.hypot(east - west, north - south);
        }
    }

    /** Lines of one layer that met the same fate. */
    private static final class Tally {
        private final Set<String> blocks = new TreeSet<>();
        private double metres;
    }

    private final String mode;
    private final Set<String> pipeLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> markLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Feature> standing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<List<String>, Tally> tallies = new LinkedHashMap<>();

    /** Turns what stands for itself into lines and points. The sketch is in metres. */
    BlockContent(DxfReader drawing, Importer.Request request) throws UserException {
        mode = Imports.last(request, "blocks").orElse("auto").toLowerCase(Locale.ROOT);
        if (!MODES.contains(mode)) {
            throw new UserException(MESSAGES.text("blocks.unknown", mode, Text.listing(MODES)));
        }
        Sketch sketch = drawing.sketch();
        pipeLayers.addAll(ChosenLayers.names(sketch, request, LayerRole.PIPES, LayerRole.MAIN));
        markLayers.addAll(ChosenLayers.names(sketch, request, LayerRole.HOUSES, LayerRole.CONTOURS));
        used.addAll(pipeLayers);
        used.addAll(markLayers);
        sketch.layers().stream()
                .map(Sketch.Layer::name)
                .filter(name -> LayerRole.HOUSES.isNamedBy(name) || LayerRole.CONTOURS.isNamedBy(name))
                .forEach(markLayers::add);
        markLayers.removeIf(pipeLayers::contains);
        for (BlockCopy copy : drawing.copies()) {
            request.checkCancelled();
            judge(copy, true);
        }
        for (Sketch.Layer layer : standing.isEmpty() ? List.<Sketch.Layer>of() : sketch.layers()) {
            layer.features()
                    .replaceAll(feature -> standing.contains(feature)
                            ? new Feature(
                                    feature.size() > 1 ? Feature.Kind.LINE : Feature.Kind.POINT,
                                    feature.points(),
                                    feature.stretch(),
                                    "",
                                    0,
                                    Map.of())
                            : feature);
        }
    }

    private static void measure(BlockCopy copy, Map<String, Reach> byLayer, boolean itself) {
        for (BlockCopy.Part part : copy.parts()) {
            Reach one = new Reach();
            Reach whole = byLayer.computeIfAbsent(part.layer(), layer -> new Reach());
            (itself ? whole : one).add(part.feature());
            whole.add(one);
        }
        copy.inner().forEach(inner -> measure(inner, byLayer, false));
    }

    /** @param free whether the block is outside any symbol of its own layer */
    private void judge(BlockCopy copy, boolean free) {
        Map<String, Reach> byLayer = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        measure(copy, byLayer, true);
        Reach whole = new Reach();
        byLayer.values().forEach(whole::add);
        boolean group = whole.width() > WIDEST_SYMBOL;
        boolean marked = free && !group;
        for (BlockCopy.Part part : copy.parts()) {
            boolean inherited = part.layer().equalsIgnoreCase(copy.layer());
            Feature feature = part.feature();
            boolean stands;
            if (feature.size() == 1 || markLayers.contains(part.layer())) {
                stands = !inherited || group;
                if (inherited && group && feature.size() > 1) {
                    tally("blocks-opened", part, copy);
                }
            } else {
                stands = isPipe(part, byLayer.get(part.layer()), copy);
                marked &= !(stands && inherited);
            }
            if (stands) {
                standing.add(feature);
            }
        }
        if (marked) {
            standing.add(copy.mark());
        }
        copy.inner().forEach(inner -> judge(inner, group || !inner.layer().equalsIgnoreCase(copy.layer())));
    }

    private boolean isPipe(BlockCopy.Part part, Reach reach, BlockCopy copy) {
        boolean pipe = "all".equals(mode)
                || "auto".equals(mode) && reach.width() > (reach.closed ? WIDEST_SYMBOL : WIDEST_OPEN_SYMBOL);
        tally(
                pipe ? "blocks-opened" : reach.strokes == 1 && !reach.closed ? "blocks-short" : "blocks-symbols",
                part,
                copy);
        return pipe;
    }

    private void tally(String code, BlockCopy.Part part, BlockCopy copy) {
        if (used.contains(part.layer())) {
            Tally tally = tallies.computeIfAbsent(List.of(code, part.layer()), key -> new Tally());
            tally.blocks.add(copy.name());
            tally.metres += part.feature().length();
        }
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        tallies.forEach((key, tally) -> findings.add(Imports.finding(
                "blocks-symbols".equals(key.get(0)) ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                MESSAGES,
                key.get(0),
                key.get(1),
                Unit.METRE.show(tally.metres),
                Text.listing(List.copyOf(tally.blocks)))));
        return findings;
    }

    Importer.Question question() {
        return new Importer.Question(
                MESSAGES.text("blocks"),
                MESSAGES.text("blocks.detail", WIDEST_OPEN_SYMBOL, WIDEST_SYMBOL),
                MODES.stream()
                        .map(each -> new Importer.Answer(MESSAGES.text("blocks." + each), "blocks", each))
                        .toList(),
                MODES.indexOf(mode));
    }
}
