package org.ramal.report.general;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.internal.memorial.Outline;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.PartKey;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.model.Project;
import org.ramal.model.ReportImage;
import org.ramal.model.ReportPart;
import org.ramal.report.general.lists.Annexes;
import org.ramal.report.general.lists.DrawingList;
import org.ramal.report.general.lists.StandardList;
import org.ramal.report.general.place.Site;
import org.ramal.report.general.specification.SpecificationChapter;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The relatório geral: a description written from the results, the calculations, the specifications, the budget and the designer's own texts and pictures. */
public final class GeneralReport {
    static final Messages MESSAGES = Messages.beside(GeneralReport.class);

    private static final Predicate<Section> BUDGET = section -> section.gives(BudgetKeys.TOPIC);
    private static final Predicate<Section> MATERIALS = section -> section.gives(MaterialsKeys.TOPIC);

    private final ProjectResults results;
    private final boolean withSheets;
    private final Map<Chapter, List<Block>> chapters = new EnumMap<>(Chapter.class);
    private final Project project;
    private final MemorialComposer memorial;
    private final List<Facts> systems;
    private final List<Section> whole;
    private final Document.Cover cover;

    private GeneralReport(ProjectResults results, Locale locale, boolean withSheets) {
        this.results = results;
        this.withSheets = withSheets;
        project = results.project();
        whole = results.sections();
        memorial = new MemorialComposer(results, locale);
        systems = results.systems().stream()
                .map(system -> new Facts(project, system))
                .toList();
        cover = Covers.of(results, MESSAGES.text("kind"), locale);
    }

    /** @throws UserException when one of the project's pictures is damaged */
    public static Document of(ProjectResults results, Locale locale) throws UserException {
        return of(results, locale, true);
    }

    /** @param withSheets whether the sheets are handed in with it, so that it may list them */
    static Document of(ProjectResults results, Locale locale, boolean withSheets) throws UserException {
        GeneralReport report = new GeneralReport(results, locale, withSheets);
        report.writeChapters(locale);
        Outline outline = new Outline();
        Set<String> groups = new HashSet<>();
        for (Chapter chapter : Chapter.values()) {
            List<Block> content = report.chapters.getOrDefault(chapter, List.of());
            if (chapter.group != null && !content.isEmpty() && groups.add(chapter.group)) {
                outline.heading(1, MESSAGES.text("chapter." + chapter.group));
            }
            if (!content.isEmpty()) {
                outline.heading(chapter.group == null ? 1 : 2, chapter.title());
                outline.addUnder(chapter.group == null ? 1 : 2, content);
            }
        }
        report.memorial.close(outline, MESSAGES.text("closing", report.cover.title(), report.memorial.scope()));
        return new Document(locale, report.cover, outline.blocks());
    }

    /** The presentation comes last, since it announces the others. */
    private void writeChapters(Locale locale) throws UserException {
        for (Chapter chapter : Stream.of(Chapter.values())
                .sorted(Comparator.comparing(Chapter.PRESENTATION::equals))
                .toList()) {
            List<Block> content = content(chapter, locale);
            if (!content.isEmpty()) {
                chapters.put(chapter, content);
            }
        }
    }

    /** What the designer decided about a chapter or a specification. */
    public static Optional<ReportPart> part(Project project, String key) {
        return project.getReportParts().stream()
                .filter(part -> key.equals(part.getKey()))
                .findFirst();
    }

    private boolean isOmitted(String key) {
        return part(project, key).filter(ReportPart::isOmitted).isPresent();
    }

    /** The designer's text, then what is written from the results, then the designer's pictures. */
    private List<Block> content(Chapter chapter, Locale locale) throws UserException {
        if (isOmitted(chapter.key())) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(Outline.paragraphs(
                part(project, chapter.key()).map(ReportPart::getText).orElse(null)));
        if (chapter == Chapter.PRESENTATION) {
            blocks.addAll(0, Introduction.opening(project, chapters.keySet()));
            blocks.add(memorial.verdict());
            blocks.addAll(memorial.caveats());
        } else if (chapter == Chapter.SPECIFICATIONS) {
            blocks.addAll(specifications(locale));
        }
        blocks.addAll(budget(chapter));
        // Among several systems, it would seem to belong to the last if it came after them.
        List<Block> shared = shared(chapter, locale);
        blocks.addAll(systems.size() > 1 ? shared : List.of());
        for (Facts system : systems) {
            List<Block> own = written(chapter, system);
            if (systems.size() > 1 && !own.isEmpty()) {
                blocks.add(new Heading(1, Text.of(system.results.system().getName())));
                own = own.stream()
                        .map(block -> block instanceof Heading heading
                                ? new Heading(heading.level() + 1, heading.text())
                                : block)
                        .toList();
            }
            blocks.addAll(own);
        }
        blocks.addAll(systems.size() > 1 ? List.of() : shared);
        blocks.addAll(pictures(chapter.key(), chapter.title()));
        return blocks;
    }

    private List<Block> pictures(String key, Text title) throws UserException {
        List<Block> pictures = new ArrayList<>();
        for (ReportImage image :
                part(project, key).<List<ReportImage>>map(ReportPart::getImages).orElse(List.of())) {
            pictures.add(Picture.decode(Text.of(image.getCaption()), image.getData())
                    .orElseThrow(
                            () -> new UserException(MESSAGES.text("picture.damaged", pictures.size() + 1, title))));
        }
        return pictures;
    }

    /** What a chapter says once, for all the systems. */
    private List<Block> shared(Chapter chapter, Locale locale) throws UserException {
        return switch (chapter) {
            case DATA_SHEET -> new DataSheet(results, systems).blocks(!isOmitted(Chapter.BUDGET.key()));
            case PLACE ->
                joined(
                        Introduction.place(project),
                        Outline.paragraphs(project.getAccess()),
                        new Site(project).blocks());
            case COMMUNITY ->
                joined(
                        Outline.paragraphs(project.getPopulationOrigin()),
                        Outline.paragraphs(project.getPresentSupply()),
                        List.of());
            case PARAMETERS -> new DesignParameters(systems).shared();
            case CHOICE -> Outline.paragraphs(project.getChoiceReason());
            case SOURCE -> Outline.paragraphs(project.getWellTest());
            case OPERATION -> Routine.of(systems);
            case STANDARDS ->
                StandardList.blocks(
                        project,
                        chapters.values().stream().flatMap(List::stream).toList(),
                        locale);
            case DRAWINGS -> withSheets ? DrawingList.blocks(results, locale) : List.of();
            case ANNEX_LIST -> Annexes.blocks(project);
            default -> List.of();
        };
    }

    private static List<Block> joined(List<Block> first, List<Block> second, List<Block> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private List<Block> specifications(Locale locale) throws UserException {
        List<Block> blocks = new ArrayList<>();
        for (SpecificationChapter.Printed each : SpecificationChapter.of(results, locale)) {
            blocks.addAll(each.blocks());
            blocks.addAll(
                    pictures(each.specification().key(), each.specification().title()));
        }
        return blocks;
    }

    private List<Block> written(Chapter chapter, Facts system) {
        Descriptions descriptions = new Descriptions(system);
        return switch (chapter) {
            case COMMUNITY -> descriptions.community();
            case PARAMETERS -> new DesignParameters(systems).of(system);
            case CHOICE -> new Alternatives(system).blocks();
            case CONCEPT -> new ConceptDescription(system).blocks();
            case SOURCE -> descriptions.source();
            case INTAKE -> new PumpDescriptions(system).duties();
            case MAIN -> new MainDescriptions(system).blocks();
            case TREATMENT -> descriptions.treatment();
            case STORAGE -> new StorageDescriptions(system).blocks();
            case NETWORK -> new NetworkDescriptions(system).blocks();
            case CONNECTIONS -> descriptions.connections();
            case OPERATION -> new OperationDescription(system).blocks();
            case CALCULATIONS ->
                Stream.concat(
                                memorial
                                        .chapters(system.sections(
                                                BUDGET.or(MATERIALS).negate()))
                                        .stream(),
                                memorial.findings(system.results).stream())
                        .toList();

            case QUANTITIES ->
                system.sections(MATERIALS).stream()
                        .flatMap(section -> section.blocks().stream())
                        .toList();
            default -> List.of();
        };
    }

    /** The project has one budget, whose warnings go with the schedule too. */
    private List<Block> budget(Chapter chapter) {
        List<Block> prices = budgetPart(BudgetKeys.PRICES).toList();
        List<Block> schedule = budgetPart(BudgetKeys.TIMING).skip(1).toList();
        Stream<Block> alerts = prices.stream()
                .filter(block -> block instanceof Paragraph words && words.style() == Paragraph.Style.ALERT);
        // The chapter's own heading stands in for that of a part.
        return switch (chapter) {
            case BUDGET -> prices;
            case SCHEDULE ->
                schedule.isEmpty()
                        ? schedule
                        : Stream.concat(alerts, schedule.stream()).toList();
            case BDI ->
                budgetPart(BudgetKeys.RATES)
                        .skip(1)
                        .map(block -> block instanceof Heading own ? new Heading(own.level() - 1, own.text()) : block)
                        .toList();
            default -> List.of();
        };
    }

    private Stream<Block> budgetPart(PartKey key) {
        return whole.stream().flatMap(section -> section.part(key).stream());
    }
}
