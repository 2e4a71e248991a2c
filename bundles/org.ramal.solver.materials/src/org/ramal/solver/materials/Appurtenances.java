package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Stage;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Measures;
import org.ramal.solver.common.Shared;
import org.ramal.text.Unit;

/** What goes around the pieces: the branches of air valves, washouts and hydrants, the boxes, and the tie-ins to live mains. */
final class Appurtenances {
    /** By the kind of piece, how many valves stand in a row in its box. */
    private static final Map<String, Integer> BOXED =
            Map.of("gate-valve", 1, "check-valve", 1, "air-valve", 1, "washout", 1, "reducing-valve", 3);

    /** The outer diameter of the least branch that is worth a reducing tee, in metres: that of DN 50. */
    private static final double LEAST_BRANCH = 0.06;

    private static final int HYDRANT_DN = 100;

    /** Units that differ only in their places. */
    private record Batch(Stage stage, String assembly, Size size, int variant) {}

    /** The number of boxes at each place. */
    final Map<Element, Integer> boxes = new HashMap<>();

    /** The placed pieces, and the tees that assemblies add, which need anchors too. */
    final List<Takeoff.Placed> anchored = new ArrayList<>();

    private final SolverContext context;
    private final Layout layout;
    private final Takeoff takeoff;
    private final Map<Batch, List<Element>> batches = new LinkedHashMap<>();

    Appurtenances(SolverContext context, Layout layout, Takeoff takeoff) {
        this.context = context;
        this.layout = layout;
        this.takeoff = takeoff;
    }

    void count() throws InputException {
        for (Takeoff.Placed each : takeoff.placed) {
            anchored.add(each);
            String kind = each.piece().kind();
            Size size = Size.main(each.piece());
            if (takeoff.expands(each.piece())) {
                add(new Batch(each.stage(), kind, size, 0), each.place(), each.count());
            }
            if ("reducing-valve".equals(kind)) {
                add(new Batch(each.stage(), "reducing-valve-set", size, 0), each.place(), each.count());
            } else if ("washout".equals(kind)) {
                anchor(each.stage(), each.site(), drainTee(size), each.count());
            }
            if (BOXED.containsKey(kind)) {
                box(each.stage(), each.place(), size, BOXED.get(kind), each.count());
            }
        }
        for (int node = 0; node < layout.graph.nodeCount(); node++) {
            if (layout.graph.node(node) instanceof Hydrant hydrant) {
                hydrant(hydrant);
            }
            tieIn(node);
        }
        for (Map.Entry<Batch, List<Element>> batch : batches.entrySet()) {
            build(batch.getKey(), batch.getValue());
        }
    }

    private void add(Batch batch, Element place, int count) {
        batches.computeIfAbsent(batch, each -> new ArrayList<>()).addAll(Collections.nCopies(count, place));
    }

    private void box(Stage stage, Element place, Size size, int valves, int count) {
        add(new Batch(stage, "valve-box", size, valves), place, count);
        if (takeoff.assemblies.has("valve-box")) {
            boxes.merge(place, count, Integer::sum);
        }
    }

    private void anchor(Stage stage, Site site, Optional<Offer> tee, int count) {
        tee.ifPresent(piece -> anchored.add(new Takeoff.Placed(stage, site, piece, count, Joints.Seat.IN_LINE)));
    }

    /** The tee with the least branch that is not under a size. */
    private Optional<Offer> tee(Size size, int branch) {
        return takeoff.articles.of("tee", size.family(), size.dn()).stream()
                .filter(tee -> tee.otherDn() >= branch)
                .min(Comparator.comparingInt(Offer::otherDn));
    }

    /** Families name one bore by different numbers, so the branch is chosen by its outer diameter. */
    private Optional<Offer> drainTee(Size size) {
        int least = context.project().getPipeTypes().stream()
                .filter(type ->
                        Size.of(type).family().equals(size.family()) && TrenchSection.outer(type) >= LEAST_BRANCH)
                .mapToInt(PipeType::getDn)
                .min()
                .orElse(size.dn());
        return tee(size, Math.min(least, size.dn()));
    }

    private Optional<Integer> widest(IntStream links) {
        return links.boxed().max(Comparator.comparingDouble(link -> Measures.bore(layout.type(link))));
    }

    private void hydrant(Hydrant hydrant) {
        Optional<Size> main = widest(layout.pipesAt(hydrant)).map(layout::type).map(Size::of);
        if (main.isPresent()) {
            Size size = main.get();
            add(new Batch(Stage.NETWORK, "hydrant-set", size, 0), hydrant, 1);
            box(Stage.NETWORK, hydrant, new Size(size.family(), HYDRANT_DN), 1, 1);
            anchor(Stage.NETWORK, Site.of(hydrant), tee(size, Math.min(size.dn(), HYDRANT_DN)), 1);
        } else if (takeoff.assemblies.has("hydrant-set")) {
            takeoff.lack(MESSAGES.text("lack.pipe"), List.of(hydrant));
        }
    }

    /** A tapping point's main is not drawn, so it is taken to be like the new pipe. At a junction the tee is among the node's pieces. */
    private void tieIn(int node) {
        Node place = layout.graph.node(node);
        boolean tapping = place instanceof TappingPoint;
        if (!tapping && !(place instanceof Junction && layout.linksAt(node).anyMatch(this::isExisting))) {
            return;
        }
        widest(layout.pipesAt(place).filter(layout::isNew)).ifPresent(laid -> {
            int live = tapping
                    ? laid
                    : widest(layout.pipesAt(place).filter(this::isExisting)).orElse(laid);
            Size size = Size.of(layout.type(live));
            add(new Batch(layout.stage(laid), "tie-in", size, tapping ? 1 : 0), place, 1);
            anchor(layout.stage(laid), Site.of(place), tee(size, size.dn()).filter(tee -> tapping), 1);
        });
    }

    private boolean isExisting(int link) {
        return layout.graph.link(link) instanceof Pipe pipe && pipe.isExisting();
    }

    private void build(Batch batch, List<Element> places) throws InputException {
        List<Figure> dimensions = switch (batch.assembly()) {
            case "valve-box" -> List.of(context.given(Shared.COVER), whole("valves", "n_v", batch.variant()));
            case "tie-in" -> List.of(whole("tees", "n_t", batch.variant()));
            case "air-valve", "washout" ->
                List.of(
                        context.given(Shared.COVER),
                        whole(
                                "branch",
                                "DN_d",
                                drainTee(batch.size())
                                        .map(Offer::otherDn)
                                        .orElse(batch.size().dn())));
            default -> List.of();
        };
        takeoff.assemblies.build(
                new Work(batch.stage(), batch.assembly(), Takeoff.count(places.size()), places, "", dimensions)
                        .on(batch.size()));
    }

    private static Figure whole(String name, String symbol, int value) {
        return Figure.of("materials " + name, MESSAGES.text("dimension." + name), symbol, value, Unit.COUNT);
    }
}
