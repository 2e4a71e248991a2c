package org.ramal.core.result;

import org.ramal.text.Text;

/** Running text, never markup. */
public record Paragraph(Text text, Style style) implements Block {
    /** How the text stands out. */
    public enum Style {
        BODY,
        NOTE,
        ALERT
    }

    public Paragraph(Text text) {
        this(text, Style.BODY);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.paragraph(this);
    }
}
