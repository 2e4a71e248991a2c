package org.ramal.io.dxf;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.UserException;

/** A drawing's geographic location, as AutoCAD, Map 3D and Civil 3D keep it in the object GEODATA. */
record GeoData(Entity entity) {
    private static final int LOCAL_GRID = 1;
    private static final int PROJECTED_GRID = 2;
    private static final Pattern ALIAS =
            Pattern.compile("<Alias\\b([^<>]*type=.CoordinateSystem.[^<>]*)>(.{0,400}?)</Alias>", Pattern.DOTALL);
    private static final Pattern CODE = Pattern.compile("id=.(\\d{4,6})\\b");
    private static final Pattern NAME =
            Pattern.compile("<(?:Projected|Geographic)CoordinateSystem\\s*id=.([^\"'<>]{1,80})");

    CoordinateSystem system(Path file) throws UserException {
        String definition = entity.text.replace("^J", " ").strip();
        if (definition.matches("(?s)(PROJC|GEOGC|COMPD).*")) {
            return CoordinateSystem.ofWkt(definition, file);
        }
        for (Matcher alias = ALIAS.matcher(definition); alias.find(); ) {
            Matcher code = CODE.matcher(alias.group(1));
            if (alias.group(2).contains("EPSG") && code.find()) {
                return CoordinateSystem.ofCode(Integer.parseInt(code.group(1)));
            }
        }
        // Autodesk's own names, such as SIRGAS2000.UTM-24S, SA69.UTM-23S and UTM84-22S.
        return CoordinateSystem.parse(name().replaceFirst("^UTM84", "WGS84")
                .replaceFirst("^SA(19)?69", "SAD69")
                .replaceAll("[.-](UTM-?)?", " "));
    }

    String name() {
        Matcher name = NAME.matcher(entity.text);
        return name.find() ? name.group(1) : entity.text.substring(0, Math.min(40, entity.text.length()));
    }

    /** Whether the drawing's coordinates are said to be those of the system itself. */
    boolean isProjected() {
        return entity.get(70, 0) == PROJECTED_GRID;
    }

    /** Whether the drawing has axes of its own, tied to a point in UTM. The first version of the object has other groups. */
    boolean isLocalGrid() {
        double[] reference = entity.point(11);
        return entity.get(70, 0) == LOCAL_GRID
                && entity.get(90, 2) > 1
                && reference[0] > 100_000
                && UtmZone.holds(reference[0], reference[1]);
    }

    /** From a local grid, already in metres, to the system. Levels stay as drawn. */
    Placement toSystem(double metresPerUnit) {
        double[] design = entity.point(10);
        double[] reference = entity.point(11);
        return Placement.shift(reference[0], reference[1], 0)
                .after(Placement.turn(Math.toDegrees(Math.atan2(entity.get(12, 0), entity.get(22, 1)))))
                .after(Placement.shift(-design[0] * metresPerUnit, -design[1] * metresPerUnit, 0));
    }
}
