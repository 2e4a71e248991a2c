package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.FilterKind;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Stage;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WashKind;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lists the new intakes and the parts of the new plants. Each is one line where it is quoted, or has no assembly. */
record RawWaterWorks(SolverContext context, Takeoff takeoff) {
    void count() throws InputException {
        for (Intake intake : context.graph().all(Intake.class)) {
            if (!intake.isExisting()) {
                Figure flow = size(IntakeKeys.FLOW, intake, "Q");
                Figure pumps = Work.dimension(
                        "intake-pumps",
                        "n_b",
                        context.scheme().pumpsFrom(intake).size(),
                        Unit.COUNT);
                String kind = "intake-" + intake.getKind().getLiteral();
                add(Work.of(Stage.SOURCE, kind, intake, flow, size(IntakeKeys.RANGE, intake, "ΔN"), pumps), 1);
            }
        }
        for (TreatmentPlant plant : context.graph().all(TreatmentPlant.class)) {
            if (!plant.isExisting()) {
                count(plant);
            }
        }
    }

    private void count(TreatmentPlant plant) throws InputException {
        Figure area = size(PlantKeys.UNIT_AREA, plant, "A_1");
        Figure flow = size(PlantKeys.FLOW, plant, "Q");
        Figure washFlow = size(PlantKeys.WASH_FLOW, plant, "Q_l");
        Figure washHead = size(PlantKeys.WASH_HEAD, plant, "H_l");
        Figure washTank = size(PlantKeys.WASH_TANK, plant, "V");
        Figure each = Work.share("filter-flow", "Q_1", flow, plant.getFilters());
        add(
                part(plant, "filter-" + plant.getFilter().getLiteral(), area, each, washFlow)
                        .times(Takeoff.count(plant.getFilters())),
                1);
        if (plant.getWash() == WashKind.PUMP) {
            add(part(plant, "wash-pump", washFlow, washHead), 2);
            add(part(plant, "wash-tank", washTank, washFlow), 1);
        } else {
            add(part(plant, "wash-tower", washTank, washHead, washFlow), 2);
        }
        if (context.figure(PlantKeys.COAGULANT_TANK, plant).isPresent()) {
            Figure dosing = size(PlantKeys.COAGULANT_DOSING, plant, "q_s");
            add(part(plant, "coagulant-dosing", dosing, size(PlantKeys.COAGULANT_TANK, plant, "V_s")), 2);
        }
        add(part(plant, "contact-tank", size(PlantKeys.CONTACT_VOLUME, plant, "V")), 1);
        takeoff.assemblies.build(part(
                plant,
                "plant",
                flow,
                area,
                Work.dimension("filters", "n_fi", plant.getFilters(), Unit.COUNT),
                Work.dimension("upflow", "k_as", plant.getFilter() == FilterKind.UPFLOW ? 1 : 0, Unit.COUNT)));
    }

    private static Work part(TreatmentPlant plant, String assembly, Figure... sizes) {
        return Work.of(Stage.TREATMENT, assembly, plant, sizes);
    }

    private Figure size(FigureKey key, Node unit, String symbol) throws InputException {
        return context.figure(key, unit).orElseThrow().as(symbol);
    }

    /** @param named how many of its first dimensions name it as one line */
    private void add(Work work, int named) throws InputException {
        List<Figure> sizes = work.dimensions().subList(0, named);
        String size = Item.sizeKey(sizes.stream().map(Figure::value).toList());
        Text description = MESSAGES.text(
                "item." + work.assembly(), sizes.stream().map(Figure::shown).toArray());
        takeoff.assemblies.build(work, Item.toQuote(work.assembly() + ":" + size, description));
    }
}
