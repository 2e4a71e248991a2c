package org.ramal.io.dxf;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** Reads a DXF file's pairs of lines, a code and a value, straight from its bytes. */
final class GroupCodeReader {
    static final Messages MESSAGES = Messages.beside(GroupCodeReader.class);

    private static final Pattern UNICODE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    private final Path file;
    private final byte[] bytes;
    private Charset charset = TextFiles.WINDOWS;
    private int at;
    private int line;
    private int start;
    private int end;
    private int code;

    GroupCodeReader(Path file, byte[] content) throws UserException {
        this.file = file;
        String head = new String(content, 0, Math.min(content.length, 22), StandardCharsets.ISO_8859_1);
        if (head.matches("(?s)AC\\d[\\d.]{3}.*")) {
            throw new UserException(MESSAGES.text("dwg", file));
        }
        if (head.startsWith("AutoCAD Binary DXF")) {
            throw new UserException(MESSAGES.text("binary", file));
        }
        boolean wide = head.indexOf(0) >= 0;
        bytes = wide ? TextFiles.decode(content).getBytes(StandardCharsets.UTF_8) : content;
        at = head.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
    }

    /** For text that is not UTF-8, as files before AutoCAD 2007 have it. */
    void useCodePage(String name) {
        String number = name.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI_|DOS)", "");
        Stream.of("windows-" + number, "MS" + number, "IBM" + number, name.replace('_', '-'))
                .filter(candidate -> candidate.matches("\\w[\\w-]*") && Charset.isSupported(candidate))
                .findFirst()
                .ifPresent(known -> charset = Charset.forName(known));
    }

    /** Moves to the next pair, and says whether there is one. */
    boolean next() throws UserException {
        do {
            if (!readLine()) {
                return false;
            }
        } while (start == end);
        code = 0;
        for (int digit = bytes[start] == '-' ? start + 1 : start; digit < end; digit++) {
            if (bytes[digit] < '0' || bytes[digit] > '9' || end - start > 5) {
                throw new UserException(MESSAGES.text(line == 1 ? "not-dxf" : "bad-code", file, line));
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

    int code() {
        return code;
    }

    int line() {
        return line;
    }

    /** Programs write UTF-8 whatever the header says, so that is tried first. */
    String text() {
        boolean ascii = IntStream.range(start, end).allMatch(index -> bytes[index] >= 0);
        String text = new String(
                bytes,
                start,
                end - start,
                ascii || TextFiles.isUtf8(ByteBuffer.wrap(bytes, start, end - start))
                        ? StandardCharsets.UTF_8
                        : charset);
        return text.contains("\\U+")
                ? UNICODE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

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
                MESSAGES.text("bad-number", file, line, digits.substring(0, Math.min(30, digits.length()))));
    }
}
