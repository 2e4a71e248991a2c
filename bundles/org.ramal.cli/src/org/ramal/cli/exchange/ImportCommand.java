package org.ramal.cli.exchange;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.Templates;
import org.ramal.io.Imports;
import org.ramal.io.UnknownFormat;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.terrain.BackdropPaths;
import org.ramal.text.Text;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramal import}. */
@Command(name = "import", modelTransformer = ImportCommand.ImporterOptions.class)
public final class ImportCommand implements Action {
    private static final int MOST_MONTHS = 12;

    /** The options that go to the importer under their own names. */
    private static final List<String> PASSED = List.of(
            "pipes-layer",
            "main-layer",
            "contours-layer",
            "houses-layer",
            "streets-layer",
            "credit",
            "background-layer",
            "tolerance",
            "where",
            "as",
            "units",
            "blocks",
            "column",
            "order",
            "decimal",
            "source",
            "state",
            "month",
            "regime",
            "priority",
            "numbering",
            "sheet",
            "pipe");

    /** Adds those options, each of which can be repeated. */
    static final class ImporterOptions implements picocli.CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PASSED.forEach(name -> command.addOption(OptionSpec.builder("--" + name)
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .build()));
            return command;
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE")
    private Path file;

    @Option(names = {"-o", "--output"})
    private Path output;

    @Option(names = "--into")
    private Path into;

    @Option(names = "--system")
    private String systemName;

    @Option(names = "--crs")
    private String crs;

    @Option(names = "--template")
    private Templates.Kind template = Templates.Kind.RURAL;

    @Option(names = "--option")
    private Map<String, String> others = Map.of();

    @Override
    public int run(Terminal terminal) throws UserException {
        FileFormat<Importer> format = FileFormat.forFile(FileFormat.importers(), file)
                .orElseThrow(() -> UnknownFormat.advice(file).isPresent()
                        ? new UserException(UnknownFormat.message(file))
                        : new UsageException(UnknownFormat.message(file)));
        Project project = into == null ? Templates.newProject(template) : BackdropPaths.load(into);
        if (crs != null) {
            Optional<UtmZone> zone = CoordinateSystem.parse(crs).zone();
            if (zone.isPresent()
                    && Objects.requireNonNullElse(project.getCrs(), "").isBlank()) {
                project.setCrs(zone.get().code());
            }
        }
        Imports work = new Imports(file, project, system(project), options(), () -> false);
        Path target = output == null ? into : output;
        if (target == null) {
            describe(work, format, terminal);
            return ExitCode.DONE;
        }
        if (target.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
            throw new UsageException(MESSAGES.text("usage.same-file", file));
        }
        try {
            List<Finding> log = work.run(format);
            BackdropPaths.save(project, target);
            log.forEach(finding -> terminal.out().println(Terminal.line(finding)));
        } catch (Importer.Undecided undecided) {
            describe(work, format, terminal);
            throw new UserException(MESSAGES.text("import.undecided", undecided.text(), target), undecided);
        }
        terminal.out().println(MESSAGES.get("written", target));
        return ExitCode.DONE;
    }

    private WaterSystem system(Project project) throws UserException {
        List<WaterSystem> systems = project.getSystems();
        if (into == null && systemName != null) {
            systems.get(0).setName(systemName);
        }
        if (systemName == null && systems.size() > 1) {
            throw new UsageException(MESSAGES.text(
                    "usage.system",
                    into,
                    Text.listing(systems.stream()
                            .map(system -> String.valueOf(system.getName()))
                            .toList())));
        }
        return systems.stream()
                .filter(system -> systemName == null || systemName.equals(system.getName()))
                .findFirst()
                .orElseGet(() -> {
                    WaterSystem added = Templates.addSystem(project, template);
                    added.setName(Objects.requireNonNullElse(systemName, added.getName()));
                    return added;
                });
    }

    private Map<String, List<String>> options() {
        Map<String, List<String>> options = new HashMap<>();
        others.forEach((name, value) -> options.put(name, List.of(value)));
        if (crs != null) {
            options.put("crs", List.of(crs));
        }
        PASSED.stream()
                .filter(name -> spec.findOption(name).getValue() != null)
                .forEach(name -> options.put(name, spec.findOption(name).getValue()));
        return options;
    }

    private static String alternatives(Importer.Question question) {
        List<String> all = question.answers().stream()
                .filter(answer -> !answer.option().isEmpty())
                .map(answer -> "--" + answer.option() + " " + answer.value())
                .toList();
        // The window offers five years of months, which would bury the other lines.
        return all.size() > MOST_MONTHS && all.get(0).startsWith("--month ")
                ? all.get(0) + " | … | " + all.get(all.size() - 1)
                : String.join(" | ", all);
    }

    /** Lists the file's layers or columns, and the options that their names suggest. */
    private static void describe(Imports work, FileFormat<Importer> format, Terminal terminal) throws UserException {
        Locale locale = Locale.getDefault();
        StringJoiner suggested = new StringJoiner(" ");
        for (Importer.Question question : work.questions(format)) {
            Importer.Answer answer = question.answers().get(question.suggested());
            String choice = answer.option().isEmpty()
                    ? alternatives(question)
                    : answer.label().in(locale);
            terminal.out()
                    .println(question.label().in(locale) + "\t"
                            + question.detail().in(locale) + "\t[" + choice + "]");
            if (answer.option().endsWith("-layer") && PASSED.contains(answer.option())) {
                suggested.add("--" + answer.option() + " \"" + answer.value() + "\"");
            }
        }
        if (suggested.length() > 0) {
            terminal.out().println(MESSAGES.get("import.suggested", suggested));
        }
        terminal.out().flush();
    }
}
