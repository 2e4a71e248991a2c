package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.groups;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.edit.office.Templates;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.terrain.Terrains;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.SampleMaps;
import org.ramal.text.UserException;

/** Whatever a file holds, its import ends in a project that can be saved, or in a refusal that names the file. */
@Timeout(120)
class DamagedImportTest {
    private static final int MUTATIONS = 150;
    private static final int BYTE_MUTATIONS = 60;

    /** Each mutation copies, saves and loads its project, and the budget's catalogues would be most of that work. */
    private static Project lightProject() throws UserException {
        Project project = Templates.newProject(Templates.Kind.RURAL);
        project.getArticles().clear();
        project.getAssemblies().clear();
        project.getCompositions().clear();
        return project;
    }

    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "NaN",
            "99999999999",
            "1e-300",
            "\"",
            "<",
            "[",
            "\n",
            "\u0001",
            "ENDSEC",
            "null",
            "7");
    private static final String[] LAYERS = {"pipes-layer=R", "main-layer=A", "contours-layer=C", "houses-layer=H"};

    @TempDir
    private Path folder;

    private static String sample(String name) {
        return switch (name) {
            case "a.dxf" ->
                Dxf.drawing(
                        "9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 6",
                        "0 BLOCK 2 B 10 0 20 0 0 CIRCLE 8 0 10 0 20 0 40 2 0 ENDBLK",
                        Dxf.line("R", 0, 0, 100, 0),
                        Dxf.line("A", -40, 0, 0, 0),
                        Dxf.polyline("C", 100, -50, -90, -50, 190),
                        Dxf.polyline("C", 120, 200, -90, 200, 190),
                        groups("0 LWPOLYLINE 8 R 90 2 70 0 10 50 20 0 42 0.5 10 50 20 60 0 ARC 8 R 10 100 20 30 40 30"
                                + " 50 270 51 20 210 0 220 0 230 1"),
                        groups("0 SPLINE 8 R 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 20 20 0 10 20 20 -30 10 40 20 -40"
                                + " 0 INSERT 8 H 2 B 10 30 20 9 41 2 42 2 50 30 70 2 71 1 44 9"),
                        groups("0 POLYLINE 8 C 66 1 70 8 0 VERTEX 10 0 20 80 30 104 0 VERTEX 10 30 20 90 30 106 0"
                                + " SEQEND 0 MTEXT 8 C 10 5 20 5 40 2 1 {\\fArial;105,5} 0 POINT 8 C 10 9 20 70 30"
                                + " 104"));
            case "reaches.csv" -> TableImportTest.CLEAN;
            case "classic.csv" -> CalculationSheetImportTest.CLASSIC;
            case "fractions.csv" -> "Estaca;;Distância;Cota\n0;0;0;300\n1;;20;301\n2;12,5;32,5;302\n;17,3;4,8;303\n";
            case "gnss.csv" -> SurveyListImportTest.list("Nome;Latitude;Longitude;h;H", "{i};{lat°} S;{lon};{h};{Z}");
            case "described.txt" -> SurveyListImportTest.list("", "P{i} {words} {N} {E} {Z}");
            case "profile.csv" -> "Estaca;Cota\n0;264,5\n1;265\n28+2,37;323,39\n";
            case "nodes.csv" ->
                "id,x,y,cota,lotes,vazão (L/s)\nA,513000,9240000,300.5,3,0.5\nB,513100,9240000,301,0,\n";
            case "points.txt" ->
                "1 9240000.0 513000.0 100.0 TN\n"
                        + "2 9240100.0 513000.0 101.0 TN\n"
                        + "3 9240000.0 513100.0 102.0 TN\n"
                        + "4 9240090.0 513100.0 102.0 TN\n";
            case "a.asc" ->
                "ncols 3\n"
                        + "nrows 2\n"
                        + "xllcorner 1000\n"
                        + "yllcorner 2000\n"
                        + "cellsize 10\n"
                        + "NODATA_value -9999\n"
                        + "30 40 -9999\n"
                        + "10 20 25\n";
            case "a.xlsx" -> TableImportTest.cleanSheet().replace("<row><c t=", "<row><c r='A2' t=");
            case "a.gpx" -> SampleMaps.GPX;
            case "prices.csv" ->
                "Mês de referência: 03/2025\n"
                        + "Código;Descrição;Unidade;Preço unitário;;UF\n"
                        + ";;;com BDI;sem BDI\n"
                        + "97121;Tubo;M;2,94;2,35;PB\n"
                        + "90105;Vala;M3;1.038,00;830,40;PB\n";
            case "parts.csv" ->
                "composicao;codigo;descricao;coeficiente;preco;total\n"
                        + "C1;I1;Servente;2,00;17,14;34,28\n"
                        + "C1;I2;Areia;0,50;80,00;40,00\n";
            case "page.xls" -> XlsImportTest.PAGE;
            case "xml.xls" -> XlsImportTest.XML;
            case "a.kml" -> MapExchangeTest.kml("-38.88,-6.87,300 -38.881,-6.87,301 -38.881,-6.872,0");
            default ->
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"id\":\"T\",\"length_m\":120},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[-38.88,-6.87,300],[-38.881,-6.87]]}},"
                    + "{\"type\":\"Feature\",\"properties\":{\"id\":\"N\",\"ground_m\":3},\"geometry\":{\"type\":\"Point\",\"coordinates\":[-38.88,-6.87]}}]}";
        };
    }

    private static String mutate(String text, Random random) {
        List<String> tokens = new ArrayList<>(List.of(text.split("(?<=[^\\w.])|(?=[^\\w.])")));
        for (int change = random.nextInt(3); change >= 0; change--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(8)) {
                case 0 -> tokens.subList(at + 1, tokens.size()).clear();
                case 1, 2 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
                default -> tokens.set(at, WORDS.get(random.nextInt(WORDS.size())));
            }
        }
        return String.join("", tokens);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.dxf",
                "reaches.csv",
                "classic.csv",
                "fractions.csv",
                "gnss.csv",
                "described.txt",
                "profile.csv",
                "nodes.csv",
                "points.txt",
                "a.asc",
                "a.xlsx",
                "prices.csv",
                "parts.csv",
                "page.xls",
                "xml.xls",
                "a.kml",
                "a.gpx",
                "a.geojson"
            })
    void mutationsEndInAResultOrALocatedError(String name) throws Exception {
        Random random = new Random(name.hashCode());
        Project empty = lightProject();
        Path file = folder.resolve(name);
        int imported = 0;
        for (int round = 0; round < (name.endsWith("dxf") ? 4 : 1) * MUTATIONS; round++) {
            String text = round == 0 ? sample(name) : mutate(sample(name), random);
            Files.write(
                    file,
                    name.endsWith("xlsx")
                            ? Files.readAllBytes(TableImportTest.workbook(file, text))
                            : text.getBytes(StandardCharsets.UTF_8));
            Project project = EcoreUtil.copy(empty);
            try {
                Imported.into(project.getSystems().get(0), file, name.endsWith("dxf") ? LAYERS : new String[0]);
            } catch (UserException refusal) {
                String message = refusal.text().in(Locale.ENGLISH);
                assertTrue(round > 0 && message.contains(name), message + "\n" + text);
                continue;
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
            imported++;
            assertDoesNotThrow(
                    () -> {
                        try (OutputStream stream = Files.newOutputStream(folder.resolve("a.ramal"))) {
                            ProjectFiles.write(project, stream);
                        }
                        return ProjectFiles.load(folder.resolve("a.ramal"));
                    },
                    text);
        }
        assertTrue(imported > 1, "no mutation was harmless");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r12", "r2018-located"})
    void mutationsOfABinaryDrawingEndInAResultOrALocatedError(String name) throws Exception {
        Random random = new Random(name.hashCode());
        Project empty = lightProject();
        byte[] whole = Files.readAllBytes(DrawingContentTest.binary(name));
        // Most of a file is tables that are passed over, so most changes go to the blocks and entities.
        String letters = new String(whole, StandardCharsets.ISO_8859_1);
        int blocks = letters.indexOf("BLOCKS\0");
        int drawn = letters.indexOf("ENDSEC", letters.indexOf("ENTITIES\0")) - blocks;
        int imported = 0;
        for (int round = 0; round < MUTATIONS; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 10 == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(4) == 0 ? random.nextInt(whole.length) : blocks + random.nextInt(drawn);
                bytes[at % bytes.length] = (byte) random.nextInt(256);
            }
            Project project = EcoreUtil.copy(empty);
            try {
                Imported.into(
                        project.getSystems().get(0),
                        Files.write(folder.resolve("a.dxf"), bytes),
                        "pipes-layer=REDE_ÁGUA");
            } catch (UserException refusal) {
                String message = refusal.text().in(Locale.ENGLISH);
                assertTrue(message.contains("a.dxf"), message);
                continue;
            }
            imported++;
            try (OutputStream stream = Files.newOutputStream(folder.resolve("a.ramal"))) {
                ProjectFiles.write(project, stream);
            }
            assertDoesNotThrow(() -> ProjectFiles.load(folder.resolve("a.ramal")), "round " + round);
        }
        assertTrue(imported > 1, "no mutation was harmless");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rede.shp",
                "rede.shx",
                "rede.dbf",
                "rede.prj",
                "curvas.shp",
                "casas.shp",
                "rede.zip",
                "rede.gpkg"
            })
    void damagedBytesOfAMapEndInAResultOrALocatedError(String name) throws Exception {
        SampleMaps.shapefile(folder);
        Files.copy(SampleMaps.ZIP, folder.resolve("rede.zip"));
        Files.copy(SampleMaps.GEOPACKAGE, folder.resolve("rede.gpkg"));
        Path file = folder.resolve(name.replaceFirst("shx|dbf|prj", "shp"));
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        Random random = new Random(name.hashCode());
        Project empty = lightProject();
        int refused = 0;
        for (int round = 0; round < BYTE_MUTATIONS; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 10 == 9 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : 0x7F + 0x80 * random.nextInt(2));
            }
            Files.write(folder.resolve(name), bytes);
            Project project = EcoreUtil.copy(empty);
            try {
                Imported.into(project.getSystems().get(0), file);
            } catch (UserException refusal) {
                String message = refusal.text().in(Locale.ENGLISH);
                assertTrue(message.contains(name.substring(0, name.indexOf('.') + 1)), message);
                refused++;
                continue;
            }
            try (OutputStream stream = Files.newOutputStream(folder.resolve("a.ramal"))) {
                ProjectFiles.write(project, stream);
            }
            ProjectFiles.load(folder.resolve("a.ramal"));
        }
        assertTrue(refused > 0 && refused < BYTE_MUTATIONS, refused + " were refused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.tif",
                "lzw.tif",
                "double_bigtiff.tif",
                "packbits.tif",
                "mask.tif",
                "own_albers.tif",
                "scaled.tif",
                "other/colour.tif",
                "degrees.asc",
                "S07W039.hgt"
            })
    void changedBytesOfAnElevationModelEndInAResultOrALocatedError(String name) throws Exception {
        boolean tile = name.endsWith("hgt");
        byte[] sample = tile
                ? ElevationModelTest.tile()
                : Files.readAllBytes(Fixtures.ROOT.resolve("tests/data/elevation/" + name));
        Random random = new Random(name.hashCode());
        Project empty = lightProject();
        Path file = folder.resolve(Path.of(name).getFileName());
        for (int round = 0; round < (tile ? 4 : MUTATIONS); round++) {
            byte[] bytes =
                    Arrays.copyOf(sample, random.nextInt(10) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
            for (int change = random.nextInt(3); change >= 0; change--) {
                // Half of the changes fall on the header, where they do most harm.
                bytes[random.nextInt(random.nextBoolean() ? Math.min(400, bytes.length) : bytes.length)] =
                        (byte) random.nextInt();
            }
            Project project = EcoreUtil.copy(empty);
            try {
                Imported.into(project.getSystems().get(0), Files.write(file, bytes));
                assertTrue(project.getTerrains().size() + project.getBackdrops().size() == 1, "round " + round);
                assertDoesNotThrow(() -> Terrains.of(Terrains.texts(project)), "round " + round);
            } catch (UserException refusal) {
                String message = refusal.text().in(Locale.ENGLISH);
                assertTrue(message.contains(file.getFileName().toString()), message);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"doc.kml", "xl/_rels/workbook.xml.rels"})
    void aZipBombIsRefused(String entry) throws Exception {
        Path file = folder.resolve(entry.endsWith("kml") ? "a.kmz" : "a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(entry));
            zip.write("<a>".getBytes(StandardCharsets.UTF_8));
            byte[] megabyte = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            for (int count = 0; count < 260; count++) {
                zip.write(megabyte);
            }
        }
        Imported.refused("the limit", file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"precos.xls", "trechos.xls"})
    void mutatedWorkbooksEndInAResultOrALocatedError(String name) throws Exception {
        Random random = new Random(name.hashCode());
        Project empty = lightProject();
        int imported = 0;
        for (int round = 0; round < 2 * MUTATIONS; round++) {
            byte[] bytes = Files.readAllBytes(XlsImportTest.WORKBOOKS.resolve(name));
            for (int change = random.nextInt(8); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Path file = Files.write(folder.resolve(name), bytes);
            try {
                Imported.into(EcoreUtil.copy(empty).getSystems().get(0), file, "regime=desonerado");
                imported++;
            } catch (UserException refusal) {
                String message = refusal.text().in(Locale.ENGLISH);
                assertTrue(message.contains(name), message);
            }
        }
        assertTrue(imported > 1, "no mutation was harmless");
    }

    @Test
    void entitiesAndDeepNestingAreRefused() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "-38.88,-6.87 -38.881,-6.87");
        Imported.refused(
                "damaged",
                Files.writeString(
                        folder.resolve("a.kml"),
                        "<!DOCTYPE kml [<!ENTITY a SYSTEM '" + secret.toUri() + "'>]>" + MapExchangeTest.kml("&a;")));
        Imported.refused("damaged", Files.writeString(folder.resolve("b.kml"), "<kml>" + "<Folder>".repeat(100_000)));
        Imported.refused("damaged", Files.writeString(folder.resolve("a.geojson"), "[".repeat(100_000)));
    }
}
