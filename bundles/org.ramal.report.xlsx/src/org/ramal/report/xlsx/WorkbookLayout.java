package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;

/**
 * Spreads a document over sheets: the cover, the project's budget, and then each system. A system's formulas stay within it, and
 * the project's reach into every system.
 */
final class WorkbookLayout {
    private final Document document;
    private final Locale locale;
    private final SheetNames names = new SheetNames();

    WorkbookLayout(Document document) {
        this.document = document;
        locale = document.locale();
    }

    private static boolean isOfProject(List<Block> chapter) {
        return chapter.get(0) instanceof Heading heading
                && heading.part().equals(Optional.of(MemorialComposer.PROJECT));
    }

    private static boolean isSystem(List<Block> chapter) {
        return !isOfProject(chapter) && Chapters.split(chapter, 2).size() > 1;
    }

    List<Worksheet> sheets() {
        List<List<Block>> chapters = Chapters.split(document.blocks(), 1);
        Worksheet cover = cover(chapters);
        Quantities whole = new Quantities();
        List<SheetGroup> systems = systems(
                whole, chapters.stream().filter(WorkbookLayout::isSystem).toList());
        SheetGroup project = new SheetGroup(MESSAGES.text("project").in(locale), document, whole, names::of);
        chapters.stream().filter(WorkbookLayout::isOfProject).forEach(project::addProject);
        systems.forEach(SheetGroup::house);
        project.house();
        systems.forEach(SheetGroup::link);
        project.linkBeside(systems);
        List<Worksheet> sheets = new ArrayList<>(List.of(cover));
        Stream.concat(Stream.of(project), systems.stream())
                .filter(group -> !group.sheets.isEmpty())
                .forEach(group -> {
                    cover.paragraph(group.title, WorkbookCell.Look.HEADING);
                    group.sheets.forEach(sheet -> cover.links.put(
                            line(cover, sheet.name, WorkbookCell.Look.LINK, sheet.title)
                                    .address(),
                            sheet));
                    sheets.addAll(group.sheets);
                });
        Linker.colour(sheets);
        cover.paragraph("", WorkbookCell.Look.HEADING);
        document.cover().signature().forEach(line -> cover.paragraph(line, WorkbookCell.Look.BODY));
        return sheets;
    }

    private List<SheetGroup> systems(Quantities whole, List<List<Block>> chapters) {
        List<SheetGroup> systems = new ArrayList<>();
        for (List<Block> chapter : chapters) {
            String prefix = chapters.size() > 1 ? systems.size() + 1 + " " : "";
            SheetGroup system = new SheetGroup(
                    Chapters.title(chapter, locale),
                    document,
                    chapters.size() > 1 ? whole.addSystem() : whole,
                    name -> names.of(prefix + name));
            system.addSystem(chapter);
            systems.add(system);
        }
        return systems;
    }

    private Worksheet cover(List<List<Block>> chapters) {
        Worksheet cover = new Worksheet(
                names.of(MESSAGES.text("cover").in(locale)),
                document.cover().kind() + " – " + document.cover().title(),
                34,
                90);
        document.cover().entries().forEach(entry -> line(cover, entry.label(), WorkbookCell.Look.WORDS, entry.value()));
        // The memorial's summary follows the table that counts the findings.
        chapters.stream()
                .filter(chapter -> !isSystem(chapter) && !isOfProject(chapter))
                .limit(1)
                .flatMap(List::stream)
                .dropWhile(block -> !(block instanceof Table))
                .filter(Paragraph.class::isInstance)
                .map(Paragraph.class::cast)
                .forEach(words -> cover.paragraph(
                        words.text().in(locale),
                        WorkbookCell.Look.valueOf(words.style().name())));
        cover.paragraph(MESSAGES.text("legend").in(locale), WorkbookCell.Look.HEADING);
        for (WorkbookCell.Look look :
                List.of(WorkbookCell.Look.INPUT, WorkbookCell.Look.FORMULA, WorkbookCell.Look.FIXED)) {
            String key = "legend." + look.name().toLowerCase(Locale.ROOT);
            line(
                    cover,
                    MESSAGES.text(key).in(locale),
                    look,
                    MESSAGES.text(key + ".meaning").in(locale));
        }
        cover.paragraph(MESSAGES.text("legend.choices").in(locale), WorkbookCell.Look.BODY);
        return cover;
    }

    private static WorkbookCell line(Worksheet sheet, String label, WorkbookCell.Look look, String words) {
        int row = sheet.nextRow();
        sheet.words(row, 1, words, WorkbookCell.Look.WORDS);
        return sheet.words(row, 0, label, look);
    }
}
