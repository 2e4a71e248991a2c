package org.ramal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for a user, put into a language only when they are shown. Implementations are immutable. */
@FunctionalInterface
public interface Text {
    Text EMPTY = of("");

    /** The words in Portuguese for a Portuguese locale, and otherwise in English. Never null. */
    String in(Locale locale);

    /** Words that are the same in every language, such as a name the user typed. Null becomes empty. */
    static Text of(String words) {
        String safe = words == null ? "" : words;
        return locale -> safe;
    }

    static Text join(String separator, List<? extends Text> parts) {
        List<Text> copy = List.copyOf(parts);
        return locale -> copy.stream().map(part -> part.in(locale)).collect(Collectors.joining(separator));
    }

    /** The first few names, separated by commas, with a count of the others. */
    static Text listing(Collection<String> names) {
        int shown = 12;
        String first = names.stream().limit(shown).collect(Collectors.joining(", "));
        return names.size() <= shown ? of(first) : Messages.OWN.text("listing.more", first, names.size() - shown);
    }
}
