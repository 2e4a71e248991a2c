package org.ramal.report.docx.template;

/**
 * A header or a footer of some of the pages, in Word's terms.
 *
 * @param kind {@link #HEADER} or {@link #FOOTER}
 * @param pages {@link #USUAL}, {@link #FIRST} or {@link #EVEN}
 */
public record Band(String kind, String pages) {
    public static final String HEADER = "header";
    public static final String FOOTER = "footer";
    public static final String USUAL = "default";
    public static final String FIRST = "first";
    public static final String EVEN = "even";

    public static Band header(String pages) {
        return new Band(HEADER, pages);
    }

    public static Band footer(String pages) {
        return new Band(FOOTER, pages);
    }

    /** The name of its outermost element. */
    public String root() {
        return HEADER.equals(kind) ? "hdr" : "ftr";
    }
}
