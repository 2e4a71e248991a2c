package org.ramal.edit.property;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.edit.Edit;
import org.ramal.edit.Words;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** One value as the designer reads and types it. Forms, the properties panel and the sheets all edit through these. */
public final class Property {
    /** Which editor suits it. A flag reads and takes the words of {@link #yes} and {@link #no}. */
    public enum Kind {
        TEXT,
        NUMBER,
        CHOICE,
        FLAG
    }

    /** Writes typed words into the model, inside an edit. Blank words clear the value. */
    @FunctionalInterface
    public interface Setter {
        void set(String words, Reading reading) throws UserException;
    }

    private final String key;
    private final Kind kind;
    private final Supplier<String> getter;
    private final Setter setter;
    private Text label;
    private Text unit = Text.EMPTY;
    private Text help = Text.EMPTY;
    private Supplier<String> fallback = () -> "";
    private Supplier<List<String>> options = List::of;
    private Supplier<Optional<Text>> problem = Optional::empty;

    /** @param key the same for the same property of any element */
    public Property(String key, Text label, Kind kind, Supplier<String> getter, Setter setter) {
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.getter = getter;
        this.setter = setter;
    }

    public static String yes() {
        return Words.MESSAGES.get("yes");
    }

    public static String no() {
        return Words.MESSAGES.get("no");
    }

    static boolean isYes(String words) throws UserException {
        String typed = words.strip().toLowerCase(Locale.ROOT);
        if (Set.of("sim", "s", "yes", "y", "x", "1", "true", "verdadeiro").contains(typed)) {
            return true;
        }
        if (Set.of("", "não", "nao", "n", "no", "0", "false", "falso").contains(typed)) {
            return false;
        }
        throw Words.refusal("flag.none", words);
    }

    /** One of some things, by name. Blank words choose null. */
    public static <T> Property choice(
            String key,
            Text label,
            Supplier<List<T>> things,
            Function<T, String> name,
            Supplier<T> getter,
            Chooser<T> chooser) {
        Supplier<String> words = () -> getter.get() == null ? "" : name.apply(getter.get());
        Setter setter =
                (typed, reading) -> chooser.choose(typed.isBlank() ? null : match(things.get(), name, typed.strip()));
        return new Property(key, label, Kind.CHOICE, words, setter)
                .offering(() -> things.get().stream().map(name).toList());
    }

    /** Takes a chosen thing, or null. */
    @FunctionalInterface
    public interface Chooser<T> {
        void choose(T thing) throws UserException;
    }

    /** The thing of that name, or else the only one whose name holds the words. */
    static <T> T match(List<T> things, Function<T, String> name, String typed) throws UserException {
        String sought = typed.toLowerCase(Locale.ROOT);
        List<T> matches = things.stream()
                .filter(thing -> name.apply(thing).equalsIgnoreCase(typed))
                .toList();
        if (matches.isEmpty()) {
            matches = things.stream()
                    .filter(thing -> holds(name.apply(thing), sought))
                    .toList();
        }
        if (matches.isEmpty()) {
            matches = things.stream()
                    .filter(thing -> Stream.of(sought.split("\\s+")).allMatch(word -> holds(name.apply(thing), word)))
                    .toList();
        }
        if (matches.size() != 1) {
            throw Words.refusal(
                    "choice.none",
                    typed,
                    Text.listing((matches.isEmpty() ? things : matches)
                            .stream().map(name).toList()));
        }
        return matches.get(0);
    }

    /** A number counts only whole, so that "DN 10" never picks DN 100. */
    private static boolean holds(String name, String part) {
        String before = part.matches("\\d.*") ? "(?<!\\d[.,]?)" : "";
        String after = part.matches(".*\\d") ? "(?!\\d)" : "";
        return Pattern.compile(before + Pattern.quote(part) + after)
                .matcher(name.toLowerCase(Locale.ROOT))
                .find();
    }

    /** The same property of several elements, which shows their value where they agree and sets them all. */
    public static Property of(List<Property> all) {
        Property first = all.get(0);
        if (all.size() == 1) {
            return first;
        }
        BooleanSupplier agree = () -> {
            String words = first.get();
            return all.stream().allMatch(other -> other.get().equals(words));
        };
        Property merged = new Property(
                first.key, first.label, first.kind, () -> agree.getAsBoolean() ? first.get() : "", (words, reading) -> {
                    for (Property each : all) {
                        each.set(words, reading);
                    }
                });
        return merged.in(first.unit).offering(first.options).orElse(() -> {
            String fallback = first.fallback();
            return agree.getAsBoolean()
                            && all.stream().allMatch(other -> other.fallback().equals(fallback))
                    ? fallback
                    : Words.MESSAGES.get("several");
        });
    }

    public Property labelled(Text other) {
        label = other;
        return this;
    }

    public Property in(Text unitSymbol) {
        unit = unitSymbol;
        return this;
    }

    public Property explained(Text words) {
        help = words;
        return this;
    }

    /** What holds while nothing is typed: a default, a measure or a result. */
    public Property orElse(Supplier<String> words) {
        fallback = words;
        return this;
    }

    public Property offering(Supplier<List<String>> names) {
        options = names;
        return this;
    }

    /** For a wrong value that came with the file. */
    public Property checked(Supplier<Optional<Text>> check) {
        problem = check;
        return this;
    }

    /** With something more to do after each change. */
    public Property then(Edit after) {
        Property longer = new Property(key, label, kind, getter, (words, reading) -> {
            setter.set(words, reading);
            after.apply();
        });
        return longer.in(unit)
                .explained(help)
                .orElse(fallback)
                .offering(options)
                .checked(problem);
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return Words.say(label);
    }

    public String unit() {
        return Words.say(unit);
    }

    public String help() {
        return Words.say(help);
    }

    /** The typed value, or empty words. */
    public String get() {
        return getter.get();
    }

    public String fallback() {
        return fallback.get();
    }

    public List<String> options() {
        return options.get();
    }

    public Optional<String> problem() {
        return problem.get().map(Words::say);
    }

    public void set(String words, Reading reading) throws UserException {
        setter.set(words, reading);
    }
}
