package org.ramal.io.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a latitude or a longitude, in decimal degrees or in degrees, minutes and seconds. */
final class Angles {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEWOL])?\\s*([-+])?\\s*" + NUMBER
            + "(?:(?:\\s*[°º˚DG:]\\s*|\\s+)(?:" + NUMBER + "(?:(?:\\s*['’′´M:]\\s*|\\s+)(?:" + NUMBER
            + "\\s*(?:[\"”″]|['’′´]{2})?)?)?)?)?\\s*([NSEWOL]|SUL|NORTE|OESTE|LESTE)?");

    private Angles() {}

    /** South and west are negative. It is NaN for a cell that is no angle. */
    static double degrees(String cell) {
        Matcher angle = ANGLE.matcher(spelling(cell));
        if (cell.length() > 60 || !angle.matches() || angle.group(1) != null && angle.group(6) != null) {
            return Double.NaN;
        }
        double value = 0;
        for (int part = 0; part < 3 && angle.group(3 + part) != null; part++) {
            double number = Double.parseDouble(angle.group(3 + part).replace(',', '.'));
            if (part > 0 && (number > 60 || !angle.group(2 + part).matches("\\d+"))) {
                return Double.NaN;
            }
            value += number / Math.pow(60, part);
        }
        char side = side(angle);
        boolean minus = "-".equals(angle.group(2));
        if (value > 180 || minus && "NEL".indexOf(side) >= 0) {
            return Double.NaN;
        }
        return minus || "SWO".indexOf(side) >= 0 ? -value : value;
    }

    /** N, S, E or L (leste), W or O (oeste); a space when the cell names none. */
    static char hemisphere(String cell) {
        Matcher angle = ANGLE.matcher(spelling(cell));
        return angle.matches() ? side(angle) : ' ';
    }

    private static char side(Matcher angle) {
        return Objects.requireNonNullElse(angle.group(1), Objects.requireNonNullElse(angle.group(6), " "))
                .charAt(0);
    }

    /** Whether a cell can only be an angle, having a degree sign, minutes or a hemisphere. */
    static boolean isMarked(String cell) {
        return !Header.isNumeric(Sheet.text(cell).replaceFirst("^(\\d+) (\\d{3})\\b", "$1$2"))
                && !Double.isNaN(degrees(cell));
    }

    static boolean isInBrazil(double longitude, double latitude) {
        return longitude > -74.5 && longitude < -32 && latitude > -34 && latitude < 5.5;
    }

    private static String spelling(String cell) {
        return Sheet.text(cell).toUpperCase(Locale.ROOT).replace('\u2212', '-');
    }
}
