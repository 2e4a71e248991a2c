package org.ramal.report.general.specification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.model.Project;
import org.ramal.text.Text;

/**
 * A section's text, a paragraph to a line. "## " begins a heading. Double braces hold a figure's name, or a condition: "se" wants any of
 * its marks or figures, and "sem" wants none. Everything else is plain text.
 */
record Wording(String words) {
    static final String HEADING = "## ";

    private static final Pattern FIELD = Pattern.compile("\\{\\{\\s*(?:(se|sem)\\s+)?([^{}]*?)\\s*\\}\\}");
    private static final int SUGGESTED = 5;

    /** The conditions that a line begins with. */
    static String conditionsOf(String line) {
        return line.replaceFirst("^((?:\\{\\{sem? [^}]*\\}\\} )*).*", "$1");
    }

    private static Stream<MatchResult> fields(String line) {
        return FIELD.matcher(line).results();
    }

    private static List<String> names(MatchResult field) {
        return field.group(1) == null
                ? List.of(field.group(2))
                : List.of(field.group(2).split("\\s+"));
    }

    Optional<Text> problem(Text title, Project project) {
        Set<String> known = new HashSet<>(Specification.figureNames());
        Specification.shipped()
                .forEach(each -> Stream.of(each.items(), each.assemblies(), each.triggers())
                        .forEach(known::addAll));
        project.getArticles().forEach(article -> known.addAll(WorkItem.marks(article)));
        project.getAssemblies().forEach(assembly -> known.add(WorkItem.ASSEMBLY + assembly.getId()));
        for (String line : words.lines().toList()) {
            if (FIELD.matcher(line).replaceAll("").contains("{{")) {
                return Optional.of(Specification.MESSAGES.text("braces-unclosed", title, line));
            }
            for (MatchResult field : fields(line).toList()) {
                for (String name : names(field)) {
                    if (field.group(1) == null && !SpecificationFiles.FIGURES.containsKey(name)) {
                        return Optional.of(Specification.MESSAGES.text("figure-unknown", title, name, nearest(name)));
                    } else if (!known.contains(name)) {
                        return Optional.of(Specification.MESSAGES.text("condition-unknown", title, name));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The names that share the most runs of three letters with a wrong one. */
    private static String nearest(String wrong) {
        ToLongFunction<String> shared = name -> IntStream.rangeClosed(3, wrong.length())
                .filter(end -> name.contains(wrong.substring(end - 3, end)))
                .count();
        return Specification.figureNames().stream()
                .sorted(Comparator.comparingLong(shared).reversed())
                .limit(SUGGESTED)
                .collect(Collectors.joining(", "));
    }

    /** A heading with nothing under it is left out. */
    List<Block> blocks(DesignFigures design, Locale locale) {
        List<Block> blocks = new ArrayList<>();
        for (String part : words.split("(?m)^(?=" + HEADING + ")")) {
            List<String> lines = part.lines().toList();
            boolean headed = part.startsWith(HEADING);
            List<Block> body = lines.stream()
                    .skip(headed ? 1 : 0)
                    .flatMap(line -> paragraphs(line, design, locale).stream())
                    .toList();
            if (headed && !body.isEmpty()) {
                String title = lines.get(0).substring(HEADING.length());
                blocks.add(new Heading(2, Text.of(fill(title, design, DesignFigures.WHOLE, locale))));
            }
            blocks.addAll(headed ? lettered(body) : body);
        }
        return blocks;
    }

    private static List<Block> paragraphs(String line, DesignFigures design, Locale locale) {
        List<String> figures = fields(line)
                .filter(field -> field.group(1) == null)
                .map(field -> field.group(2))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (DesignFigures.Place place : design.placesFor(figures)) {
            if (holds(line, design, place)) {
                String filled = fill(line, design, place, locale);
                if (!filled.isEmpty()) {
                    blocks.add(new Paragraph(Text.of(filled)));
                }
                figures.forEach(name -> blocks.addAll(design.tables(name)));
            }
        }
        return blocks;
    }

    /** Several paragraphs are lettered, so that a contract can cite each. */
    private static List<Block> lettered(List<Block> body) {
        if (body.stream().filter(Paragraph.class::isInstance).count() < 2) {
            return body;
        }
        List<Block> blocks = new ArrayList<>();
        int clause = 0;
        for (Block block : body) {
            blocks.add(
                    block instanceof Paragraph paragraph
                            ? new Paragraph(Text.join(") ", List.of(Text.of(letter(clause++)), paragraph.text())))
                            : block);
        }
        return blocks;
    }

    private static String letter(int index) {
        return String.valueOf((char) ('a' + index % 26)).repeat(1 + index / 26);
    }

    private static boolean holds(String line, DesignFigures design, DesignFigures.Place place) {
        return fields(line)
                .filter(field -> field.group(1) != null)
                .allMatch(field ->
                        "se".equals(field.group(1)) == names(field).stream().anyMatch(name -> design.has(name, place)));
    }

    private static String fill(String line, DesignFigures design, DesignFigures.Place place, Locale locale) {
        return FIELD.matcher(line)
                .replaceAll(field -> field.group(1) == null
                        ? Matcher.quoteReplacement(
                                design.show(field.group(2), place).in(locale))
                        : "")
                .strip();
    }
}
