package org.ramal.io.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ramal.text.UserException;

/** The older {@code .prj}, of a keyword and a value to a line, which ArcGIS still writes beside a grid. */
final class ArcInfoPrj {
    private ArcInfoPrj() {}

    /** Empty for any other text, and for all but degrees and UTM in metres on a known datum. */
    static Optional<CoordinateSystem> read(String text) {
        Map<String, String> values = new HashMap<>();
        text.lines()
                .map(line -> line.strip().split("\\s+", 2))
                .filter(words -> words.length == 2)
                .forEach(words -> values.put(Wkt.key(words[0]), words[1]));
        String kind = Wkt.key(values.getOrDefault("projection", "") + values.getOrDefault("units", ""));
        String zone = values.getOrDefault("zone", "");
        String northShift = values.getOrDefault("yshift", "0");
        boolean south = zone.startsWith("-");
        boolean shifted = northShift.matches("10000000([.,]0*)?") && !south && "utmmeters".equals(kind);
        boolean plain = values.containsKey("datum")
                && isZero(values.getOrDefault("xshift", "0"))
                && (shifted || isZero(northShift))
                && Wkt.key(values.getOrDefault("zunits", "no")).matches("no|meters");
        if (!plain || !kind.matches("utmmeters|geographicdd")) {
            return Optional.empty();
        }
        String datum = values.get("datum").replaceFirst("^D_", "");
        try {
            return Optional.of(CoordinateSystem.parse(
                    kind.startsWith("utm")
                            ? datum + " UTM " + zone.replace("-", "") + (south || shifted ? "S" : "N")
                            : datum));
        } catch (UserException unknown) {
            return Optional.empty();
        }
    }

    private static boolean isZero(String number) {
        return number.matches("0([.,]0*)?");
    }
}
