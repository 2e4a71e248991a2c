package org.ramal.report.general.lists;

import static org.ramal.report.general.lists.Annexes.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.report.cad.SheetList;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The list of the sheets, made from the same drawings as the sheets themselves. */
public final class DrawingList {
    private DrawingList() {}

    public static List<Block> blocks(ProjectResults results, Locale locale) {
        List<SheetList.Entry> sheets;
        try {
            sheets = SheetList.of(results, locale);
        } catch (UserException undrawn) {
            return List.of(new Paragraph(MESSAGES.text("sheets.undrawn", undrawn.text())));
        }
        if (sheets.isEmpty()) {
            return List.of();
        }
        int count = sheets.get(sheets.size() - 1).last();
        return List.of(
                new Paragraph(MESSAGES.text(
                        count == 1 ? "sheets.text" : "sheets.text.many",
                        count,
                        sheets.get(0).paper())),
                new Table(
                        "report.sheets",
                        MESSAGES.text("sheets"),
                        List.of(
                                column(
                                        "sheet",
                                        sheets,
                                        sheet -> sheet.first() == sheet.last()
                                                ? Text.of(Integer.toString(sheet.first()))
                                                : MESSAGES.text("range", sheet.first(), sheet.last())),
                                column("content", sheets, sheet -> Text.of(sheet.title())),
                                column("scale", sheets, sheet -> Text.of(sheet.scale())))));
    }

    private static Column column(String key, List<SheetList.Entry> sheets, Function<SheetList.Entry, Text> cell) {
        return Column.words(key, MESSAGES.text("column." + key), sheets.size(), row -> cell.apply(sheets.get(row)));
    }
}
