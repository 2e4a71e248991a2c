package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/** The dBASE table of a shapefile, whose rows are read on demand. */
final class DbaseTable {
    private static final int DESCRIPTOR = 32;

    /** The code pages that the table's own header can name and that Brazilian files use, but for Windows'. */
    private static final Map<Integer, String> DRIVERS =
            Map.of(0x01, "IBM437", 0x02, "IBM850", 0x24, "IBM860", 0x25, "IBM850", 0x37, "IBM850");

    private record Column(String name, char type, int offset, int width) {}

    private final byte[] bytes;
    private final Optional<Charset> charset;
    private final List<Column> columns = new ArrayList<>();
    private final int rows;
    private final int start;
    private final int width;

    /** @param codePage the text of the {@code .cpg} file, or an empty one */
    DbaseTable(Path file, String codePage) throws IOException, UserException {
        bytes = TextFiles.bytes(file);
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(bytes, DESCRIPTOR)).order(ByteOrder.LITTLE_ENDIAN);
        rows = header.getInt(4);
        start = Short.toUnsignedInt(header.getShort(8));
        width = Short.toUnsignedInt(header.getShort(10));
        charset = named(codePage)
                .or(() ->
                        Optional.ofNullable(DRIVERS.get(header.get(29) & 0xFF)).map(Charset::forName));
        int offset = 1;
        for (int at = DESCRIPTOR;
                at + DESCRIPTOR <= Math.min(start, bytes.length) && bytes[at] != '\r';
                at += DESCRIPTOR) {
            columns.add(new Column(
                    text(at, 11).toLowerCase(Locale.ROOT), (char) bytes[at + 11], offset, bytes[at + 16] & 0xFF));
            offset += bytes[at + 16] & 0xFF;
        }
        if (rows < 0 || start < DESCRIPTOR || offset > width || start + (long) rows * width > bytes.length) {
            throw new UserException(MESSAGES.text("bad-dbf", file));
        }
    }

    private static Optional<Charset> named(String codePage) {
        String name = codePage.strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|CP|WINDOWS)\\W*", "")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^(ISO)?[-_ ]?8859[-_ ]?", "ISO-8859-")
                .replaceFirst("^(\\d{3,4})$", "cp$1");
        return name.matches("\\w[\\w-]*") && !name.startsWith("_") && Charset.isSupported(name)
                ? Optional.of(Charset.forName(name))
                : Optional.empty();
    }

    private String text(int at, int most) {
        int length = 0;
        boolean plain = true;
        for (; length < most && bytes[at + length] != 0; length++) {
            plain &= bytes[at + length] > 0;
        }
        // Programs write UTF-8 under a header that says Windows, and the reverse.
        Charset own = plain
                ? StandardCharsets.ISO_8859_1
                : charset.filter(known -> !known.equals(StandardCharsets.UTF_8))
                        .orElse(
                                TextFiles.isUtf8(ByteBuffer.wrap(bytes, at, length))
                                        ? StandardCharsets.UTF_8
                                        : TextFiles.WINDOWS);
        return new String(bytes, at, length, own).strip();
    }

    int rows() {
        return rows;
    }

    boolean isDeleted(int row) {
        return bytes[start + row * width] == '*';
    }

    /** The values that are not empty. */
    Map<String, String> row(int row) {
        Map<String, String> values = new HashMap<>();
        for (Column column : columns) {
            String value = text(start + row * width + column.offset(), column.width());
            if (column.type() == 'N' || column.type() == 'F') {
                value = number(value);
            } else if (column.type() == 'L') {
                value = value.isEmpty() || "?".equals(value) ? "" : Boolean.toString("TtYy".contains(value));
            }
            if (!value.isEmpty()) {
                values.put(column.name(), value);
            }
        }
        return values;
    }

    /** Without the zeros that pad it; empty for the marks of no value. */
    private static String number(String text) {
        if (text.startsWith("*") || "nan".equalsIgnoreCase(text)) {
            return "";
        }
        int end = text.length();
        boolean decimal = text.indexOf('.') > 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
        while (decimal && text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, decimal && text.charAt(end - 1) == '.' ? end - 1 : end);
    }
}
