package org.ramal.model.graph;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ramal.model.Element;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/** What a project is to build. */
public final class NewWorks {
    private NewWorks() {}

    /** Whether an element is of a kind that may be there already, and is not. */
    public static boolean isNew(Element element) {
        EStructuralFeature existing = element.eClass().getEStructuralFeature("existing");
        return existing != null && Boolean.FALSE.equals(element.eGet(existing));
    }

    public static boolean hasAny(WaterSystem system) {
        return !system.isSimulated()
                && Stream.<Element>concat(system.getLinks().stream(), system.getNodes().stream())
                        .anyMatch(NewWorks::isNew);
    }

    /** Whether a system's budget has the project's one building site: it is the first with anything to build. */
    public static boolean hasSite(WaterSystem system) {
        return system.eContainer() instanceof Project project
                && project.getSystems().stream()
                        .filter(NewWorks::hasAny)
                        .limit(1)
                        .anyMatch(system::equals);
    }
}
