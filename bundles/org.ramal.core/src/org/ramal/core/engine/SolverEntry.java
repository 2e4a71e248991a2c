package org.ramal.core.engine;

import java.time.Duration;
import java.util.Set;
import org.ramal.core.solver.Solver;
import org.ramal.text.Text;

/**
 * A solver with its declaration.
 *
 * @param plugin the bundle that contributes it, for messages
 * @param provides the topics of its results: the part of their keys before the first dot
 * @param needs the topics that it reads; their providers run before it
 * @param order its place among the solvers that are free to run, the lowest first
 */
public record SolverEntry(
        String id,
        String plugin,
        Set<String> provides,
        Set<String> needs,
        int order,
        Duration timeLimit,
        Solver solver,
        Presentation presentation) {
    /** With a plain page of its own. */
    public SolverEntry(
            String id,
            String plugin,
            Set<String> provides,
            Set<String> needs,
            int order,
            Duration timeLimit,
            Solver solver) {
        this(id, plugin, provides, needs, order, timeLimit, solver, Presentation.PLAIN);
    }

    public SolverEntry {
        provides = Set.copyOf(provides);
        needs = Set.copyOf(needs);
    }

    /** The solver's title, or its id when it has none. */
    public Text title() {
        return locale -> {
            String title = solver.messages().optional(id).in(locale);
            return title.isEmpty() ? id : title;
        };
    }
}
