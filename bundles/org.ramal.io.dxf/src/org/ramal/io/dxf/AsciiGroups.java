package org.ramal.io.dxf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The groups of an ASCII DXF: a line with the code, and a line with the value. */
final class AsciiGroups extends GroupCodeReader {
    private int line;

    AsciiGroups(Path file, byte[] bytes, int first) {
        super(file, bytes, first);
    }

    @Override
    boolean next() throws UserException {
        do {
            if (!readLine()) {
                return false;
            }
        } while (start == end);
        code = 0;
        for (int digit = bytes[start] == '-' ? start + 1 : start; digit < end; digit++) {
            if (bytes[digit] < '0' || bytes[digit] > '9' || end - start > 5) {
                throw new UserException(
                        line == 1 ? MESSAGES.text("not-dxf", file, line) : MESSAGES.text("bad-code", file, here()));
            }
            code = code * 10 + bytes[digit] - '0';
        }
        return readLine();
    }

    private boolean readLine() {
        if (at >= bytes.length) {
            return false;
        }
        line++;
        start = at;
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        end = at;
        while (at < bytes.length
                && bytes[at] == '\r'
                && (at == end || at + 1 < bytes.length && bytes[at + 1] == '\n')) {
            at++;
        }
        at += at < bytes.length && bytes[at] == '\n' ? 1 : 0;
        while (start < end && (bytes[start] & 0xFF) <= ' ') {
            start++;
        }
        while (end > start && (bytes[end - 1] & 0xFF) <= ' ') {
            end--;
        }
        return true;
    }

    @Override
    int position() {
        return line;
    }

    @Override
    Text place(int position) {
        return MESSAGES.text("at-line", Integer.toString(position));
    }

    @Override
    double number() throws UserException {
        String digits = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        try {
            double value = Double.parseDouble(digits.replace(',', '.'));
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException none) {
            // Refused below, like an infinite one.
        }
        throw new UserException(
                MESSAGES.text("bad-number", file, here(), digits.substring(0, Math.min(30, digits.length()))));
    }
}
