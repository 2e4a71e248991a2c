package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.io.TextFiles;
import org.ramal.io.crs.CoordinateSystem;
import org.ramal.io.crs.Reprojection;
import org.ramal.text.UserException;

/** Reads a shapefile with the files beside it, as ESRI's technical description of 1998 defines them. */
final class Shapefile {
    static final int MAGIC = 9994;
    static final int HEADER = 100;
    static final int POINT = 1;
    static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;

    private final Path file;
    private final String layer;
    private final MapFile map;

    Shapefile(Path file, String layer, MapFile map) {
        this.file = file;
        this.layer = layer;
        this.map = map;
    }

    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** The files of a folder, whose names Windows would match in any case. */
    static List<Path> siblings(Path file) throws IOException {
        try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
            return all.filter(Files::isRegularFile)
                    .map(other -> file.resolveSibling(other.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private static Optional<Path> beside(Path file, String extension) throws IOException {
        Path exact = file.resolveSibling(stem(file) + extension);
        return Files.isRegularFile(exact)
                ? Optional.of(exact)
                : siblings(file).stream()
                        .filter(other -> other.getFileName().toString().equalsIgnoreCase(stem(file) + extension))
                        .findFirst();
    }

    static Optional<DbaseTable> table(Path file) throws IOException, UserException {
        Optional<Path> table = beside(file, ".dbf");
        Optional<Path> page = beside(file, ".cpg").filter(path -> path.toFile().length() > 0);
        return table.isEmpty()
                ? Optional.empty()
                : Optional.of(new DbaseTable(
                        table.get(), page.isEmpty() ? "" : TextFiles.decode(TextFiles.bytes(page.get()))));
    }

    void read(Importer.Request request) throws IOException, UserException {
        ByteBuffer bytes = ByteBuffer.wrap(TextFiles.bytes(file));
        if (bytes.limit() < HEADER || bytes.getInt(0) != MAGIC) {
            throw new UserException(MESSAGES.text("not-shapefile", file));
        }
        int[] starts = starts(bytes);
        map.requireRoom(starts.length);
        Optional<DbaseTable> table = table(file);
        if (table.isEmpty()) {
            map.findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "dbf-missing", stem(file) + ".dbf"));
        } else if (table.get().rows() != starts.length) {
            throw new UserException(MESSAGES.text(
                    "dbf-mismatch", file, starts.length, table.get().rows()));
        }
        Path named = beside(file, ".prj").orElse(file);
        map.declare(
                layer,
                system(named, request),
                bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(32) % 10 == POLYGON);
        for (int row = 0; row < starts.length; row++) {
            request.checkCancelled();
            if (table.isEmpty() || !table.get().isDeleted(row)) {
                Map<String, String> properties =
                        table.isEmpty() ? new HashMap<>() : table.get().row(row);
                map.count(properties);
                try {
                    int length = Math.multiplyExact(
                            2, bytes.order(ByteOrder.BIG_ENDIAN).getInt(starts[row] + 4));
                    shape(bytes.slice(starts[row] + 8, length).order(ByteOrder.LITTLE_ENDIAN), properties);
                } catch (IndexOutOfBoundsException | ArithmeticException damaged) {
                    throw new UserException(MESSAGES.text("bad-feature", file, row + 1), damaged);
                }
            }
        }
    }

    private static Optional<CoordinateSystem> system(Path file, Importer.Request request)
            throws IOException, UserException {
        try {
            return CoordinateSystem.beside(file);
        } catch (UserException unreadable) {
            return Optional.of(Reprojection.given(request).orElseThrow(() -> unreadable));
        }
    }

    /** Where each record begins. An edited file keeps dead records, which only its index tells from the live ones. */
    private int[] starts(ByteBuffer bytes) throws IOException, UserException {
        Optional<Path> index = beside(file, ".shx").filter(path -> path.toFile().length() >= HEADER);
        if (index.isPresent()) {
            map.requireRoom((Files.size(index.get()) - HEADER) / 8);
            ByteBuffer entries = ByteBuffer.wrap(TextFiles.bytes(index.get()));
            return IntStream.range(0, (entries.limit() - HEADER) / 8)
                    .map(row -> 2 * entries.getInt(HEADER + 8 * row))
                    .toArray();
        }
        if (2L * bytes.getInt(24) > bytes.limit()) {
            throw new UserException(MESSAGES.text("not-shapefile", file));
        }
        IntStream.Builder starts = IntStream.builder();
        for (long at = HEADER;
                at + 8 <= bytes.limit();
                at += 8 + 2 * Integer.toUnsignedLong(bytes.getInt((int) at + 4))) {
            starts.add((int) at);
        }
        return starts.build().toArray();
    }

    private void shape(ByteBuffer record, Map<String, String> properties) throws UserException {
        int type = record.getInt(0);
        // The types from 11 have levels, and those from 21 only measures.
        boolean levels = type / 10 == 1;
        switch (type > 0 && type < 30 ? type % 10 : 0) {
            case POINT -> map.add(layer, points(record, 4, levels ? 20 : -1, 0, 1), properties);
            case MULTIPOINT -> {
                int count = count(record, 36);
                for (int index = 0; index < count; index++) {
                    map.add(layer, points(record, 40, levels ? 56 + 16 * count : -1, index, index + 1), properties);
                }
            }
            case LINE -> {
                for (double[] part : parts(record, levels)) {
                    map.add(layer, part, properties);
                }
            }
            case POLYGON -> {
                List<double[]> rings = parts(record, levels);
                // Holes run anticlockwise, but so do the outlines of careless programs.
                boolean oriented = rings.stream().anyMatch(Shapefile::isClockwise);
                for (double[] ring : rings) {
                    if (!oriented || isClockwise(ring)) {
                        map.addArea(layer, ring, properties);
                    }
                }
            }
            default -> map.sketch.skip(layer, type == 0 ? "Null" : type == 31 ? "MultiPatch" : "Shape " + type);
        }
    }

    private static int count(ByteBuffer record, int at) {
        return Objects.checkIndex(record.getInt(at), record.limit() / 4);
    }

    private static List<double[]> parts(ByteBuffer record, boolean levels) {
        int parts = count(record, 36);
        int count = count(record, 40);
        int first = 44 + 4 * parts;
        return IntStream.range(0, parts)
                .mapToObj(part -> {
                    int from = record.getInt(44 + 4 * part);
                    int to = part + 1 < parts ? record.getInt(48 + 4 * part) : count;
                    Objects.checkFromToIndex(from, to, Math.min(count, record.limit() / 16));
                    return points(record, first, levels ? first + 16 * count + 16 : -1, from, to);
                })
                .toList();
    }

    /** @param levels where the levels begin, or -1 */
    private static double[] points(ByteBuffer record, int places, int levels, int from, int to) {
        double[] points = new double[3 * (to - from)];
        for (int index = from, at = 0; index < to; index++, at += 3) {
            points[at] = record.getDouble(places + 16 * index);
            points[at + 1] = record.getDouble(places + 16 * index + 8);
            double level = levels < 0 ? 0 : record.getDouble(levels + 8 * index);
            // Anything below -1e38 stands for no data.
            points[at + 2] = level > -1e38 ? level : 0;
        }
        return points;
    }

    private static boolean isClockwise(double[] ring) {
        return IntStream.range(1, ring.length / 3)
                        .mapToDouble(index -> (ring[3 * index] - ring[3 * index - 3])
                                * (ring[3 * index + 1] + ring[3 * index - 2] - 2 * ring[1]))
                        .sum()
                > 0;
    }
}
