package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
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
import org.ramal.text.UserException;

/**
 * Where a table's data start, and what its columns hold.
 *
 * @param row the index of the header's last line, or -1 for a table that has none
 */
record Header(int row, List<String> titles, Map<Integer, Meaning> meanings) {
    static final int WIDEST = 256;

    private static final int SEARCHED = 60;
    private static final int DEEPEST = 4;

    private static final int MOST_MERGES = 500;

    /** What a known title counts for. One that is known without its group counts one less. */
    private static final int KNOWN = 4;

    private static final Pattern NUMERIC = Pattern.compile(Workbook.EXACT + ".*|[+-]?\\d[\\d.,]*");

    /** What a whole table is. */
    enum Kind {
        REACHES(
                Meaning.ID,
                Meaning.FROM,
                Meaning.TO,
                Meaning.ENDS,
                Meaning.LENGTH,
                Meaning.LOTS,
                Meaning.DN,
                Meaning.OUTER_DIAMETER,
                Meaning.INNER_DIAMETER,
                Meaning.FROM_GROUND,
                Meaning.TO_GROUND),
        PROFILE(
                Meaning.STATION,
                Meaning.FRACTION,
                Meaning.DISTANCE,
                Meaning.PARTIAL_DISTANCE,
                Meaning.GROUND,
                Meaning.ELLIPSOIDAL),
        NODES(
                Meaning.ID,
                Meaning.X,
                Meaning.Y,
                Meaning.LONGITUDE,
                Meaning.LATITUDE,
                Meaning.GROUND,
                Meaning.ELLIPSOIDAL,
                Meaning.LOTS,
                Meaning.FLOW),
        POINTS(Meaning.X, Meaning.Y, Meaning.LONGITUDE, Meaning.LATITUDE, Meaning.GROUND, Meaning.ELLIPSOIDAL);

        private final Set<Meaning> read;

        Kind(Meaning... read) {
            this.read = Set.of(read);
        }
    }

    /** The run of lines with the most known titles, among those that are not data. Title rows have fewer. */
    static Header find(List<Delimited.Line> lines, List<Sheet.Range> merged) {
        Header best = new Header(-1, List.of(), new TreeMap<>());
        int searched = Math.min(SEARCHED, lines.size());
        List<Sheet.Range> near = merged.stream()
                .filter(range -> searched > 0
                        && range.firstRow() <= lines.get(searched - 1).number())
                .limit(MOST_MERGES)
                .toList();
        int bestScore = KNOWN;
        int bestDepth = Integer.MAX_VALUE;
        for (int top = 0; top < searched; top++) {
            if (top > 0
                    && isWords(lines.get(top - 1))
                    && StackedTitles.belongsUnder(lines.get(top - 1), lines.get(top))) {
                continue;
            }
            for (int row = top; row < Math.min(searched, top + DEEPEST) && isWords(lines.get(row)); row++) {
                if (row + 1 < lines.size() && StackedTitles.belongsUnder(lines.get(row), lines.get(row + 1))) {
                    continue;
                }
                Header candidate = new Header(row, new ArrayList<>(), new TreeMap<>());
                int score = candidate.fill(new StackedTitles(lines.subList(top, row + 1), near));
                if (score > bestScore || score == bestScore && row - top > bestDepth) {
                    best = candidate;
                    bestScore = score;
                    bestDepth = row - top;
                }
            }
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
        // Spaces also divide a sentence into cells.
        boolean titled = data > 0
                && lines.get(data - 1).cells().stream().noneMatch(cell -> cell.matches("d[aeo]s?|em|.*:"))
                && lines.get(data - 1).cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .count()
                        >= Math.min(3, Math.max(2, lines.get(data).cells().size()));
        return new Header(
                data - 1,
                titled ? lines.get(data - 1).cells().stream().map(Sheet::text).toList() : List.of(),
                new TreeMap<>());
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell.strip()).matches();
    }

    private static boolean isWords(Delimited.Line line) {
        return 4 * line.cells().stream().filter(Header::isNumeric).count()
                < line.cells().stream().filter(cell -> !cell.isBlank()).count();
    }

    /** Takes the titles, and tells how well they are known. */
    private int fill(StackedTitles stack) {
        int width = Math.min(WIDEST, stack.width());
        for (int column = 0; column < width; column++) {
            int own = column;
            titles.add(stack.title(column));
            Meaning.of(titles.get(column)).ifPresent(meaning -> meanings.put(own, meaning));
        }
        int score = KNOWN * Set.copyOf(meanings.values()).size();
        for (int column = 0; column < width; column++) {
            Optional<Meaning> lower = meanings.containsKey(column) ? Optional.empty() : stack.meaningBelowGroup(column);
            if (lower.isPresent() && !has(lower.get())) {
                meanings.put(column, lower.get());
                score += KNOWN - 1;
            }
        }
        if (has(Meaning.FROM) || has(Meaning.GROUND) || has(Meaning.X)) {
            meanings.values().removeAll(Set.of(Meaning.DESCRIPTION, Meaning.UNIT, Meaning.PRICE));
        }
        return score;
    }

    /** Applies choices such as {@code 3=length} and {@code 4=none}, which count columns from 1. */
    void choose(List<String> choices) throws UserException {
        Set<Integer> chosen = new HashSet<>();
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
            chosen.add(Integer.parseInt(parts[0]) - 1);
            meanings.entrySet()
                    .removeIf(entry -> !chosen.contains(entry.getKey()) && entry.getValue() == meaning.orElse(null));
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

    /** The columns that have a meaning, from the left. */
    List<Integer> columns(Meaning meaning) {
        return meanings.keySet().stream()
                .filter(column -> meanings.get(column) == meaning)
                .toList();
    }

    /** A column's title without its accents, case and unit. */
    String name(int column) {
        return Meaning.name(title(column));
    }

    boolean isPlaced() {
        return has(Meaning.X) && has(Meaning.Y) || has(Meaning.LONGITUDE) && has(Meaning.LATITUDE);
    }

    boolean isLevelled() {
        return has(Meaning.GROUND) || has(Meaning.ELLIPSOIDAL);
    }

    /** Whether the rows are reaches, with their nodes or without. */
    boolean listsReaches() {
        return has(Meaning.FROM) || has(Meaning.TO) || has(Meaning.FROM_GROUND) || has(Meaning.LENGTH) && !isPlaced();
    }

    Optional<Kind> kind() {
        if (has(Meaning.FROM) && has(Meaning.TO) || has(Meaning.ENDS)) {
            return Optional.of(Kind.REACHES);
        }
        if (isLevelled() && (has(Meaning.STATION) || has(Meaning.DISTANCE) || has(Meaning.PARTIAL_DISTANCE))) {
            return Optional.of(Kind.PROFILE);
        }

        boolean surveyed = !has(Meaning.ID)
                || name(column(Meaning.ID)).matches("|p|pt|.*pontos?|point")
                        && !has(Meaning.LOTS)
                        && !has(Meaning.FLOW);
        if (isPlaced() && isLevelled() && surveyed) {
            return Optional.of(Kind.POINTS);
        }
        return has(Meaning.ID) && (isPlaced() || isLevelled()) && !listsReaches()
                ? Optional.of(Kind.NODES)
                : Optional.empty();
    }

    /** Forgets the columns that a kind of table has no use for, and those that another column says better. */
    void keepFor(Kind kind) {
        meanings.values().retainAll(kind.read);
        Map.of(
                        Meaning.GROUND,
                        Meaning.ELLIPSOIDAL,
                        Meaning.OUTER_DIAMETER,
                        Meaning.INNER_DIAMETER,
                        Meaning.DISTANCE,
                        Meaning.PARTIAL_DISTANCE)
                .forEach((better, worse) -> meanings.values().removeIf(each -> each == worse && has(better)));
        if (has(Meaning.DN)) {
            meanings.values().removeAll(Set.of(Meaning.OUTER_DIAMETER, Meaning.INNER_DIAMETER));
        }
        if (has(Meaning.X) && has(Meaning.Y)) {
            meanings.values().removeAll(Set.of(Meaning.LONGITUDE, Meaning.LATITUDE));
        } else if (isPlaced()) {
            meanings.values().removeAll(Set.of(Meaning.X, Meaning.Y));
        }
    }
}
