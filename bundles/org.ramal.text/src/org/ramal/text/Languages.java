package org.ramal.text;

import java.util.Locale;

/** The two languages of the product. */
public final class Languages {
    public static final Locale PORTUGUESE = new Locale("pt", "BR");
    public static final Locale ENGLISH = Locale.US;

    private Languages() {}

    public static boolean isPortuguese(Locale locale) {
        return "pt".equals(locale.getLanguage());
    }
}
