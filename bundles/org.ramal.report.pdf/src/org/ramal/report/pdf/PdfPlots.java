package org.ramal.report.pdf;

import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Image;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.ramal.core.document.Document;
import org.ramal.core.result.Drawing;

/** A PDF of drawing sheets of one size, in points with y growing downward. */
public final class PdfPlots {
    /** A rectangle of the page. */
    public record Frame(double left, double top, double width, double height) {}

    /** A JPEG file that fills a frame. */
    public record Photo(byte[] jpeg, Frame frame) {}

    /** What is drawn on one page: the view, cut off at its window, and the rest. */
    public record Plot(List<Photo> photos, List<Drawing.Shape> view, Frame window, List<Drawing.Shape> furniture) {}

    private PdfPlots() {}

    /** Takes the plots one at a time, so that only one is ever in memory. */
    public static void write(
            Document.Cover cover, Frame page, Frame logoFrame, Iterator<Plot> plots, OutputStream stream)
            throws IOException {
        float height = (float) page.height();
        try {
            Fonts type = new Fonts();
            com.lowagie.text.Document pdf = new com.lowagie.text.Document(new Rectangle((float) page.width(), height));
            PdfWriter writer = PdfWriter.getInstance(pdf, stream);
            writer.setCloseStream(false);
            pdf.addTitle(cover.kind() + " – " + cover.title());
            pdf.addCreator("Ramal");
            pdf.open();
            Optional<Image> logo =
                    cover.logo().map(picture -> PdfDrawing.image(picture, logoFrame.width(), logoFrame.height()));
            logo.ifPresent(image -> image.setAbsolutePosition(
                    (float) (logoFrame.left() + (logoFrame.width() - image.getScaledWidth()) / 2),
                    (float) (height - logoFrame.top() - (logoFrame.height() + image.getScaledHeight()) / 2)));
            while (plots.hasNext()) {
                Plot plot = plots.next();
                Frame window = plot.window();
                PdfContentByte canvas = writer.getDirectContent();
                canvas.saveState();
                canvas.rectangle(
                        (float) window.left(),
                        (float) (height - window.top() - window.height()),
                        (float) window.width(),
                        (float) window.height());
                canvas.clip();
                canvas.newPath();
                for (Photo photo : plot.photos()) {
                    Frame at = photo.frame();
                    canvas.addImage(
                            Image.getInstance(photo.jpeg()),
                            (float) at.width(),
                            0,
                            0,
                            (float) at.height(),
                            (float) at.left(),
                            (float) (height - at.top() - at.height()));
                }
                PdfDrawing.paint(canvas, plot.view(), height, type);
                canvas.restoreState();
                PdfDrawing.paint(canvas, plot.furniture(), height, type);
                logo.ifPresent(canvas::addImage);
                pdf.newPage();
            }
            pdf.close();
        } catch (ExceptionConverter wrapped) {
            throw PdfReport.unwrapped(wrapped);
        }
    }
}
