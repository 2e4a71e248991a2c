package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ramal.core.document.Document;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.internal.layout.Arial;
import org.ramal.core.internal.layout.Layout;
import org.ramal.core.internal.layout.Pagination;
import org.ramal.core.internal.layout.Ruler;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;

/** Measures a document's blocks, and sets them on pages as the pagination decides. */
final class PdfBlocks implements Layout.Visitor, Ruler {
    private static final float BODY = 9.5f;
    private static final float CAPTION = 8.5f;
    /** In points, since the library's own spacing is not measured exactly. */
    private static final float SPARE = 10;

    private static final float TALLEST_PICTURE = 600;

    private final Document document;
    private final Locale locale;
    private final Pages pages;
    private final Fonts type;
    private final Contents contents;
    private final Layout layout;
    private final Map<Table, PdfSheet> sheets = new IdentityHashMap<>();
    private Pagination plan;

    /** The index of the block that is being set. */
    private int current;

    PdfBlocks(Document document, Pages pages, Fonts type) {
        this.document = document;
        this.pages = pages;
        this.type = type;
        locale = document.locale();
        layout = new Layout(document);
        contents = new Contents(pages, type);
    }

    /** Sets all that follows the cover. */
    void write() {
        plan = new Pagination(layout, this);
        for (current = 0; current < layout.blocks().size(); current++) {
            float need = (float) plan.need(current, 0);
            pages.prepare(
                    plan.isWide(current), plan.startsPage(current) ? Float.MAX_VALUE : need > 0 ? need + SPARE : 0);
            layout.blocks().get(current).accept(this);
        }
    }

    private PdfSheet sheet(Table table) {
        return sheets.computeIfAbsent(table, each -> new PdfSheet(document, each, type, layout.captionText(each)));
    }

    @Override
    public boolean needsWide(Block block) {
        return block instanceof Table table && sheet(table).isWide()
                || block instanceof Drawing drawing && drawing.isWide();
    }

    @Override
    public double room(boolean wide) {
        return Pages.height(wide);
    }

    @Override
    public Size measure(Block block, boolean wide) {
        if (block instanceof Table table) {
            return sheet(table).size(wide);
        }
        if (block instanceof Figure figure) {
            return Size.of(step(figure, wide).getTotalHeight() + 1);
        }
        if (block instanceof Heading heading) {
            float size = size(heading);
            return Size.of(size + 4 + size * 1.3 * Arial.lines(heading.text().in(locale), size, true, width(wide)));
        }
        if (block instanceof Paragraph paragraph) {
            float size = font(paragraph).getSize();
            boolean bold = paragraph.style() == Paragraph.Style.ALERT;
            return Size.of(6 + size * 1.4 * Arial.lines(layout.text(paragraph), size, bold, width(wide)));
        }
        double caption = 15 + CAPTION * 1.25 * Arial.lines(layout.captionText(block), CAPTION, true, width(wide));
        if (block instanceof Drawing drawing) {
            return new Size(caption, 0, drawing.height() * PdfDrawing.scale(drawing));
        }
        if (block instanceof Picture picture) {
            return new Size(
                    caption, 0, picture.height() * picture.scaleWithin(Drawing.PORTRAIT_WIDTH, TALLEST_PICTURE));
        }
        return Size.of(block == Layout.SIGNATURE ? signatureBlock().getTotalHeight() + 2 : Contents.height(block));
    }

    private static double width(boolean wide) {
        return wide ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH;
    }

    @Override
    public void listTitle(Layout.ListTitle title) {
        contents.add(title);
    }

    @Override
    public void entry(Layout.Entry entry) {
        contents.add(entry);
    }

    private static float size(Heading heading) {
        return heading.level() == 1 ? 14 : heading.level() == 2 ? 11.5f : 10;
    }

    @Override
    public void heading(Heading heading) {
        float size = size(heading);
        Chunk chunk = Fonts.chunk(heading.text().in(locale), type.bold(size, Fonts.BLUE));
        com.lowagie.text.Paragraph line = Fonts.paragraph(size * 1.3f, contents.place(heading, chunk));
        line.setSpacingBefore(size);
        line.setSpacingAfter(4);
        pages.add(line);
    }

    private Font font(Paragraph paragraph) {
        return switch (paragraph.style()) {
            case BODY -> type.regular(BODY, Fonts.INK);
            case NOTE -> type.regular(8, Fonts.GREY);
            case ALERT -> type.bold(BODY, Fonts.RED);
        };
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        Font font = font(paragraph);
        Chunk words = Fonts.chunk(layout.text(paragraph), font);
        layout.citedBy(paragraph).ifPresent(caption -> words.setLocalGoto(caption.anchor()));
        com.lowagie.text.Paragraph text = Fonts.paragraph(font.getSize() * 1.4f, words);
        text.setSpacingAfter(5);
        pages.add(text);
    }

    @Override
    public void figure(Figure figure) {
        pages.add(step(figure, pages.isLandscape()));
    }

    private PdfPTable step(Figure figure, boolean wide) {
        PdfPTable step = column(width(wide));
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
        return step;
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
        sheet(table).addTo(pages, caption(table), layout.continued(table), row -> plan.need(current, row));
    }

    private Chunk caption(Block block) {
        return contents.place(block, Fonts.chunk(layout.captionText(block), type.bold(CAPTION, Fonts.INK)));
    }

    @Override
    public void drawing(Drawing drawing) {
        framed(drawing, PdfDrawing.image(drawing, locale, pages.writer(), type));
    }

    @Override
    public void picture(Picture picture) {
        framed(picture, PdfDrawing.image(picture, Drawing.PORTRAIT_WIDTH, TALLEST_PICTURE));
    }

    private void framed(Block block, Image image) {
        float scale = (float) plan.scale(current);
        image.scaleAbsolute(image.getScaledWidth() * scale, image.getScaledHeight() * scale);
        PdfPTable frame = column(width(pages.isLandscape()));
        frame.addCell(PdfReport.cell(new Phrase(caption(block)), 5, 5));
        PdfPCell picture = new PdfPCell(image, false);
        picture.setBorder(Rectangle.NO_BORDER);
        picture.setPaddingBottom(4);
        frame.addCell(picture);
        pages.add(frame);
    }

    @Override
    public void signature() {
        pages.add(signatureBlock());
    }

    private PdfPTable signatureBlock() {
        PdfPTable block = column(250);
        block.addCell(PdfReport.cell(new Phrase(), 0, 60));
        for (String line : document.cover().signature()) {
            PdfPCell cell = PdfReport.cell(Fonts.phrase(line, type.regular(BODY, Fonts.INK)), 1, 1);
            cell.setHorizontalAlignment(Element.ALIGN_CENTER);
            cell.setBorder(block.size() == 1 ? Rectangle.TOP : Rectangle.NO_BORDER);
            block.addCell(cell);
        }
        return block;
    }
}
