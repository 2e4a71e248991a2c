package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Finding;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SampleMaps;

/** Shapefiles, GeoPackages, GPX and the fields of maps. */
class GisImportTest {
    @TempDir
    private Path folder;

    private Path lines(String crs, String... properties) throws Exception {
        return Files.writeString(folder.resolve("a.geojson"), SampleMaps.lines(crs, properties));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fieldsBecomeIdsSizesLevelsAndLots(boolean zipped) throws Exception {
        Imported map = Imported.of(zipped ? SampleMaps.ZIP : SampleMaps.GEOPACKAGE);
        assertEquals("EPSG:31984", Fixtures.project(map.system()).getCrs());
        assertEquals(
                List.of("Saída 100 4 100.0", "B 75 7 80.0", "C 50 2 120.0"),
                map.pipes().stream()
                        .map(pipe -> pipe.getId() + " " + pipe.getType().getDn() + " " + pipe.getLots() + " "
                                + Measures.length(pipe))
                        .toList());
        assertEquals("Início", map.nodeAt(513_000, 9_240_000).getId());
        assertEquals(312.456, Measures.ground(map.nodeAt(513_000, 9_240_000)), 1e-9);
        assertEquals(0.00125, Measures.demand((Junction) map.nodeAt(513_100, 9_240_000)), 1e-12);
        // Four fifths of the way from the contour of 320 m to that of 280 m.
        assertEquals(288, Measures.ground(map.nodeAt(513_220, 9_240_000)), 0.002);
        assertEquals(
                List.of(3),
                map.system().getHouses().stream().map(House::getUnits).toList());
        assertTrue(map.log().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.message().in(Locale.ENGLISH).endsWith("not read: rugos_eq.")));
    }

    @Test
    void aLayerHasItsFilesNameAndItsFieldsCanBeFilteredAndRenamed() throws Exception {
        Path file = SampleMaps.shapefile(folder);
        Imported map = Imported.of(
                file,
                "pipes-layer=rede",
                "where=BAIRRO=São José",
                "where=dn!=100",
                "column=LOTES=none",
                "column=rugos_eq=roughness");
        Pipe only = Fixtures.pipe(map.system(), "B");
        assertEquals(List.of(only), map.pipes());
        assertEquals(0, only.getLots());
        assertEquals(0.00006, only.getRoughness(), 1e-12);
        assertFalse(map.codes().contains("fields-unread"));
        assertEquals(200, Imported.of(file, "where=dn=50", "where=dn=75").length(), 1e-6);
        Imported.refused("holds: Centro, São José", file, "where=bairro=Alto");
        Imported.refused("no field", file, "where=setor=1");
        Imported.refused("no field", file, "column=diam=dn");
        Imported.refused("cannot be used as DN", file, "column=bairro=dn");
    }

    @Test
    void theFilesBesideAShapefileMayBeMissingButNotAnothers() throws Exception {
        Path file = SampleMaps.shapefile(folder);
        for (String part : List.of("cpg", "shx", "prj")) {
            Files.delete(folder.resolve("rede." + part));
        }
        Imported bare = Imported.of(file);
        assertEquals("Saída", bare.pipes().get(0).getId());
        assertTrue(bare.codes().contains("metres-assumed"));
        Files.delete(folder.resolve("rede.dbf"));
        assertTrue(Imported.of(file).codes().contains("dbf-missing"));
        Files.copy(folder.resolve("nos.dbf"), folder.resolve("REDE.DBF"));
        Imported.refused("3 shapes, but its .dbf has 2 rows", file);
    }

    /** The place in SIRGAS 2000 is PROJ's, with IBGE's shifts. */
    @ParameterizedTest
    @CsvSource({
        "urn:ogc:def:crs:EPSG::29194, 24S, 512960.701, 9239958.273",
        "'', SAD69 24S, 512960.701, 9239958.273",
        "'', 24S, 513000, 9240000",
        "EPSG:31984, '', 513000, 9240000"
    })
    void geoJsonIsInItsOwnSystemOrElseInTheGivenOne(String own, String given, double east, double north)
            throws Exception {
        Imported map = Imported.of(lines(own, ""), "crs=" + given);
        assertEquals(east, map.nodeAt(east, north).getX(), 0.002);
        assertEquals(north, map.nodeAt(east, north).getY(), 0.002);
    }

    private Path features(String... features) throws Exception {
        String all = "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'EPSG:31984'}},'features':["
                + String.join(",", features) + "]}";
        return Files.writeString(folder.resolve("rede.geojson"), all.replace('\'', '"'));
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
                .formatted(properties, type, coordinates);
    }

    @Test
    void anIdStaysWithItsOwnLineAndNodeWhenAnotherLineIsSplit() throws Exception {
        Imported map = Imported.of(features(
                feature("'id':'T1'", "LineString", "[[513000,9240000],[513200,9240000]]"),
                feature("'id':'T2','node2':'N1'", "LineString", "[[513100,9240000],[513100,9240030]]")));
        assertEquals(
                List.of("T1.1", "T1.2", "T2"),
                map.pipes().stream().map(Pipe::getId).sorted().toList());
        assertEquals(30, Measures.length(Fixtures.pipe(map.system(), "T2")), 1e-6);
        assertEquals("N1", map.nodeAt(513_100, 9_240_030).getId());
        assertEquals(
                4,
                map.system().getNodes().stream()
                        .map(node -> node.getId())
                        .distinct()
                        .count());
        Imported more = Imported.into(
                map.system(), features(feature("'id':'T2'", "LineString", "[[513200,9240000],[513250,9240000]]")));
        assertEquals(30, Measures.length(Fixtures.pipe(map.system(), "T2")), 1e-6);
        assertTrue(more.codes().contains("ids-taken"));
    }

    @ParameterizedTest
    @CsvSource({"consumo, 0", "vazao, 0.018", "vazao_ls, 0.018", "vazao_m3h, 0.005"})
    void aFlowOfUnknownUnitGetsAWarning(String field, double flow) throws Exception {
        Imported map = Imported.of(features(
                feature("'id':'T1'", "LineString", "[[513000,9240000],[513200,9240000]]"),
                feature("'" + field + "':18", "Point", "[513200,9240000]")));
        assertEquals(flow, Measures.demand((Junction) map.nodeAt(513_200, 9_240_000)), 1e-12);
        assertEquals(flow == 0, map.codes().contains("fields-unread"));
        assertEquals("vazao".equals(field), map.codes().contains("flow-unit"));
    }

    @ParameterizedTest
    @CsvSource({"pocos, Well", "hidrantes, Hydrant"})
    void whatAWellOrAHydrantGivesIsNoDemand(String layer, String kind) throws Exception {
        Imported map = Imported.of(features(
                feature("'id':'T1'", "LineString", "[[513000,9240000],[513200,9240000]]"),
                feature("'layer':'" + layer + "','nome':'X','vazao_m3h':18", "Point", "[513200,9240000]")));
        List<Node> nodes = map.system().getNodes();
        assertTrue(nodes.stream()
                .anyMatch(node ->
                        "X".equals(node.getId()) && kind.equals(node.eClass().getName())));
        assertTrue(
                nodes.stream().noneMatch(node -> node instanceof Junction junction && Measures.demand(junction) > 0));
        assertTrue(map.codes().contains("fields-unread"));
    }

    @Test
    void whatCannotBeToldIsRefused() throws Exception {
        Imported.refused("--crs", lines("", ""));
        Imported.refused("1.250", lines("EPSG:31984", "'comp':'100,5'", "'comp':'1.250'"));
        Imported.refused("cannot be used as DN", lines("EPSG:31984", "'dn':4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'dn':75", "'DN':'DN 75'", "'de_mm':85", "'diametro':0.075"})
    void aSizeIsFoundAsOfficesWriteIt(String field) throws Exception {
        assertEquals(
                "pba-12-75",
                Imported.of(lines("EPSG:31984", field)).pipes().get(0).getType().getId());
    }

    @Test
    void qwatersSampleGivesQwatersPressures() throws Exception {
        Path file = Imported.shared("inputs/gis/qwater/Trechos.shp");
        Imported model = Imported.of(file);
        assertEquals(20, model.pipes().size());
        assertEquals(0.0546, Measures.bore(Fixtures.pipe(model.system(), "1-4").getType()), 1e-9);
        Outcome outcome = Outcome.of(model.system());
        assertEquals(Set.of(), outcome.errors());
        Map.of("1", 30.0, "7", 20.0, "15", 28.0, "18", 21.0)
                .forEach((id, pressure) -> assertEquals(
                        pressure, outcome.byId("network.nodes", "pressure_m").get(id), 0.001));
        WaterSystem design = Imported.of(file, "as=design").system();
        assertEquals(
                Set.of(),
                Outcome.of(Fixtures.set(design, "demand.population=100")).errors());
        assertFalse(design.isSimulated());
    }

    @Test
    void realFilesOfOtherProgramsImport() throws Exception {
        Imported heights = Imported.of(Imported.shared("inputs/gis/heights-network.gpkg"), "tolerance=10");
        assertEquals(
                0.005,
                heights.system().getNodes().stream()
                        .filter(Junction.class::isInstance)
                        .mapToDouble(node -> Measures.demand((Junction) node))
                        .sum(),
                1e-12);
        assertEquals(
                800,
                Imported.of(Imported.shared("layout/oman/buildings.shp"))
                        .system()
                        .getHouses()
                        .size());
        assertTrue(Imported.of(Imported.shared("inputs/gis/rio_claro_waypoints.gpx"))
                .codes()
                .containsAll(Set.of("terrain-added", "gps-levels")));
    }

    @Test
    void tracksAreLinesWhoseHeightsAreDoubted() throws Exception {
        Path gpx = Files.writeString(folder.resolve("a.gpx"), SampleMaps.GPX);
        Path kml = Files.writeString(
                folder.resolve("a.kml"),
                "<kml xmlns:gx='x'><Folder><name>tracks</name><Placemark><gx:Track><when>2024-01-01</when><gx:coord>-38.88"
                    + " -6.87 301.5</gx:coord><gx:coord>-38.881 -6.87"
                    + " 305</gx:coord></gx:Track></Placemark></Folder></kml>");
        for (Path file : List.of(gpx, kml)) {
            Imported track = Imported.of(file, "pipes-layer=tracks");
            assertEquals(301.5, Measures.ground(track.nodeAt(513_257.767, 9_240_620.483)));
            assertEquals(305, Measures.ground(track.nodeAt(513_147.285, 9_240_620.511)));
            assertTrue(track.codes().contains("gps-levels"));
        }
        assertEquals(110.5, Imported.of(gpx, "pipes-layer=routes").length(), 0.1);
    }

    @Test
    void aZipHandsItsOneFileToThatFilesImporter() throws Exception {
        Path file = folder.resolve("a.zip");
        byte[] gpx = SampleMaps.GPX.getBytes(StandardCharsets.UTF_8);
        assertEquals(
                1,
                Imported.of(SampleMaps.zip(file, Map.of("campo/a.gpx", gpx, "leia.txt", gpx)), "pipes-layer=tracks")
                        .pipes()
                        .size());
        Imported.refused("several", SampleMaps.zip(file, Map.of("a.gpx", gpx, "b.gpx", gpx)));
        Imported.refused("no shapefile", SampleMaps.zip(file, Map.of("a.doc", gpx)));
        Imported.refused("a.gpx, line 1", SampleMaps.zip(file, Map.of("a.gpx", new byte[] {'<'})));
    }

    @Test
    void aZippedTileOfSrtmReachesTheRasterImporter() throws Exception {
        ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
        while (tile.hasRemaining()) {
            tile.putShort((short) 345);
        }
        WaterSystem system = Imported.of(lines("EPSG:31984", "")).system();
        Path zip = SampleMaps.zip(
                folder.resolve("S07W039.SRTMGL3.hgt.zip"),
                Map.of("S07W039.hgt", tile.array(), "tile.kml", new byte[1]));
        Imported terrain = Imported.into(system, zip);
        assertEquals(345, Measures.ground(terrain.nodeAt(513_000, 9_240_000)), 0.001);
        assertTrue(terrain.codes().contains("zip-left"));
    }

    @Test
    void filesBeyondTheLimitsAreRefusedUnread() throws Exception {
        Path shapes = SampleMaps.shapefile(folder);
        Map<String, Long> sizes = Map.of("rede.shx", 100 + 8 * 500_001L, "a.gpkg", 1025L << 20, "a.gpx", 257L << 20);
        for (Map.Entry<String, Long> size : sizes.entrySet()) {
            try (RandomAccessFile sparse =
                    new RandomAccessFile(folder.resolve(size.getKey()).toFile(), "rw")) {
                sparse.setLength(size.getValue());
            }
            Imported.refused("the limit", size.getKey().endsWith("shx") ? shapes : folder.resolve(size.getKey()));
        }
    }
}
