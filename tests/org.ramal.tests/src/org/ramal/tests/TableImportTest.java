package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.edit.graph.Geometry;
import org.ramal.model.Pipe;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SchemeFiles;

class TableImportTest {
    static final String CLEAN = """
        Trecho;Nó montante;Nó jusante;Extensão (m);Lotes;Cota montante;Cota jusante
        T1;Praça;B;1250,5;3;52,0;50,6
        T2;B;C;120;18;50,6;48,9
        """;

    @TempDir
    private Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    private static void assertClean(Imported table) {
        assertEquals(
                List.of("T1 Praça B 1250.5 3 52.0 50.6", "T2 B C 120.0 18 50.6 48.9"),
                table.pipes().stream()
                        .map(pipe -> Stream.of(
                                        pipe.getId(),
                                        pipe.getFrom().getId(),
                                        pipe.getTo().getId(),
                                        pipe.getLength(),
                                        pipe.getLots(),
                                        pipe.getFrom().getGround(),
                                        pipe.getTo().getGround())
                                .map(String::valueOf)
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace(';', '\t'),
                CLEAN.replace(',', '.').replace(';', ','),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("1250,5", "1.250,5"),
                CLEAN.replaceAll("(\\d+,\\d)", "\"$1\"").replace(';', ','),
                "Rede da vila;;\n\n" + CLEAN.replace("T2", ";;;\nT2") + "TOTAL;;;1370,5;21;;\n",
                CLEAN.replace("Nó montante;Nó jusante;Extensão (m)", "NO MONTANTE; no jusante ;EXTENSAO"),
                "sep=;\n" + CLEAN,
                CLEAN.replace("jusante\n", "jusante\n;;;m;un;m;m\n"),
                CLEAN.replace("(m)", "(km)").replace("1250,5", "1,2505").replace(";120;", ";0,12;"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheCleanResult(String text) throws Exception {
        assertClean(Imported.of(table(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16LE", "UTF-16BE"})
    void everyEncodingGivesTheCleanResult(String charset) throws Exception {
        assertClean(Imported.of(Files.write(
                folder.resolve("a.csv"),
                ((charset.startsWith("UTF") ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset)))));
    }

    static Path workbook(Path file, String sheetData) throws IOException {
        return workbook(file, Map.of("Rede", sheetData));
    }

    static Path workbook(Path file, Map<String, String> sheets) throws IOException {
        Function<String, String> each =
                form -> sheets.keySet().stream().sorted().map(form::formatted).collect(Collectors.joining());
        Map<String, String> parts = new TreeMap<>(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + each.apply("<sheet name='%1$s' r:id='%1$s'/>") + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + each.apply("<Relationship Id='%1$s' Target='worksheets/%1$s.xml'/>")
                        + "</Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><r><t>Pra</t></r><r><t>ça</t></r></si></sst>"));
        sheets.forEach((name, data) -> parts.put(
                "xl/worksheets/" + name + ".xml", "<worksheet><sheetData>" + data + "</sheetData></worksheet>"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    static String cleanSheet() {
        return CLEAN.lines()
                .map(line -> Stream.of(line.split(";"))
                        .map(cell -> "Praça".equals(cell)
                                ? "<c t='s'><v>0</v></c>"
                                : cell.matches("[\\d,]+")
                                        ? "<c><f>A1</f><v>" + cell.replace(',', '.') + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    @Test
    void aWorkbookGivesTheCleanResult() throws Exception {
        assertClean(Imported.of(workbook(folder.resolve("a.xlsx"), cleanSheet())));
    }

    @Test
    void whatIsAmbiguousOrWrongNamesItsRowAndColumn() throws Exception {
        Path unclear = table("Trecho;De;Para;Extensão\nT1;A;B;1.834\n");
        Imported.refused("row 2, column 4", unclear);
        assertEquals(1834, Imported.of(unclear, "decimal=comma").length());
        assertEquals(1.834, Imported.of(unclear, "decimal=point").length());
        Imported.refused("row 3, column 4", table(CLEAN.replace(";120;", ";12O;")));
        Imported.refused("row 3, column 4", table(CLEAN.replace(";120;", ";-120;")));
        Imported.refused("row 3, column 6", table(CLEAN.replace("18;50,6", "18;56,0")));
        Imported.refused("row 2", table(CLEAN.replace(';', ',')));
    }

    @Test
    void stationsAreTwentyMetres() throws Exception {
        Imported main = Imported.of(table("Estaca;Cota\n0;264,5\n1;265\n28+2,37;323,39\n"));
        assertEquals(
                List.of(0.0, 20.0, 562.37),
                main.pipes().get(0).getProfile().stream()
                        .map(Station::getDistance)
                        .toList());
        assertEquals(323.39, Measures.ground(main.pipes().get(0).getTo()));
    }

    @ParameterizedTest
    @CsvSource({
        "gravity-flat, AD, UT",
        "cascade-by-gravity, AD2, R1",
        "one-main-two-villages, AD3, Y",
        "two-wells-one-main, AD2, A2"
    })
    void aMainsProfileRunsWithItsWater(String scheme, String id, String upstream) throws Exception {
        WaterSystem system = SchemeFiles.load(scheme);
        Pipe pipe = Fixtures.pipe(system, id);
        Geometry.reverse(pipe);
        Imported.into(system, table("Estaca;Cota\n0;120\n5;118\n"), "pipe=" + id);
        assertEquals(upstream, pipe.getFrom().getId());
        assertEquals(120, pipe.getProfile().get(0).getGround());
    }

    @Test
    void aProfileGoesToTheOnlyGravityMain() throws Exception {
        WaterSystem system = SchemeFiles.load("gravity-flat");
        Imported.into(system, table("Estaca;Cota\n0;120\n5;118\n"));
        assertEquals(2, Fixtures.pipe(system, "AD").getProfile().size());
    }

    @Test
    void theReferenceTablesImport() throws Exception {
        Imported lots = Imported.of(Imported.shared("cases/loteamento-trechos.csv"));
        assertEquals(311, lots.pipes().stream().mapToInt(Pipe::getLots).sum());
        assertEquals(
                24,
                Imported.of(Imported.shared("cases/sitio-araujo-trechos.csv"))
                        .pipes()
                        .size());
        assertEquals(
                562.37,
                Imported.of(Imported.shared("cases/sitio-araujo-perfil.csv")).length(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void utmRangesTellTheOrderOfSurveyPoints(boolean northFirst) throws Exception {
        String points = Stream.of(new int[] {0, 0, 100}, new int[] {100, 0, 110}, new int[] {0, 100, 120})
                .map(at -> northFirst
                        ? "P," + (9_240_000 + at[1]) + "," + (513_000 + at[0]) + "," + at[2] + ",TN"
                        : "P," + (513_000 + at[0]) + "," + (9_240_000 + at[1]) + "," + at[2] + ",TN")
                .collect(Collectors.joining("\n"));
        WaterSystem system = Imported.of(table(points)).system();
        Imported.into(system, Files.writeString(folder.resolve("nodes.csv"), "id,x,y\nA,513050,9240010\n"));
        assertEquals(107, Measures.ground(system.getNodes().get(0)), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"us_park_PNEZD.asc", "hu_PENZ.csv"})
    void pointsOfOtherGridsAskForTheirOrder(String name) throws Exception {
        Path file = Imported.shared("inputs/survey/" + name);
        Imported.refused("--order", file);
        assertTrue(Imported.of(file, "order=" + name.replaceAll(".*_|\\..*", ""))
                .codes()
                .contains("terrain-added"));
    }

    @Test
    void exportedTablesComeBackAndKeepTextAsText() throws Exception {
        Run.ramal(folder, "import", table(CLEAN.replace("T2", "=cmd")).toString(), "-o", "a.ramal")
                .expect(0);
        Run.ramal(folder, "export", "a.ramal", "--format", "csv", "-o", "out").expect(0);
        assertEquals(
                List.of("id,from,to,length_m", "T1,Praça,B,1250.5", "'=cmd,B,C,120"),
                Files.readAllLines(folder.resolve("out/pipes.csv")));
        assertEquals(
                List.of("id,x,y,elevation_m", "Praça,,,52"),
                Files.readAllLines(folder.resolve("out/nodes.csv")).subList(0, 2));
        assertEquals(
                "=cmd",
                Imported.of(folder.resolve("out/pipes.csv")).pipes().get(1).getId());
    }
}
