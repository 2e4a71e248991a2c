package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.groups;
import static org.ramal.tests.support.Dxf.line;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.office.Templates;
import org.ramal.io.Imports;
import org.ramal.io.UnknownFormat;
import org.ramal.model.Project;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.text.UserException;

/** What in a drawing is a pipe, and what is not. */
class DrawingContentTest {
    private static final String PIPES = "pipes-layer=R";

    @TempDir
    private Path folder;

    static Path binary(String name) {
        return Fixtures.ROOT.resolve("tests/data/dxf/" + name + ".dxf");
    }

    private static Map<String, Importer.Question> listing(Path file) throws UserException {
        Project project = Templates.newProject(Templates.Kind.RURAL);
        return new Imports(file, project, project.getSystems().get(0), Map.of(), () -> false)
                .questions(FileFormat.forFile(FileFormat.importers(), file).orElseThrow()).stream()
                        .collect(Collectors.toMap(
                                question -> question.label().in(Locale.ENGLISH), question -> question));
    }

    private static String suggested(Importer.Question question) {
        return question.answers().get(question.suggested()).option();
    }

    private Path withBlocks(String blocks, String... entities) throws IOException {
        return Files.writeString(folder.resolve("a.dxf"), Dxf.drawing("9 $INSUNITS 70 6", blocks, entities));
    }

    @ParameterizedTest
    @CsvSource({
        "pipes, REDE_AGUA REDE Rede-Projetada RedeDistribuicao REDEAGUA TUBULAÇÃO PVC63-PN16 FC110-PN16 DN50"
                + " REDE_AGUA_MT",
        "main, ADUTORA LINHA_DE_RECALQUE",
        "background, PAREDE PAREDES REDE_ESGOTO RedeEsgoto REDE_ELETRICA REDE_ELÉTRICA REDE-BT REDE_AGUAS_PLUVIAIS"
                + " TUBO_DRENAGEM REDE_GAS REDE_TELEFONICA RECALQUE_ESGOTO ESG_DN150 REDE_TEXTO CURSO_DAGUA ARREDORES"
    })
    void onlyWaterIsSuggestedAsPipes(String role, String names) throws Exception {
        Map<String, Importer.Question> layers = listing(Dxf.write(
                folder,
                Stream.of(names.split(" "))
                        .map(name -> line(name, 0, 0, 100, 0))
                        .toArray(String[]::new)));
        for (String name : names.split(" ")) {
            assertEquals(role + "-layer", suggested(layers.get(name)), name);
        }
    }

    @Test
    void whatIsInvisibleOrOnPaperIsNoPipe() throws Exception {
        Imported plan = Imported.of(
                withBlocks(
                        "0 BLOCK 2 B 0 LINE 11 0 21 300 0 LINE 60 1 11 0 21 -400 0 ENDBLK",
                        line("R", 0, 0, 200, 0),
                        groups("0 LINE 8 R 60 1 10 100 20 0 11 100 21 777"),
                        groups("0 POLYLINE 8 R 60 1 66 1 0 VERTEX 10 0 20 0 0 VERTEX 10 -50 20 0 0 SEQEND"),
                        groups("0 LINE 8 R 67 1 10 0 20 9 11 420 21 9"),
                        groups("0 INSERT 8 R 2 B 0 INSERT 8 R 2 B 60 1 10 200")),
                PIPES);
        assertEquals(500, plan.length(), 1e-9);
        assertTrue(plan.codes().contains("invisible") && plan.codes().contains("paper-space"));
    }

    /** The sample does not carry the group that hides its 777 m line, so the test adds it. */
    @Test
    void theListingMarksAFrozenLayerAndAnExternalReference() throws Exception {
        String text = Files.readString(Imported.shared("inputs/ordinary/invisible-line.dxf"));
        Path file = Files.writeString(folder.resolve("a.dxf"), text.replaceFirst("9240777.0\\R", "$0 60\n1\n"));
        assertEquals(200, Imported.of(file, "pipes-layer=REDE").length(), 1e-9);
        Map<String, Importer.Question> layers = listing(file);
        assertTrue(layers.get("VELHA").detail().in(Locale.ENGLISH).startsWith("frozen"));
        assertTrue(layers.get("CURVAS").detail().in(Locale.ENGLISH).contains("another file: topo.dwg"));
        Imported.refused("topo.dwg", file, "contours-layer=CURVAS");
    }

    @ParameterizedTest
    @CsvSource({"70 1 62 7, frozen", "70 0 62 -7, turned off"})
    void aHiddenLayerIsNotSuggestedAndWarnsWhenChosen(String state, String words) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.dxf"),
                groups("0 SECTION 2 TABLES 0 TABLE 2 LAYER 0 LAYER 2 Rede " + state + " 0 ENDTAB 0 ENDSEC")
                        + Dxf.drawing("", "", line("REDE", 0, 0, 100, 0)));
        Importer.Question layer = listing(file).get("REDE");
        assertEquals("skip-layer", suggested(layer));
        assertTrue(layer.detail().in(Locale.ENGLISH).startsWith(words));
        assertTrue(Imported.of(file, "pipes-layer=REDE").codes().contains("layer-hidden"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"r12", "r2000", "r2018-located"})
    void pipesInBlocksOfABinaryDrawingLieWhereEzdxfPutsThem(String name) throws Exception {
        Imported plan = Imported.of(binary(name), "pipes-layer=REDE_ÁGUA");
        double length = 0;
        for (String row : Files.readAllLines(binary(name).resolveSibling(name + ".tsv"))) {
            double[] ends =
                    Stream.of(row.split("\t")).mapToDouble(Double::parseDouble).toArray();
            plan.nodeAt(ends[0], ends[1]);
            plan.nodeAt(ends[2], ends[3]);
            length += Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
        }
        assertEquals(length, plan.length(), 0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a valve | 0 LINE 10 -1 20 -1 11 1 21 1 0 LINE 10 -1 20 1 11 1 21 -1 | 8 R | auto | 0",
                "a reservoir's circle | 0 CIRCLE 40 10 | 8 R | auto | 0",
                "a pipe on layer 0 | 0 LINE 11 0 21 70 | 8 R | auto | 70",
                "a pipe on its own layer | 0 LINE 8 R 11 0 21 70 | 8 X | auto | 70",
                "layer 0 in another layer's block | 0 LINE 11 0 21 70 | 8 X | auto | 0",
                "a street in the network's block | 0 LINE 8 RUA 11 0 21 70 | 8 R | auto | 0",
                "a unit line, stretched | 0 LINE 11 0 21 1 | 8 R 42 90 | auto | 90",
                "a large symbol, shrunk | 0 LINE 11 0 21 900 0 CIRCLE 40 500 | 8 R 41 0.001 42 0.001 | auto | 0",
                "a short pipe, when asked | 0 LINE 11 0 21 6 | 8 R | all | 6",
                "no pipe, when asked | 0 LINE 11 0 21 70 | 8 R | none | 0"
            })
    void aBlockGivesItsPipesAndNoSymbol(String what, String content, String insert, String mode, double added)
            throws Exception {
        Path file = withBlocks(
                "0 BLOCK 2 B " + content + " 0 ENDBLK", line("R", 0, 0, 200, 0), groups("0 INSERT 2 B " + insert));
        assertEquals(200 + added, Imported.of(file, PIPES, "blocks=" + mode).length(), 1e-9, what);
    }

    @Test
    void aShortLineLeftInABlockIsAWarning() throws Exception {
        Path file = withBlocks(
                "0 BLOCK 2 B 0 LINE 11 0 21 6 0 ENDBLK", line("R", 0, 0, 200, 0), groups("0 INSERT 8 R 2 B"));
        assertTrue(Imported.of(file, PIPES).codes().contains("blocks-short"));
    }

    @Test
    void aVillagePastedAsOneBlockKeepsItsHousesAndPipes() throws Exception {
        Path file = withBlocks(
                "0 BLOCK 2 CASA 0 LWPOLYLINE 70 1 10 0 20 0 10 8 20 0 10 8 20 8 10 0 20 8 0 ENDBLK"
                        + " 0 BLOCK 2 VILA 0 LINE 8 R 11 200 21 0 0 INSERT 8 H 2 CASA 10 20 20 9 70 5 44 30 0 ENDBLK",
                groups("0 INSERT 2 VILA 10 513000 20 9240000"));
        Imported plan = Imported.of(file, PIPES, "houses-layer=H");
        assertEquals(200, plan.length(), 1e-9);
        assertEquals(5, plan.system().getHouses().size());
    }

    @Test
    void aBinaryDrawingThatIsCutAlteredOrTooLargeIsRefused() throws Exception {
        byte[] whole = Files.readAllBytes(binary("r12"));
        Path file = folder.resolve("a.dxf");
        Imported.refused("byte", Files.write(file, Arrays.copyOf(whole, whole.length - 100)), PIPES);
        String asText = new String(whole, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        Imported.refused("saved as text", Files.writeString(file, asText, StandardCharsets.ISO_8859_1), PIPES);
        try (RandomAccessFile sparse =
                new RandomAccessFile(Files.write(file, whole).toFile(), "rw")) {
            sparse.setLength(129L << 20);
        }
        Imported.refused("128 MB", file, PIPES);
    }

    @ParameterizedTest
    @CsvSource({"rede.net, 'File, Export, Network'", "PLANTA.DWG, Save As", "a.xyzzy, unknown format"})
    void anUnknownFormatGetsAdviceAndAllThatIsRead(String name, String advice) {
        assertFalse(FileFormat.forFile(FileFormat.importers(), Path.of(name)).isPresent());
        String message = UnknownFormat.message(Path.of(name)).in(Locale.ENGLISH);
        assertTrue(message.startsWith(name) && message.contains(advice), message);
        Stream.of(".xlsx", ".kmz", ".asc", ".txt", ".dxf", ".inp")
                .forEach(extension -> assertTrue(message.contains(extension), message));
    }
}
