package org.ramal.report.docx;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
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
final class WordBlocks implements Block.Visitor {
    /** In characters. A longer formula is written as text, since an equation would run off the page. */
    private static final int LONGEST_EQUATION = 85;

    private static final int SHORT_SIDE = 11_906;
    private static final int LONG_SIDE = 16_838;
    private static final int TWIPS_PER_POINT = 20;
    private static final int TWIPS_PER_CHARACTER = 84;
    private static final int MEASURED_ROWS = 500;

    private final Parts xml;
    private final Document document;
    private final Locale locale;
    private final Template template;
    private int sections;
    private int headings;
    private boolean landscape;

    WordBlocks(Parts xml, Document document, Template template) {
        this.template = template;
        this.xml = xml;
        this.document = document;
        locale = document.locale();
    }

    /** Starts a new section when the page must turn. */
    void turn(boolean wide) {
        if (wide != landscape) {
            xml.raw("<w:p><w:pPr>" + section() + "</w:pPr></w:p>");
            landscape = wide;
        }
    }

    /** The properties of the section that ends here: A4, with the header and footer. */
    String section() {
        String size = landscape
                ? "w:w='" + LONG_SIDE + "' w:h='" + SHORT_SIDE + "' w:orient='landscape'"
                : "w:w='" + SHORT_SIDE + "' w:h='" + LONG_SIDE + "'";
        return "<w:sectPr>" + template.references() + "<w:pgSz " + size + "/><w:pgMar"
                + Stream.of("left", "right", "top", "bottom")
                        .map(side -> " w:" + side + "='" + margin(side) + "'")
                        .collect(Collectors.joining())
                + " w:header='" + template.margin("header", 560) + "' w:footer='" + template.margin("footer", 560)
                + "' w:gutter='0'/>"
                + (sections++ == 0 && template.hasTitlePage() ? "<w:titlePg/>" : "") + "</w:sectPr>";
    }

    /** The widest sheets need all of a page on its side, whatever the template says. */
    private int margin(String side) {
        return landscape && Set.of("left", "right").contains(side) ? 810 : template.margin(side, 1130);
    }

    private double pageWidth() {
        return (double) ((landscape ? LONG_SIDE : SHORT_SIDE) - margin("left") - margin("right")) / TWIPS_PER_POINT;
    }

    /** What is left under a heading and a caption. A letterhead is often taller than its margin. */
    private double pageHeight() {
        return (double) ((landscape ? SHORT_SIDE : LONG_SIDE) - Math.abs(margin("top")) - Math.abs(margin("bottom")))
                        / TWIPS_PER_POINT
                - (template.hasLetterhead() ? 130 : 80);
    }

    void open(String style) {
        // Headings come with their numbers, so those of a template's styles are turned off.
        xml.raw("<w:p><w:pPr><w:pStyle w:val='" + template.style(style) + "'/>"
                + (style.startsWith("Heading") ? "<w:numPr><w:numId w:val='0'/></w:numPr>" : "")
                // The cover ends here, whatever a template's style says.
                + ("TOCHeading".equals(style) ? "<w:pageBreakBefore/>" : "") + "</w:pPr>");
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
    public void heading(Heading heading) {
        open("Heading" + heading.level());
        xml.raw("<w:bookmarkStart w:id='" + headings + "' w:name='_Toc" + headings + "'/>");
        run(heading.text().in(locale), "");
        xml.raw("<w:bookmarkEnd w:id='" + headings++ + "'/></w:p>");
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        line(
                switch (paragraph.style()) {
                    case BODY -> "Normal";
                    case NOTE -> "Note";
                    case ALERT -> "Alert";
                },
                paragraph.text().in(locale));
    }

    @Override
    public void figure(Figure figure) {
        line(
                "Step",
                figure.label().in(locale)
                        + figure.note().map(note -> " · " + note.in(locale)).orElse(""));
        List<List<Span>> sides = figure.equalities(locale);
        Optional<Derivation> derivation = figure.derivation();
        if (derivation.isEmpty()) {
            open("Equation");
            spans(sides.get(0), "");
        } else if (sides.stream().anyMatch(side -> Span.plain(side).length() > LONGEST_EQUATION)) {
            for (List<Span> side : sides.subList(0, sides.size() - 1)) {
                if (side == sides.get(0)) {
                    open("Equation");
                } else {
                    run(" = ", "");
                }
                spans(side, "");
            }
        } else {
            new WordMath(xml, locale, template.style("Equation")).write(figure, derivation.get());
            if (derivation.get().unit().siFactor() != figure.unit().siFactor()) {
                run(" = " + Span.plain(sides.get(sides.size() - 2)), "");
            }
        }
        // The result is ordinary text, so that it can be searched for, and shows where equations do not.
        run(" = ", "");
        run(figure.shown().in(locale), "<w:b/>");
        xml.raw("</w:p>");
        List<Document.Entry> legend = document.legend(figure);
        if (!legend.isEmpty()) {
            open("Note");
            for (Document.Entry entry : legend) {
                spans(Notation.symbol(entry.label()), "");
                run(": " + entry.value() + (entry == legend.get(legend.size() - 1) ? "" : "; "), "");
            }
            xml.raw("</w:p>");
        }
    }

    /** Numbers and single words keep their width, and sentences share what is left of the page. */
    private int[] widths(Table table) {
        int count = table.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int index = 0; index < count; index++) {
            Column column = table.columns().get(index);
            List<String> cells = Stream.concat(
                            IntStream.range(0, Math.min(MEASURED_ROWS, table.rows()))
                                    .mapToObj(row -> column.text(row, locale)),
                            Stream.of(table.hasSums() ? document.total(table, column) : ""))
                    .toList();
            int word = Stream.concat(
                            cells.stream(),
                            Stream.of(
                                    column.label().in(locale),
                                    column.unit().symbol().in(locale) + "()"))
                    .flatMap(cell -> Stream.of(cell.split(" ")))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            least[index] = (Math.min(30, word) * 1.08 + 1.5) * TWIPS_PER_CHARACTER;
            wanted[index] = Math.max(
                    least[index], (cells.stream().mapToInt(String::length).max().orElse(0) + 2) * TWIPS_PER_CHARACTER);
        }
        double page = pageWidth() * TWIPS_PER_POINT;
        double needed = Arrays.stream(least).sum();
        double share = Math.max(
                0,
                Math.min(1, (page - needed) / Math.max(1, Arrays.stream(wanted).sum() - needed)));
        return IntStream.range(0, count)
                .map(index ->
                        (int) (least[index] * Math.min(1, page / needed) + share * (wanted[index] - least[index])))
                .toArray();
    }

    @Override
    public void table(Table table) {
        line("Caption", table.title().in(locale));
        int[] widths = widths(table);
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
                        column.isNumeric() ? "CellNumber" : "Cell",
                        column.spans(row, locale),
                        column.isFlagged(row) ? "<w:b/><w:color w:val='B00020'/>" : look);
            }
            xml.raw("</w:tr>");
        }
        if (table.hasSums()) {
            xml.raw("<w:tr>");
            table.columns()
                    .forEach(column -> cell(
                            "",
                            column.isSummed() ? "CellNumber" : "Cell",
                            List.of(new Span(document.total(table, column), Span.Level.BASE)),
                            "<w:b/>"));
            xml.raw("</w:tr>");
        }
        xml.raw("</w:tbl>");
        line("Cell", "");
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
                                "CellHeader",
                                List.of(new Span(
                                        own ? (cell.label() + " " + cell.unit()).strip() : "", Span.Level.BASE)),
                                "");
                    });
            xml.raw("</w:tr>");
        }
    }

    private void cell(String properties, String style, List<Span> text, String look) {
        xml.raw("<w:tc>" + properties);
        open(style);
        spans(text, look);
        xml.raw("</w:p></w:tc>");
    }

    @Override
    public void drawing(Drawing drawing) {
        line("Caption", drawing.caption().in(locale));
        WordDrawing.write(
                xml,
                drawing,
                template.nextDrawing(),
                Math.min(1, Math.min(pageWidth() / drawing.width(), pageHeight() / drawing.height())),
                locale,
                template.style("Label"));
    }

    @Override
    public void picture(Picture picture) {
        line("Caption", picture.caption().in(locale));
        picture(picture, pageWidth(), pageHeight());
    }

    /** Within a frame, in points. */
    void picture(Picture picture, double width, double height) {
        double units = picture.scaleWithin(width, height) * WordDrawing.UNITS_PER_POINT;
        String size =
                "cx='" + Math.round(picture.width() * units) + "' cy='" + Math.round(picture.height() * units) + "'";
        int id = template.nextDrawing();
        String name = "id='" + id + "' name='" + id + "'";
        xml.raw(WordDrawing.PARAGRAPH + "<w:r><w:drawing><wp:inline><wp:extent " + size + "/><wp:docPr " + name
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
