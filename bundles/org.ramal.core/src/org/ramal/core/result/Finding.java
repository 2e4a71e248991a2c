package org.ramal.core.result;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ramal.model.Element;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Something that the designer should know or mend. */
public final class Finding {
    /** How much it matters, the gravest first. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE;

        public Text label() {
            return Messages.beside(Finding.class).text(name().toLowerCase(Locale.ROOT));
        }
    }

    /** What is at fault. */
    public enum Kind {
        /** The numbers are right, and say something about the design. */
        DESIGN,
        /** The input is wrong or lacking, so something was not calculated. */
        INPUT,
        /** A plug-in failed, so something was not calculated. */
        PLUGIN
    }

    /** The value found and the limit that it is held against. */
    public record Breach(double value, double limit, Unit unit) {}

    private final String code;
    private final Severity severity;
    private final Kind kind;
    private final Text message;
    private Text remedy;
    private ElementId element;
    private Breach breach;
    private String acceptance;
    private List<Text> uncalculated = List.of();

    /**
     * @param code a stable name in lower case with hyphens
     * @param message what was found, naming the element. Reports print it, so it holds no advice
     * @param remedy what to do about it, which only the designer reads
     */
    public Finding(String code, Severity severity, Kind kind, Text message, Text remedy) {
        this.code = Objects.requireNonNull(code);
        this.severity = Objects.requireNonNull(severity);
        this.kind = Objects.requireNonNull(kind);
        this.message = Objects.requireNonNull(message);
        this.remedy = Objects.requireNonNull(remedy);
    }

    /** A finding on the design, worded by the messages {@code code} and {@code code.remedy}. */
    public static Finding design(Severity severity, Messages messages, String code, Object... arguments) {
        return worded(severity, Kind.DESIGN, messages, code, arguments);
    }

    /** An error in the input, worded by the messages {@code code} and {@code code.remedy}. */
    public static Finding input(Messages messages, String code, Object... arguments) {
        return worded(Severity.ERROR, Kind.INPUT, messages, code, arguments);
    }

    private static Finding worded(Severity severity, Kind kind, Messages messages, String code, Object[] arguments) {
        return new Finding(
                code, severity, kind, messages.text(code, arguments), messages.text(code + ".remedy", arguments));
    }

    private Finding changed(Consumer<Finding> change) {
        Finding copy = new Finding(code, severity, kind, message, remedy);
        copy.element = element;
        copy.breach = breach;
        copy.acceptance = acceptance;
        copy.uncalculated = uncalculated;
        change.accept(copy);
        return copy;
    }

    public Finding at(Element where) {
        return changed(copy -> copy.element = ElementId.of(where));
    }

    /** @throws ArithmeticException when a number is NaN or infinite */
    public Finding measuring(double value, double limit, Unit unit) {
        if (!Double.isFinite(value) || !Double.isFinite(limit)) {
            throw new ArithmeticException(code + " = " + value + " against " + limit);
        }
        return changed(copy -> copy.breach = new Breach(value, limit, unit));
    }

    /** With other words for what to do about it. */
    public Finding withRemedy(Text words) {
        return changed(copy -> copy.remedy = Objects.requireNonNull(words));
    }

    /** Accepted by the designer, for the reason given. The engine applies this from the project. */
    public Finding accepted(String reason) {
        return changed(copy -> copy.acceptance = reason);
    }

    /** With the titles of the calculations that it stopped. The engine applies this. */
    public Finding stopping(List<Text> titles) {
        return changed(copy -> copy.uncalculated = List.copyOf(titles));
    }

    /** The titles of the calculations that it stopped. */
    public List<Text> uncalculated() {
        return uncalculated;
    }

    public String code() {
        return code;
    }

    public Severity severity() {
        return severity;
    }

    public Kind kind() {
        return kind;
    }

    public Text message() {
        return message;
    }

    public Text remedy() {
        return remedy;
    }

    public Optional<ElementId> element() {
        return Optional.ofNullable(element);
    }

    public Optional<Breach> breach() {
        return Optional.ofNullable(breach);
    }

    /** The designer's reason, when the finding is accepted. */
    public Optional<String> acceptance() {
        return Optional.ofNullable(acceptance);
    }

    /** Whether something was left uncalculated because of it. */
    public boolean isBlocking() {
        return kind != Kind.DESIGN && severity == Severity.ERROR;
    }

    /** Whether it is a broken criterion that the designer has not accepted. */
    public boolean breaksCriteria() {
        return kind == Kind.DESIGN && severity == Severity.ERROR && acceptance == null;
    }
}
