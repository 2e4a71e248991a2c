package org.ramal.terrain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.UserException;

/**
 * What in one system takes its level from one coarse model.
 *
 * @param cell the size of the model's cells, in metres
 * @param gap how far the levels that were typed or surveyed lie above the model, on average; 0 without any
 * @param pipes those whose profile comes from the model, although neither of their nodes' levels does
 */
public record PreliminaryLevels(String source, double cell, double gap, List<Node> nodes, List<Pipe> pipes) {
    /** One for each coarse model that gives the system a level. */
    public static List<PreliminaryLevels> of(Project project, WaterSystem system) throws UserException {
        List<String> texts = Terrains.texts(project);
        if (texts.stream().noneMatch(TerrainCodec::isGrid)) {
            return List.of();
        }
        Terrains terrain = Terrains.of(texts);
        Map<Integer, PreliminaryLevels> found = new TreeMap<>();
        Function<Grid, PreliminaryLevels> from = grid -> found.computeIfAbsent(
                terrain.positionOf(grid),
                at -> new PreliminaryLevels(
                        Objects.toString(project.getTerrains().get(at).getSource(), ""),
                        grid.cell(),
                        gap(system, terrain, grid),
                        new ArrayList<>(),
                        new ArrayList<>()));
        Set<Node> listed = new HashSet<>();
        for (Node node : system.getNodes()) {
            if (isPreliminary(node, terrain)) {
                terrain.coarseAt(node.getX(), node.getY()).map(from).ifPresent(levels -> {
                    levels.nodes.add(node);
                    listed.add(node);
                });
            }
        }
        for (Link link : system.getLinks()) {
            if (link instanceof Pipe pipe && !listed.contains(pipe.getFrom()) && !listed.contains(pipe.getTo())) {
                Levelling.stationPlaces(pipe).stream()
                        .flatMap(place -> terrain.coarseAt(place[0], place[1]).stream())
                        .findFirst()
                        .map(from)
                        .ifPresent(levels -> levels.pipes.add(pipe));
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean isPreliminary(Node node, Terrains terrain) {
        return node.getGround() == null
                && terrain.gave(node)
                && terrain.coarseAt(node.getX(), node.getY()).isPresent();
    }

    private static double gap(WaterSystem system, Terrains terrain, Grid model) {
        return system.getNodes().stream()
                .filter(node -> Measures.isMeasurable(node) && !isPreliminary(node, terrain))
                .mapToDouble(node -> Measures.ground(node) - model.level(node.getX(), node.getY()))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
