package org.ramal.edit.proposal;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Project;

/** A proposal is about one system, so its trials leave the others uncalculated. */
final class OneSystem {
    private OneSystem() {}

    static Project copy(Project project, int index) {
        Project copy = EcoreUtil.copy(project);
        copy.getSystems().retainAll(List.of(copy.getSystems().get(index)));
        return copy;
    }
}
