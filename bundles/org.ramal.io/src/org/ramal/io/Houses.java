package org.ramal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Place;
import org.ramal.edit.graph.Scene;
import org.ramal.model.House;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Makes houses of a layer's blocks, points and outlines, and gives each the nearest pipe. */
public final class Houses {
    /** Only a mark copied onto itself is dropped: two marks a hand apart may be two families. */
    private static final double SAME_HOUSE = 0.01;

    private static final double SMALLEST_HOUSE = 15;
    private static final double CORNER = 0.02;
    private static final double LONG_SERVICE = 100;
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private record Piece(Pipe pipe, LineSegment shape) {}

    private Houses() {}

    static void add(List<Sketch.Layer> layers, Importer.Request request, List<Finding> findings) throws UserException {
        SnappedPoints taken = new SnappedPoints(SAME_HOUSE);
        request.system().getHouses().stream()
                .filter(Measures::isPlaced)
                .forEach(house -> taken.add(new Place(house.getX(), house.getY())));
        List<Polygon> closed = layers.stream()
                .flatMap(layer -> layer.of(Feature.Kind.LINE))
                .filter(Feature::isClosed)
                .map(Houses::polygon)
                .toList();
        List<Place> marks = layers.stream()
                .flatMap(layer -> layer.of(Feature.Kind.POINT))
                .map(point -> point.place(0))
                .toList();
        long open = layers.stream()
                .flatMap(layer -> layer.of(Feature.Kind.LINE))
                .filter(line -> !line.isClosed())
                .count();
        List<Polygon> enclosed = open > 0 && marks.isEmpty() ? enclosed(layers) : List.of();
        boolean divided = enclosed.size() > closed.size();
        List<Polygon> outlines = divided ? enclosed : closed;
        // Numbers written on a plan count only where nothing else marks the houses.
        List<Place> places = new ArrayList<>(
                marks.isEmpty() && outlines.isEmpty()
                        ? layers.stream()
                                .flatMap(layer -> layer.of(Feature.Kind.TEXT))
                                .map(text -> text.place(0))
                                .toList()
                        : marks);
        int drawn = places.size() + outlines.size();
        if (drawn == 0) {
            throw SketchImport.lacking("no-houses", request, layers);
        }
        places.addAll(emptyOutlines(outlines, places));
        Elements elements = new Elements(request.system());
        int before = taken.size();
        for (Place place : places) {
            if (taken.find(place) < 0) {
                taken.add(place);
                elements.add(
                                RamalFactory.eINSTANCE.createHouse(),
                                new Place(Math.round(place.x() * 1000) / 1000.0, Math.round(place.y() * 1000) / 1000.0))
                        .setSketched(false);
            }
        }
        findings.add(Imports.note("houses-added", taken.size() - before));
        if (drawn > taken.size() - before) {
            findings.add(Imports.note("houses-twice", drawn - (taken.size() - before)));
        }
        long small = outlines.stream()
                .filter(outline -> outline.getArea() < SMALLEST_HOUSE)
                .count();
        if (small > 0) {
            findings.add(Imports.warning("houses-small", small, SMALLEST_HOUSE));
        }
        if (open > 0) {
            findings.add(
                    divided
                            ? Imports.warning("houses-enclosed", enclosed.size())
                            : Imports.warning("houses-open", open));
        }
    }

    /** Lots are often drawn as a block's outline and the lines that divide it. */
    private static List<Polygon> enclosed(List<Sketch.Layer> layers) {
        LineString[] lines = layers.stream()
                .flatMap(layer -> layer.of(Feature.Kind.LINE))
                .filter(line -> line.size() > 1)
                .map(line -> SHAPES.createLineString(IntStream.range(0, line.size())
                        .mapToObj(line::place)
                        .map(place -> new Coordinate(place.x(), place.y()))
                        .toArray(Coordinate[]::new)))
                .toArray(LineString[]::new);
        Polygonizer areas = new Polygonizer();
        areas.add(OverlayNG.overlay(
                SHAPES.createMultiLineString(lines),
                SHAPES.createMultiLineString(),
                OverlayNG.UNION,
                new SnappingNoder(CORNER)));
        org.locationtech.jts.geom.Geometry all = areas.getGeometry();
        return IntStream.range(0, all.getNumGeometries())
                .mapToObj(index -> (Polygon) all.getGeometryN(index))
                .toList();
    }

    /** Where the house of a mark or of an outline stands. */
    public static Place middle(Feature feature) {
        Coordinate middle = feature.isClosed() ? Centroid.getCentroid(polygon(feature)) : null;
        return middle == null ? feature.place(0) : new Place(middle.x, middle.y);
    }

    private static Polygon polygon(Feature outline) {
        return SHAPES.createPolygon(IntStream.range(0, outline.size())
                .mapToObj(index -> outline.place(index % (outline.size() - 1)))
                .map(place -> new Coordinate(place.x(), place.y()))
                .toArray(Coordinate[]::new));
    }

    /** The middles of the outlines that hold no mark and no smaller outline: a house within its lot is one connection. */
    private static List<Place> emptyOutlines(List<Polygon> outlines, List<Place> marks) {
        STRtree inside = new STRtree();
        marks.forEach(mark -> inside.insert(
                new Envelope(mark.x(), mark.x(), mark.y(), mark.y()), new double[] {mark.x(), mark.y(), 0}));
        List<double[]> middles = outlines.stream()
                .map(outline -> {
                    Coordinate middle =
                            Objects.requireNonNullElse(Centroid.getCentroid(outline), outline.getCoordinate());
                    return new double[] {middle.x, middle.y, outline.getArea()};
                })
                .toList();
        middles.forEach(middle -> inside.insert(new Envelope(middle[0], middle[0], middle[1], middle[1]), middle));
        List<Place> places = new ArrayList<>();
        for (int index = 0; index < outlines.size(); index++) {
            Polygon outline = outlines.get(index);
            double[] own = middles.get(index);
            AtomicBoolean holds = new AtomicBoolean();
            inside.query(outline.getEnvelopeInternal(), item -> {
                double[] other = (double[]) item;
                if (other[2] < 0.9 * own[2]
                        && org.locationtech.jts.algorithm.PointLocation.isInRing(
                                new Coordinate(other[0], other[1]), outline.getCoordinates())) {
                    holds.set(true);
                }
            });
            if (!holds.get()) {
                places.add(new Place(own[0], own[1]));
            }
        }
        return places;
    }

    /** Gives the houses that have no pipe the nearest one of the network. */
    static void attach(WaterSystem system, List<Finding> findings) {
        List<House> loose = system.getHouses().stream()
                .filter(house -> house.getPipe() == null && Measures.isPlaced(house))
                .toList();
        Scene scene = new Scene(system);
        STRtree pieces = new STRtree();
        for (int link = 0; link < scene.graph().linkCount() && !loose.isEmpty(); link++) {
            if (scene.graph().link(link) instanceof Pipe pipe
                    && scene.tree().isNetworkLink(link)
                    && Measures.drawnLength(pipe) > 0) {
                double[] route = scene.route(link);
                for (int at = 2; at < route.length; at += 2) {
                    LineSegment shape = new LineSegment(route[at - 2], route[at - 1], route[at], route[at + 1]);
                    pieces.insert(new Envelope(shape.p0, shape.p1), new Piece(pipe, shape));
                }
            }
        }
        List<String> far = new ArrayList<>();
        for (House house : pieces.isEmpty() ? List.<House>of() : loose) {
            Coordinate at = new Coordinate(house.getX(), house.getY());
            Piece nearest = (Piece) pieces.nearestNeighbour(
                    new Envelope(at),
                    at,
                    (one, other) -> ((Piece) (one.getItem() == at ? other : one).getItem())
                            .shape()
                            .distance(at));
            house.setPipe(nearest.pipe());
            if (nearest.shape().distance(at) > LONG_SERVICE) {
                far.add(house.getId());
            }
        }
        if (!far.isEmpty()) {
            findings.add(Imports.warning("houses-far", Text.listing(far), LONG_SERVICE));
        }
    }
}
