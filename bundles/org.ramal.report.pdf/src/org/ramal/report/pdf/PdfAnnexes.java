package org.ramal.report.pdf;

import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfReader;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ramal.core.document.Document;
import org.ramal.core.result.Attachment;
import org.ramal.core.result.Block;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** Reads attached PDF files, and puts each after a title page, on its own paper and with nothing printed over it. */
public final class PdfAnnexes {
    private static final Messages MESSAGES = Messages.beside(PdfAnnexes.class);
    private static final int MOST_MEGABYTES = 100;

    private PdfAnnexes() {}

    /** @throws UserException when the file is missing, damaged or protected */
    public static byte[] checked(Attachment annex) throws UserException {
        byte[] content = content(annex);
        open(annex, content).close();
        return content;
    }

    private static UserException refusal(Attachment annex, String cause, Object detail) {
        return new UserException(MESSAGES.text("annex." + cause, annex.title(), annex.file(), detail));
    }

    private static byte[] content(Attachment annex) throws UserException {
        try {
            if (!Files.isRegularFile(annex.file())) {
                throw refusal(annex, "missing", "");
            }
            if (Files.size(annex.file()) > MOST_MEGABYTES << 20) {
                throw refusal(annex, "large", MOST_MEGABYTES);
            }
            return Files.readAllBytes(annex.file());
        } catch (IOException failure) {
            throw SafeFiles.unreadable(annex.file(), failure);
        }
    }

    private static PdfReader open(Attachment annex, byte[] content) throws UserException {
        // Sought beforehand, since the library needs a cipher that is not shipped even to say that a file is locked.
        if (Pattern.compile("/Encrypt\\s*(\\d+\\s+\\d+\\s+R|<<)")
                .matcher(new String(content, StandardCharsets.ISO_8859_1))
                .find()) {
            throw refusal(annex, "locked", "");
        }
        try {
            PdfReader reader = new PdfReader(content);
            if (reader.getNumberOfPages() == 0) {
                throw refusal(annex, "damaged", "");
            }
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                reader.getCropBox(page);
                PdfAnnotations.flatten(reader, page);
            }
            return reader;
        } catch (IOException | RuntimeException damaged) {
            // The library meets a damaged file with exceptions of many kinds.
            throw new UserException(refusal(annex, "damaged", "").text(), damaged);
        }
    }

    static void append(Document document, Pages pages, Fonts type) throws UserException, IOException {
        for (Block block : document.blocks()) {
            if (block instanceof Attachment annex) {
                PdfReader reader = open(annex, content(annex));
                titlePage(annex, document.locale(), pages, type);
                for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                    copy(reader, page, pages);
                }
                pages.writer().freeReader(reader);
            }
        }
    }

    private static void titlePage(Attachment annex, Locale locale, Pages pages, Fonts type) {
        pages.start(PageSize.A4, true);
        String label = annex.label().in(locale);
        String title = annex.title().in(locale);
        PdfPTable table = new PdfPTable(1);
        table.setWidthPercentage(100);
        table.addCell(PdfReport.cell(Fonts.phrase(label.toUpperCase(locale), type.regular(13, Fonts.GREY)), 260, 8));
        table.addCell(PdfReport.cell(Fonts.phrase(title, type.bold(20, Fonts.BLUE)), 0, 0));
        pages.add(table);
        new PdfOutline(pages.writer().getRootOutline(), new PdfDestination(PdfDestination.FIT), label + " – " + title)
                .setOpen(false);
    }

    /** As a viewer shows it: cropped, and turned by the page's own rotation. */
    private static void copy(PdfReader reader, int number, Pages pages) {
        Rectangle box = reader.getCropBox(number);
        int turns = Math.floorMod(reader.getPageRotation(number) / 90, 4);
        float width = turns % 2 == 0 ? box.getWidth() : box.getHeight();
        float height = turns % 2 == 0 ? box.getHeight() : box.getWidth();
        pages.start(new Rectangle(width, height), false);
        AffineTransform place = AffineTransform.getTranslateInstance(width / 2, height / 2);
        place.quadrantRotate(-turns);
        // An imported page has the corner of its paper at the origin.
        Rectangle paper = reader.getPageSize(number);
        place.translate(
                paper.getLeft() - (box.getLeft() + box.getRight()) / 2,
                paper.getBottom() - (box.getBottom() + box.getTop()) / 2);
        pages.writer()
                .getDirectContent()
                .addTemplate(
                        pages.writer().getImportedPage(reader, number),
                        (float) place.getScaleX(),
                        (float) place.getShearY(),
                        (float) place.getShearX(),
                        (float) place.getScaleY(),
                        (float) place.getTranslateX(),
                        (float) place.getTranslateY());
    }
}
