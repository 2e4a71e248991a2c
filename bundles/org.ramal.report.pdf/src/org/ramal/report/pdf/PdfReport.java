package org.ramal.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.ramal.core.document.Document;
import org.ramal.core.document.ReportFormat;
import org.ramal.text.UserException;

/** An A4 PDF with a cover, contents, page numbers and embedded fonts. */
public final class PdfReport implements ReportFormat {
    @Override
    public void write(Document document, OutputStream stream) throws IOException, UserException {
        try {
            Fonts type = new Fonts();
            Pages pages = new Pages(document, type, stream);
            pages.add(cover(document.cover(), type));
            new PdfBlocks(document, pages, type).write();
            PdfAnnexes.append(document, pages, type);
            pages.close();
        } catch (ExceptionConverter wrapped) {
            throw unwrapped(wrapped);
        }
    }

    /** The library hides a full disk in an unchecked exception. */
    static IOException unwrapped(ExceptionConverter wrapped) {
        if (wrapped.getException() instanceof IOException failure) {
            return failure;
        }
        throw wrapped;
    }

    private static Element cover(Document.Cover cover, Fonts type) {
        PdfPTable table = new PdfPTable(new float[] {1, 2.6f});
        table.setWidthPercentage(100);
        PdfPCell logo = cover.logo()
                .map(picture -> PdfDrawing.cell(picture, 200, 80))
                .orElseGet(() -> cell(new Phrase(), 0, 0));
        logo.setColspan(2);
        logo.setFixedHeight(90);
        table.addCell(logo);
        table.addCell(wide(Fonts.phrase(cover.kind().toUpperCase(Locale.ROOT), type.regular(13, Fonts.GREY)), 80, 8));
        PdfPCell title = wide(Fonts.phrase(cover.title(), type.bold(22, Fonts.BLUE)), 0, 22);
        title.setBorder(Rectangle.BOTTOM);
        title.setBorderColor(Fonts.BLUE);
        title.setBorderWidth(2);
        table.addCell(title);
        table.addCell(wide(Fonts.phrase(cover.alert(), type.bold(13, Fonts.RED)), 14, 90));
        for (Document.Entry entry : cover.entries()) {
            table.addCell(cell(Fonts.phrase(entry.label(), type.regular(10.5f, Fonts.GREY)), 3, 5));
            table.addCell(cell(Fonts.phrase(entry.value(), type.regular(10.5f, Fonts.INK)), 3, 5));
        }
        return table;
    }

    private static PdfPCell wide(Phrase phrase, float above, float below) {
        PdfPCell cell = cell(phrase, above, below);
        cell.setColspan(2);
        return cell;
    }

    static PdfPCell cell(Phrase phrase, float above, float below) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.25f);
        cell.setPadding(0);
        cell.setPaddingTop(above);
        cell.setPaddingBottom(below);
        return cell;
    }
}
