package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.text.UserException;

/** The lines before an ASCII grid's levels, as Esri, GDAL and GRASS write them. */
final class AsciiGridHeader {
    /** What programs write for a cell without data. */
    static final Pattern NO_DATA = Pattern.compile("(?i)\\*|null|na|[-+]?(nan(\\(ind\\))?|1\\.#(qnan|ind)0*)");

    private static final Pattern LINE = Pattern.compile("\\s*([A-Za-z_]+)(?:\\s*:\\s*|\\s+)(\\S+)\\s*");
    private static final Pattern ANGLE =
            Pattern.compile("(?i)(\\d+(?:\\.\\d+)?)(?::(\\d+(?:\\.\\d+)?))?(?::(\\d+(?:\\.\\d+)?))?([NSEW])");

    private final Path file;
    private final Map<String, String> values = new HashMap<>();

    AsciiGridHeader(Path file) {
        this.file = file;
    }

    /** Takes a line, unless it is one of levels. */
    boolean take(String line) {
        Matcher entry = LINE.matcher(line);
        if (!entry.matches() || NO_DATA.matcher(entry.group(1)).matches() && !line.contains(":")) {
            return line.isBlank();
        }
        values.put(entry.group(1).toLowerCase(Locale.ROOT), entry.group(2));
        return true;
    }

    private boolean isGrass() {
        return values.containsKey("north") || values.containsKey("cols");
    }

    double columns() throws UserException {
        return number(isGrass() ? "cols" : "ncols");
    }

    double rows() throws UserException {
        return number(isGrass() ? "rows" : "nrows");
    }

    String noData() {
        return Stream.of("nodata_value", "nodata", "null")
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("-9999");
    }

    double multiplier() throws UserException {
        return values.containsKey("multiplier") ? number("multiplier") : 1;
    }

    WorldFile place() throws UserException {
        double across;
        double down;
        double west;
        double north;
        if (isGrass()) {
            across = (number("east") - number("west")) / columns();
            down = (number("north") - number("south")) / rows();
            west = number("west") + across / 2;
            north = number("north") - down / 2;
        } else {
            boolean square = values.containsKey("cellsize") || !values.containsKey("dx");
            across = number(square ? "cellsize" : "dx");
            down = number(square ? "cellsize" : "dy");
            west = firstCentre("xll", across);
            north = firstCentre("yll", down) + (rows() - 1) * down;
        }
        if (!(across > 0 && down > 0)) {
            throw new UserException(MESSAGES.text("cells-invalid", file));
        }
        return new WorldFile(across, 0, 0, -down, west, north);
    }

    private double firstCentre(String axis, double cell) throws UserException {
        return values.containsKey(axis + "center") ? number(axis + "center") : number(axis + "corner") + cell / 2;
    }

    private double number(String key) throws UserException {
        String text = values.getOrDefault(key, "");
        Matcher angle = ANGLE.matcher(text);
        double number = angle.matches() ? degrees(angle) : parse(text);
        if (!Double.isFinite(number)) {
            throw new UserException(MESSAGES.text("grid-header", file, key));
        }
        return number;
    }

    private static double degrees(Matcher angle) {
        double degrees = 0;
        for (int part = 3; part >= 1; part--) {
            degrees = degrees / 60 + (angle.group(part) == null ? 0 : Double.parseDouble(angle.group(part)));
        }
        return "SWsw".contains(angle.group(4)) ? -degrees : degrees;
    }

    /** With a decimal point or comma; NaN for what is no number. */
    static double parse(String word) {
        try {
            // Java would also take a number that ends in d or f.
            return word.isEmpty() || Character.isLetter(word.charAt(word.length() - 1))
                    ? Double.NaN
                    : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }
}
