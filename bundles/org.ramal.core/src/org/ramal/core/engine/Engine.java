package org.ramal.core.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ramal.core.internal.engine.ProjectRun;
import org.ramal.core.internal.engine.SolverOrder;
import org.ramal.core.internal.engine.SolverRegistry;
import org.ramal.core.internal.engine.SystemRun;
import org.ramal.core.internal.engine.Watchdog;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.Parameter;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/** Runs solvers in the order of their needs, and isolates those that fail. Safe to use from several threads. */
public final class Engine {
    private final SolverOrder order;
    private final Watchdog watchdog = new Watchdog();

    public Engine(Collection<SolverEntry> solvers) {
        order = new SolverOrder(solvers);
    }

    /** An engine with the solvers of every installed plug-in. */
    public static Engine installed() {
        return new Engine(SolverRegistry.read());
    }

    /** The solvers in the order in which they run. */
    public List<SolverEntry> solvers() {
        return order.runnable();
    }

    /** The solver that a topic belongs to: of those that provide it, the first that is not a guest on another's page. */
    public Optional<SolverEntry> provider(String topic) {
        return solvers().stream()
                .filter(entry -> entry.provides().contains(topic))
                .min(Comparator.comparing(entry -> entry.presentation().host().isPresent()));
    }

    /** The criteria and every solver's parameters, by key. */
    public Map<String, Parameter<?>> parameters() {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        Criteria.parameters().forEach(parameter -> parameters.put(parameter.key(), parameter));
        for (SolverEntry entry : solvers()) {
            entry.solver().parameters().forEach(parameter -> parameters.putIfAbsent(parameter.key(), parameter));
        }
        return parameters;
    }

    /** Calculates a project as it is. */
    public ProjectResults calculate(Project project) {
        return calculate(project, Map.of(), () -> false);
    }

    /**
     * Calculates every system. Nobody may change the project from now on, since the results refer to it: an editor
     * passes a copy. Wrong input gives findings, never an exception.
     *
     * @param overrides parameter values for every system, for this run alone
     * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
     */
    public ProjectResults calculate(Project project, Map<String, String> overrides, BooleanSupplier cancelled) {
        List<SystemResults> systems = project.getSystems().stream()
                .map(system -> calculate(system, overrides, cancelled))
                .toList();
        return conclude(project, systems, system -> overrides, cancelled);
    }

    /**
     * Adds the results of the project as a whole to those of systems that were calculated one by one.
     *
     * @param overrides those that each system was calculated with
     */
    public ProjectResults conclude(
            Project project,
            List<SystemResults> systems,
            Function<WaterSystem, Map<String, String>> overrides,
            BooleanSupplier cancelled) {
        return new ProjectRun(overrides, cancelled).run(project, systems, order.runnable(), watchdog);
    }

    /** As {@link #calculate(Project, Map, BooleanSupplier)}, for one system of a project. */
    public SystemResults calculate(WaterSystem system, Map<String, String> overrides, BooleanSupplier cancelled) {
        return new SystemRun((Project) system.eContainer(), system, new ParameterValues(system, overrides), cancelled)
                .run(order, parameters().values(), watchdog);
    }
}
