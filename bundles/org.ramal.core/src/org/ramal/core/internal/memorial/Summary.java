package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    /** How many kinds of finding are spelt out for each bearing. The tables of the checks have them all. */
    private static final int MOST_KINDS = 6;
    /** In letters. */
    private static final int LONGEST_MESSAGE = 300;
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

    /** What stands behind the verdict: what was checked, and then a paragraph for each kind of finding. */
    public List<Paragraph> details() {
        List<Paragraph> details = new ArrayList<>();
        List<Text> checked = checked();
        if (!checked.isEmpty()) {
            details.add(new Paragraph(MESSAGES.text("summary.checked", listed(checked, "; "))));
        }
        byBearing.forEach((bearing, findings) -> {
            if (bearing.qualifies()) {
                details.addAll(paragraphs(bearing, findings));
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
    private List<Paragraph> paragraphs(Bearing bearing, List<Placed> findings) {
        Collection<List<Placed>> kinds = findings.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(
                                each.system().system(),
                                each.finding().code(),
                                each.finding().acceptance()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        List<Text> lines = new ArrayList<>(kinds.stream()
                .limit(MOST_KINDS)
                .map(alike -> line(bearing, alike))
                .toList());
        int more = kinds.stream().skip(MOST_KINDS).mapToInt(List::size).sum();
        if (more > 0) {
            lines.add(MESSAGES.text(
                    "summary.line",
                    bearing.label(),
                    MESSAGES.text(more > 1 ? "summary.more.many" : "summary.more", more)));
        }
        Paragraph.Style style = bearing.compareTo(Bearing.UNMET) <= 0 ? Paragraph.Style.ALERT : Paragraph.Style.BODY;
        return lines.stream().map(line -> new Paragraph(line, style)).toList();
    }

    private Text line(Bearing bearing, List<Placed> alike) {
        Placed first = alike.get(0);
        Finding finding = first.finding();
        Text said = withUncalculated(locale -> brief(finding.message().in(locale)), finding);
        if (alike.size() > 1) {
            said = MESSAGES.text(alike.size() > 2 ? "summary.alike.many" : "summary.alike", said, alike.size() - 1);
        }
        if (finding.acceptance().isPresent()) {
            said = MESSAGES.text(
                    "summary.reason", said, finding.acceptance().get().strip().replaceFirst("\\.$", ""));
        }
        Text label = results.systems().size() == 1
                ? bearing.label()
                : MESSAGES.text(
                        "summary.in-system",
                        bearing.label(),
                        Text.of(first.system().system().getName()));
        return MESSAGES.text("summary.line", label, said);
    }

    /** A message that goes on to a long list keeps its first sentence. */
    private static String brief(String message) {
        int end = message.length() > LONGEST_MESSAGE ? message.indexOf(". ") : -1;
        return end < 0 ? message : message.substring(0, end + 1);
    }

    /** What was found, and what it left uncalculated. */
    static Text statement(Finding finding) {
        return withUncalculated(finding.message(), finding);
    }

    private static Text withUncalculated(Text message, Finding finding) {
        return finding.uncalculated().isEmpty()
                ? message
                : MESSAGES.text("summary.uncalculated", message, Text.join("; ", finding.uncalculated()));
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
