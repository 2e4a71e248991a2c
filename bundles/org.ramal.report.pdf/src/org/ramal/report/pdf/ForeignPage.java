package org.ramal.report.pdf;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfCopy;
import com.lowagie.text.pdf.PdfImportedPage;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ramal.core.result.Drawing;

/**
 * A page of a PDF that another program made.
 *
 * @param number from 1
 * @param width in points, as the height is, and as the page is read
 */
public record ForeignPage(byte[] file, int number, double width, double height) {
    private static final double MARGIN = 5;

    /** @throws IOException if the file is damaged or locked */
    public static List<ForeignPage> of(byte[] file) throws IOException {
        try (PdfReader reader = new PdfReader(file)) {
            List<ForeignPage> pages = new ArrayList<>();
            for (int number = 1; number <= reader.getNumberOfPages(); number++) {
                reader.getPageContent(number);
                Rectangle size = reader.getPageSizeWithRotation(number);
                pages.add(new ForeignPage(file, number, size.getWidth(), size.getHeight()));
            }
            if (pages.isEmpty() || !reader.isOpenedWithFullPermissions()) {
                throw new IOException("No page may be copied");
            }
            return pages;
        } catch (RuntimeException damaged) {
            // The library reports a broken structure with whatever exception it meets.
            throw new IOException(damaged);
        }
    }

    /**
     * Copies a PDF with some of its pages replaced. Those keep their size, and get a line of text in their bottom margin.
     *
     * @param others by the number of the page that each replaces
     */
    public static void substitute(
            byte[] own, Map<Integer, ForeignPage> others, IntFunction<String> footer, OutputStream stream)
            throws IOException {
        try (PdfReader set = new PdfReader(own)) {
            Fonts type = new Fonts();
            com.lowagie.text.Document pdf = new com.lowagie.text.Document();
            PdfCopy copy = new PdfCopy(pdf, stream);
            copy.setCloseStream(false);
            pdf.addTitle(set.getInfo().getOrDefault("Title", ""));
            pdf.addCreator("Ramal");
            pdf.open();
            for (int number = 1; number <= set.getNumberOfPages(); number++) {
                copy.addPage(
                        others.containsKey(number)
                                ? others.get(number).stamped(copy, footer.apply(number), type)
                                : copy.getImportedPage(set, number));
            }
            pdf.close();
        } catch (com.lowagie.text.ExceptionConverter wrapped) {
            throw PdfReport.unwrapped(wrapped);
        }
    }

    private PdfImportedPage stamped(PdfCopy copy, String footer, Fonts type) throws IOException {
        PdfReader reader = new PdfReader(file);
        PdfImportedPage page = copy.getImportedPage(reader, number);
        PdfCopy.PageStamp stamp = copy.createPageStamp(page);
        PdfContentByte canvas = stamp.getOverContent();
        Rectangle box = reader.getPageRotation(number) == 0
                ? reader.getCropBox(number)
                : new Rectangle((float) width, (float) height);
        PdfDrawing.paint(
                canvas,
                List.of(new Drawing.Label(
                        footer, box.getRight() - 4 * MARGIN, -box.getBottom() - 1.6 * MARGIN, 9, 0, 1, 0)),
                0,
                type);
        stamp.alterContents();
        return page;
    }
}
