package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.groups;
import static org.ramal.tests.support.Dxf.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.edit.office.Templates;
import org.ramal.io.dxf.DxfBackground;
import org.ramal.model.Project;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Imported;

/** A drawing's unit and coordinate system. The converted coordinates that are expected come from PROJ. */
class DrawingPlaceTest {
    private static final String PIPES = "pipes-layer=R";
    private static final String TITLE_BLOCK = Dxf.polyline("CARIMBO", 0, 0, 0, 841, 0, 841, 594, 0, 594, 0, 0)
            + line("CARIMBO", 660, 0, 660, 594).repeat(40)
            + groups("0 TEXT 8 R 10 700 20 20 40 3 1 Projeto").repeat(5);
    private static final String SAD_69 =
            "PROJCS[\"SAD_1969_UTM_Zone_24S\",GEOGCS[\"GCS_South_American_1969\",DATUM[\"D_South_American_1969\","
                    + "SPHEROID[\"GRS_1967_Truncated\",6378160.0,298.25]],PRIMEM[\"Greenwich\",0.0],"
                    + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
                    + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",10000000.0],"
                    + "PARAMETER[\"Central_Meridian\",-39.0],PARAMETER[\"Scale_Factor\",0.9996],"
                    + "PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

    @TempDir
    private Path folder;

    private Path drawing(int units, String... entities) throws IOException {
        return Files.writeString(folder.resolve("a.dxf"), Dxf.drawing("9 $INSUNITS 70 " + units, "", entities));
    }

    private Path located(String system, String... entities) throws IOException {
        String objects = "0 SECTION 2 OBJECTS 0 GEODATA 90 3 70 2 301 <ProjectedCoordinateSystem~id=\"" + system
                + "\"> 0 ENDSEC 0 EOF";
        return Files.writeString(
                folder.resolve("a.dxf"),
                Dxf.drawing("9 $INSUNITS 70 6", "", entities)
                        .replace("0\nEOF\n", groups(objects).replace('~', ' ')));
    }

    /** Requires the pipe, and its line in the linked background, to begin at a point of zone 24S. */
    private static void assertPlaced(Path file, double x, double y, String... options) throws Exception {
        Project project = Templates.newProject(Templates.Kind.RURAL);
        project.setCrs("EPSG:31984");
        String[] all = Stream.concat(Stream.of(PIPES, "background-layer=F"), Stream.of(options))
                .toArray(String[]::new);
        Imported.into(project.getSystems().get(0), file, all).nodeAt(x, y);
        double[] shown = DxfBackground.of(project.getBackdrops().get(0), project)
                .read(file)
                .find("F")
                .orElseThrow()
                .features()
                .get(0)
                .points();
        assertEquals(0, Math.hypot(shown[0] - x, shown[1] - y), 0.01);
    }

    private static String pipeAndStreet(double x, double y, double step) {
        return line("R", x, y, x + step, y) + line("F", x, y, x, y + step);
    }

    @Test
    void textsAtTheOriginDoNotShrinkTheSample() throws Exception {
        Path file = Imported.shared("inputs/ordinary/utm-on-mm-template.dxf");
        assertEquals(2000, Imported.of(file, "pipes-layer=REDE").length(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "UTM on a template in millimetres, 4, 513000, 9240000, 2000, 2000",
        "UTM on a template in inches, 1, 513000, 9240000, 2000, 2000",
        "UTM in Roraima, 4, 758000, 312000, 2000, 2000",
        "UTM in millimetres, 4, 513000000, 9240000000, 2000000, 2000",
        "UTM in centimetres under a header in metres, 6, 51300000, 924000000, 200000, 2000",
        "a local plan that is in millimetres, 4, 1000, 1000, 300000, 300"
    })
    void aTitleBlockDoesNotDecideTheUnit(String what, int units, double x, double y, double drawn, double metres)
            throws Exception {
        assertEquals(
                metres,
                Imported.of(drawing(units, TITLE_BLOCK, line("R", x, y, x + drawn, y)), PIPES)
                        .length(),
                1e-6,
                what);
    }

    @Test
    void aUnitThatLeavesNoNetworkIsAskedFor() throws Exception {
        Path file = drawing(4, line("R", 1000, 1000, 1800, 1000));
        Imported.refused("--units", file, PIPES);
        assertEquals(800, Imported.of(file, PIPES, "units=m").length(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "SAD69 24S, 513000, 512960.701, 9239958.273",
        "Córrego Alegre 24S, 513000, 513001.135, 9239994.430",
        "EPSG:31983, 830000, 166810.603, 9239980.016",
        "24S, 513000, 513000, 9240000"
    })
    void theGivenSystemPlacesPipesAndBackground(String system, double east, double x, double y) throws Exception {
        assertPlaced(drawing(4, TITLE_BLOCK, pipeAndStreet(east, 9_240_000, 100)), x, y, "crs=" + system);
    }

    @Test
    void aPrjPlacesPipesAndBackgroundAndWinsOverTheOption() throws Exception {
        Path file = drawing(6, TITLE_BLOCK, pipeAndStreet(513_000, 9_240_000, 100));
        Files.writeString(folder.resolve("a.prj"), SAD_69);
        assertPlaced(file, 512_960.701, 9_239_958.273);
        assertPlaced(file, 512_960.701, 9_239_958.273, "crs=24S");
        assertTrue(Imported.of(file, PIPES).codes().contains("datum-converted"));
        assertTrue(Imported.of(file, PIPES, "crs=24S").codes().contains("system-kept"));
    }

    @Test
    void aGeographicLocationCountsWhereTheCoordinatesFollowIt() throws Exception {
        assertPlaced(located("SA69.UTM-24S", pipeAndStreet(513_000, 9_240_000, 100)), 512_960.701, 9_239_958.273);
        Imported local = Imported.of(located("SA69.UTM-24S", line("R", 0, 0, 100, 0)), PIPES);
        local.nodeAt(100, 0);
        assertTrue(local.codes().contains("location-unused"));
    }

    @Test
    void degreesAreNotTakenAsMetres() throws Exception {
        assertPlaced(drawing(6, pipeAndStreet(-38.88, -6.87, 0.001)), 513_257.767, 9_240_620.483);
        Imported.refused("degrees", drawing(6, pipeAndStreet(-6.87, -38.88, 0.001)), PIPES);
    }

    @Test
    void localCoordinatesAreNotConverted() throws Exception {
        Imported.refused("not those of UTM", drawing(6, line("R", 0, 0, 100, 0)), PIPES, "crs=SAD69 24S");
    }
}
