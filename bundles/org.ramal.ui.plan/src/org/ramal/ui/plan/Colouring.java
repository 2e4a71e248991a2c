package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.ElementId;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.Element;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.Unit;
import org.ramal.ui.kit.Looks;

/** The colour of each link and node under one theme, with its legend. Class 0 is "no value". */
final class Colouring {
    /** What the colours stand for. */
    enum Theme {
        PRESSURE(Columns.PRESSURE, Unit.METRE_OF_WATER),
        VELOCITY(Columns.VELOCITY, Unit.METRE_PER_SECOND),
        DIAMETER(Columns.DN, Unit.COUNT),
        UNIT_LOSS(Columns.UNIT_LOSS, Unit.METRE_PER_KILOMETRE),
        /** From the layout, and so with no column. */
        ZONE(null, Unit.COUNT);

        private final ColumnKey column;
        private final Unit unit;

        Theme(ColumnKey column, Unit unit) {
            this.column = column;
            this.unit = unit;
        }

        String title() {
            String symbol = Words.say(unit.symbol());
            return MESSAGES.get("theme." + (column == null ? "zone" : column.name()))
                    + (symbol.isEmpty() ? "" : " (" + symbol + ")");
        }
    }

    /** Steps of viridis, which also differ in lightness, so that the colour-blind can order them. */
    private static final int[] RAMP = {0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xD8C000};

    private static final int NO_VALUE = 0x8A8A8A;
    private static final int MOST_SIZES = 7;

    final Theme theme;
    final List<String> labels = new ArrayList<>(List.of(MESSAGES.get("legend.none")));
    final List<Color> colours = new ArrayList<>(List.of(Looks.colour(NO_VALUE)));
    final byte[] links;
    final byte[] nodes;
    final Set<Element> faulty = new LinkedHashSet<>();

    Colouring(Session session, Theme theme) {
        this.theme = theme;
        Graph graph = session.scene().graph();
        findFaults(session);
        if (theme == Theme.ZONE) {
            ZoneColours zones = new ZoneColours(graph);
            for (ZoneColours.Swatch swatch : zones.swatches) {
                labels.add(swatch.label());
                colours.add(Looks.colour(swatch.colour()));
            }
            links = zones.links;
            nodes = zones.nodes;
            return;
        }
        ElementResults results = session.elementResults();
        double[] linkValues = new double[graph.linkCount()];
        double[] nodeValues = new double[graph.nodeCount()];
        Arrays.setAll(linkValues, link -> results.number(graph.link(link), theme.column));
        Arrays.setAll(
                nodeValues,
                node -> theme == Theme.PRESSURE && ElementRole.JUNCTION.includes(graph.node(node))
                        ? results.number(graph.node(node), theme.column)
                        : Double.NaN);
        double[] sorted = DoubleStream.concat(Arrays.stream(linkValues), Arrays.stream(nodeValues))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] sizes =
                theme == Theme.DIAMETER ? Arrays.stream(sorted).distinct().toArray() : null;
        double[] starts = sorted.length == 0
                ? sorted
                : sizes != null && sizes.length <= MOST_SIZES
                        ? bySize(sizes)
                        : byRange(sorted[0], sorted[sorted.length - 1]);
        links = classify(linkValues, starts);
        nodes = classify(nodeValues, starts);
    }

    private double[] bySize(double[] sizes) {
        for (int index = 0; index < sizes.length; index++) {
            labels.add("DN " + (int) sizes[index]);
            colours.add(Looks.colour(Scales.ofSize(sizes[index])));
        }
        return sizes;
    }

    private double[] byRange(double least, double most) {
        double step =
                Scales.roundStep(Math.max(Math.max(0.01, Math.abs(most) * 1e-6), (most - least) / (RAMP.length - 1)));
        double first = Math.floor(least / step);
        int count = (int) Math.min(RAMP.length, Math.floor(most / step) - first + 1);
        double[] starts = IntStream.range(0, count)
                .mapToDouble(index -> (first + index) * step)
                .toArray();
        for (int index = 0; index < count; index++) {
            labels.add(MESSAGES.get("legend.range", starts[index], starts[index] + step));
            colours.add(Looks.colour(RAMP[count == 1 ? 2 : index * (RAMP.length - 1) / (count - 1)]));
        }
        return starts;
    }

    private static byte[] classify(double[] values, double[] starts) {
        byte[] classes = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            while (classes[index] < starts.length && values[index] >= starts[classes[index]] - 1e-12) {
                classes[index]++;
            }
        }
        return classes;
    }

    private void findFaults(Session session) {
        Set<ElementId> ids = session.results().stream()
                .flatMap(results -> results.findings().stream())
                .filter(finding -> finding.isBlocking() || finding.breaksCriteria())
                .flatMap(finding -> finding.element().stream())
                .collect(Collectors.toSet());
        if (!ids.isEmpty()) {
            session.scene().elements().stream()
                    .filter(element -> ids.contains(ElementId.of(element)))
                    .forEach(faulty::add);
        }
    }
}
