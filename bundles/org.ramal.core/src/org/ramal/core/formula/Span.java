package org.ramal.core.formula;

import java.util.List;

/** A run of a printed formula. */
public record Span(String text, Level level) {
    /** Where the run stands against the line. */
    public enum Level {
        BASE,
        SUBSCRIPT,
        SUPERSCRIPT
    }

    /** The runs as one line of plain text, with a caret before exponents. */
    public static String plain(List<Span> spans) {
        StringBuilder line = new StringBuilder();
        spans.forEach(
                span -> line.append(span.level == Level.SUPERSCRIPT ? "^" : "").append(span.text));
        return line.toString();
    }
}
