package org.ramal.io.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;

/** One keyword of well-known text, with the values and the keywords between its brackets. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|(\\w+)\\s*[\\[(]|([\\])])|([^\\s,\\[\\]()\"]+)");
    private static final int DEEPEST = 20;

    /** Empty when the brackets do not close. */
    static Optional<Wkt> parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find() && open.size() < DEEPEST) {
            if (token.group(2) != null) {
                open.push(new Wkt(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                continue;
            } else if (token.group(3) == null) {
                open.peek().values.add(token.group(1) == null ? token.group(4) : token.group(1));
            } else if (open.size() == 1) {
                return Optional.of(open.pop());
            } else {
                Wkt closed = open.pop();
                open.peek().children.add(closed);
            }
        }
        return Optional.empty();
    }

    /** A name without case, accents or separators, in which the dialects differ. */
    static String key(String name) {
        return TextFiles.plain(name).replaceAll("[^a-z0-9]", "");
    }

    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** @throws NumberFormatException when the value is none */
    double number(int index) {
        return Double.parseDouble(value(index));
    }

    Optional<Wkt> child(String... keywords) {
        return children.stream()
                .filter(child -> List.of(keywords).contains(child.keyword))
                .findFirst();
    }

    /** This keyword and those inside it, outermost first, that are one of the given. */
    Stream<Wkt> all(String... keywords) {
        return Stream.concat(
                Stream.of(this).filter(self -> List.of(keywords).contains(keyword)),
                children.stream().flatMap(child -> child.all(keywords)));
    }
}
