package org.ramal.edit.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.edit.Words;
import org.ramal.text.UserException;

/** The one reader of cells in text: files that spreadsheets save, and what they put on the clipboard. */
public final class Delimited {
    /** Stands for any run of spaces and tabs. */
    public static final char SPACES = ' ';

    private static final int SAMPLE = 200;

    /** Both patterns pass over apostrophes, so that a text's own are told from the one that marks it. */
    private static final Pattern FORMULA = Pattern.compile("'*+ *+[=+\\-@\t\r]");

    private static final String MONTH = "(?:jan|fev|mar|abr|mai|jun|jul|ago|set|out|nov|dez)";

    /** Such as 1-2, 007, 1.10, 2E3 and SET-1. A plain whole number is shown as it was written. */
    private static final Pattern REWRITTEN = Pattern.compile(
            "'*+(?!(?:0|[1-9]\\d{0,10})$)(?:\\d[\\d.,:/ -]*+(?:%|e[+-]?\\d+|" + MONTH + "[\\d/ -]*)?|" + MONTH
                    + "[/ -]?\\d+|\\(\\d+\\))",
            Pattern.CASE_INSENSITIVE);

    /** A line's cells, with the number of the line on which it starts. */
    public record Line(int number, List<String> cells) {
        public boolean isBlank() {
            return cells.stream().allMatch(String::isBlank);
        }

        /** Empty words beyond the last cell. */
        public String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }
    }

    private Delimited() {}

    /** The first of tab, semicolon, bar and comma that half of the lines have. The comma comes last, since decimals have it. */
    public static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        for (char separator : "\t;|,".toCharArray()) {
            boolean decimalsOnly = separator == ','
                    && lines.stream()
                                            .filter(line -> line.matches("\\s*(\\S+ +)+-?\\d+,\\d+ +-?\\d+,\\d+.*"))
                                            .count()
                                    * 2
                            > lines.size();
            if (!decimalsOnly
                    && lines.stream()
                                            .filter(line -> line.strip().indexOf(separator) >= 0)
                                            .count()
                                    * 2
                            >= Math.max(1, lines.size())) {
                return separator;
            }
        }
        return SPACES;
    }

    /** @throws UserException when a quote is opened and never closed */
    public static List<Line> read(String text, char separator) throws UserException {
        List<Line> lines = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int number = 1;
        int first = 1;
        for (int at = 0; at <= text.length(); at++) {
            char next = at == text.length() || text.charAt(at) == '\r' ? '\n' : text.charAt(at);
            at += text.startsWith("\r\n", at) ? 1 : 0;
            number += next == '\n' ? 1 : 0;
            boolean divides = next == separator || separator == SPACES && next == '\t';
            if (quoted && text.startsWith("\"\"", at)) {
                cell.append(text.charAt(at++));
            } else if (next == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted || !divides && next != '\n') {
                cell.append(next);
            } else {
                if (separator != SPACES || cell.length() > 0) {
                    cells.add(
                            cell.length() > 1 && cell.charAt(0) == '\'' && isMisread(cell.substring(1))
                                    ? cell.substring(1)
                                    : cell.toString());
                }
                cell.setLength(0);
                if (next == '\n') {
                    lines.add(new Line(first, cells));
                    cells = new ArrayList<>(cells.size());
                    first = number;
                }
            }
        }
        if (quoted) {
            throw Words.refusal("quote.open", first);
        }
        return lines;
    }

    private static boolean isMisread(String text) {
        return FORMULA.matcher(text).lookingAt() || REWRITTEN.matcher(text).matches();
    }

    /** A user's text, marked so that no spreadsheet takes it for a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() || text.startsWith("'") ? verbatim(text) : text;
    }

    /** As {@link #inert}, and also marked where Excel would make a date or another number of it. */
    static String verbatim(String text) {
        return isMisread(text) ? "'" + text : text;
    }

    /** For scripts: with a decimal point and every digit, and empty when it is not known. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    /** One line, without its end. */
    public static String write(List<String> cells, char separator) {
        return cells.stream()
                .map(cell -> cell.chars().anyMatch(each -> each == separator || "\n\r\"".indexOf(each) >= 0)
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining(String.valueOf(separator)));
    }
}
