package org.ramal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;

/** A column of latitudes or longitudes, with the columns of minutes, seconds and hemisphere that may follow it. */
final class AngleColumn {
    private static final Pattern PACKED = Pattern.compile("([^.,]*\\d)(?:[.,](\\d*))?(\\D*)");

    /** The columns that make up the angle, from the left. */
    final List<Integer> columns = new ArrayList<>();

    private final boolean negative;
    private final boolean packed;

    AngleColumn(Header header, Meaning meaning, List<Delimited.Line> sample) {
        int first = header.column(meaning);
        String title = TextFiles.plain(header.title(first));
        negative = title.matches("l[ao].* (s|sul|w|o|oeste)");
        packed = title.matches(".*\\b(gg?|dd?) mmss.*") && header.title(first).matches("(?i).*[gd][.,]mm.*");
        columns.add(first);
        if (holds(sample, first, "-?\\d+[°º]?")
                && isFree(header, first + 1)
                && holds(sample, first + 1, "\\d\\d?'?")
                && isFree(header, first + 2)
                && holds(sample, first + 2, "\\d\\d?([.,]\\d+)?\"?")) {
            columns.addAll(List.of(first + 1, first + 2));
        }
        int next = first + columns.size();
        String sides = meaning == Meaning.Y || meaning == Meaning.LATITUDE ? "(?i)[NS]|sul|norte" : "(?i)[EWOL]|oeste";
        if (isFree(header, next) && holds(sample, next, sides) && holds(sample, first, "[^\\p{L}]*")) {
            columns.add(next);
        }
    }

    private static boolean isFree(Header header, int column) {
        return !header.meanings().containsKey(column);
    }

    private static boolean holds(List<Delimited.Line> sample, int column, String form) {
        return 2
                        * sample.stream()
                                .filter(row -> Sheet.text(row.cell(column)).matches(form))
                                .count()
                > sample.size();
    }

    String text(Delimited.Line row) {
        return columns.stream()
                .map(column -> Sheet.text(row.cell(column)))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** NaN for a row that holds no angle. */
    double degrees(Delimited.Line row) {
        String text = text(row);
        Matcher parts = PACKED.matcher(text);
        // Instruments write 6°52′48″ as 6.5248.
        if (packed && parts.matches()) {
            String digits = Objects.requireNonNullElse(parts.group(2), "") + "00000";
            text = parts.group(1) + " " + digits.substring(0, 2) + " " + digits.substring(2, 4) + "."
                    + digits.substring(4) + parts.group(3);
        }
        double value = Angles.degrees(text);
        return negative && Angles.hemisphere(text) == ' ' ? -Math.abs(value) : value;
    }
}
