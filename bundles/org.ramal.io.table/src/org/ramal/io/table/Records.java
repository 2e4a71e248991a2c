package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.STATION__DISTANCE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.CellNumbers;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The data rows of a table, whose cells are read by meaning. Every refusal names the row and the column. */
final class Records {

    private static final Pattern STATION =
            Pattern.compile("(?i)(?:e|est\\.?)?\\s*(\\d{1,6})\\s*(?:\\+\\s*(\\d{1,2}(?:[.,]\\d+)?))?");

    final Header header;
    final List<Delimited.Line> rows = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();

    private final Path file;
    private final Map<Meaning, Integer> columns = new EnumMap<>(Meaning.class);
    private final Map<Meaning, Unit> units = new EnumMap<>(Meaning.class);
    private final CellNumbers numbers = new CellNumbers();

    /** @param decimal the decimal separator where it is known, and otherwise 0 */
    Records(Path file, List<Delimited.Line> lines, Header header, char decimal) throws UserException {
        this.file = file;
        this.header = header;
        for (Map.Entry<Integer, Meaning> entry : header.meanings().entrySet()) {
            Meaning meaning = entry.getValue();
            String title = header.title(entry.getKey());
            if (columns.put(meaning, entry.getKey()) != null) {
                throw new Importer.Undecided(MESSAGES.text(
                        "column-twice", file, header.column(meaning) + 1, entry.getKey() + 1, meaning.label()));
            }
            if (meaning.unit != null) {
                units.put(
                        meaning,
                        meaning.unitOf(title)
                                .orElseThrow(() -> new UserException(
                                        MESSAGES.text("unit-unknown", file, title, meaning.unit.symbol()))));
            }
        }
        select(lines.subList(header.row() + 1, lines.size()));
        if (rows.isEmpty()) {
            throw new UserException(MESSAGES.text("no-rows", file));
        }
        if (decimal != 0) {
            numbers.expect(decimal);
        } else {
            rows.forEach(row -> units.keySet().forEach(meaning -> learn(raw(row, meaning))));
        }
        List<String> unused = IntStream.range(0, header.titles().size())
                .filter(column -> !header.meanings().containsKey(column)
                        && !header.title(column).isBlank())
                .mapToObj(header::title)
                .toList();
        if (!unused.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "columns-unused", Text.listing(unused)));
        }
    }

    /** Leaves out totals, a header printed again, and notes under the table, and says which rows those were. */
    private void select(List<Delimited.Line> lines) {
        List<String> left = new ArrayList<>();
        int last = lines.size() - 1;
        while (last >= 0 && isRemark(lines.get(last))) {
            last--;
        }
        for (int index = 0; index < lines.size(); index++) {
            Delimited.Line line = lines.get(index);
            String first = line.cells().stream()
                    .filter(cell -> !cell.isBlank())
                    .findFirst()
                    .orElse("");
            boolean total =
                    !Header.isNumeric(first) && TextFiles.plain(first).matches("((sub ?)?tota(l|is)|soma|sum)( \\D*)?");
            boolean again = !Header.isNumeric(first)
                    && columns.entrySet().stream()
                            .allMatch(entry ->
                                    Meaning.of(line.cell(entry.getValue())).equals(Optional.of(entry.getKey())));
            if (total || again || index > last || first.startsWith("#") && isRemark(line)) {
                left.add(Integer.toString(line.number()));
            } else {
                rows.add(line);
            }
        }
        if (!left.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "rows-unused", Text.listing(left)));
        }
    }

    /** A sentence alone on its line. A lone id or number is a row cut short, and must be refused. */
    private static boolean isRemark(Delimited.Line line) {
        List<String> filled =
                line.cells().stream().filter(cell -> !cell.isBlank()).toList();
        return filled.size() == 1 && filled.get(0).strip().matches("(?s)#.*|\\D.* .*");
    }

    private void learn(String cell) {
        if (!cell.isEmpty() && cell.charAt(0) != Workbook.EXACT && Header.isNumeric(cell)) {
            numbers.learn(cell);
        }
    }

    private String raw(Delimited.Line row, Meaning meaning) {
        return row.cell(columns.getOrDefault(meaning, -1))
                .replace(meaning == Meaning.PRICE ? "R$" : "\u00a0", " ")
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }

    String words(Delimited.Line row, Meaning meaning) {
        return raw(row, meaning).replace(String.valueOf(Workbook.EXACT), "");
    }

    String required(Delimited.Line row, Meaning meaning) throws UserException {
        if (words(row, meaning).isEmpty()) {
            throw refusal(row, meaning, MESSAGES.text("cell-empty"));
        }
        return words(row, meaning);
    }

    /** In SI, checked against a field's range; null for an empty cell. */
    Double number(Delimited.Line row, Meaning meaning, EAttribute attribute) throws UserException {
        String cell = raw(row, meaning);
        if (cell.isEmpty() || "-".equals(cell)) {
            return null;
        }
        Field field = Fields.of(attribute);
        double value = parse(row, meaning, cell);
        double si = meaning == Meaning.DN
                ? units.get(meaning).convert(value, Unit.MILLIMETRE)
                : BigDecimal.valueOf(value)
                        .multiply(BigDecimal.valueOf(units.get(meaning).siFactor()))
                        .doubleValue();
        Optional<Text> problem =
                field.range().problem(field.label(), field.unit().fromSi(si), field.unit());
        if (problem.isPresent() || field.unit() == Unit.COUNT && (si != Math.rint(si) || si > Integer.MAX_VALUE)) {
            throw refusal(row, meaning, problem.orElse(MESSAGES.text("not-whole", words(row, meaning))));
        }
        return si;
    }

    double requiredNumber(Delimited.Line row, Meaning meaning, EAttribute attribute) throws UserException {
        Double value = number(row, meaning, attribute);
        if (value == null) {
            throw refusal(row, meaning, MESSAGES.text("cell-empty"));
        }
        return value;
    }

    private double parse(Delimited.Line row, Meaning meaning, String cell) throws UserException {
        boolean exact = cell.charAt(0) == Workbook.EXACT;
        String digits = exact ? cell.substring(1) : cell;
        List<Double> readings = exact ? TypedNumber.readings(digits, Languages.ENGLISH) : numbers.readings(digits);
        if (readings.isEmpty()) {
            throw refusal(row, meaning, MESSAGES.text("not-a-number", digits));
        }
        if (readings.size() > 1 && !exact) {
            throw new Importer.Undecided(
                    refusal(row, meaning, MESSAGES.text("two-ways", cell, readings.get(0), readings.get(1)))
                            .text());
        }
        return readings.get(0);
    }

    /** In metres, from a distance or from a station such as 28+2,37. */
    double distance(Delimited.Line row) throws UserException {
        Meaning meaning = header.has(Meaning.DISTANCE) ? Meaning.DISTANCE : Meaning.STATION;
        String cell = required(row, meaning);
        if (meaning == Meaning.DISTANCE && cell.indexOf('+') <= 0) {
            return requiredNumber(row, meaning, STATION__DISTANCE);
        }
        Matcher station = STATION.matcher(cell);
        BigDecimal rest = station.matches() && station.group(2) != null
                ? new BigDecimal(station.group(2).replace(',', '.'))
                : BigDecimal.ZERO;
        if (!station.matches() || rest.doubleValue() >= 20) {
            throw refusal(row, meaning, MESSAGES.text("not-a-station", cell));
        }
        return rest.add(BigDecimal.valueOf(20L * Integer.parseInt(station.group(1))))
                .doubleValue();
    }

    UserException refusal(Delimited.Line row, Meaning meaning, Text cause) {
        int column = columns.getOrDefault(meaning, 0);
        return new UserException(MESSAGES.text(
                "cell",
                file,
                row.number(),
                column + 1,
                header.title(column).isEmpty() ? meaning.label() : header.title(column),
                cause));
    }
}
