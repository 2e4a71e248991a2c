package org.ramal.core.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;

/**
 * A table's header, as every format lays it out.
 *
 * @param rows one row, or two where columns are grouped
 */
public record TableHeader(List<List<Cell>> rows) {
    /** A header cell. The unit is empty, or stands in brackets, for a line of its own. */
    public record Cell(String label, String unit, int firstColumn, int columns, int rows) {}

    public static TableHeader of(Table table, Locale locale) {
        List<Column> columns = table.columns();
        List<String> groups =
                columns.stream().map(column -> column.group().in(locale)).toList();
        int depth = groups.stream().allMatch(String::isEmpty) ? 1 : 2;
        List<Cell> upper = new ArrayList<>();
        List<Cell> lower = new ArrayList<>();
        for (int start = 0, end; start < columns.size(); start = end) {
            end = start + 1;
            if (groups.get(start).isEmpty()) {
                upper.add(new Cell(
                        columns.get(start).label().in(locale), unit(columns.get(start), locale), start, 1, depth));
                continue;
            }
            while (end < columns.size() && groups.get(end).equals(groups.get(start))) {
                end++;
            }
            boolean oneUnit = columns.subList(start, end).stream()
                            .map(column -> unit(column, locale))
                            .distinct()
                            .count()
                    == 1;
            upper.add(new Cell(
                    groups.get(start), oneUnit ? unit(columns.get(start), locale) : "", start, end - start, 1));
            for (int index = start; index < end; index++) {
                lower.add(new Cell(
                        columns.get(index).label().in(locale),
                        oneUnit ? "" : unit(columns.get(index), locale),
                        index,
                        1,
                        1));
            }
        }
        return new TableHeader(depth == 1 ? List.of(upper) : List.of(upper, lower));
    }

    private static String unit(Column column, Locale locale) {
        String symbol = column.unit().symbol().in(locale);
        return symbol.isEmpty() ? "" : "(" + symbol + ")";
    }
}
