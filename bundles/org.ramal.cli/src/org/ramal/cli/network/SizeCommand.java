package org.ramal.cli.network;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.edit.proposal.BeforeAndAfter;
import org.ramal.edit.proposal.Proposal;
import org.ramal.io.epanet.InpImporter;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.solver.simulation.Options;
import org.ramal.solver.sizing.ListedSizing;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramal size}. */
@Command(name = "size")
public final class SizeCommand implements Action {
    @Parameters(index = "0", paramLabel = "FILE")
    private Path file;

    @Option(names = "--prices")
    private Path prices;

    @Option(names = "--min-pressure")
    private Double leastPressure;

    @Option(names = "--split")
    private boolean split;

    @Option(names = "--never-growing")
    private boolean neverGrowing;

    @Option(names = "--seed")
    private Integer seed;

    @Option(names = "--save")
    private Path saved;

    @Option(
            names = {"--out", "-o"},
            required = true)
    private Path folder;

    @Mixin
    private CsvOption csv;

    private final CsvFile pipes = new CsvFile("id,diameter_mm,length_m,cost,system");
    private double total;
    private String systemName = "";

    @Override
    public int run(Terminal terminal) throws UserException {
        if (leastPressure != null && !(leastPressure >= 0 && leastPressure <= 1000)) {
            throw new UsageException(MESSAGES.text("usage.value", "--min-pressure", leastPressure.toString()));
        }
        if (SolveCommand.isEpanet(file)) {

            sizeSimulated(InpImporter.read(file).system(), terminal);
        } else {
            Project project = ProjectFiles.load(file);
            if (project.getSystems().stream()
                    .allMatch(system -> system.getLinks().isEmpty())) {
                throw new UserException(MESSAGES.text("nothing-to-solve", file));
            }
            Map<String, String> overrides = overrides(project);
            for (int index = 0; index < project.getSystems().size(); index++) {
                systemName = Objects.toString(project.getSystems().get(index).getName(), "");
                if (project.getSystems().get(index).isSimulated()) {
                    sizeSimulated(project.getSystems().get(index), terminal);
                    continue;
                }
                Proposal proposal = Proposal.of(Engine.installed(), project, index, overrides, () -> false);
                Stream.concat(proposal.findings().stream(), proposal.breaches().stream())
                        .forEach(finding -> terminal.err().println(file + ": " + Terminal.line(finding)));
                if (proposal.findings().stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
                    return ExitCode.WRONG_INPUT;
                }
                if (!proposal.worsened().isEmpty()) {
                    throw new UserException(MESSAGES.text(
                            "size.worse", systemName, proposal.worsened().get(0).message()));
                }
                tell(proposal, terminal);
                proposal.study().stream()
                        .flatMap(section -> section.tables().stream())
                        .filter(table -> table.is(SizingKeys.PIECES))
                        .forEach(this::add);
                project = proposal.project();
            }
            if (saved != null) {
                ProjectFiles.save(project, saved);
            }
        }
        pipes.write(folder.resolve("pipes.csv"), csv.style());
        terminal.out().println(MESSAGES.get("size.total", Unit.NONE.show(total)));
        return ExitCode.DONE;
    }

    private void tell(Proposal proposal, Terminal terminal) {
        terminal.out().println(systemName);
        proposal.after().stream()
                .flatMap(after -> new BeforeAndAfter(proposal.before(), after).lines().stream())
                .forEach(line ->
                        terminal.out().println(MESSAGES.get("size.change", line.label(), line.before(), line.after())));
        if (prices != null) {
            terminal.err().println(MESSAGES.get("size.classless", prices));
        }
    }

    private void add(Table pieces) {
        for (int row = 0; row < pieces.rows(); row++) {
            add(
                    pieces.column(Columns.ID).text(row, Locale.ROOT),
                    pieces.column(Columns.BORE).number(row),
                    pieces.column(Columns.LENGTH).number(row),
                    pieces.column(Columns.COST).number(row));
        }
    }

    private void add(String id, double millimetres, double length, double cost) {
        pipes.add(id, Math.round(millimetres * 1e6) / 1e6, length, cost, systemName);
        total += cost;
    }

    private Map<String, String> overrides(Project project) throws UserException {
        Map<String, String> overrides = new HashMap<>();
        if (split) {
            overrides.put(SizingKeys.SPLIT.name(), "true");
        }
        if (neverGrowing) {
            overrides.put(SizingKeys.NEVER_GROWING.name(), "true");
        }
        if (seed != null) {
            overrides.put(SizingKeys.SEED.name(), seed.toString());
        }
        if (leastPressure != null) {
            project.getSystems()
                    .forEach(system -> Settings.put(
                            system.getParameters(),
                            Criteria.MIN_PRESSURE.key(),
                            Criteria.MIN_PRESSURE.store(leastPressure)));
        }
        if (saved == null) {
            // The table alone could not tell of new valves, nor of another shaft or main.
            overrides.putAll(Map.of(
                    SizingKeys.VALVES.name(),
                    "false",
                    SizingKeys.MAINS.name(),
                    "false",
                    SizingKeys.SHAFT_PRICE.name(),
                    ""));
        }
        if (prices != null) {
            PriceList.read(prices).addTo(project);
        }
        return overrides;
    }

    private void sizeSimulated(WaterSystem system, Terminal terminal) throws UserException {
        if (saved != null) {
            throw new UsageException(MESSAGES.text("size.unsaved"));
        }
        if (prices == null || leastPressure == null) {
            throw new UsageException(MESSAGES.text("usage.missing", prices == null ? "--prices" : "--min-pressure"));
        }
        try {
            ListedSizing.Sized sized = new ListedSizing(
                            system,
                            PriceList.read(prices).inSi(new Options(system).get(Options.FORMULA)),
                            leastPressure)
                    .size(split, neverGrowing, seed == null ? 1 : seed);
            sized.pieces()
                    .forEach(piece -> add(
                            piece.pipe().getId(),
                            piece.size().bore() * 1000,
                            piece.length(),
                            piece.length() * piece.size().price()));
            terminal.out().println(sized.method().in(Locale.getDefault()));
        } catch (InputException fault) {
            throw new UserException(Text.of(file + ": " + Terminal.line(fault.finding())), fault);
        }
    }
}
