package org.ramal.core.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramal.model.Project;

/**
 * The results of each system, in the project's order, with the project as it was calculated.
 *
 * @param sections the results of the project as a whole, such as its budget. Their findings are among the systems'.
 */
public record ProjectResults(Project project, List<SystemResults> systems, List<Section> sections) {
    public ProjectResults {
        systems = List.copyOf(systems);
        sections = List.copyOf(sections);
    }

    /** With no result of the project as a whole. */
    public ProjectResults(Project project, List<SystemResults> systems) {
        this(project, systems, List.of());
    }

    /** The figures of the project as a whole, by key. */
    public Map<String, Figure> values() {
        Map<String, Figure> values = new LinkedHashMap<>();
        sections.forEach(section -> section.figures().forEach(figure -> values.put(figure.key(), figure)));
        return values;
    }

    /** The tables of the project as a whole, by key. */
    public Map<String, Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        sections.forEach(section -> section.tables().forEach(table -> tables.put(table.key(), table)));
        return tables;
    }

    public Stream<Finding> findings() {
        return systems.stream().flatMap(system -> system.findings().stream());
    }

    /** Whether everything that applies was calculated. */
    public boolean isComplete() {
        return findings().noneMatch(Finding::isBlocking);
    }
}
