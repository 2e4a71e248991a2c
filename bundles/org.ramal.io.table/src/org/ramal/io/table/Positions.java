package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.LOCATED__X;
import static org.ramal.model.RamalPackage.Literals.LOCATED__Y;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.sheet.Delimited;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.UserException;

/** The coordinates in a table's rows, brought to the project's UTM zone from degrees or from the system that is declared. */
final class Positions {
    private static final int SAMPLE = 200;

    /** No survey in metres is this small, and hardly any in degrees is larger. */
    private static final double WIDEST_DEGREES = 2;

    private static final Pattern OLD_DATUM = Pattern.compile("\\b(sad ?69)\\b|datum\\b.{0,20} corrego alegre");
    private static final Pattern ZONE = Pattern.compile("\\b(?:fuso|zona|zone|utm) (1[89]|2[0-5]) ?[a-z]?\\b");

    private final Records records;
    private final Importer.Request request;
    private final Optional<CoordinateSystem> declared;
    private final List<Delimited.Line> sample;
    private final Map<Meaning, AngleColumn> angles = new EnumMap<>(Meaning.class);
    private final Map<Meaning, Double> middle = new EnumMap<>(Meaning.class);
    private Meaning east;
    private Meaning north;
    private boolean degrees;
    private boolean utm;
    private Reprojection reprojection;

    Positions(Records records, Importer.Request request) throws IOException, UserException {
        this.records = records;
        this.request = request;
        east = records.header.has(Meaning.LONGITUDE) ? Meaning.LONGITUDE : Meaning.X;
        north = records.header.has(Meaning.LATITUDE) ? Meaning.LATITUDE : Meaning.Y;
        sample = records.rows.stream().filter(this::isGiven).limit(SAMPLE).toList();
        declared = sample.isEmpty() ? Optional.empty() : Reprojection.declared(request);
        if (!sample.isEmpty()) {
            for (Meaning meaning : List.of(east, north)) {
                angles.put(meaning, new AngleColumn(records.header, meaning, sample));
                middle.put(meaning, angle(sample.get(sample.size() / 2), meaning));
            }
            tellDegrees();
            if (degrees) {
                angles.values().forEach(angle -> records.alsoRead.addAll(angle.columns));
            }
            utm = !degrees
                    && most(row -> isUtm(
                            Records.roughly(records.words(row, east)), Records.roughly(records.words(row, north))));
            checkTitles();
        }
    }

    /** Brazil's ranges, south of the equator. */
    static boolean isUtm(double east, double north) {
        return east > 100_000 && east < 900_000 && north > 6_000_000 && north < 10_100_000;
    }

    /** The old datum that the rows over the data, or the first of them, name. */
    static Optional<String> oldDatum(List<Delimited.Line> lines, Header header) {
        Matcher datum = OLD_DATUM.matcher(words(lines.subList(0, Math.min(lines.size(), header.row() + 2))));
        return datum.find() ? Optional.of(datum.group(1) == null ? "Córrego Alegre" : "SAD69") : Optional.empty();
    }

    private static String words(List<Delimited.Line> lines) {
        return TextFiles.plain(
                lines.stream().flatMap(line -> line.cells().stream()).collect(Collectors.joining(" ")));
    }

    Meaning east() {
        return east;
    }

    Meaning north() {
        return north;
    }

    boolean isGiven(Delimited.Line row) {
        return !records.words(row, east).isEmpty() || !records.words(row, north).isEmpty();
    }

    private boolean most(Predicate<Delimited.Line> test) {
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    private double angle(Delimited.Line row, Meaning meaning) {
        return angles.get(meaning).degrees(row);
    }

    private boolean isNarrow(Meaning meaning) {
        double[] sorted = sample.stream()
                .mapToDouble(row -> angle(row, meaning))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int stray = sorted.length / 4;
        return sorted.length > 0 && sorted[sorted.length - 1 - stray] - sorted[stray] < WIDEST_DEGREES;
    }

    private void tellDegrees() throws UserException {
        if (!most(row -> Double.isFinite(angle(row, east) + angle(row, north)))) {
            return;
        }
        boolean geographic = declared.filter(CoordinateSystem::isGeographic).isPresent();
        boolean said = geographic
                || east == Meaning.LONGITUDE
                || most(row -> Angles.isMarked(angles.get(east).text(row)));
        boolean narrow = isNarrow(east) && isNarrow(north);
        boolean direct = most(row -> Angles.isInBrazil(angle(row, east), angle(row, north)));
        boolean swapped =
                most(row -> "NS".indexOf(Angles.hemisphere(angles.get(east).text(row))) >= 0)
                        || !direct && most(row -> Angles.isInBrazil(angle(row, north), angle(row, east)));
        // Points that are given to the millimetre and all lie within two metres are not in metres.
        boolean fine = narrow && most(row -> records.words(row, east).matches(".*[.,]\\d{3,}")) && sample.size() > 2;
        degrees = said || narrow && (direct || swapped) || fine;
        if (degrees && sample.stream().allMatch(row -> angle(row, east) % 1 == 0 && angle(row, north) % 1 == 0)) {
            if (said) {
                throw records.refusal(sample.get(0), east, MESSAGES.text("degrees-whole"));
            }
            degrees = false;
        }
        if (degrees && swapped) {
            Meaning first = east;
            east = north;
            north = first;
            records.warn("degrees-swapped", records.header.column(east) + 1, records.header.column(north) + 1);
        } else if (degrees && !direct && !geographic) {
            boolean unsigned = most(row -> Angles.hemisphere(angles.get(east).text(row)) == ' '
                    && (Angles.isInBrazil(-angle(row, east), -Math.abs(angle(row, north)))
                            || Angles.isInBrazil(angle(row, east), -angle(row, north))));
            if (unsigned || !said) {
                throw records.refusal(
                        sample.get(0),
                        east,
                        MESSAGES.text(
                                "degrees-unsigned",
                                records.words(sample.get(0), east),
                                records.words(sample.get(0), north)));
            }
            records.warn("degrees-abroad");
        }
    }

    /** What the titles say of the coordinates is too loose to convert by, and too telling to pass over. */
    private void checkTitles() throws UserException {
        if (declared.isPresent() || !request.option("crs").isEmpty()) {
            return;
        }
        Optional<String> datum = oldDatum(records.lines, records.header);
        if (datum.isPresent()) {
            throw new Importer.Undecided(MESSAGES.text("which-datum", request.file(), datum.get()));
        }
        Matcher named = ZONE.matcher(records.heading());
        Optional<UtmZone> own = UtmZone.of(request.project());
        if (!degrees && named.find() && own.isPresent() && !own.get().toString().startsWith("UTM " + named.group(1))) {
            records.warn("zone-differs", named.group(1), own.get());
        }
    }

    /** The easting and the northing in the project. */
    double[] of(Delimited.Line row) throws UserException {
        double[] point =
                degrees ? new double[] {requiredAngle(row, east, 180), requiredAngle(row, north, 90)} : metres(row);
        if (degrees || declared.isPresent()) {
            try {
                if (reprojection == null) {
                    CoordinateSystem source = declared.orElse(CoordinateSystem.DEGREES);
                    reprojection = new Reprojection(request, degrees ? source.inDegrees() : source, point[0], point[1]);
                    records.findings.addAll(reprojection.adopt());
                }
                reprojection.forward(point, 0);
            } catch (UserException outside) {
                throw records.refusal(row, east, outside.text());
            }
        }
        return point;
    }

    private double requiredAngle(Delimited.Line row, Meaning meaning, double most) throws UserException {
        String cell = records.required(row, meaning);
        double value = angle(row, meaning);
        if (Double.isNaN(value) || Math.abs(value) > most) {
            throw records.refusal(row, meaning, MESSAGES.text("not-an-angle", cell));
        }
        // One lost sign would put a point in the other hemisphere, and in the same zone.
        if (Math.abs(value - middle.get(meaning)) > WIDEST_DEGREES) {
            throw records.refusal(
                    row,
                    meaning,
                    MESSAGES.text(
                            "far-from-row", cell, sample.get(sample.size() / 2).number()));
        }
        return value;
    }

    private double[] metres(Delimited.Line row) throws UserException {
        double x = records.requiredNumber(row, east, LOCATED__X);
        double y = records.requiredNumber(row, north, LOCATED__Y);
        if (isUtm(y, x) || Math.abs(x) > 1e8 || Math.abs(y) > 1e8) {
            throw records.refusal(
                    row,
                    east,
                    MESSAGES.text(
                            "not-an-easting", x, y, records.header.column(east) + 1, records.header.column(north) + 1));
        }
        if (utm && !(x > 0 && x < 1_000_000 && y > 5_000_000 && y < 11_000_000)) {
            throw records.refusal(row, east, MESSAGES.text("not-utm", x, y));
        }
        if (east == Meaning.LONGITUDE && !utm && declared.isEmpty()) {
            throw records.refusal(row, east, MESSAGES.text("not-an-angle", records.words(row, east)));
        }
        return new double[] {x, y};
    }
}
