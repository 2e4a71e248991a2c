package org.ramal.edit.sheet;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.edit.store.UserFolders;
import org.ramal.text.UserException;

/** The two ways in which a CSV file is written. Both are UTF-8 and have every digit. */
public enum CsvStyle {
    /** For scripts: commas and decimal points. */
    PLAIN("csv", "", ",", "\n"),

    /** For a double click in Brazilian Excel, which takes a file for UTF-8 only by its byte-order mark. */
    BRAZILIAN("csv-br", "\uFEFF", ";", "\r\n");

    /** A program that opens the file may split its lines at any of these. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\t|\"\r\n]");

    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

    private final String format;
    private final String start;
    private final String separator;
    private final String lineEnd;

    CsvStyle(String format, String start, String separator, String lineEnd) {
        this.format = format;
        this.start = start;
        this.separator = separator;
        this.lineEnd = lineEnd;
    }

    /** Its name on the command line, which is also the extension of its exporter. */
    public String format() {
        return format;
    }

    /** A cell is a number or else text. A number that is not known is an empty cell. */
    public void write(Path file, List<? extends List<?>> rows) throws UserException {
        UserFolders.write(file.toAbsolutePath(), stream -> {
            stream.write(start.getBytes(StandardCharsets.UTF_8));
            for (List<?> row : rows) {
                stream.write(row.stream()
                        .map(cell -> cell instanceof Number value ? number(value.doubleValue()) : text(cell.toString()))
                        .collect(Collectors.joining(separator, "", lineEnd))
                        .getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    private String number(double value) {
        if (this == PLAIN) {
            return Delimited.number(value);
        }
        String digits = Delimited.number(value).replace('.', ',');
        // No reader can take 1,8340 for more than a thousand.
        return LIKE_THOUSANDS.matcher(digits).matches() ? digits + "0" : digits;
    }

    private String text(String words) {
        String cell = this == BRAZILIAN ? Delimited.verbatim(words) : Delimited.inert(words);
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
