package org.ramal.report.general.specification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ramal.model.Article;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/**
 * A section of the technical specifications.
 *
 * @param key as the project file has it
 * @param items the marks of the budget's lines that it governs; see {@link WorkItem}
 * @param assemblies those that it describes, each as a mark
 * @param triggers other marks or figures that call for it
 * @param text Ramal's own words, in the form that {@link Wording} reads
 */
public record Specification(
        String key, Text title, Set<String> items, Set<String> assemblies, Set<String> triggers, Text text) {
    static final Messages MESSAGES = Messages.beside(Specification.class);
    static final String PREFIX = "specification.";

    private static final List<String> HEADINGS = List.of("materials", "execution", "acceptance", "measurement");

    /** Ramal's sections, in the order of the report. */
    public static List<Specification> shipped() {
        return SpecificationFiles.SECTIONS;
    }

    /** Ramal's, and an empty one for each line or piece of the designer's that none of those governs. */
    public static List<Specification> of(Project project) {
        Map<String, String> own = new LinkedHashMap<>();
        project.getSystems().stream()
                .flatMap(system -> system.getBudgetLines().stream())
                .map(WorkItem::name)
                .forEach(name -> own.put(name, name));
        project.getArticles().stream()
                .filter(article -> governing(article).isEmpty())
                .forEach(article -> own.put(article.getId(), Objects.toString(article.getName(), article.getId())));
        List<Specification> all = new ArrayList<>(shipped());
        own.forEach((name, title) -> all.add(own(name, title)));
        return all;
    }

    private static Specification own(String name, String title) {
        Text headings =
                Text.join("\n", HEADINGS.stream().map(Specification::heading).toList());
        return new Specification(
                PREFIX + WorkItem.OWN + name,
                Text.of(title),
                Set.of(WorkItem.OWN + name),
                Set.of(),
                Set.of(),
                headings);
    }

    static Text heading(String name) {
        return locale -> Wording.HEADING + MESSAGES.text("heading." + name).in(locale);
    }

    /** The first of Ramal's sections that governs an article. */
    public static Optional<Specification> governing(Article article) {
        return governing(WorkItem.marks(article));
    }

    /** The first of Ramal's sections that governs a pipe. */
    public static Optional<Specification> governing(PipeType type) {
        return governing(Set.of(WorkItem.family(type.getFamily())));
    }

    static Optional<Specification> governing(Set<String> marks) {
        return shipped().stream()
                .filter(each -> !Collections.disjoint(each.items, marks))
                .findFirst();
    }

    /** Whether it is for an item of the designer's, and so printed only once it is written. */
    public boolean isOwn() {
        return key.startsWith(PREFIX + WorkItem.OWN);
    }

    /** What is wrong with a wording of this section, if anything. */
    public Optional<Text> problem(String words, Project project) {
        return new Wording(words).problem(title, project);
    }

    /** The names that a text can put between double braces. */
    public static List<String> figureNames() {
        return List.copyOf(SpecificationFiles.FIGURES.keySet());
    }
}
