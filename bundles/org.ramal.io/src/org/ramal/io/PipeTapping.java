package org.ramal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ramal.core.exchange.Importer;
import org.ramal.core.internal.plan.Routes;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.model.House;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;

/**
 * Splits the network's pipes where new lines meet them, so that a revised drawing adds only what is new. It keeps its own
 * index, since a scene holds only until the first cut.
 */
final class PipeTapping {
    /** A pipe as it stood before, with the pieces that it is in now. */
    private record Whole(List<Piece> pieces, List<House> houses) {}

    private record Piece(Pipe pipe, double[] route) {}

    private record Touch(Whole whole, Piece piece, Routes.Foot foot) {}

    private final Scene scene;
    private final double tolerance;
    private final Elements elements;
    private final STRtree nodes = new STRtree();
    private final STRtree pipes = new STRtree();
    private final SnappedPoints cuts;

    private PipeTapping(Scene scene, boolean mainsToo, double tolerance) {
        this.scene = scene;
        this.tolerance = tolerance;
        elements = new Elements(scene.system());
        cuts = new SnappedPoints(tolerance);
        scene.system().getNodes().stream().map(scene::place).forEach(place -> nodes.insert(around(place, 0), place));
        Map<Pipe, List<House>> houses = scene.system().getHouses().stream()
                .filter(house -> house.getPipe() != null)
                .collect(Collectors.groupingBy(House::getPipe));
        for (int link = 0; link < scene.graph().linkCount(); link++) {
            if (scene.graph().link(link) instanceof Pipe pipe
                    && scene.route(link) != null
                    && Measures.drawnLength(pipe) > 0
                    && (mainsToo || scene.tree().isNetworkLink(link))) {
                double[] route = scene.route(link);
                Envelope box = new Envelope();
                for (int at = 0; at < route.length; at += 2) {
                    box.expandToInclude(route[at], route[at + 1]);
                }
                pipes.insert(
                        box,
                        new Whole(
                                new ArrayList<>(List.of(new Piece(pipe, route))),
                                houses.getOrDefault(pipe, List.of())));
            }
        }
    }

    /** @param mainsToo whether the new lines are mains, which may branch from a main as a street may not */
    static void make(List<Place> contacts, boolean mainsToo, double tolerance, Importer.Request request) {
        Scene scene = new Scene(request.system());
        if (scene.layout().isSchematic()) {
            return;
        }
        PipeTapping openings = new PipeTapping(scene, mainsToo, tolerance);
        for (Place contact : contacts) {
            request.checkCancelled();
            if (!openings.isAtNode(contact)) {
                openings.touch(contact).ifPresent(openings::cut);
            }
        }
    }

    private static Envelope around(Place place, double reach) {
        return new Envelope(place.x() - reach, place.x() + reach, place.y() - reach, place.y() + reach);
    }

    private <T> Stream<T> near(STRtree index, Place place, Class<T> type) {
        List<?> found = index.query(around(place, tolerance));
        return found.stream().map(type::cast);
    }

    private boolean isAtNode(Place contact) {
        return cuts.find(contact) >= 0
                || near(nodes, contact, Place.class).anyMatch(node -> node.distanceTo(contact) <= tolerance);
    }

    private Optional<Touch> touch(Place contact) {
        return near(pipes, contact, Whole.class)
                .flatMap(whole -> whole.pieces().stream()
                        .map(piece -> new Touch(whole, piece, Routes.nearest(piece.route(), contact.x(), contact.y()))))
                .filter(touch -> touch.foot().distance() <= tolerance)
                .min(Comparator.comparingDouble(touch -> touch.foot().distance()));
    }

    private void cut(Touch touch) {
        if (cuts.size() == 0) {
            Geometry.pin(scene);
        }
        double[] route = touch.piece().route();
        Scene.OnPipe at = new Scene.OnPipe(touch.piece().pipe(), touch.foot());
        Pipe second =
                Splitting.split(elements, at, route, touch.whole().houses()).second();
        int start = 2 * touch.foot().segment();
        double[] before = Arrays.copyOf(route, start + 4);
        double[] after = Arrays.copyOfRange(route, start, route.length);
        after[0] = touch.foot().x();
        after[1] = touch.foot().y();
        System.arraycopy(after, 0, before, start + 2, 2);
        touch.whole().pieces().remove(touch.piece());
        touch.whole().pieces().addAll(List.of(new Piece(at.pipe(), before), new Piece(second, after)));
        cuts.add(at.place());
    }
}
