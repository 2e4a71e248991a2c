package org.ramal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a number as people type it, with either a decimal comma or a decimal point. */
public final class TypedNumber {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    private TypedNumber() {}

    /**
     * Every value that the words can mean: none when they are no number, and two, the smaller in size first, when
     * they are ambiguous. {@code 1.834} is ambiguous in Portuguese and {@code 1,834} in English; the language's own
     * decimal separator is taken at its word.
     */
    public static List<Double> readings(String words, Locale locale) {
        String typed = words.replace('\u00a0', ' ').replace('\u2212', '-').strip();
        List<Double> readings = new ArrayList<>(2);
        if (PLAIN.matcher(typed).matches()) {
            readings.add(Double.valueOf(typed.replace(',', '.')));
        }
        boolean portuguese = Languages.isPortuguese(locale);
        if (POINT_GROUPS.matcher(typed).matches() && (portuguese || readings.isEmpty())) {
            readings.add(Double.valueOf(typed.replace(".", "").replace(',', '.')));
        }
        if (COMMA_GROUPS.matcher(typed).matches() && (!portuguese || readings.isEmpty())) {
            readings.add(Double.valueOf(typed.replace(",", "")));
        }
        readings.removeIf(reading -> !Double.isFinite(reading));
        return readings;
    }
}
