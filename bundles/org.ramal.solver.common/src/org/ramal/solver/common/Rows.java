package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.PipeType;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Makes the columns of one table from functions of the row, labelled by the messages {@code column.key}. */
public record Rows(Messages messages, String table, int count, IntFunction<String> rowName) {
    public Text label(String key) {
        return messages.text("column." + key);
    }

    public Column numbers(String key, Unit unit, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return Column.numbers(key, label(key), unit, values);
    }

    /** A column whose values are those of its cells' derivations. For short tables. */
    public Column figures(String key, Unit unit, IntFunction<Figure> figure) {
        return numbers(key, unit, row -> figure.apply(row).in(unit).value()).explainedBy(figure);
    }

    public Column words(String key, IntFunction<Text> cell) {
        return Column.words(key, label(key), count, cell);
    }

    public Column names(String key, IntFunction<String> cell) {
        return words(key, row -> Text.of(cell.apply(row)));
    }

    /** The DN of each row's type, with a gap where a pipe has none. */
    public Column dn(List<PipeType> types) {
        return numbers(
                        "dn",
                        Unit.COUNT,
                        row -> types.get(row) == null
                                ? Double.NaN
                                : types.get(row).getDn())
                .withGaps();
    }

    /** A cell as a plain input of another cell's formula. */
    public Figure input(int row, String key, String symbol, double value, Unit unit) {
        return Figure.of(cellKey(row, key), label(key), symbol, value, unit);
    }

    public Figure derive(int row, String key, String equation, Unit unit, Figure... inputs) {
        return Figure.derive(cellKey(row, key), label(key), equation, unit, inputs);
    }

    public String cellKey(int row, String key) {
        return table + "[" + rowName.apply(row) + "]." + key;
    }

    public Table table(List<Column> columns) {
        return new Table(table, messages.text(table), columns);
    }

    /** Some of a table's rows, with their derivations and marks. */
    public static Table select(Table table, int[] rows) {
        List<Column> columns = new ArrayList<>();
        for (Column whole : table.columns()) {
            Column part = whole.isNumeric()
                    ? Column.numbers(
                                    whole.key(),
                                    whole.label(),
                                    whole.unit(),
                                    Arrays.stream(rows)
                                            .mapToDouble(whole::number)
                                            .toArray())
                            .withGaps()
                    : Column.words(
                            whole.key(), whole.label(), rows.length, row -> locale -> whole.text(rows[row], locale));
            part = part.under(whole.group(), whole.label())
                    .flagging(row -> whole.isFlagged(rows[row]))
                    .explainedBy(row -> whole.explain(rows[row]).orElse(null));
            columns.add(whole.isSummed() ? part.summed() : part);
        }
        return new Table(table.key(), table.title(), columns);
    }
}
