package org.ramal.benchmarks;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** {@code ramal import} of elevation models of about ten times the usual size, around the example village. */
final class ElevationBenchmark {
    /** Ten times the cells of a tile of one second of arc. */
    private static final int TIFF_SIDE = 11_400;

    private static final int TILE_SIDE = 3601;
    private static final int GRID_SIDE = 3200;

    private ElevationBenchmark() {}

    static void run(Path root) throws Exception {
        Path folder = Files.createTempDirectory("ramal-elevation");
        Path project = folder.resolve("a.ramal");
        String village = root.resolve("examples/vila.ramal").toString();
        Path tiff = tiff(folder);
        ImportBenchmark.time(root, "GeoTIFF of 130 million cells", 5, tiff, project, "--into", village);
        Path tile = folder.resolve("S07W039.hgt");
        try (OutputStream out = Files.newOutputStream(tile)) {
            for (int row = 0; row < TILE_SIDE; row++) {
                out.write(row(row, TILE_SIDE));
            }
        }
        ImportBenchmark.time(root, "tile of 13 million cells, cut", 5, tile, project, "--into", village);
        ImportBenchmark.time(root, "tile of 13 million cells, whole", 10, tile, project);
        Path grid = grid(folder);
        ImportBenchmark.time(root, "text grid of 10 million cells", 10, grid, project);
        for (Path file : List.of(tiff, folder.resolve("model.tfw"), tile, grid, project, folder)) {
            Files.delete(file);
        }
    }

    /** Hills with a metre or two of noise, so that they pack as badly as real ground. */
    private static short level(int column, int row) {
        return (short) (300
                + Math.abs(column % 400 - 200) / 2
                + Math.abs(row % 300 - 150) / 2
                + ((column * 73_856_093 ^ row * 19_349_663) >>> 13) % 3);
    }

    private static byte[] row(int row, int side) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * side);
        for (int column = 0; column < side; column++) {
            bytes.putShort(level(column, row));
        }
        return bytes.array();
    }

    /** Deflated strips of one row, with a world file. */
    private static Path tiff(Path folder) throws IOException {
        int offsets = 200;
        int lengths = offsets + Integer.BYTES * TIFF_SIDE;
        int[][] tags = {
            {256, 1, TIFF_SIDE},
            {257, 1, TIFF_SIDE},
            {258, 1, 16},
            {259, 1, 8},
            {273, TIFF_SIDE, offsets},
            {278, 1, 1},
            {279, TIFF_SIDE, lengths}
        };
        ByteBuffer head = ByteBuffer.allocate(lengths + Integer.BYTES * TIFF_SIDE)
                .putInt(0x4D4D002A)
                .putInt(8)
                .putShort((short) tags.length);
        for (int[] tag : tags) {
            head.putShort((short) tag[0]).putShort((short) 4).putInt(tag[1]).putInt(tag[2]);
        }
        Path file = folder.resolve("model.tif");
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(head.capacity());
            for (int row = 0; row < TIFF_SIDE; row++) {
                ByteArrayOutputStream strip = new ByteArrayOutputStream();
                try (OutputStream packer = new DeflaterOutputStream(strip)) {
                    packer.write(row(row, TIFF_SIDE));
                }
                head.putInt(offsets + Integer.BYTES * row, (int) out.getFilePointer())
                        .putInt(lengths + Integer.BYTES * row, strip.size());
                out.write(strip.toByteArray());
            }
            out.seek(0);
            out.write(head.array());
        }
        Files.writeString(folder.resolve("model.tfw"), "30\n0\n0\n-30\n340000\n9410000\n");
        return file;
    }

    private static Path grid(Path folder) throws IOException {
        Path file = folder.resolve("model.asc");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("ncols %d\nnrows %<d\nxllcorner 500000\nyllcorner 9230000\ncellsize 10\n".formatted(GRID_SIDE));
            for (int cell = 0; cell < GRID_SIDE * GRID_SIDE; cell++) {
                out.write(level(cell % GRID_SIDE, cell / GRID_SIDE)
                        + (cell % GRID_SIDE == GRID_SIDE - 1 ? ".25\n" : ".25 "));
            }
        }
        return file;
    }
}
