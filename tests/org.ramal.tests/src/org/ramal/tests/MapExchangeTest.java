package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.key.Columns;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;

class MapExchangeTest {
    @TempDir
    private Path folder;

    static String kml(String coordinates) {
        return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><name>Rede</name><Placemark><name>T</name><LineString><coordinates>"
                + coordinates + "</coordinates></LineString></Placemark></Document></kml>";
    }

    /** The transverse Mercator series of USGS Professional Paper 1395, on GRS 80: good to a millimetre within a zone. */
    private static double[] utm(double longitude, double latitude, int zone) {
        double radius = 6_378_137;
        double e2 = 0.006_694_380_022_90;
        double second = e2 / (1 - e2);
        double phi = Math.toRadians(latitude);
        double normal = radius / Math.sqrt(1 - e2 * Math.pow(Math.sin(phi), 2));
        double t = Math.pow(Math.tan(phi), 2);
        double c = second * Math.pow(Math.cos(phi), 2);
        double a = Math.toRadians(longitude - (6 * zone - 183)) * Math.cos(phi);
        double arc = radius
                * ((1 - e2 / 4 - 3 * e2 * e2 / 64 - 5 * e2 * e2 * e2 / 256) * phi
                        - (3 * e2 / 8 + 3 * e2 * e2 / 32 + 45 * e2 * e2 * e2 / 1024) * Math.sin(2 * phi)
                        + (15 * e2 * e2 / 256 + 45 * e2 * e2 * e2 / 1024) * Math.sin(4 * phi)
                        - 35 * e2 * e2 * e2 / 3072 * Math.sin(6 * phi));
        double east = normal
                * (a
                        + (1 - t + c) * Math.pow(a, 3) / 6
                        + (5 - 18 * t + t * t + 72 * c - 58 * second) * Math.pow(a, 5) / 120);
        double north = arc
                + normal
                        * Math.tan(phi)
                        * (a * a / 2
                                + (5 - t + 9 * c + 4 * c * c) * Math.pow(a, 4) / 24
                                + (61 - 58 * t + t * t + 600 * c - 330 * second) * Math.pow(a, 6) / 720);
        return new double[] {500_000 + 0.9996 * east, (latitude < 0 ? 10_000_000 : 0) + 0.9996 * north};
    }

    @ParameterizedTest
    @CsvSource({
        "-38.88, -6.87, 24, 31984",
        "-53.4, -33.6, 22, 31982",
        "-60.7, 2.8, 20, 31974",
        "-47.9, -15.8, 23, 31983"
    })
    void degreesBecomeUtmAndAnAltitudeOfZeroIsNoLevel(double longitude, double latitude, int zone, int epsg)
            throws Exception {
        Imported map = Imported.of(Files.writeString(
                folder.resolve("a.kml"),
                kml(longitude + "," + latitude + ",0 " + (longitude + 0.001) + "," + latitude + ",0")));
        double[] expected = utm(longitude, latitude, zone);
        assertEquals(Double.NaN, Measures.ground(map.nodeAt(expected[0], expected[1])));
        assertEquals("EPSG:" + epsg, Fixtures.project(map.system()).getCrs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kml", "kmz", "geojson", "shp", "zip", "gpkg"})
    void theVillageComesBackFromAMap(String ending) throws Exception {
        Project village = Fixtures.example("vila");
        village.getSystems().get(0).getLinks().get(3).setId("<b>&\"T");
        Path file = folder.resolve("map." + ending);
        ProjectResults results = Engine.installed().calculate(village);
        FileFormat<Exporter> format =
                FileFormat.forFile(FileFormat.exporters(), file).orElseThrow();
        format.use(exporter -> exporter.write(results, file, Locale.ENGLISH));
        Imported back = Imported.of(file);
        for (Node node : village.getSystems().get(0).getNodes()) {
            assertEquals(
                    Measures.ground(node), Measures.ground(back.nodeAt(node.getX(), node.getY())), 0.006, node.getId());
        }
        assertEquals(10_149.97 + 894.11, back.length(), 1);
        assertEquals(
                village.getSystems().get(0).getNodes().stream()
                        .map(node -> node.eClass().getName() + node.getId())
                        .sorted()
                        .toList(),
                back.system().getNodes().stream()
                        .map(node -> node.eClass().getName() + node.getId())
                        .sorted()
                        .toList());
        Table sized = results.systems().get(0).tables().get(SchemeKeys.PIPES.name());
        assertEquals(back.pipes().size(), sized.rows());
        for (int row = 0; row < sized.rows(); row++) {
            assertEquals(
                    sized.column(Columns.TYPE).text(row, Locale.ROOT),
                    Fixtures.pipe(back.system(), sized.column(Columns.ID).text(row, Locale.ROOT))
                            .getType()
                            .getId());
        }
        assertEquals(177, back.system().getHouses().size());
        assertEquals(
                Measures.length(Fixtures.pipe(village.getSystems().get(0), "<b>&\"T")),
                Measures.length(Fixtures.pipe(back.system(), "<b>&\"T")),
                0.05);
    }

    @Test
    void aRealTrackImports() throws Exception {
        assertTrue(Imported.of(Imported.shared("inputs/survey/mx_campeche_track.kml"))
                .codes()
                .containsAll(Set.of("pipes-added", "levels-missing")));
    }

    @Test
    void anImageNeedsItsWorldFile() throws Exception {
        Path image = folder.resolve("foto.png");
        javax.imageio.ImageIO.write(
                new java.awt.image.BufferedImage(40, 20, java.awt.image.BufferedImage.TYPE_INT_RGB),
                "png",
                image.toFile());
        Imported.refused("foto.pgw", image);
        Files.writeString(folder.resolve("foto.pgw"), "2\n0\n0\n-2\n513001\n9239999\n");
        assertEquals(
                "Background image: 80 m by 40 m.",
                Imported.of(image).log().get(0).message().in(Locale.ENGLISH).replace('\u00a0', ' '));
    }
}
