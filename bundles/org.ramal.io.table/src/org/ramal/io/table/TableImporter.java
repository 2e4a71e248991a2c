package org.ramal.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.io.raster.AsciiGrid;
import org.ramal.io.table.prices.PriceImport;
import org.ramal.model.Pipe;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Imports tables of reaches, nodes, profiles and survey points from text or XLSX, and ESRI grids, which share {@code .asc}. */
public final class TableImporter implements Importer {
    static final Messages MESSAGES = Messages.beside(TableImporter.class);

    private static final int MOST_CHARACTERS = 64 << 20;

    /**
     * A file's content.
     *
     * @param grid the text of an ESRI grid, or null for a table
     * @param decimal the decimal separator where the kind of file tells it, and otherwise 0
     */
    private record Content(String grid, List<Sheet> book, String sheet, List<Delimited.Line> lines, char decimal) {
        List<String> sheets() {
            return book.stream().map(Sheet::name).toList();
        }

        LaidOutTable table(Request request) {
            return LaidOutTable.of(
                    lines,
                    book.isEmpty()
                            ? List.of()
                            : book.get(sheets().indexOf(sheet)).merged(),
                    request);
        }

        /** The rows of numbers that the sheet's author does not see. */
        List<String> hiddenRows(Header header) {
            BitSet hidden = book.isEmpty()
                    ? new BitSet()
                    : book.get(sheets().indexOf(sheet)).hiddenRows();
            return lines.stream()
                    .skip(header.row() + 1L)
                    .filter(line ->
                            hidden.get(line.number()) && line.cells().stream().anyMatch(Header::isNumeric))
                    .map(line -> Integer.toString(line.number()))
                    .toList();
        }

        Optional<PriceImport> prices(Request request) {
            return PriceImport.of(
                    request, book.isEmpty() ? List.of(Sheet.of(lines)) : book, each -> isKnown(each, request));
        }
    }

    private static Content load(Request request) throws IOException, UserException {
        byte[] bytes = TextFiles.bytes(request.file());
        Optional<List<Sheet>> book = Workbook.read(request.file(), bytes);
        if (book.isPresent()) {
            return sheet(
                    request,
                    book.get().stream()
                            .filter(each -> !each.hidden() && !each.lines().isEmpty())
                            .toList());
        }
        String text = TextFiles.decode(bytes).replaceFirst("\u001a$", "");
        if (text.indexOf(0) >= 0) {
            throw new UserException(MESSAGES.text("not-text", request.file()));
        }
        if (AsciiGrid.isOne(text)) {
            return new Content(text, List.of(), "", List.of(), '\0');
        }
        if (text.length() > MOST_CHARACTERS) {
            throw new UserException(MESSAGES.text("text-too-large", request.file(), MOST_CHARACTERS >> 20));
        }
        char separator = text.length() > 4 && text.startsWith("sep=") ? text.charAt(4) : Delimited.separatorOf(text);
        try {
            List<Delimited.Line> lines = Delimited.read(text, separator).stream()
                    .filter(line -> !line.isBlank())
                    .toList();
            boolean commaInCell = lines.stream()
                    .flatMap(line -> line.cells().stream())
                    .anyMatch(cell -> cell.indexOf(',') >= 0 && Header.isNumeric(cell));
            // A program that puts commas between cells writes decimal points, unless it quotes its numbers.
            return new Content(null, List.of(), "", lines, separator == ',' && !commaInCell ? '.' : '\0');
        } catch (UserException open) {
            throw new UserException(
                    Text.join(": ", List.of(Text.of(request.file().toString()), open.text())), open);
        }
    }

    private static boolean isKnown(Sheet sheet, Request request) {
        return LaidOutTable.of(sheet.lines(), sheet.merged(), request)
                .header()
                .kind()
                .isPresent();
    }

    private static Content sheet(Request request, List<Sheet> sheets) throws UserException {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        Optional<String> name = Imports.last(request, "sheet")
                .or(() -> sheets.stream()
                        .filter(each -> isKnown(each, request))
                        .map(Sheet::name)
                        .findFirst())
                .or(() -> names.stream().findFirst())
                .filter(names::contains);
        if (name.isEmpty()) {
            throw new UserException(
                    MESSAGES.text(names.isEmpty() ? "no-rows" : "which-sheet", request.file(), Text.listing(names)));
        }
        return new Content(
                null, sheets, name.get(), sheets.get(names.indexOf(name.get())).lines(), '\0');
    }

    @Override
    public List<Finding> read(Request request) throws IOException, UserException {
        Content content = load(request);
        if (content.grid() != null) {
            return AsciiGrid.add(content.grid(), request);
        }
        Optional<PriceImport> prices = content.prices(request);
        if (prices.isPresent()) {
            return prices.get().read(content.decimal());
        }
        LaidOutTable table = content.table(request);
        table.header().choose(request.option("column"));
        if (table.header().kind().isPresent()) {
            requireNoSpill(content, table.header(), request);
        }
        char decimal = switch (Imports.last(request, "decimal").orElse("")) {
            case "comma" -> ',';
            case "point" -> '.';
            default -> content.decimal();
        };
        List<Finding> findings = table.read(request, decimal);
        List<String> hidden = content.hiddenRows(table.header());
        if (!hidden.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "rows-hidden", Text.listing(hidden)));
        }
        if (content.sheets().size() > 1) {
            findings.add(Imports.finding(
                    Finding.Severity.NOTE, MESSAGES, "sheet-read", content.sheet(), Text.listing(content.sheets())));
        }
        return findings;
    }

    /** Decimal commas in a file whose cells are divided by commas would shift every number to another column. */
    private static void requireNoSpill(Content content, Header header, Request request) throws UserException {
        for (Delimited.Line line : content.decimal() == '.' && !header.titles().isEmpty()
                ? content.lines().subList(header.row() + 1, content.lines().size())
                : List.<Delimited.Line>of()) {
            if (line.cells().stream().skip(header.titles().size()).anyMatch(Header::isNumeric)) {
                throw new UserException(MESSAGES.text(
                        "spill",
                        request.file(),
                        line.number(),
                        line.cells().size(),
                        header.titles().size()));
            }
        }
    }

    @Override
    public List<Question> questions(Request request) throws IOException, UserException {
        Content content = load(request);
        List<Question> questions = new ArrayList<>();
        if (content.lines().isEmpty()) {
            return questions;
        }
        Optional<PriceImport> prices = content.prices(request);
        if (prices.isPresent()) {
            return prices.get().questions();
        }
        if (content.sheets().size() > 1) {
            questions.add(new Question(
                    MESSAGES.text("sheet"),
                    Text.EMPTY,
                    content.sheets().stream()
                            .map(name -> new Answer(Text.of(name), "sheet", name))
                            .toList(),
                    content.sheets().indexOf(content.sheet())));
        }
        LaidOutTable table = content.table(request);
        Header header = table.header();
        int first = SurveyPoints.firstCoordinate(header, content.lines());
        if (first >= 0) {
            List<Answer> orders = List.of(
                    answer("undecided", "", ""),
                    answer("order.pnezd", "order", "PNEZD"),
                    answer("order.penzd", "order", "PENZD"));
            questions.add(new Question(
                    MESSAGES.text("order"),
                    sample(content, header, first),
                    orders,
                    SurveyPoints.orderByRanges(header, content.lines(), first)
                            .map(order -> "PNEZD".equals(order) ? 1 : 2)
                            .orElse(0)));
        } else {
            int width = content.lines().stream()
                    .skip(Math.max(0, header.row()))
                    .limit(5)
                    .mapToInt(line -> line.cells().size())
                    .max()
                    .orElse(0);
            IntStream.range(0, Math.min(40, width))
                    .forEach(column -> questions.add(columnQuestion(content, header, column)));
        }
        if (first >= 0 || header.isPlaced()) {
            table.systemQuestion().ifPresent(questions::add);
        }
        List<Pipe> pipes = NetworkTables.profileCandidates(request.system());
        if (header.kind().equals(Optional.of(Header.Kind.PROFILE)) && pipes.size() > 1) {
            questions.add(choice("pipe", pipes.stream().map(Pipe::getId).toList(), 0));
        }
        questions.add(new Question(
                MESSAGES.text("decimal"),
                Text.EMPTY,
                List.of(
                        answer("decimal.found", "", ""),
                        answer("decimal.comma", "decimal", "comma"),
                        answer("decimal.point", "decimal", "point")),
                0));
        return questions;
    }

    /** A question whose answers are an option's values, after one that leaves it open. */
    private static Question choice(String option, List<String> values, int suggested) {
        return new Question(
                MESSAGES.text(option),
                Text.EMPTY,
                Stream.concat(
                                Stream.of(answer("undecided", "", "")),
                                values.stream().map(value -> new Answer(Text.of(value), option, value)))
                        .toList(),
                suggested);
    }

    private static Answer answer(String key, String option, String value) {
        return new Answer(MESSAGES.text(key), option, value);
    }

    private static Question columnQuestion(Content content, Header header, int column) {
        List<Answer> answers = new ArrayList<>(List.of(answer("meaning.none", "column", column + 1 + "=none")));
        Stream.of(Meaning.values())
                .forEach(meaning ->
                        answers.add(new Answer(meaning.label(), "column", column + 1 + "=" + meaning.word())));
        Meaning known = header.meanings().get(column);
        return new Question(
                MESSAGES.text("column", column + 1, header.title(column)),
                sample(content, header, column),
                answers,
                known == null ? 0 : known.ordinal() + 1);
    }

    private static Text sample(Content content, Header header, int column) {
        return Text.of(content.lines().stream()
                .skip(header.row() + 1L)
                .limit(3)
                .map(line -> Sheet.text(line.cell(column)).replaceFirst("(?s)(.{30}).+", "$1…"))
                .collect(Collectors.joining("; ")));
    }
}
