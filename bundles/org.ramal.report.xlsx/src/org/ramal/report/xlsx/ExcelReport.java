package org.ramal.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.ramal.core.document.Document;
import org.ramal.core.document.ReportFormat;
import org.ramal.text.Messages;

/** The memorial as a workbook with live formulas: the project's budget, and then each system's quantities, inputs, steps and tables. */
public final class ExcelReport implements ReportFormat {
    static final Messages MESSAGES = Messages.beside(ExcelReport.class);

    @Override
    public void write(Document document, OutputStream stream) throws IOException {
        try {
            new WorkbookWriter(document, stream).write(new WorkbookLayout(document).sheets());
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
