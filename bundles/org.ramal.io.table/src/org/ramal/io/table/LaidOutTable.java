package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A table of reaches, nodes, a profile or survey points, with its header found and its columns told. */
record LaidOutTable(Header header, List<Delimited.Line> lines) {
    /** A cell that is merged down these columns holds for each of its rows. A merged length or count does not. */
    private static final Set<Meaning> SHARED =
            Set.of(Meaning.DN, Meaning.OUTER_DIAMETER, Meaning.INNER_DIAMETER, Meaning.FROM, Meaning.FROM_GROUND);

    /** As the file alone tells it. */
    static LaidOutTable of(List<Delimited.Line> lines, List<Sheet.Range> merged, Importer.Request request) {
        Header header = Header.find(lines, merged);
        ColumnGuess.settle(header, lines, request.system());
        List<Sheet.Range> shared = merged.stream()
                .filter(range ->
                        range.lastRow() > range.firstRow() && header.meanings().containsKey(range.firstColumn()))
                .filter(range -> SHARED.contains(header.meanings().get(range.firstColumn()))
                        && range.firstRow() > lines.get(header.row()).number())
                .toList();
        return new LaidOutTable(header, shared.isEmpty() ? lines : filledDown(lines, shared));
    }

    private static List<Delimited.Line> filledDown(List<Delimited.Line> lines, List<Sheet.Range> ranges) {
        NavigableMap<Integer, Delimited.Line> rows = new TreeMap<>();
        lines.forEach(
                line -> rows.put(line.number(), new Delimited.Line(line.number(), new ArrayList<>(line.cells()))));
        for (Sheet.Range range : ranges) {
            int column = range.firstColumn();
            String value = rows.containsKey(range.firstRow())
                    ? rows.get(range.firstRow()).cell(column)
                    : "";
            for (Delimited.Line line :
                    rows.subMap(range.firstRow(), false, range.lastRow(), true).values()) {
                line.cells()
                        .addAll(Collections.nCopies(
                                Math.max(0, column + 1 - line.cells().size()), ""));
                line.cells().set(column, value);
            }
        }
        return List.copyOf(rows.values());
    }

    /** @param decimal the decimal separator where it is known, and otherwise 0 */
    List<Finding> read(Importer.Request request, char decimal) throws IOException, UserException {
        List<Delimited.Line> aligned = SurveyPoints.layOut(header, lines, request);
        Header.Kind kind = header.kind()
                .orElseThrow(() -> new Importer.Undecided(
                        MESSAGES.text(header.listsReaches() ? "which-nodes" : "which-columns", request.file())));
        Map<Integer, Meaning> told = Map.copyOf(header.meanings());
        header.keepFor(kind);
        Records records = new Records(request.file(), aligned, header, decimal);
        switch (kind) {
            case REACHES -> new NetworkTables(records, request).addReaches();
            case NODES -> new NetworkTables(records, request).addNodes();
            case PROFILE -> new NetworkTables(records, request).addProfile();
            default -> SurveyPoints.add(records, request);
        }
        UnreadColumns.report(records, kind, told);
        return records.findings;
    }

    /** Asked only of a table that names an old datum, since a zone is needed to convert it. */
    Optional<Importer.Question> systemQuestion() {
        return Positions.oldDatum(lines, header).map(datum -> {
            List<Importer.Answer> answers = new ArrayList<>();
            answers.add(new Importer.Answer(MESSAGES.text("undecided"), "", ""));
            Stream.of(datum, "SIRGAS2000")
                    .flatMap(name -> IntStream.rangeClosed(18, 25).mapToObj(zone -> name + " " + zone + "S"))
                    .forEach(system -> answers.add(new Importer.Answer(Text.of(system), "crs", system)));
            return new Importer.Question(MESSAGES.text("crs"), Text.of(datum), answers, 0);
        });
    }
}
