package org.ramal.solver.budget.prices;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Inclusions;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Table;

/** Prices the rows of the table of quantities, so that nothing is charged twice within an assembly. */
public final class LineCosts {
    private LineCosts() {}

    /** A cost for each row. */
    public static List<PriceBook.Cost> of(PriceBook book, Table quantities) {
        Map<List<String>, List<Integer>> assemblies = IntStream.range(0, quantities.rows())
                .boxed()
                .collect(Collectors.groupingBy(row -> List.of(
                        quantities.column(Columns.STAGE_KEY).text(row, Locale.ROOT),
                        quantities.column("group_key").text(row, Locale.ROOT))));
        PriceBook.Cost[] costs = new PriceBook.Cost[quantities.rows()];
        for (List<Integer> rows : assemblies.values()) {
            List<PriceBook.Cost> charged = Inclusions.charged(
                    book, rows.stream().map(row -> line(book, quantities, row)).toList());
            IntStream.range(0, rows.size()).forEach(at -> costs[rows.get(at)] = charged.get(at));
        }
        return List.of(costs);
    }

    private static Inclusions.Line line(PriceBook book, Table quantities, int row) {
        Function<ColumnKey, String> cell = key -> quantities.column(key).text(row, Locale.ROOT);
        return new Inclusions.Line(
                cell.apply(Columns.ITEM),
                book.cost(cell.apply(Columns.ITEM), cell.apply(Columns.CODE), cell.apply(Columns.UNIT)),
                Stream.of(Columns.NODES, Columns.LINKS)
                        .flatMap(key -> cell.apply(key).lines().map(id -> key.name() + " " + id))
                        .collect(Collectors.toSet()));
    }
}
