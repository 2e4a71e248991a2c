package org.ramal.report.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.model.Element;
import org.ramal.text.Text;

/** A paragraph of sentences, each of which is left out when one of its facts is unknown. */
final class Prose {
    private final List<Text> sentences = new ArrayList<>();

    /** @param facts values, or optional ones */
    Prose say(String key, Object... facts) {
        Object[] known = Stream.of(facts)
                .map(fact -> fact instanceof Optional<?> maybe ? maybe.orElse(null) : fact)
                .toArray();
        if (Stream.of(known).allMatch(Objects::nonNull)) {
            sentences.add(GeneralReport.MESSAGES.text(key, known));
        }
        return this;
    }

    /** With the key's plural, which ends in {@code .many}, for more than one. */
    Prose sayOf(int count, String key, Object... facts) {
        return sayIf(count > 0, count > 1 ? key + ".many" : key, facts);
    }

    Prose sayIf(boolean holds, String key, Object... facts) {
        return holds ? say(key, facts) : this;
    }

    /** What was said as one phrase, such as "a, b e c", for a sentence that takes whichever facts are known. */
    Optional<Text> listed() {
        return list(sentences);
    }

    /** What was said as a bare enumeration, for a cell of a table. */
    Optional<Text> enumerated() {
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Text.join(", ", sentences));
    }

    /** No block when nothing was said. */
    List<Block> blocks() {
        return sentences.isEmpty() ? List.of() : List.of(new Paragraph(Text.join(" ", sentences)));
    }

    static boolean readAlike(Optional<Text> one, Optional<Text> other) {
        return one.map(words -> words.in(Locale.ROOT)).equals(other.map(words -> words.in(Locale.ROOT)));
    }

    /** A paragraph for each unit. */
    static <T> List<Block> each(List<T> units, Function<T, Prose> prose) {
        return units.stream()
                .flatMap(unit -> prose.apply(unit).blocks().stream())
                .toList();
    }

    /** Such as "R1 e R2", each once. */
    static Optional<Text> ids(List<? extends Element> elements) {
        return list(elements.stream()
                .distinct()
                .map(element -> Text.of(element.getId()))
                .toList());
    }

    /** Such as "a, b e c". */
    static Optional<Text> list(List<Text> items) {
        if (items.size() < 2) {
            return items.stream().findFirst();
        }
        return Optional.of(GeneralReport.MESSAGES.text(
                "and", Text.join(", ", items.subList(0, items.size() - 1)), items.get(items.size() - 1)));
    }
}
