package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SimulationKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.text.Text;

/** How a project stands, said from its findings alone. Every document, the window and the command line take their words from here. */
public final class Summary {
    /** How many kinds of finding a paragraph spells out. The tables of the checks have them all. */
    private static final int MOST_KINDS = 6;
    /** The topics whose solvers hold the design against criteria. */
    private static final List<String> CHECKED_TOPICS = List.of(
            IntakeKeys.TOPIC,
            PumpingKeys.TOPIC,
            OperationKeys.TOPIC,
            GravityKeys.TOPIC,
            SurgeKeys.TOPIC,
            TransientKeys.TOPIC,
            PlantKeys.TOPIC,
            TreatmentKeys.TOPIC,
            ReservoirKeys.TOPIC,
            NetworkKeys.TOPIC,
            SimulationKeys.TOPIC);

    private record Placed(SystemResults system, Finding finding) {}

    private final ProjectResults results;
    private final Map<Bearing, List<Placed>> byBearing = new EnumMap<>(Bearing.class);

    public Summary(ProjectResults results) {
        this.results = results;
        for (SystemResults system : results.systems()) {
            for (Finding finding : system.findings()) {
                byBearing
                        .computeIfAbsent(Bearing.of(finding), unseen -> new ArrayList<>())
                        .add(new Placed(system, finding));
            }
        }
    }

    public int count(Bearing bearing) {
        return byBearing.getOrDefault(bearing, List.of()).size();
    }

    /** Whether nothing qualifies the statement that the criteria are met. */
    public boolean isClear() {
        return byBearing.keySet().stream().noneMatch(Bearing::qualifies);
    }

    public Paragraph verdict() {
        if (isClear()) {
            return new Paragraph(MESSAGES.text("summary.met"));
        }
        List<Text> counts = byBearing.keySet().stream()
                .filter(Bearing::qualifies)
                .map(bearing ->
                        MESSAGES.text("count." + bearing.key() + (count(bearing) > 1 ? ".many" : ""), count(bearing)))
                .toList();
        Text counted = MESSAGES.text("summary.counts", listed(counts, ", "));
        if (count(Bearing.INCOMPLETE) + count(Bearing.UNMET) == 0) {
            return new Paragraph(counted);
        }
        Text lead = MESSAGES.text(count(Bearing.INCOMPLETE) > 0 ? "summary.incomplete" : "summary.broken");
        return new Paragraph(Text.join(" ", List.of(lead, counted)), Paragraph.Style.ALERT);
    }

    /** What stands behind the verdict: what was checked, and then a paragraph for each bearing. */
    public List<Paragraph> details() {
        List<Paragraph> details = new ArrayList<>();
        List<Text> checked = checked();
        if (!checked.isEmpty()) {
            details.add(new Paragraph(MESSAGES.text("summary.checked", listed(checked, "; "))));
        }
        byBearing.forEach((bearing, findings) -> {
            if (bearing.qualifies()) {
                details.add(paragraph(bearing, findings));
            }
        });
        return details;
    }

    private List<Text> checked() {
        List<Section> sections = results.systems().stream()
                .flatMap(system -> system.sections().stream())
                // A simulation that was given up leaves its first figures, and no table.
                .filter(section -> !section.gives(TransientKeys.TOPIC)
                        || section.table(TransientKeys.STATIONS).isPresent())
                .toList();
        return CHECKED_TOPICS.stream()
                .filter(topic -> sections.stream().anyMatch(section -> section.gives(topic)))
                .map(topic -> MESSAGES.text("checked." + topic))
                .toList();
    }

    /** One finding stands for the others of its kind. Findings with different reasons are of different kinds. */
    private Paragraph paragraph(Bearing bearing, List<Placed> findings) {
        Map<List<Object>, Placed> kinds = new LinkedHashMap<>();
        findings.forEach(each -> kinds.putIfAbsent(
                List.of(
                        each.system().system(),
                        each.finding().code(),
                        each.finding().acceptance()),
                each));
        List<Text> sentences = new ArrayList<>(
                kinds.values().stream().limit(MOST_KINDS).map(this::sentence).toList());
        int more = findings.size() - sentences.size();
        if (more > 0) {
            sentences.add(MESSAGES.text(more > 1 ? "summary.more.many" : "summary.more", more));
        }
        return new Paragraph(
                MESSAGES.text("summary." + bearing.key() + "-list", Text.join(" ", sentences)),
                bearing.compareTo(Bearing.UNMET) <= 0 ? Paragraph.Style.ALERT : Paragraph.Style.BODY);
    }

    private Text sentence(Placed placed) {
        Finding finding = placed.finding();
        Text said = finding.acceptance()
                .map(reason -> MESSAGES.text(
                        "summary.reason", statement(finding), reason.strip().replaceFirst("\\.$", "")))
                .orElse(statement(finding));
        return results.systems().size() == 1
                ? said
                : Text.join(" – ", List.of(Text.of(placed.system().system().getName()), said));
    }

    /** What was found, and what it left uncalculated. */
    static Text statement(Finding finding) {
        return finding.uncalculated().isEmpty()
                ? finding.message()
                : MESSAGES.text("summary.uncalculated", finding.message(), Text.join("; ", finding.uncalculated()));
    }

    private static Text listed(List<Text> items, String separator) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : MESSAGES.text(
                        "; ".equals(separator) ? "and.long" : "and",
                        Text.join(separator, items.subList(0, last)),
                        items.get(last));
    }
}
