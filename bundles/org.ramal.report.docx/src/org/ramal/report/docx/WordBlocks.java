package org.ramal.report.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.internal.layout.Caption;
import org.ramal.core.internal.layout.Layout;
import org.ramal.core.internal.layout.Pagination;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Derivation;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;
import org.ramal.report.docx.template.Template;
import org.ramal.report.office.Parts;

/** Writes a document's blocks as Word's paragraphs and tables. */
final class WordBlocks implements Layout.Visitor {
    private static final String KEEP = "<w:keepNext/>";

    private final Parts xml;
    private final Document document;
    private final Locale locale;
    private final Template template;
    private final Layout layout;
    private final WordRuler ruler;
    private final Pagination plan;
    private int sections;
    private int bookmarks;
    private boolean landscape;

    /** The index of the block that is being written. */
    private int current;

    /** Whether the next paragraph must begin a page. */
    private boolean breaks;

    WordBlocks(Parts xml, Document document, Template template) {
        this.template = template;
        this.xml = xml;
        this.document = document;
        locale = document.locale();
        layout = new Layout(document);
        ruler = new WordRuler(document, layout, template);
        plan = new Pagination(layout, ruler);
    }

    /** Writes all that follows the cover, with a new section wherever the page turns. */
    void write() {
        for (current = 0; current < layout.blocks().size(); current++) {
            breaks = plan.startsPage(current) ? plan.isWide(current) == landscape : breaksList();
            if (plan.isWide(current) != landscape) {
                gap(1, "", section());
                landscape = !landscape;
            }
            layout.blocks().get(current).accept(this);
        }
        xml.raw(section());
    }

    /** LibreOffice keeps no lines together in a list, so the lists' breaks are written. The ruler leaves them room. */
    private boolean breaksList() {
        Block block = layout.blocks().get(current);
        return (block instanceof Layout.Entry || block instanceof Layout.ListTitle)
                && document.template().isEmpty()
                && plan.page(block) > plan.page(layout.blocks().get(current - 1));
    }

    /** An empty paragraph of a height in points. */
    private void gap(int height, String keeps, String section) {
        xml.raw("<w:p><w:pPr>" + keeps + "<w:spacing w:before='0' w:after='0' w:line='"
                + height * WordRuler.TWIPS_PER_POINT + "' w:lineRule='exact'/>" + section + "</w:pPr></w:p>");
    }

    /** The properties of the section that ends here: A4, with the header and footer. */
    private String section() {
        String size = landscape
                ? "w:w='" + WordRuler.LONG_SIDE + "' w:h='" + WordRuler.SHORT_SIDE + "' w:orient='landscape'"
                : "w:w='" + WordRuler.SHORT_SIDE + "' w:h='" + WordRuler.LONG_SIDE + "'";
        return "<w:sectPr>" + template.references() + "<w:pgSz " + size + "/><w:pgMar"
                + Stream.of("left", "right", "top", "bottom")
                        .map(side -> " w:" + side + "='" + ruler.margin(side, landscape) + "'")
                        .collect(Collectors.joining())
                + " w:header='" + template.margin("header", 560) + "' w:footer='" + template.margin("footer", 560)
                + "' w:gutter='0'/>"
                + (sections++ == 0 && template.hasTitlePage() ? "<w:titlePg/>" : "") + "</w:sectPr>";
    }

    void open(String style) {
        open(style, "", "");
    }

    /** Word wants a paragraph's properties in an order: what keeps it with others, a break, and then the rest. */
    private void open(String style, String keeps, String rest) {
        xml.raw("<w:p><w:pPr><w:pStyle w:val='" + template.style(style) + "'/>" + keeps
                + (breaks ? "<w:pageBreakBefore/>" : "") + rest + "</w:pPr>");
        breaks = false;
    }

    /** For the last paragraph of the current block. */
    private String keeps() {
        return (plan.keeps(current) ? KEEP : "") + (plan.isWhole(current) ? "<w:keepLines/>" : "");
    }

    private void begin(String instruction) {
        xml.raw("<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> ")
                .text(instruction)
                .raw(" </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>");
    }

    private void end() {
        xml.raw("<w:r><w:fldChar w:fldCharType='end'/></w:r>");
    }

    /** A field with the value that it shows until Word updates it. */
    private void field(String instruction, Object value) {
        begin(instruction);
        run(value.toString(), "");
        end();
    }

    private void marked(Block block, Runnable content) {
        Optional<String> anchor = layout.anchor(block);
        anchor.ifPresent(name -> xml.raw("<w:bookmarkStart w:id='" + bookmarks + "' w:name='_Ref_" + name + "'/>"));
        content.run();
        anchor.ifPresent(name -> xml.raw("<w:bookmarkEnd w:id='" + bookmarks++ + "'/>"));
    }

    void run(String text, String properties) {
        xml.raw(properties.isEmpty() ? "<w:r>" : "<w:r><w:rPr>" + properties + "</w:rPr>")
                .raw("<w:t xml:space='preserve'>")
                .text(text)
                .raw("</w:t></w:r>");
    }

    private void spans(List<Span> spans, String properties) {
        spans.forEach(span -> run(
                span.text(),
                properties
                        + (span.level() == Span.Level.BASE
                                ? ""
                                : "<w:vertAlign w:val='" + span.level().name().toLowerCase(Locale.ROOT) + "'/>")));
    }

    void line(String style, String text) {
        open(style);
        run(text, "");
        xml.raw("</w:p>");
    }

    @Override
    public void listTitle(Layout.ListTitle title) {
        open("TOCHeading", KEEP, "");
        run(title.text(), "");
        xml.raw("</w:p>");
    }

    @Override
    public void entry(Layout.Entry entry) {
        long edge = Math.round(ruler.pageWidth(landscape) * WordRuler.TWIPS_PER_POINT);
        open(
                entry.level() == 0 ? "TableofFigures" : "TOC" + entry.level(),
                keeps(),
                "<w:tabs><w:tab w:val='right' w:leader='dot' w:pos='" + edge + "'/></w:tabs>");
        if (entry.first()) {
            begin(layout.caption(entry.target())
                    .map(caption -> "TOC \\h \\c \"" + caption.series() + "\"")
                    .orElse("TOC \\o \"1-2\" \\h"));
        }
        xml.raw("<w:hyperlink w:anchor='_Ref_" + entry.anchor() + "'>");
        run(entry.text(), "");
        xml.raw("<w:r><w:tab/></w:r>");
        field("PAGEREF _Ref_" + entry.anchor() + " \\h", plan.page(entry.target()));
        xml.raw("</w:hyperlink>");
        if (entry.last()) {
            end();
        }
        xml.raw("</w:p>");
    }

    @Override
    public void signature() {
        List<String> lines =
                new ArrayList<>(List.of("", "", document.cover().signature().isEmpty() ? "" : "_".repeat(50)));
        lines.addAll(document.cover().signature());
        for (int index = 0; index < lines.size(); index++) {
            open("Signature", index < lines.size() - 1 ? KEEP : "<w:keepNext w:val='0'/>", "");
            run(lines.get(index), "");
            xml.raw("</w:p>");
        }
    }

    @Override
    public void heading(Heading heading) {
        // Headings come with their numbers, so those of a template's styles are turned off.
        open("Heading" + heading.level(), KEEP, "<w:numPr><w:numId w:val='0'/></w:numPr>");
        marked(heading, () -> run(heading.text().in(locale), ""));
        xml.raw("</w:p>");
    }

    private void caption(Block block) {
        layout.caption(block).ifPresent(caption -> {
            open("Caption", KEEP, "");
            marked(block, () -> {
                run(caption.series() + " ", "");
                field("SEQ " + caption.series() + " \\* ARABIC", caption.number());
            });
            run(Caption.JOINT + caption.title(), "");
            xml.raw("</w:p>");
        });
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        open(
                switch (paragraph.style()) {
                    case BODY -> "Normal";
                    case NOTE -> "Note";
                    case ALERT -> "Alert";
                },
                keeps(),
                "");
        String text = layout.text(paragraph);
        Caption cited = layout.citedBy(paragraph).orElse(null);
        int at = cited == null ? -1 : text.indexOf(cited.name());
        if (cited != null && at >= 0) {
            run(text.substring(0, at), "");
            field("REF _Ref_" + cited.anchor() + " \\h", cited.name());
            text = text.substring(at + cited.name().length());
        }
        run(text, "");
        xml.raw("</w:p>");
    }

    static String title(Figure figure, Locale locale) {
        return figure.label().in(locale)
                + figure.note().map(note -> " · " + note.in(locale)).orElse("");
    }

    @Override
    public void figure(Figure figure) {
        line("Step", title(figure, locale));
        List<List<Span>> sides = figure.equalities(locale);
        Optional<Derivation> derivation = figure.derivation();
        List<Document.Entry> legend = document.legend(figure);
        String keeps = legend.isEmpty() ? keeps() : KEEP;
        if (!WordMath.suits(figure, sides)) {
            open("Equation", keeps, "");
            for (int side = 0; side < sides.size() - 1; side++) {
                if (side > 0) {
                    run(" = ", "");
                }
                spans(sides.get(side), "");
            }
        } else {
            new WordMath(xml, locale, template.style("Equation")).write(figure, derivation.get(), keeps);
            if (derivation.get().unit().siFactor() != figure.unit().siFactor()) {
                run(" = " + Span.plain(sides.get(sides.size() - 2)), "");
            }
        }
        // The result is ordinary text, so that it can be searched for, and shows where equations do not.
        run(" = ", "");
        run(figure.shown().in(locale), "<w:b/>");
        xml.raw("</w:p>");
        if (!legend.isEmpty()) {
            open("Note", keeps(), "");
            for (Document.Entry entry : legend) {
                spans(Notation.symbol(entry.label()), "");
                run(": " + entry.value() + (entry == legend.get(legend.size() - 1) ? "" : "; "), "");
            }
            xml.raw("</w:p>");
        }
    }

    @Override
    public void table(Table table) {
        caption(table);
        int[] widths = ruler.widths(table, landscape);
        xml.raw("<w:tbl><w:tblPr><w:tblStyle w:val='" + template.style("Sheet") + "'/><w:tblW w:w='"
                + Arrays.stream(widths).sum() + "' w:type='dxa'/><w:tblLayout w:type='fixed'/></w:tblPr><w:tblGrid>");
        Arrays.stream(widths).forEach(width -> xml.raw("<w:gridCol w:w='" + width + "'/>"));
        xml.raw("</w:tblGrid>");
        header(TableHeader.of(table, locale).rows());
        for (int row = 0; row < table.rows(); row++) {
            xml.raw("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            boolean plain = table.emphasis(row) == Table.Emphasis.NONE;
            String shade = plain
                    ? ""
                    : "<w:tcPr><w:shd w:val='clear' w:fill='%06X'/></w:tcPr>"
                            .formatted(table.emphasis(row).shade());
            String look = plain ? "" : "<w:b/>";
            for (Column column : table.columns()) {
                cell(
                        shade,
                        keepsRow(table, row),
                        column.isNumeric() ? "CellNumber" : "Cell",
                        column.spans(row, locale),
                        column.isFlagged(row) ? "<w:b/><w:color w:val='B00020'/>" : look);
            }
            xml.raw("</w:tr>");
        }
        if (table.hasSums()) {
            xml.raw("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            table.columns()
                    .forEach(column -> cell(
                            "",
                            keepsRow(table, table.rows()),
                            column.isSummed() ? "CellNumber" : "Cell",
                            List.of(new Span(document.total(table, column), Span.Level.BASE)),
                            "<w:b/>"));
            xml.raw("</w:tr>");
        }
        xml.raw("</w:tbl>");
        gap(WordRuler.GAP, plan.keeps(current) ? KEEP : "", "");
    }

    /** The last row keeps the gap below it, which would otherwise make a blank page where the page turns. */
    private boolean keepsRow(Table table, int row) {
        return row == table.rows() - (table.hasSums() ? 0 : 1) || plan.keeps(current, row);
    }

    private void header(List<List<TableHeader.Cell>> rows) {
        for (List<TableHeader.Cell> row : rows) {
            xml.raw("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
            // A cell that is two rows tall is written in both.
            Stream<TableHeader.Cell> above =
                    row == rows.get(0) ? Stream.empty() : rows.get(0).stream().filter(cell -> cell.rows() > 1);
            Stream.concat(row.stream(), above)
                    .sorted(Comparator.comparingInt(TableHeader.Cell::firstColumn))
                    .forEach(cell -> {
                        boolean own = row.contains(cell);
                        String merge = cell.rows() == 1 ? "" : own ? "<w:vMerge w:val='restart'/>" : "<w:vMerge/>";
                        cell(
                                "<w:tcPr><w:gridSpan w:val='" + cell.columns() + "'/>" + merge
                                        + "<w:shd w:val='clear' w:fill='E6ECF2'/><w:vAlign w:val='center'/></w:tcPr>",
                                true,
                                "CellHeader",
                                List.of(new Span(
                                        own ? (cell.label() + " " + cell.unit()).strip() : "", Span.Level.BASE)),
                                "");
                    });
            xml.raw("</w:tr>");
        }
    }

    private void cell(String properties, boolean kept, String style, List<Span> text, String look) {
        xml.raw("<w:tc>" + properties);
        open(style, kept ? KEEP : "", "");
        spans(text, look);
        xml.raw("</w:p></w:tc>");
    }

    @Override
    public void drawing(Drawing drawing) {
        caption(drawing);
        openPicture(keeps());
        WordDrawing.write(
                xml,
                drawing,
                template.nextDrawing(),
                ruler.scale(drawing, landscape) * plan.scale(current),
                locale,
                template.style("Label"));
    }

    @Override
    public void picture(Picture picture) {
        caption(picture);
        double scale = picture.scaleWithin(ruler.pageWidth(landscape), ruler.tallest(landscape)) * plan.scale(current);
        picture(picture, picture.width() * scale, picture.height() * scale, keeps());
    }

    private void openPicture(String keeps) {
        open("Normal", keeps, "<w:spacing w:line='240' w:lineRule='auto'/><w:ind w:left='0' w:firstLine='0'/>");
    }

    /** Within a frame, in points. */
    void picture(Picture picture, double width, double height, String keeps) {
        openPicture(keeps);
        double units = picture.scaleWithin(width, height) * WordDrawing.UNITS_PER_POINT;
        String size =
                "cx='" + Math.round(picture.width() * units) + "' cy='" + Math.round(picture.height() * units) + "'";
        int id = template.nextDrawing();
        String name = "id='" + id + "' name='" + id + "'";
        xml.raw("<w:r><w:drawing><wp:inline><wp:extent " + size + "/><wp:docPr " + name
                + "/><a:graphic><a:graphicData"
                + " uri='http://schemas.openxmlformats.org/drawingml/2006/picture'><pic:pic><pic:nvPicPr><pic:cNvPr"
                + " "
                + name + "/><pic:cNvPicPr/></pic:nvPicPr>"
                + "<pic:blipFill><a:blip r:embed='" + template.add(picture)
                + "'/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                + "<pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext " + size
                + "/></a:xfrm><a:prstGeom prst='rect'/></pic:spPr>"
                + "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>");
    }
}
