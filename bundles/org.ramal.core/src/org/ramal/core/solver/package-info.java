/** The contract of the {@code org.ramal.core.solvers} extension point. Start at {@link org.ramal.core.solver.Solver}. */
package org.ramal.core.solver;
