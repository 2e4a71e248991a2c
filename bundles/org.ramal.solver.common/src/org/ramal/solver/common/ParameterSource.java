package org.ramal.solver.common;

import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;

/** Where parameters are read: a solver's context during a calculation, or the system itself afterwards. */
public interface ParameterSource {
    <T> T get(Parameter<T> parameter) throws InputException;

    boolean isSet(Parameter<?> parameter);

    static ParameterSource of(SolverContext context) {
        return new ParameterSource() {
            @Override
            public <T> T get(Parameter<T> parameter) throws InputException {
                return context.get(parameter);
            }

            @Override
            public boolean isSet(Parameter<?> parameter) {
                return context.isSet(parameter);
            }
        };
    }
}
