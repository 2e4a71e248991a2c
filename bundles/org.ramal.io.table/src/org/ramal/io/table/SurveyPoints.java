package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.io.SketchImport;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Survey points, and which columns hold them in a list that has no header. */
final class SurveyPoints {
    private static final int SAMPLE = 9;
    private static final int MOST_LEADING = 8;
    private static final double TALLEST_POLE = 5;
    private static final double WIDEST_GAP = 100;
    private static final Pattern UNFIXED =
            Pattern.compile("(?i)\\s*(rtk[ _])?(float|flutuante|single|aut[oô]nom[oa]|autonomous|dgps)\\s*");

    private SurveyPoints() {}

    /**
     * Gives the columns of a file without a header their meanings: two coordinates and the level, after any names.
     *
     * @return the lines, with the coordinates of each in the same columns
     */
    static List<Delimited.Line> layOut(Header header, List<Delimited.Line> lines, Importer.Request request)
            throws UserException {
        int first = firstCoordinate(header, lines);
        if (first < 0) {
            return lines;
        }
        Optional<String> order = Imports.last(request, "order")
                .map(word -> word.toUpperCase(Locale.ROOT))
                .or(() -> orderByRanges(header, lines, first));
        if (order.filter(word -> word.matches("P?D?(NE|EN)Z?D?")).isEmpty()) {
            throw new Importer.Undecided(MESSAGES.text("which-order", request.file(), first + 1, first + 2));
        }
        boolean northFirst = order.get().contains("NE");
        header.meanings().put(first, northFirst ? Meaning.Y : Meaning.X);
        header.meanings().put(first + 1, northFirst ? Meaning.X : Meaning.Y);
        header.meanings().put(levelColumn(sample(header, lines), first), Meaning.GROUND);
        return lines.stream().map(line -> aligned(line, first)).toList();
    }

    /** Where spaces divide the cells, a description of two words, or of none, moves the coordinates. */
    private static Delimited.Line aligned(Delimited.Line line, int first) {
        int own = order(line, first).isPresent() ? first : pairColumn(line);
        if (own < 0 || own == first) {
            return line;
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(first, ""));
        cells.addAll(line.cells().subList(own, line.cells().size()));
        return new Delimited.Line(line.number(), cells);
    }

    private static List<Delimited.Line> sample(Header header, List<Delimited.Line> lines) {
        return lines.subList(header.row() + 1, Math.min(lines.size(), header.row() + 1 + SAMPLE));
    }

    /** Most rows decide, so that one with a bad cell is refused by its row and column. */
    private static boolean areNumbers(List<Delimited.Line> sample, int from, int count) {
        return 2
                        * sample.stream()
                                .filter(line -> IntStream.range(from, from + count)
                                        .allMatch(column -> Header.isNumeric(line.cell(column))))
                                .count()
                > sample.size();
    }

    private static int levelColumn(List<Delimited.Line> sample, int first) {
        List<Delimited.Line> aligned =
                sample.stream().map(line -> aligned(line, first)).toList();
        // The height of the antenna or the prism may come first, and is the same few metres at every point.
        boolean pole = aligned.stream()
                        .map(line -> Records.roughly(line.cell(first + 2)))
                        .allMatch(height -> height > 0 && height < TALLEST_POLE)
                && aligned.stream().map(line -> line.cell(first + 2)).distinct().count() == 1
                && aligned.stream().anyMatch(line -> line.cell(first + 3).matches(".*\\d[.,]\\d+"));
        return (pole || !areNumbers(aligned, first + 2, 1)) && areNumbers(aligned, first + 3, 1)
                ? first + 3
                : first + 2;
    }

    private static int pairColumn(Delimited.Line line) {
        return IntStream.range(0, Math.min(MOST_LEADING, line.cells().size()))
                .filter(column -> order(line, column).isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** The column of the first coordinate, or -1 when the table is not one of points. */
    static int firstCoordinate(Header header, List<Delimited.Line> lines) {
        if (!header.meanings().isEmpty() || !header.titles().isEmpty() || header.row() + 1 >= lines.size()) {
            return -1;
        }
        List<Delimited.Line> sample = sample(header, lines);
        int[] pairs = sample.stream()
                .mapToInt(SurveyPoints::pairColumn)
                .filter(column -> column >= 0)
                .sorted()
                .toArray();
        if (2 * pairs.length > sample.size()) {
            return pairs[pairs.length / 2];
        }
        return IntStream.of(1, 0, 2)
                .filter(first -> areNumbers(sample, first, 3))
                .findFirst()
                .orElse(-1);
    }

    /** Only where Brazil's ranges leave no doubt: other grids, and feet, can mimic the zones elsewhere. */
    static Optional<String> orderByRanges(Header header, List<Delimited.Line> lines, int first) {
        return sample(header, lines).stream()
                .flatMap(line -> order(line, first).stream())
                .findFirst();
    }

    private static Optional<String> order(Delimited.Line line, int first) {
        String one = line.cell(first);
        String other = line.cell(first + 1);
        return isPair(one, other) ? Optional.of("PENZD") : isPair(other, one) ? Optional.of("PNEZD") : Optional.empty();
    }

    private static boolean isPair(String east, String north) {
        // A point's number is also within the range of latitudes, but has no decimals.
        return Positions.isUtm(Records.roughly(east), Records.roughly(north))
                || Angles.isInBrazil(Angles.degrees(east), Angles.degrees(north))
                        && !Sheet.text(north).matches("\\d+");
    }

    /** A lost decimal sign leaves a few levels far from all the others, with nothing between. */
    private static void warnOfStrayLevels(Records records, List<double[]> points, List<Integer> rows) {
        double[] levels =
                points.stream().mapToDouble(point -> point[2]).sorted().toArray();
        int low = levels.length / 4;
        int high = levels.length - 1 - low;
        while (low > 0 && levels[low] - levels[low - 1] < WIDEST_GAP) {
            low--;
        }
        while (high + 1 < levels.length && levels[high + 1] - levels[high] < WIDEST_GAP) {
            high++;
        }
        double lowest = levels[low];
        double highest = levels[high];
        List<String> strays = IntStream.range(0, points.size())
                .filter(at -> points.get(at)[2] < lowest || points.get(at)[2] > highest)
                .mapToObj(at -> rows.get(at).toString())
                .toList();
        if (!strays.isEmpty()) {
            records.warn("points-stray", Text.listing(strays), Unit.METRE.show(lowest), Unit.METRE.show(highest));
        }
    }

    static void add(Records records, Importer.Request request) throws IOException, UserException {
        Positions positions = new Positions(records, request);
        Meaning height = records.level();
        List<double[]> points = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        List<String> flat = new ArrayList<>();
        List<String> unfixed = new ArrayList<>();
        for (Delimited.Line row : records.rows) {
            request.checkCancelled();
            double[] place = positions.of(row);
            Double level = records.number(row, height, NODE__GROUND);
            if (level == null || level == 0) {
                flat.add(Integer.toString(row.number()));
            } else {
                points.add(new double[] {place[0], place[1], level});
                rows.add(row.number());
            }
            if (row.cells().stream().anyMatch(UNFIXED.asMatchPredicate())) {
                unfixed.add(Integer.toString(row.number()));
            }
        }
        if (points.size() < 3) {
            throw new UserException(MESSAGES.text("few-points", request.file()));
        }
        warnOfStrayLevels(records, points, rows);
        SketchImport.addPoints(request, points, records.findings);
        Header header = records.header;
        records.note(
                "points-columns",
                header.column(positions.east()) + 1,
                header.column(positions.north()) + 1,
                header.column(height) + 1);
        IntStream.range(0, header.titles().size())
                .filter(column -> header.name(column).matches("nome|name|id"))
                .findFirst()
                .ifPresent(column -> records.note("points-not-nodes", column + 1));
        if (!flat.isEmpty()) {
            records.warn("points-flat", Text.listing(flat));
        }
        if (!unfixed.isEmpty()) {
            records.warn("points-unfixed", Text.listing(unfixed));
        }
    }
}
