package org.ramal.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Table;

/** Cuts a document's blocks at their headings. */
final class Chapters {
    private Chapters() {}

    /** Cuts the blocks before each heading of a level. */
    static List<List<Block>> split(List<Block> blocks, int level) {
        List<List<Block>> parts = new ArrayList<>();
        for (Block block : blocks) {
            if (parts.isEmpty() || block instanceof Heading heading && heading.level() == level) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(block);
        }
        return parts;
    }

    /** Without its number, since the sheets leave some chapters out. */
    static String title(List<Block> chapter, Locale locale) {
        return chapter.get(0) instanceof Heading heading
                ? heading.text().in(locale).replaceFirst("^[\\d.]+ ", "")
                : "";
    }

    /** Without that of the inputs, which a workbook has on a sheet of their own. */
    static List<Table> tables(List<Block> chapter) {
        return chapter.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .filter(table -> !MemorialComposer.INPUTS.equals(table.key()))
                .toList();
    }
}
