package org.ramal.core.result;

import java.util.List;
import java.util.Locale;
import org.ramal.core.formula.Formula;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.text.Unit;

/**
 * How a figure was calculated.
 *
 * @param inputs the figure behind each of the formula's variables, in the formula's order
 * @param unit the unit in which the formula gives its result, which the figure may show in another
 */
public record Derivation(Formula formula, List<Figure> inputs, Unit unit) {
    public Derivation {
        inputs = List.copyOf(inputs);
    }

    public Figure input(String symbol) {
        return inputs.get(formula.variables().indexOf(symbol));
    }

    public double value() {
        return formula.expression().evaluate(symbol -> input(symbol).value());
    }

    /** The right side, with symbols. */
    public List<Span> symbolic(Locale locale) {
        return Notation.symbolic(formula.expression(), locale);
    }

    /** The right side, with numbers. */
    public List<Span> substituted(Locale locale) {
        return Notation.substituted(
                formula.expression(), symbol -> input(symbol).value(), locale);
    }
}
