package org.ramal.io.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns well-known text, in the dialects of OGC, Esri and ISO, into a coordinate system. */
final class WktSystems {
    private static final Map<String, String> PROJECTIONS = Map.of(
            "transversemercator", "tmerc",
            "gausskruger", "tmerc",
            "polyconic", "poly",
            "americanpolyconic", "poly",
            "albers", "aea",
            "albersconicequalarea", "aea",
            "albersequalarea", "aea",
            "lambertconformalconic2sp", "lcc",
            "lambertconicconformal2sp", "lcc");
    private static final Map<String, String> PARAMETERS = Map.of(
            "latitudeof(natural|false)?origin|latitudeofcenter", "lat_0",
            "centralmeridian|longitudeof((natural|false)?origin|center)", "lon_0",
            "scalefactor.*", "k",
            "falseeasting|eastingatfalseorigin", "x_0",
            "falsenorthing|northingatfalseorigin", "y_0",
            "standardparallel1|latitudeof1ststandardparallel", "lat_1",
            "standardparallel2|latitudeof2ndstandardparallel", "lat_2");
    private static final int WEB_MERCATOR = 3857;

    private WktSystems() {}

    /** Empty when the datum or the projection is one that cannot be converted. */
    static Optional<CoordinateSystem> of(Wkt whole) {
        Optional<Wkt> projected = whole.all("PROJCS", "PROJCRS").findFirst();
        Optional<Wkt> horizontal =
                projected.or(() -> whole.all("GEOGCS", "GEOGCRS", "GEODCRS").findFirst());
        try {
            return horizontal.flatMap(system -> coded(system).or(() -> spelled(system, projected.isPresent())));
        } catch (NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<CoordinateSystem> coded(Wkt system) {
        if (Wkt.key(system.value(0)).matches("wgs(19)?84(web|pseudo)mercator.*")) {
            return CoordinateSystem.registered(WEB_MERCATOR);
        }
        return system.child("AUTHORITY", "ID")
                .filter(id -> "EPSG".equalsIgnoreCase(id.value(0)))
                .flatMap(id -> CoordinateSystem.registered((int) id.number(1)));
    }

    private static Optional<CoordinateSystem> spelled(Wkt system, boolean projected) {
        Optional<Wkt> datum = system.all("DATUM", "ENSEMBLE").findFirst();
        if (datum.isEmpty() || system.all("PRIMEM").anyMatch(meridian -> meridian.number(1) != 0)) {
            return Optional.empty();
        }
        Optional<OldDatum> old = OldDatum.named(datum.get().value(0));
        Optional<String> frame = old.map(OldDatum::parameters).or(() -> frame(datum.get()));
        Optional<String> grid = projected ? grid(system) : Optional.of("+proj=longlat");
        return frame.isEmpty() || grid.isEmpty()
                ? Optional.empty()
                : CoordinateSystem.build(system.value(0), grid.get() + " " + frame.get(), old);
    }

    /** A datum on the ellipsoid of GPS lies within about a metre of SIRGAS 2000. Any other must state its shift. */
    private static Optional<String> frame(Wkt datum) {
        return datum.child("SPHEROID", "ELLIPSOID").flatMap(ellipsoid -> {
            // By its two axes, since Proj4J misreads an inverse flattening.
            String shape = "+a=" + ellipsoid.number(1) + " +b=" + ellipsoid.number(1) * (1 - 1 / ellipsoid.number(2));
            boolean modern = ellipsoid.number(1) == 6_378_137 && Math.abs(ellipsoid.number(2) - 298.2572) < 1e-3;
            return datum.child("TOWGS84")
                    .map(shift -> shape + " +towgs84=" + String.join(",", shift.values()))
                    .or(() -> modern ? Optional.of(CoordinateSystem.SIRGAS) : Optional.empty());
        });
    }

    private static Optional<String> grid(Wkt system) {
        double unit = system.child("UNIT", "LENGTHUNIT")
                .or(() -> system.child("AXIS").flatMap(axis -> axis.child("LENGTHUNIT")))
                .map(length -> length.number(1))
                .orElse(1.0);
        StringBuilder parameters = new StringBuilder(" +to_meter=" + unit);
        for (Wkt parameter : system.all("PARAMETER").toList()) {
            Optional<String> name = PARAMETERS.entrySet().stream()
                    .filter(entry -> Wkt.key(parameter.value(0)).matches(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (name.isEmpty()) {
                return Optional.empty();
            }
            double scale = name.get().matches("[xy]_0")
                    ? parameter.child("LENGTHUNIT").map(own -> own.number(1)).orElse(unit)
                    : 1;
            parameters.append(String.format(Locale.ROOT, " +%s=%.12f", name.get(), parameter.number(1) * scale));
        }
        return system.all("PROJECTION", "METHOD")
                .findFirst()
                .map(method -> PROJECTIONS.get(Wkt.key(method.value(0))))
                .map(projection -> "+proj=" + projection + parameters);
    }
}
