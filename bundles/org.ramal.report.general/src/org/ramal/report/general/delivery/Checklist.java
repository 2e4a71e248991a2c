package org.ramal.report.general.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.Bearing;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.Outline;
import org.ramal.core.internal.memorial.Summary;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.report.general.lists.Annexes;
import org.ramal.report.general.place.Site;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** What the designer should look at before signing. It holds all that the program has to say and that no report prints. */
public final class Checklist {
    private static final Messages MESSAGES = Messages.beside(Checklist.class);
    /** How many findings of one kind are spelt out. */
    private static final int MOST_ALIKE = 5;

    /** A part of the list, as a table whose rows also read as lines of text. */
    public record Part(String key, List<String> columns, List<List<Text>> rows) {
        public Text title() {
            return MESSAGES.text("part." + key);
        }

        private Table table() {
            return new Table(
                    "checklist." + key,
                    Text.EMPTY,
                    IntStream.range(0, columns.size())
                            .mapToObj(at -> Column.words(
                                    columns.get(at),
                                    MESSAGES.text("column." + columns.get(at)),
                                    rows.size(),
                                    row -> rows.get(row).get(at)))
                            .toList());
        }
    }

    private final ProjectResults results;
    private final List<Part> parts;

    public Checklist(ProjectResults results) {
        this.results = results;
        Omissions omissions = new Omissions(results);
        parts = Stream.of(
                        new Part("findings", List.of("standing", "finding", "remedy"), findings()),
                        fields(
                                "data",
                                Stream.concat(
                                                Annexes.missing(results.project()).stream(),
                                                new Site(results.project()).doubt().stream())
                                        .toList()),
                        fields("cover", omissions.cover()),
                        fields("questions", omissions.questions()),
                        fields("annexes", omissions.annexes()),
                        new Part("advice", List.of("chapter", "advice"), advice()),
                        new Part(
                                "assumed",
                                List.of("chapter", "name", "value"),
                                inputs(input -> input.assumed() && !input.setting())),
                        new Part("settings", List.of("chapter", "name", "value"), inputs(Section.Input::setting)))
                .filter(part -> !part.rows().isEmpty())
                .toList();
    }

    /** Those that have something to say. */
    public List<Part> parts() {
        return parts;
    }

    private static Part fields(String key, List<Text> names) {
        return new Part(key, List.of(key), names.stream().map(List::of).toList());
    }

    private Text within(SystemResults system, Text words) {
        return results.systems().size() == 1
                ? words
                : Text.join(" – ", List.of(Text.of(system.system().getName()), words));
    }

    /** Findings that share a remedy share a row. */
    private List<List<Text>> findings() {
        List<List<Text>> rows = new ArrayList<>();
        for (SystemResults system : results.systems()) {
            system.findings().stream()
                    .filter(finding -> finding.acceptance().isEmpty())
                    .sorted(Comparator.comparing(Bearing::of))
                    .collect(Collectors.groupingBy(
                            finding -> List.of(
                                    Bearing.of(finding),
                                    finding.code(),
                                    finding.remedy().in(Locale.ROOT)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(alike -> rows.add(List.of(
                            Bearing.of(alike.get(0)).label(),
                            within(system, messages(alike)),
                            alike.get(0).remedy())));
        }
        return rows;
    }

    private static Text messages(List<Finding> alike) {
        Text first = Text.join(
                " ", alike.stream().limit(MOST_ALIKE).map(Finding::message).toList());
        return alike.size() > MOST_ALIKE ? MESSAGES.text("more", first, alike.size() - MOST_ALIKE) : first;
    }

    private List<List<Text>> advice() {
        List<List<Text>> rows = new ArrayList<>();
        eachSection((title, section) -> section.blocks().stream()
                .filter(Advice.class::isInstance)
                .forEach(advice -> rows.add(List.of(title, ((Advice) advice).text()))));
        return rows;
    }

    /** A value that several chapters or systems read alike stands once, under the first. */
    private List<List<Text>> inputs(Predicate<Section.Input> wanted) {
        Map<List<String>, List<Text>> rows = new LinkedHashMap<>();
        eachSection((title, section) -> section.inputs().stream()
                .filter(wanted)
                .forEach(input -> rows.putIfAbsent(
                        List.of(input.key(), input.value().in(Locale.ROOT)),
                        List.of(title, input.label(), input.value()))));
        return List.copyOf(rows.values());
    }

    private void eachSection(BiConsumer<Text, Section> action) {
        results.systems()
                .forEach(system ->
                        system.sections().forEach(section -> action.accept(within(system, section.title()), section)));
        results.sections().forEach(section -> action.accept(section.title(), section));
    }

    /** For the window and the terminal. */
    public String text(Locale locale) {
        StringBuilder text =
                new StringBuilder(new Summary(results).verdict().text().in(locale)).append('\n');
        for (Part part : parts) {
            text.append('\n')
                    .append(part.title().in(locale).toUpperCase(locale))
                    .append('\n');
            part.rows()
                    .forEach(row -> text.append("- ")
                            .append(MESSAGES.text("line." + part.key(), row.toArray())
                                    .in(locale))
                            .append('\n'));
        }
        return text.toString();
    }

    /** Nobody signs it, and every page says that it stays in the office. */
    public Document document(Locale locale) {
        Outline outline = new Outline();
        outline.heading(1, MESSAGES.text("standing"));
        outline.add(new Paragraph(MESSAGES.text("purpose")));
        outline.add(new Summary(results).verdict());
        for (Part part : parts) {
            outline.heading(2, part.title());
            outline.add(new Paragraph(MESSAGES.text("part." + part.key() + ".help"), Paragraph.Style.NOTE));
            outline.add(part.table());
        }
        Document.Cover cover = Covers.of(results, MESSAGES.text("kind"), locale);
        return new Document(
                locale,
                new Document.Cover(
                        cover.kind(),
                        cover.title(),
                        cover.entries(),
                        List.of(),
                        MESSAGES.text("internal").in(locale)),
                outline.blocks());
    }
}
