package org.ramal.core.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** Rounds the numbers that are put into a formula as far as a reader's calculator still arrives at the printed result. */
final class Substitution {
    /** A number with no more digits was probably typed, and is left as it is. */
    private static final int TYPED_DIGITS = 4;

    private static final int LEAST_DIGITS = 3;
    private static final int MOST_DIGITS = 6;
    private static final int MOST_EXTRA_DECIMALS = 3;

    private final Figure figure;
    private final Derivation derivation;

    Substitution(Figure figure, Derivation derivation) {
        this.figure = figure;
        this.derivation = derivation;
    }

    /** The inputs as they are printed elsewhere, or with the fewest more decimals that give the result. */
    ToDoubleFunction<String> values() {
        for (int extra = 0; extra <= MOST_EXTRA_DECIMALS; extra++) {
            int decimals = extra;
            ToDoubleFunction<String> rounded = symbol -> rounded(derivation.input(symbol), decimals);
            double result = derivation.formula().expression().evaluate(rounded);
            if (givesResult(result) && beforeConversion(result) == beforeConversion(derivation.value())) {
                return rounded;
            }
        }
        return symbol -> derivation.input(symbol).value();
    }

    private static double rounded(Figure input, int extra) {
        BigDecimal value = significant(input.value(), 12).stripTrailingZeros();
        if (value.precision() <= TYPED_DIGITS && !isPeople(input)) {
            return value.doubleValue();
        }
        int whole = value.precision() - value.scale();
        int decimals = Math.max(input.unit().decimals(), isPeople(input) ? 0 : LEAST_DIGITS - whole) + extra;
        return value.setScale(Math.min(decimals, Math.max(0, MOST_DIGITS - whole)), RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static boolean isPeople(Figure input) {
        return input.unit().equals(Unit.PEOPLE);
    }

    private static BigDecimal significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private boolean isConverted() {
        return derivation.unit().siFactor() != figure.unit().siFactor();
    }

    private boolean givesResult(double value) {
        double shown = isConverted() ? derivation.unit().convert(value, figure.unit()) : value;
        return figure.unit().digits(shown, Locale.ROOT).equals(figure.unit().digits(figure.value(), Locale.ROOT));
    }

    /** The formula's own result, with the fewest digits that convert to the printed one. Zero where nothing is converted. */
    private double beforeConversion(double value) {
        for (int digits = LEAST_DIGITS; isConverted() && digits < MOST_DIGITS; digits++) {
            if (givesResult(significant(derivation.value(), digits).doubleValue())) {
                return significant(value, digits).doubleValue();
            }
        }
        return isConverted() ? significant(value, MOST_DIGITS).doubleValue() : 0;
    }

    String beforeConversion(Locale locale) {
        return derivation
                .unit()
                .after(Numbers.significant(beforeConversion(derivation.value()), MOST_DIGITS, locale), locale);
    }
}
