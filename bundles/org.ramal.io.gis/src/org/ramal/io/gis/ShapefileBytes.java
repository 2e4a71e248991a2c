package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.ramal.io.crs.UtmZone;
import org.ramal.text.UserException;

/** The files of one shapefile. */
final class ShapefileBytes {
    /** A field's name has at most ten letters. */
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "elevation_m",
            "elev_m",
            "velocity_ms",
            "veloc_ms",
            "unit_loss_m_km",
            "loss_m_km",
            "static_pressure_m",
            "static_m");

    private static final int WIDEST = 254;

    private ShapefileBytes() {}

    /** By extension. */
    static Map<String, byte[]> of(List<MapContent.Item> items, boolean lines, UtmZone zone) throws UserException {
        int size = Shapefile.HEADER
                + items.stream().mapToInt(item -> 8 + length(item, lines)).sum();
        ByteBuffer shapes = header(size, items, lines);
        ByteBuffer index = header(Shapefile.HEADER + 8 * items.size(), items, lines);
        for (int row = 0; row < items.size(); row++) {
            MapContent.Item item = items.get(row);
            index.order(ByteOrder.BIG_ENDIAN).putInt(shapes.position() / 2).putInt(length(item, lines) / 2);
            shapes.order(ByteOrder.BIG_ENDIAN).putInt(row + 1).putInt(length(item, lines) / 2);
            shapes.order(ByteOrder.LITTLE_ENDIAN).putInt(lines ? Shapefile.LINE : Shapefile.POINT);
            if (lines) {
                putBox(shapes, List.of(item))
                        .putInt(1)
                        .putInt(item.metres().length / 2)
                        .putInt(0);
            }
            DoubleStream.of(item.metres()).forEach(shapes::putDouble);
        }
        return Map.of(
                ".shp",
                shapes.array(),
                ".shx",
                index.array(),
                ".dbf",
                table(items),
                ".prj",
                zone.wkt().getBytes(StandardCharsets.UTF_8),
                ".cpg",
                "UTF-8".getBytes(StandardCharsets.UTF_8));
    }

    private static int length(MapContent.Item item, boolean lines) {
        return (lines ? 48 : 4) + 8 * item.metres().length;
    }

    private static ByteBuffer header(int size, List<MapContent.Item> items, boolean lines) {
        ByteBuffer bytes =
                ByteBuffer.allocate(size).putInt(Shapefile.MAGIC).position(24).putInt(size / 2);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(lines ? Shapefile.LINE : Shapefile.POINT);
        return putBox(bytes, items).position(Shapefile.HEADER);
    }

    private static ByteBuffer putBox(ByteBuffer bytes, List<MapContent.Item> items) {
        Envelope box = items.isEmpty() ? new Envelope(0, 0, 0, 0) : MapContent.box(items);
        return bytes.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    private static byte[] cell(MapContent.Item item, String column) {
        Object value = item.properties().getOrDefault(column, "");
        return (value instanceof Double number
                        ? BigDecimal.valueOf(number)
                                .setScale(8, RoundingMode.HALF_UP)
                                .toPlainString()
                        : (String) value)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] table(List<MapContent.Item> items) throws UserException {
        Map<String, Boolean> columns = MapContent.columns(items);
        Map<String, Integer> widths = new HashMap<>();
        for (String column : columns.keySet()) {
            // With room to type a longer value in a GIS.
            widths.put(
                    column,
                    Math.max(
                            24,
                            items.stream()
                                    .mapToInt(item -> cell(item, column).length)
                                    .max()
                                    .orElse(0)));
            if (widths.get(column) > WIDEST) {
                throw new UserException(MESSAGES.text("text-too-long", column, WIDEST));
            }
        }
        int start = 32 * columns.size() + 33;
        int width = 1 + widths.values().stream().mapToInt(Integer::intValue).sum();
        LocalDate today = LocalDate.now();
        ByteBuffer bytes = ByteBuffer.allocate(start + width * items.size() + 1).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(new byte[] {
            3, (byte) (today.getYear() - 1900), (byte) today.getMonthValue(), (byte) today.getDayOfMonth()
        });
        bytes.putInt(items.size())
                .putShort((short) start)
                .putShort((short) width)
                .position(32);
        columns.forEach((column, number) -> {
            byte[] name = Arrays.copyOf(SHORT_NAMES.getOrDefault(column, column).getBytes(StandardCharsets.UTF_8), 10);
            bytes.put(name).put((byte) 0).put((byte) (number ? 'N' : 'C')).putInt(0);
            bytes.put(widths.get(column).byteValue())
                    .put((byte) (number ? 8 : 0))
                    .put(new byte[14]);
        });
        bytes.put((byte) '\r');
        Arrays.fill(bytes.array(), start, bytes.limit(), (byte) ' ');
        for (MapContent.Item item : items) {
            bytes.put((byte) ' ');
            columns.forEach((column, number) -> {
                byte[] cell = cell(item, column);
                int end = bytes.position() + widths.get(column);
                bytes.put(number ? end - cell.length : bytes.position(), cell).position(end);
            });
        }
        return bytes.put((byte) 0x1A).array();
    }
}
