package org.ramal.terrain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.Terrain;
import org.ramal.model.graph.Measures;
import org.ramal.model.internal.common.Recent;
import org.ramal.text.Messages;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/**
 * A project's terrains as one surface. All contours and points are triangulated together. Where those do not reach come the
 * fine grids, the latest first, and then the coarse models, the finest first.
 */
public final class Terrains implements Surface {
    public static final int MOST_CELLS = TerrainCodec.MOST_CELLS;

    /** Stands between the file's name and the layer's, in the source of a terrain from a drawing. */
    public static final String LAYER = " / ";

    /** Levels are rounded to the millimetre, and so are the places that they were read at. */
    private static final double SAME_METRES = 0.005;

    private static final Messages MESSAGES = Messages.beside(Terrains.class);

    /** Triangulating takes seconds on a large survey, so the last two are kept: a project's, and an import's preview. */
    private static final Recent<List<String>, Terrains> BUILT = new Recent<>(2);

    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Grid, Integer> positions = new IdentityHashMap<>();
    private final Tin tin;

    private Terrains(List<String> texts) throws UserException {
        List<Grid> grids = new ArrayList<>();
        List<double[]> lines = decode(texts, grids);
        requireRoom(lines);
        IntStream.range(0, texts.size())
                .filter(at -> TerrainCodec.isGrid(texts.get(at)))
                .forEach(at -> positions.put(grids.get(positions.size()), at));
        Collections.reverse(grids);
        grids.sort(Comparator.comparingLong(grid -> grid.isCoarse() ? Math.round(grid.cell()) : 0));
        surfaces.addAll(grids);
        tin = lines.isEmpty() ? null : new Tin(lines);
        if (tin != null) {
            surfaces.add(0, tin);
        }
    }

    private static void requireRoom(List<double[]> lines) throws UserException {
        if (lines.stream().mapToLong(line -> line.length / 3).sum() > Tin.MOST_VERTICES) {
            throw new UserException(MESSAGES.text("too-large", Unit.COUNT.show(Tin.MOST_VERTICES)));
        }
    }

    /** A project's contours and points, as x, y, z triples. */
    public static List<double[]> lines(Project project) throws UserException {
        return decode(texts(project), new ArrayList<>());
    }

    private static List<double[]> decode(List<String> texts, List<Grid> grids) throws UserException {
        List<double[]> lines = new ArrayList<>();
        try {
            for (String text : texts) {
                TerrainCodec.decode(text, lines, grids);
            }
        } catch (IOException damaged) {
            throw new UserException(MESSAGES.text("damaged"), damaged);
        }
        return lines;
    }

    /** What identifies a project's terrains. It can be handed to another thread. */
    public static List<String> texts(Project project) {
        return project.getTerrains().stream()
                .map(terrain -> Objects.toString(terrain.getData(), ""))
                .toList();
    }

    public static synchronized Terrains of(List<String> texts) throws UserException {
        Terrains built = BUILT.get(texts);
        if (built == null) {
            built = new Terrains(texts);
            BUILT.put(texts, built);
        }
        return built;
    }

    /** @param lines x, y, z triples; a line of one is a point */
    public static void put(Project project, String source, List<double[]> lines) throws UserException {
        requireRoom(lines);
        put(project, source, TerrainCodec.encode(lines));
    }

    public static void put(Project project, String source, Grid grid) {
        put(project, source, TerrainCodec.encode(grid));
    }

    private static void put(Project project, String source, String data) {
        project.getTerrains().removeIf(terrain -> source.equals(terrain.getSource()));
        Terrain terrain = RamalFactory.eINSTANCE.createTerrain();
        terrain.setSource(source);
        terrain.setData(data);
        project.getTerrains().add(terrain);
    }

    /** The coarse model that gives the level at a place, where nothing better reaches. */
    public Optional<Grid> coarseAt(double x, double y) {
        for (Surface surface : positions.isEmpty() ? List.<Surface>of() : surfaces) {
            if (!Double.isNaN(surface.level(x, y))) {
                return surface instanceof Grid grid && grid.isCoarse() ? Optional.of(grid) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** As {@link #level}, but NaN where only a coarse model reaches. */
    public double surveyedLevel(double x, double y) {
        return coarseAt(x, y).isPresent() ? Double.NaN : level(x, y);
    }

    /** Whether a node's level is the one that this surface has at its place, and not one that came with the node. */
    boolean gave(Node node) {
        return node.getSurveyedGround() != null
                && Measures.isMeasurable(node)
                && Math.abs(node.getSurveyedGround() - level(node.getX(), node.getY())) < SAME_METRES;
    }

    /** Where a grid stands among the project's terrains. */
    int positionOf(Grid grid) {
        return positions.get(grid);
    }

    public Optional<Tin> tin() {
        return Optional.ofNullable(tin);
    }

    @Override
    public double[] bounds() {
        return IntStream.range(0, 4)
                .mapToDouble(side -> surfaces.stream()
                        .mapToDouble(surface -> surface.bounds()[side])
                        .reduce(side < 2 ? Math::min : Math::max)
                        .orElse(0))
                .toArray();
    }

    @Override
    public double level(double x, double y) {
        double level = Double.NaN;
        for (int index = 0; index < surfaces.size() && Double.isNaN(level); index++) {
            level = surfaces.get(index).level(x, y);
        }
        return level;
    }
}
