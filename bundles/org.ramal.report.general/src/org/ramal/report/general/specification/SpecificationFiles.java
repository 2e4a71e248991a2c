package org.ramal.report.general.specification;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.text.Languages;
import org.ramal.text.Text;

/**
 * Reads the shipped texts from the bundle's folder {@code data}. A section begins with "= key", and then has the fields "items:",
 * "assemblies:" and "when:", its "title:", and its text. Each Portuguese line is followed by its English, after "&gt; ", which shares its
 * conditions.
 */
final class SpecificationFiles {
    static final List<Specification> SECTIONS = Stream.of(
                    "site",
                    "sources",
                    "pumping",
                    "earthworks",
                    "pipes",
                    "valves",
                    "structures",
                    "treatment",
                    "handover")
            .flatMap(subject -> Stream.of(read(subject).split("(?m)^= ")).skip(1))
            .map(SpecificationFiles::section)
            .toList();

    /** By a figure's name, the words that say where it comes from; see {@link DesignFigures}. */
    static final Map<String, List<String>> FIGURES = figures();

    private SpecificationFiles() {}

    private static String read(String name) {
        try (InputStream stream = SpecificationFiles.class.getResourceAsStream("/data/" + name + ".txt")) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static Map<String, List<String>> figures() {
        Map<String, List<String>> figures = new LinkedHashMap<>();
        read("figures")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split("\\s+")))
                .forEach(words -> figures.put(words.get(0), words.subList(1, words.size())));
        return Collections.unmodifiableMap(figures);
    }

    private static Specification section(String source) {
        Iterator<String> lines = source.lines().filter(line -> !line.isBlank()).iterator();
        String key = Specification.PREFIX + lines.next();
        Map<String, Set<String>> fields = new HashMap<>();
        String line = lines.next();
        for (; !line.startsWith("title: "); line = lines.next()) {
            String[] field = line.split(": ", 2);
            fields.computeIfAbsent(field[0], name -> new HashSet<>()).addAll(List.of(field[1].split(" ")));
        }
        Text title = pair(line.substring("title: ".length()), lines.next());
        List<Text> text = new ArrayList<>();
        while (lines.hasNext()) {
            line = lines.next();
            text.add(
                    line.startsWith(Wording.HEADING)
                            ? Specification.heading(line.substring(Wording.HEADING.length()))
                            : pair(line, lines.next()));
        }
        return new Specification(
                key,
                title,
                Set.copyOf(fields.getOrDefault("items", Set.of())),
                fields.getOrDefault("assemblies", Set.of()).stream()
                        .map(id -> WorkItem.ASSEMBLY + id)
                        .collect(Collectors.toUnmodifiableSet()),
                Set.copyOf(fields.getOrDefault("when", Set.of())),
                Text.join("\n", text));
    }

    private static Text pair(String portuguese, String next) {
        if (!next.startsWith("> ")) {
            throw new IllegalStateException("No English follows: " + portuguese);
        }
        String english = Wording.conditionsOf(portuguese) + next.substring(2);
        return locale -> Languages.isPortuguese(locale) ? portuguese : english;
    }
}
