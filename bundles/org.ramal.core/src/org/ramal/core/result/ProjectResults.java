package org.ramal.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.ramal.model.Project;

/** The results of each system, in the project's order, with the project as it was calculated. */
public record ProjectResults(Project project, List<SystemResults> systems) {
    public ProjectResults {
        systems = List.copyOf(systems);
    }

    public Stream<Finding> findings() {
        return systems.stream().flatMap(system -> system.findings().stream());
    }

    /** Whether everything that applies was calculated. */
    public boolean isComplete() {
        return findings().noneMatch(Finding::isBlocking);
    }
}
