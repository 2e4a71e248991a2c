package org.ramal.io.crs;

import static org.ramal.io.crs.UtmZone.MESSAGES;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.ramal.io.Sketch;
import org.ramal.text.UserException;

/** The coordinate system of a file. East or longitude always comes first, whatever order the system declares. */
public final class CoordinateSystem {
    static final String SIRGAS = "+ellps=GRS80 +towgs84=0,0,0";

    /** Longitude and latitude in SIRGAS 2000, or in the WGS 84 of maps and GPS. */
    public static final CoordinateSystem DEGREES =
            new CoordinateSystem("WGS 84", "+proj=longlat " + SIRGAS, Optional.empty());

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG\\W+(?:[\\d.]+[:/])?)?\\s*(\\d{4,6})");
    private static final Pattern ZONE = Pattern.compile("(?i)(.*?\\D|)(\\d{1,2})\\s*([NS])");
    private static final Pattern MODERN = Pattern.compile("(sirgas(2000)?|wgs(19)?84|utm|zone|zona|fuso)*");

    /** The projections whose results have been compared with PROJ's. */
    private static final Pattern CHECKED =
            Pattern.compile("(?!.*\\+(axis|pm|rf)=)\\+proj=(longlat|utm|tmerc|poly|aea|lcc|merc(?=.*@null)) .*");

    private static final int LONGEST_PRJ = 100_000;

    private final String name;
    private final CoordinateReferenceSystem definition;
    private final Optional<OldDatum> oldDatum;

    private CoordinateSystem(String name, String parameters, Optional<OldDatum> oldDatum) {
        this.name = name;
        CoordinateReferenceSystem parsed = new CRSFactory().createFromParameters(name, parameters);
        this.definition = parameters.contains("+proj=poly ")
                ? new CoordinateReferenceSystem(
                        name, parsed.getParameters(), parsed.getDatum(), new Polyconic(parsed.getProjection()))
                : parsed;
        this.oldDatum = oldDatum;
    }

    static Optional<CoordinateSystem> build(String name, String parameters, Optional<OldDatum> oldDatum) {
        if (!CHECKED.matcher(parameters).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new CoordinateSystem(name, parameters, oldDatum));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException unsupported) {
            return Optional.empty();
        }
    }

    public static CoordinateSystem of(UtmZone zone) {
        return new CoordinateSystem(zone.toString(), zone.grid() + " " + SIRGAS, Optional.empty());
    }

    /** From an EPSG code in any of its spellings, or from a name such as {@code 24S} or {@code SAD69 24S}. */
    public static CoordinateSystem parse(String text) throws UserException {
        Matcher code = CODE.matcher(text.strip());
        if (code.matches()) {
            return ofCode(Integer.parseInt(code.group(1)));
        }
        Matcher zone = ZONE.matcher(text.strip());
        boolean utm = zone.matches();
        String datum = utm ? zone.group(1) : text;
        Optional<OldDatum> old = OldDatum.named(datum.replaceFirst("(?i)^\\W*utm", ""));
        int number = utm ? Integer.parseInt(zone.group(2)) : 0;
        boolean known = old.isPresent() || MODERN.matcher(Wkt.key(datum)).matches() || text.endsWith("CRS84");
        // A bare datum means degrees, but a zone without its hemisphere means nothing.
        boolean whole =
                utm ? number >= 1 && number <= 60 : !Wkt.key(text).matches("|.*(utm|zon|fuso|\\d{2}(1[89]|2[0-5])$).*");
        if (!known || !whole) {
            throw new UserException(MESSAGES.text("system-unknown", text));
        }
        String grid = utm ? new UtmZone(number, "S".equalsIgnoreCase(zone.group(3))).grid() : "+proj=longlat";
        return new CoordinateSystem(
                text.strip(), grid + " " + old.map(OldDatum::parameters).orElse(SIRGAS), old);
    }

    public static CoordinateSystem ofCode(int epsg) throws UserException {
        return registered(epsg).orElseThrow(() -> new UserException(MESSAGES.text("system-unknown", "EPSG:" + epsg)));
    }

    /** From EPSG's register, which lists each system as a line with its name and a line with its parameters. */
    static Optional<CoordinateSystem> registered(int epsg) {
        String start = "<" + epsg + "> ";
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                CoordinateSystem.class.getResourceAsStream("/proj4/nad/epsg"), StandardCharsets.UTF_8))) {
            String before = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(start)) {
                    return defined(
                            before.replace("# ", "") + " (EPSG:" + epsg + ")",
                            line.substring(start.length()).replace("<>", ""));
                }
                before = line;
            }
            return Optional.empty();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static Optional<CoordinateSystem> defined(String name, String parameters) {
        Optional<OldDatum> old = OldDatum.named(name);
        if (old.isPresent() || parameters.matches(".*\\+(datum=WGS84|ellps=(GRS80|WGS84)(?!.*towgs84)).*")) {
            String grid = parameters.replaceAll("\\+(ellps|towgs84|datum|a|b|rf)=\\S+", "");
            return build(name, grid + " " + old.map(OldDatum::parameters).orElse(SIRGAS), old);
        }
        boolean tied = parameters.matches(".*\\+(towgs84|datum=(?!NAD27)|nadgrids=@null).*")
                && !parameters.contains("geocent");
        return tied ? build(name, parameters, old) : Optional.empty();
    }

    /** From well-known text, which a file holds. */
    public static CoordinateSystem ofWkt(String text, Path file) throws UserException {
        Optional<Wkt> wkt = Wkt.parse(text);
        return wkt.flatMap(WktSystems::of)
                .or(() -> ArcInfoPrj.read(text))
                .orElseThrow(() -> new UserException(
                        wkt.isEmpty()
                                ? MESSAGES.text("definition-damaged", file)
                                : MESSAGES.text(
                                        "definition-unknown", file, wkt.get().value(0))));
    }

    /** From the {@code .prj} of the same name, in any case, where there is one with something in it. */
    public static Optional<CoordinateSystem> beside(Path file) throws IOException, UserException {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        for (String extension : List.of(".prj", ".PRJ", ".Prj")) {
            Path prj = file.resolveSibling(stem + extension);
            if (Files.isRegularFile(prj)) {
                try (InputStream bytes = Files.newInputStream(prj)) {
                    String text = new String(bytes.readNBytes(LONGEST_PRJ), StandardCharsets.UTF_8)
                            .replaceAll("[\\x00\\uFEFF]", "");
                    return text.isBlank() ? Optional.empty() : Optional.of(ofWkt(text, prj));
                }
            }
        }
        return Optional.empty();
    }

    /** Longitude and latitude on this system's datum, for a file in degrees whose zone alone was given. */
    public CoordinateSystem inDegrees() {
        if (isGeographic()) {
            return this;
        }
        return oldDatum.map(old -> new CoordinateSystem(old.label, "+proj=longlat " + old.parameters(), oldDatum))
                .orElse(DEGREES);
    }

    public boolean isGeographic() {
        return Boolean.TRUE.equals(definition.isGeographic());
    }

    /** The zone of SIRGAS 2000 with this system's number, where it is a UTM zone on any datum. */
    public Optional<UtmZone> zone() {
        if (isGeographic()) {
            return Optional.empty();
        }
        Projection projection = definition.getProjection();
        double number = (projection.getProjectionLongitudeDegrees() + 183) / 6;
        boolean utm = projection.toString().contains("Transverse Mercator")
                && Math.abs(number - Math.rint(number)) < 1e-9
                && projection.getScaleFactor() == 0.9996
                && projection.getFalseEasting() == 500_000
                && projection.getProjectionLatitude() == 0
                && projection.getFromMetres() == 1
                && (projection.getFalseNorthing() == 0 || projection.getFalseNorthing() == 10_000_000);
        return utm
                ? Optional.of(new UtmZone((int) Math.rint(number), projection.getFalseNorthing() > 0))
                : Optional.empty();
    }

    Optional<OldDatum> oldDatum() {
        return oldDatum;
    }

    /** Whether this is SIRGAS 2000 itself, or as near to it as WGS 84. */
    boolean isModern() {
        double[] shift = definition.getDatum().getTransformToWGS84();
        return shift == null || DoubleStream.of(shift).allMatch(value -> value == 0);
    }

    /** A point that a projection cannot hold becomes NaN. The result is for one thread. */
    Sketch.Transform to(CoordinateSystem target) {
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(definition, target.definition);
        return (points, at) -> {
            ProjCoordinate result = new ProjCoordinate();
            try {
                transform.transform(new ProjCoordinate(points[at], points[at + 1]), result);
            } catch (Proj4jException | IllegalStateException outside) {
                result.setValue(Double.NaN, Double.NaN);
            }
            points[at] = result.x;
            points[at + 1] = result.y;
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
