package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.scheme.Storage;

/** Refuses the scenarios that are incomplete, and those that the methods cannot answer. */
final class ScenarioLimits {
    private ScenarioLimits() {}

    static Optional<Finding> refusal(DesignScenario scenario, SystemResults design) {
        return scenario.getChanges().stream()
                .filter(change -> !fits(scenario, change))
                .findFirst()
                .map(change -> refuse(scenario, "scenario-change-invalid", ScenarioAccount.describe(change)))
                .or(() -> ofKind(scenario, design));
    }

    /** A system with no supply drawn is a study of its network alone, so the solvers do not miss one that a scenario took away. */
    static List<Finding> lostSupply(SystemResults design, SystemResults scenario) {
        if (design.system().isSimulated()
                || scenario.findings().stream()
                        .anyMatch(finding -> finding.isBlocking() || "reservoir-unfed".equals(finding.code()))) {
            return List.of();
        }
        Set<String> fed = new Graph(design.system())
                .scheme().storages().stream()
                        .filter(ScenarioLimits::isFed)
                        .flatMap(storage -> storage.reservoirs().stream())
                        .map(Reservoir::getId)
                        .collect(Collectors.toSet());
        return new Graph(scenario.system())
                .scheme().storages().stream()
                        .filter(storage ->
                                !isFed(storage) && fed.contains(storage.lead().getId()))
                        .map(storage -> Finding.design(
                                        Finding.Severity.ERROR, MESSAGES, "supply-lost", Fields.name(storage.lead()))
                                .at(storage.lead()))
                        .toList();
    }

    private static boolean isFed(Storage storage) {
        return storage.isFed()
                || storage.zone().filter(zone -> !zone.pumps().isEmpty()).isPresent();
    }

    private static Finding refuse(DesignScenario scenario, String code, Object detail) {
        return Finding.input(MESSAGES, code, scenario.getId(), detail);
    }

    private static boolean fits(DesignScenario scenario, ScenarioChange change) {
        return (change.getNode() == null || change.getLink() == null)
                && ScenarioChanges.suits(change.getKind(), ScenarioChanges.element(change))
                && (change.getKind() != ChangeKind.EXTRA_FLOW || Measures.orNaN(change.getFlow()) >= 0)
                && (change.getKind() != ChangeKind.HYDRANT_OPEN || scenario.getKind() == ScenarioKind.FIRE);
    }

    private static Optional<Finding> ofKind(DesignScenario scenario, SystemResults design) {
        ScenarioKind kind = scenario.getKind();
        if (design.system().isSimulated()) {
            return Optional.of(refuse(scenario, "scenario-simulated", ""))
                    .filter(finding -> kind != ScenarioKind.CUSTOM);
        }
        if (!scenario.isAlternative() && design.findings().stream().anyMatch(Finding::isBlocking)) {
            return Optional.of(refuse(scenario, "scenario-without-base", ""));
        }
        if (kind == ScenarioKind.PUMP_OUT
                && scenario.getChanges().stream()
                        .noneMatch(change -> change.getKind() == ChangeKind.SHUT && change.getLink() instanceof Pump)) {
            return Optional.of(refuse(scenario, "scenario-without-pump", ""));
        }
        if (kind == ScenarioKind.MINIMUM_HOUR && scenario.isAlternative()) {
            return Optional.of(refuse(scenario, "scenario-only-check", ""));
        }
        if (ScenarioChanges.isOneMoment(scenario)
                && new Graph(design.system()).scheme().zones().isEmpty()) {
            return Optional.of(refuse(scenario, "scenario-without-network", ""));
        }
        return Optional.empty();
    }
}
