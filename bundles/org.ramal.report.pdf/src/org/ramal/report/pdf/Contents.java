package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.draw.DottedLineSeparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ramal.core.document.Document;
import org.ramal.core.result.Heading;

/** The table of contents and the bookmarks. Page numbers are blanks that are filled as the headings get their pages. */
final class Contents {
    private static final int DEEPEST = 2;
    private static final float NUMBER_WIDTH = 24;

    private final Pages pages;
    private final Fonts type;
    private final Map<Heading, PdfTemplate> blanks = new IdentityHashMap<>();
    private final Map<Heading, String> anchors = new IdentityHashMap<>();
    private PdfOutline chapter;

    Contents(Document document, Pages pages, Fonts type) {
        this.pages = pages;
        this.type = type;
        com.lowagie.text.Paragraph title =
                Fonts.paragraph(21, Fonts.chunk(document.contentsLabel(), type.bold(14, Fonts.BLUE)));
        title.setSpacingAfter(6);
        pages.add(title);
        for (Heading heading : document.headings()) {
            if (heading.level() <= DEEPEST) {
                anchors.put(heading, "h" + anchors.size());
                blanks.put(heading, pages.writer().getDirectContent().createTemplate(NUMBER_WIDTH, 12));
                pages.add(line(heading, document.locale()));
            }
        }
    }

    private Font font(Heading heading) {
        return heading.level() == 1 ? type.bold(9.5f, Fonts.INK) : type.regular(9.5f, Fonts.INK);
    }

    private Element line(Heading heading, Locale locale) {
        com.lowagie.text.Paragraph line = Fonts.paragraph(
                15, Fonts.chunk(heading.text().in(locale) + " ", font(heading)).setLocalGoto(anchors.get(heading)));
        line.setIndentationLeft(14 * (heading.level() - 1));
        line.setSpacingBefore(heading.level() == 1 ? 5 : 0);

        for (Chunk chunk : List.of(
                new Chunk(new DottedLineSeparator()), new Chunk(Image.getInstance(blanks.get(heading)), 0, -2))) {
            // Without a font of its own, the chunk would bring in one that is not embedded.
            chunk.setFont(font(heading));
            line.add(chunk);
        }
        return line;
    }

    /** Records that a heading is about to be set on the current page, in this chunk. */
    void place(Heading heading, Chunk chunk) {
        PdfTemplate blank = blanks.get(heading);
        if (blank == null) {
            return;
        }
        chunk.setLocalDestination(anchors.get(heading));
        String number = Integer.toString(pages.writer().getPageNumber());
        ColumnText.showTextAligned(blank, Element.ALIGN_RIGHT, Fonts.phrase(number, font(heading)), NUMBER_WIDTH, 2, 0);
        PdfOutline parent =
                heading.level() == 1 || chapter == null ? pages.writer().getRootOutline() : chapter;
        PdfDestination here =
                new PdfDestination(PdfDestination.FITH, pages.writer().getVerticalPosition(true));
        PdfOutline outline = new PdfOutline(parent, here, chunk.getContent());
        chapter = heading.level() == 1 ? outline : chapter;
    }
}
