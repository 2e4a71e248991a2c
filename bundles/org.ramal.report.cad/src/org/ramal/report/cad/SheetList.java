package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.ProjectResults;
import org.ramal.text.UserException;

/** The sheets that {@link SheetsExporter} writes, in their order. */
public final class SheetList {
    /** A drawing, and the numbers of the first and the last sheet that it takes. */
    public record Entry(int first, int last, String title, String scale, String paper) {}

    private SheetList() {}

    /**
     * Empty where there is nothing to draw.
     *
     * @throws UserException where the sheets cannot be drawn
     */
    public static List<Entry> of(ProjectResults results, Locale locale) throws UserException {
        if (results.systems().stream()
                .allMatch(system -> system.system().getNodes().isEmpty())) {
            return List.of();
        }
        Drawings drawings = new Drawings(results, locale);
        List<Entry> entries = new ArrayList<>();
        int last = 0;
        for (View view : drawings.views) {
            int first = last + 1;
            last += view.tiles().size();
            entries.add(new Entry(first, last, view.title(), view.scaleWords(), drawings.paper.name()));
        }
        return entries;
    }
}
