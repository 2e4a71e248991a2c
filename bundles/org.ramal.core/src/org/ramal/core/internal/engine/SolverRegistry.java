package org.ramal.core.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.text.Messages;

/** Reads the solvers of the extension registry. */
public final class SolverRegistry {
    private static final int DEFAULT_ORDER = 1000;
    private static final int DEFAULT_SECONDS = 20;

    private SolverRegistry() {}

    public static List<SolverEntry> read() {
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor("org.ramal.core.solvers"))
                .map(SolverRegistry::entry)
                .toList();
    }

    private static SolverEntry entry(IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        String id = Objects.requireNonNullElse(element.getAttribute("id"), plugin);
        Set<String> provides = topics(element, "provides");
        Duration limit = Duration.ofSeconds(DEFAULT_SECONDS);
        try {
            limit = Duration.ofSeconds(number(element, "timeLimit", DEFAULT_SECONDS));
            Solver solver = (Solver) element.createExecutableExtension("class");
            Solver declared =
                    new Declared(solver, Objects.requireNonNull(solver.messages()), List.copyOf(solver.parameters()));
            int order = number(element, "order", DEFAULT_ORDER);
            return new SolverEntry(id, plugin, provides, topics(element, "needs"), order, limit, declared);
        } catch (CoreException | RuntimeException | LinkageError failure) {
            return new SolverEntry(id, plugin, provides, Set.of(), DEFAULT_ORDER, limit, new Broken(failure));
        }
    }

    private static Set<String> topics(IConfigurationElement element, String attribute) {
        String topics = Objects.requireNonNullElse(element.getAttribute(attribute), "");
        return Stream.of(topics.split("[\\s,]+"))
                .filter(topic -> !topic.isEmpty())
                .collect(Collectors.toSet());
    }

    private static int number(IConfigurationElement element, String attribute, int absent) {
        String text = element.getAttribute(attribute);
        return text == null ? absent : Integer.parseInt(text.strip());
    }

    /** Asks for the declarations once, under the guard above, so that forms never call into a plug-in. */
    private record Declared(Solver solver, Messages messages, List<Parameter<?>> parameters) implements Solver {
        @Override
        public boolean appliesTo(SolverContext context) throws InputException {
            return solver.appliesTo(context);
        }

        @Override
        public void solve(SolverContext context) throws InputException {
            solver.solve(context);
        }
    }

    /** Stands in for a solver that could not be loaded, so that each run says so. */
    private record Broken(Throwable failure) implements Solver {
        @Override
        public Messages messages() {
            return SystemRun.MESSAGES;
        }

        @Override
        public boolean appliesTo(SolverContext context) {
            return true;
        }

        @Override
        public void solve(SolverContext context) {
            throw new IllegalStateException(failure.getCause() == null ? failure : failure.getCause());
        }
    }
}
