package org.ramal.report.html;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ramal.core.document.Document;
import org.ramal.core.document.TableHeader;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.internal.layout.Caption;
import org.ramal.core.internal.layout.Layout;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;

/** Writes a document's blocks. */
final class HtmlBlocks implements Layout.Visitor {
    private final Html html;
    private final Document document;
    private final Locale locale;
    private final Layout layout;

    HtmlBlocks(Html html, Document document, Layout layout) {
        this.layout = layout;
        this.html = html;
        this.document = document;
        locale = document.locale();
    }

    private String id(Block block) {
        return layout.anchor(block).map(anchor -> " id=\"" + anchor + "\"").orElse("");
    }

    @Override
    public void listTitle(Layout.ListTitle title) {
        html.raw("<nav>").element("h2", title.text());
    }

    @Override
    public void entry(Layout.Entry entry) {
        html.element("a class=\"level" + entry.level() + "\" href=\"#" + entry.anchor() + "\"", entry.text())
                .raw(entry.last() ? "</nav>\n" : "");
    }

    @Override
    public void signature() {
        html.raw("<div class=\"signature\">");
        document.cover().signature().forEach(line -> html.element("div", line));
        html.raw("</div>\n");
    }

    @Override
    public void heading(Heading heading) {
        String opens = layout.startsPage(heading) ? " class=\"opens\"" : "";
        html.element(
                        "h" + (heading.level() + 1) + id(heading) + opens,
                        heading.text().in(locale))
                .raw("\n");
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        String text = layout.text(paragraph);
        html.raw("<p class=\"" + paragraph.style().name().toLowerCase(Locale.ROOT) + "\">");
        Caption cited = layout.citedBy(paragraph).orElse(null);
        int at = cited == null ? -1 : text.indexOf(cited.name());
        if (cited != null && at >= 0) {
            html.text(text.substring(0, at)).element("a href=\"#" + cited.anchor() + "\"", cited.name());
            text = text.substring(at + cited.name().length());
        }
        html.text(text).raw("</p>\n");
    }

    @Override
    public void figure(Figure figure) {
        html.raw("<div class=\"step\"><div class=\"label\">")
                .text(figure.label().in(locale));
        figure.note().ifPresent(note -> html.raw(" ").element("span class=\"note\"", "· " + note.in(locale)));
        html.raw("</div><div class=\"formula\">");
        List<List<Span>> sides = figure.equalities(locale);
        sides.subList(0, sides.size() - 1).forEach(side -> html.spans(side).raw(" = "));
        html.raw("<b>").spans(sides.get(sides.size() - 1)).raw("</b></div><div class=\"legend\">");
        String separator = "";
        for (Document.Entry entry : document.legend(figure)) {
            html.raw(separator).spans(Notation.symbol(entry.label())).text(": " + entry.value());
            separator = "; ";
        }
        html.raw("</div></div>\n");
    }

    @Override
    public void table(Table table) {
        html.raw("<div class=\"sheet" + (table.isWide() ? " wide" : "") + "\"><table>")
                .element("caption" + id(table), layout.captionText(table))
                .raw("<thead>");
        for (List<TableHeader.Cell> row : TableHeader.of(table, locale).rows()) {
            html.raw("<tr>");
            for (TableHeader.Cell cell : row) {
                html.raw("<th colspan=\"" + cell.columns() + "\" rowspan=\"" + cell.rows() + "\">")
                        .text(cell.label())
                        .element("small", cell.unit())
                        .raw("</th>");
            }
            html.raw("</tr>");
        }
        html.raw("</thead><tbody>\n");
        for (int row = 0; row < table.rows(); row++) {
            Table.Emphasis emphasis = table.emphasis(row);
            html.raw(
                    emphasis == Table.Emphasis.NONE
                            ? "<tr>"
                            : "<tr class=\"total " + emphasis.name().toLowerCase(Locale.ROOT) + "\">");
            for (Column column : table.columns()) {
                String classes = ((column.isNumeric() ? "n " : "") + (column.isFlagged(row) ? "broken" : "")).strip();
                html.raw(classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">")
                        .spans(column.spans(row, locale))
                        .raw("</td>");
            }
            html.raw("</tr>\n");
        }
        if (table.hasSums()) {
            html.raw("<tr class=\"total\">");
            table.columns()
                    .forEach(column ->
                            html.element(column.isSummed() ? "td class=\"n\"" : "td", document.total(table, column)));
            html.raw("</tr>\n");
        }
        html.raw("</tbody></table></div>\n");
    }

    @Override
    public void drawing(Drawing drawing) {
        html.raw("<figure" + (drawing.isWide() ? " class=\"wide\"" : "") + ">")
                .element("figcaption" + id(drawing), layout.captionText(drawing));
        html.raw("<svg role=\"img\" viewBox=\"0 0 " + number(drawing.width()) + " " + number(drawing.height())
                + "\">\n");
        for (Drawing.Shape shape : drawing.shapes().apply(locale)) {
            if (shape instanceof Drawing.Line line) {
                line(line);
            } else if (shape instanceof Drawing.Label label) {
                label(label);
            }
        }
        html.raw("</svg></figure>\n");
    }

    @Override
    public void picture(Picture picture) {
        html.raw("<figure>")
                .element("figcaption" + id(picture), layout.captionText(picture))
                .picture(picture, Drawing.PORTRAIT_WIDTH, 640)
                .raw("</figure>\n");
    }

    private void line(Drawing.Line line) {
        html.raw(line.fill() == Drawing.NO_COLOUR ? "<polyline" : "<polygon")
                .raw(" points=\""
                        + Arrays.stream(line.points())
                                .mapToObj(HtmlBlocks::number)
                                .collect(Collectors.joining(" ")))
                .raw("\" fill=\"" + colour(line.fill()) + "\" stroke=\"" + colour(line.stroke()) + "\" stroke-width=\""
                        + number(line.width()))
                .raw(line.dashed() ? "\" stroke-dasharray=\"5 3\"/>\n" : "\"/>\n");
    }

    private void label(Drawing.Label label) {
        String anchor = label.anchor() < 0.25 ? "start" : label.anchor() < 0.75 ? "middle" : "end";
        String place = "translate(" + number(label.x()) + " " + number(label.y()) + ") rotate("
                + number(-label.degrees()) + ")";
        html.element(
                        "text transform=\"" + place + "\" font-size=\"" + number(label.size()) + "\" fill=\""
                                + colour(label.colour()) + "\" text-anchor=\"" + anchor + "\"",
                        label.text())
                .raw("\n");
    }

    private static String colour(int rgb) {
        return rgb == Drawing.NO_COLOUR ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }
}
