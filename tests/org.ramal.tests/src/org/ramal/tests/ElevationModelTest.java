package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.edit.office.Templates;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.terrain.BackdropPaths;
import org.ramal.terrain.Levelling;
import org.ramal.terrain.PreliminaryLevels;
import org.ramal.terrain.Terrains;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** Grids, GeoTIFFs and SRTM tiles as terrain. The expected levels and places are those of GDAL and PROJ. */
class ElevationModelTest {
    private static final Path DATA = Fixtures.ROOT.resolve("tests/data/elevation");

    /** Longitude -38.75 and latitude -6.875, in zone 24S. */
    private static final double EAST = 527620.1252;

    private static final double NORTH = 9240062.2013;

    @TempDir
    private Path folder;

    private static List<String[]> expected() throws IOException {
        return Files.readAllLines(DATA.resolve("levels.tsv")).stream()
                .map(line -> line.split("\t"))
                .toList();
    }

    static Stream<String> models() throws IOException {
        return expected().stream().map(row -> row[0]).distinct();
    }

    private static WaterSystem in(String crs) throws UserException {
        Project project = Templates.newProject(Templates.Kind.RURAL);
        project.setCrs(crs);
        return project.getSystems().get(0);
    }

    private static Node node(WaterSystem system, double x, double y) {
        Node node = Fixtures.junction(system, "N" + system.getNodes().size(), 0);
        node.setGround(null);
        node.setX(x);
        node.setY(y);
        return node;
    }

    private static double level(Imported imported, double x, double y) throws UserException {
        return Terrains.of(Terrains.texts(Fixtures.project(imported.system()))).level(x, y);
    }

    @ParameterizedTest
    @MethodSource("models")
    void levelsAreThoseOfGdalInTheWholeModelAndInACut(String name) throws Exception {
        Path file = name.contains("/") ? Imported.shared(name) : DATA.resolve(name);
        List<String[]> rows =
                expected().stream().filter(row -> row[0].equals(name)).toList();
        Imported whole = Imported.into(in(rows.get(0)[1]), file);
        for (String[] row : rows) {
            double x = Double.parseDouble(row[2]);
            double y = Double.parseDouble(row[3]);
            assertEquals(Double.parseDouble(row[4]), level(whole, x, y), 0.002, String.join(" ", row));
            Node node = node(in(row[1]), x, y);
            Imported.into((WaterSystem) node.eContainer(), file);
            assertEquals(Double.parseDouble(row[4]), Measures.ground(node), 0.002, String.join(" ", row));
        }
        assertTrue(
                Set.of("grid-added", "model-coarse", "projected", "datum-converted", "levels-scaled")
                        .containsAll(whole.codes()),
                whole.codes().toString());
        assertEquals(name.matches("(sad69|corrego_|oblong).*"), whole.codes().contains("datum-converted"));
    }

    /** A plane: 100 m at the north-west corner, and 1 m more for each column and 2 m for each row. */
    static byte[] tile() {
        ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int cell = 0; cell < 1201 * 1201; cell++) {
            bytes.putShort((short) (100 + cell % 1201 + 2 * (cell / 1201)));
        }
        return bytes.array();
    }

    private Path zipped(String name, String entry, byte[] bytes) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(bytes);
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"S07W039.hgt", "s07w039 (1).HGT", "S07W039.hgt.zip", "S07W039.SRTMGL1.hgt.zip"})
    void aTileLiesWhereItsNameSaysAndIsCutAroundTheProject(String name) throws Exception {
        Path file =
                name.endsWith("zip") ? zipped(name, "S07W039.hgt", tile()) : Files.write(folder.resolve(name), tile());
        WaterSystem system = in(null);
        Node node = node(system, EAST, NORTH);
        Imported imported = Imported.into(system, file);
        assertEquals(100 + 300 + 2 * 1050, Measures.ground(node), 0.002);
        assertEquals("EPSG:31984", Fixtures.project(system).getCrs());
        assertTrue(imported.codes().containsAll(Set.of("model-cut", "model-coarse")));
        assertFalse(Double.isNaN(level(imported, EAST + 1990, NORTH - 1990)));
        assertEquals(Double.NaN, level(imported, EAST + 2500, NORTH));
    }

    @Test
    void aTileHasVoidsAndNeedsItsNameItsSizeAndTheRightPlace() throws Exception {
        byte[] holed = ByteBuffer.wrap(tile())
                .putShort(2 * (1050 * 1201 + 300), Short.MIN_VALUE)
                .array();
        WaterSystem system = in(null);
        node(system, EAST, NORTH);
        assertTrue(Imported.into(system, Files.write(folder.resolve("S07W039.hgt"), holed))
                .codes()
                .contains("outside-terrain"));
        Path other = Files.write(folder.resolve("S09W039.hgt"), holed);
        assertTrue(assertThrows(UserException.class, () -> Imported.into(system, other))
                .text()
                .in(Locale.ENGLISH)
                .contains("does not reach"));
        Imported.refused("only its name", Files.write(folder.resolve("terreno.hgt"), holed));
        Imported.refused("size of an SRTM tile", Files.write(other, new byte[1000]));
    }

    private Path zipOf(byte[] bytes, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("several.zip")))) {
            zip.setLevel(1);
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(bytes);
            }
        }
        return folder.resolve("several.zip");
    }

    /** The meridian of 39° W is the zone's middle, and a cell is 92.07 m wide there. */
    @Test
    void theTilesOfAZipServeAProjectOnTheirBorder() throws Exception {
        WaterSystem system = in("EPSG:31984");
        Node west = node(system, 500_000 - 92.07, NORTH + 7.2);
        Node east = node(system, 500_000 + 92.07, NORTH + 7.2);
        Imported imported = Imported.into(system, zipOf(tile(), "S07W040.hgt", "S07W039.hgt", "S09W039.hgt"));
        assertEquals(100 + 1199 + 2 * 1050, Measures.ground(west), 0.05);
        assertEquals(100 + 1 + 2 * 1050, Measures.ground(east), 0.05);
        assertTrue(imported.codes().contains("tile-left"));
        assertFalse(imported.codes().contains("outside-terrain"));
    }

    @Test
    void aDronesSurfaceIsNotPreferredToItsGround() throws Exception {
        byte[] model = Files.readAllBytes(DATA.resolve("lzw.tif"));
        Imported.refused("several files", zipOf(model, "voo_dsm.tif", "voo_dtm.tif"));
    }

    @Test
    void aZippedGeoTiffIsRead() throws Exception {
        String[] row = expected().stream()
                .filter(each -> "lzw.tif".equals(each[0]))
                .findFirst()
                .orElseThrow();
        Imported imported =
                Imported.of(zipped("mde.zip", "pasta/mde.tif", Files.readAllBytes(DATA.resolve("lzw.tif"))));
        assertEquals(
                Double.parseDouble(row[4]),
                level(imported, Double.parseDouble(row[2]), Double.parseDouble(row[3])),
                0.002);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ncols 2|nrows 2|xllcorner 1000|yllcorner 2000|dx 10|dy 20|NODATA_value null|null 40|10 20",
                "NROWS 2|NCOLS 2|XLLCENTER 1005|YLLCENTER 2010|DX 10,0|DY 20,0|NODATA_VALUE nan|nan 40,0|10 20",
                "ncols 2|nrows 2|xllcorner 1000|yllcorner 2000|dx 10|dy 20|-nan(ind) 40|10 20",
                "north: 2040|south: 2000|east: 1020|west: 1000|rows: 2|cols: 2|* 40|10 20",
                "north:2040|south:2000|east:1020|west:1000|rows:2|cols:2|null: -1|type: int|multiplier: 0.1|-1 400|100"
                        + " 200"
            })
    void everyFormOfAsciiGridGivesTheSameGround(String text) throws Exception {
        Imported imported = Imported.of(Files.writeString(folder.resolve("a.asc"), text.replace("|", "\r\n")));
        assertEquals(15, level(imported, 1010, 2010), 1e-6);
        assertEquals(35, level(imported, 1015, 2025), 1e-6);
        assertEquals(Double.NaN, level(imported, 1005, 2030));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zone 24|Datum SAD69|Yshift 10000000.0", "Zone -24|Datum D_South_American_1969"})
    void theOlderPrjOfArcGisIsRead(String lines) throws Exception {
        Path file = Files.copy(DATA.resolve("oblong.asc"), folder.resolve("a.asc"));
        String prj = ("Projection    UTM|" + lines + "|Units METERS|Zunits NO|Parameters|").replace("|", "\r\n");
        Files.writeString(folder.resolve("a.prj"), prj);
        String[] row = expected().stream()
                .filter(each -> "oblong.asc".equals(each[0]))
                .findFirst()
                .orElseThrow();
        assertEquals(
                Double.parseDouble(row[4]),
                level(Imported.into(in("24S"), file), Double.parseDouble(row[2]), Double.parseDouble(row[3])),
                0.002);
        Files.writeString(folder.resolve("a.prj"), prj.replaceFirst("Datum \\S+", "Datum NAD27"));
        assertThrows(UserException.class, () -> Imported.of(file));
    }

    @Test
    void degreesWithoutADatumAreConvertedWithAWarning() throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.asc"),
                "north: 6:52:28.5S\n"
                        + "south: 6:52:30.5S\n"
                        + "east: 38:44:58.5W\n"
                        + "west: 38:45:00.5W\n"
                        + "rows: 2\n"
                        + "cols: 2\n"
                        + "30 40\n"
                        + "10 20\n");
        Imported imported = Imported.of(file, "crs=24S");
        assertEquals(10, level(imported, EAST, NORTH), 0.002);
        assertTrue(imported.codes().contains("degrees-assumed"));
        assertTrue(Imported.of(file, "crs=SAD69").codes().contains("datum-converted"));
        Files.copy(DATA.resolve("oblong.prj"), folder.resolve("a.prj"));
        Imported.refused("coordinates in degrees", file);
    }

    @ParameterizedTest
    @CsvSource({"zero_filled.tif,zeros-dropped", "undeclared.tif,voids-undeclared"})
    void fillingThatIsNotDeclaredIsNoGround(String name, String code) throws Exception {
        Imported imported = Imported.of(DATA.resolve("other/" + name));
        assertTrue(imported.codes().contains(code));
        assertEquals(Double.NaN, level(imported, 513_300, 9_239_700));
        assertFalse(Double.isNaN(level(imported, 513_400, 9_239_700)));
    }

    @ParameterizedTest
    @CsvSource({"zstd.tif,ZSTD", "centimetres.tif,no ground level", "slopes.tif,degree", "sinusoidal.tif,cannot convert"
    })
    void whatCannotBeReadIsRefusedByName(String name, String words) {
        Imported.refused(words, DATA.resolve("other/" + name));
    }

    @ParameterizedTest
    @CsvSource({"colour.tif,511065.0877,9248343.8494", "shaded.tif,513015,9239985"})
    void aPictureIsABackgroundAtItsOwnPlace(String name, double x, double y) throws Exception {
        Path saved = folder.resolve("a.ramal");
        BackdropPaths.save(
                Fixtures.project(Imported.of(DATA.resolve("other/" + name)).system()), saved);
        Project project = BackdropPaths.load(saved);
        assertEquals(List.of(), project.getTerrains());
        assertEquals(x, project.getBackdrops().get(0).getPlacement().get(4), 0.01);
        assertEquals(y, project.getBackdrops().get(0).getPlacement().get(5), 0.01);
    }

    @Test
    void aSurveyWinsInEitherOrderAndOnlyTheModelsLevelsArePreliminary() throws Exception {
        Path survey = Files.writeString(
                folder.resolve("levantamento.asc"),
                "ncols 2\nnrows 2\nxllcenter 513099\nyllcenter 9239899\ncellsize 2\n77 77\n77 77\n");
        for (List<Path> files :
                List.of(List.of(survey, DATA.resolve("plain.tif")), List.of(DATA.resolve("plain.tif"), survey))) {
            WaterSystem system = in(null);
            Node surveyed = node(system, 513_100, 9_239_900);
            Node beyond = node(system, 513_015, 9_239_985);
            Node typed = node(system, 513_300, 9_239_700);
            typed.setGround(55.0);
            Node measured = node(system, 513_400, 9_239_700);
            measured.setSurveyedGround(66.0);
            for (Path file : files) {
                Imported.into(system, file);
            }
            assertEquals(
                    List.of(77.0, 300.0, 55.0, 66.0),
                    Stream.of(surveyed, beyond, typed, measured)
                            .map(Measures::ground)
                            .toList());
            List<PreliminaryLevels> preliminary = PreliminaryLevels.of(Fixtures.project(system), system);
            assertEquals(
                    List.of("plain.tif"),
                    preliminary.stream().map(PreliminaryLevels::source).toList());
            assertEquals(List.of(beyond), preliminary.get(0).nodes());
            List<String> before = Terrains.texts(Fixtures.project(system));
            Fixtures.project(system).getTerrains().removeIf(terrain -> "plain.tif".equals(terrain.getSource()));
            Levelling.renew(Fixtures.project(system), before);
            assertEquals(
                    List.of(77.0, Double.NaN, 55.0, 66.0),
                    Stream.of(surveyed, beyond, typed, measured)
                            .map(Measures::ground)
                            .toList());
        }
    }

    @Test
    void theReportSaysWhichLevelsArePreliminaryAndThatTheSurveyDisagrees() throws Exception {
        Project project = BackdropPaths.load(Fixtures.ROOT.resolve("tests/data/two-houses-on-a-rise.ramal"));
        WaterSystem system = project.getSystems().get(0);
        for (Node node : system.getNodes()) {
            node.setX(513_000.0 + 100 * system.getNodes().indexOf(node));
            node.setY(9_240_000.0);
            if (Set.of("N2", "N3").contains(node.getId())) {
                node.setGround(null);
            }
        }
        Imported.into(
                system,
                Files.writeString(
                        folder.resolve("mde.asc"),
                        "ncols 100\nnrows 100\nxllcorner 508500\nyllcorner 9235500\ncellsize 90\n"
                                + "90 ".repeat(10_000)));
        BackdropPaths.save(project, folder.resolve("a.ramal"));
        Run.ramal(folder, "report", "a.ramal", "-o", "a.html", "--lang", "pt").expect(0);
        String report = Files.readString(folder.resolve("a.html")).replaceAll("\u00a0|&nbsp;", " ");
        assertTrue(report.contains(
                "preliminares, pois foram lidas do modelo digital de elevação mde.asc, com células de 90 m: N2, N3."));
        // The typed levels are 100, 100, 125 and 115.
        assertTrue(report.contains("diferem 20,0 m"));
        assertTrue(report.indexOf("Cotas de terreno preliminares") < report.indexOf("destes nós são preliminares"));
    }
}
