package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.Scheme;

/** Makes a check scenario keep the pipes, reservoirs, pumps and plants of the base design. */
final class HeldSizes {
    /** A pump's duty that differs by less than this share is the same duty. */
    private static final double SAME_DUTY = 0.005;

    private HeldSizes() {}

    /** Before any change, while the copy has the elements of the design in their order. */
    static void hold(SystemResults design, ScenarioCopy copy) {
        Map<String, PipeType> types = new HashMap<>();
        ((Project) copy.system.eContainer()).getPipeTypes().forEach(type -> types.put(type.getId(), type));
        Map<String, PipeType> chosen = new HashMap<>();
        design.table(SchemeKeys.PIPES).ifPresent(pipes -> {
            for (int row = 0; row < pipes.rows(); row++) {
                chosen.put(
                        pipes.column(Columns.ID).text(row, Locale.ROOT),
                        types.get(pipes.column(Columns.TYPE).text(row, Locale.ROOT)));
            }
        });
        Scheme scheme = new Graph(copy.system).scheme();
        for (Link link : copy.system.getLinks()) {
            if (link instanceof Pipe pipe && pipe.getType() == null && pipe.getBore() == null) {
                pipe.setType(chosen.get(pipe.getId()));
            } else if (link instanceof Pump pump) {
                adopt(design, pump, RamalPackage.Literals.PUMP__MOTOR_CV, PumpingKeys.MOTOR);
                if (pump.getRiser() == null) {
                    design.table(PumpingKeys.RISER, pump)
                            .ifPresent(riser -> pump.setRiser(
                                    types.get(riser.column(Columns.TYPE).text(0, Locale.ROOT))));
                }
                // A pump with no reservoir after it gives what its zone draws.
                if (!scheme.isDirect(pump)) {
                    adopt(design, pump, RamalPackage.Literals.PUMP__FLOW, PumpingKeys.FLOW);
                }
            }
        }
        for (Node node : copy.system.getNodes()) {
            if (node instanceof Reservoir) {
                adopt(design, node, RamalPackage.Literals.RESERVOIR__VOLUME, ReservoirKeys.VOLUME);
                adopt(design, node, RamalPackage.Literals.RESERVOIR__DIAMETER, ReservoirKeys.DIAMETER);
                adopt(design, node, RamalPackage.Literals.RESERVOIR__SHAFT, ReservoirKeys.SHAFT);
            } else if (node instanceof TreatmentPlant) {
                adopt(design, node, RamalPackage.Literals.TREATMENT_PLANT__FILTER_AREA, PlantKeys.AREA);
                adopt(design, node, RamalPackage.Literals.TREATMENT_PLANT__WASH_VOLUME, PlantKeys.WASH_TANK);
                adopt(design, node, RamalPackage.Literals.TREATMENT_PLANT__CONTACT_VOLUME, PlantKeys.CONTACT_VOLUME);
            }
        }
    }

    private static void adopt(SystemResults design, Element element, EAttribute attribute, FigureKey key) {
        if (!element.eIsSet(attribute)) {
            design.figure(key, element)
                    .ifPresent(figure ->
                            element.eSet(attribute, Fields.of(attribute).unit().toSi(figure.value())));
        }
    }

    /** A pump's head is a result and cannot be held, so a scenario that asks for another duty says so. */
    static List<Finding> checkPumps(SystemResults design, SystemResults scenario) {
        List<Finding> findings = new ArrayList<>();
        Graph graph = new Graph(scenario.system());
        for (Pump pump : graph.all(Pump.class)) {
            for (FigureKey key : List.of(PumpingKeys.FLOW, PumpingKeys.HEAD)) {
                Optional<Figure> held = design.figure(key, pump);
                Optional<Figure> asked = scenario.figure(key, pump);
                if (held.isEmpty() || asked.isEmpty()) {
                    continue;
                }
                // The units that are left give no more than their own shares of the flow.
                double working = key == PumpingKeys.FLOW
                        ? (double) pump.getDuty()
                                / ((Pump) ElementId.of(pump)
                                                .find(design.system())
                                                .orElseThrow())
                                        .getDuty()
                        : 1;
                double limit = held.get().value() * working;
                double value = asked.get().value();
                boolean above = value > limit * (1 + SAME_DUTY);
                if (above
                        || value < limit * (1 - SAME_DUTY)
                                && key == PumpingKeys.HEAD
                                && graph.scheme().isDirect(pump)) {
                    findings.add(Finding.design(
                                    above ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                                    MESSAGES,
                                    above ? "pump-duty-exceeded" : "pump-head-lowered",
                                    Fields.name(pump),
                                    asked.get().shown(),
                                    held.get().unit().show(limit))
                            .at(pump)
                            .measuring(value, limit, held.get().unit()));
                }
            }
        }
        return findings;
    }
}
