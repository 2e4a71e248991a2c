package org.ramal.core.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** Calculates the scenarios of a project, each as a changed copy that goes through the ordinary engine. */
public final class Scenarios {
    static final Messages MESSAGES = Messages.beside(Scenarios.class);
    static final String SECTION = "org.ramal.scenarios";

    private final Engine engine;
    private final Map<String, String> overrides;
    private final BooleanSupplier cancelled;
    private final ProjectResults base;
    private final Map<DesignScenario, SystemResults> calculated = new HashMap<>();
    private final Map<WaterSystem, Map<String, String>> overridesOfCopies = new HashMap<>();

    /** Calculates the base design at once. Nobody may change the project from now on. */
    public Scenarios(Engine engine, Project project, Map<String, String> overrides, BooleanSupplier cancelled) {
        this.engine = engine;
        this.overrides = overrides;
        this.cancelled = cancelled;
        base = engine.calculate(project, overrides, cancelled);
    }

    /** The names of the scenarios of all systems, each once. */
    public static List<String> names(Project project) {
        return project.getSystems().stream()
                .flatMap(system -> system.getScenarios().stream())
                .map(DesignScenario::getId)
                .distinct()
                .toList();
    }

    /** The scenario that some results show; empty for the base design. */
    public static Optional<String> shown(Project calculatedProject) {
        return calculatedProject.getSystems().stream()
                .map(WaterSystem::getApplied)
                .filter(Objects::nonNull)
                .map(DesignScenario::getId)
                .findFirst();
    }

    /** The start of the name of a file, so that a scenario's documents never replace those of the base design. */
    public static String fileName(String projectName, Project calculatedProject) {
        return fileName(projectName, shown(calculatedProject));
    }

    public static String fileName(String projectName, Optional<String> scenario) {
        return projectName
                + scenario.map(name -> " - " + name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_"))
                        .orElse("");
    }

    /** @throws UserException for a scenario that was not calculated, whose copy must not go out under its name */
    public static ProjectResults exportable(ProjectResults results) throws UserException {
        Optional<Finding> fault = results.findings().filter(Finding::isBlocking).findFirst();
        if (fault.isPresent() && shown(results.project()).isPresent()) {
            throw new UserException(fault.get().message());
        }
        return results;
    }

    /** The base design, in which each system that has scenarios ends with their comparison. */
    public ProjectResults compared() {
        List<SystemResults> systems = new ArrayList<>();
        for (SystemResults design : base.systems()) {
            List<SystemResults> others =
                    design.system().getScenarios().stream().map(this::of).toList();
            systems.add(others.isEmpty() ? design : new SideBySide(design, others).addedToBase());
        }
        return new ProjectResults(base.project(), systems, base.sections());
    }

    /** @param scenario one of the project that was calculated */
    public SystemResults of(DesignScenario scenario) {
        return calculated.computeIfAbsent(scenario, key -> calculate(key, new ScenarioCopy(base.project(), key)));
    }

    /** The scenario of a name, with a title that says so in a language, or else the base design. */
    public ProjectResults showing(Optional<String> name, Locale locale) {
        return name.isPresent() ? named(name.get(), locale) : compared();
    }

    /** A project of the systems that have such a scenario. */
    private ProjectResults named(String name, Locale locale) {
        List<SystemResults> systems = new ArrayList<>();
        Project whole = null;
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false);
        for (WaterSystem system : base.project().getSystems()) {
            for (DesignScenario scenario : system.getScenarios()) {
                if (name.equals(scenario.getId())) {
                    if (whole == null) {
                        whole = ScenarioCopy.withoutSystems(base.project(), copier);
                    }
                    systems.add(calculate(scenario, new ScenarioCopy(whole, copier, scenario)));
                }
            }
        }
        Objects.requireNonNull(whole, name);
        whole.setTitle(MESSAGES.text("title", Objects.toString(whole.getTitle(), "Ramal"), name)
                .in(locale));
        return concluded(whole, systems);
    }

    /** A scenario as a project of its system alone. */
    public ProjectResults alone(DesignScenario scenario) {
        SystemResults results = of(scenario);
        return concluded((Project) results.system().eContainer(), List.of(results));
    }

    private ProjectResults concluded(Project project, List<SystemResults> systems) {
        return engine.conclude(
                project, systems, system -> overridesOfCopies.getOrDefault(system, overrides), cancelled);
    }

    private SystemResults calculate(DesignScenario scenario, ScenarioCopy copy) {
        SystemResults design = base.systems().get(base.project().getSystems().indexOf(scenario.eContainer()));
        List<Section> sections = new ArrayList<>(List.of(ScenarioAccount.of(scenario)));
        Optional<Finding> refusal = ScenarioLimits.refusal(scenario, design);
        if (refusal.isPresent()) {
            return new SystemResults(copy.system, sections, List.of(refusal.get()));
        }
        if (!scenario.isAlternative()) {
            HeldSizes.hold(design, copy);
        }
        List<Finding> findings = new ArrayList<>(copy.applyChanges());
        Map<String, String> values = new HashMap<>(overrides);
        values.keySet().removeAll(copy.ownKeys());
        overridesOfCopies.put(copy.system, values);
        SystemResults results = engine.calculate(copy.system, values, cancelled);
        sections.addAll(results.sections());
        // A check cannot mend storage that the base design needs and the scenario does not.
        results.findings().stream()
                .filter(finding -> scenario.isAlternative() || !"storage-high".equals(finding.code()))
                .forEach(findings::add);
        if (!scenario.isAlternative()) {
            findings.addAll(HeldSizes.checkPumps(design, results));
        }
        findings.addAll(ScenarioLimits.lostSupply(design, results));
        findings.sort(Comparator.comparing(Finding::severity));
        return new SystemResults(copy.system, sections, findings);
    }
}
