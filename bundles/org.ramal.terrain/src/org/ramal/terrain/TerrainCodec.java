package org.ramal.terrain;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The text in which a project keeps a terrain: see docs/file-format.md. */
final class TerrainCodec {
    static final int MOST_CELLS = 25_000_000;

    private static final String LINES = "lines:";
    private static final String GRID = "grid:";
    private static final String WARPED = "warped:";
    private static final long NO_DATA = -99_999_999;

    private interface Writing {
        void to(DataOutputStream stream) throws IOException;
    }

    private TerrainCodec() {}

    static String encode(List<double[]> lines) {
        return LINES
                + pack(stream -> {
                    long[] last = new long[3];
                    write(stream, lines.size());
                    for (double[] line : lines) {
                        write(stream, line.length / 3);
                        for (int at = 0; at < line.length; at++) {
                            long millimetres = Math.round(line[at] * 1000);
                            write(stream, millimetres - last[at % 3]);
                            last[at % 3] = millimetres;
                        }
                    }
                });
    }

    static String encode(Grid grid) {
        if (grid instanceof WarpedRaster warped) {
            return WARPED
                    + pack(stream -> {
                        write(stream, warped.cells());
                        writeDoubles(stream, warped.cell());
                        writeDoubles(stream, warped.bounds());
                        writeDoubles(stream, warped.lattice());
                    });
        }
        return GRID + pack(stream -> write(stream, (Raster) grid));
    }

    static boolean isGrid(String text) {
        return text.startsWith(GRID) || text.startsWith(WARPED);
    }

    private static void write(DataOutputStream stream, Raster grid) throws IOException {
        write(stream, grid.columns());
        write(stream, grid.rows());
        writeDoubles(stream, grid.west(), grid.south(), grid.cell());
        long last = 0;
        for (float level : grid.levels()) {
            long millimetres = Float.isNaN(level) ? NO_DATA : Math.round(level * 1000.0);
            write(stream, millimetres - last);
            last = millimetres;
        }
    }

    private static void writeDoubles(DataOutputStream stream, double... values) throws IOException {
        for (double value : values) {
            stream.writeDouble(value);
        }
    }

    private static double[] readDoubles(DataInputStream stream, int count) throws IOException {
        double[] values = new double[count];
        for (int at = 0; at < count; at++) {
            values[at] = stream.readDouble();
        }
        return values;
    }

    private static String pack(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream stream =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
            writing.to(stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Adds what the text holds to one of the two lists. */
    static void decode(String text, List<double[]> lines, List<Grid> grids) throws IOException {
        if (text == null || !text.startsWith(LINES) && !isGrid(text)) {
            throw new IOException("Unknown kind of terrain");
        }
        InputStream packed = Base64.getMimeDecoder()
                .wrap(new ByteArrayInputStream(
                        text.substring(text.indexOf(':') + 1).getBytes(StandardCharsets.US_ASCII)));
        try (DataInputStream stream = new DataInputStream(new BufferedInputStream(new InflaterInputStream(packed)))) {
            if (isGrid(text)) {
                Raster cells = grid(stream);
                grids.add(
                        text.startsWith(GRID)
                                ? cells
                                : new WarpedRaster(
                                        cells,
                                        stream.readDouble(),
                                        readDoubles(stream, 4),
                                        readDoubles(stream, WarpedRaster.LATTICE_NUMBERS)));
                return;
            }
            long[] last = new long[3];
            int room = Tin.MOST_VERTICES;
            for (int left = count(stream, room); left > 0; left--) {
                double[] line = new double[3 * count(stream, room)];
                room -= line.length / 3;
                for (int at = 0; at < line.length; at++) {
                    last[at % 3] += read(stream);
                    line[at] = last[at % 3] / 1000.0;
                }
                lines.add(line);
            }
        }
    }

    private static Raster grid(DataInputStream stream) throws IOException {
        int columns = count(stream, MOST_CELLS);
        int rows = count(stream, MOST_CELLS / Math.max(1, columns));
        Raster grid = new Raster(
                columns,
                rows,
                stream.readDouble(),
                stream.readDouble(),
                stream.readDouble(),
                new float[columns * rows]);
        long last = 0;
        for (int cell = 0; cell < grid.levels().length; cell++) {
            last += read(stream);
            grid.levels()[cell] = last == NO_DATA ? Float.NaN : (float) (last / 1000.0);
        }
        return grid;
    }

    private static int count(DataInputStream stream, int most) throws IOException {
        long count = read(stream);
        if (count < 1 || count > most) {
            throw new IOException("A count of " + count);
        }
        return (int) count;
    }

    private static void write(DataOutputStream stream, long value) throws IOException {
        long rest = value << 1 ^ value >> 63;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            stream.write((int) rest & 0x7F | 0x80);
        }
        stream.write((int) rest);
    }

    private static long read(DataInputStream stream) throws IOException {
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = stream.readUnsignedByte();
            bits |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return bits >>> 1 ^ -(bits & 1);
            }
        }
        throw new IOException("A number without end");
    }
}
