package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.document.Document;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;

/** Sets a document's blocks on pages. A heading waits for the block after it, so that the two share a page. */
final class PdfBlocks implements Block.Visitor {
    private static final float BODY = 9.5f;
    private static final float HEADING_ROOM = 36;

    /** Enough for a chapter's opening, and for the closing one together with the signature. */
    private static final float CHAPTER_ROOM = 270;

    private final Document document;
    private final Locale locale;
    private final Pages pages;
    private final Fonts type;
    private final Contents contents;
    private final List<Heading> waiting = new ArrayList<>();

    PdfBlocks(Document document, Pages pages, Fonts type, Contents contents) {
        this.document = document;
        this.pages = pages;
        this.type = type;
        this.contents = contents;
        locale = document.locale();
    }

    @Override
    public void heading(Heading heading) {
        waiting.add(heading);
    }

    private void begin(boolean wide, float height) {
        boolean opensChapter = waiting.stream().anyMatch(heading -> heading.level() == 1);
        pages.prepare(wide, Math.max(height + HEADING_ROOM * waiting.size(), opensChapter ? CHAPTER_ROOM : 0));
        for (Heading heading : waiting) {
            float size = heading.level() == 1 ? 14 : heading.level() == 2 ? 11.5f : 10;
            Chunk chunk = Fonts.chunk(heading.text().in(locale), type.bold(size, Fonts.BLUE));
            contents.place(heading, chunk);
            com.lowagie.text.Paragraph line = Fonts.paragraph(size * 1.3f, chunk);
            line.setSpacingBefore(size);
            line.setSpacingAfter(4);
            pages.add(line);
        }
        waiting.clear();
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        // A note stays on the page of the sheet that it explains.
        begin(pages.isLandscape() && waiting.isEmpty(), 44);
        Font font = switch (paragraph.style()) {
            case BODY -> type.regular(BODY, Fonts.INK);
            case NOTE -> type.regular(8, Fonts.GREY);
            case ALERT -> type.bold(BODY, Fonts.RED);
        };
        com.lowagie.text.Paragraph text = Fonts.paragraph(
                font.getSize() * 1.4f, Fonts.chunk(paragraph.text().in(locale), font));
        text.setSpacingAfter(5);
        pages.add(text);
    }

    @Override
    public void figure(Figure figure) {
        PdfPTable step = column(Drawing.PORTRAIT_WIDTH);
        Phrase label = Fonts.phrase(figure.label().in(locale), type.regular(BODY, Fonts.BLUE));
        figure.note().ifPresent(note -> label.add(Fonts.chunk("  ·  " + note.in(locale), type.regular(8, Fonts.GREY))));
        step.addCell(PdfReport.cell(label, 4, 1));

        Phrase formula = new Phrase();
        Font font = type.regular(BODY, Fonts.INK);
        List<List<Span>> sides = figure.equalities(locale);
        sides.subList(0, sides.size() - 1)
                .forEach(side ->
                        Fonts.append(formula, unbroken(side, font), font).add(Fonts.chunk(" =\u00a0", font)));
        step.addCell(indented(Fonts.append(formula, sides.get(sides.size() - 1), type.bold(BODY, Fonts.INK)), 1.45f));

        Phrase legend = new Phrase();
        Font small = type.regular(7, Fonts.GREY);
        for (Document.Entry entry : document.legend(figure)) {
            legend.add(Fonts.chunk(legend.isEmpty() ? "" : ";  ", small));
            Fonts.append(legend, Notation.symbol(entry.label()), small)
                    .add(Fonts.chunk(":\u00a0" + entry.value(), small));
        }
        if (!legend.isEmpty()) {
            step.addCell(indented(legend, 1.35f));
        }
        begin(false, step.getTotalHeight() + 2);
        pages.add(step);
    }

    /** A side of an equation that fits on a line stays on one, so that the chain breaks at an equals sign. */
    private static List<Span> unbroken(List<Span> side, Font font) {
        boolean fits = Fonts.width(Span.plain(side), font) < Drawing.PORTRAIT_WIDTH - 40;
        return fits
                ? side.stream()
                        .map(span -> new Span(span.text().replace(' ', '\u00a0'), span.level()))
                        .toList()
                : side;
    }

    private static PdfPCell indented(Phrase phrase, float leading) {
        PdfPCell cell = PdfReport.cell(phrase, 0, 3);
        cell.setPaddingLeft(14);
        cell.setLeading(0, leading);
        return cell;
    }

    private static PdfPTable column(double width) {
        PdfPTable table = new PdfPTable(1);
        table.setTotalWidth((float) width);
        table.setLockedWidth(true);
        return table;
    }

    @Override
    public void table(Table table) {
        PdfSheet sheet = new PdfSheet(document, table, type);
        // A short table that follows a wide sheet stays beside it, and does not take a page to itself.
        begin(sheet.isWide() || pages.isLandscape() && waiting.isEmpty() && sheet.isShort(), sheet.leastHeight());
        sheet.addTo(pages);
    }

    @Override
    public void drawing(Drawing drawing) {
        PdfPTable frame = column(drawing.isWide() ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH);
        frame.addCell(PdfReport.cell(Fonts.phrase(drawing.caption().in(locale), type.bold(8.5f, Fonts.INK)), 5, 5));
        PdfPCell picture = new PdfPCell(PdfDrawing.image(drawing, locale, pages.writer(), type), false);
        picture.setBorder(Rectangle.NO_BORDER);
        picture.setPaddingBottom(4);
        frame.addCell(picture);
        begin(drawing.isWide(), frame.getTotalHeight() + 2);
        pages.add(frame);
    }

    @Override
    public void picture(Picture picture) {
        PdfPTable frame = column(Drawing.PORTRAIT_WIDTH);
        frame.addCell(PdfReport.cell(Fonts.phrase(picture.caption().in(locale), type.bold(8.5f, Fonts.INK)), 5, 5));
        frame.addCell(PdfDrawing.cell(picture, Drawing.PORTRAIT_WIDTH, 600));
        begin(false, frame.getTotalHeight() + 2);
        pages.add(frame);
    }

    void sign() {
        PdfPTable block = column(250);
        block.addCell(PdfReport.cell(new Phrase(), 0, 60));
        for (String line : document.cover().signature()) {
            PdfPCell cell = PdfReport.cell(Fonts.phrase(line, type.regular(BODY, Fonts.INK)), 1, 1);
            cell.setHorizontalAlignment(Element.ALIGN_CENTER);
            cell.setBorder(block.size() == 1 ? Rectangle.TOP : Rectangle.NO_BORDER);
            block.addCell(cell);
        }
        begin(pages.isLandscape(), block.getTotalHeight() + 2);
        pages.add(block);
    }
}
