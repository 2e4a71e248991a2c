package org.ramal.io.dxf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Reads a DXF file's groups, each a code and a value, straight from its bytes. */
abstract class GroupCodeReader {
    static final Messages MESSAGES = Messages.beside(GroupCodeReader.class);

    private static final Pattern UNICODE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    final Path file;
    final byte[] bytes;

    /** Where the next group begins. */
    int at;

    /** The bounds of the current value. */
    int start;

    int end;
    int code;
    private Charset charset = TextFiles.WINDOWS;

    GroupCodeReader(Path file, byte[] bytes, int first) {
        this.file = file;
        this.bytes = bytes;
        at = first;
    }

    /** The first bytes tell the kind of file, so that a wrong or an oversized one is refused unread. */
    static GroupCodeReader open(Path file) throws IOException, UserException {
        String head;
        try (InputStream stream = Files.newInputStream(file)) {
            head = new String(stream.readNBytes(BinaryGroups.SENTINEL.length()), StandardCharsets.ISO_8859_1);
        }
        if (head.matches("(?s)AC\\d[\\d.]{3}.*")) {
            throw new UserException(MESSAGES.text("dwg", file));
        }
        if (head.startsWith("AutoCAD Binary DXF")) {
            if (!head.equals(BinaryGroups.SENTINEL)) {
                throw new UserException(MESSAGES.text("binary-damaged", file));
            }
            if (Files.size(file) > (long) BinaryGroups.MOST_MEGABYTES << 20) {
                throw new UserException(MESSAGES.text("binary-too-large", file, BinaryGroups.MOST_MEGABYTES));
            }
            return new BinaryGroups(file, TextFiles.bytes(file));
        }
        byte[] content = TextFiles.bytes(file);
        boolean wide = head.indexOf(0) >= 0;
        return new AsciiGroups(
                file,
                wide ? TextFiles.decode(content).getBytes(StandardCharsets.UTF_8) : content,
                head.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0);
    }

    /** Moves to the next group, and says whether there is one. */
    abstract boolean next() throws UserException;

    abstract double number() throws UserException;

    /** The current group's line or byte. */
    abstract int position();

    abstract Text place(int position);

    Text here() {
        return place(position());
    }

    int code() {
        return code;
    }

    /** For text that is not UTF-8, as files before AutoCAD 2007 have it. */
    void useCodePage(String name) {
        String number = name.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI_|DOS)", "");
        Stream.of("windows-" + number, "MS" + number, "IBM" + number, name.replace('_', '-'))
                .filter(candidate -> candidate.matches("\\w[\\w-]*") && Charset.isSupported(candidate))
                .findFirst()
                .ifPresent(known -> charset = Charset.forName(known));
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
}
