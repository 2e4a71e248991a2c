package org.ramal.edit.proposal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.core.solver.Parameter;
import org.ramal.edit.Words;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/**
 * A copy of a project with one system optimised, and that system's results before and after by the ordinary solvers.
 *
 * @param study what the sizing solver found, in its order
 * @param after empty when there is nothing to adopt
 */
public record Proposal(
        Project project,
        SystemResults before,
        List<Section> study,
        List<Finding> findings,
        Optional<SystemResults> after) {
    private static final String STEP = SizingKeys.STEP.name();

    /** The parameters with which the designer steers it. */
    public static List<Parameter<?>> options(Engine engine) {
        return engine.provider(SizingKeys.TOPIC).stream()
                .<Parameter<?>>flatMap(entry -> entry.solver().parameters().stream())
                .filter(parameter -> !STEP.equals(parameter.key()))
                .toList();
    }

    /** Leaves the given project as it is. */
    public static Proposal of(
            Engine engine, Project given, int index, Map<String, String> overrides, BooleanSupplier cancelled) {
        Proposal asked = attempt(engine, given, index, overrides, cancelled);
        if (asked.worsened().isEmpty()
                || asked.project.getSystems().get(index).getLinks().size()
                        == given.getSystems().get(index).getLinks().size()) {
            return asked;
        }
        // Cutting a pipe moves the flow that is drawn along it, which the search cannot foresee.
        Map<String, String> uncut = new HashMap<>(overrides);
        uncut.put(SizingKeys.SPLIT.name(), "false");
        Proposal whole = attempt(engine, given, index, uncut, cancelled);
        if (whole.after.isEmpty() || whole.worsened().size() >= asked.worsened().size()) {
            return asked;
        }
        Finding why = Finding.design(
                Finding.Severity.WARNING,
                Words.MESSAGES,
                "sizing-kept-whole",
                asked.worsened().get(0).message());
        return new Proposal(
                whole.project,
                whole.before,
                whole.study,
                Stream.concat(Stream.of(why), whole.findings.stream()).toList(),
                whole.after);
    }

    private static Proposal attempt(
            Engine engine, Project given, int index, Map<String, String> overrides, BooleanSupplier cancelled) {
        Project project = EcoreUtil.copy(given);
        WaterSystem system = project.getSystems().get(index);
        Function<String, SystemResults> run = step -> {
            Project copy = OneSystem.copy(project, index);
            Map<String, String> values = new HashMap<>(overrides);
            if (!step.isEmpty()) {
                values.put(STEP, step);
            }
            return engine.calculate(copy, values, cancelled).systems().get(0);
        };
        SystemResults before = run.apply("1");
        Table valves = before.table(SizingKeys.REDUCERS)
                .or(() -> before.table(SizingKeys.TANKS))
                .orElse(null);
        if (valves != null) {
            ProposalEdits.addControls(system, valves, overrides);
        }
        SystemResults sized = run.apply("2");
        Optional<String> optimiser = engine.provider(SizingKeys.TOPIC).map(SolverEntry::id);
        List<Section> study = Stream.of(before, sized)
                .flatMap(results -> results.sections().stream())
                .filter(section -> optimiser.equals(Optional.of(section.solverId())))
                .toList();
        List<Finding> findings = Stream.concat(
                        before.findings().stream()
                                .filter(finding ->
                                        finding.code().startsWith(SizingKeys.TOPIC) && !finding.isBlocking()),
                        sized.findings().stream()
                                .filter(finding ->
                                        finding.isBlocking() || finding.code().startsWith(SizingKeys.TOPIC)))
                // Valves and tanks need no prices, so they can be adopted while the diameters wait for some.
                .map(finding -> valves != null && finding.code().equals("sizing-without-prices")
                        ? Finding.design(Finding.Severity.WARNING, Words.MESSAGES, "sizing-controls-only")
                        : finding)
                .toList();
        boolean failed = findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
        boolean changed = !failed && (ProposalEdits.adopt(system, sized, overrides) || valves != null);
        List<Finding> all = new ArrayList<>(findings);
        if (changed && !system.getScenarios().isEmpty()) {
            Map<String, List<Finding>> old = faultsOfChecks(engine, given, index, overrides, cancelled);
            faultsOfChecks(engine, project, index, overrides, cancelled).forEach((name, faults) -> {
                if (faults.size() > old.get(name).size() || worst(faults) > worst(old.get(name)) + 1e-6) {
                    all.add(Finding.design(
                            Finding.Severity.WARNING,
                            Words.MESSAGES,
                            "sizing-breaks-scenario",
                            name,
                            faults.get(0).message()));
                }
            });
        }
        return new Proposal(project, before, study, all, changed ? Optional.of(run.apply("")) : Optional.empty());
    }

    /** The search sees only the base design, so its sizes may fail a check that passed before. */
    private static Map<String, List<Finding>> faultsOfChecks(
            Engine engine, Project project, int index, Map<String, String> overrides, BooleanSupplier cancelled) {
        Project copy = OneSystem.copy(project, index);
        Scenarios scenarios = new Scenarios(engine, copy, overrides, cancelled);
        Map<String, List<Finding>> faults = new LinkedHashMap<>();
        copy.getSystems().get(0).getScenarios().stream()
                .filter(scenario -> !scenario.isAlternative())
                .forEach(scenario -> faults.put(
                        scenario.getId(),
                        scenarios.of(scenario).findings().stream()
                                .filter(finding -> finding.breaksCriteria() || finding.isBlocking())
                                .toList()));
        return faults;
    }

    /** The criteria that the proposal breaks by the ordinary check. */
    public List<Finding> breaches() {
        return after.stream()
                .flatMap(results -> results.findings().stream())
                .filter(finding -> finding.breaksCriteria() || finding.isBlocking())
                .toList();
    }

    /** Those among them of a kind that was rarer or milder before. */
    public List<Finding> worsened() {
        Map<String, List<Finding>> old = before.findings().stream().collect(Collectors.groupingBy(Finding::code));
        return breaches().stream()
                .collect(Collectors.groupingBy(Finding::code, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(kind -> kind.getValue().size()
                                > old.getOrDefault(kind.getKey(), List.of()).size()
                        || worst(kind.getValue()) > worst(old.get(kind.getKey())) + 1e-6)
                .flatMap(kind -> kind.getValue().stream())
                .toList();
    }

    private static double worst(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.breach().stream())
                .mapToDouble(breach -> Math.abs(breach.value() - breach.limit()))
                .max()
                .orElse(0);
    }
}
