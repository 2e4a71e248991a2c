package org.ramal.report.pdf;

import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Picture;

/** Turns a drawing into PDF vector graphics. */
final class PdfDrawing {
    private static final float TALLEST_UPRIGHT = 660;

    private PdfDrawing() {}

    static Image image(Drawing drawing, Locale locale, PdfWriter writer, Fonts type) {
        float height = (float) drawing.height();
        PdfTemplate canvas = writer.getDirectContent().createTemplate((float) drawing.width(), height);

        paint(canvas, drawing.shapes().apply(locale), height, type);
        Image image = Image.getInstance(canvas);
        image.scalePercent((float) (100 * scale(drawing)));
        return image;
    }

    /** What makes it fit a page. */
    static double scale(Drawing drawing) {
        double widest = drawing.isWide() ? Drawing.LANDSCAPE_WIDTH : Drawing.PORTRAIT_WIDTH;
        double tallest = drawing.isWide() ? Drawing.LANDSCAPE_HEIGHT : TALLEST_UPRIGHT;
        return Math.min(1, Math.min(widest / drawing.width(), tallest / drawing.height()));
    }

    /** @param height of the canvas, whose y grows upward */
    static void paint(PdfContentByte canvas, List<Drawing.Shape> shapes, float height, Fonts type) {
        canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (Drawing.Shape shape : shapes) {
            if (shape instanceof Drawing.Line line && line.points().length >= 4) {
                line(canvas, line, height);
            } else if (shape instanceof Drawing.Label label) {
                label(canvas, label, height, type.regular((float) label.size(), Fonts.INK));
            }
        }
    }

    /** Scaled to fit a frame. */
    static Image image(Picture picture, double width, double height) {
        try {
            Image image = Image.getInstance(picture.file());
            double scale = picture.scaleWithin(width, height);
            image.scaleAbsolute((float) (picture.width() * scale), (float) (picture.height() * scale));
            return image;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static PdfPCell cell(Picture picture, double width, double height) {
        PdfPCell cell = new PdfPCell(image(picture, width, height), false);
        cell.setBorder(com.lowagie.text.Rectangle.NO_BORDER);
        cell.setPaddingBottom(4);
        return cell;
    }

    private static void line(PdfContentByte canvas, Drawing.Line line, float height) {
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

    private static void label(PdfContentByte canvas, Drawing.Label label, float height, Font font) {
        int alignment = label.anchor() < 0.25
                ? PdfContentByte.ALIGN_LEFT
                : label.anchor() < 0.75 ? PdfContentByte.ALIGN_CENTER : PdfContentByte.ALIGN_RIGHT;
        canvas.beginText();
        canvas.setFontAndSize(font.getBaseFont(), font.getSize());
        canvas.setColorFill(new Color(label.colour()));
        canvas.showTextAligned(
                alignment, Fonts.printable(label.text(), font), (float) label.x(), height - (float) label.y(), (float)
                        label.degrees());
        canvas.endText();
    }
}
