package org.ramal.ui.kit;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;

/** The widths of texts that are painted again and again. Measuring a text costs more than painting it. */
public final class TextWidths {
    private static final int MOST_KEPT = 20_000;
    private static final Map<Font, Map<String, Integer>> KNOWN = new HashMap<>();

    private TextWidths() {}

    /** In the context's font, which must be one of the shared ones. */
    public static int of(GC gc, String text) {
        Map<String, Integer> widths = KNOWN.computeIfAbsent(gc.getFont(), font -> new HashMap<>());
        if (widths.size() > MOST_KEPT) {
            widths.clear();
        }
        return widths.computeIfAbsent(text, unknown -> gc.stringExtent(unknown).x);
    }
}
