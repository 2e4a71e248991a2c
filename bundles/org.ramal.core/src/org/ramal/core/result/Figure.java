package org.ramal.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ramal.core.formula.Expression;
import org.ramal.core.formula.Formula;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A named quantity that carries its derivation. Its value is in its unit and is always finite. */
public final class Figure implements Block {
    private final String key;
    private final Text label;
    private final String symbol;
    private final double value;
    private final Unit unit;
    private final Derivation derivation;
    private final Text note;
    private final Origin origin;

    /** What stays the same when a figure is renamed. The terms are null unless it gathers others. */
    private record Origin(String key, Supplier<Terms> terms, OptionalInt system) {
        Origin(String key, Supplier<Terms> terms) {
            this(key, terms, OptionalInt.empty());
        }
    }

    private Figure(
            String key,
            Text label,
            String symbol,
            double value,
            Unit unit,
            Derivation derivation,
            Text note,
            Origin origin) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(key + " = " + value);
        }
        this.key = Objects.requireNonNull(key);
        this.label = Objects.requireNonNull(label);
        this.symbol = Objects.requireNonNull(symbol);
        this.value = value;
        this.unit = Objects.requireNonNull(unit);
        this.derivation = derivation;
        this.note = note;
        this.origin = origin;
    }

    /**
     * A value that no formula gives: an input, or a choice from a list.
     *
     * @throws ArithmeticException when the value is NaN or infinite
     */
    public static Figure of(String key, Text label, String symbol, double value, Unit unit) {
        return new Figure(key, label, symbol, value, unit, null, null, new Origin(key, null));
    }

    /**
     * Evaluates an equation. Each variable takes the input of that symbol, in the input's own unit; inputs that the
     * equation does not name are ignored.
     *
     * @throws IllegalArgumentException when a variable has no input, or two
     * @throws ArithmeticException when the result is NaN or infinite
     */
    public static Figure derive(String key, Text label, String equation, Unit unit, Figure... inputs) {
        Formula formula = Formula.parse(equation);
        List<Figure> bound = new ArrayList<>();
        for (String variable : formula.variables()) {
            int matches = 0;
            for (Figure input : inputs) {
                if (input.symbol.equals(variable)) {
                    bound.add(input);
                    matches++;
                }
            }
            if (matches != 1) {
                throw new IllegalArgumentException(matches + " inputs for " + variable + " in " + equation);
            }
        }
        Derivation derivation = new Derivation(formula, bound, unit);
        return new Figure(
                key, label, formula.symbol(), derivation.value(), unit, derivation, null, new Origin(key, null));
    }

    /**
     * Says that this value is the sum, the least or the greatest of others. They are made only when
     * they are asked for, so they may be many, and may lead on through a whole network. A workbook links the cell to them.
     */
    public Figure gathering(Terms.Kind kind, Supplier<List<Figure>> terms) {
        return new Figure(
                key, label, symbol, value, unit, derivation, note, new Origin(key, () -> new Terms(kind, terms.get())));
    }

    /** As {@link #gathering}, for a sum. */
    public Figure summing(Supplier<List<Figure>> terms) {
        return gathering(Terms.Kind.SUM, terms);
    }

    /** The same quantity under another symbol, to be put into a formula. */
    public Figure as(String otherSymbol) {
        return new Figure(key, label, otherSymbol, value, unit, derivation, note, origin);
    }

    /** The same quantity in another unit of its dimension. */
    public Figure in(Unit other) {
        return new Figure(key, label, symbol, unit.convert(value, other), other, derivation, note, origin);
    }

    /** The same quantity under another key and label. */
    public Figure named(String otherKey, Text otherLabel) {
        return new Figure(otherKey, otherLabel, symbol, value, unit, derivation, note, origin);
    }

    /** Says, for a result of the whole project, that this figure is one of the system at a place in the project's order. */
    public Figure ofSystem(int index) {
        return new Figure(
                key,
                label,
                symbol,
                value,
                unit,
                derivation,
                note,
                new Origin(origin.key(), origin.terms(), OptionalInt.of(index)));
    }

    /** Says, for a result of one system, that this figure is shown among those of the whole project. */
    public Figure ofProject() {
        return ofSystem(-1);
    }

    /** What {@link #ofSystem} was given, or -1 after {@link #ofProject}. */
    public OptionalInt system() {
        return origin.system();
    }

    /** With the method's name, or the reason for a choice. */
    public Figure noting(Text words) {
        return new Figure(key, label, symbol, value, unit, derivation, words, origin);
    }

    /** The stable name in {@code calc}'s output, which ends in the unit. */
    public String key() {
        return key;
    }

    public Text label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    public double value() {
        return value;
    }

    public double si() {
        return unit.toSi(value);
    }

    public Unit unit() {
        return unit;
    }

    /** The rounded value with its unit. */
    public Text shown() {
        return unit.show(value);
    }

    public Optional<Derivation> derivation() {
        return Optional.ofNullable(derivation);
    }

    /** The key that it was made with. Two figures without a formula are one quantity when this and their values agree. */
    public String source() {
        return origin.key();
    }

    /** Whether {@link #terms} has any, without making them. */
    public boolean isGathered() {
        return origin.terms() != null;
    }

    public Optional<Terms> terms() {
        return Optional.ofNullable(origin.terms()).map(Supplier::get);
    }

    public Optional<Text> note() {
        return Optional.ofNullable(note);
    }

    /**
     * The number that is printed for each symbol of its formula: rounded, but no further than still gives its result.
     *
     * @throws java.util.NoSuchElementException when it has no formula
     */
    public ToDoubleFunction<String> substitutedValues() {
        return new Substitution(this, derivation().orElseThrow()).values();
    }

    /** The whole step as one chain of equalities: symbol, formula, numbers and result. */
    public List<List<Span>> equalities(Locale locale) {
        List<List<Span>> sides = new ArrayList<>();
        sides.add(Notation.symbol(symbol));
        if (derivation != null) {
            sides.add(derivation.symbolic(locale));
            if (!(derivation.formula().expression() instanceof Expression.Variable)) {
                sides.add(Notation.substituted(derivation.formula().expression(), substitutedValues(), locale));
            }
            if (derivation.unit().siFactor() != unit.siFactor()) {
                sides.add(List.of(
                        new Span(new Substitution(this, derivation).beforeConversion(locale), Span.Level.BASE)));
            }
        }
        sides.add(List.of(new Span(shown().in(locale), Span.Level.BASE)));
        return sides;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.figure(this);
    }
}
