package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;
import static org.ramal.solver.materials.MaterialsSolver.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Stage;
import org.ramal.model.Valve;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lays the new pipes of the mains in the vertical plane, from one branch or structure to the next, and counts their vertical bends. */
final class MainLaying {
    static final NumberParameter DEEPENING =
            number("deepening_m", "Δh", Unit.METRE, "[0,3]").withDefault(0.4);

    /** Points closer than this are one; a survey is not finer. */
    private static final double SAME_PLACE = 0.005;

    private static final double IN_LINE = 1e-7;

    /** A pipe in a row of them, whose stations begin at a distance along the row. */
    private record Member(int link, Pipe pipe, boolean forward, double start) {
        double along(double own) {
            return start + (forward ? own : Measures.length(pipe) - own);
        }

        double own(double along) {
            return Math.max(0, forward ? along - start : start + Measures.length(pipe) - along);
        }
    }

    private final SolverContext context;
    private final Layout layout;
    private final Graph graph;
    private final Takeoff takeoff;
    /** A project of an earlier release keeps its quantities, so its pipes follow the ground and get no vertical bend. */
    private final boolean graded;
    /** By link, of the pipes that are laid. */
    private final Map<Integer, TreeMap<Double, Double>> grounds = new LinkedHashMap<>();

    private final Map<Element, Map<Double, Grades.Vent>> vents = new HashMap<>();
    private final Map<Pipe, LaidPipe> laid = new HashMap<>();
    private final Map<Grades.Vent, List<Site>> pockets = new EnumMap<>(Grades.Vent.class);

    MainLaying(SolverContext context, Layout layout, Takeoff takeoff) {
        this.context = context;
        this.layout = layout;
        this.takeoff = takeoff;
        graph = layout.graph;
        graded = !context.project().getAssemblies().isEmpty();
    }

    /** After the valves have their places. A pipe whose ground is not known throughout is left out. */
    Map<Pipe, LaidPipe> lay() throws InputException {
        for (int link = 0; link < graph.linkCount(); link++) {
            if (layout.isNew(link)
                    && layout.type(link) != null
                    && graph.isWhole(link)
                    && (layout.stage(link) == Stage.MAIN || graph.scheme().isOnSpine(link))) {
                survey(link, (Pipe) graph.link(link));
            }
        }
        takeoff.placed.forEach(each -> vent(each.site(), each.piece().kind()));
        takeoff.surgeValves.forEach(each -> vent(each.site(), "air-valve"));
        for (int link : grounds.keySet()) {
            if (!laid.containsKey(graph.link(link))) {
                context.checkCancelled();
                lay(row(link));
            }
        }
        pockets.forEach((valve, sites) -> context.report(Finding.design(
                        Finding.Severity.NOTE,
                        MESSAGES,
                        valve == Grades.Vent.AIR_VALVE ? "crests-unvented" : "sags-undrained",
                        Text.listing(sites.stream()
                                .map(site -> site.place().getId() + " (" + Math.round(site.distance()) + " m)")
                                .toList()))
                .at(sites.get(0).place())));
        return laid;
    }

    private void survey(int link, Pipe pipe) throws InputException {
        double length = Measures.length(pipe);
        if (!(length > 4 * SAME_PLACE && TrenchSection.outer(layout.type(link)) > 0)) {
            return;
        }
        TreeMap<Double, Double> ground = new TreeMap<>();
        new MainProfile(context, List.of(new Leg(pipe, pipe.getFrom(), pipe.getTo())))
                .places()
                .forEach(place -> ground.put(place.distance(), place.ground()));
        // A pump's outlet may be at either end of a pipe.
        double[] ends = {
            ground.isEmpty() || ground.firstKey() > SAME_PLACE
                    ? Double.NaN
                    : ground.firstEntry().getValue(),
            ground.isEmpty() || ground.lastKey() < length - SAME_PLACE
                    ? MainProfile.ground(graph, pipe.getTo())
                    : ground.lastEntry().getValue()
        };
        if (!Double.isNaN(ends[0] + ends[1])) {
            ground.keySet().removeIf(distance -> distance <= SAME_PLACE || distance >= length - SAME_PLACE);
            ground.putAll(Map.of(0.0, ends[0], length, ends[1]));
            grounds.put(link, ground);
        }
    }

    private void vent(Site site, String kind) {
        if ("air-valve".equals(kind) || "washout".equals(kind)) {
            vents.computeIfAbsent(site.place(), place -> new HashMap<>())
                    .put(site.distance(), "washout".equals(kind) ? Grades.Vent.WASHOUT : Grades.Vent.AIR_VALVE);
        }
    }

    /** The laid pipe that goes on from the end of another, past any valves, as its link and the node that it starts at. */
    private Optional<int[]> next(int link, int node) {
        if (graph.degree(node) != 2 || !(graph.node(node) instanceof Junction)) {
            return Optional.empty();
        }
        int other = graph.linkAt(node, graph.linkAt(node, 0) == link ? 1 : 0);
        if (graph.link(other) instanceof Valve && graph.isWhole(other)) {
            return next(other, graph.otherEnd(other, node));
        }
        return grounds.containsKey(other) ? Optional.of(new int[] {other, node}) : Optional.empty();
    }

    /** The row that a pipe is in. */
    private List<Member> row(int link) {
        Set<Integer> seen = new HashSet<>(Set.of(link));
        int[] first = {link, graph.start(link)};
        for (Optional<int[]> back = next(link, first[1]);
                back.isPresent() && seen.add(back.get()[0]);
                back = next(first[0], first[1])) {
            first = new int[] {back.get()[0], graph.otherEnd(back.get()[0], back.get()[1])};
        }
        seen.clear();
        List<Member> row = new ArrayList<>();
        double start = 0;
        for (int[] at = first;
                at != null && seen.add(at[0]);
                at = next(at[0], graph.otherEnd(at[0], at[1])).orElse(null)) {
            Pipe pipe = (Pipe) graph.link(at[0]);
            row.add(new Member(at[0], pipe, graph.start(at[0]) == at[1], start));
            start += Measures.length(pipe);
        }
        return row;
    }

    private static double between(TreeMap<Double, Double> line, double distance) {
        Map.Entry<Double, Double> before = line.floorEntry(distance);
        Map.Entry<Double, Double> after = line.higherEntry(distance);
        if (before == null || after == null) {
            return line.get(distance < line.firstKey() ? line.firstKey() : line.lastKey());
        }
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * (distance - before.getKey())
                        / (after.getKey() - before.getKey());
    }

    /** The points at which the ground breaks or a valve stands. Where two pipes give one place two levels, the lower holds. */
    private List<Grades.Point> points(List<Member> row, double cover) {
        List<Grades.Point> all = new ArrayList<>();
        for (Member member : row) {
            TreeMap<Double, Double> ground = grounds.get(member.link());
            Map<Double, Grades.Vent> own = new HashMap<>(vents.getOrDefault(member.pipe(), Map.of()));
            vents.getOrDefault(member.pipe().getFrom(), Map.of()).values().forEach(vent -> own.put(0.0, vent));
            vents.getOrDefault(member.pipe().getTo(), Map.of())
                    .values()
                    .forEach(vent -> own.put(ground.lastKey(), vent));
            own.keySet().stream()
                    .filter(at ->
                            ground.subMap(at - SAME_PLACE, at + SAME_PLACE).isEmpty())
                    .forEach(at -> ground.put(at, between(ground, at)));
            ground.forEach((at, level) -> all.add(new Grades.Point(member.along(at), level - cover, Grades.Vent.NONE)));
            own.forEach((at, vent) -> all.add(new Grades.Point(member.along(at), Double.POSITIVE_INFINITY, vent)));
        }
        all.sort(Comparator.comparingDouble(Grades.Point::distance));
        List<Grades.Point> points = new ArrayList<>();
        for (Grades.Point point : all) {
            int last = points.size() - 1;
            if (last >= 0 && point.distance() - points.get(last).distance() <= SAME_PLACE) {
                Grades.Point same = points.get(last);
                points.set(
                        last,
                        new Grades.Point(
                                same.distance(),
                                Math.min(same.ceiling(), point.ceiling()),
                                point.vent() == Grades.Vent.NONE ? same.vent() : point.vent()));
            } else {
                points.add(point);
            }
        }
        return IntStream.range(0, points.size())
                .filter(at -> at == 0
                        || at == points.size() - 1
                        || points.get(at).vent() != Grades.Vent.NONE
                        || Math.abs(slope(points.get(at - 1), points.get(at))
                                        - slope(points.get(at), points.get(at + 1)))
                                > IN_LINE)
                .mapToObj(points::get)
                .toList();
    }

    private static double slope(Grades.Point from, Grades.Point to) {
        return (to.ceiling() - from.ceiling()) / (to.distance() - from.distance());
    }

    private void lay(List<Member> row) throws InputException {
        double cover = context.get(Shared.COVER);
        double widest = row.stream()
                .mapToDouble(member -> TrenchSection.outer(layout.type(member.link())))
                .max()
                .orElseThrow();
        double unshored = context.get(Trenches.UNSHORED) - cover - widest - context.get(Trenches.BED);
        List<Grades.Vertex> vertices = new Grades(
                        points(row, cover),
                        graded ? context.given(DEEPENING).value() : 0,
                        unshored < 0 ? Double.POSITIVE_INFINITY : unshored)
                .lay();
        TreeMap<Double, Double> crown = new TreeMap<>();
        vertices.forEach(vertex -> crown.put(vertex.distance(), vertex.level()));
        for (Member member : row) {
            List<LaidPipe.Level> stations = new ArrayList<>();
            grounds.get(member.link()).forEach((distance, ground) -> {
                double level = graded ? between(crown, member.along(distance)) : ground - cover;
                double extra = ground - cover - level;
                stations.add(new LaidPipe.Level(distance, ground, level, extra < IN_LINE ? 0 : extra));
            });
            laid.put(
                    member.pipe(),
                    new LaidPipe(member.pipe(), TrenchSection.outer(layout.type(member.link())), stations));
        }
        if (graded) {
            bend(row, vertices);
            vertices.stream()
                    .filter(vertex -> vertex.lacking() != Grades.Vent.NONE)
                    .forEach(vertex -> {
                        Member member = memberAt(row, vertex.distance());
                        pockets.computeIfAbsent(vertex.lacking(), valve -> new ArrayList<>())
                                .add(Site.along(member.pipe(), member.own(vertex.distance())));
                    });
        }
    }

    private static Member memberAt(List<Member> row, double distance) {
        return row.stream()
                .filter(member -> member.start() <= distance)
                .reduce((one, other) -> other)
                .orElse(row.get(0));
    }

    /** In degrees, and positive through a sag. */
    private static double turn(List<Grades.Vertex> vertices, int at) {
        IntToDoubleFunction angle = to -> Math.atan2(
                vertices.get(to).level() - vertices.get(to - 1).level(),
                vertices.get(to).distance() - vertices.get(to - 1).distance());
        return at + 1 < vertices.size() ? Math.toDegrees(angle.applyAsDouble(at + 1) - angle.applyAsDouble(at)) : 0;
    }

    /** As on the plan, a curve too tight for the joints is one bend. It stands at the curve's sharpest break. */
    private void bend(List<Member> row, List<Grades.Vertex> vertices) {
        double turned = 0;
        int sharpest = 1;
        for (int at = 1; at + 1 < vertices.size(); at++) {
            double here = turn(vertices, at);
            double next = turn(vertices, at + 1);
            turned += here;
            sharpest = Math.abs(here) > Math.abs(turn(vertices, sharpest)) ? at : sharpest;
            if (!takeoff.joints.isOneCurve(
                    here,
                    next,
                    vertices.get(at + 1).distance() - vertices.get(at).distance())) {
                double distance = vertices.get(sharpest).distance();
                Member member = memberAt(row, distance);
                takeoff.place(
                        layout.stage(member.link()),
                        new Site(
                                member.pipe(), member.own(distance), turned > 0 ? Site.Plane.SAG : Site.Plane.CREST, 0),
                        takeoff.joints.bends(Size.of(layout.type(member.link())), Math.abs(turned)));
                turned = 0;
                sharpest = at + 1;
            }
        }
    }
}
