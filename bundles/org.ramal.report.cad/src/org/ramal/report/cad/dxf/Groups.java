package org.ramal.report.cad.dxf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** Writes the groups of a DXF file, and leaves out of release 12 those that came later. */
final class Groups {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** Above every handle that is given out. */
    static final String HANDLE_SEED = "7FFFFFF";

    final boolean modern;

    private final Writer out;
    private final CharsetEncoder encoder = WINDOWS.newEncoder();
    private int lastHandle = 0x20;

    Groups(OutputStream stream, boolean modern) {
        out = new BufferedWriter(new OutputStreamWriter(stream, WINDOWS), 1 << 16);
        this.modern = modern;
    }

    String handle() {
        return Integer.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
    }

    /** Pairs of a group code and its value. */
    void put(Object... groups) throws IOException {
        for (Object each : groups) {
            out.write(
                    each instanceof Double number
                            ? BigDecimal.valueOf(Math.round(number * 10_000), 4).toPlainString()
                            : each.toString());
            out.write("\r\n");
        }
    }

    /** Groups that never change, parted by spaces. */
    void fixed(String groups) throws IOException {
        put((Object[]) groups.split(" "));
    }

    /** Groups that release 12 does not have. */
    void later(Object... groups) throws IOException {
        if (modern) {
            put(groups);
        }
    }

    /** Starts a record, an entity or an object. */
    void begin(String type, String handle, String owner) throws IOException {
        put(0, type, "DIMSTYLE".equals(type) ? 105 : 5, handle);
        later(330, owner);
    }

    void flush() throws IOException {
        out.flush();
    }

    /** CAD reads two per cent signs, a caret and a backslash as codes, and a line's end would end the value. */
    String literal(String text) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length() && safe.length() < 240; at++) {
            char each = text.charAt(at);
            if (each < ' ' || each == '\u00a0') {
                safe.append(' ');
            } else if (each == '%' && text.contains("%%")) {
                safe.append("%%%");
            } else if (each == '^') {
                safe.append("^ ");
            } else if (each == '\\' || each > '~' && !encoder.canEncode(each)) {
                safe.append(
                        Character.isSurrogate(each)
                                ? "?"
                                : "\\U+" + HexFormat.of().withUpperCase().toHexDigits(each));
            } else {
                safe.append(each);
            }
        }
        return safe.toString();
    }

    /** A name for a layer or a block that every release takes. */
    static String name(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9-]+", "_");
        return plain.substring(0, Math.min(31, plain.length()));
    }
}
