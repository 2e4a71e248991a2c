package org.ramal.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Place;
import org.ramal.text.Unit;

/** Makes a graph of drawn lines: closes gaps, splits a line where a branch meets it, and drops what is drawn twice. */
final class Linework {
    /** A gap up to this many tolerances is reported as a near miss. */
    private static final int NEAR_MISS = 10;

    /** The sine of the widest angle at which two lines are taken to run along each other. */
    private static final double ALONG = 0.05;

    /** A straight piece between two spots, with its true length over its chord. */
    record Segment(int from, int to, double stretch, Feature source) {
        int other(int spot) {
            return spot == from ? to : from;
        }
    }

    final SnappedPoints spots;

    /** Where a line ends, or a node stands already. */
    final BitSet ends = new BitSet();

    final Map<Integer, List<Segment>> bySpot = new TreeMap<>();
    final Map<Integer, Double> levels = new HashMap<>();
    final List<Finding> findings = new ArrayList<>();

    private final double tolerance;
    private final Importer.Request request;
    private final BitSet standing = new BitSet();
    private List<Segment> segments = new ArrayList<>();

    /** @param nodes the places of nodes that exist, to which lines snap */
    Linework(List<Feature> lines, List<Place> nodes, double tolerance, Importer.Request request) {
        this.tolerance = tolerance;
        this.request = request;
        spots = new SnappedPoints(tolerance);
        nodes.forEach(place -> standing.set(spots.add(place)));
        ends.or(standing);
        snap(lines);
        split();
        dropDuplicates();
        lookForDoubts();
    }

    private void snap(List<Feature> lines) {
        List<Place> closed = new ArrayList<>();
        for (Feature line : lines) {
            for (Place end : List.of(line.place(0), line.place(line.size() - 1))) {
                int spot = spots.add(end);
                ends.set(spot);
                if (spots.place(spot).distanceTo(end) > 0.0005) {
                    closed.add(end);
                }
            }
        }
        List<Place> dots = new ArrayList<>();
        for (Feature line : lines) {
            request.checkCancelled();
            int before = segments.size();
            int last = -1;
            for (int index = 0; index < line.size(); index++) {
                int spot = spots.add(line.place(index));
                if (line.level(index) != 0) {
                    levels.putIfAbsent(spot, line.level(index));
                }
                if (last >= 0 && spot != last) {
                    segments.add(new Segment(last, spot, line.stretch() == null ? 1 : line.stretch()[index - 1], line));
                }
                last = spot;
            }
            if (segments.size() == before) {
                dots.add(line.place(0));
            }
        }
        tell(Finding.Severity.NOTE, "gaps-closed", closed);
        tell(Finding.Severity.NOTE, "dots-dropped", dots);
    }

    private void tell(Finding.Severity severity, String code, List<Place> places) {
        if (!places.isEmpty()) {
            findings.add(Imports.finding(
                    severity,
                    Imports.MESSAGES,
                    code,
                    places.size(),
                    Imports.places(places),
                    Unit.METRE.showPlain(tolerance)));
        }
    }

    private Coordinate at(int spot) {
        return new Coordinate(spots.place(spot).x(), spots.place(spot).y());
    }

    private LineSegment shape(Segment segment) {
        return new LineSegment(at(segment.from()), at(segment.to()));
    }

    private STRtree index() {
        STRtree index = new STRtree();
        bySpot.clear();
        for (Segment segment : segments) {
            index.insert(new Envelope(at(segment.from()), at(segment.to())), segment);
            bySpot.computeIfAbsent(segment.from(), spot -> new ArrayList<>(2)).add(segment);
            bySpot.computeIfAbsent(segment.to(), spot -> new ArrayList<>(2)).add(segment);
        }
        return index;
    }

    /** The segments within reach of a spot that do not end at it. */
    private List<Segment> near(STRtree index, int spot, double reach) {
        Envelope box = new Envelope(at(spot));
        box.expandBy(reach);
        List<Segment> found = new ArrayList<>();
        index.query(box, item -> found.add((Segment) item));
        found.removeIf(segment ->
                segment.from() == spot || segment.to() == spot || shape(segment).distance(at(spot)) > reach);
        return found;
    }

    /** A line's end splits what it touches. A bend splits only a line that runs along it, since any other merely crosses. */
    private void split() {
        STRtree index = index();
        Map<Segment, List<Integer>> cuts = new IdentityHashMap<>();
        List<Place> tees = new ArrayList<>();
        for (int spot = 0; spot < spots.size(); spot++) {
            request.checkCancelled();
            List<Segment> own = bySpot.getOrDefault(spot, List.of());
            for (Segment segment : near(index, spot, tolerance)) {
                double share = shape(segment).projectionFactor(at(spot));
                boolean along = own.stream()
                        .anyMatch(mine -> mine.source() != segment.source()
                                && Math.abs(Math.sin(shape(mine).angle()
                                                - shape(segment).angle()))
                                        < ALONG);
                if (share > 0 && share < 1 && (ends.get(spot) || along)) {
                    cuts.computeIfAbsent(segment, key -> new ArrayList<>()).add(spot);
                    if (!along && (tees.isEmpty() || tees.get(tees.size() - 1) != spots.place(spot))) {
                        tees.add(spots.place(spot));
                    }
                }
            }
        }
        segments = segments.stream()
                .flatMap(segment -> pieces(segment, cuts.getOrDefault(segment, List.of())))
                .toList();
        tell(Finding.Severity.NOTE, "tees-made", tees);
    }

    private Stream<Segment> pieces(Segment segment, List<Integer> cuts) {
        if (cuts.isEmpty()) {
            return Stream.of(segment);
        }
        List<Integer> stops = new ArrayList<>(cuts);
        stops.sort(Comparator.comparingDouble(spot -> shape(segment).projectionFactor(at(spot))));
        stops.add(0, segment.from());
        stops.add(segment.to());
        return IntStream.range(1, stops.size())
                .mapToObj(
                        stop -> new Segment(stops.get(stop - 1), stops.get(stop), segment.stretch(), segment.source()));
    }

    private void dropDuplicates() {
        Set<List<Integer>> seen = new HashSet<>();
        Map<Feature, Place> twice = new IdentityHashMap<>();
        List<Place> places = new ArrayList<>();
        List<Segment> kept = new ArrayList<>();
        for (Segment segment : segments) {
            if (seen.add(List.of(Math.min(segment.from(), segment.to()), Math.max(segment.from(), segment.to())))) {
                kept.add(segment);
            } else if (twice.putIfAbsent(segment.source(), spots.place(segment.from())) == null) {
                places.add(spots.place(segment.from()));
            }
        }
        segments = kept;
        tell(Finding.Severity.NOTE, "duplicates-dropped", places);
    }

    private void lookForDoubts() {
        STRtree index = index();
        List<Place> crossings = new ArrayList<>();
        for (Segment segment : segments) {
            request.checkCancelled();
            index.query(new Envelope(at(segment.from()), at(segment.to())), item -> {
                Segment other = (Segment) item;
                boolean apart = segment.from() < other.from()
                        && segment.from() != other.to()
                        && segment.to() != other.from()
                        && segment.to() != other.to();
                Coordinate crossing = apart && crossings.size() < Sketch.MOST_POINTS / 100
                        ? shape(segment).intersection(shape(other))
                        : null;
                if (crossing != null) {
                    crossings.add(new Place(crossing.x, crossing.y));
                }
            });
        }
        tell(Finding.Severity.WARNING, "crossings", crossings);
        SnappedPoints misses = new SnappedPoints(NEAR_MISS * tolerance);
        bySpot.forEach((spot, own) -> {
            if (own.size() == 1
                    && !standing.get(spot)
                    && !Collections.disjoint(near(index, spot, NEAR_MISS * tolerance), notJoinedNearby(index, spot))) {
                misses.add(spots.place(spot));
            }
        });
        tell(
                Finding.Severity.WARNING,
                "near-misses",
                IntStream.range(0, misses.size()).mapToObj(misses::place).toList());
    }

    /** The segments near a loose end, less those that its own line leads to within that distance. */
    private List<Segment> notJoinedNearby(STRtree index, int end) {
        List<Segment> others = near(index, end, NEAR_MISS * tolerance);
        Deque<Integer> open = new ArrayDeque<>(List.of(bySpot.get(end).get(0).other(end)));
        while (!open.isEmpty()) {
            int spot = open.pop();
            bySpot.get(spot).stream().filter(others::remove).forEach(segment -> open.push(segment.other(spot)));
        }
        return others;
    }
}
