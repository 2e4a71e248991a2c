package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** An Excel file's cells, read and changed without the code that wrote it. */
public final class Workbook {
    private static final Pattern CELL = Pattern.compile("<c r=['\"]([A-Z]+\\d+)['\"]([^>]*?)(?:/>|>(.*?)</c>)");
    private static final Pattern SHEET = Pattern.compile("<sheet name=['\"]([^'\"]*)");

    /** @param number NaN for words, an error or nothing */
    public record Cell(String sheet, String address, boolean formula, double number, String words) {}

    private final Map<String, String> parts = new LinkedHashMap<>();

    public Workbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    private List<String> names() {
        return SHEET.matcher(parts.get("xl/workbook.xml"))
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    private String part(String sheet) {
        return "xl/worksheets/sheet" + (names().indexOf(sheet) + 1) + ".xml";
    }

    public String xml(String sheet) {
        return parts.get(part(sheet));
    }

    /** By sheet and address, as in {@code Dados!C5}. */
    public Map<String, Cell> cells() {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (String sheet : names()) {
            CELL.matcher(xml(sheet))
                    .results()
                    .filter(cell -> cell.group(3) != null)
                    .forEach(cell -> {
                        String content = cell.group(3);
                        boolean number =
                                content.contains("<v>") && !cell.group(2).matches(".* t=['\"][^n].*");
                        cells.put(
                                sheet + "!" + cell.group(1),
                                new Cell(
                                        sheet,
                                        cell.group(1),
                                        content.startsWith("<f"),
                                        number
                                                ? Double.parseDouble(content.replaceAll(".*<v>|</v>.*", ""))
                                                : Double.NaN,
                                        content.replaceAll("<[^>]*>", "")));
                    });
        }
        return cells;
    }

    /** Changes the number in a column of the row that starts with some words. It must be no formula. */
    public void change(String sheet, String rowName, String column, DoubleUnaryOperator change) {
        Map<String, Cell> cells = cells();
        Cell first = cells.values().stream()
                .filter(cell -> cell.sheet().equals(sheet)
                        && cell.address().matches("A\\d+")
                        && cell.words().equals(rowName))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + rowName + " in " + sheet + " of " + names()));
        change(cells.get(sheet + "!" + column + first.address().substring(1)), change);
    }

    /** Changes the one input cell that has this number. */
    public void change(double from, double to) {
        List<Cell> inputs = cells().values().stream()
                .filter(cell -> !cell.formula() && cell.number() == from)
                .toList();
        assertEquals(1, inputs.size(), inputs.toString());
        change(inputs.get(0), number -> to);
    }

    private void change(Cell target, DoubleUnaryOperator change) {
        String sheet = target.sheet();
        assertFalse(target.formula() || Double.isNaN(target.number()), target.toString());
        parts.put(
                part(sheet),
                xml(sheet)
                        .replaceFirst(
                                "(<c r='" + target.address() + "'[^>]*><v>)[^<]*",
                                "$1" + change.applyAsDouble(target.number())));
    }

    /** Without the formulas' values, so that a spreadsheet has to work them out. */
    public Path saveUncalculated(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().replaceAll("</f><v>[^<]*</v>", "</f>").getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
