package org.ramal.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.OutputStream;
import org.ramal.core.document.Document;
import org.ramal.core.result.Drawing;

/** The A4 pages: their orientation, the room left on the current one, and the running head and foot. */
final class Pages extends PdfPageEventHelper {
    private static final float SIDE = (float) (PageSize.A4.getWidth() - Drawing.PORTRAIT_WIDTH) / 2;
    private static final float WIDE_SIDE = (float) (PageSize.A4.getHeight() - Drawing.LANDSCAPE_WIDTH) / 2;
    private static final float COUNT_WIDTH = 24;
    private static final float TOP = 60;
    private static final float BOTTOM = 52;

    private final com.lowagie.text.Document pdf = new com.lowagie.text.Document(PageSize.A4, SIDE, SIDE, TOP, BOTTOM);
    private final PdfWriter writer;
    private final Document document;
    private final Fonts type;
    private final PdfTemplate pageCount;
    private boolean landscape;
    private boolean bare;
    private int lastPage;

    Pages(Document document, Fonts type, OutputStream stream) {
        this.document = document;
        this.type = type;
        writer = PdfWriter.getInstance(pdf, stream);
        writer.setCloseStream(false);
        writer.setPageEvent(this);
        pdf.addTitle(document.cover().kind() + " – " + document.cover().title());
        pdf.addCreator("Ramal");
        pdf.setDocumentLanguage(document.locale().toLanguageTag());
        pdf.open();
        pageCount = writer.getDirectContent().createTemplate(COUNT_WIDTH, 12);
    }

    PdfWriter writer() {
        return writer;
    }

    void add(Element element) {
        pdf.add(element);
    }

    void next() {
        pdf.newPage();
    }

    /** Starts a page of any size, with or without the running head and foot. */
    void start(Rectangle size, boolean framed) {
        pdf.setPageSize(size);
        pdf.setMargins(SIDE, SIDE, TOP, BOTTOM);
        next();
        writer.setPageEmpty(false);
        bare = !framed;
    }

    boolean isLandscape() {
        return landscape;
    }

    /** Between a page's margins. */
    static float height(boolean wide) {
        return (wide ? PageSize.A4.getWidth() : PageSize.A4.getHeight()) - TOP - BOTTOM;
    }

    /** The height that is still free on this page. */
    float left() {
        return writer.getVerticalPosition(true) - pdf.bottom();
    }

    /** Starts a page when the orientation must change, or when less than this height is left. */
    void prepare(boolean wide, float height) {
        if (wide != landscape) {
            landscape = wide;
            float side = wide ? WIDE_SIDE : SIDE;
            pdf.setPageSize(wide ? new Rectangle(PageSize.A4.getHeight(), PageSize.A4.getWidth()) : PageSize.A4);
            pdf.setMargins(side, side, TOP, BOTTOM);
            next();
        } else if (left() < height) {
            next();
        }
    }

    void close() {
        pdf.close();
    }

    @Override
    public void onCloseDocument(PdfWriter unused, com.lowagie.text.Document page) {
        ColumnText.showTextAligned(
                pageCount, Element.ALIGN_LEFT, Fonts.phrase(" / " + lastPage, type.regular(7.5f, Fonts.GREY)), 0, 2, 0);
    }

    @Override
    public void onEndPage(PdfWriter unused, com.lowagie.text.Document page) {
        lastPage = writer.getPageNumber();
        if (lastPage == 1 || bare) {
            return;
        }
        PdfContentByte canvas = writer.getDirectContent();
        Font font = type.regular(7.5f, Fonts.GREY);
        Document.Cover cover = document.cover();
        float head = page.top() + 20;
        float foot = page.bottom() - 22;
        String title = cover.title().replace('\n', ' ');
        while (Fonts.width(title, font) > page.right() - page.left() - 110) {
            title = title.substring(0, title.length() - 2) + "…";
        }
        ColumnText.showTextAligned(canvas, Element.ALIGN_LEFT, Fonts.phrase(title, font), page.left(), head, 0);
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_RIGHT, Fonts.phrase(cover.kind(), font), page.right(), head, 0);
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_LEFT, Fonts.phrase(cover.alert(), type.bold(8, Fonts.RED)), page.left(), foot, 0);
        ColumnText.showTextAligned(
                canvas,
                Element.ALIGN_RIGHT,
                Fonts.phrase(document.pageLabel() + " " + lastPage, font),
                page.right() - COUNT_WIDTH,
                foot,
                0);
        canvas.addTemplate(pageCount, page.right() - COUNT_WIDTH, foot - 2);
        canvas.saveState();
        canvas.setColorStroke(Fonts.RULE);
        canvas.setLineWidth(0.5f);
        canvas.moveTo(page.left(), head - 5);
        canvas.lineTo(page.right(), head - 5);
        canvas.stroke();
        canvas.restoreState();
    }
}
