package org.ramal.model.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.graph.Measures;

/** Finds the intakes and the treatment plants that stand where no design covers them. */
final class RawWaterObstacles {
    /** In metres. The plant's loss is taken at the reservoir's inlet, which holds only while the two stand together. */
    private static final double FURTHEST_FROM_RESERVOIR = 100;

    private RawWaterObstacles() {}

    static List<Obstacle> of(Scheme scheme, Sectors sectors) {
        List<Obstacle> found = new ArrayList<>();
        for (TreatmentPlant plant : sectors.graph.all(TreatmentPlant.class)) {
            ofPlant(scheme, plant).ifPresent(cause -> found.add(new Obstacle(cause, plant, plant)));
        }
        for (Intake intake : sectors.graph.all(Intake.class)) {
            if (sectors.around(intake).stream().anyMatch(sector -> sector.use != Sector.Use.GRAVITY_MAIN)) {
                found.add(new Obstacle(Obstacle.Cause.INTAKE_ON_NETWORK, intake, intake));
            } else if (sectors.around(intake).isEmpty()
                    && scheme.pumpsFrom(intake).isEmpty()) {
                found.add(new Obstacle(Obstacle.Cause.INTAKE_UNUSED, intake, intake));
            }
        }
        return found;
    }

    private static Optional<Obstacle.Cause> ofPlant(Scheme scheme, TreatmentPlant plant) {
        Main main = scheme.mainAt(plant).orElse(null);
        if (main == null || main.inlets().stream().noneMatch(inlet -> isBeside(plant, inlet.link()))) {
            return Optional.of(Obstacle.Cause.PLANT_MISPLACED);
        }
        Storage storage = scheme.storageOf(main.inlets().get(0).reservoir());
        if (main.pumps().size() > 1
                || main.inlets().size() > 1
                || !main.boosters().isEmpty()
                || storage.inlets().size() > 1
                || !storage.fillingPumps().isEmpty()
                || storage.zone().stream()
                        .flatMap(zone -> zone.sources().stream())
                        .anyMatch(TappingPoint.class::isInstance)) {
            return Optional.of(Obstacle.Cause.PLANT_SHARED);
        }
        Node source = main.source().orElseGet(() -> main.pumps().get(0).getFrom());
        return source instanceof Intake || source instanceof Well
                ? Optional.empty()
                : Optional.of(Obstacle.Cause.PLANT_WITHOUT_SOURCE);
    }

    private static boolean isBeside(TreatmentPlant plant, Link last) {
        boolean far = last instanceof Pipe pipe && Measures.length(pipe) > FURTHEST_FROM_RESERVOIR;
        return !far && (last.getFrom() == plant || last.getTo() == plant);
    }
}
