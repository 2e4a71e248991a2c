package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.ROOT;
import static org.ramal.tests.support.Fixtures.example;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.report.cad.SheetList;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.Run;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The title block, the office's own sheets and both releases of DXF, as poppler, ezdxf and GDAL read them. */
class SheetSetTest {
    @TempDir
    private Path folder;

    private static Project signed(String name) throws IOException, UserException {
        Project project = example(name);
        project.setEngineer("Nome do responsável");
        project.setCrea("CE 0612345678");
        project.setArt("CE20260000001");
        project.setRevision("2");
        project.setDate("05/03/2026");
        project.setLogo(Documents.picture(60, 20).encode());
        return project;
    }

    private static JsonObject audit(Path file) {
        JsonObject found = JsonParser.parseString(python("audit_dxf.py", file)).getAsJsonObject();
        assertEquals("[]", found.get("faults").toString());
        return found;
    }

    private static String python(String script, Path file) {
        return Run.of("/usr/bin/python3", ROOT.resolve("tests/data/" + script).toString(), file.toString())
                .expect(0)
                .out();
    }

    private static List<JsonObject> blocks(JsonObject found, String tag) {
        return found.getAsJsonArray("blocks").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(block -> block.has(tag))
                .toList();
    }

    private static List<String> values(JsonObject block, String... tags) {
        return Stream.of(tags).map(tag -> block.get(tag).getAsString()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"R12", "R2000"})
    void everySheetIsInTheDxfAndTheNetworkIsThereOnce(String release) throws IOException, UserException {
        Project project = signed("vila");
        Settings.put(project.getParameters(), "drawings.dxf", release);
        Path file = folder.resolve("set.dxf");
        Documents.export(project, file);
        int count =
                SheetList.of(Documents.calculate(project), Languages.PORTUGUESE).size();
        JsonObject found = audit(file);
        assertEquals(release, found.get("release").getAsString());
        List<JsonObject> titles = blocks(found, "PRANCHA");
        assertEquals(count, titles.size());
        for (int sheet = 1; sheet <= count; sheet++) {
            assertEquals(
                    List.of(
                            "R12".equals(release) ? "Model" : "Prancha %02d".formatted(sheet),
                            sheet + " / " + count,
                            "SIRGAS 2000 / UTM 24S",
                            "Rev. 2 – 05/03/2026",
                            "CE20260000001",
                            ""),
                    values(titles.get(sheet - 1), "space", "PRANCHA", "DATUM", "REVISAO", "ART", "CONTRATANTE"));
        }
        if ("R2000".equals(release)) {
            assertEquals(
                    "[841.0,594.0]",
                    found.getAsJsonArray("papers").get(count - 1).toString());
        }
        List<JsonObject> symbols = blocks(found, "ID");
        for (Node node : project.getSystems().get(0).getNodes()) {
            List<JsonObject> own = symbols.stream()
                    .filter(block -> node.getId().equals(block.get("ID").getAsString())
                            && Math.hypot(
                                            block.get("x").getAsDouble() - node.getX(),
                                            block.get("y").getAsDouble() - node.getY())
                                    < 0.001)
                    .toList();
            assertEquals(1, own.size(), node.getId());
            assertEquals(
                    Measures.ground(node),
                    Double.parseDouble(own.get(0)
                            .get("COTA")
                            .getAsString()
                            .replace(".", "")
                            .replace(',', '.')),
                    0.0051);
        }
        assertHolds(symbols.toString(), "VENTOSA", "\"DN\":\"50\"");
        assertEquals(513_000, found.getAsJsonArray("centre").get(0).getAsDouble(), 1500);
        assertEquals(9_240_000, found.getAsJsonArray("centre").get(1).getAsDouble(), 1500);
        assertTrue(symbols.stream()
                .noneMatch(block -> block.get("block").getAsString().contains("REGISTRO")
                        && block.get("COTA").getAsString().isEmpty()));
        if ("R12".equals(release)) {
            // LibreCAD shows no attributes, and opens with this corner at its top right.
            assertHolds(found.get("texts").toString(), "CE20260000001");
            assertEquals(514_500, found.getAsJsonArray("corner").get(0).getAsDouble(), 500);
        }
        // The surveyor's figure, less what the chords of the arcs cut off.
        String sum = Run.of(
                        "ogrinfo",
                        "-q",
                        "-dialect",
                        "SQLite",
                        "-sql",
                        "SELECT SUM(ST_Length(geometry)) AS metres FROM entities WHERE Layer LIKE '%REDE_DN%'",
                        file.toString())
                .expect(0)
                .out();
        assertEquals(
                10_149.97,
                Double.parseDouble(sum.substring(sum.lastIndexOf('=') + 1).strip()),
                1);
        assertImportedOnce(file, found);
    }

    private void assertImportedOnce(Path file, JsonObject found) throws IOException, UserException {
        Path back = folder.resolve("back.ramal");
        List<String> command =
                new ArrayList<>(List.of("import", file.toString(), "-o", back.toString(), "--crs", "24S"));
        found.getAsJsonObject("lengths").keySet().stream()
                .filter(layer -> layer.contains("REDE_DN"))
                .forEach(layer -> command.addAll(List.of("--pipes-layer", layer)));
        Run.ramal(folder, command.toArray(String[]::new)).expect(0);
        assertEquals(
                10_149.97,
                ProjectFiles.load(back).getSystems().get(0).getLinks().stream()
                        .filter(Pipe.class::isInstance)
                        .mapToDouble(pipe -> Measures.length((Pipe) pipe))
                        .sum(),
                1);
    }

    @ParameterizedTest
    @CsvSource({"A1, 10", "A2, 7", "A3, 7"})
    void longFieldsStayInTheTitleBlockAndApart(String paper, double margin) throws IOException, UserException {
        Project project = signed("sitio-araujo");
        String words = "ASSOCIAÇÃO Comunitária dos Moradores ".repeat(9);
        project.setTitle(words);
        project.setOffice(words);
        project.setClient("W".repeat(300));
        project.setLocality(words);
        project.setEngineer(words);
        project.setCrea(words);
        project.setRevision(words);
        project.setLogo("A2".equals(paper) ? null : project.getLogo());
        Settings.put(project.getParameters(), "drawings.paper", paper);
        Documents.export(project, folder.resolve("set.pdf"));
        PdfSheets.Page page = PdfSheets.read(folder.resolve("set.pdf")).get(0);
        Rectangle2D block = new Rectangle2D.Double(page.width() - margin - 178, margin, 178, 46);
        List<PdfSheets.Word> inside = page.words().stream()
                .filter(word -> word.box().intersects(block))
                .toList();
        assertHolds(
                inside.stream().map(PdfSheets.Word::text).toList().toString(),
                "SIRGAS 2000 / UTM 24S",
                "CE20260000001",
                "W…",
                paper);
        for (PdfSheets.Word word : inside) {
            assertTrue(block.contains(word.box().getBounds2D()) && word.height() > 1.79, word.text());
            assertEquals(
                    List.of(word),
                    inside.stream()
                            .filter(other -> other.box().intersects(word.box().getBounds2D()))
                            .toList());
        }
    }

    @Test
    void theOfficesSheetsEndTheSetWithTheirNumbers() throws IOException, UserException {
        Project project = signed("sitio-araujo");
        Path own = folder.resolve("Ligação.pdf");
        Documents.export(project, own);
        int count = PdfSheets.read(own).size();
        Path drawing = folder.resolve("Caixa.dxf");
        python("dxf/standard_sheet.py", drawing);
        Settings.put(project.getParameters(), "drawings.office-sheets", own + "|" + drawing);
        Path file = folder.resolve("set.pdf");
        assertHolds(
                Documents.export(project, file).stream()
                        .map(finding -> finding.message().in(Locale.ENGLISH))
                        .toList()
                        .toString(),
                "Caixa.dxf has objects that were not drawn: HATCH.");
        int total = 2 * count + 1;
        String[] pages = Run.of("pdftotext", "-raw", file.toString(), "-")
                .out()
                .replaceAll("[ \\n]+", " ")
                .split("\f");
        assertHolds(pages[count], "PRANCHA " + (count + 1) + " / " + total, "1 / " + count);
        assertHolds(pages[total - 1], total + " / " + total, "Caixa", "Tampa de concreto", "Reboco interno", "137");
        SheetList.Entry listed =
                SheetList.of(Documents.calculate(project), Languages.PORTUGUESE).get(total - 1);
        assertEquals(total + " Caixa", listed.first() + " " + listed.title());
        Documents.export(project, folder.resolve("set.dxf"));
        List<JsonObject> titles = blocks(audit(folder.resolve("set.dxf")), "PRANCHA");
        assertEquals(
                List.of("Ligação, 1 de " + count + " (A3)", "Caixa"),
                Stream.of(count, total - 1)
                        .map(at -> titles.get(at).get("DESENHO").getAsString())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "absent.pdf, , is not on this computer",
        "torn.pdf, %PDF-1.4 1 0 obj, is damaged",
        "torn.dxf, 0, torn.dxf",
        "notes.txt, x, Use a PDF or DXF"
    })
    void aSheetThatCannotJoinIsNamed(String name, String content, String cause) throws IOException, UserException {
        Project project = signed("sitio-araujo");
        if (content != null) {
            Files.writeString(folder.resolve(name), content);
        }
        Settings.put(
                project.getParameters(),
                "drawings.office-sheets",
                folder.resolve(name).toString());
        assertHolds(
                assertThrows(UserException.class, () -> Documents.export(project, folder.resolve("set.pdf")))
                        .getMessage(),
                name,
                cause);
        assertHolds(
                assertThrows(
                                UserException.class,
                                () -> SheetList.of(Documents.calculate(project), Languages.PORTUGUESE))
                        .getMessage(),
                name);
    }

    @Test
    void aValveInMidPipeHasTheGroundAtItsStation() throws IOException, UserException {
        Project project = Fixtures.project(LaidMainTest.ridge("materials.undecided=adopt"));
        Documents.export(project, folder.resolve("set.dxf"));
        assertEquals(
                List.of("130,60"),
                blocks(audit(folder.resolve("set.dxf")), "ID").stream()
                        .filter(block -> values(block, "block", "ID").equals(List.of("VENTOSA", "AD")))
                        .map(block -> block.get("COTA").getAsString())
                        .toList());
    }

    @Test
    void aDetailGoesOnAfterItBeginsAndLegendsAreWhole() throws IOException, UserException {
        Documents.export(example("acude"), folder.resolve("set.pdf"));
        String text = Run.of("pdftotext", "-raw", folder.resolve("set.pdf").toString(), "-")
                .out();
        assertHolds(text, "): D1");
        assertEquals(-1, text.indexOf('…'));
        Matcher continued = Pattern.compile("(D\\d+ - .*) \\(continuação\\)").matcher(text);
        assertTrue(continued.find() && text.indexOf(continued.group(1)) < continued.start());
    }

    @Test
    void aMainOverUnknownGroundIsSaidToLackItsProfile() throws IOException, UserException {
        assertEquals(
                2,
                Documents.export(example("lagoa-do-ne"), folder.resolve("set.pdf")).stream()
                        .filter(finding ->
                                finding.message().in(Locale.ENGLISH).contains("the main of B1 has no profile"))
                        .count());
    }
}
