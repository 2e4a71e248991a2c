package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.io.Imports;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;

/** The expected coordinates are those of PROJ 9.1, with IBGE's parameters for the old datums. */
class CoordinateSystemsTest {
    private static final Path FILE = Path.of("a.shp");
    private static final String CORREGO = """
        PROJCS["Corrego_Alegre_UTM_Zone_23S",GEOGCS["GCS_Corrego_Alegre",DATUM["D_Corrego_Alegre",
        SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
        PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],
        PARAMETER["Central_Meridian",-45.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],
        UNIT["Meter",1.0]]\
        """;

    private static Reprojection into(String zone, CoordinateSystem source, double x, double y) throws UserException {
        WaterSystem system = Fixtures.example("vila").getSystems().get(0);
        Fixtures.project(system).setCrs(zone);
        return new Reprojection(
                new Imports(FILE, Fixtures.project(system), system, Map.of(), () -> false), source, x, y);
    }

    @ParameterizedTest
    @CsvSource({
        "SAD69 24S,  , 450000, 9400000, 449960.427, 9399958.963, datum-converted",
        "EPSG:29194, 24S, 450000, 9400000, 449960.427, 9399958.963, datum-converted",
        "urn:ogc:def:crs:EPSG::5534, , 450000, 9400000, 449960.427, 9399958.963, datum-converted",
        "Córrego Alegre / UTM 23S, , 230000, 7520000, 229973.070, 7519991.936, datum-converted",
        "SAD 69, , -39.5, -5.4, 444567.306, 9403054.210, datum-converted",
        "5880, , 6600000, 9380000, 437838.356, 9399305.099, projected",
        "2263, , 1011978, 194321, 592930.715, 4506036.791, projected",
        "3005, , 1215023, 558341, 500000.121, 5538630.931, projected",
        "27700, , 434039, 289239, 601821.150, 5817709.239, datum-foreign",
        "29101, , 6606911, 9383787, 444606.660, 9403097.386, projected",
        "5880, , 5094492, 6457711, 311072.556, 6457816.921, projected",
        "5880, , 3442489, 10227790, 611213.269, 221094.503, projected",
        "EPSG:3857, , -4400000, -600000, 441738.999, 9405089.132, projected",
        "23S, 24S, 820000, 9400000, 155015.078, 9399876.286, projected"
    })
    void aPointReachesTheProjectsZoneAndComesBack(
            String system, String zone, double x, double y, double east, double north, String said)
            throws UserException {
        Reprojection way = into(zone, CoordinateSystem.parse(system), x, y);
        double[] point = {x, y};
        way.forward(point, 0);
        assertArrayEquals(new double[] {east, north}, point, 0.005);
        way.back(point, 0);
        assertArrayEquals(new double[] {x, y}, point, Math.abs(x) < 180 ? 1e-7 : 0.005);
        assertTrue(way.adopt().stream().anyMatch(finding -> said.equals(finding.code())));
    }

    @Test
    void esrisTextNamesItsDatumWithoutACode() throws UserException {
        double[] point = {230_000, 7_520_000};
        into(null, CoordinateSystem.ofWkt(CORREGO, FILE), point[0], point[1]).forward(point, 0);
        assertArrayEquals(new double[] {229_973.070, 7_519_991.936}, point, 0.005);
    }

    @Test
    void theProjectsOwnSystemIsLeftAlone() throws UserException {
        String uncoded = UtmZone.parse("24S").wkt().replaceFirst(",AUTHORITY.*", "]");
        for (CoordinateSystem own : List.of(CoordinateSystem.ofWkt(uncoded, FILE), CoordinateSystem.parse("32724"))) {
            assertEquals(List.of(), into("24S", own, 450_000, 9_400_000).adopt());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"24", "UTM", "SAD69 24", "Aratu 24S", "99S", "EPSG:1234"})
    void anUnknownNameIsRefused(String name) {
        assertThrows(UserException.class, () -> CoordinateSystem.parse(name));
    }

    @Test
    void anUnknownDatumAndDegreesInAGridAreRefused() {
        assertThrows(
                UserException.class, () -> CoordinateSystem.ofWkt(CORREGO.replace("Corrego_Alegre", "Outro"), FILE));
        assertThrows(
                UserException.class,
                () -> into(null, CoordinateSystem.parse("SAD69 24S"), 0, 0).forward(new double[] {-39, -5}, 0));
    }
}
