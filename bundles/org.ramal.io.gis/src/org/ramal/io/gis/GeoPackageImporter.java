package org.ramal.io.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.UserException;
import org.sqlite.ProgressHandler;

/** Imports the feature tables of a GeoPackage, each as a layer. */
public final class GeoPackageImporter extends MapImporter {
    private static final int MOST_MEGABYTES = 1024;

    /** A view can run for ever. Reading the most records that are allowed takes far fewer of SQLite's steps. */
    private static final int MOST_STEPS = 500_000_000;

    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private static final List<String> CURVES =
            List.of("CircularString", "CompoundCurve", "CurvePolygon", "MultiCurve", "MultiSurface");

    private static final String TABLES =
            "SELECT g.table_name, g.column_name, g.geometry_type_name, g.srs_id, s.organization,"
                    + " s.organization_coordsys_id, s.definition FROM gpkg_geometry_columns g"
                    + " LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY 1";

    @Override
    void read(Request request, MapFile map) throws IOException, UserException {
        Path file = request.file();
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new UserException(MESSAGES.text("gpkg-too-large", file, MOST_MEGABYTES));
        }
        try (Connection base = Sqlite.reading(file);
                Statement query = base.createStatement()) {
            ProgressHandler.setHandler(base, MOST_STEPS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return 1;
                }
            });
            try (ResultSet tables = query.executeQuery(TABLES)) {
                while (tables.next()) {
                    String table = Objects.toString(tables.getString(1));
                    map.declare(
                            table,
                            system(tables, request),
                            Objects.toString(tables.getString(3)).matches("(?i).*(POLYGON|SURFACE)"));
                    readTable(base, table, Objects.toString(tables.getString(2)), map, request);
                }
            }
        } catch (SQLException damaged) {
            throw new UserException(MESSAGES.text("bad-gpkg", file), damaged);
        }
    }

    private static Optional<CoordinateSystem> system(ResultSet table, Request request)
            throws SQLException, UserException {
        String definition = Objects.toString(table.getString(7), "undefined");
        boolean registered = "EPSG".equalsIgnoreCase(table.getString(5));
        if (table.getInt(4) <= 0 || !registered && definition.matches("(?is)undefined|(LOCAL_CS|ENGCRS).*")) {
            return Optional.empty();
        }
        try {
            return Optional.of(CoordinateSystem.ofCode(registered ? table.getInt(6) : 0));
        } catch (UserException unlisted) {
            try {
                return Optional.of(CoordinateSystem.ofWkt(definition, request.file()));
            } catch (UserException unreadable) {
                return Optional.of(Reprojection.given(request).orElseThrow(() -> unreadable));
            }
        }
    }

    private static void readTable(Connection base, String table, String shapes, MapFile map, Request request)
            throws SQLException, UserException {
        String quoted = '"' + table.replace("\"", "\"\"") + '"';
        try (Statement query = base.createStatement()) {
            try (ResultSet count = query.executeQuery(
                    "SELECT count(*) FROM (SELECT 1 FROM " + quoted + " LIMIT " + (MapFile.MOST_RECORDS + 1) + ")")) {
                map.requireRoom(count.next() ? count.getLong(1) : 0);
            }
            try (ResultSet rows = query.executeQuery("SELECT * FROM " + quoted)) {
                List<String> names = new ArrayList<>();
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    names.add(rows.getMetaData().getColumnName(column).toLowerCase(Locale.ROOT));
                }
                WKBReader reader = new WKBReader();
                for (int row = 1; rows.next(); row++) {
                    request.checkCancelled();
                    Map<String, String> properties = properties(rows, names);
                    map.count(properties);
                    try {
                        addBlob(rows.getBytes(shapes), reader, table, properties, map);
                    } catch (ParseException
                            | IllegalArgumentException
                            | IndexOutOfBoundsException
                            | StackOverflowError damaged) {
                        throw new UserException(
                                MESSAGES.text("bad-feature", request.file() + ", " + table, row), damaged);
                    }
                }
            }
        }
    }

    private static Map<String, String> properties(ResultSet row, List<String> names) throws SQLException {
        Map<String, String> properties = new HashMap<>();
        for (int column = 0; column < names.size(); column++) {
            Object value = row.getObject(column + 1);
            if (value != null && !(value instanceof byte[])) {
                properties.put(
                        names.get(column),
                        value instanceof Double number && number == number.longValue()
                                ? Long.toString(number.longValue())
                                : value.toString());
            }
        }
        return properties;
    }

    /** A header, whose flags give the size of its envelope, and then well-known binary. */
    private static void addBlob(
            byte[] blob, WKBReader reader, String layer, Map<String, String> properties, MapFile map)
            throws ParseException, UserException {
        if (blob == null || (blob[3] & 0x10) != 0) {
            map.sketch.skip(layer, "Null");
            return;
        }
        if (blob[0] != 'G' || blob[1] != 'P') {
            throw new ParseException("No header");
        }
        byte[] binary = Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length);
        ByteBuffer head =
                ByteBuffer.wrap(binary).order(binary[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int curve = (head.getInt(1) & 0xFFFF) % 1000 - 8;
        if (curve >= 0 && curve < CURVES.size()) {
            map.sketch.skip(layer, CURVES.get(curve));
        } else {
            add(reader.read(binary), layer, properties, map);
        }
    }

    private static void add(Geometry shape, String layer, Map<String, String> properties, MapFile map)
            throws UserException {
        if (shape instanceof GeometryCollection) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                add(shape.getGeometryN(part), layer, properties, map);
            }
        } else if (shape instanceof Polygon area) {
            map.addArea(layer, points(area.getExteriorRing()), properties);
        } else {
            map.add(layer, points(shape), properties);
        }
    }

    private static double[] points(Geometry shape) {
        return Stream.of(shape.getCoordinates())
                .flatMapToDouble(
                        point -> DoubleStream.of(point.x, point.y, Double.isNaN(point.getZ()) ? 0 : point.getZ()))
                .toArray();
    }
}
