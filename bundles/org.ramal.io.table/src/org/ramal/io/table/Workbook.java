package org.ramal.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ramal.io.TextFiles;
import org.ramal.text.UserException;

/** Tells a workbook by its content, since its name often lies, and reads its sheets. */
public final class Workbook {
    /** Marks a cell that the spreadsheet holds as a number, so that its point is never taken for a thousands one. */
    public static final char EXACT = '\uFFFF';

    private static final int MOST_XLS_MEGABYTES = 64;
    /** Lower, since a page is held whole in memory while it is read. */
    private static final int MOST_MARKUP_MEGABYTES = 32;

    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";
    /** Workbooks before Excel 5 have no container, and start with their first record. */
    private static final Pattern BARE_RECORDS = Pattern.compile("\\t[\\x00\\x02\\x04\\x08][\\x04-\\x10]\\x00");

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*<(\\?xml|!doctype|!--|html|head|body|meta|style|link|title|table|div|form|center|font|span|p|br?|h\\d|(ss:)?workbook)(\\b|(?<=-))");

    private Workbook() {}

    /** Every sheet, the hidden ones too, in the workbook's order; nothing when the bytes are not a workbook's. */
    static Optional<List<Sheet>> read(Path file, byte[] bytes) throws IOException, UserException {
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ') {
            return Optional.of(XlsxReader.read(file));
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        if (start.startsWith(COMPOUND_FILE)) {
            requireAtMost(MOST_XLS_MEGABYTES, file, bytes);
            return Optional.of(XlsReader.read(file));
        }
        if (BARE_RECORDS.matcher(start).lookingAt()) {
            throw new UserException(TableImporter.MESSAGES.text("workbook-old", file));
        }
        if (MARKUP.matcher(
                        TextFiles.decode(Arrays.copyOf(bytes, start.length())).replace("\u00ef\u00bb\u00bf", ""))
                .lookingAt()) {
            requireAtMost(MOST_MARKUP_MEGABYTES, file, bytes);
            return Optional.of(MarkupReader.read(file, TextFiles.decode(bytes)));
        }
        return Optional.empty();
    }

    private static void requireAtMost(int megabytes, Path file, byte[] bytes) throws UserException {
        if (bytes.length > megabytes << 20) {
            throw new UserException(TableImporter.MESSAGES.text("xls-too-large", file, megabytes));
        }
    }
}
