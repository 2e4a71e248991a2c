package org.ramal.io.epanet;

import static org.ramal.io.epanet.InpImporter.MESSAGES;
import static org.ramal.io.epanet.InpImporter.warning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.hydraulics.looped.PumpCurve;
import org.ramal.io.Imports;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.SafeFiles;
import org.ramal.solver.simulation.AsBuilt;
import org.ramal.solver.simulation.Design;
import org.ramal.solver.simulation.FlowUnit;
import org.ramal.solver.simulation.Options;
import org.ramal.solver.simulation.SimulatedNetwork;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Writes a project for EPANET: all its designed systems in one file, and each simulated one in a file of its own. */
public final class InpExporter implements Exporter {
    /** Heads that agree within this many metres are the same to a reviewer. */
    private static final double SAME_HEAD = 0.01;

    /** The designed systems as one model; empty when there are none. */
    public static Optional<AsBuilt> designs(ProjectResults results, AsBuilt.Purpose purpose) throws UserException {
        AsBuilt model = new AsBuilt(purpose);
        for (SystemResults system : results.systems()) {
            if (isDesign(system)) {
                Optional<Finding> fault =
                        system.findings().stream().filter(Finding::isBlocking).findFirst();
                if (fault.isPresent()) {
                    throw new UserException(MESSAGES.text(
                            "not-calculated",
                            system.system().getName(),
                            fault.get().message()));
                }
                model.add(Design.of(system));
            }
        }
        return Optional.of(model).filter(each -> !each.system.getNodes().isEmpty());
    }

    private static boolean isDesign(SystemResults system) {
        return !system.system().isSimulated() && !system.system().getLinks().isEmpty();
    }

    private static List<WaterSystem> simulated(Project project) {
        return project.getSystems().stream()
                .filter(system -> system.isSimulated() && !system.getNodes().isEmpty())
                .toList();
    }

    @Override
    public List<Path> files(ProjectResults results, Path target) {
        int count = simulated(results.project()).size()
                + (results.systems().stream().anyMatch(InpExporter::isDesign) ? 1 : 0);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> file(target, number))
                .toList();
    }

    private static Path file(Path target, int number) {
        return number == 1
                ? target
                : target.resolveSibling(
                        target.getFileName().toString().replaceFirst("(?i)(\\.inp)?$", "-" + number + ".inp"));
    }

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws UserException {
        Project project = results.project();
        boolean day = "true"
                .equals(Settings.get(project.getParameters(), "epanet.day").orElse(""));
        if (day && project.getSystems().stream().map(WaterSystem::getApplied).anyMatch(ScenarioChanges::isOneMoment)) {
            throw new UserException(MESSAGES.text("scenario-without-day"));
        }
        List<Finding> findings = new ArrayList<>();
        List<WaterSystem> systems = new ArrayList<>();
        Optional<AsBuilt> designs = designs(results, day ? AsBuilt.Purpose.DAY_FILE : AsBuilt.Purpose.PEAK_FILE);
        if (designs.isPresent()) {
            systems.add(designs.get().system);
            double gap = day ? 0 : designs.get().greatestGap();
            if (gap > SAME_HEAD) {
                findings.add(
                        Imports.finding(Finding.Severity.NOTE, MESSAGES, "pressures-differ", Unit.METRE.show(gap)));
            }
        }
        systems.addAll(simulated(project));
        if (systems.isEmpty()) {
            throw new UserException(MESSAGES.text("nothing-to-write"));
        }
        for (WaterSystem system : systems) {
            int number = systems.indexOf(system) + 1;
            Path file = file(target, number);
            write(project, system, file, findings);
            if (number > 1) {
                findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "written-apart", system.getName(), file));
            }
        }
        return findings;
    }

    /** Only EPANET 2.3 knows cubic metres a second. */
    private static FlowUnit olderUnit(FlowUnit unit) {
        return unit == FlowUnit.CMS ? FlowUnit.LPS : unit;
    }

    private static void write(Project project, WaterSystem system, Path file, List<Finding> findings)
            throws UserException {
        Options options = new Options(system);
        // This refuses, by name, whatever lacks a number that the file needs.
        SimulatedNetwork network = new SimulatedNetwork(system, new Graph(system), options);
        FlowUnit own = options.get(Options.UNITS);
        Optional<String> asked = Settings.get(project.getParameters(), Options.UNITS.key());
        FlowUnit units = asked.isPresent() ? Options.UNITS.parse(asked.get().toLowerCase(Locale.ROOT)) : olderUnit(own);
        InpWriter writer = new InpWriter(Loadable.of(system, findings), units);
        Versions.check(system, units, findings);
        SafeFiles.write(file, stream -> writer.write(title(project), stream));
        if (!writer.ids.changes().isEmpty()) {
            findings.add(warning("ids-changed", Text.listing(writer.ids.changes())));
        }
        if (!writer.kept.dropped().isEmpty()) {
            findings.add(warning("lines-dropped", Text.listing(writer.kept.dropped())));
        }
        if (units.isCustomary() != own.isCustomary()
                && !writer.kept.lines("REACTIONS").isEmpty()) {
            findings.add(warning("reactions-unconverted"));
        }
        if (!units.isCustomary()
                && network.network.pumps.values().stream().anyMatch(PumpCurve.ConstantPower.class::isInstance)) {
            findings.add(warning("power-in-kilowatts"));
        }
    }

    /** With the revision and the date that the other documents carry. */
    private static String title(Project project) {
        String revision = Objects.toString(project.getRevision(), "");
        return Stream.of(
                        Objects.requireNonNullElse(project.getTitle(), "Ramal"),
                        revision.isBlank() ? "" : "Rev. " + revision,
                        Objects.toString(project.getDate(), ""))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(", "));
    }
}
