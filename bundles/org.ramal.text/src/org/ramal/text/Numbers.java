package org.ramal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people: {@code 1.834,05} in Portuguese and {@code 1,834.05} in English, halves rounded up. */
public final class Numbers {
    /** What stands for a number that is not known. */
    public static final String UNKNOWN = "—";

    /** Drops the binary noise of a unit conversion, and keeps every digit that a person would type. */
    private static final MathContext TYPED_DIGITS = new MathContext(13, RoundingMode.HALF_UP);

    private Numbers() {}

    /** With exactly this many decimals, and thousands separators. */
    public static String fixed(double value, int decimals, Locale locale) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        return write(decimal(value).setScale(decimals, RoundingMode.HALF_UP), true, locale);
    }

    /** With at least this many significant digits where the number has them, and no trailing zeros. */
    public static String significant(double value, int digits, Locale locale) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal exact = decimal(value);
        int wholeDigits = exact.precision() - exact.scale();
        int decimals = Math.max(0, digits - wholeDigits);
        return write(exact.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros(), true, locale);
    }

    /** As a person would type it: every digit, and no thousands separators. */
    public static String plain(double value, Locale locale) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        if (size < 1e9 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        if (size != 0 && (size < 1e-15 || size > 1e15)) {
            return Double.toString(value).replace('.', decimalSeparator(locale));
        }
        return write(decimal(value).stripTrailingZeros(), false, locale);
    }

    /** A distance along a line as stations of 20 m and a remainder: 562.37 m is {@code 28+2,37}. */
    public static String station(double metres, Locale locale) {
        long centimetres = Math.round(metres * 100);
        long remainder = centimetres % 2000;
        return centimetres / 2000 + (remainder == 0 ? "" : "+" + fixed(remainder / 100.0, 2, locale));
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(TYPED_DIGITS);
    }

    private static char decimalSeparator(Locale locale) {
        return Languages.isPortuguese(locale) ? ',' : '.';
    }

    private static String write(BigDecimal value, boolean grouped, Locale locale) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        int wholeEnd = point < 0 ? digits.length() : point;
        if (point >= 0) {
            digits.setCharAt(point, decimalSeparator(locale));
        }
        for (int at = wholeEnd - 3; grouped && at > 0; at -= 3) {
            digits.insert(at, Languages.isPortuguese(locale) ? '.' : ',');
        }
        return (value.signum() < 0 ? "-" : "") + digits;
    }
}
