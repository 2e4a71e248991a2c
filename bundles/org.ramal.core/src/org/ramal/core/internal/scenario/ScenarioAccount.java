package org.ramal.core.internal.scenario;

import static org.ramal.core.internal.scenario.Scenarios.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Section;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The opening section of a scenario's results, which says what was changed. */
final class ScenarioAccount {
    private ScenarioAccount() {}

    static Section of(DesignScenario scenario) {
        List<Text> lines = new ArrayList<>();
        lines.add(MESSAGES.text(scenario.isAlternative() ? "account.alternative" : "account.check", scenario.getId()));
        if (scenario.getKind() != ScenarioKind.CUSTOM) {
            lines.add(MESSAGES.text("account." + scenario.getKind().getLiteral()));
        }
        scenario.getParameters()
                .forEach(setting -> lines.add(MESSAGES.text(
                        "account.parameter",
                        Objects.toString(setting.getKey(), ""),
                        Objects.toString(setting.getValue(), ""))));
        scenario.getChanges().forEach(change -> lines.add(MESSAGES.text("account.change", describe(change))));
        return new Section(
                Scenarios.SECTION,
                MESSAGES.text("account", scenario.getId()),
                Optional.empty(),
                List.of(),
                lines.stream().<Block>map(Paragraph::new).toList(),
                List.of(),
                List.of());
    }

    static Text describe(ScenarioChange change) {
        List<Text> parts = new ArrayList<>(List.of(Fields.label(change.getKind())));
        Optional.ofNullable(ScenarioChanges.element(change)).map(Fields::name).ifPresent(parts::add);
        if (change.getKind() == ChangeKind.EXTRA_FLOW && change.getFlow() != null) {
            parts.add(Unit.LITRE_PER_SECOND.show(Unit.LITRE_PER_SECOND.fromSi(change.getFlow())));
        }
        return Text.join(", ", parts);
    }
}
