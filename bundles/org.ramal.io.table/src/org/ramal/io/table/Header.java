package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/**
 * Where a table's data start, and what its columns hold.
 *
 * @param row the index of the header's line, or -1 for a table that has none
 */
record Header(int row, List<String> titles, Map<Integer, Meaning> meanings) {
    private static final int SEARCHED = 60;
    private static final Pattern NUMERIC = Pattern.compile(Workbook.EXACT + ".*|[+-]?\\d[\\d.,]*");

    /** What a whole table is. */
    enum Kind {
        REACHES,
        PROFILE,
        NODES,
        POINTS,
        PRICES
    }

    /** The line with the most known titles, among those before the data. Title rows have fewer. */
    static Header find(List<Delimited.Line> lines) {
        Header best = new Header(-1, List.of(), new TreeMap<>());
        for (int row = 0; row < Math.min(SEARCHED, lines.size()); row++) {
            Header candidate = at(lines, row);
            best = candidate.meanings.size() > Math.max(1, best.meanings.size()) ? candidate : best;
        }
        if (best.row >= 0) {
            return best;
        }
        // With no known titles, the data start at the first row that has two numbers, or one among several cells.
        int data = IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).cells().stream()
                                .filter(Header::isNumeric)
                                .count()
                        >= (lines.get(row).cells().stream()
                                                .filter(cell -> !cell.isBlank())
                                                .count()
                                        > 2
                                ? 1
                                : 2))
                .findFirst()
                .orElse(0);
        boolean titled = data > 0
                && lines.get(data - 1).cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .count()
                        > 2;
        return new Header(data - 1, titled ? lines.get(data - 1).cells() : List.of(), new TreeMap<>());
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell.strip()).matches();
    }

    private static Header at(List<Delimited.Line> lines, int row) {
        List<String> titles = new ArrayList<>(lines.get(row).cells());
        Delimited.Line below = lines.get(Math.min(row + 1, lines.size() - 1));
        boolean unitsBelow = row + 1 < lines.size()
                && below.cells().stream()
                        .allMatch(cell ->
                                cell.isBlank() || cell.strip().matches("(?i)[(\\[].*[)\\]]|-|m|km|mm|l/s|m/km|un"));
        Map<Integer, Meaning> meanings = new TreeMap<>();
        for (int column = 0; column < titles.size(); column++) {
            String unit = unitsBelow && !titles.get(column).contains("(")
                    ? below.cell(column).replaceAll("[-()\\[\\]\\s]", "")
                    : "";
            titles.set(
                    column,
                    titles.get(column)
                                    .replace('\u00a0', ' ')
                                    .replace('（', '(')
                                    .replace('）', ')')
                                    .strip()
                            + (unit.isEmpty() ? "" : " (" + unit + ")"));
            int own = column;
            Meaning.of(titles.get(column)).ifPresent(meaning -> meanings.put(own, meaning));
        }
        if (meanings.containsValue(Meaning.FROM)
                || meanings.containsValue(Meaning.GROUND)
                || meanings.containsValue(Meaning.X)) {
            meanings.values().removeAll(Set.of(Meaning.DESCRIPTION, Meaning.UNIT, Meaning.PRICE));
        }
        if (meanings.containsValue(Meaning.FROM) && !meanings.containsValue(Meaning.LENGTH)) {
            meanings.replaceAll((column, meaning) -> meaning == Meaning.DISTANCE ? Meaning.LENGTH : meaning);
        }
        return new Header(unitsBelow ? row + 1 : row, titles, meanings);
    }

    /** Applies choices such as {@code 3=length} and {@code 4=none}, which count columns from 1. */
    void choose(List<String> choices) throws UserException {
        for (String choice : choices) {
            String[] parts = choice.split("=", 2);
            Optional<Meaning> meaning = Stream.of(Meaning.values())
                    .filter(each -> parts.length == 2 && each.word().equals(parts[1]))
                    .findFirst();
            if (!parts[0].matches("[1-9]\\d{0,3}") || meaning.isEmpty() && !choice.endsWith("=none")) {
                throw new UserException(MESSAGES.text(
                        "bad-column",
                        choice,
                        Stream.of(Meaning.values()).map(Meaning::word).collect(Collectors.joining(", "))));
            }
            meanings.compute(Integer.parseInt(parts[0]) - 1, (column, old) -> meaning.orElse(null));
        }
    }

    /** The column of a meaning, or -1. */
    int column(Meaning meaning) {
        return meanings.entrySet().stream()
                .filter(entry -> entry.getValue() == meaning)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
    }

    boolean has(Meaning meaning) {
        return meanings.containsValue(meaning);
    }

    String title(int column) {
        return column >= 0 && column < titles.size() ? titles.get(column) : "";
    }

    Optional<Kind> kind() {
        if (has(Meaning.FROM) && has(Meaning.TO)) {
            return Optional.of(Kind.REACHES);
        }
        if (has(Meaning.GROUND) && (has(Meaning.STATION) || has(Meaning.DISTANCE))) {
            return Optional.of(Kind.PROFILE);
        }
        if (has(Meaning.ID) && has(Meaning.PRICE)) {
            return Optional.of(Kind.PRICES);
        }
        boolean placed = has(Meaning.X) && has(Meaning.Y);
        boolean surveyed =
                !has(Meaning.ID) || TextFiles.plain(title(column(Meaning.ID))).matches("|p|pt|.*pontos?|point");
        if (placed && has(Meaning.GROUND) && surveyed) {
            return Optional.of(Kind.POINTS);
        }
        return has(Meaning.ID) && (placed || has(Meaning.GROUND)) && !has(Meaning.FROM) && !has(Meaning.TO)
                ? Optional.of(Kind.NODES)
                : Optional.empty();
    }
}
