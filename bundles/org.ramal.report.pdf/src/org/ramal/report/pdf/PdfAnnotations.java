package org.ramal.report.pdf;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStream;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/** Paints a page's stamps, signatures and filled fields into its content, since a copy of the page would lose them. */
final class PdfAnnotations {
    private static final int HIDDEN = 2;

    private PdfAnnotations() {}

    static void flatten(PdfReader reader, int number) throws IOException {
        PdfDictionary page = reader.getPageN(number);
        byte[] content = reader.getPageContent(number);
        PdfArray annotations = page.getAsArray(PdfName.ANNOTS);
        if (annotations == null) {
            return;
        }
        // Pages may share their resources, so this one gets a copy.
        PdfDictionary resources = copy(page.getAsDict(PdfName.RESOURCES));
        PdfDictionary objects = copy(resources.getAsDict(PdfName.XOBJECT));
        StringBuilder painted = new StringBuilder("q\n" + new String(content, StandardCharsets.ISO_8859_1) + "\nQ\n");
        for (int index = 0; index < annotations.size(); index++) {
            PdfDictionary annotation = copy(annotations.getAsDict(index));
            PdfObject look = appearance(annotation);
            if (PdfReader.getPdfObject(look) instanceof PdfStream form
                    && form.contains(PdfName.BBOX)
                    && annotation.contains(PdfName.RECT)) {
                String name = "RamalAnnotation" + objects.size();
                form.put(PdfName.SUBTYPE, PdfName.FORM);
                objects.put(new PdfName(name), look);
                paint(painted, name, bounds(form), rectangle(annotation.getAsArray(PdfName.RECT)));
            }
        }
        resources.put(PdfName.XOBJECT, objects);
        page.put(PdfName.RESOURCES, resources);
        // A new stream, since other pages may share the old one.
        page.put(
                PdfName.CONTENTS,
                reader.addPdfObject(new PRStream(reader, painted.toString().getBytes(StandardCharsets.ISO_8859_1))));
    }

    private static PdfDictionary copy(PdfDictionary original) {
        PdfDictionary copy = new PdfDictionary();
        if (original != null) {
            copy.putAll(original);
        }
        return copy;
    }

    /** Null for one that shows nothing. A tick box has an appearance for each state. */
    private static PdfObject appearance(PdfDictionary annotation) {
        PdfDictionary looks = annotation.getAsDict(PdfName.AP);
        PdfNumber flags = annotation.getAsNumber(PdfName.F);
        if (looks == null || flags != null && (flags.intValue() & HIDDEN) != 0) {
            return null;
        }
        PdfDictionary states = looks.getAsDict(PdfName.N);
        PdfName state = annotation.getAsName(PdfName.AS);
        return states != null && state != null ? states.get(state) : looks.get(PdfName.N);
    }

    private static Rectangle2D rectangle(PdfArray corners) {
        Rectangle box = PdfReader.getNormalizedRectangle(corners);
        return new Rectangle2D.Float(box.getLeft(), box.getBottom(), box.getWidth(), box.getHeight());
    }

    private static Rectangle2D bounds(PdfStream form) {
        PdfArray matrix = form.getAsArray(PdfName.MATRIX);
        AffineTransform own = matrix == null
                ? new AffineTransform()
                : new AffineTransform(IntStream.range(0, 6)
                        .mapToDouble(at -> matrix.getAsNumber(at).doubleValue())
                        .toArray());
        return own.createTransformedShape(rectangle(form.getAsArray(PdfName.BBOX)))
                .getBounds2D();
    }

    private static void paint(StringBuilder page, String name, Rectangle2D from, Rectangle2D to) {
        if (!from.isEmpty() && !to.isEmpty()) {
            double across = to.getWidth() / from.getWidth();
            double up = to.getHeight() / from.getHeight();
            page.append(String.format(
                    Locale.ROOT,
                    "q %f 0 0 %f %f %f cm /%s Do Q ",
                    across,
                    up,
                    to.getX() - across * from.getX(),
                    to.getY() - up * from.getY(),
                    name));
        }
    }
}
