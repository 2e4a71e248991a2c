package org.ramal.ui.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.ramal.core.internal.plan.LabelSpace;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Box;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.text.Unit;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.TextWidths;

/** Writes as many labels as have room, those of equipment first. */
final class LabelPainter {
    /** What can be written on the plan. */
    enum Caption {
        ID,
        DN,
        LENGTH,
        FLOW,
        PRESSURE
    }

    /** With more nodes in sight than this, a label could not be told from its neighbour's. */
    private static final int MOST_NODES = 500;

    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final GC gc;
    private final Viewport view;
    private final Session session;
    private final Scene scene;
    private final Set<Caption> captions;
    private final LabelSpace space;
    private final int line;
    private final double digit;
    private List<House> houses = List.of();
    private int budget;

    /** @param budget how many labels at most, since text is the slowest thing to paint */
    LabelPainter(GC gc, Viewport view, Session session, Set<Caption> captions, LabelSpace space, int budget) {
        this.gc = gc;
        this.view = view;
        this.session = session;
        this.captions = captions;
        this.space = space;
        this.budget = budget;
        scene = session.scene();
        gc.setFont(Looks.font(0.85, SWT.NORMAL));
        line = gc.getFontMetrics().getHeight() - 1;
        digit = TextWidths.of(gc, "0000000000") / 10.0;
    }

    void paint(int[] nodes, int[] links) {
        Graph graph = scene.graph();
        boolean sparse = nodes.length <= MOST_NODES;
        if (sparse) {
            reserve(nodes, links);
        }
        IntPredicate device = link -> ElementRole.DEVICE.includes(graph.link(link));
        // A pump stands close to its reservoir, and has less room than it.
        if (sparse) {
            Arrays.stream(links).filter(device).forEach(this::link);
        }
        Arrays.stream(nodes)
                .filter(node -> ElementRole.STRUCTURE.includes(graph.node(node)))
                .forEach(this::node);
        if (sparse) {
            Arrays.stream(nodes)
                    .filter(node -> ElementRole.JUNCTION.includes(graph.node(node)))
                    .forEach(this::node);
            Arrays.stream(links).filter(device.negate()).forEach(this::link);
        }
    }

    private void reserve(int[] nodes, int[] links) {
        double[] pixels = new double[4];
        for (int link : links) {
            for (int at = 2; at < scene.route(link).length; at += 2) {
                if (view.clip(scene.route(link), at, pixels)) {
                    space.blockLine(pixels[0], pixels[1], pixels[2], pixels[3]);
                }
            }
        }
        Arrays.stream(links)
                .mapToObj(scene.graph()::link)
                .filter(ElementRole.DEVICE::includes)
                .flatMap(device -> scene.shownAt(device, PlanTool.reach(view)).stream())
                .forEach(at -> space.block(view.screenX(at.x()) - 7, view.screenY(at.y()) - 7, 14, 14));
        houses = scene.housesIn(view.sight()).limit(MOST_NODES).toList();
        for (int node : nodes) {
            space.block(
                    view.screenX(scene.layout().x(node)) - 4,
                    view.screenY(scene.layout().y(node)) - 4,
                    8,
                    8);
        }
    }

    private void node(int index) {
        Node node = scene.graph().node(index);
        boolean junction = ElementRole.JUNCTION.includes(node);
        // A well, a pump or a valve speaks for the nodes under its symbol.
        boolean hidden = Clusters.face(scene.graph(), node) != node;
        List<String> lines = new ArrayList<>();
        if (captions.contains(Caption.ID) && !hidden) {
            lines.add(node.getId());
        }
        if (captions.contains(Caption.PRESSURE) && node instanceof Junction && !hidden) {
            result(node, Columns.PRESSURE, Unit.METRE_OF_WATER.withDecimals(1), lines);
        }
        place(lines, scene.layout().x(index), scene.layout().y(index), Looks.INK, junction ? 8 : 12, 1);
    }

    private void link(int index) {
        Link link = scene.graph().link(index);
        boolean conduit = ElementRole.CONDUIT.includes(link);
        if (ElementKind.isHoused(link) || conduit && Routes.length(scene.route(index)) * view.scale() < 36) {
            return;
        }
        List<String> first = new ArrayList<>();
        if (captions.contains(Caption.ID)) {
            first.add(link.getId());
        }
        double dn = session.elementResults().number(link, Columns.DN);
        if (captions.contains(Caption.DN) && !Double.isNaN(dn)) {
            first.add("DN " + (int) dn);
        }
        List<String> lines = new ArrayList<>(first.isEmpty() ? List.of() : List.of(String.join(" ", first)));
        if (captions.contains(Caption.LENGTH) && link instanceof Pipe pipe && Double.isFinite(Measures.length(pipe))) {
            lines.add(Words.say(Unit.METRE.withDecimals(1).show(Measures.length(pipe))));
        }
        if (captions.contains(Caption.FLOW)) {
            result(link, Columns.DESIGN_FLOW, Unit.LITRE_PER_SECOND.withDecimals(2), lines);
        }
        Routes.Spot middle = Routes.along(scene.route(index), 0.5);
        Place at = conduit
                ? new Place(middle.x(), middle.y())
                : scene.shownAt(link, PlanTool.reach(view)).orElseThrow();
        place(lines, at.x(), at.y(), Looks.BLUE, conduit ? 7 : 11, -1);
    }

    private void result(Element element, ColumnKey column, Unit unit, List<String> lines) {
        double value = session.elementResults().number(element, column);
        if (!Double.isNaN(value)) {
            lines.add(Words.say(unit.show(value)));
        }
    }

    private boolean coversHouse(double left, double top, double width, double height) {
        Box box = Box.between(view.place(left - 3, top - 3), view.place(left + width + 3, top + height + 3));
        return houses.stream().anyMatch(house -> box.contains(house.getX(), house.getY()));
    }

    /** @param flip 1 to try above first, and -1 to try below */
    private void place(List<String> lines, double x, double y, Color colour, int gap, int flip) {
        if (lines.isEmpty() || budget <= 0) {
            return;
        }
        double width = lines.stream().mapToInt(String::length).max().orElse(0) * digit;
        double height = lines.size() * line;
        // Twice round: a label covers a house only where it has no other room.
        for (int attempt = 0; attempt < 2 * SIDES.length; attempt++) {
            int[] side = SIDES[attempt % SIDES.length];
            double left = view.screenX(x) + side[0] * (gap + width / 2) - width / 2;
            double top = view.screenY(y) + flip * side[1] * (gap + height / 2) - height / 2;
            if ((attempt >= SIDES.length || !coversHouse(left, top, width, height))
                    && space.claim(left, top, width, height)) {
                gc.setForeground(session.isStale() ? Looks.FADED : colour);
                for (int index = 0; index < lines.size(); index++) {
                    double slack = width - TextWidths.of(gc, lines.get(index));
                    gc.drawString(
                            lines.get(index), (int) (left + slack * (1 - side[0]) / 2), (int) top + index * line, true);
                }
                budget--;
                return;
            }
        }
    }
}
