package org.ramal.core.internal.memorial;

import static org.ramal.model.RamalPackage.Literals.PROJECT__ART;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CLIENT;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__DATE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOCALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MUNICIPALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.document.Document;
import org.ramal.core.internal.drawing.PlanPainter;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** Puts a project's results in the order of a memorial, and numbers the headings. */
public final class MemorialComposer {
    static final Messages MESSAGES = Messages.beside(MemorialComposer.class);

    private static final int DEEPEST_HEADING = 4;

    private final ProjectResults results;
    private final Locale locale;
    private final List<Block> blocks = new ArrayList<>();
    private final int[] numbers = new int[DEEPEST_HEADING];

    public MemorialComposer(ProjectResults results, Locale locale) {
        this.results = results;
        this.locale = locale;
    }

    public Document compose() {
        heading(1, MESSAGES.text("summary"));
        blocks.add(new Paragraph(MESSAGES.text("summary.text")));
        blocks.add(FindingTables.summary(results));
        blocks.add(verdict());
        results.systems().forEach(this::system);
        Document.Cover cover = cover();
        close(cover);
        return new Document(locale, cover, blocks);
    }

    /** Says what the signature under it covers, since that page may stand alone. */
    private void close(Document.Cover cover) {
        heading(1, MESSAGES.text("closing"));
        List<String> systems = results.systems().stream()
                .map(each -> Objects.toString(each.system().getName(), ""))
                .toList();
        blocks.add(new Paragraph(MESSAGES.text("closing.text", cover.title(), Text.listing(systems))));
        blocks.add(verdict());
        blocks.add(new Paragraph(MESSAGES.text("closing.place", "_".repeat(48))));
    }

    private Paragraph verdict() {
        if (!results.isComplete()) {
            return new Paragraph(MESSAGES.text("summary.incomplete"), Paragraph.Style.ALERT);
        }
        if (results.findings().anyMatch(Finding::breaksCriteria)) {
            return new Paragraph(MESSAGES.text("summary.broken"), Paragraph.Style.ALERT);
        }
        boolean accepted =
                results.findings().anyMatch(finding -> finding.acceptance().isPresent());
        return new Paragraph(MESSAGES.text(accepted ? "summary.accepted" : "summary.met"));
    }

    private void heading(int wanted, Text text) {
        int level = Math.min(wanted, DEEPEST_HEADING);
        numbers[level - 1]++;
        Arrays.fill(numbers, level, numbers.length, 0);
        String number =
                Arrays.stream(numbers, 0, level).mapToObj(Integer::toString).collect(Collectors.joining("."));
        blocks.add(new Heading(level, Text.join(" ", List.of(Text.of(number), text))));
    }

    private void system(SystemResults calculated) {
        WaterSystem system = calculated.system();
        heading(1, Text.of(system.getName()));
        if (isFilled(system.getDescription())) {
            system.getDescription()
                    .lines()
                    .filter(MemorialComposer::isFilled)
                    .forEach(line -> blocks.add(new Paragraph(Text.of(line))));
        }
        if (system.getCriteria() != null) {
            CriteriaProfile profile = system.getCriteria();
            blocks.add(new Paragraph(
                    MESSAGES.text("criteria", Objects.requireNonNullElse(profile.getName(), profile.getId()))));
        }
        List<Section> sections = calculated.sections();
        for (int start = 0, end; start < sections.size(); start = end) {
            String title = sections.get(start).title().in(locale);
            end = start + 1;
            while (end < sections.size() && sections.get(end).title().in(locale).equals(title)) {
                end++;
            }
            chapter(sections.subList(start, end));
        }
        if (!system.getLinks().isEmpty() && !system.getNodes().isEmpty()) {
            heading(2, MESSAGES.text("plan"));
            blocks.add(PlanPainter.draw(calculated));
        }
        heading(2, MESSAGES.text("findings"));
        blocks.addAll(FindingTables.of(calculated.findings(), locale));
    }

    /** Sections of one title: the inputs of them all, then their steps. */
    private void chapter(List<Section> sections) {
        if (sections.stream()
                .allMatch(section ->
                        section.blocks().isEmpty() && section.tables().isEmpty())) {
            return;
        }
        heading(2, sections.get(0).title());
        Map<String, Section.Input> inputs = new LinkedHashMap<>();
        sections.forEach(section -> section.inputs().forEach(input -> inputs.putIfAbsent(input.key(), input)));
        if (!inputs.isEmpty()) {
            blocks.add(inputs(List.copyOf(inputs.values())));
        }
        for (Section section : sections) {
            for (Block block : section.blocks()) {
                if (block instanceof Heading own) {
                    heading(Math.max(1, own.level()) + 2, own.text());
                } else {
                    blocks.add(block);
                }
            }
        }
    }

    private static Table inputs(List<Section.Input> inputs) {
        return new Table(
                "memorial.inputs",
                MESSAGES.text("inputs"),
                List.of(
                        Column.words(
                                "label",
                                MESSAGES.text("inputs.label"),
                                inputs.size(),
                                row -> inputs.get(row).label()),
                        Column.symbols(
                                "symbol",
                                MESSAGES.text("inputs.symbol"),
                                inputs.stream().map(Section.Input::symbol).toArray(String[]::new)),
                        Column.words(
                                "value",
                                MESSAGES.text("inputs.value"),
                                inputs.size(),
                                row -> inputs.get(row).value()),
                        Column.words(
                                "origin",
                                MESSAGES.text("inputs.origin"),
                                inputs.size(),
                                row -> inputs.get(row).origin())));
    }

    private Document.Cover cover() {
        Project project = results.project();
        List<Document.Entry> entries = new ArrayList<>();
        // These five are left as a blank to fill in by hand, since no memorial is accepted without them.
        List<EAttribute> essential =
                List.of(PROJECT__CLIENT, PROJECT__LOCALITY, PROJECT__ENGINEER, PROJECT__CREA, PROJECT__ART);
        for (EAttribute field : List.of(
                PROJECT__CLIENT,
                PROJECT__LOCALITY,
                PROJECT__MUNICIPALITY,
                PROJECT__OFFICE,
                PROJECT__ENGINEER,
                PROJECT__CREA,
                PROJECT__ART,
                PROJECT__DATE)) {
            if (isFilled((String) project.eGet(field)) || essential.contains(field)) {
                entries.add(new Document.Entry(Fields.label(field).in(locale), orBlank((String) project.eGet(field))));
            }
        }
        List<String> signature = List.of(
                isFilled(project.getEngineer())
                        ? project.getEngineer()
                        : Fields.label(PROJECT__ENGINEER).in(locale),
                "CREA " + orBlank(project.getCrea()),
                "ART " + orBlank(project.getArt()));
        String title = isFilled(project.getTitle())
                ? project.getTitle()
                : MESSAGES.text("untitled").in(locale);
        return new Document.Cover(
                MESSAGES.text("kind").in(locale),
                title,
                entries,
                signature,
                results.isComplete() ? "" : MESSAGES.text("incomplete").in(locale));
    }

    private static boolean isFilled(String text) {
        return text != null && !text.isBlank();
    }

    private static String orBlank(String text) {
        return isFilled(text) ? text : "_".repeat(24);
    }
}
