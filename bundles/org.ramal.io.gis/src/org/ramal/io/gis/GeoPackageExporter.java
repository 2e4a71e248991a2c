package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.io.crs.UtmZone;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.UserException;
import org.sqlite.SQLiteConnection;

/** Writes the plan as a GeoPackage in the project's zone, with a table each for pipes, nodes and houses. */
public final class GeoPackageExporter implements Exporter {
    /** The tables that version 1.2 of the standard requires, and the marks of its header. */
    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = 1196444487",
            "PRAGMA user_version = 10200",
            "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,"
                + " organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,"
                + " description TEXT)",
            "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier"
                    + " TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT"
                    + " (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,"
                    + " srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))",
            "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),"
                    + " column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES"
                    + " gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name,"
                    + " column_name))");

    private static final String WGS_84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

    private static final GeometryFactory SHAPES = new GeometryFactory();

    @Override
    public List<Finding> write(ProjectResults results, Path target, Locale locale) throws IOException, UserException {
        MapContent content = new MapContent(results, locale);
        UtmZone zone = content.zone;
        try (Connection base = Sqlite.inMemory()) {
            for (String command : SCHEMA) {
                run(base, command);
            }
            String system = "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
            run(base, system, "Undefined Cartesian SRS", -1, "NONE", -1, "undefined");
            run(base, system, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
            run(base, system, "WGS 84", 4326, "EPSG", 4326, WGS_84);
            run(base, system, zone.toString(), zone.epsg(), "EPSG", zone.epsg(), zone.wkt());
            for (MapContent.Sheet sheet : MapContent.Sheet.values()) {
                String table = MESSAGES.text("table." + sheet.name().toLowerCase(Locale.ROOT))
                        .in(locale);
                List<MapContent.Item> items = content.items(sheet);
                if (!items.isEmpty()) {
                    Envelope box = MapContent.box(items);
                    String type = sheet == MapContent.Sheet.PIPES ? "LINESTRING" : "POINT";
                    run(
                            base,
                            "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y,"
                                    + " max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?)",
                            table,
                            table,
                            Scenarios.shown(results.project()).orElse(""),
                            box.getMinX(),
                            box.getMinY(),
                            box.getMaxX(),
                            box.getMaxY(),
                            zone.epsg());
                    run(
                            base,
                            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                            table,
                            type,
                            zone.epsg());
                    fill(base, table, type, items, zone.epsg());
                }
            }
            byte[] bytes = base.unwrap(SQLiteConnection.class).serialize("main");
            SafeFiles.write(target, stream -> stream.write(bytes));
        } catch (SQLException failure) {
            throw new IOException(failure);
        }
        return content.findings;
    }

    private static void fill(Connection base, String table, String type, List<MapContent.Item> items, int epsg)
            throws SQLException {
        Map<String, Boolean> columns = MapContent.columns(items);
        run(
                base,
                "CREATE TABLE " + table + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + type
                        + columns.keySet().stream()
                                .map(name -> ", \"" + name + (columns.get(name) ? "\" REAL" : "\" TEXT"))
                                .collect(Collectors.joining())
                        + ")");
        for (MapContent.Item item : items) {
            run(
                    base,
                    "INSERT INTO " + table + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")",
                    Stream.concat(
                                    Stream.of((Object) blob(item.metres(), epsg)),
                                    columns.keySet().stream().map(item.properties()::get))
                            .toArray());
        }
    }

    private static byte[] blob(double[] metres, int epsg) {
        Coordinate[] points = IntStream.range(0, metres.length / 2)
                .mapToObj(index -> new Coordinate(metres[2 * index], metres[2 * index + 1]))
                .toArray(Coordinate[]::new);
        byte[] binary = new WKBWriter()
                .write(points.length == 1 ? SHAPES.createPoint(points[0]) : SHAPES.createLineString(points));
        return ByteBuffer.allocate(8 + binary.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(epsg)
                .put(binary)
                .array();
    }

    private static void run(Connection base, String command, Object... values) throws SQLException {
        try (PreparedStatement statement = base.prepareStatement(command)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            statement.execute();
        }
    }
}
