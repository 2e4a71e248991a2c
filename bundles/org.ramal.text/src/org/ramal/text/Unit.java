package org.ramal.text;

import java.util.Locale;
import java.util.Map;

/**
 * A unit in which users see a quantity.
 *
 * @param dimension names what is measured; only units of one dimension convert to each other
 * @param siFactor how many SI units one of these holds
 * @param decimals how many decimals a result usually shows
 */
public record Unit(Text symbol, String dimension, double siFactor, int decimals) {
    /** The dimension whose symbol is written before the number. */
    public static final String MONEY = "money";

    public static final Unit NONE = of("", "ratio", 1, 2);
    public static final Unit COUNT = of("", "ratio", 1, 0);
    /** Written without a thousands separator. */
    public static final Unit CALENDAR_YEAR = of("", "calendar year", 1, 0);

    public static final Unit PERCENT = of("%", "ratio", 0.01, 1);
    public static final Unit METRE = of("m", "length", 1, 2);
    public static final Unit MILLIMETRE = of("mm", "length", 0.001, 1);
    public static final Unit METRE_OF_WATER = named("mca", "length", 1, 2);
    public static final Unit SQUARE_METRE = of("m²", "area", 1, 2);
    public static final Unit CUBIC_METRE = of("m³", "volume", 1, 2);
    public static final Unit LITRE = of("L", "volume", 0.001, 1);
    public static final Unit LITRE_PER_SECOND = of("L/s", "flow", 0.001, 3);
    public static final Unit CUBIC_METRE_PER_SECOND = of("m³/s", "flow", 1, 6);
    public static final Unit CUBIC_METRE_PER_HOUR = of("m³/h", "flow", 1 / 3600.0, 2);
    public static final Unit CUBIC_METRE_PER_DAY = named("m3-day", "flow", 1 / 86400.0, 2);
    public static final Unit LITRE_PER_PERSON_DAY = named("l-person-day", "flow per person", 0.001 / 86400, 0);
    public static final Unit LITRE_PER_SECOND_METRE = of("L/(s·m)", "flow per length", 0.001, 7);
    public static final Unit METRE_PER_SECOND = of("m/s", "velocity", 1, 2);
    public static final Unit METRE_PER_METRE = of("m/m", "slope", 1, 6);
    public static final Unit METRE_PER_KILOMETRE = of("m/km", "slope", 0.001, 2);
    public static final Unit SECOND = of("s", "time", 1, 2);
    public static final Unit HOUR = of("h", "time", 3600, 1);
    public static final Unit DAY = named("days", "time", 86400, 1);
    public static final Unit YEAR = named("years", "time", 365.25 * 86400, 0);
    public static final Unit PEOPLE = named("people", "people", 1, 0);
    public static final Unit HORSEPOWER = of("cv", "power", 735.49875, 2);
    public static final Unit KILOWATT = of("kW", "power", 1000, 2);
    public static final Unit REAIS = of("R$", MONEY, 1, 2);
    public static final Unit KILOGRAM = of("kg", "mass", 1, 2);
    public static final Unit KILOGRAM_PER_DAY = named("kg-day", "mass flow", 1 / 86400.0, 2);
    public static final Unit GRAM_PER_HOUR = of("g/h", "mass flow", 0.001 / 3600, 1);
    public static final Unit MILLIGRAM_PER_LITRE = of("mg/L", "concentration", 0.001, 1);

    private static final Map<String, String> SINGULARS =
            Map.of("dias", "dia", "anos", "ano", "meses", "mês", "days", "day", "years", "year", "months", "month");

    public static Unit of(String symbol, String dimension, double siFactor, int decimals) {
        return new Unit(Text.of(symbol), dimension, siFactor, decimals);
    }

    private static Unit named(String key, String dimension, double siFactor, int decimals) {
        return new Unit(Messages.OWN.text("unit." + key), dimension, siFactor, decimals);
    }

    public Unit withDecimals(int count) {
        return new Unit(symbol, dimension, siFactor, count);
    }

    public double toSi(double value) {
        return value * siFactor;
    }

    public double fromSi(double value) {
        return value / siFactor;
    }

    /** A value in this unit, expressed in another of the same dimension. */
    public double convert(double value, Unit target) {
        if (!dimension.equals(target.dimension)) {
            throw new IllegalArgumentException("Cannot convert " + dimension + " to " + target.dimension);
        }
        return siFactor == target.siFactor ? value : target.fromSi(toSi(value));
    }

    /** A value in this unit, rounded and followed by the symbol. */
    public Text show(double value) {
        return locale -> after(digits(value, locale), locale);
    }

    /** A value in this unit, rounded, without the symbol. */
    public String digits(double value, Locale locale) {
        return this == CALENDAR_YEAR ? Numbers.plain(value, locale) : Numbers.fixed(value, decimals, locale);
    }

    /** A value in this unit with the digits it was typed with, followed by the symbol. Money shows its cents. */
    public Text showPlain(double value) {
        boolean cents = MONEY.equals(dimension) && Math.round(value * 100) / 100.0 == value;
        return locale -> after(cents ? Numbers.fixed(value, 2, locale) : Numbers.plain(value, locale), locale);
    }

    /** The digits followed by the symbol, joined by a space that does not break. */
    public String after(String digits, Locale locale) {
        String words = symbol.in(locale);
        if (MONEY.equals(dimension)) {
            return words + '\u00a0' + digits;
        }
        return words.isEmpty()
                ? digits
                : digits + '\u00a0' + ("1".equals(digits) ? SINGULARS.getOrDefault(words, words) : words);
    }
}
