package org.ramal.report.general;

import java.util.Locale;
import java.util.function.Predicate;
import org.ramal.model.Intake;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.text.Text;

/** The technical specifications, each with the test of whether a design needs it. They hold no figure that the calculations could contradict. */
public enum Specification {
    GENERAL(facts -> true),
    WELL(facts -> facts.buys("well")),
    INTAKE(facts -> facts.graph.all(Intake.class).stream().anyMatch(intake -> !intake.isExisting())),
    PUMP(facts -> facts.buys("pump")),
    SURFACE_PUMP(
            facts -> facts.pumps().stream().anyMatch(pump -> !pump.isExisting() && !(pump.getFrom() instanceof Well))),
    VARIABLE_SPEED(facts -> facts.pumps().stream().anyMatch(facts.scheme::isDirect)),
    PRESSURE_SWITCH(facts -> facts.mains().stream().anyMatch(main -> main.isPumped() && main.hasFloatValves())),
    TRENCH(facts -> facts.buys("setting-out")),
    RING_JOINTS(facts -> facts.buys("ring")),
    SOLVENT_JOINTS(facts -> facts.laysFamily("sold")),
    POLYETHYLENE(facts -> facts.laysFamily("pead")),
    BACKFILL(facts -> facts.buys("backfill")),
    ANCHORS(facts -> facts.buys("ring")),
    VALVES(facts -> facts.buys("gate-valve") || facts.buys("air-valve") || facts.buys("washout")),
    PRESSURE_CONTROL(facts -> facts.buys("reducing-valve") || facts.buys("break-pressure-tank")),
    FLOAT_VALVES(Facts::hasFloatValves),
    ORIFICE_PLATES(Facts::hasOrificePlates),
    PLANT(facts -> facts.graph.all(TreatmentPlant.class).stream().anyMatch(plant -> !plant.isExisting())),
    CHLORINATOR(facts -> facts.buys("chlorinator") || facts.buys("dosing-pump")),
    RESERVOIR(facts -> facts.buys("reservoir")),
    CONNECTIONS(facts -> facts.buys("meter")),
    TESTS(facts -> facts.buys("setting-out"));

    private final Predicate<Facts> needed;

    Specification(Predicate<Facts> needed) {
        this.needed = needed;
    }

    boolean isNeededBy(Facts facts) {
        return needed.test(facts);
    }

    /** As the project file has it. */
    public String key() {
        return "specification." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text title() {
        return GeneralReport.MESSAGES.text(key());
    }

    /** Ramal's own words, a paragraph to a line. */
    public Text text() {
        return GeneralReport.MESSAGES.text(key() + ".text");
    }
}
