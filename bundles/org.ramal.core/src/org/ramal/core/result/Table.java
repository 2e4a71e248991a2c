package org.ramal.core.result;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.TableKey;
import org.ramal.text.Text;

/** Columns of one length. Where the rows stand for elements, the column {@code id} holds their ids. */
public final class Table implements Block {
    private final String key;
    private final Text title;
    private final List<Column> columns;
    private final ElementId.Kind rowKind;

    /** @throws ArithmeticException when a number is NaN outside a gap, or infinite */
    public Table(String key, Text title, List<Column> columns) {
        this(key, title, columns, null);
        Set<String> keys = new HashSet<>();
        for (Column column : columns) {
            if (column.size() != rows() || !keys.add(column.key())) {
                throw new IllegalArgumentException(key + "." + column.key() + " has another length, or stands twice");
            }
            column.requireFinite(key);
        }
    }

    private Table(String key, Text title, List<Column> columns, ElementId.Kind rowKind) {
        this.key = Objects.requireNonNull(key);
        this.title = Objects.requireNonNull(title);
        this.columns = List.copyOf(columns);
        this.rowKind = rowKind;
    }

    /** Says that each row is an element, so that screens can select it. */
    public Table ofElements(ElementId.Kind kind) {
        column(Columns.ID);
        return new Table(key, title, columns, kind);
    }

    public String key() {
        return key;
    }

    /** The title, or empty words for a table that needs none. */
    public Text title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** @throws NoSuchElementException when there is no such column */
    public Column column(String columnKey) {
        return findColumn(columnKey).orElseThrow(() -> new NoSuchElementException(key + " has no column " + columnKey));
    }

    public Optional<Column> findColumn(String columnKey) {
        return columns.stream().filter(column -> column.key().equals(columnKey)).findFirst();
    }

    /** @throws NoSuchElementException when there is no such column */
    public Column column(ColumnKey columnKey) {
        return column(columnKey.name());
    }

    public Optional<Column> findColumn(ColumnKey columnKey) {
        return findColumn(columnKey.name());
    }

    public boolean is(TableKey wanted) {
        return key.equals(wanted.name());
    }

    /** The element that a row stands for, if any. */
    public Optional<ElementId> element(int row) {
        return Optional.ofNullable(rowKind)
                .map(kind -> new ElementId(kind, column(Columns.ID).text(row, Locale.ROOT)));
    }

    public boolean hasSums() {
        return columns.stream().anyMatch(Column::isSummed);
    }

    /** Whether it wants a page on its side. */
    public boolean isWide() {
        return columns.size() > 12;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.table(this);
    }
}
