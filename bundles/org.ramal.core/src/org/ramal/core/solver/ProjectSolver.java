package org.ramal.core.solver;

import java.util.List;

/** A solver that also gives results for the project as a whole, once every system has been calculated. */
public interface ProjectSolver extends Solver {
    /**
     * Called when the solver has given a result for at least one system.
     *
     * @param whole takes the project's results. It reads as the first such system does, which also gets its findings.
     * @param systems every system with its results, in the project's order. What is added to these is dropped.
     * @throws InputException when the input is wrong or lacking
     */
    void conclude(SolverContext whole, List<SolverContext> systems) throws InputException;
}
