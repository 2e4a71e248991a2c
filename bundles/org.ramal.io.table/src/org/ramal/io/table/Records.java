package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final int SAMPLE = 200;
    private static final Pattern AROUND_DN =
            Pattern.compile("(?i)^(dn|[øØ])\\s*(?=\\d)|(?<=\\d)\\s*(/\\s*(de\\s*)?\\d{2,3}\\s*)?(mm)?$");
    private static final Pattern AROUND_DIAMETER = Pattern.compile("(?i)^(d[ei]|[øØ])\\s*(?=\\d)|(?<=\\d)\\s*mm$");
    private static final Pattern METRES = Pattern.compile("(?<=\\d) ?m( [NSEL])?$");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d\\d?");

    final Header header;
    final List<Delimited.Line> lines;
    final List<Delimited.Line> rows;
    final List<Delimited.Line> totals;
    final List<Finding> findings = new ArrayList<>();

    /** Columns with no meaning of their own that were read as a part of another. */
    final Set<Integer> alsoRead = new HashSet<>();

    private final Path file;
    private final Map<Meaning, Integer> columns = new EnumMap<>(Meaning.class);
    private final Map<Meaning, Unit> units = new EnumMap<>(Meaning.class);
    private final CellNumbers numbers = new CellNumbers();

    /** @param decimal the decimal separator where it is known, and otherwise 0 */
    Records(Path file, List<Delimited.Line> lines, Header header, char decimal) throws UserException {
        this.file = file;
        this.header = header;
        this.lines = lines;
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
        DataRows data = new DataRows(lines, header);
        rows = data.rows;
        totals = data.totals;
        findings.addAll(data.findings);
        if (rows.isEmpty()) {
            throw new UserException(MESSAGES.text("no-rows", file));
        }
        if (decimal != 0) {
            numbers.expect(decimal);
        } else {
            rows.forEach(row -> units.keySet().forEach(meaning -> learn(raw(row, meaning))));
            // In the other columns a point may belong to a name, such as 1.2, but a comma does not.
            rows.stream()
                    .limit(SAMPLE)
                    .flatMap(row -> row.cells().stream())
                    .map(String::strip)
                    .filter(DECIMAL_COMMA.asMatchPredicate())
                    .forEach(this::learn);
        }
    }

    /** A cell's number, the smaller where it can be read in two ways, or NaN: for telling what a column holds. */
    static double roughly(String cell) {
        List<Double> readings = TypedNumber.readings(Sheet.text(cell).replace(" ", ""), Languages.PORTUGUESE);
        return readings.isEmpty() ? Double.NaN : readings.get(0);
    }

    /** The words of the header and of the rows over it, without accents or case. */
    String heading() {
        return TextFiles.plain(lines.subList(0, header.row() + 1).stream()
                .flatMap(line -> line.cells().stream())
                .collect(Collectors.joining(" ")));
    }

    void note(String code, Object... arguments) {
        findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, code, arguments));
    }

    void warn(String code, Object... arguments) {
        findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, code, arguments));
    }

    /** The meaning of the column of levels. Ask once, since heights above the ellipsoid get their warning here. */
    Meaning level() {
        Meaning level = header.has(Meaning.ELLIPSOIDAL) ? Meaning.ELLIPSOIDAL : Meaning.GROUND;
        String title = header.title(header.column(level));
        if (level == Meaning.ELLIPSOIDAL || Meaning.of(title).equals(Optional.of(Meaning.ELLIPSOIDAL))) {
            warn("heights-ellipsoidal", title);
        }
        return level;
    }

    private void learn(String cell) {
        if (!cell.isEmpty() && cell.charAt(0) != Workbook.EXACT && Header.isNumeric(cell)) {
            numbers.learn(cell);
        }
    }

    /** A cell without the unit or sign that its column implies, as in "120 m", "512000 m E" and "DN 50". */
    private String raw(Delimited.Line row, Meaning meaning) {
        String cell = row.cell(columns.getOrDefault(meaning, -1))
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        Unit unit = units.get(meaning);
        if (unit == Unit.MILLIMETRE) {
            return (meaning == Meaning.DN ? AROUND_DN : AROUND_DIAMETER)
                    .matcher(cell)
                    .replaceAll("");
        }
        return unit == Unit.METRE && cell.indexOf('m') > 0
                ? METRES.matcher(cell).replaceFirst("")
                : cell;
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
        double si = BigDecimal.valueOf(value)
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
