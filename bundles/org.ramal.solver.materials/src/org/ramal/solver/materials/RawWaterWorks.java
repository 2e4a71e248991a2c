package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Stage;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WashKind;
import org.ramal.text.Text;

/** Lists the new intakes and the parts of the new plants. No price table has them, so they wait for a quote. */
record RawWaterWorks(SolverContext context, Takeoff takeoff) {
    void count() throws InputException {
        for (Intake intake : context.graph().all(Intake.class)) {
            if (!intake.isExisting()) {
                add(Stage.SOURCE, intake, "intake-" + intake.getKind().getLiteral(), 1, IntakeKeys.FLOW);
            }
        }
        for (TreatmentPlant plant : context.graph().all(TreatmentPlant.class)) {
            if (!plant.isExisting()) {
                count(plant);
            }
        }
    }

    private void count(TreatmentPlant plant) throws InputException {
        add(
                Stage.TREATMENT,
                plant,
                "filter-" + plant.getFilter().getLiteral(),
                plant.getFilters(),
                PlantKeys.UNIT_AREA);
        if (plant.getWash() == WashKind.PUMP) {
            add(Stage.TREATMENT, plant, "wash-pump", 1, PlantKeys.WASH_FLOW, PlantKeys.WASH_HEAD);
            add(Stage.TREATMENT, plant, "wash-tank", 1, PlantKeys.WASH_TANK);
        } else {
            add(Stage.TREATMENT, plant, "wash-tower", 1, PlantKeys.WASH_TANK, PlantKeys.WASH_HEAD);
        }
        if (context.figure(PlantKeys.COAGULANT_TANK, plant).isPresent()) {
            add(Stage.TREATMENT, plant, "coagulant-dosing", 1, PlantKeys.COAGULANT_DOSING, PlantKeys.COAGULANT_TANK);
        }
        add(Stage.TREATMENT, plant, "contact-tank", 1, PlantKeys.CONTACT_VOLUME);
    }

    private void add(Stage stage, Node unit, String kind, int count, FigureKey... keys) throws InputException {
        List<Figure> sizes = new ArrayList<>();
        for (FigureKey key : keys) {
            sizes.add(context.figure(key, unit).orElseThrow());
        }
        String size =
                sizes.stream().map(figure -> Equipment.plain(figure.value())).collect(Collectors.joining("x"));
        Text description =
                MESSAGES.text("item." + kind, sizes.stream().map(Figure::shown).toArray());
        takeoff.add(
                stage,
                new Item(kind + ":" + size, "", description, "un", false, Double.NaN),
                Takeoff.count(count),
                null,
                List.of(unit));
    }
}
