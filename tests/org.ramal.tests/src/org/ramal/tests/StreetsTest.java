package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.result.Finding;
import org.ramal.io.LayerRole;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.terrain.Streets;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SampleMaps;
import org.ramal.tests.support.SheetCheck;
import org.ramal.text.UserException;

/** Streets and linked backgrounds, from their files to the sheets. */
class StreetsTest {
    @TempDir
    private Path folder;

    private String sheets(Project project, String... codes) throws IOException, UserException {
        Path file = folder.resolve("sheets.pdf");
        assertEquals(
                List.of(codes),
                Documents.export(project, file).stream()
                        .map(Finding::code)
                        .filter(code -> code.startsWith("background"))
                        .toList());
        return PdfSheets.read(file).stream()
                .limit(3)
                .peek(page -> assertEquals(List.of(), SheetCheck.overlaps(page)))
                .map(PdfSheets.Page::texts)
                .toList()
                .toString();
    }

    @Test
    void aMapOfStreetsIsKnownByItsFieldsAndPrintsWithItsCredit() throws IOException, UserException {
        Project project = Fixtures.example("vila");
        int links = project.getSystems().get(0).getLinks().size();
        Path map = Files.writeString(
                folder.resolve("export.geojson"),
                SampleMaps.lines("EPSG:31984", "'highway':'residential','name':'Rua São José'", "'highway':'track'")
                        .replace("REDE", "export"));
        Imported.into(project.getSystems().get(0), map);
        Imported.into(project.getSystems().get(0), map);
        ProjectFiles.save(project, folder.resolve("saved.ramal"));
        Project saved = ProjectFiles.load(folder.resolve("saved.ramal"));
        assertEquals(links, saved.getSystems().get(0).getLinks().size());
        assertEquals(
                List.of("Rua São José", ""),
                Streets.of(saved).stream().map(Streets.Street::name).toList());
        assertArrayEquals(
                new double[] {513_000, 9_240_000, 513_100, 9_240_000},
                Streets.of(saved).get(0).points(),
                0.005);
        assertHolds(sheets(saved), "Rua São José", "© OpenStreetMap contributors", "Rua (eixo)");
        saved.getStreetMaps().get(0).setData("AAAA");
        assertHolds(assertThrows(UserException.class, () -> sheets(saved)).getMessage(), "streets", "damaged");
    }

    @Test
    void aDrawingsTextsNameItsStreetsAndItsBackgroundPrintsWhileItIsThere() throws IOException, UserException {
        Project project = Fixtures.example("vila");
        Path drawing = Dxf.write(
                folder,
                Dxf.line("RUAS", 512_600, 9_240_100, 512_900, 9_240_100),
                Dxf.line("RUAS", 512_600, 9_240_200, 512_900, 9_240_200),
                Dxf.groups("0 TEXT 8 NOME_RUAS 10 512700 20 9240203 40 3 1 Travessa"),
                Dxf.line("CERCA", 512_600, 9_240_050, 512_900, 9_240_050),
                Dxf.groups("0 TEXT 8 CERCA 10 512700 20 9240055 40 5 1 Curral"));
        Imported.into(
                project.getSystems().get(0),
                drawing,
                "streets-layer=RUAS",
                "background-layer=CERCA",
                "credit=Prefeitura, 2025");
        assertEquals(
                List.of("", "Travessa"),
                Streets.of(project).stream().map(Streets.Street::name).toList());
        assertHolds(sheets(project), "Travessa", "Prefeitura, 2025", "Curral", "Desenho de fundo");
        Files.delete(drawing);
        assertHolds(sheets(project, "background-left-out"), "Travessa");
    }

    @ParameterizedTest
    @CsvSource({
        "RUAS, true",
        "eixo_viario, true",
        "Logradouros, true",
        "roads, true",
        "MEIO_FIO_RUA, false",
        "VIADUTO, false",
        "ESGOTO_RUA_A, false"
    })
    void layersOfStreetsAreKnownByName(String layer, boolean streets) {
        assertEquals(streets, LayerRole.STREETS.isNamedBy(layer));
    }

    /** The image has a black north-west quarter, whose middle is 150 m west and north of the reservoir. */
    @Test
    void aLinkedImageLiesAtItsPlaceOnATurnedSheet() throws IOException, UserException {
        Project project = Fixtures.example("vila");
        BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 3600)
                .forEach(at -> image.setRGB(at % 60, at / 60, at % 60 < 30 && at / 60 < 30 ? 0 : 0xFFFFFF));
        ImageIO.write(image, "png", folder.resolve("foto.png").toFile());
        Files.writeString(folder.resolve("foto.pgw"), "10\n0\n0\n-10\n512705\n9240295\n");
        Imported.into(project.getSystems().get(0), folder.resolve("foto.png"));
        Settings.put(project.getParameters(), "drawings.scale", "2000");
        Settings.put(project.getParameters(), "drawings.sheets", "513000 9240000 90");
        sheets(project);
        Run.of(
                        "pdftoppm",
                        "-f",
                        "2",
                        "-l",
                        "2",
                        "-r",
                        "25.4",
                        "-png",
                        "-singlefile",
                        folder.resolve("sheets.pdf").toString(),
                        folder.resolve("page").toString())
                .expect(0);
        BufferedImage page = ImageIO.read(folder.resolve("page.png").toFile());
        // North is to the right and west is up, from the middle of the map; a pixel is a millimetre.
        int x = 25 + 738 / 2;
        int y = 10 + 528 / 2;
        assertEquals(128, page.getRGB(x + 75, y - 75) & 255, 25);
        assertTrue((page.getRGB(x - 75, y - 75) & 255) > 200 && (page.getRGB(x + 75, y + 75) & 255) > 200);
    }
}
