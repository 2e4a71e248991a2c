package org.ramal.cli.calc;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.text.UserException;
import picocli.CommandLine.Option;

/** The option that chooses between the base design and one of its scenarios. */
public final class ScenarioOption {
    @Option(names = "--scenario")
    private String name;

    /** @param locale the language in which the project's title names the scenario */
    public ProjectResults calculate(Engine engine, Project project, Map<String, String> overrides, Locale locale)
            throws UserException {

        List<String> names = Scenarios.names(project);
        if (name != null && !names.contains(name)) {
            throw new UsageException(MESSAGES.text(
                    names.isEmpty() ? "usage.no-scenarios" : "usage.scenario", name, String.join(", ", names)));
        }
        return new Scenarios(engine, project, overrides, () -> false).showing(Optional.ofNullable(name), locale);
    }
}
