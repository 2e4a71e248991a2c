package org.ramal.report.pdf;

import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.Locale;
import org.ramal.core.result.Drawing;

/** Turns a drawing into PDF vector graphics. */
final class PdfDrawing {
    private static final float TALLEST_UPRIGHT = 660;

    private PdfDrawing() {}

    static Image image(Drawing drawing, Locale locale, PdfWriter writer, Type type) {
        float height = (float) drawing.height();
        PdfTemplate canvas = writer.getDirectContent().createTemplate((float) drawing.width(), height);
        canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (Drawing.Shape shape : drawing.shapes().apply(locale)) {
            if (shape instanceof Drawing.Line line && line.points().length >= 4) {
                line(canvas, line, height);
            } else if (shape instanceof Drawing.Label label) {
                label(canvas, label, height, type.regular((float) label.size(), Type.INK));
            }
        }
        Image image = Image.getInstance(canvas);
        double widest = drawing.isWide() ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH;
        double tallest = drawing.isWide() ? Drawing.LANDSCAPE_HEIGHT : TALLEST_UPRIGHT;
        image.scalePercent((float) (100 * Math.min(1, Math.min(widest / drawing.width(), tallest / height))));
        return image;
    }

    private static void line(PdfTemplate canvas, Drawing.Line line, float height) {
        double[] points = line.points();
        canvas.setLineWidth((float) line.width());
        canvas.setLineDash(line.dashed() ? new float[] {5, 3} : new float[0], 0);
        canvas.setColorStroke(new Color(line.stroke()));
        canvas.setColorFill(new Color(line.fill()));
        canvas.moveTo((float) points[0], height - (float) points[1]);
        for (int at = 2; at < points.length; at += 2) {
            canvas.lineTo((float) points[at], height - (float) points[at + 1]);
        }
        if (line.fill() == Drawing.NO_COLOUR) {
            canvas.stroke();
        } else if (line.stroke() == Drawing.NO_COLOUR) {
            canvas.fill();
        } else {
            canvas.closePathFillStroke();
        }
    }

    private static void label(PdfTemplate canvas, Drawing.Label label, float height, Font font) {
        int alignment = label.anchor() < 0.25
                ? PdfContentByte.ALIGN_LEFT
                : label.anchor() < 0.75 ? PdfContentByte.ALIGN_CENTER : PdfContentByte.ALIGN_RIGHT;
        canvas.beginText();
        canvas.setFontAndSize(font.getBaseFont(), font.getSize());
        canvas.setColorFill(new Color(label.colour()));
        canvas.showTextAligned(
                alignment, Type.printable(label.text(), font), (float) label.x(), height - (float) label.y(), (float)
                        label.degrees());
        canvas.endText();
    }
}
