package org.ramal.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.model.Identified;
import org.ramal.model.field.Fields;
import org.ramal.model.internal.common.Recent;
import org.ramal.text.UserException;

/**
 * An item's codes in one source of prices, such as {@code 50=I3159 75x50=I3550 2..3=I9654 +ring}. A code stands for one
 * size, for a range of the first number of a size, or for every size. A word with a plus names an article, or a kind of
 * article, that the price includes.
 */
public record Codes(List<Choice> choices, Set<String> included) {
    private static final String NUMBER = "\\d{1,9}(?:\\.\\d{1,6})?";
    private static final Pattern WORD = Pattern.compile(
            "(?:(" + NUMBER + ")\\.\\.(" + NUMBER + ")=|((?:[a-z]+-)?" + NUMBER + "(?:x" + NUMBER + ")*)=)?([^=]+)");

    private static final Pattern FIRST_NUMBER = Pattern.compile("(" + NUMBER + ")(?:x.*)?");

    /** A catalogue has hundreds of these texts, which are read at every edit. */
    private static final Recent<String, Codes> PARSED = new Recent<>(4000);

    /** @param size null unless the code is for one size; the bounds are infinite unless it is for a range */
    public record Choice(String size, double low, double high, String code) {
        private boolean holds(String wanted) {
            if (size != null || low == Double.NEGATIVE_INFINITY) {
                return size == null || size.equals(wanted);
            }
            Matcher first = FIRST_NUMBER.matcher(wanted);
            return first.matches()
                    && low <= Double.parseDouble(first.group(1))
                    && Double.parseDouble(first.group(1)) <= high;
        }
    }

    public static Codes parse(String text, Identified owner) throws UserException {
        synchronized (PARSED) {
            Codes codes = PARSED.get(text);
            if (codes == null) {
                codes = read(text, owner);
                PARSED.put(text, codes);
            }
            return codes;
        }
    }

    private static Codes read(String text, Identified owner) throws UserException {
        List<Choice> choices = new ArrayList<>();
        Set<String> included = new HashSet<>();
        for (String word : Objects.toString(text, "").strip().split("\\s+")) {
            Matcher parts = WORD.matcher(word);
            if (word.startsWith("+")) {
                included.add(word.substring(1));
            } else if (parts.matches()) {
                boolean range = parts.group(1) != null;
                choices.add(new Choice(
                        parts.group(3),
                        range ? Double.parseDouble(parts.group(1)) : Double.NEGATIVE_INFINITY,
                        range ? Double.parseDouble(parts.group(2)) : Double.POSITIVE_INFINITY,
                        parts.group(4)));
            } else if (!word.isEmpty()) {
                throw new UserException(Articles.MESSAGES.text("bad-code", Fields.name(owner), word));
            }
        }
        return new Codes(List.copyOf(choices), Set.copyOf(included));
    }

    /** The first code that holds for a size, which is the part of an item's key after the colon. */
    public Optional<String> find(String size) {
        return choices.stream()
                .filter(choice -> choice.holds(size))
                .map(Choice::code)
                .findFirst();
    }
}
