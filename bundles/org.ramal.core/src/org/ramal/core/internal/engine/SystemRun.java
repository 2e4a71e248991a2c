package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** One calculation of one system: runs each solver, and keeps what those before it gave. */
public final class SystemRun {
    static final Messages MESSAGES = Messages.beside(SystemRun.class);

    private final Project project;
    private final WaterSystem system;
    private final ParameterValues values;
    private final BooleanSupplier cancelled;
    private final Tree tree;
    private final ModelCheck check;
    private final List<Section> sections = new ArrayList<>();
    private final ResultIndex index = new ResultIndex();
    private final Set<String> produced = ConcurrentHashMap.newKeySet();
    /** By topic, the fault that stopped its solver, or stopped one that its solver needs. */
    private final Map<String, Finding> failed = new ConcurrentHashMap<>();
    /** By the message of each such fault, the solvers that could not run for it. */
    private final Map<String, List<Text>> stopped = new HashMap<>();

    /** The same, with the solver that met the fault. */
    private final Map<String, List<Text>> uncalculated = new HashMap<>();

    private final List<Finding> findings = new ArrayList<>();

    public SystemRun(Project project, WaterSystem system, ParameterValues values, BooleanSupplier cancelled) {
        this.project = project;
        this.system = system;
        this.values = values;
        this.cancelled = cancelled;
        tree = new Tree(new Graph(system));
        check = new ModelCheck(system);
    }

    public SystemResults run(SolverOrder order, Collection<Parameter<?>> parameters, Watchdog watchdog) {
        findings.addAll(check.findings());
        checkParameters(parameters);
        for (SolverEntry entry : order.circular()) {
            findings.add(pluginFinding("plugin-circular", entry, ""));
        }
        for (SolverEntry entry : order.runnable()) {
            run(entry, watchdog, RunContext::solve);
        }
        return results();
    }

    /** What a solver is asked to do. It says whether it applied. */
    interface Work {
        boolean doIn(RunContext context) throws InputException;
    }

    /** Runs a solver's pass over the whole project, apart from the system's own results. */
    SystemResults conclude(SolverEntry entry, Watchdog watchdog, Work work) {
        run(entry, watchdog, work);
        return results();
    }

    /** A solver's view of finished results. Where those hold a fault, a topic that they lack counts as failed. */
    SolverContext reopened(SystemResults finished, SolverEntry entry) {
        finished.sections().forEach(index::add);
        Optional<Finding> fault =
                finished.findings().stream().filter(Finding::isBlocking).findFirst();
        Stream.concat(entry.needs().stream(), entry.provides().stream()).forEach(topic -> {
            if (finished.sections().stream().anyMatch(section -> section.gives(topic))) {
                produced.add(topic);
            } else {
                fault.ifPresent(cause -> failed.put(topic, cause));
            }
        });
        return new RunContext(this, entry);
    }

    private SystemResults results() {
        Acceptances acceptances = new Acceptances(system);
        Set<String> said = new HashSet<>();
        List<Finding> sorted = findings.stream()
                // One fault in the input is one finding, however many solvers it stops.
                .filter(finding -> finding.kind() == Finding.Kind.DESIGN
                        || said.add(finding.message().in(Locale.ROOT)))
                .map(this::withConsequences)
                .map(acceptances::apply)
                .sorted(Comparator.comparing(Finding::severity).thenComparing(finding -> !finding.isBlocking()))
                .toList();
        return new SystemResults(system, sections, sorted);
    }

    private void checkParameters(Collection<Parameter<?>> parameters) {
        Set<String> known = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            known.add(parameter.key());
            try {
                if (!values.find(parameter).text().isEmpty()) {
                    parse(parameter);
                }
            } catch (InputException invalid) {
                findings.add(invalid.finding());
            }
        }
        // A misspelt key would otherwise leave the default in force without a word.
        List<Setting> inherited =
                system.getCriteria() == null ? List.of() : system.getCriteria().getParameters();
        List<String> unknown = Stream.concat(system.getParameters().stream(), inherited.stream())
                .map(setting -> String.valueOf(setting.getKey()))
                .filter(key -> !known.contains(key))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            findings.add(
                    Finding.design(Finding.Severity.WARNING, MESSAGES, "parameter-unknown", Text.listing(unknown)));
        }
        Set<String> seen = new HashSet<>();
        for (Setting setting : system.getParameters()) {
            if (!seen.add(setting.getKey())) {
                findings.add(Finding.input(MESSAGES, "parameter-twice", setting.getKey()));
            }
        }
    }

    private void run(SolverEntry entry, Watchdog watchdog, Work work) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        RunContext context = new RunContext(this, entry);
        try {
            if (watchdog.call(entry, () -> work.doIn(context), cancelled)) {
                context.sections().forEach(section -> {
                    sections.add(section);
                    index.add(section);
                });
                context.overruled().forEach(this::overrule);
                findings.addAll(context.findings());
                produced.addAll(entry.provides());
            }
        } catch (TimeoutException late) {
            context.abandon();
            fail(entry, pluginFinding("plugin-timeout", entry, entry.timeLimit().toSeconds()));
        } catch (ExecutionException failure) {
            explain(entry, context, failure.getCause());
        }
    }

    private void overrule(Map.Entry<String, Finding> ruling) {
        findings.replaceAll(old -> old.kind() == Finding.Kind.DESIGN
                        && old.code().equals(ruling.getKey())
                        && old.element().equals(ruling.getValue().element())
                ? ruling.getValue()
                : old);
    }

    private void fail(SolverEntry entry, Finding fault) {
        findings.add(fault);
        uncalculated
                .computeIfAbsent(fault.message().in(Locale.ROOT), key -> new ArrayList<>())
                .add(entry.title());
        entry.provides().forEach(topic -> failed.put(topic, fault));
    }

    private void explain(SolverEntry entry, RunContext context, Throwable cause) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (cause instanceof InputException wrong) {
            context.findings().stream().filter(Finding::isBlocking).forEach(findings::add);
            fail(entry, wrong.finding());
            if (wrong instanceof NeedFailed) {
                stopped.computeIfAbsent(wrong.finding().message().in(Locale.ROOT), key -> new ArrayList<>())
                        .add(entry.title());
            }
        } else {
            ILog.of(SystemRun.class).warn("Solver " + entry.id() + " failed", cause);
            fail(entry, pluginFinding("plugin-failed", entry, cause));
        }
    }

    /** A fault names what else was left uncalculated, so that one fault stays one finding. */
    private Finding withConsequences(Finding fault) {
        if (!fault.isBlocking()) {
            return fault;
        }
        String message = fault.message().in(Locale.ROOT);
        Finding stopping = fault.stopping(uncalculated.getOrDefault(message, List.of()));
        List<Text> titles = stopped.get(message);
        return titles == null
                ? stopping
                : stopping.withRemedy(MESSAGES.text("not-calculated", fault.remedy(), Text.join("; ", titles)));
    }

    private static Finding pluginFinding(String code, SolverEntry entry, Object detail) {
        Text message = MESSAGES.text(code, entry.title(), entry.plugin(), detail);
        return new Finding(code, Finding.Severity.ERROR, Finding.Kind.PLUGIN, message, MESSAGES.text("plugin.remedy"));
    }

    <T> T parse(Parameter<T> parameter) throws InputException {
        String text = values.find(parameter).text();
        if (text.isEmpty()) {
            throw new InputException(Finding.input(MESSAGES, "parameter-missing", parameter.label(), parameter.key()));
        }
        try {
            return parameter.parse(text);
        } catch (UserException invalid) {
            throw new InputException(Finding.input(MESSAGES, "invalid-parameter", parameter.key(), invalid.text()));
        }
    }

    /** Stops a solver for the fault that stopped one before it. */
    private static final class NeedFailed extends InputException {
        private static final long serialVersionUID = 1L;

        NeedFailed(Finding fault) {
            super(fault);
        }
    }

    /** Whether a topic was produced. Throws on behalf of the asking solver when its provider failed. */
    boolean has(String topic) throws InputException {
        Finding fault = failed.get(topic);
        if (fault != null && !produced.contains(topic)) {
            throw new NeedFailed(fault);
        }
        return produced.contains(topic);
    }

    Project project() {
        return project;
    }

    WaterSystem system() {
        return system;
    }

    Tree tree() {
        return tree;
    }

    ParameterValues values() {
        return values;
    }

    ModelCheck check() {
        return check;
    }

    ResultIndex index() {
        return index;
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
