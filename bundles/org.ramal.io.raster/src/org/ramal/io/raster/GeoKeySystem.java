package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.text.UserException;

/** The coordinate system of a GeoTIFF. One without a code is spelled as well-known text, and then read as a .prj is. */
final class GeoKeySystem {
    /** Metres in each of EPSG's units of length: the metre, the foot and the US survey foot. */
    static final Map<Integer, Double> METRES = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

    private static final int MODEL = 1024;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int ANGLE_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int MAJOR_AXIS = 2057;
    private static final int MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PRIME_MERIDIAN = 2061;
    private static final int SHIFT = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LENGTH_UNIT = 3076;

    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ((?:PROJCS|GEOGCS)[^|]*)");
    private static final Pattern DATUM_NAME = Pattern.compile("Datum = ([^|\"]*)");
    private static final Map<Integer, String> METHODS =
            Map.of(1, "Transverse_Mercator", 8, "Lambert_Conformal_Conic_2SP", 11, "Albers", 22, "Polyconic");

    /** GeoTIFF has keys for a natural origin, a false origin and a centre, and programs differ in which they write. */
    private static final Map<String, int[]> PARAMETERS = Map.of(
            "standard_parallel_1",
            new int[] {3078},
            "standard_parallel_2",
            new int[] {3079},
            "central_meridian",
            new int[] {3080, 3084, 3088},
            "latitude_of_origin",
            new int[] {3081, 3085, 3089},
            "false_easting",
            new int[] {3082, 3086, 3090},
            "false_northing",
            new int[] {3083, 3087, 3091},
            "scale_factor",
            new int[] {3092, 3093});

    /** Brazil's former datums, by EPSG's code for the datum or for its degrees. */
    private static final Map<Integer, String> OLD_DATUMS = Map.of(
            4618,
            "SAD69",
            6618,
            "SAD69",
            4291,
            "SAD69",
            6291,
            "SAD69",
            5527,
            "SAD69",
            1075,
            "SAD69",
            4225,
            "Corrego Alegre",
            6225,
            "Corrego Alegre",
            5524,
            "Corrego Alegre",
            1074,
            "Corrego Alegre");

    /** The codes of WGS 84, SIRGAS 2000 and SIRGAS 1995, of their datums and of their ellipsoids. */
    private static final Set<Integer> MODERN =
            Set.of(4326, 4674, 4170, 4019, 4030, 6326, 6674, 6170, 6019, 6030, 7019, 7030);

    private final GeoKeys keys;
    private final Path file;

    GeoKeySystem(GeoKeys keys, Path file) {
        this.keys = keys;
        this.file = file;
    }

    /** Empty when the file names none. */
    Optional<CoordinateSystem> read() throws UserException {
        boolean projected = keys.code(MODEL) == 1
                || keys.code(MODEL) != 2
                        && keys.number(PROJECTED, PROJECTION, METHOD).isPresent();
        int code = keys.code(projected ? PROJECTED : GEOGRAPHIC);
        if (code != 0) {
            try {
                return Optional.of(CoordinateSystem.ofCode(code));
            } catch (UserException unknown) {
                throw new UserException(MESSAGES.text("tiff-system", file, "EPSG:" + code), unknown);
            }
        }
        Matcher esri = ESRI_TEXT.matcher(keys.citations());
        if (esri.find()) {
            return Optional.of(CoordinateSystem.ofWkt(esri.group(1), file));
        }
        if (keys.number(PROJECTED, PROJECTION, METHOD, GEOGRAPHIC, DATUM).isEmpty()) {
            return Optional.empty();
        }
        String degrees = "GEOGCS[\"" + name() + "\"," + datum() + ",PRIMEM[\"\","
                + keys.number(PRIME_MERIDIAN).orElse(0.0) + "]]";
        return Optional.of(CoordinateSystem.ofWkt(
                projected ? "PROJCS[\"" + name() + "\"," + degrees + projection() + "]" : degrees, file));
    }

    private String name() {
        return keys.citations()
                .replaceFirst("(?s)\\|.*", "")
                .replaceFirst(".* = ", "")
                .replaceAll("[^ -~]|\"", "")
                .strip();
    }

    private UserException unknown() {
        return new UserException(MESSAGES.text("tiff-system", file, name()));
    }

    private String datum() throws UserException {
        if (!Set.of(0, 9102, 9122).contains(keys.code(ANGLE_UNIT))) {
            throw unknown();
        }
        Matcher cited = DATUM_NAME.matcher(keys.citations());
        String name = OLD_DATUMS.getOrDefault(
                keys.code(GEOGRAPHIC),
                OLD_DATUMS.getOrDefault(keys.code(DATUM), cited.find() ? cited.group(1) : name()));
        boolean modern =
                IntStream.of(GEOGRAPHIC, DATUM, ELLIPSOID).map(keys::code).anyMatch(MODERN::contains);
        double major = modern ? 6_378_137 : keys.number(MAJOR_AXIS).orElse(0.0);
        double flattening = modern
                ? 298.257222101
                : keys.number(INVERSE_FLATTENING)
                        .or(() -> keys.number(MINOR_AXIS).map(minor -> major / (major - minor)))
                        .orElse(0.0);
        String shift = keys.all(SHIFT)
                .filter(values -> major > 0)
                .map(values -> DoubleStream.of(values)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(",", ",TOWGS84[", "]")))
                .orElse("");
        return "DATUM[\"" + name + "\",SPHEROID[\"\"," + major + "," + flattening + "]" + shift + "]";
    }

    private String projection() throws UserException {
        Double unit = keys.number(LENGTH_UNIT).isEmpty() ? METRES.get(9001) : METRES.get(keys.code(LENGTH_UNIT));
        // UTM's zones are 16001 to 16060 in the north, and 16101 to 16160 in the south.
        int hemisphere = keys.code(PROJECTION) / 100 - 160;
        int zone = keys.code(PROJECTION) % 100;
        boolean utm = (hemisphere == 0 || hemisphere == 1) && zone >= 1 && zone <= 60;
        String method = METHODS.get(utm ? 1 : keys.code(METHOD));
        if (unit == null || method == null) {
            throw unknown();
        }
        Map<String, Double> values = new TreeMap<>();
        if (utm) {
            values.putAll(Map.of(
                    "central_meridian",
                    6.0 * zone - 183,
                    "scale_factor",
                    0.9996,
                    "false_easting",
                    500_000 / unit,
                    "false_northing",
                    hemisphere * 10_000_000 / unit));
        } else {
            PARAMETERS.forEach((name, codes) -> keys.number(codes).ifPresent(value -> values.put(name, value)));
        }
        StringBuilder text = new StringBuilder(",PROJECTION[\"" + method + "\"],UNIT[\"\"," + unit + "]");
        values.forEach((name, value) -> text.append(",PARAMETER[\"" + name + "\"," + value + "]"));
        return text.toString();
    }
}
