package org.ramal.io.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.terrain.Terrains;
import org.ramal.terrain.Tin;
import org.ramal.text.UserException;

/** A box in the project's metres. */
record Surroundings(double west, double south, double east, double north) {
    static Surroundings at(double x, double y) {
        return new Surroundings(x, y, x, y);
    }

    /** Around the nodes, pipes and houses of every system, and the survey. Empty while the project has no place. */
    static Optional<Surroundings> of(Project project) throws UserException {
        List<Surroundings> places = new ArrayList<>();
        for (WaterSystem system : project.getSystems()) {
            system.getNodes().stream()
                    .filter(Measures::isMeasurable)
                    .forEach(node -> places.add(at(node.getX(), node.getY())));
            system.getHouses().forEach(house -> places.add(at(house.getX(), house.getY())));
            for (Link link : system.getLinks()) {
                if (link instanceof Pipe pipe
                        && Measures.isMeasurable(pipe.getFrom())
                        && Measures.isMeasurable(pipe.getTo())) {
                    pipe.getVertices().forEach(vertex -> places.add(at(vertex.getX(), vertex.getY())));
                }
            }
        }
        Terrains.of(Terrains.texts(project))
                .tin()
                .map(Tin::bounds)
                .ifPresent(box -> places.add(new Surroundings(box[0], box[1], box[2], box[3])));
        return places.stream().reduce(Surroundings::with);
    }

    Surroundings with(Surroundings other) {
        return new Surroundings(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }

    Surroundings widened(double metres) {
        return new Surroundings(west - metres, south - metres, east + metres, north + metres);
    }

    /** The place at a share of the width and of the height, from the south-west. */
    double[] place(double across, double up) {
        return new double[] {west + across * (east - west), south + up * (north - south)};
    }

    double[] bounds() {
        return new double[] {west, south, east, north};
    }
}
