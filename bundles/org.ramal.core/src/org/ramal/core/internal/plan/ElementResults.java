package org.ramal.core.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Node;

/** Finds an element's numbers in whichever tables have a row for it, so that a plan need not know the solvers. */
public final class ElementResults {
    /** An element's row in one table. */
    public record Row(Table table, int index) {}

    private final Map<String, List<Row>> nodes = new HashMap<>();
    private final Map<String, List<Row>> links = new HashMap<>();

    private final Map<Table, Map<String, Column>> columns = new IdentityHashMap<>();

    /** @param results null for none */
    public ElementResults(SystemResults results) {
        for (Table table : results == null ? List.<Table>of() : results.tables().values()) {
            Map<String, Column> byKey = new HashMap<>();
            table.columns().forEach(column -> byKey.putIfAbsent(column.key(), column));
            columns.put(table, byKey);
            for (int row = 0; row < table.rows(); row++) {
                Optional<ElementId> id = table.element(row);
                if (id.isEmpty() || id.get().kind() == ElementId.Kind.HOUSE) {
                    break;
                }
                (id.get().kind() == ElementId.Kind.NODE ? nodes : links)
                        .computeIfAbsent(id.get().id(), key -> new ArrayList<>(1))
                        .add(new Row(table, row));
            }
        }
    }

    public List<Row> rows(Element element) {
        return element instanceof House
                ? List.of()
                : (element instanceof Node ? nodes : links).getOrDefault(element.getId(), List.of());
    }

    /** The element's first row that has a column. */
    public Optional<Row> row(Element element, String column) {
        for (Row row : rows(element)) {
            if (columns.get(row.table()).containsKey(column)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The number in the column's unit, or NaN. */
    public double number(Element element, String column) {
        for (Row row : rows(element)) {
            Column found = columns.get(row.table()).get(column);
            if (found != null) {
                return found.isNumeric() ? found.number(row.index()) : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** The cell's words, or null. */
    public String name(Element element, String column) {
        return row(element, column)
                .map(row -> row.table().column(column).text(row.index(), Locale.ROOT))
                .orElse(null);
    }

    public Optional<Row> row(Element element, ColumnKey column) {
        return row(element, column.name());
    }

    public double number(Element element, ColumnKey column) {
        return number(element, column.name());
    }

    public String name(Element element, ColumnKey column) {
        return name(element, column.name());
    }
}
