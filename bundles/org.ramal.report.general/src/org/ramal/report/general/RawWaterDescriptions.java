package org.ramal.report.general;

import static org.ramal.model.RamalPackage.Literals.INTAKE__FIRM_YIELD;
import static org.ramal.model.RamalPackage.Literals.INTAKE__HIGHEST_LEVEL;
import static org.ramal.model.RamalPackage.Literals.INTAKE__LOWEST_LEVEL;

import java.util.List;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.result.Block;
import org.ramal.model.Intake;
import org.ramal.model.TreatmentPlant;

/** The intakes and the treatment plants, and how the plants are run. */
record RawWaterDescriptions(Facts facts) {
    /** @param sources how many the system has, of every kind */
    List<Block> intakes(int sources) {
        return Prose.each(
                facts.graph.all(Intake.class),
                intake -> new Prose()
                        .sayOf(sources, "source.intake", intake.getId())
                        .say("source.intake." + intake.getKind().getLiteral())
                        .sayIf(intake.isExisting(), "existing.intake")
                        .say(
                                "source.levels",
                                Facts.typed(intake, INTAKE__LOWEST_LEVEL),
                                Facts.typed(intake, INTAKE__HIGHEST_LEVEL))
                        .say("source.taken", facts.shown(IntakeKeys.FLOW, intake))
                        .say("source.firm-yield", Facts.typed(intake, INTAKE__FIRM_YIELD))
                        .sayIf(facts.hasErrorAt(List.of(intake)), "see-findings"));
    }

    List<Block> plants() {
        return Prose.each(facts.graph.all(TreatmentPlant.class), this::plant);
    }

    private Prose plant(TreatmentPlant plant) {
        return new Prose()
                .say("plant.capacity", plant.getId(), facts.shown(PlantKeys.FLOW, plant))
                .sayIf(plant.isExisting(), "existing.plant")
                .sayOf(
                        plant.getFilters(),
                        "plant.filters",
                        Counts.spelt(plant.getFilters(), false),
                        GeneralReport.MESSAGES.text(
                                "plant.filter." + plant.getFilter().getLiteral()),
                        facts.shown(PlantKeys.AREA, plant),
                        facts.shown(PlantKeys.RATE, plant))
                .say("plant.level", facts.shown(PlantKeys.DELIVERY_LEVEL, plant))
                .say(
                        "plant.coagulant",
                        facts.shown(PlantKeys.COAGULANT, plant),
                        facts.shown(PlantKeys.COAGULANT_DOSING, plant),
                        facts.shown(PlantKeys.COAGULANT_TANK, plant))
                .say(
                        "plant.wash." + plant.getWash().getLiteral(),
                        facts.shown(PlantKeys.WASH_FLOW, plant),
                        facts.shown(PlantKeys.WASH_TANK, plant))
                .say("plant.loss", facts.shown(PlantKeys.WASH_VOLUME, plant), facts.shown(PlantKeys.LOSS, plant))
                .say(
                        "plant.contact",
                        facts.shown(PlantKeys.CONTACT_VOLUME, plant),
                        facts.shown(PlantKeys.CONTACT_TIME, plant))
                .sayIf(facts.hasErrorAt(List.of(plant)), "see-findings");
    }

    List<Block> operation() {
        return Prose.each(
                facts.graph.all(TreatmentPlant.class), plant -> new Prose().say("operation.wash", plant.getId()));
    }
}
