package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.ProjectSolver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/** The pass over the whole project, after its systems have been calculated. */
public final class ProjectRun {
    private final Function<WaterSystem, Map<String, String>> overrides;
    private final BooleanSupplier cancelled;

    /** @param overrides the parameter values that each system was calculated with, besides its own */
    public ProjectRun(Function<WaterSystem, Map<String, String>> overrides, BooleanSupplier cancelled) {
        this.overrides = overrides;
        this.cancelled = cancelled;
    }

    public ProjectResults run(
            Project project, List<SystemResults> calculated, List<SolverEntry> solvers, Watchdog watchdog) {
        List<SystemResults> systems = new ArrayList<>(calculated);
        List<Section> sections = new ArrayList<>();
        for (SolverEntry entry : solvers) {
            OptionalInt first = IntStream.range(0, systems.size())
                    .filter(index -> systems.get(index).sections().stream()
                            .anyMatch(section -> section.solverId().equals(entry.id())))
                    .findFirst();
            if (SolverRegistry.unwrapped(entry.solver()) instanceof ProjectSolver solver && first.isPresent()) {
                List<SolverContext> contexts = systems.stream()
                        .map(each -> open(each).reopened(each, entry))
                        .toList();
                SystemResults host = systems.get(first.getAsInt());
                SystemResults whole = open(host).conclude(entry, watchdog, context -> {
                    solver.conclude(context, contexts);
                    return true;
                });
                sections.addAll(whole.sections());
                systems.set(first.getAsInt(), withFindings(host, whole.findings()));
            }
        }
        return new ProjectResults(project, systems, sections);
    }

    private SystemRun open(SystemResults results) {
        WaterSystem system = results.system();
        return new SystemRun(
                (Project) system.eContainer(), system, new ParameterValues(system, overrides.apply(system)), cancelled);
    }

    /** What the system was told already is not said twice. */
    private static SystemResults withFindings(SystemResults host, List<Finding> more) {
        Stream<Finding> fresh = more.stream()
                .filter(finding -> host.findings().stream()
                        .noneMatch(old -> old.code().equals(finding.code())
                                && old.message()
                                        .in(Locale.ROOT)
                                        .equals(finding.message().in(Locale.ROOT))));
        return new SystemResults(
                host.system(),
                host.sections(),
                Stream.concat(host.findings().stream(), fresh)
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList());
    }
}
