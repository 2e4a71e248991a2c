package org.ramal.edit.result;

import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.PUMP__HOURS;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__INLET_LEVEL;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__MAX_DEPTH;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SHAFT;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clusters;
import org.ramal.model.Acceptance;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;

/** Turns results into the designer's own choices. */
public final class Adoption {
    private static final List<EAttribute> ADOPTED =
            List.of(RESERVOIR__VOLUME, RESERVOIR__DIAMETER, RESERVOIR__SHAFT, PUMP__MOTOR_CV);

    private Adoption() {}

    /** Adopts the calculated pipe, volume, diameter, shaft, riser and motor of those elements that have none. The results must be fresh. */
    public static void adopt(Session session, Collection<? extends Element> elements) {
        Map<String, PipeType> types =
                session.project().getPipeTypes().stream().collect(Collectors.toMap(PipeType::getId, type -> type));
        elements.stream()
                .flatMap(element -> Clusters.withHoused(session.scene().graph(), element).stream())
                .forEach(element -> {
                    if (element instanceof Pipe pipe && pipe.getType() == null) {
                        pipe.setType(types.get(session.elementResults().name(pipe, Columns.TYPE)));
                    }
                    if (element instanceof Pump pump && pump.getRiser() == null) {
                        riser(session, pump).ifPresent(pump::setRiser);
                    }
                    ADOPTED.stream()
                            .filter(attribute -> attribute.getEContainingClass().isInstance(element))
                            .forEach(attribute -> adopt(session, element, attribute));
                });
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
        FigureKey key = Map.of(
                        RESERVOIR__VOLUME,
                        ReservoirKeys.VOLUME,
                        RESERVOIR__DIAMETER,
                        ReservoirKeys.DIAMETER,
                        RESERVOIR__SHAFT,
                        ReservoirKeys.SHAFT,
                        RESERVOIR__MAX_DEPTH,
                        ReservoirKeys.MAX_DEPTH,
                        RESERVOIR__INLET_LEVEL,
                        ReservoirKeys.INLET_LEVEL,
                        PUMP__FLOW,
                        PumpingKeys.FLOW,
                        PUMP__HOURS,
                        PumpingKeys.DAILY_HOURS,
                        PUMP__MOTOR_CV,
                        PumpingKeys.MOTOR)
                .get(attribute);
        return key == null
                ? Optional.empty()
                : figures(session, element)
                        .filter(figure -> figure.key().equals(key.name()))
                        .findFirst();
    }

    /** The pipe with which a pump's riser was calculated. */
    public static Optional<PipeType> riser(Session session, Pump pump) {
        return session.results()
                .flatMap(results -> results.table(PumpingKeys.RISER, pump))
                .map(table -> table.column(Columns.TYPE).text(0, Locale.ROOT))
                .flatMap(id -> session.project().getPipeTypes().stream()
                        .filter(type -> id.equals(type.getId()))
                        .findFirst());
    }

    /** The figures of the sections that are about one element. */
    private static Stream<Figure> figures(Session session, Element element) {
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
