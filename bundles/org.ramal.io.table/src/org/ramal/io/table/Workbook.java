package org.ramal.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ramal.text.UserException;

/** Tells a workbook by its content, since its name often lies, and reads its sheets. */
public final class Workbook {
    /** Marks a cell that the spreadsheet holds as a number, so that its point is never taken for a thousands one. */
    public static final char EXACT = '\uFFFF';

    private Workbook() {}

    /** Every sheet, the hidden ones too, in the workbook's order; nothing when the bytes are not a workbook's. */
    static Optional<List<Sheet>> read(Path file, byte[] bytes) throws IOException, UserException {
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ') {
            return Optional.of(XlsxReader.read(file));
        }
        return Optional.empty();
    }
}
