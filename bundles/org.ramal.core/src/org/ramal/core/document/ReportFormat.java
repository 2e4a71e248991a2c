package org.ramal.core.document;

import java.io.IOException;
import java.io.OutputStream;
import org.ramal.text.UserException;

/** Writes documents in one file format. Contributed to {@code org.ramal.core.reports}. */
public interface ReportFormat {
    /**
     * Writes the whole document. All its text is plain text, to be escaped as the format needs. The caller closes the
     * stream, and keeps the old file when this throws.
     */
    void write(Document document, OutputStream stream) throws IOException, UserException;
}
