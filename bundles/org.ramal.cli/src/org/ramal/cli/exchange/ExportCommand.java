package org.ramal.cli.exchange;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.calc.ScenarioOption;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.Usage;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.export.Replacements;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.office.StandardSheets;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Text;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramal export}. A project that cannot be calculated is exported all the same, without those results. */
@Command(name = "export")
public final class ExportCommand implements Action {
    @Parameters(index = "0", paramLabel = "PROJECT")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true)
    private Path output;

    @Option(names = "--format")
    private String formatName;

    @Option(names = "--crs")
    private String crs;

    @Option(names = "--paper")
    private String paper;

    @Option(names = "--scale")
    private String scale;

    @Option(names = "--dxf")
    private String release;

    @Option(names = "--sheet")
    private List<String> sheets = new ArrayList<>();

    @Option(names = "--units")
    private String units;

    @Option(names = "--eps")
    private boolean day;

    @Option(names = "--overwrite")
    private boolean overwrite;

    @Mixin
    private ScenarioOption scenario;

    @Override
    public int run(Terminal terminal) throws UserException {
        FileFormat<Exporter> format = Usage.format(
                FileFormat.exporters(),
                formatName == null ? output : Path.of("." + formatName.replaceAll("[^\\w-]", "")));
        Project project = ProjectFiles.load(file);
        if (crs != null) {
            project.setCrs(crs);
        }
        Optional.ofNullable(paper).ifPresent(size -> Settings.put(project.getParameters(), "drawings.paper", size));
        Optional.ofNullable(scale)
                .ifPresent(denominator -> Settings.put(project.getParameters(), "drawings.scale", denominator));
        Optional.ofNullable(release).ifPresent(name -> Settings.put(project.getParameters(), "drawings.dxf", name));
        for (String sheet : sheets) {
            StandardSheets.choose(
                    project, StandardSheets.kept().contains(sheet) ? sheet : new File(sheet).getAbsolutePath(), true);
        }
        Optional.ofNullable(units).ifPresent(name -> Settings.put(project.getParameters(), "epanet.units", name));
        if (day) {
            Settings.put(project.getParameters(), "epanet.day", "true");
        }
        ProjectResults results = Scenarios.exportable(
                scenario.calculate(Engine.installed(), project, Map.of(), terminal.reportLocale()));
        // Naming a folder names the files that go into it.
        List<Path> others = Replacements.unnamed(format, results, output).stream()
                .filter(other -> !other.startsWith(output))
                .toList();
        if (!overwrite && !others.isEmpty()) {
            throw new UserException(RamalCommand.MESSAGES.text(
                    "export.would-replace",
                    Text.listing(others.stream().map(Path::toString).toList())));
        }
        try {
            format.use(exporter -> exporter.write(results, output, terminal.reportLocale()))
                    .forEach(finding -> terminal.err().println(Terminal.line(finding)));
        } catch (IOException failure) {
            throw SafeFiles.unwritable(output, failure);
        }
        return ExitCode.DONE;
    }
}
