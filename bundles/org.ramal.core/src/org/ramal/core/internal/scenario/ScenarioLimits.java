package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.Optional;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Pump;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.ScenarioChanges;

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
