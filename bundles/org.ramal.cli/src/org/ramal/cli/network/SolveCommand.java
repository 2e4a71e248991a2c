package org.ramal.cli.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.SimulationKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.solver.InputException;
import org.ramal.io.epanet.InpExporter;
import org.ramal.io.epanet.InpImporter;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.io.ProjectFiles;
import org.ramal.solver.simulation.AsBuilt;
import org.ramal.solver.simulation.PeriodSolver;
import org.ramal.solver.simulation.Simulation;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramal solve}. */
@Command(name = "solve")
public final class SolveCommand implements Action {
    @Parameters(index = "0", paramLabel = "FILE")
    private Path file;

    @Option(
            names = {"--out", "-o"},
            required = true)
    private Path folder;

    @Mixin
    private CsvOption csv;

    @Option(names = "--eps")
    private boolean period;

    private final CsvFile nodes = new CsvFile("id,head_m,pressure_m,demand_lps");
    private final CsvFile links = new CsvFile("id,flow_lps,velocity_ms,status");
    private final CsvFile tanks = new CsvFile("time_s,id,head_m");
    private final List<Finding> findings = new ArrayList<>();

    static boolean isEpanet(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".inp");
    }

    @Override
    public int run(Terminal terminal) throws UserException {
        try {
            if (isEpanet(file)) {
                InpImporter.Read read = InpImporter.read(file);
                findings.addAll(read.log());
                solve(read.system());
            } else {
                solveProject();
            }
        } catch (InputException fault) {
            findings.add(fault.finding());
        }
        findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(finding -> terminal.err().println(file + ": " + Terminal.line(finding)));
        if (findings.stream().anyMatch(Finding::isBlocking)) {
            return ExitCode.WRONG_INPUT;
        }
        nodes.write(folder.resolve("nodes.csv"), csv.style());
        links.write(folder.resolve("links.csv"), csv.style());
        if (period) {
            tanks.write(folder.resolve("tanks.csv"), csv.style());
        }
        return ExitCode.DONE;
    }

    private void solveProject() throws UserException {
        Project project = ProjectFiles.load(file);
        List<WaterSystem> simulated =
                project.getSystems().stream().filter(WaterSystem::isSimulated).toList();
        if (project.getSystems().stream().allMatch(system -> system.getLinks().isEmpty())) {
            throw new UserException(RamalCommand.MESSAGES.text("nothing-to-solve", file));
        }
        if (simulated.size() < project.getSystems().size()) {
            ProjectResults results =
                    Engine.installed().calculate(project, Map.of(SimulationKeys.RUN.name(), "never"), () -> false);
            Optional<AsBuilt> peak = InpExporter.designs(results, AsBuilt.Purpose.PEAK);
            if (peak.isPresent()) {
                Simulation start = new Simulation(peak.get().system);
                if (addStart(start)) {
                    addCourse(InpExporter.designs(results, AsBuilt.Purpose.DAY)
                            .orElseThrow()
                            .simulation());
                }
            }
        }
        for (WaterSystem system : simulated) {
            solve(system);
        }
    }

    private void solve(WaterSystem system) throws InputException {
        Simulation simulation = new Simulation(system);
        if (addStart(simulation)) {
            // Not so for a design's day, in which a pump is stopped by shutting the inlets that it feeds.
            findings.addAll(addCourse(simulation).pumpFaults());
        }
    }

    /** Says whether the period is to follow. A design has one model for its peak hour and another for its days. */
    private boolean addStart(Simulation simulation) {
        findings.addAll(simulation.findings());
        Graph graph = simulation.model.graph;
        Simulation.Moment start = simulation.start;
        for (int node = 0; node < graph.nodeCount(); node++) {
            nodes.add(
                    graph.node(node).getId(),
                    start.heads()[node],
                    simulation.pressure(node),
                    start.outflows()[node] * 1000);
        }
        for (int link = 0; link < graph.linkCount(); link++) {
            links.add(
                    graph.link(link).getId(),
                    start.flows()[link] * 1000,
                    simulation.velocity(link),
                    start.states()[link]);
        }
        return period && findings.stream().noneMatch(Finding::isBlocking);
    }

    private Simulation.Course addCourse(Simulation simulation) throws InputException {
        Simulation.Course course = simulation.run(() -> {});
        for (long time = 0; time <= course.duration(); time += 3600) {
            for (int tank = 0; tank < course.tanks().size(); tank++) {
                tanks.add(time, course.tanks().get(tank).getId(), course.head(tank, time));
            }
        }

        if (!course.unserved().isEmpty()) {
            findings.add(PeriodSolver.unserved(course));
        }
        return course;
    }
}
