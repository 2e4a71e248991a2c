package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.ramal.core.exchange.Importer;
import org.ramal.text.UserException;

/**
 * Reads one band of a TIFF, a strip or tile at a time. Image libraries make colours of the numbers, and clamp them, so only
 * their codecs are used.
 */
final class TiffBand {
    private static final int MOST_BLOCK_MEGABYTES = 128;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final int DIFFERENCES = 2;
    private static final int BYTE_DIFFERENCES = 3;

    private final TiffDirectory tags;
    private final TiffCodec codec;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    private final int bits;
    private final long format;
    private final long predictor;

    /** How many bands are interleaved in a block, and which of them this is. */
    private final int interleaved;

    private final int own;
    private final long blocksAcross;
    private final long firstBlock;
    private final int rowBytes;

    TiffBand(TiffDirectory tags, int band) throws IOException, UserException {
        this.tags = tags;
        codec = TiffCodec.of(tags);
        int width = tags.size(TiffTag.WIDTH);
        int height = tags.size(TiffTag.HEIGHT);
        tiled = tags.count(TiffTag.TILE_WIDTH) > 0;
        blockWidth = tiled ? tags.size(TiffTag.TILE_WIDTH) : width;
        blockHeight = tiled
                ? tags.size(TiffTag.TILE_HEIGHT)
                : (int) Math.max(1, Math.min(height, tags.number(TiffTag.STRIP_ROWS, height)));
        bits = (int) tags.number(TiffTag.BITS, 1);
        format = tags.number(TiffTag.NUMBER_FORMAT, 1);
        predictor = codec == TiffCodec.LZW || codec == TiffCodec.DEFLATE ? tags.number(TiffTag.PREDICTOR, 1) : 1;
        boolean known = format == FLOATING
                ? bits == Float.SIZE || bits == Double.SIZE
                : (format == 1 || format == SIGNED)
                        && (Set.of(8, 16, 32, 64).contains(bits) || bits == 1 && predictor == 1);
        if (!known || predictor < 1 || predictor > BYTE_DIFFERENCES) {
            throw new UserException(MESSAGES.text("tiff-numbers", tags.file().path()));
        }
        int bands = tags.count(TiffTag.BANDS) == 0 ? 1 : tags.size(TiffTag.BANDS);
        interleaved = tags.number(TiffTag.PLANES, 1) == 1 ? bands : 1;
        own = band % interleaved;
        blocksAcross = (width - 1) / blockWidth + 1;
        long blocks = blocksAcross * ((height - 1) / blockHeight + 1);
        firstBlock = band / interleaved * blocks;
        if (tags.count(offsets()) != blocks * (bands / interleaved)) {
            throw tags.file().damaged();
        }
        double length = Math.ceil((double) blockWidth * interleaved * bits / Byte.SIZE);
        if (length * (codec == TiffCodec.NONE ? 1 : blockHeight) > MOST_BLOCK_MEGABYTES << 20) {
            throw new UserException(MESSAGES.text("tiff-block", tags.file().path(), MOST_BLOCK_MEGABYTES));
        }
        rowBytes = (int) length;
    }

    private TiffTag offsets() {
        return tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS;
    }

    /** The window's cells by rows, each through the given function. A block that was never written gives NaN. */
    float[] read(CellWindow window, DoubleUnaryOperator meaning, Importer.Request request)
            throws IOException, UserException {
        float[] values = new float[(int) window.cells()];
        Arrays.fill(values, Float.NaN);
        for (int down = window.top() / blockHeight;
                window.rowsBefore((long) down * blockHeight) < window.rows();
                down++) {
            for (int across = window.left() / blockWidth;
                    window.columnsBefore((long) across * blockWidth) < window.columns();
                    across++) {
                request.checkCancelled();
                copyBlock(across, down, window, meaning, values);
            }
        }
        return values;
    }

    private void copyBlock(int across, int down, CellWindow window, DoubleUnaryOperator meaning, float[] values)
            throws IOException, UserException {
        long index = firstBlock + down * blocksAcross + across;
        long offset = tags.element(offsets(), index);
        long length = tags.element(tiled ? TiffTag.TILE_LENGTHS : TiffTag.STRIP_LENGTHS, index);
        int left = across * blockWidth;
        int top = down * blockHeight;
        int firstRow = window.rowsBefore(top);
        int endRow = window.rowsBefore((long) top + blockHeight);
        if (offset == 0 && length == 0 || firstRow == endRow) {
            return;
        }
        int rows = tiled ? blockHeight : Math.min(blockHeight, tags.size(TiffTag.HEIGHT) - top);
        byte[] block = codec == TiffCodec.NONE ? null : unpack(offset, length, rows * rowBytes);
        int endColumn = window.columnsBefore((long) left + blockWidth);
        for (int row = firstRow; row < endRow; row++) {
            long start = (long) (window.fileRow(row) - top) * rowBytes;
            if (block == null && start + rowBytes > length) {
                throw tags.file().damaged();
            }
            ByteBuffer line = restored(
                    block == null
                            ? tags.file().read(offset + start, rowBytes).array()
                            : Arrays.copyOfRange(block, (int) start, (int) start + rowBytes));
            for (int column = window.columnsBefore(left); column < endColumn; column++) {
                values[row * window.columns() + column] = (float)
                        meaning.applyAsDouble(value(line, (window.fileColumn(column) - left) * interleaved + own));
            }
        }
    }

    private byte[] unpack(long offset, long length, int expected) throws IOException, UserException {
        // No codec doubles its data, so a longer block is not read.
        byte[] packed =
                tags.file().read(offset, Math.min(length, 2L * expected + 1024)).array();
        byte[] block;
        try {
            block = codec.unpack(packed, expected);
        } catch (IOException | IndexOutOfBoundsException broken) {
            throw new UserException(tags.file().damaged().text(), broken);
        }
        if (block.length < expected) {
            throw tags.file().damaged();
        }
        return block;
    }

    /** Undoes a row's predictor, which keeps each number, or each of its bytes, as the difference from the one before. */
    private ByteBuffer restored(byte[] row) {
        int size = bits / Byte.SIZE;
        if (predictor == BYTE_DIFFERENCES) {
            for (int at = interleaved; at < row.length; at++) {
                row[at] += row[at - interleaved];
            }
            // The first bytes of all the numbers come first, then their second bytes.
            byte[] joined = new byte[row.length];
            int count = row.length / size;
            for (int part = 0; part < size; part++) {
                for (int at = 0; at < count; at++) {
                    joined[at * size + part] = row[part * count + at];
                }
            }
            return ByteBuffer.wrap(joined).order(ByteOrder.BIG_ENDIAN);
        }
        ByteBuffer line = ByteBuffer.wrap(row).order(tags.order());
        long sum = 0;
        for (int at = own * size; predictor == DIFFERENCES && at < row.length; at += interleaved * size) {
            sum += TiffDirectory.unsigned(line.position(at), size);
            switch (size) {
                case Byte.BYTES -> line.put(at, (byte) sum);
                case Short.BYTES -> line.putShort(at, (short) sum);
                case Integer.BYTES -> line.putInt(at, (int) sum);
                default -> line.putLong(at, sum);
            }
        }
        return line;
    }

    private double value(ByteBuffer line, int index) {
        if (bits == 1) {
            return line.get(index / Byte.SIZE) >> Byte.SIZE - 1 - index % Byte.SIZE & 1;
        }
        int size = bits / Byte.SIZE;
        long raw = TiffDirectory.unsigned(line.position(index * size), size);
        if (format == FLOATING) {
            return bits == Float.SIZE ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
        }
        return format == SIGNED ? raw << Long.SIZE - bits >> Long.SIZE - bits : raw;
    }
}
