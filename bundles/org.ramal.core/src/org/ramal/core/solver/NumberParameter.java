package org.ramal.core.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ramal.model.field.Range;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** A number in a unit, within a range. */
public final class NumberParameter extends Parameter<Double> {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final String symbol;
    private final Unit unit;
    private final Range range;
    private final boolean whole;

    /**
     * A number with no default.
     *
     * @param range as {@link Range#parse} reads it, in the unit
     */
    public NumberParameter(Messages messages, String key, String symbol, Unit unit, String range) {
        this(messages, key, null, symbol, unit, Range.parse(range), false);
    }

    private NumberParameter(
            Messages messages, String key, Double value, String symbol, Unit unit, Range range, boolean whole) {
        super(messages, key, value);
        this.symbol = symbol;
        this.unit = unit;
        this.range = range;
        this.whole = whole;
    }

    public NumberParameter withDefault(double value) {
        return new NumberParameter(messages(), key(), value, symbol, unit, range, whole);
    }

    /** Allows whole numbers only. */
    public NumberParameter whole() {
        return new NumberParameter(messages(), key(), defaultValue().orElse(null), symbol, unit, range, true);
    }

    public String symbol() {
        return symbol;
    }

    public Unit unit() {
        return unit;
    }

    @Override
    public Double parse(String stored) throws UserException {
        if (!NUMBER.matcher(stored.strip()).matches()) {
            throw new UserException(MESSAGES.text("parameter.not-a-number", label(), stored));
        }
        double value = Double.parseDouble(stored);
        Optional<Text> problem = range.problem(label(), value, unit);
        if (problem.isPresent()) {
            throw new UserException(problem.get());
        }
        if (whole && value != Math.rint(value)) {
            throw new UserException(MESSAGES.text("parameter.not-whole", label(), value));
        }
        return value;
    }

    @Override
    public String store(Double value) {
        return Numbers.plain(value, Locale.ROOT);
    }

    @Override
    public Text show(Double value) {
        return unit.showPlain(value);
    }
}
