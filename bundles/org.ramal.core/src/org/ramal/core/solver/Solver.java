package org.ramal.core.solver;

import java.util.List;
import org.ramal.text.Messages;

/**
 * One calculation, contributed to {@code org.ramal.core.solvers}. The engine makes one instance and calls it off the UI
 * thread, perhaps for several systems at once, so it keeps no state. It reads the model and never changes it.
 *
 * <p>A solver that throws, runs past its time limit or produces NaN becomes a finding that names it. What it had added
 * is dropped, and the solvers that do not need it still run.
 */
public interface Solver {
    /** The solver's words. Its title is under the extension's id, and a figure's label under the figure's key. */
    Messages messages();

    /** The parameters that it reads, from which its form is made. Each key starts with a topic that it provides. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Whether the system has anything for it to calculate. The solvers that it needs have run by now. */
    boolean appliesTo(SolverContext context) throws InputException;

    /** @throws InputException when the input is wrong or lacking */
    void solve(SolverContext context) throws InputException;
}
