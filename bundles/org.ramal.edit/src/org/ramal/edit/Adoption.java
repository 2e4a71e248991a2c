package org.ramal.edit;

import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__INLET_LEVEL;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MAX_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SHAFT;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.edit.graph.Clusters;
import org.ramal.model.Acceptance;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;

/** Turns results into the designer's own choices. */
public final class Adoption {
    private Adoption() {}

    /** Adopts the calculated pipe, volume, shaft and motor of those elements that have none. The results must be fresh. */
    public static void adopt(Session session, Collection<? extends Element> elements) {
        Map<String, PipeType> types =
                session.project().getPipeTypes().stream().collect(Collectors.toMap(PipeType::getId, type -> type));
        for (Element element : Clusters.withMembers(session.scene().graph(), elements)) {
            if (element instanceof Pipe pipe && pipe.getType() == null) {
                pipe.setType(types.get(session.elementResults().name(pipe, "type")));
            } else if (element instanceof Reservoir) {
                adopt(session, element, RESERVOIR__VOLUME);
                adopt(session, element, RESERVOIR__SHAFT);
            } else if (element instanceof Pump) {
                adopt(session, element, PUMP__MOTOR_CV);
            }
        }
    }

    private static void adopt(Session session, Element element, EAttribute attribute) {
        if (!element.eIsSet(attribute)) {
            calculated(session, element, attribute)
                    .ifPresent(figure ->
                            element.eSet(attribute, Fields.of(attribute).unit().toSi(figure.value())));
        }
    }

    /** The result that stands in for an attribute while none is typed. */
    public static Optional<Figure> calculated(Session session, Element element, EAttribute attribute) {
        String key = Map.of(
                        RESERVOIR__VOLUME, "reservoir.volume_m3",
                        RESERVOIR__SHAFT, "reservoir.shaft_m",
                        RESERVOIR__MAX_DEPTH, "reservoir.max_depth_m",
                        RESERVOIR__INLET_LEVEL, "reservoir.inlet_level_m",
                        PUMP__FLOW, "pumping.flow_lps",
                        PUMP__MOTOR_CV, "pumping.motor_cv")
                .get(attribute);
        return key == null
                ? Optional.empty()
                : figures(session, element)
                        .filter(figure -> figure.key().equals(key))
                        .findFirst();
    }

    /** The figures of the sections that are about one element. */
    public static Stream<Figure> figures(Session session, Element element) {
        Optional<ElementId> id = Optional.of(ElementId.of(element));
        return session.results().stream()
                .flatMap(results -> results.sections().stream())
                .filter(section -> section.subject().equals(id))
                .flatMap(section -> section.figures().stream());
    }

    /** Accepts a finding with a reason, in place of any before; a blank reason withdraws the acceptance. */
    public static void accept(WaterSystem system, Finding finding, String reason) {
        String element = finding.element().map(ElementId::id).orElse(null);
        system.getAcceptances()
                .removeIf(old -> finding.code().equals(old.getCode()) && Objects.equals(element, old.getElement()));
        if (!reason.isBlank()) {
            Acceptance acceptance = RamalFactory.eINSTANCE.createAcceptance();
            acceptance.setCode(finding.code());
            acceptance.setElement(element);
            acceptance.setValue(finding.breach().map(Finding.Breach::value).orElse(null));
            acceptance.setReason(reason.strip());
            system.getAcceptances().add(acceptance);
        }
    }
}
