package org.ramal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.edit.sheet.Delimited;

/** The titles of a header that has several rows, such as "Cota do terreno" over "Montante" and "Jusante". */
final class StackedTitles {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[][^()\\[\\]]*[)\\]]|-|[ck]?m|mm|ft|m\\.?c\\.?a\\.?|(l|m[3³]?)/(s|h|k?m)(\\.m)?|un(id)?\\.?|hab\\.?");
    private static final Pattern TRAILING_UNIT = Pattern.compile("(?s)(.*\\S)\\s*([(\\[][^()\\[\\]]*[)\\]])");
    private static final Pattern UNIT_WORDS = Pattern.compile("(?i).(?![xyzenh].$|norte|l?este|ort|elip).*");
    private static final Pattern BARE_SIDE = Pattern.compile("(a |de )?(mont(ante)?|jus(ante)?|inicial|final)");
    private static final Pattern QUANTITY = Pattern.compile(
            "(vaz|cota|press|carga|nivel|niveis|piez|perda|prof|estaca|sigma|desvio|precis|rms|erro).*|q");

    private final List<Delimited.Line> rows;
    private final List<Sheet.Range> merged;

    StackedTitles(List<Delimited.Line> rows, List<Sheet.Range> merged) {
        this.rows = rows;
        this.merged = merged;
    }

    /** Whether the line above names a quantity over a bare "Montante", which is then no node. */
    static boolean belongsUnder(Delimited.Line above, Delimited.Line line) {
        boolean quantity = false;
        for (int column = 0; column < line.cells().size(); column++) {
            String group = above.cell(column);
            if (!group.isBlank()) {
                // "Vazão: 2 L/s" is a remark, and so is whatever stands at the margin.
                quantity = column > 0
                        && !group.contains(":")
                        && QUANTITY.matcher(Meaning.name(group)).matches();
            }
            if (quantity && BARE_SIDE.matcher(Meaning.name(line.cell(column))).matches()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEnd(Meaning meaning) {
        return meaning == Meaning.FROM || meaning == Meaning.TO;
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    private String own(int row, int column) {
        return Sheet.text(rows.get(row).cell(column))
                .replace('（', '(')
                .replace('）', ')')
                .replaceAll("\\s+", " ");
    }

    private boolean hasWordsBelow(int row, int column) {
        return IntStream.range(row + 1, rows.size())
                .mapToObj(lower -> own(lower, column))
                .anyMatch(cell -> !cell.isEmpty() && !UNIT.matcher(cell).matches());
    }

    /** A cell, or the group's title that reaches over it. A text file has lost its merges, so they are told from the gaps. */
    private String cell(int row, int column) {
        int number = rows.get(row).number();
        for (Sheet.Range range : merged) {
            if (range.contains(number, column) && own(row, column).isEmpty()) {
                return range.firstRow() == number ? own(row, range.firstColumn()) : "";
            }
        }
        int first = column;
        while (first > 0 && startsNoGroup(row, first) && hasWordsBelow(row, first) && hasWordsBelow(row, first - 1)) {
            first--;
        }
        return own(row, first);
    }

    private boolean startsNoGroup(int row, int column) {
        return IntStream.rangeClosed(0, row)
                .allMatch(upper -> own(upper, column).isEmpty());
    }

    /** A column's words from the top down, and its unit last. */
    String title(int column) {
        return title(column, 0);
    }

    private String title(int column, int top) {
        List<String> words = new ArrayList<>();
        String unit = "";
        for (int row = top; row < rows.size(); row++) {
            String cell = cell(row, column);
            Matcher trailing = TRAILING_UNIT.matcher(cell);
            if (!words.isEmpty() && UNIT.matcher(cell).matches()) {
                String bare = cell.replaceAll("[-()\\[\\]\\s]", "");
                unit = bare.matches("\\d*") ? unit : "(" + bare + ")";
            } else if (rows.size() > 1 && cell.length() < 200 && trailing.matches()) {
                words.add(trailing.group(1));
                words.add(UNIT_WORDS.matcher(trailing.group(2)).matches() ? "" : trailing.group(2));
                unit = UNIT_WORDS.matcher(trailing.group(2)).matches() ? trailing.group(2) : unit;
            } else if (!cell.isEmpty()) {
                words.add(cell);
            }
        }
        words.add(unit);
        return words.stream().filter(word -> !word.isEmpty()).distinct().collect(Collectors.joining(" "));
    }

    /** What a column's lower rows say alone, under a group that adds nothing, such as "Tubulação" over "DN". */
    Optional<Meaning> meaningBelowGroup(int column) {
        for (int top = 1;
                top < rows.size()
                        && !QUANTITY.matcher(Meaning.name(cell(top - 1, column)))
                                .matches();
                top++) {
            boolean ofReach = Meaning.name(cell(top - 1, column)).matches(".*(trecho|identific|localiz).*");
            Optional<Meaning> meaning =
                    Meaning.of(title(column, top)).filter(each -> (ofReach || !isEnd(each)) && each != Meaning.UNIT);
            if (meaning.isPresent()) {
                return meaning;
            }
        }
        return Optional.empty();
    }
}
