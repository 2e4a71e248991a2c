package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.edit.sheet.CsvStyle;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** The CSV files for scripts and for Brazilian Excel. */
class CsvOutputTest {
    private static final List<String> IDS = List.of(
            "a,b", "a;b", "a\tb", "a\"b", "=1+1", "+A1", "-A1", "@A1", "'=1", "1-2", "007", "1.10", "2E3", "SET-1",
            "Nó 1", "12");

    @TempDir
    private Path folder;

    private String written(CsvStyle style, Object... cells) throws IOException, UserException {
        style.write(folder.resolve("t.csv"), List.of(List.of(cells)));
        return Files.readString(folder.resolve("t.csv"));
    }

    @Test
    void numbersHaveEveryDigitAndNoThousandsMark() throws IOException, UserException {
        Object[] cells = {9240010.125, -0.5, 1e-7, 3600, Double.NaN, 1.834};
        assertEquals("9240010.125,-0.5,0.0000001,3600,,1.834\n", written(CsvStyle.PLAIN, cells));
        assertEquals("\uFEFF9240010,125;-0,5;0,0000001;3600;;1,8340\r\n", written(CsvStyle.BRAZILIAN, cells));
    }

    @Test
    void everySeparatorIsQuotedInBothStyles() throws IOException, UserException {
        Object[] cells = {"a,b", "a;b", "a\tb", "a\"b", "a\nb", "a\rb", "x;=1+1", "a b"};
        List<String> quoted =
                List.of("\"a,b\"", "\"a;b\"", "\"a\tb\"", "\"a\"\"b\"", "\"a\nb\"", "\"a\rb\"", "\"x;=1+1\"", "a b");
        assertEquals(String.join(",", quoted) + "\n", written(CsvStyle.PLAIN, cells));
        assertEquals("\uFEFF" + String.join(";", quoted) + "\r\n", written(CsvStyle.BRAZILIAN, cells));
    }

    @Test
    void onlyExcelsStyleMarksWhatLooksLikeADateOrANumber() throws IOException, UserException {
        Object[] cells = {"=A1", " =A1", "1-2", "007", "12", "T1"};
        assertEquals("'=A1,' =A1,1-2,007,12,T1\n", written(CsvStyle.PLAIN, cells));
        assertEquals("\uFEFF'=A1;' =A1;'1-2;'007;12;T1\r\n", written(CsvStyle.BRAZILIAN, cells));
    }

    /** A chain of pipes of 1.834 m, whose ids a spreadsheet could misread. */
    private Path export(String format) throws UserException {
        WaterSystem system = Fixtures.system("cagece");
        Node last = Fixtures.tapping(system, "R", 100.5, 20);
        for (String id : IDS) {
            Node next = Fixtures.junction(system, "N" + system.getNodes().size(), 90.25);
            Fixtures.pipe(system, id, last, next, 1.834, null);
            last = next;
        }
        ProjectFiles.save(Fixtures.project(system), folder.resolve("p.ramal"));
        Run.ramal(folder, "export", "p.ramal", "--format", format, "-o", "out").expect(0);
        return folder.resolve("out/pipes.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "csv-br"})
    void exportedPipesComeBackAsTheyWere(String format) throws IOException, UserException {
        List<Pipe> pipes = Imported.of(export(format)).pipes();
        assertEquals(IDS, pipes.stream().map(Pipe::getId).toList());
        pipes.forEach(pipe -> assertEquals(1.834, pipe.getLength(), 1e-12));
    }

    @Test
    void aBrazilianSpreadsheetReadsNumbersAsNumbersAndIdsAsText() throws IOException, UserException {
        // Semicolons, UTF-8 and the language pt-BR (1046), with dates detected and formulas worked out, as Excel does.
        Run.of(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("office").toUri(),
                        "--headless",
                        "--infilter=CSV:59,34,76,1,,1046,false,true,false,false,false,0,true",
                        "--convert-to",
                        "fods",
                        "--outdir",
                        folder.toString(),
                        export("csv-br").toString())
                .expect(0);
        String sheet = Files.readString(folder.resolve("pipes.fods"));
        assertEquals(IDS.size(), sheet.split("office:value=\"1.834\"").length - 1);
        // The lengths, and the id 12.
        assertEquals(IDS.size() + 1, sheet.split("office:value-type=\"(?!string)").length - 1);
        assertFalse(sheet.contains("table:formula"));
        assertHolds(sheet, "<text:p>id</text:p>", "<text:p>Nó 1</text:p>", "<text:p>a;b</text:p>");
    }

    @Test
    void solveAndSizeWriteEitherStyle() throws IOException {
        Files.writeString(folder.resolve("rede.inp"), """
            [OPTIONS]
            Units LPS
            [JUNCTIONS]
            A 100 1.5
            [RESERVOIRS]
            R 120.5
            [PIPES]
            1-2 R A 500.5 77.2 140
            """);
        Files.writeString(folder.resolve("prices.csv"), "diameter_mm,roughness,price_per_m\n77.2,140,10\n");
        Run.ramal(folder, "solve", "rede.inp", "--out", "plain").expect(0);
        assertHolds(Files.readString(folder.resolve("plain/nodes.csv")), "\nR,120.5,");
        Run.ramal(folder, "solve", "rede.inp", "--out", "br", "--eps", "--format", "csv-br")
                .expect(0);
        assertHolds(Files.readString(folder.resolve("br/nodes.csv")), "\uFEFFid;head_m;", "\r\nR;120,5;");
        assertHolds(Files.readString(folder.resolve("br/links.csv")), "\r\n'1-2;1,");
        assertTrue(Files.readString(folder.resolve("br/tanks.csv")).startsWith("\uFEFFtime_s;id;head_m\r\n"));
        Run.ramal(folder, "size rede.inp --prices prices.csv --min-pressure 10 --out br --format csv-br".split(" "))
                .expect(0);
        assertHolds(Files.readString(folder.resolve("br/pipes.csv")), "\r\n'1-2;77,2;500,5;5005;");
        assertHolds(
                Run.ramal(folder, "solve", "rede.inp", "--out", "x", "--format", "xls")
                        .expect(2)
                        .err(),
                "--format",
                "xls");
    }
}
