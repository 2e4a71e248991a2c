package org.ramal.report.general.delivery;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.AnnexKind;
import org.ramal.model.Intake;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;

/** What only the designer can supply, and has not. */
final class Omissions {
    private final Project project;

    Omissions(ProjectResults results) {
        project = results.project();
    }

    List<Text> cover() {
        return empty(Stream.of(
                RamalPackage.Literals.PROJECT__TITLE,
                RamalPackage.Literals.PROJECT__CLIENT,
                RamalPackage.Literals.PROJECT__LOCALITY,
                RamalPackage.Literals.PROJECT__MUNICIPALITY,
                RamalPackage.Literals.PROJECT__STATE,
                RamalPackage.Literals.PROJECT__OFFICE,
                RamalPackage.Literals.PROJECT__ENGINEER,
                RamalPackage.Literals.PROJECT__CREA,
                RamalPackage.Literals.PROJECT__ART,
                RamalPackage.Literals.PROJECT__REVISION,
                RamalPackage.Literals.PROJECT__DATE));
    }

    List<Text> questions() {
        return empty(Stream.of(
                        RamalPackage.Literals.PROJECT__ACCESS,
                        RamalPackage.Literals.PROJECT__PRESENT_SUPPLY,
                        RamalPackage.Literals.PROJECT__POPULATION_ORIGIN,
                        RamalPackage.Literals.PROJECT__WELL_TEST,
                        RamalPackage.Literals.PROJECT__CHOICE_REASON)
                .filter(question -> question != RamalPackage.Literals.PROJECT__WELL_TEST || has(Well.class)));
    }

    List<Text> annexes() {
        return Stream.of(AnnexKind.values())
                .filter(this::isNeeded)
                .filter(kind -> project.getAnnexes().stream()
                        .noneMatch(annex -> annex.getKind() == kind && Covers.isFilled(annex.getPath())))
                .map(Fields::label)
                .toList();
    }

    private boolean isNeeded(AnnexKind kind) {
        boolean ownSource = has(Well.class) || has(Intake.class);
        return switch (kind) {
            case PUMPING_TEST -> has(Well.class);
            case WATER_ANALYSIS, PERMIT -> ownSource;
            case SOIL_REPORT -> has(Reservoir.class);
            case LAND_TITLE -> ownSource || has(Reservoir.class);
            case ART -> true;
            case OTHER -> false;
        };
    }

    private boolean has(Class<? extends Node> kind) {
        return project.getSystems().stream()
                .flatMap(system -> system.getNodes().stream())
                .anyMatch(kind::isInstance);
    }

    private List<Text> empty(Stream<EAttribute> fields) {
        return fields.filter(field -> !Covers.isFilled((String) project.eGet(field)))
                .map(Fields::label)
                .toList();
    }
}
