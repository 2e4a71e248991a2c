package org.ramal.io.dxf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The groups of a binary DXF, where a value's code tells its type and size. */
final class BinaryGroups extends GroupCodeReader {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";

    /** Half the limit of an ASCII file, which takes more bytes for the same drawing. */
    static final int MOST_MEGABYTES = 128;

    private static final int WIDE_CODE_FOLLOWS = 255;

    private final ByteBuffer numbers;
    private final boolean wideCodes;
    private int groupStart;

    BinaryGroups(Path file, byte[] bytes) {
        super(file, bytes, SENTINEL.length());
        numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // Up to R12 a code takes one byte. A file starts with the code 0, or with the 999 of a comment.
        wideCodes = bytes.length > at + 1 && (bytes[at] == 0 && bytes[at + 1] == 0 || numbers.getShort(at) == 999);
    }

    @Override
    boolean next() throws UserException {
        groupStart = at;
        if (at + 2 > bytes.length) {
            return false;
        }
        code = wideCodes ? WIDE_CODE_FOLLOWS : bytes[at++] & 0xFF;
        if (code == WIDE_CODE_FOLLOWS) {
            if (at + 2 >= bytes.length) {
                return false;
            }
            code = numbers.getShort(at) & 0xFFFF;
            at += 2;
        }
        if (code > 1071) {
            throw new UserException(MESSAGES.text("bad-code", file, here()));
        }
        start = at;
        int size = within(310, 319) || code == 1004 ? 1 + (bytes[at] & 0xFF) : numberSize();
        end = start + size;
        while (size == 0 && end < bytes.length && bytes[end] != 0) {
            end++;
        }
        at = size == 0 ? end + 1 : end;
        return at <= bytes.length;
    }

    private boolean within(int first, int last) {
        return code >= first && code <= last;
    }

    private boolean isReal() {
        return within(10, 59) || within(110, 149) || within(210, 239) || within(460, 469) || within(1010, 1059);
    }

    /** 0 for a text. */
    private int numberSize() {
        if (isReal() || within(160, 169)) {
            return 8;
        }
        if (within(90, 99) || within(420, 429) || within(440, 459) || code == 1071) {
            return 4;
        }
        if (within(60, 79)
                || within(170, 179)
                || within(270, 289)
                || within(370, 389)
                || within(400, 409)
                || within(1060, 1070)) {
            return 2;
        }
        return within(290, 299) ? 1 : 0;
    }

    @Override
    int position() {
        return groupStart;
    }

    @Override
    Text place(int position) {
        return MESSAGES.text("at-byte", Integer.toString(position));
    }

    @Override
    double number() throws UserException {
        double value = switch (numberSize()) {
            case 8 -> isReal() ? numbers.getDouble(start) : numbers.getLong(start);
            case 4 -> numbers.getInt(start);
            case 2 -> numbers.getShort(start);
            case 1 -> bytes[start];
            default -> Double.NaN;
        };
        if (!Double.isFinite(value)) {
            throw new UserException(MESSAGES.text("bad-number", file, here(), Double.toString(value)));
        }
        return value;
    }
}
