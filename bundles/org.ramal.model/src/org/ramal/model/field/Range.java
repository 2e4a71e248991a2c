package org.ramal.model.field;

import java.util.Optional;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The values that a number may take. NaN and the infinities are in no range. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
    public static final Range ANY = parse("(,)");
    public static final Range POSITIVE = parse("(0,)");
    public static final Range NOT_NEGATIVE = parse("[0,)");

    /** From interval notation, such as {@code (0,24]}. A bound left out is open-ended. */
    public static Range parse(String interval) {
        String[] bounds = interval.substring(1, interval.length() - 1).split(",", -1);
        return new Range(
                bounds[0].isBlank() ? Double.NEGATIVE_INFINITY : Double.parseDouble(bounds[0]),
                interval.startsWith("["),
                bounds[1].isBlank() ? Double.POSITIVE_INFINITY : Double.parseDouble(bounds[1]),
                interval.endsWith("]"));
    }

    public boolean contains(double value) {
        return Double.isFinite(value)
                && (minIncluded ? value >= min : value > min)
                && (maxIncluded ? value <= max : value < max);
    }

    /** This range of SI values, in a unit. */
    public Range in(Unit unit) {
        return new Range(unit.fromSi(min), minIncluded, unit.fromSi(max), maxIncluded);
    }

    /** What is wrong with a value, as a sentence that starts with its label; empty when it is in range. */
    public Optional<Text> problem(Text label, double value, Unit unit) {
        if (contains(value)) {
            return Optional.empty();
        }
        if (!Double.isFinite(value)) {
            return Optional.of(Fields.MESSAGES.text("range.not-a-number", label, value));
        }
        boolean low = value <= min;
        String key =
                low ? minIncluded ? "range.at-least" : "range.above" : maxIncluded ? "range.at-most" : "range.below";
        return Optional.of(Fields.MESSAGES.text(key, label, unit.showPlain(value), unit.showPlain(low ? min : max)));
    }
}
