package org.ramal.io.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.ramal.model.Project;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** A UTM zone of SIRGAS 2000, which for these purposes is the WGS 84 of maps. */
public final class UtmZone {
    static final Messages MESSAGES = Messages.beside(UtmZone.class);

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG:*)?\\s*(\\d{5})");
    private static final Pattern NAME = Pattern.compile("(?i)(?:.*\\D)?(\\d{1,2})\\s*([NS])");

    /** Beyond this many degrees from its middle, a zone stretches lengths by more than about half a percent. */
    private static final double WIDEST = 6;

    private final int number;
    private final boolean south;
    private final Projection projection;

    UtmZone(int number, boolean south) {
        this.number = number;
        this.south = south;
        projection = new CRSFactory()
                .createFromParameters("UTM", grid() + " +ellps=GRS80")
                .getProjection();
    }

    /** The projection alone, as PROJ writes it. */
    String grid() {
        return "+proj=utm +zone=" + number + (south ? " +south" : "") + " +units=m";
    }

    /** The text of a {@code .prj} file or of a GeoPackage's definition. */
    public String wkt() {
        int epsg = epsg();
        boolean sirgas = epsg < 32600;
        String datum = sirgas
                ? "GEOGCS[\"SIRGAS 2000\",DATUM[\"Sistema_de_Referencia_Geocentrico_para_las_AmericaS_2000\","
                        + "SPHEROID[\"GRS 1980\",6378137,298.257222101]],"
                : "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],";
        return "PROJCS[\"" + (sirgas ? "SIRGAS 2000" : "WGS 84") + " / UTM zone " + number + (south ? "S" : "N") + "\","
                + datum + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]],"
                + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"latitude_of_origin\",0],"
                + "PARAMETER[\"central_meridian\"," + (6 * number - 183) + "],PARAMETER[\"scale_factor\",0.9996],"
                + "PARAMETER[\"false_easting\",500000],PARAMETER[\"false_northing\"," + (south ? 10_000_000 : 0)
                + "],UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"" + epsg + "\"]]";
    }

    public static UtmZone around(double longitude, double latitude) {
        return new UtmZone(Math.min(60, (int) Math.floor((longitude + 180) / 6) + 1), latitude < 0);
    }

    /** From an EPSG code such as {@code EPSG:31984}, or a name such as {@code 24S}. */
    public static UtmZone parse(String crs) throws UserException {
        Matcher code = CODE.matcher(crs.strip());
        Matcher name = NAME.matcher(crs.strip());
        int epsg = code.matches() ? Integer.parseInt(code.group(1)) : 0;
        boolean named = name.matches() && !crs.toUpperCase(Locale.ROOT).matches(".*(SAD|CORREGO|CÓRREGO).*");
        int number = epsg >= 31965 && epsg <= 31976
                ? epsg - 31954
                : epsg >= 31977 && epsg <= 31985
                        ? epsg - 31960
                        : epsg / 100 == 326 || epsg / 100 == 327
                                ? epsg % 100
                                : named ? Integer.parseInt(name.group(1)) : 0;
        if (number < 1 || number > 60) {
            throw new UserException(MESSAGES.text("crs-unknown", crs));
        }
        return new UtmZone(number, named ? "S".equalsIgnoreCase(name.group(2)) : epsg >= 31977 && epsg / 100 != 326);
    }

    /** The project's own, or empty when it names none. */
    public static Optional<UtmZone> of(Project project) throws UserException {
        return project.getCrs() == null || project.getCrs().isBlank()
                ? Optional.empty()
                : Optional.of(parse(project.getCrs()));
    }

    /** Such as "24S". */
    public String name() {
        return number + (south ? "S" : "N");
    }

    public String datum() {
        return epsg() < 32600 ? "SIRGAS 2000" : "WGS 84";
    }

    public String code() {
        return "EPSG:" + epsg();
    }

    public int epsg() {
        boolean sirgas = south ? number >= 17 && number <= 25 : number >= 11 && number <= 22;
        return number + (sirgas ? south ? 31960 : 31954 : south ? 32700 : 32600);
    }

    public boolean reaches(double longitude, double latitude) {
        return Math.abs(longitude - (6 * number - 183)) <= WIDEST && Math.abs(latitude) <= 84;
    }

    /** Changes a longitude and a latitude into metres, in place. */
    public void project(double[] points, int at) {
        ProjCoordinate metres =
                projection.project(new ProjCoordinate(points[at], points[at + 1]), new ProjCoordinate());
        points[at] = metres.x;
        points[at + 1] = metres.y;
    }

    /** Changes metres into a longitude and a latitude, in place. */
    public void unproject(double[] points, int at) {
        ProjCoordinate degrees =
                projection.inverseProject(new ProjCoordinate(points[at], points[at + 1]), new ProjCoordinate());
        points[at] = degrees.x;
        points[at + 1] = degrees.y;
    }

    public static boolean holds(double east, double north) {
        return east > 0 && east < 1_000_000 && north > -1_000_000 && north < 11_000_000;
    }

    @Override
    public String toString() {
        return "UTM " + name() + " (" + code() + ")";
    }
}
