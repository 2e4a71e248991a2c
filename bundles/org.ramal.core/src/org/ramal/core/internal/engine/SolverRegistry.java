package org.ramal.core.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** Reads the solvers of the extension registry. */
public final class SolverRegistry {
    private static final int DEFAULT_ORDER = 1000;
    private static final int DEFAULT_SECONDS = 20;

    private SolverRegistry() {}

    public static List<SolverEntry> read() {
        Stream<SolverEntry> unstarted = System.getProperty("ramal.broken-plugins", "")
                .lines()
                .map(plugin -> broken(plugin, plugin, Set.of(), SystemRun.MESSAGES.text("plugin.unresolved")));
        Stream<SolverEntry> declared = Stream.of(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.ramal.core.solvers"))
                .map(SolverRegistry::entry);
        return Stream.concat(declared, unstarted).toList();
    }

    /** The solver as its plug-in made it. */
    static Solver unwrapped(Solver solver) {
        return solver instanceof Declared declared ? declared.solver() : solver;
    }

    private static SolverEntry entry(IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        String id = Objects.requireNonNullElse(element.getAttribute("id"), plugin);
        Set<String> provides = topics(element, "provides");
        Text cause;
        try {
            Duration limit = Duration.ofSeconds(number(element, "timeLimit", DEFAULT_SECONDS));
            return new SolverEntry(
                    id,
                    plugin,
                    provides,
                    topics(element, "needs"),
                    number(element, "order", DEFAULT_ORDER),
                    limit,
                    load(element, limit),
                    presentation(element));
        } catch (ExecutionException failure) {
            Throwable thrown = failure.getCause();
            cause = Text.of(String.valueOf(
                    thrown instanceof CoreException && thrown.getCause() != null ? thrown.getCause() : thrown));
        } catch (TimeoutException | InterruptedException late) {
            cause = SystemRun.MESSAGES.text("plugin.slow-start");
        } catch (IllegalArgumentException wrong) {
            cause = Text.of(wrong.toString());
        }
        return broken(id, plugin, provides, cause);
    }

    private static SolverEntry broken(String id, String plugin, Set<String> provides, Text cause) {
        return new SolverEntry(
                id,
                plugin,
                provides,
                Set.of(),
                DEFAULT_ORDER,
                Duration.ofSeconds(DEFAULT_SECONDS),
                new Broken(plugin, cause));
    }

    /** On a thread of its own, since a constructor can hang as well as a calculation. */
    private static Solver load(IConfigurationElement element, Duration limit)
            throws ExecutionException, TimeoutException, InterruptedException {
        FutureTask<Solver> loading = new FutureTask<>(() -> {
            Solver solver = (Solver) element.createExecutableExtension("class");
            return new Declared(solver, Objects.requireNonNull(solver.messages()), List.copyOf(solver.parameters()));
        });
        Thread thread = new Thread(loading, "Ramal solver start");
        thread.setDaemon(true);
        thread.start();
        return loading.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** @throws IllegalArgumentException when a word is not one of its attribute's */
    private static Presentation presentation(IConfigurationElement element) {
        return new Presentation(
                words(element, "page")
                        .findFirst()
                        .map(word -> constant(Presentation.Page.class, word))
                        .orElse(Presentation.Page.FORM),
                words(element, "host").findFirst(),
                words(element, "edits")
                        .map(word -> constant(Presentation.Data.class, word))
                        .collect(Collectors.toSet()),
                words(element, "columns").map(ColumnKey::new).toList());
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static Stream<String> words(IConfigurationElement element, String attribute) {
        String words = Objects.requireNonNullElse(element.getAttribute(attribute), "");
        return Stream.of(words.split("[\\s,]+")).filter(word -> !word.isEmpty());
    }

    private static Set<String> topics(IConfigurationElement element, String attribute) {
        return words(element, attribute).collect(Collectors.toSet());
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
    private record Broken(String plugin, Text cause) implements Solver {
        @Override
        public Messages messages() {
            return SystemRun.MESSAGES;
        }

        @Override
        public boolean appliesTo(SolverContext context) {
            return true;
        }

        @Override
        public void solve(SolverContext context) throws InputException {
            Text message = SystemRun.MESSAGES.text("plugin-not-loaded", plugin, cause);
            throw new InputException(new Finding(
                    "plugin-failed",
                    Finding.Severity.ERROR,
                    Finding.Kind.PLUGIN,
                    message,
                    SystemRun.MESSAGES.text("plugin.remedy")));
        }
    }
}
