package org.ramal.report.docx;

import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ramal.core.result.Drawing;
import org.ramal.report.office.Parts;

/** Writes a drawing as a group of Word's own shapes, which stay sharp and editable and need no fonts here. */
final class WordDrawing {
    static final double UNITS_PER_POINT = 12_700;

    /** Opens a drawing's paragraph. A template's indent would push it off the page, and an exact line would crop it. */
    private final Parts xml;

    private final double scale;

    private final String labelStyle;

    private WordDrawing(Parts xml, double scale, String labelStyle) {
        this.labelStyle = labelStyle;
        this.xml = xml;
        this.scale = scale;
    }

    static void write(Parts xml, Drawing drawing, int number, double scale, Locale locale, String labelStyle) {
        WordDrawing own = new WordDrawing(xml, scale, labelStyle);
        String size = own.size(drawing.width(), drawing.height());
        xml.raw("<w:r><w:drawing><wp:inline><wp:extent " + size + "/><wp:docPr id='" + number + "' name='")
                .text(drawing.caption().in(locale))
                .raw("'/><a:graphic><a:graphicData"
                         + " uri='http://schemas.microsoft.com/office/word/2010/wordprocessingGroup'><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off"
                         + " x='0' y='0'/><a:ext " + size + "/><a:chOff x='0' y='0'/><a:chExt " + size
                        + "/></a:xfrm></wpg:grpSpPr>");
        // An unseen frame, since some readers size a group by its shapes.
        own.line(new Drawing.Line(
                new double[] {0, 0, drawing.width(), drawing.height()},
                Drawing.NO_COLOUR,
                0,
                false,
                Drawing.NO_COLOUR));
        for (Drawing.Shape shape : drawing.shapes().apply(locale)) {
            if (shape instanceof Drawing.Line line) {
                own.line(line);
            } else if (shape instanceof Drawing.Label label) {
                own.label(label);
            }
        }
        xml.raw("</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>");
    }

    private long units(double points) {
        return Math.round(points * scale * UNITS_PER_POINT);
    }

    private String size(double width, double height) {
        return "cx='" + Math.max(1, units(width)) + "' cy='" + Math.max(1, units(height)) + "'";
    }

    private String place(double x, double y) {
        return "x='" + units(x) + "' y='" + units(y) + "'";
    }

    private static String fill(int colour) {
        return colour == Drawing.NO_COLOUR
                ? "<a:noFill/>"
                : "<a:solidFill><a:srgbClr val='" + HexFormat.of().toHexDigits(colour, 6) + "'/></a:solidFill>";
    }

    private void line(Drawing.Line line) {
        double[] points = line.points();
        if (points.length < 4) {
            return;
        }
        DoubleSummaryStatistics xs = IntStream.range(0, points.length / 2)
                .mapToDouble(at -> points[2 * at])
                .summaryStatistics();
        DoubleSummaryStatistics ys = IntStream.range(0, points.length / 2)
                .mapToDouble(at -> points[2 * at + 1])
                .summaryStatistics();
        String size = size(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        xml.raw("<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off " + place(xs.getMin(), ys.getMin()) + "/><a:ext "
                + size + "/></a:xfrm><a:custGeom><a:pathLst><a:path "
                + size.replace("cx", "w").replace("cy", "h") + ">");
        for (int at = 0; at < points.length; at += 2) {
            String step = at == 0 ? "a:moveTo" : "a:lnTo";
            xml.raw("<" + step + "><a:pt " + place(points[at] - xs.getMin(), points[at + 1] - ys.getMin()) + "/></"
                    + step + ">");
        }
        xml.raw((line.fill() == Drawing.NO_COLOUR ? "" : "<a:close/>") + "</a:path></a:pathLst></a:custGeom>"
                + fill(line.fill()) + "<a:ln w='" + units(line.width()) + "'>" + fill(line.stroke())
                + (line.dashed() ? "<a:prstDash val='dash'/>" : "") + "</a:ln></wps:spPr><wps:bodyPr/></wps:wsp>");
    }

    /** In a box wider than its words, which are aligned in it by their anchor. A box turns about its middle. */
    private void label(Drawing.Label label) {
        double width = label.size() * (1 + 0.7 * label.text().length());
        double height = 1.3 * label.size();
        double along = (0.5 - label.anchor()) * width;
        double up = 0.3 * label.size();
        double angle = Math.toRadians(label.degrees());
        double x = label.x() + along * Math.cos(angle) - up * Math.sin(angle);
        double y = label.y() - along * Math.sin(angle) - up * Math.cos(angle);
        xml.raw("<wps:wsp><wps:cNvSpPr txBox='1'/><wps:spPr><a:xfrm rot='"
                        + Math.floorMod(Math.round(-label.degrees() * 60_000), 21_600_000) + "'><a:off "
                        + place(x - width / 2, y - height / 2) + "/><a:ext " + size(width, height)
                        + "/></a:xfrm><a:prstGeom"
                        + " prst='rect'/><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle"
                        + " w:val='" + labelStyle + "'/><w:jc w:val='"
                        + (label.anchor() < 0.25 ? "left" : label.anchor() < 0.75 ? "center" : "right")
                        + "'/></w:pPr><w:r><w:rPr><w:color w:val='"
                        + HexFormat.of().toHexDigits(label.colour(), 6)
                        + "'/><w:sz w:val='" + Math.max(2, Math.round(2 * label.size() * scale))
                        + "'/></w:rPr><w:t xml:space='preserve'>")
                .text(label.text())
                .raw("</w:t></w:r></w:p></w:txbxContent></wps:txbx><wps:bodyPr lIns='0' tIns='0' rIns='0' bIns='0'"
                        + " anchor='ctr'/></wps:wsp>");
    }
}
