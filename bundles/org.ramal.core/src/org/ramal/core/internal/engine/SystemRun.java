package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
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
    private final List<Section> sections = new CopyOnWriteArrayList<>();
    private final Set<String> produced = ConcurrentHashMap.newKeySet();
    private final Map<String, SolverEntry> failed = new ConcurrentHashMap<>();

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
            run(entry, watchdog);
        }
        Acceptances acceptances = new Acceptances(system);
        Set<String> said = new HashSet<>();
        List<Finding> sorted = findings.stream()
                // One fault in the input is one finding, however many solvers it stops.
                .filter(finding -> finding.kind() == Finding.Kind.DESIGN
                        || said.add(finding.message().in(Locale.ROOT)))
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

    private void run(SolverEntry entry, Watchdog watchdog) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        RunContext context = new RunContext(this, entry);
        try {
            if (watchdog.call(entry, context::solve, cancelled)) {
                sections.addAll(context.sections());
                findings.addAll(context.findings());
                produced.addAll(entry.provides());
            }
            return;
        } catch (TimeoutException late) {
            context.abandon();
            findings.add(
                    pluginFinding("plugin-timeout", entry, entry.timeLimit().toSeconds()));
        } catch (ExecutionException failure) {
            explain(entry, context, failure.getCause());
        }
        entry.provides().forEach(topic -> failed.put(topic, entry));
    }

    private void explain(SolverEntry entry, RunContext context, Throwable cause) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (cause instanceof InputException wrong) {
            context.findings().stream().filter(Finding::isBlocking).forEach(findings::add);
            findings.add(wrong.finding());
        } else {
            ILog.of(SystemRun.class).warn("Solver " + entry.id() + " failed", cause);
            findings.add(pluginFinding("plugin-failed", entry, cause));
        }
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

    /** Whether a topic was produced. Throws on behalf of the asking solver when its provider failed. */
    boolean has(String topic, SolverEntry asking) throws InputException {
        SolverEntry provider = failed.get(topic);
        if (provider != null && !produced.contains(topic)) {
            Text message = MESSAGES.text("not-calculated", asking.title(), provider.title());
            Text remedy = MESSAGES.text("not-calculated.remedy");
            throw new InputException(
                    new Finding("not-calculated", Finding.Severity.WARNING, Finding.Kind.INPUT, message, remedy));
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

    List<Section> sections() {
        return sections;
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
