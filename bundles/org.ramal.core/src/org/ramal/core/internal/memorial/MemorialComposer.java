package org.ramal.core.internal.memorial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.drawing.PlanPainter;
import org.ramal.core.internal.drawing.SchemeDiagram;
import org.ramal.core.key.PartKey;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.WaterSystem;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** Puts a project's results in the order of a memorial. Other documents borrow its parts. */
public final class MemorialComposer {
    /** The key of the table of what a solver has read. */
    public static final String INPUTS = "memorial.inputs";

    /** Marks the headings of the chapters that are about the whole project. */
    public static final PartKey PROJECT = new PartKey("memorial.project");

    static final Messages MESSAGES = Messages.beside(MemorialComposer.class);

    private final ProjectResults results;
    private final Locale locale;

    public MemorialComposer(ProjectResults results, Locale locale) {
        this.results = results;
        this.locale = locale;
    }

    public Document compose() {
        Outline outline = new Outline();
        outline.heading(1, MESSAGES.text("summary"));
        outline.add(new Paragraph(MESSAGES.text("summary.text")));
        outline.add(FindingTables.summary(results));
        outline.add(verdict());
        caveats().forEach(outline::add);
        for (SystemResults calculated : results.systems()) {
            WaterSystem system = calculated.system();
            outline.heading(1, Text.of(system.getName()));
            outline.addUnder(1, Outline.paragraphs(system.getDescription()));
            criteria(system).ifPresent(outline::add);
            diagram(calculated).forEach(outline::add);
            outline.addUnder(1, chapters(calculated.sections()));
            plan(calculated)
                    .ifPresent(plan -> outline.addUnder(1, List.of(new Heading(1, MESSAGES.text("plan")), plan)));
            outline.addUnder(1, findings(calculated));
        }
        for (Block block : chapters(results.sections())) {
            if (block instanceof Heading heading) {
                outline.heading(heading.level(), heading.text(), Optional.of(PROJECT));
            } else {
                outline.add(block);
            }
        }
        Document.Cover cover = Covers.of(results, MESSAGES.text("kind"), locale);
        close(outline, MESSAGES.text("closing.text", cover.title(), scope()));
        return new Document(locale, cover, outline.blocks());
    }

    /** A clause that names the systems, where there are several. */
    public Text scope() {
        List<String> names = results.systems().stream()
                .map(each -> "“" + Objects.toString(each.system().getName(), "") + "”")
                .toList();
        int last = names.size() - 1;
        return last < 1
                ? Text.EMPTY
                : MESSAGES.text("closing.scope", String.join(", ", names.subList(0, last)), names.get(last));
    }

    /** @param covered says what the signature under it covers, since that page may stand alone */
    public void close(Outline outline, Text covered) {
        outline.heading(1, MESSAGES.text("closing"));
        outline.add(new Paragraph(covered));
        outline.add(verdict());
        outline.add(new Paragraph(MESSAGES.text("closing.place", "_".repeat(48))));
    }

    public Paragraph verdict() {
        return new Summary(results).verdict();
    }

    /** What a reader must know before any figure. That levels are preliminary always stands out, even when it is accepted. */
    public List<Paragraph> caveats() {
        List<Paragraph> caveats = new ArrayList<>(new Summary(results).details());
        results.systems()
                .forEach(each -> each.findings().stream()
                        .filter(finding -> "levels-preliminary".equals(finding.code()))
                        .map(finding -> results.systems().size() == 1
                                ? finding.message()
                                : Text.join(": ", List.of(Text.of(each.system().getName()), finding.message())))
                        .forEach(text -> caveats.add(new Paragraph(text, Paragraph.Style.ALERT))));
        return caveats;
    }

    public static Optional<Paragraph> criteria(WaterSystem system) {
        return Optional.ofNullable(system.getCriteria())
                .map(profile -> new Paragraph(
                        MESSAGES.text("criteria", Objects.requireNonNullElse(profile.getName(), profile.getId()))));
    }

    /** The supply scheme with its levels, in as many drawings as it takes; none for a network alone. */
    public static List<Drawing> diagram(SystemResults calculated) {
        return SchemeDiagram.draw(calculated);
    }

    public static Optional<Drawing> plan(SystemResults calculated) {
        WaterSystem system = calculated.system();
        return system.getLinks().isEmpty() || system.getNodes().isEmpty()
                ? Optional.empty()
                : Optional.of(PlanPainter.draw(calculated));
    }

    /** The findings, under their heading. */
    public List<Block> findings(SystemResults calculated) {
        List<Block> blocks = new ArrayList<>(List.of(new Heading(1, MESSAGES.text("findings"))));
        blocks.addAll(FindingTables.of(calculated.findings()));
        return blocks;
    }

    /** A chapter for each run of sections of one title: the inputs of them all, then their steps. */
    public List<Block> chapters(List<Section> sections) {
        List<Block> blocks = new ArrayList<>();
        for (int start = 0, end; start < sections.size(); start = end) {
            String title = sections.get(start).title().in(locale);
            end = start + 1;
            while (end < sections.size() && sections.get(end).title().in(locale).equals(title)) {
                end++;
            }
            List<Section> run = sections.subList(start, end);
            if (run.stream().anyMatch(section -> !section.blocks().stream().allMatch(Advice.class::isInstance))) {
                blocks.add(new Heading(1, run.get(0).title()));
                inputs(run.stream().flatMap(section -> section.inputs().stream()))
                        .ifPresent(blocks::add);
                run.stream()
                        .flatMap(section -> section.blocks().stream())
                        .map(block -> block instanceof Heading own
                                ? new Heading(Math.max(1, own.level()) + 1, own.text())
                                : block)
                        .forEach(blocks::add);
            }
        }
        return blocks;
    }

    /** A table with each value of the design once, and none of the program's settings; empty when there are none. */
    public static Optional<Table> inputs(Stream<Section.Input> read) {
        Set<String> seen = new HashSet<>();
        List<Section.Input> inputs =
                read.filter(input -> !input.setting() && seen.add(input.key())).toList();
        return Optional.of(new Table(
                        INPUTS,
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
                                        inputs.stream()
                                                .map(Section.Input::symbol)
                                                .toArray(String[]::new)),
                                Column.words(
                                        "value",
                                        MESSAGES.text("inputs.value"),
                                        inputs.size(),
                                        row -> inputs.get(row).value()))))
                .filter(table -> table.rows() > 0);
    }
}
