package org.ramal.core.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.DeviceSpot;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.internal.plan.LabelSpace;
import org.ramal.core.internal.plan.PlanLayout;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.SystemResults;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.model.internal.kind.Symbol;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Draws a system's plan for a report: pipes coloured by DN, symbols, and as many labels as fit. */
public final class PlanPainter {
    private static final Messages MESSAGES = Messages.beside(PlanPainter.class);
    private static final double FONT = 6.5;
    private static final double LINE = 7.2;
    private static final double MARGIN = 34;
    private static final double FOOTER = 30;
    private static final int PIPE_INK = 0x1F4E79;

    /** Points on the page for each millimetre of a symbol. */
    private static final double SYMBOL_SCALE = 2.5;

    /** How far a pump stands from its inlet, in points. */
    private static final double PUMP_STEP = 11;

    private final Graph graph;
    private final PlanLayout layout;
    private final ElementResults results;
    private final double width;
    private final double height;
    private final double scale;
    private final double centreX;
    private final double centreY;

    private PlanPainter(SystemResults system) {
        graph = new Graph(system.system());
        layout = new PlanLayout(graph);
        results = new ElementResults(system);
        java.util.DoubleSummaryStatistics xs = new java.util.DoubleSummaryStatistics();
        java.util.DoubleSummaryStatistics ys = new java.util.DoubleSummaryStatistics();
        for (int node = 0; node < graph.nodeCount(); node++) {
            xs.accept(layout.x(node));
            ys.accept(layout.y(node));
        }
        links().mapToObj(layout::route).forEach(route -> {
            for (int at = 0; at < route.length; at += 2) {
                xs.accept(route[at]);
                ys.accept(route[at + 1]);
            }
        });
        double spanX = Math.max(1, xs.getMax() - xs.getMin());
        double spanY = Math.max(1, ys.getMax() - ys.getMin());
        boolean small = graph.nodeCount() <= 8;
        boolean wide = !small && spanX > spanY;
        width = wide ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH;
        double tallest = wide ? Drawing.LANDSCAPE_HEIGHT : small ? 260 : 640;
        scale = Math.min((width - 2 * MARGIN) / spanX, (tallest - 2 * MARGIN - FOOTER) / spanY);
        height = spanY * scale + 2 * MARGIN + FOOTER;
        centreX = (xs.getMin() + xs.getMax()) / 2;
        centreY = (ys.getMin() + ys.getMax()) / 2;
    }

    /** The plan of a system that has nodes. */
    public static Drawing draw(SystemResults system) {
        PlanPainter painter = new PlanPainter(system);
        Text caption = MESSAGES.text(painter.layout.isSchematic() ? "plan.schematic" : "plan");
        return new Drawing(caption, painter.width, painter.height, painter::paint);
    }

    private IntStream links() {
        return IntStream.range(0, graph.linkCount()).filter(graph::isWhole);
    }

    private double pageX(double x) {
        return width / 2 + (x - centreX) * scale;
    }

    private double pageY(double y) {
        return (height - FOOTER) / 2 - (y - centreY) * scale;
    }

    private double[] pageRoute(int link) {
        double[] route = layout.route(link);
        Arrays.setAll(route, at -> at % 2 == 0 ? pageX(route[at]) : pageY(route[at]));
        return route;
    }

    private List<Drawing.Shape> paint(Locale locale) {
        Canvas canvas = new Canvas();
        LabelSpace space = new LabelSpace(width, height - FOOTER, 1.5);
        List<Double> sizes = links().mapToDouble(link -> results.number(graph.link(link), Columns.DN))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        links().forEach(link -> {
            double[] route = pageRoute(link);
            int size = sizes.indexOf(results.number(graph.link(link), Columns.DN));
            canvas.line(size < 0 ? 0x777777 : Scales.ofSize(sizes.get(size)), lineWidth(size), route);
            for (int at = 2; at < route.length; at += 2) {
                space.blockLine(route[at - 2], route[at - 1], route[at], route[at + 1]);
            }
        });
        for (int node = graph.nodeCount() - 1; node >= 0; node--) {
            if (ElementRole.JUNCTION.includes(graph.node(node))) {
                double size = graph.nodeCount() > 300 ? 0.45 : 1;
                symbol(
                        canvas,
                        space,
                        ElementKind.legend(graph.node(node)).symbol(),
                        pageX(layout.x(node)),
                        pageY(layout.y(node)),
                        size,
                        0);
            }
        }
        Map<Symbol, Text> kinds = equipment(canvas, space);
        boolean complete = labels(canvas, space, locale);
        footer(canvas, sizes, kinds, complete, locale);
        return canvas.shapes();
    }

    private static double lineWidth(int size) {
        return 1 + 0.35 * Math.max(0, size);
    }

    /** Draws it, and gives the symbols for the legend. */
    private Map<Symbol, Text> equipment(Canvas canvas, LabelSpace space) {
        Map<Symbol, Text> kinds = new LinkedHashMap<>();
        links().forEach(link -> DeviceSpot.of(graph, layout, link).ifPresent(spot -> {
            ElementKind.Legend legend = ElementKind.legend(graph.link(link));
            kinds.put(legend.symbol(), legend.name());
            symbol(
                    canvas,
                    space,
                    legend.symbol(),
                    pageX(spot.x(PUMP_STEP / scale)),
                    pageY(spot.y(PUMP_STEP / scale)),
                    spot.dx(),
                    spot.dy());
        }));
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (ElementRole.STRUCTURE.includes(graph.node(node))) {
                ElementKind.Legend legend = ElementKind.legend(graph.node(node));
                kinds.put(legend.symbol(), legend.name());
                symbol(canvas, space, legend.symbol(), pageX(layout.x(node)), pageY(layout.y(node)), 1, 0);
            }
        }
        return kinds;
    }

    /** @param dx with dy, its direction, whose length scales it */
    private static void symbol(
            Canvas canvas, LabelSpace space, Symbol symbol, double x, double y, double dx, double dy) {
        double size = symbol.radius() * SYMBOL_SCALE;
        for (Symbol.Outline outline : symbol.outlines()) {
            canvas.polygon(Canvas.INK, outline.fill().colour(), outline.at(x, y, dx * size, dy * size, -1));
        }
        double radius = size * Math.hypot(dx, dy);
        space.block(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Equipment first, then nodes, then pipes. Says whether every label found room. */
    private boolean labels(Canvas canvas, LabelSpace space, Locale locale) {
        boolean complete = true;
        for (boolean junctions : new boolean[] {false, true}) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                Node element = graph.node(node);
                if (ElementRole.JUNCTION.includes(element) == junctions) {
                    double pressure =
                            element instanceof Junction ? results.number(element, Columns.PRESSURE) : Double.NaN;
                    List<String> lines = Double.isNaN(pressure)
                            ? List.of(element.getId())
                            : List.of(element.getId(), Numbers.fixed(pressure, 1, locale));
                    complete &=
                            place(canvas, space, lines, Canvas.INK, pageX(layout.x(node)), pageY(layout.y(node)), -1);
                }
            }
        }
        for (int link :
                links().filter(link -> !ElementKind.isHoused(graph.link(link))).toArray()) {
            Link element = graph.link(link);
            Routes.Spot middle = Routes.along(layout.route(link), 0.5);
            Optional<DeviceSpot> device = DeviceSpot.of(graph, layout, link);
            double x = device.map(spot -> spot.x(PUMP_STEP / scale)).orElse(middle.x());
            double y = device.map(spot -> spot.y(PUMP_STEP / scale)).orElse(middle.y());
            List<String> lines = new ArrayList<>(List.of(element.getId()));
            if (element instanceof Pipe pipe) {
                lines.add(Unit.METRE.withDecimals(0).show(Measures.length(pipe)).in(locale));
            }
            complete &= place(canvas, space, lines, PIPE_INK, pageX(x), pageY(y), 1);
        }
        return complete;
    }

    /** Tries around a point, starting above it for a side of -1 and below it for 1. */
    private static boolean place(
            Canvas canvas, LabelSpace space, List<String> lines, int colour, double x, double y, int side) {
        double boxWidth = lines.stream()
                .mapToDouble(line -> Canvas.width(line, FONT))
                .max()
                .orElse(0);
        double boxHeight = lines.size() * LINE;
        int[][] directions = {{0, side}, {0, -side}, {1, 0}, {-1, 0}, {1, side}, {-1, side}, {1, -side}, {-1, -side}};
        for (double gap : new double[] {3.6, 7.5}) {
            for (int[] direction : directions) {
                double middle = x + direction[0] * (gap + boxWidth / 2);
                double top = y + direction[1] * (gap + boxHeight / 2) - boxHeight / 2;
                if (space.claim(middle - boxWidth / 2, top, boxWidth, boxHeight)) {
                    for (int line = 0; line < lines.size(); line++) {
                        canvas.add(new Drawing.Label(
                                lines.get(line), middle, top + (line + 0.8) * LINE, FONT, colour, 0.5, 0));
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private void footer(Canvas canvas, List<Double> sizes, Map<Symbol, Text> kinds, boolean complete, Locale locale) {
        double left = 6;
        double baseline = height - FOOTER + 11;
        for (int size = 0; size < sizes.size(); size++) {
            canvas.line(
                    Scales.ofSize(sizes.get(size)), lineWidth(size), left, baseline - 2.5, left + 14, baseline - 2.5);
            left = legendText(canvas, "DN " + sizes.get(size).intValue(), left + 17, baseline);
        }
        for (Map.Entry<Symbol, Text> kind : kinds.entrySet()) {
            symbol(canvas, new LabelSpace(1, 1, 1), kind.getKey(), left + 5, baseline - 2.5, 1, 0);
            left = legendText(canvas, kind.getValue().in(locale), left + 13, baseline);
        }
        String key = MESSAGES.text("plan.key").in(locale)
                + (complete ? "" : " " + MESSAGES.text("plan.crowded").in(locale));
        canvas.text(key, 6, height - 5, FONT, 0);
        if (!layout.isSchematic()) {
            double metres = Scales.roundStep(40 / scale);
            double right = width - 26;
            double start = right - metres * scale;
            canvas.line(Canvas.INK, 0.8, start, baseline - 3, start, baseline, right, baseline, right, baseline - 3);
            canvas.text(Unit.METRE.showPlain(metres).in(locale), (start + right) / 2, baseline - 3, FONT, 0.5);
            canvas.polygon(
                    Canvas.INK,
                    Canvas.INK,
                    width - 12,
                    baseline - 12,
                    width - 8,
                    baseline + 2,
                    width - 12,
                    baseline - 1,
                    width - 16,
                    baseline + 2);
            canvas.text("N", width - 12, baseline - 14, 8, 0.5);
        }
        canvas.line(0xBBBBBB, 0.5, 0.5, 0.5, width - 0.5, 0.5, width - 0.5, height - 0.5, 0.5, height - 0.5, 0.5, 0.5);
    }

    private static double legendText(Canvas canvas, String text, double left, double baseline) {
        canvas.text(text, left, baseline, FONT + 0.5, 0);
        return left + Canvas.width(text, FONT + 0.5) + 8;
    }
}
