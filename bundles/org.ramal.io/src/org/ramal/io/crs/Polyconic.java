package org.ramal.io.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The polyconic projection of Brazil's national maps, on the ellipsoid (USGS Professional Paper 1395, chapter 18). Proj4J's
 * own takes the Earth for a sphere, and misses by tens of metres and more.
 */
final class Polyconic extends Projection {
    private static final long serialVersionUID = 1L;
    private static final int MOST_STEPS = 200;
    private static final double SETTLED = 1e-13;

    private final double[] series;

    /** Takes its ellipsoid, origin and unit from the library's projection. */
    Polyconic(Projection declared) {
        setEllipsoid(declared.getEllipsoid());
        setProjectionLatitude(declared.getProjectionLatitude());
        setProjectionLongitude(declared.getProjectionLongitude());
        setFalseEasting(declared.getFalseEasting());
        setFalseNorthing(declared.getFalseNorthing());
        setFromMetres(declared.getFromMetres());
        initialize();
        series = ProjectionMath.enfn(es);
    }

    private double arc(double latitude) {
        return ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), series);
    }

    @Override
    protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate result) {
        double sine = Math.sin(latitude);
        double cone = Math.cos(latitude) / Math.sqrt(1 - es * sine * sine) / sine;
        boolean equator = Math.abs(latitude) < SETTLED;
        result.x = equator ? longitude : cone * Math.sin(longitude * sine);
        result.y = arc(latitude)
                - arc(projectionLatitude)
                + (equator ? 0 : 2 * cone * Math.pow(Math.sin(longitude * sine / 2), 2));
        return result;
    }

    /** Over a country the projection is close to the identity, so correcting by the miss converges. */
    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate result) {
        double longitude = x;
        double latitude = y + projectionLatitude;
        for (int step = 0; step < MOST_STEPS; step++) {
            project(longitude, latitude, result);
            if (Math.hypot(x - result.x, y - result.y) < SETTLED) {
                result.setValue(longitude, latitude);
                return result;
            }
            longitude += x - result.x;
            latitude += y - result.y;
        }
        result.setValue(Double.NaN, Double.NaN);
        return result;
    }
}
