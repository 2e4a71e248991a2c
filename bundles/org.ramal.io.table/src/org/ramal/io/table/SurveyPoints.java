package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.LOCATED__X;
import static org.ramal.model.RamalPackage.Literals.LOCATED__Y;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.io.SketchImport;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** Survey points, and which of their two coordinates is the easting. */
final class SurveyPoints {
    private SurveyPoints() {}

    /** Gives the columns of a file without a header their meanings: a name or not, two coordinates, and the level. */
    static void layOut(Header header, List<Delimited.Line> lines, Importer.Request request) throws UserException {
        int first = firstCoordinate(header, lines);
        if (first < 0) {
            return;
        }
        Optional<String> order = Imports.last(request, "order")
                .map(word -> word.toUpperCase(Locale.ROOT))
                .or(() -> orderByRanges(header, lines, first));
        if (order.filter(word -> word.matches("P?(NE|EN)Z?D?")).isEmpty()) {
            throw new Importer.Undecided(MESSAGES.text("which-order", request.file(), first + 1, first + 2));
        }
        boolean northFirst = order.get().contains("NE");
        header.meanings()
                .putAll(Map.of(
                        first,
                        northFirst ? Meaning.Y : Meaning.X,
                        first + 1,
                        northFirst ? Meaning.X : Meaning.Y,
                        first + 2,
                        Meaning.GROUND));
    }

    /** The column of the first coordinate, or -1 when the table is not one of points. */
    static int firstCoordinate(Header header, List<Delimited.Line> lines) {
        if (!header.meanings().isEmpty() || !header.titles().isEmpty() || header.row() + 1 >= lines.size()) {
            return -1;
        }
        // Most rows decide, so that one with a bad cell is refused by its row and column.
        List<Delimited.Line> sample = lines.subList(header.row() + 1, Math.min(lines.size(), header.row() + 10));
        return IntStream.of(1, 0)
                .filter(first -> 2
                                * sample.stream()
                                        .filter(line -> IntStream.range(first, first + 3)
                                                .allMatch(column -> Header.isNumeric(line.cell(column))))
                                        .count()
                        > sample.size())
                .findFirst()
                .orElse(-1);
    }

    /** Only where Brazil's UTM ranges leave no doubt: other grids, and feet, can mimic the zones elsewhere. */
    static Optional<String> orderByRanges(Header header, List<Delimited.Line> lines, int first) {
        Delimited.Line line = lines.get(header.row() + 1);
        double[] pair = IntStream.of(first, first + 1)
                .mapToDouble(column ->
                        TypedNumber.readings(
                                        line.cell(column).replace(String.valueOf(Workbook.EXACT), ""),
                                        Languages.PORTUGUESE)
                                .stream()
                                .findFirst()
                                .orElse(Double.NaN))
                .toArray();
        return isUtm(pair[0], pair[1])
                ? Optional.of("PENZD")
                : isUtm(pair[1], pair[0]) ? Optional.of("PNEZD") : Optional.empty();
    }

    private static boolean isUtm(double east, double north) {
        return east > 100_000 && east < 900_000 && north > 6_000_000 && north < 10_100_000;
    }

    static void add(Records records, Importer.Request request) throws UserException {
        List<double[]> points = new ArrayList<>();
        List<String> flat = new ArrayList<>();
        for (Delimited.Line row : records.rows) {
            request.checkCancelled();
            double x = records.requiredNumber(row, Meaning.X, LOCATED__X);
            double y = records.requiredNumber(row, Meaning.Y, LOCATED__Y);
            if (isUtm(y, x) || Math.abs(x) > 1e8 || Math.abs(y) > 1e8) {
                throw records.refusal(row, Meaning.X, MESSAGES.text("not-an-easting", x, y));
            }
            Double level = records.number(row, Meaning.GROUND, NODE__GROUND);
            if (level == null || level == 0) {
                flat.add(Integer.toString(row.number()));
            } else {
                points.add(new double[] {x, y, level});
            }
        }
        if (points.size() < 3) {
            throw new UserException(MESSAGES.text("few-points", request.file()));
        }
        SketchImport.addPoints(request, points, records.findings);
        if (!flat.isEmpty()) {
            records.findings.add(
                    Imports.finding(Finding.Severity.WARNING, MESSAGES, "points-flat", Text.listing(flat)));
        }
    }
}
