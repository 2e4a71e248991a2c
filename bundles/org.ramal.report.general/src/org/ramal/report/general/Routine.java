package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Intake;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;

/** The operator's usual tasks, in order of their frequency. Each is listed once, when some system has the unit. */
enum Routine {
    PUMPS("daily", facts -> has(facts, Pump.class)),
    RESIDUAL("daily", facts -> facts.shown(TreatmentKeys.PRODUCT).isPresent()),
    TURBIDITY("daily", facts -> has(facts, TreatmentPlant.class)),
    SCREEN("weekly", facts -> has(facts, Intake.class)),
    LEAKS("monthly", facts -> has(facts, Pipe.class)),
    METERS("monthly", facts -> facts.shown(MaterialsKeys.CONNECTIONS).isPresent()),
    WELL("monthly", facts -> has(facts, Well.class)),
    FLOAT_VALVES("monthly", Facts::hasFloatValves),
    REDUCING_VALVES(
            "monthly",
            facts -> facts.graph.all(Valve.class).stream()
                    .anyMatch(valve -> valve.getKind() == ValveKind.PRESSURE_REDUCING)),
    VESSEL("monthly", facts -> facts.graph.all(Pump.class).stream().anyMatch(pump -> pump.getVesselAir() != null)),
    WASHOUTS("half-yearly", facts -> facts.buys("washout")),
    AIR_VALVES("half-yearly", facts -> facts.buys("air-valve")),
    ORIFICES("half-yearly", Facts::hasOrificePlates),
    HYDRANTS("half-yearly", facts -> has(facts, Hydrant.class)),
    CLEANING("half-yearly", facts -> has(facts, Reservoir.class)),
    OVERHAUL("yearly", facts -> has(facts, Pump.class));

    private final String frequency;
    private final Predicate<Facts> needed;

    Routine(String frequency, Predicate<Facts> needed) {
        this.frequency = frequency;
        this.needed = needed;
    }

    private static boolean has(Facts facts, Class<? extends Element> kind) {
        WaterSystem system = facts.results.system();
        return Stream.concat(system.getNodes().stream(), system.getLinks().stream())
                .anyMatch(kind::isInstance);
    }

    static List<Block> of(List<Facts> systems) {
        List<Routine> tasks = Stream.of(values())
                .filter(task -> systems.stream().filter(Facts::hasScheme).anyMatch(task.needed))
                .toList();
        if (tasks.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Paragraph(MESSAGES.text("routine.text")),
                new Table(
                        "report.routine",
                        MESSAGES.text("routine"),
                        List.of(
                                Column.words(
                                        "frequency",
                                        MESSAGES.text("routine.frequency"),
                                        tasks.size(),
                                        row -> MESSAGES.text("routine." + tasks.get(row).frequency)),
                                Column.words(
                                        "task",
                                        MESSAGES.text("routine.task"),
                                        tasks.size(),
                                        row -> MESSAGES.text("routine."
                                                + tasks.get(row).name().toLowerCase(Locale.ROOT))))));
    }
}
