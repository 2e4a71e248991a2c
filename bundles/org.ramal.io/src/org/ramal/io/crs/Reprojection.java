package org.ramal.io.crs;

import static org.ramal.io.crs.UtmZone.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.Sketch;
import org.ramal.text.UserException;

/** The way from a file's coordinates to the project's UTM zone of SIRGAS 2000, and back. It is for one thread. */
public final class Reprojection {
    private final Importer.Request request;
    private final CoordinateSystem source;
    private final UtmZone zone;
    private final boolean identity;
    private final Sketch.Transform toDegrees;
    private final Sketch.Transform fromDegrees;

    /** A project that names no zone gets the file's, or the one around the given point of the file. */
    public Reprojection(Importer.Request request, CoordinateSystem source, double x, double y) throws UserException {
        this.request = request;
        this.source = source;
        toDegrees = source.to(CoordinateSystem.DEGREES);
        fromDegrees = CoordinateSystem.DEGREES.to(source);
        Optional<UtmZone> named = UtmZone.of(request.project()).or(source::zone);
        zone = named.isPresent() ? named.get() : around(x, y);
        identity = source.isModern()
                && source.zone().filter(own -> own.epsg() == zone.epsg()).isPresent();
    }

    /** The system that the designer gave for a file that names none. */
    public static Optional<CoordinateSystem> given(Importer.Request request) throws UserException {
        Optional<String> text = Imports.last(request, "crs").filter(value -> !value.isBlank());
        return text.isPresent() ? Optional.of(CoordinateSystem.parse(text.get())) : Optional.empty();
    }

    /** The system of the {@code .prj} beside the file, or else the given one, which also replaces a definition that cannot be read. */
    public static Optional<CoordinateSystem> declared(Importer.Request request) throws IOException, UserException {
        Optional<CoordinateSystem> given = given(request);
        try {
            return CoordinateSystem.beside(request.file()).or(() -> given);
        } catch (UserException unreadable) {
            return Optional.of(given.orElseThrow(() -> unreadable));
        }
    }

    private UtmZone around(double x, double y) throws UserException {
        double[] point = {x, y};
        degrees(point, 0);
        return UtmZone.around(point[0], point[1]);
    }

    private void degrees(double[] points, int at) throws UserException {
        double x = points[at];
        double y = points[at + 1];
        boolean possible = source.isGeographic()
                ? Math.abs(x) <= 180 && Math.abs(y) <= 90
                : source.zone().isEmpty() || UtmZone.holds(x, y) && x > 180;
        toDegrees.apply(points, at);
        if (!possible || !Double.isFinite(points[at] + points[at + 1])) {
            throw new UserException(MESSAGES.text("outside-system", request.file(), x, y, source));
        }
    }

    /** Whether the file is in the project's system already. */
    public boolean isIdentity() {
        return identity;
    }

    public UtmZone zone() {
        return zone;
    }

    /** Changes a point of the file into the project's metres, in place. */
    public void forward(double[] points, int at) throws UserException {
        if (!identity) {
            degrees(points, at);
            if (!zone.reaches(points[at], points[at + 1])) {
                throw new UserException(MESSAGES.text("too-far", request.file(), points[at], points[at + 1], zone));
            }
            zone.project(points, at);
        }
    }

    public void forward(Sketch sketch) throws UserException {
        for (Feature feature : sketch.features().toList()) {
            request.checkCancelled();
            for (int index = 0; index < feature.size(); index++) {
                forward(feature.points(), 3 * index);
            }
        }
    }

    /** Changes a point of the project into the file's coordinates, in place; NaN where they cannot hold it. */
    public void back(double[] points, int at) {
        if (!identity) {
            zone.unproject(points, at);
            fromDegrees.apply(points, at);
        }
    }

    /** Gives the project its zone, and says what was converted. */
    public List<Finding> adopt() {
        request.project().setCrs(zone.code());
        List<Finding> findings = new ArrayList<>();
        if (!identity) {
            findings.add(Imports.finding(Finding.Severity.NOTE, MESSAGES, "projected", zone, source));
        }
        if (source.oldDatum().isPresent()) {
            OldDatum old = source.oldDatum().get();
            findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "datum-converted",
                    old.label,
                    old.shift[0],
                    old.shift[1],
                    old.shift[2]));
        } else if (!source.isModern()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "datum-foreign", source));
        }
        return findings;
    }
}
