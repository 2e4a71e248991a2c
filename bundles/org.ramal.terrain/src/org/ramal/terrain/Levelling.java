package org.ramal.terrain;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.UserException;

/** Keeps the levels of nodes and the profiles of pipes in step with the terrain. What was typed is left alone. */
public final class Levelling {
    private static final double STATION_SPACING = 20;

    /** How finely the ground between two stations is searched for a crest or a hollow, and how much of one counts. */
    private static final int PROBES = 10;

    private static final double NOTABLE = 0.1;

    /** No pipe is this long; a mistyped length must not fill the memory with stations. */
    private static final double LONGEST = 200_000;

    private final List<String> texts;
    private Surface surface;

    private Levelling(Project project) {
        texts = Terrains.texts(project);
    }

    /** After an edit: levels the nodes that have none, and the pipes whose route has changed. */
    public static void update(Project project) throws UserException {
        new Levelling(project).run(project);
    }

    /**
     * After the terrain has changed: reads every level again, where the terrain reaches. A coarse model does not replace a
     * level that came with its node. Its own levels leave with it, since nothing would mark them as preliminary any more.
     *
     * @param textsBefore the project's {@link Terrains#texts} before the change
     */
    public static void renew(Project project, List<String> textsBefore) throws UserException {
        Terrains before = null;
        Terrains now = Terrains.of(Terrains.texts(project));
        for (Node node : project.getSystems().stream()
                .flatMap(system -> system.getNodes().stream())
                .toList()) {
            if (node.getSurveyedGround() == null || !Measures.isMeasurable(node)) {
                continue;
            }
            boolean stale = !Double.isNaN(now.surveyedLevel(node.getX(), node.getY()));
            if (!stale) {
                before = before == null ? Terrains.of(textsBefore) : before;
                stale = before.gave(node)
                        && before.coarseAt(node.getX(), node.getY()).isPresent();
            }
            if (stale) {
                node.setSurveyedGround(null);
            }
        }
        update(project);
    }

    /** The x and y of each station of a pipe whose profile follows the terrain. */
    static List<double[]> stationPlaces(Pipe pipe) {
        double drawn = Measures.drawnLength(pipe);
        if (pipe.getProfileKey() == null || !(drawn > 0)) {
            return List.of();
        }
        Walk walk = new Walk(route(pipe), drawn / Measures.length(pipe));
        return pipe.getProfile().stream()
                .map(station -> walk.place(station.getDistance()))
                .toList();
    }

    private Surface surface() throws UserException {
        if (surface == null) {
            surface = Terrains.of(texts);
        }
        return surface;
    }

    private void run(Project project) throws UserException {
        for (WaterSystem system : project.getSystems()) {
            for (Node node : texts.isEmpty() ? List.<Node>of() : system.getNodes()) {
                if (node.getSurveyedGround() == null && Measures.isMeasurable(node)) {
                    double level = surface().level(node.getX(), node.getY());
                    if (!Double.isNaN(level)) {
                        node.setSurveyedGround(millimetres(level));
                    }
                }
            }
            for (Link link : system.getLinks()) {
                if (link instanceof Pipe pipe
                        && (pipe.getProfileKey() != null
                                || !texts.isEmpty() && pipe.getProfile().isEmpty())) {
                    profile(pipe);
                }
            }
        }
    }

    private static double millimetres(double metres) {
        return Math.round(metres * 1000) / 1000.0;
    }

    private void profile(Pipe pipe) throws UserException {
        double drawn = Measures.drawnLength(pipe);
        double length = Measures.length(pipe);
        boolean measurable = !texts.isEmpty() && drawn > 0 && length > 0 && length < LONGEST;
        double[] route = measurable ? route(pipe) : null;
        String origin =
                measurable ? Integer.toHexString(Objects.hash(Arrays.hashCode(route), length, texts)) + "-" : "";
        String key = Objects.toString(pipe.getProfileKey(), "");
        if (measurable && key.startsWith(origin)) {
            // Stations that changed while the route did not were typed, and are the designer's from now on.
            if (!key.equals(origin + digest(pipe))) {
                pipe.setProfileKey(null);
            }
            return;
        }
        pipe.getProfile().clear();
        if (measurable) {
            Walk walk = new Walk(route, drawn / length);
            double before = walk.level(0, surface());
            for (double start = 0; start < length; start += STATION_SPACING) {
                before = addSpan(pipe, walk, start, Math.min(length, start + STATION_SPACING), before, length);
            }
        }
        pipe.setProfileKey(measurable ? origin + digest(pipe) : null);
    }

    private static String digest(Pipe pipe) {
        int hash = 1;
        for (Station station : pipe.getProfile()) {
            hash = 31 * (31 * hash + Double.hashCode(station.getDistance())) + Double.hashCode(station.getGround());
        }
        return Integer.toHexString(hash);
    }

    /** Adds the span's end, and before it the point that lies furthest off a straight line. Gives the level at the end. */
    private double addSpan(Pipe pipe, Walk walk, double start, double end, double startLevel, double length) {
        double[] levels = IntStream.rangeClosed(1, PROBES)
                .mapToDouble(probe -> walk.level(start + (end - start) * probe / PROBES, surface))
                .toArray();
        double endLevel = levels[PROBES - 1];
        int furthest = -1;
        double most = NOTABLE;
        for (int probe = 1; probe < PROBES; probe++) {
            double off = Math.abs(levels[probe - 1] - (startLevel + (endLevel - startLevel) * probe / PROBES));
            furthest = off > most ? probe : furthest;
            most = off > most ? off : most;
        }
        if (furthest > 0 && end - start > 1) {
            addStation(pipe, start + (end - start) * furthest / PROBES, levels[furthest - 1]);
        }
        // The pipe's own ends are its nodes, whose levels may be typed.
        if (end < length - 0.01) {
            addStation(pipe, end, endLevel);
        }
        return endLevel;
    }

    private static void addStation(Pipe pipe, double distance, double level) {
        if (!Double.isNaN(level)) {
            Station station = RamalFactory.eINSTANCE.createStation();
            station.setDistance(millimetres(distance));
            station.setGround(millimetres(level));
            pipe.getProfile().add(station);
        }
    }

    private static double[] route(Pipe pipe) {
        DoubleStream vertices = Measures.vertices(pipe).stream()
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.getX(), vertex.getY()));
        return DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(
                                        pipe.getFrom().getX(), pipe.getFrom().getY()),
                                vertices),
                        DoubleStream.of(pipe.getTo().getX(), pipe.getTo().getY()))
                .toArray();
    }

    /** Goes forward along a route, whose drawn length may differ a little from the pipe's. */
    private static final class Walk {
        private final double[] route;
        private final double drawnPerMetre;
        private int at = 2;
        private double covered;

        Walk(double[] route, double drawnPerMetre) {
            this.route = route;
            this.drawnPerMetre = drawnPerMetre;
        }

        double level(double distance, Surface ground) {
            double[] place = place(distance);
            return ground.level(place[0], place[1]);
        }

        double[] place(double distance) {
            while (at < route.length - 2 && covered + piece() < distance * drawnPerMetre) {
                covered += piece();
                at += 2;
            }
            double share = piece() == 0 ? 0 : (distance * drawnPerMetre - covered) / piece();
            return new double[] {
                route[at - 2] + share * (route[at] - route[at - 2]),
                route[at - 1] + share * (route[at + 1] - route[at - 1])
            };
        }

        private double piece() {
            return Math.hypot(route[at] - route[at - 2], route[at + 1] - route[at - 1]);
        }
    }
}
