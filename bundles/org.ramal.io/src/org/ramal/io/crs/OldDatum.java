package org.ramal.io.crs;

import java.util.Optional;
import java.util.stream.Stream;

/** Brazil's former datums, with the shifts to SIRGAS 2000 that IBGE publishes, in metres. */
enum OldDatum {
    SAD_69("SAD 69", "(d)?(sad|southamerican(datum)?)(19)?69.*", "+ellps=aust_SA", -67.35, 3.88, -38.22),
    CORREGO_ALEGRE("Córrego Alegre", "(d)?corregoalegre.*", "+ellps=intl", -206.05, 168.28, -3.82);

    final String label;
    final double[] shift;
    private final String names;
    private final String ellipsoid;

    OldDatum(String label, String names, String ellipsoid, double... shift) {
        this.label = label;
        this.names = names;
        this.ellipsoid = ellipsoid;
        this.shift = shift;
    }

    /** By the name of a datum or of a system on it, as EPSG, Esri or a person writes it. */
    static Optional<OldDatum> named(String name) {
        return Stream.of(values())
                .filter(datum -> Wkt.key(name).matches(datum.names))
                .findFirst();
    }

    String parameters() {
        return ellipsoid + " +towgs84=" + shift[0] + "," + shift[1] + "," + shift[2];
    }
}
