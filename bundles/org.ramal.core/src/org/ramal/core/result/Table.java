package org.ramal.core.result;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.TableKey;
import org.ramal.text.Text;

/** Columns of one length. Where the rows stand for elements, the column {@code id} holds their ids. */
public final class Table implements Block {
    /** How far a row stands out. Any but the first is printed in bold on its shade. */
    public enum Emphasis {
        NONE(0xFFFFFF),
        MINOR(0xF3F6F9),
        MAJOR(0xDFE7F0),
        TOP(0xC9D7E6);

        private final int shade;

        Emphasis(int shade) {
            this.shade = shade;
        }

        /** As 0xRRGGBB. */
        public int shade() {
            return shade;
        }
    }

    private final String key;
    private final Text title;
    private final List<Column> columns;
    private final ElementId.Kind rowKind;
    private final IntFunction<Emphasis> emphasis;
    private final Text sumLabel;
    private final boolean sideways;

    /** @throws ArithmeticException when a number is NaN outside a gap, or infinite */
    public Table(String key, Text title, List<Column> columns) {
        this(key, title, columns, null, row -> Emphasis.NONE, null, false);
        Set<String> keys = new HashSet<>();
        for (Column column : columns) {
            if (column.size() != rows() || !keys.add(column.key())) {
                throw new IllegalArgumentException(key + "." + column.key() + " has another length, or stands twice");
            }
            column.requireFinite(key);
        }
    }

    private Table(
            String key,
            Text title,
            List<Column> columns,
            ElementId.Kind rowKind,
            IntFunction<Emphasis> emphasis,
            Text sumLabel,
            boolean sideways) {
        this.key = Objects.requireNonNull(key);
        this.title = Objects.requireNonNull(title);
        this.columns = List.copyOf(columns);
        this.rowKind = rowKind;
        this.emphasis = emphasis;
        this.sumLabel = sumLabel;
        this.sideways = sideways;
    }

    /** Says that each row is an element, so that screens can select it. */
    public Table ofElements(ElementId.Kind kind) {
        column(Columns.ID);
        return new Table(key, title, columns, kind, emphasis, sumLabel, sideways);
    }

    /** Makes headings, subtotals and totals of some of its rows. */
    public Table emphasising(IntFunction<Emphasis> rows) {
        return new Table(key, title, columns, rowKind, rows, sumLabel, sideways);
    }

    /** With other words than "Total" in its row of sums. */
    public Table callingSums(Text label) {
        return new Table(key, title, columns, rowKind, emphasis, label, sideways);
    }

    /** For a page on its side, however few its columns are. */
    public Table sideways() {
        return new Table(key, title, columns, rowKind, emphasis, sumLabel, true);
    }

    /** Whether {@link #sideways} asked for that. */
    public boolean isSideways() {
        return sideways;
    }

    public Table titled(Text other) {
        return new Table(key, other, columns, rowKind, emphasis, sumLabel, sideways);
    }

    public Emphasis emphasis(int row) {
        return emphasis.apply(row);
    }

    /** What {@link #callingSums} was given. */
    public Optional<Text> sumLabel() {
        return Optional.ofNullable(sumLabel);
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
        for (Column column : columns) {
            if (column.key().equals(columnKey)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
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
        return sideways || columns.size() > 12;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.table(this);
    }
}
