package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.draw.DottedLineSeparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.internal.layout.Arial;
import org.ramal.core.internal.layout.Layout;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;

/** The contents, the lists and the bookmarks. Page numbers are blanks that are filled as their blocks get their pages. */
final class Contents {
    private static final float NUMBER_WIDTH = 24;
    private static final float SIZE = 9.5f;
    private static final float LEADING = 13.5f;
    private static final float TITLE_SIZE = 14;

    /** An entry, and where its page's number goes. */
    private record Blank(Layout.Entry entry, PdfTemplate number) {}

    private final Pages pages;
    private final Fonts type;
    private final Map<Block, Blank> blanks = new IdentityHashMap<>();
    private PdfOutline chapter;

    Contents(Pages pages, Fonts type) {
        this.pages = pages;
        this.type = type;
    }

    /** Of an entry, or of a list's title. */
    static double height(Block block) {
        return block instanceof Layout.Entry entry
                ? LEADING * Arial.lines(entry.text(), SIZE, entry.level() == 1, Drawing.PORTRAIT_WIDTH - NUMBER_WIDTH)
                        + (entry.level() == 1 ? 5 : 1)
                : 3 * TITLE_SIZE;
    }

    void add(Layout.ListTitle list) {
        com.lowagie.text.Paragraph title =
                Fonts.paragraph(21, Fonts.chunk(list.text(), type.bold(TITLE_SIZE, Fonts.BLUE)));
        title.setSpacingBefore(TITLE_SIZE);
        title.setSpacingAfter(6);
        pages.add(title);
    }

    private Font font(Layout.Entry entry) {
        return entry.level() == 1 ? type.bold(SIZE, Fonts.INK) : type.regular(SIZE, Fonts.INK);
    }

    void add(Layout.Entry entry) {
        PdfTemplate number = pages.writer().getDirectContent().createTemplate(NUMBER_WIDTH, 12);
        blanks.put(entry.target(), new Blank(entry, number));
        com.lowagie.text.Paragraph line = Fonts.paragraph(
                LEADING, Fonts.chunk(entry.text() + " ", font(entry)).setLocalGoto(entry.anchor()));
        line.setIndentationLeft(entry.level() > 1 ? 14 : 0);
        line.setSpacingBefore(entry.level() == 1 ? 4 : 0);
        for (Chunk chunk : List.of(new Chunk(new DottedLineSeparator()), new Chunk(Image.getInstance(number), 0, -2))) {
            // Without a font of its own, the chunk would bring in one that is not embedded.
            chunk.setFont(font(entry));
            line.add(chunk);
        }
        pages.add(line);
    }

    /** Records that a heading or a caption is about to be set on the current page, in this chunk, and gives it back. */
    Chunk place(Block block, Chunk chunk) {
        Blank blank = blanks.get(block);
        if (blank == null) {
            return chunk;
        }
        Layout.Entry entry = blank.entry();
        Phrase number = Fonts.phrase(Integer.toString(pages.writer().getPageNumber()), font(entry));
        ColumnText.showTextAligned(blank.number(), Element.ALIGN_RIGHT, number, NUMBER_WIDTH, 2, 0);
        if (block instanceof Heading) {
            PdfOutline parent =
                    entry.level() == 1 || chapter == null ? pages.writer().getRootOutline() : chapter;
            PdfDestination here =
                    new PdfDestination(PdfDestination.FITH, pages.writer().getVerticalPosition(true));
            PdfOutline outline = new PdfOutline(parent, here, chunk.getContent());
            chapter = entry.level() == 1 ? outline : chapter;
        }
        return chunk.setLocalDestination(entry.anchor());
    }
}
