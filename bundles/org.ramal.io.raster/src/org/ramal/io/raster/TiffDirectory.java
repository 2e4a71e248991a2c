package org.ramal.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ramal.text.UserException;

/** The tags of one image of a TIFF or BigTIFF file. Values are read when they are asked for. */
final class TiffDirectory {
    private static final int BIG_VERSION = 43;
    private static final int MOST_TAGS = 1000;
    private static final int MOST_IMAGES = 40;
    private static final int MOST_VALUES = 1 << 20;

    /** The bytes of a value, by the number of its type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;

    private record Entry(int type, long count, long offset) {}

    private final BinaryFile file;
    private final ByteOrder order;
    private final int pointer;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final long next;

    private TiffDirectory(BinaryFile file, ByteOrder order, int pointer, long offset)
            throws IOException, UserException {
        this.file = file;
        this.order = order;
        this.pointer = pointer;
        int head = pointer == Long.BYTES ? Long.BYTES : Short.BYTES;
        long count = unsigned(bytes(offset, head), head);
        if (count < 1 || count > MOST_TAGS) {
            throw file.damaged();
        }
        ByteBuffer table = bytes(offset + head, count * (2 * Short.BYTES + 2 * pointer) + pointer);
        for (int at = 0; at < count; at++) {
            int tag = (int) unsigned(table, Short.BYTES);
            int type = (int) unsigned(table, Short.BYTES);
            long values = unsigned(table, pointer);
            long inline = offset + head + table.position();
            long elsewhere = unsigned(table, pointer);
            if (type >= SIZES.length || SIZES[type] == 0 || values < 0 || values > file.size()) {
                throw file.damaged();
            }
            entries.put(tag, new Entry(type, values, values * SIZES[type] <= pointer ? inline : elsewhere));
        }
        next = unsigned(table, pointer);
    }

    /** The first image, which is the whole one. Empty for a file that is no TIFF. */
    static Optional<TiffDirectory> first(BinaryFile file) throws IOException, UserException {
        ByteBuffer head = file.read(0, Math.min(file.size(), 2 * Long.BYTES));
        if (head.limit() < 2 * Long.BYTES || head.get(0) != head.get(1) || head.get(0) != 'I' && head.get(0) != 'M') {
            return Optional.empty();
        }
        head.order(head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int pointer = head.getShort(2) == BIG_VERSION ? Long.BYTES : Integer.BYTES;
        return Optional.of(new TiffDirectory(file, head.order(), pointer, unsigned(head.position(pointer), pointer)));
    }

    /** The image of one bit a cell that says which cells have data, where the file has one. */
    Optional<TiffDirectory> mask() throws IOException, UserException {
        int wholeMask = 4;
        TiffDirectory image = this;
        for (int seen = 0; image.next != 0 && seen < MOST_IMAGES; seen++) {
            image = new TiffDirectory(file, order, pointer, image.next);
            if (image.number(TiffTag.KIND, 0) == wholeMask) {
                return Optional.of(image);
            }
        }
        return Optional.empty();
    }

    BinaryFile file() {
        return file;
    }

    ByteOrder order() {
        return order;
    }

    long count(TiffTag tag) {
        return entries.containsKey(tag.code) ? entries.get(tag.code).count() : 0;
    }

    /** The tag's first value. */
    long number(TiffTag tag, long absent) throws IOException, UserException {
        return count(tag) == 0 ? absent : element(tag, 0);
    }

    /** A width or a height, which must be there. */
    int size(TiffTag tag) throws IOException, UserException {
        long size = number(tag, 0);
        if (size < 1 || size > Integer.MAX_VALUE / 2) {
            throw file.damaged();
        }
        return (int) size;
    }

    long element(TiffTag tag, long index) throws IOException, UserException {
        if (index >= count(tag)) {
            throw file.damaged();
        }
        Entry entry = entries.get(tag.code);
        int size = SIZES[entry.type()];
        return unsigned(bytes(entry.offset() + index * size, size), size);
    }

    double[] numbers(TiffTag tag) throws IOException, UserException {
        ByteBuffer bytes = values(tag);
        double[] numbers = new double[(int) count(tag)];
        for (int at = 0; at < numbers.length; at++) {
            int type = entries.get(tag.code).type();
            numbers[at] = switch (type) {
                case FLOAT -> bytes.getFloat();
                case DOUBLE -> bytes.getDouble();
                default -> unsigned(bytes, SIZES[type]);
            };
        }
        return numbers;
    }

    /** With one character for each byte, since GeoTIFF's keys point into it. */
    String text(TiffTag tag) throws IOException, UserException {
        return new String(values(tag).array(), StandardCharsets.ISO_8859_1).replace('\0', ' ');
    }

    private ByteBuffer values(TiffTag tag) throws IOException, UserException {
        Entry entry = entries.getOrDefault(tag.code, new Entry(0, 0, 0));
        if (entry.count() > MOST_VALUES) {
            throw file.damaged();
        }
        return bytes(entry.offset(), entry.count() * SIZES[entry.type()]);
    }

    private ByteBuffer bytes(long offset, long length) throws IOException, UserException {
        return file.read(offset, length).order(order);
    }

    static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(bytes.get());
            case Short.BYTES -> Short.toUnsignedLong(bytes.getShort());
            case Integer.BYTES -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
