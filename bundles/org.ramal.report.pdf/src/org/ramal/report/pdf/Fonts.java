package org.ramal.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.SplitCharacter;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.DefaultSplitCharacter;
import com.lowagie.text.pdf.PdfChunk;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.ramal.core.formula.Span;

/** The embedded fonts, and the runs of text set in them. */
final class Fonts {
    static final Color INK = new Color(0x222222);
    static final Color GREY = new Color(0x5A5A5A);
    static final Color BLUE = new Color(0x1F4E79);
    static final Color RED = new Color(0xB00020);
    static final Color RULE = new Color(0xB8C0C8);

    /** A minus sign left at the end of a line would make a vacuum read as a pressure. */
    private static final SplitCharacter KEEPING_SIGNS = new DefaultSplitCharacter() {
        @Override
        public boolean isSplitCharacter(int start, int current, int end, char[] letters, PdfChunk[] chunks) {
            boolean sign = getCurrentCharacter(current, letters, chunks) == '-'
                    && current > 0
                    && getCurrentCharacter(current - 1, letters, chunks) == ' ';
            return !sign && super.isSplitCharacter(start, current, end, letters, chunks);
        }
    };

    private final BaseFont regular;
    private final BaseFont bold;

    Fonts() throws IOException {
        regular = load("LiberationSans-Regular.ttf");
        bold = load("LiberationSans-Bold.ttf");
    }

    private static BaseFont load(String name) throws IOException {
        try (InputStream stream = Fonts.class.getResourceAsStream("/fonts/" + name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, true, stream.readAllBytes(), null);
        }
    }

    Font regular(float size, Color colour) {
        return new Font(regular, size, Font.NORMAL, colour);
    }

    Font bold(float size, Color colour) {
        return new Font(bold, size, Font.NORMAL, colour);
    }

    /** A character that the font lacks shows as a mark, where the library would drop it without a trace. */
    static String printable(String text, Font font) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            boolean known = point == '\n'
                    || Character.isBmpCodePoint(point) && font.getBaseFont().charExists(point);
            shown.appendCodePoint(known ? point : Character.isWhitespace(point) ? ' ' : '?');
        });
        return shown.toString();
    }

    static Chunk chunk(String text, Font font) {
        Chunk chunk = new Chunk(printable(text, font), font);
        return text.contains(" -") ? chunk.setSplitCharacter(KEEPING_SIGNS) : chunk;
    }

    /** The library sets the space around a paragraph in the paragraph's own font, which must be an embedded one too. */
    static com.lowagie.text.Paragraph paragraph(float leading, Chunk first) {
        com.lowagie.text.Paragraph paragraph = new com.lowagie.text.Paragraph(leading, first);
        paragraph.setFont(first.getFont());
        return paragraph;
    }

    static Phrase phrase(String text, Font font) {
        return new Phrase(chunk(text, font));
    }

    static float width(String text, Font font) {
        return font.getBaseFont().getWidthPoint(text, font.getSize());
    }

    static Phrase append(Phrase phrase, List<Span> spans, Font font) {
        for (Span span : spans) {
            if (span.level() == Span.Level.BASE) {
                phrase.add(chunk(span.text(), font));
            } else {
                Font small = new Font(font.getBaseFont(), font.getSize() * 0.72f, Font.NORMAL, font.getColor());
                phrase.add(chunk(span.text(), small)
                        .setTextRise(font.getSize() * (span.level() == Span.Level.SUBSCRIPT ? -0.18f : 0.38f)));
            }
        }
        return phrase;
    }
}
