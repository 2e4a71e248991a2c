package org.ramal.cli.calc;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.memorial.Bearing;
import org.ramal.core.internal.memorial.Summary;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.solver.Parameter;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that calculates a project. */
public final class CalculationOptions {
    @Parameters(index = "0", paramLabel = "PROJECT")
    private Path file;

    @Option(names = "--set")
    private Map<String, String> overrides = Map.of();

    @Option(names = "--strict")
    private boolean strict;

    @Mixin
    private ScenarioOption scenario;

    ProjectResults calculate(Terminal terminal) throws UserException {
        Engine engine = Engine.installed();
        Map<String, Parameter<?>> parameters = engine.parameters();
        for (String key : overrides.keySet()) {
            if (!parameters.containsKey(key)) {
                String topic = key.substring(0, key.indexOf('.') + 1);
                List<String> near = parameters.keySet().stream()
                        .filter(known -> known.startsWith(topic))
                        .toList();
                throw new UsageException(MESSAGES.text(
                        "usage.key", key, String.join(", ", near.isEmpty() ? parameters.keySet() : near)));
            }
        }
        Project project = ProjectFiles.load(file);
        if (project.getSystems().isEmpty()) {
            throw new UserException(MESSAGES.text("no-systems", file));
        }
        return scenario.calculate(engine, project, overrides, terminal.reportLocale());
    }

    /** The project's file name, without its extension. */
    public String name() {
        return file.getFileName().toString().replaceFirst("(?i)\\.ramal$", "");
    }

    /** Writes something from the results. */
    public interface Writing {
        void write(ProjectResults results) throws UserException;
    }

    /** Calculates and writes, unless the results are not fit to be signed and no draft is wanted. Gives the exit code. */
    public int report(Terminal terminal, Path output, boolean draft, Writing writing) throws UserException {
        ProjectResults results = calculate(terminal);
        int verdict = verdict(results, terminal);
        if (verdict != ExitCode.DONE && !draft) {
            terminal.err().println(MESSAGES.get("report-withheld", output));
            return verdict;
        }
        writing.write(results);
        int broken = new Summary(results).count(Bearing.UNMET);
        if (output != null && broken > 0 && verdict == ExitCode.DONE) {
            terminal.err().println(MESSAGES.get("report-has-errors", output, broken));
        }
        return verdict;
    }

    /** Prints the cause of a failure, and gives the exit code. */
    int verdict(ProjectResults results, Terminal terminal) {
        if (!results.isComplete()) {
            terminal.complain(file, results, finding -> finding.kind() != Finding.Kind.DESIGN);
            return ExitCode.WRONG_INPUT;
        }
        if (strict && results.findings().anyMatch(Finding::breaksCriteria)) {
            terminal.complain(file, results, Finding::breaksCriteria);
            return ExitCode.CRITERION_BROKEN;
        }
        return ExitCode.DONE;
    }
}
