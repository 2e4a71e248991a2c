package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.text.Text;

/** Tells a table's data from its totals, repeated headers, section titles and remarks. */
final class DataRows {
    private static final Pattern TOTAL =
            Pattern.compile("((extensao|comprimento|ext|l) )?((sub ?)?tota(l|is)|soma(torio)?|sum)( .*)?|σ");
    private static final Set<Meaning> NAMES = Set.of(Meaning.ID, Meaning.FROM, Meaning.TO, Meaning.ENDS);

    final List<Delimited.Line> rows = new ArrayList<>();
    final List<Delimited.Line> totals = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();

    private final Header header;

    DataRows(List<Delimited.Line> lines, Header header) {
        this.header = header;
        List<Delimited.Line> body = lines.subList(header.row() + 1, lines.size());
        int last = body.size() - 1;
        while (last >= 0 && isRemark(body.get(last))) {
            last--;
        }
        int summary = summaryStart(body);
        List<String> left = new ArrayList<>();
        List<String> under = new ArrayList<>();
        for (int index = 0; index < body.size(); index++) {
            Delimited.Line line = body.get(index);
            boolean total = isTotal(line) || index == last && isBareSum(line);
            if (total) {
                totals.add(line);
            }
            if (total
                    || index > last
                    || isSection(body, index)
                    || repeatsHeader(line, lines, header)
                    || index == 0 && isNumbering(line)) {
                left.add(Integer.toString(line.number()));
            } else if (index >= summary) {
                (line.cells().stream().anyMatch(Header::isNumeric) ? under : left).add(Integer.toString(line.number()));
            } else {
                rows.add(line);
            }
        }
        if (!left.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "rows-unused", Text.listing(left)));
        }
        if (!under.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "rows-under-total", Text.listing(under)));
        }
    }

    /** Whether a line is plainly no data, before the columns are settled. */
    static boolean isAside(Delimited.Line line, List<Delimited.Line> lines, Header header) {
        return isTotal(line) || isRemark(line) || isNumbering(line) || repeatsHeader(line, lines, header);
    }

    private static List<String> filled(Delimited.Line line) {
        return line.cells().stream().filter(cell -> !cell.isBlank()).toList();
    }

    private static String first(Delimited.Line line) {
        return line.cells().stream().filter(cell -> !cell.isBlank()).findFirst().orElse("");
    }

    private static boolean isTotal(Delimited.Line line) {
        String first = first(line);
        if (first.length() < 4 && !first.contains("Σ") && !"sum".equalsIgnoreCase(first) || Header.isNumeric(first)) {
            return false;
        }
        String words = TextFiles.plain(first);
        // "Total 2" may be a name, in a row that is as full as the data's.
        return TOTAL.matcher(words).matches()
                && (!words.matches(".*\\d.*") || filled(line).size() < 4);
    }

    /** A sum of lengths under its column, with no word beside it. */
    private boolean isBareSum(Delimited.Line line) {
        return header.has(Meaning.LENGTH)
                && Header.isNumeric(line.cell(header.column(Meaning.LENGTH)))
                && header.meanings().entrySet().stream()
                        .filter(entry -> entry.getValue() != Meaning.LENGTH && entry.getValue() != Meaning.LOTS)
                        .allMatch(entry -> line.cell(entry.getKey()).isBlank());
    }

    /** A sentence alone on its line. A lone id or number is a row cut short, and must be refused. */
    private static boolean isRemark(Delimited.Line line) {
        List<String> filled = filled(line);
        return filled.size() == 1 && filled.get(0).strip().matches("(?s)#.*|\\D.* .*");
    }

    /** Such as a street's name over its reaches, unless the rows around it are named in the same way. */
    private static boolean isSection(List<Delimited.Line> body, int index) {
        if (!isRemark(body.get(index))) {
            return false;
        }
        String word = first(body.get(index)).strip().split(" ")[0] + " ";
        return word.startsWith("#")
                || IntStream.of(index - 1, index + 1)
                        .filter(other -> other >= 0 && other < body.size() && !isRemark(body.get(other)))
                        .noneMatch(other -> first(body.get(other)).strip().startsWith(word));
    }

    /** Textbooks number the columns under their titles. */
    private static boolean isNumbering(Delimited.Line line) {
        List<String> cells = filled(line);
        return cells.size() > 4
                && IntStream.range(0, cells.size())
                        .allMatch(at -> Sheet.text(cells.get(at))
                                .replaceAll("[-()\\[\\]]", "")
                                .equals(Integer.toString(at + 1)));
    }

    private static boolean repeatsHeader(Delimited.Line line, List<Delimited.Line> lines, Header header) {
        if (line.cells().stream().anyMatch(Header::isNumeric)) {
            return false;
        }
        return lines.subList(0, header.row() + 1).stream()
                        .anyMatch(above -> filled(above).equals(filled(line)))
                || !header.meanings().isEmpty()
                        && header.meanings().entrySet().stream()
                                .allMatch(entry ->
                                        Meaning.of(line.cell(entry.getKey())).equals(Optional.of(entry.getValue())));
    }

    /** Where a summary or the signatures start: after a total under which no row is shaped like the data. */
    private int summaryStart(List<Delimited.Line> body) {
        int start = body.size();
        for (int index = body.size() - 1; index > 0 && !isShapedLikeData(body.get(index)); index--) {
            start = isTotal(body.get(index)) ? index + 1 : start;
        }
        return start;
    }

    private boolean isShapedLikeData(Delimited.Line line) {
        long read = header.meanings().entrySet().stream()
                .filter(entry -> NAMES.contains(entry.getValue())
                        ? !line.cell(entry.getKey()).isBlank()
                        : line.cell(entry.getKey()).matches(".*\\d.*"))
                .count();
        return !isTotal(line) && 2 * read > header.meanings().size();
    }
}
