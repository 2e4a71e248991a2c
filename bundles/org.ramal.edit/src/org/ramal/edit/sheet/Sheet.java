package org.ramal.edit.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.result.Table;
import org.ramal.edit.Words;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** Rows and columns that are read and edited as in a spreadsheet. The methods that write are called inside an edit. */
public final class Sheet<T> {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,15})(.*)", Pattern.DOTALL);

    /** Adds and removes rows. */
    public interface Rows<T> {
        /** Called at the start of each edit that may add rows. */
        default void begin() {}

        T add();

        void remove(List<T> rows) throws UserException;

        /** Called at the end of each edit. */
        default void tidy() throws UserException {}
    }

    /** A rectangle of cells, with its last row and column included. */
    public record Range(int top, int left, int bottom, int right) {}

    private final List<SheetColumn<T>> columns;
    private final Supplier<List<T>> source;
    private final Rows<T> editor;
    private Function<T, List<Element>> elements = row -> row instanceof Element element ? List.of(element) : List.of();
    private List<T> rows = List.of();
    private final Map<Integer, PickList.Source<T>> pickLists = new HashMap<>();
    private Set<T> hidden = Set.of();
    private int sortedBy = -1;
    private boolean descending;

    /** @param editor null when rows cannot be added or removed */
    public Sheet(List<SheetColumn<T>> columns, Supplier<List<T>> source, Rows<T> editor) {
        this.columns = List.copyOf(columns);
        this.source = source;
        this.editor = editor;
        refresh();
    }

    /** A table of results, to read. */
    public static Sheet<Integer> of(Table table) {
        return following(() -> table);
    }

    /** As {@link #of}, for a table that each calculation replaces with one of the same columns. */
    public static Sheet<Integer> following(Supplier<Table> table) {
        return new Sheet<>(
                table.get().columns().stream()
                        .map(column -> SheetColumn.of(table, column.key()))
                        .toList(),
                () -> IntStream.range(0, table.get().rows()).boxed().toList(),
                null);
    }

    /** Says which elements a row stands for, where it is not one itself. */
    Sheet<T> selecting(Function<T, List<Element>> ofRow) {
        elements = ofRow;
        return this;
    }

    /** Gives a column a list to search. */
    Sheet<T> picking(int column, PickList.Source<T> list) {
        pickLists.put(column, list);
        return this;
    }

    public boolean hasPickList(int column) {
        return pickLists.containsKey(column);
    }

    public PickList pickList(int row, int column) throws UserException {
        return pickLists.get(column).of(row < rows.size() ? rows.get(row) : null);
    }

    /** Types what was picked into a row, which is added when it is the blank one. */
    public void writePick(int row, PickList.Pick pick) throws UserException {
        T item = row < rows.size() ? rows.get(row) : editor.add();
        for (Map.Entry<Integer, String> words : new TreeMap<>(pick.written()).entrySet()) {
            item = set(item, words.getKey(), words.getValue(), Reading.DECIMAL, -1);
        }
        if (canGrow()) {
            editor.tidy();
        }
    }

    /** Hides the rows whose first cells lack one of the words. A row that is added later is shown. */
    public void filter(String words) {
        Predicate<String> matches = PickList.holding(words);
        hidden = words.isBlank()
                ? Set.of()
                : source.get().stream()
                        .filter(row -> !matches.test(Naming.folded(columns.stream()
                                .limit(3)
                                .map(column -> column.cell().apply(row).text())
                                .collect(Collectors.joining(" ")))))
                        .collect(Collectors.toSet());
        refresh();
    }

    private List<T> shown() {
        return hidden.isEmpty()
                ? source.get()
                : source.get().stream().filter(row -> !hidden.contains(row)).toList();
    }

    public List<Element> elementsOf(Range range) {
        return rowsOf(range).stream()
                .flatMap(row -> elements.apply(row).stream())
                .toList();
    }

    /** Reads the rows again. A sorted sheet keeps its order, so that a row does not jump away while it is typed in. */
    public void refresh() {
        List<T> now = shown();
        if (sortedBy >= 0) {
            Set<T> ordered = new LinkedHashSet<>(rows);
            ordered.retainAll(new HashSet<>(now));
            ordered.addAll(now);
            now = List.copyOf(ordered);
        }
        rows = new ArrayList<>(now);
    }

    /** Sorts rising, then falling, then goes back to the project's own order. */
    public void sort(int column) {
        boolean again = sortedBy == column;
        sortedBy = again && descending ? -1 : column;
        descending = again && !descending;
        rows = new ArrayList<>(shown());
        if (sortedBy >= 0) {
            Map<T, SortKey> keys = new HashMap<>();
            rows.forEach(row -> keys.put(
                    row,
                    SortKey.of(
                            columns.get(column).cell().apply(row).text(),
                            columns.get(column).numeric())));
            Comparator<T> order = Comparator.comparing(keys::get, SortKey.ORDER);
            rows.sort(descending ? order.reversed() : order);
        }
    }

    /** Puts T2 before T10. */
    private record SortKey(String prefix, double number, String rest) {
        static final Comparator<SortKey> ORDER = Comparator.comparing(SortKey::prefix, String.CASE_INSENSITIVE_ORDER)
                .thenComparingDouble(SortKey::number)
                .thenComparing(SortKey::rest);

        static SortKey of(String text, boolean numeric) {
            List<Double> readings = numeric ? TypedNumber.readings(text, Locale.getDefault()) : List.of();
            if (!readings.isEmpty()) {
                return new SortKey("", readings.get(readings.size() - 1), "");
            }
            Matcher parts = NUMBERED.matcher(text);
            return parts.matches()
                    ? new SortKey(parts.group(1), Long.parseLong(parts.group(2)), parts.group(3))
                    : new SortKey(text, Double.NaN, "");
        }
    }

    /** 1 or -1 for the column that the sheet is sorted by, and otherwise 0. */
    public int sortDirection(int column) {
        return column != sortedBy ? 0 : descending ? -1 : 1;
    }

    public List<SheetColumn<T>> columns() {
        return columns;
    }

    public List<T> rows() {
        return Collections.unmodifiableList(rows);
    }

    public boolean canGrow() {
        return editor != null;
    }

    public Cell cell(int row, int column) {
        return row < rows.size() ? columns.get(column).cell().apply(rows.get(row)) : Cell.EMPTY;
    }

    /** Writes rows of words from a cell on, adding rows at the end. Words that fall on results are passed over. */
    public void write(int top, int left, List<List<String>> block, Reading reading) throws UserException {
        List<List<String>> lines =
                block.size() > 1 && isHeader(block.get(0), left) ? block.subList(1, block.size()) : block;

        if (canGrow()) {
            editor.begin();
        }
        for (int line = 0; line < lines.size(); line++) {
            List<String> words = lines.get(line);
            boolean added = top + line >= rows.size();
            if (added && words.stream().allMatch(String::isBlank)) {
                continue;
            }
            if (added && !canGrow()) {
                throw Words.refusal("sheet.full", lines.size());
            }
            T row = added ? editor.add() : rows.get(top + line);
            for (int index = 0; index < words.size() && left + index < columns.size(); index++) {
                if (!(added && words.get(index).isBlank())) {
                    row = set(
                            row,
                            left + index,
                            words.get(index),
                            reading,
                            lines.size() == 1 && words.size() == 1 ? -1 : top + line);
                }
            }
        }
        if (canGrow()) {
            editor.tidy();
        }
    }

    /** Gives the row, which is another object when the change has replaced it. */
    private T set(T row, int column, String words, Reading reading, int rowNumber) throws UserException {
        Cell cell = columns.get(column).cell().apply(row);
        // What was copied from here comes back as it was shown, and must not turn a measure into a typed value.
        if (cell.property() == null || rowNumber >= 0 && words.equals(cell.text())) {
            return row;
        }
        int position = row instanceof Node && cell.property().kind() == Property.Kind.CHOICE
                ? source.get().indexOf(row)
                : -1;
        try {
            cell.property().set(words, reading);
        } catch (Reading.Ambiguous question) {
            throw question;
        } catch (UserException refusal) {
            throw rowNumber < 0
                    ? refusal
                    : Words.refusal(
                            "sheet.cell", rowNumber + 1, columns.get(column).label(), refusal.text());
        }
        return position < 0 ? row : source.get().get(position);
    }

    /** A first line with words in every column of numbers is the spreadsheet's header. */
    private boolean isHeader(List<String> line, int left) {
        List<String> overNumbers = IntStream.range(0, Math.min(line.size(), columns.size() - left))
                .filter(index -> columns.get(left + index).numeric()
                        && columns.get(left + index).editable())
                .mapToObj(line::get)
                .toList();
        return overNumbers.size() > 1 && overNumbers.stream().allMatch(words -> words.matches("\\s*\\p{L}\\D*"));
    }

    /** Writes the same words into every cell of a range. */
    public void fill(Range range, String words, Reading reading) throws UserException {
        fill(range, Collections.nCopies(range.right() - range.left() + 1, words), reading);
    }

    /** Copies what is typed in a range's first row to the rows below it. */
    public void fillDown(Range range) throws UserException {
        List<String> first = IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(column -> cell(range.top(), column).property())
                .map(property -> property == null ? "" : property.get())
                .toList();
        fill(new Range(range.top() + 1, range.left(), range.bottom(), range.right()), first, Reading.DECIMAL);
    }

    private void fill(Range range, List<String> line, Reading reading) throws UserException {
        for (int row = range.top(); row <= Math.min(range.bottom(), rows.size() - 1); row++) {
            T item = rows.get(row);
            for (int column = range.left(); column <= range.right(); column++) {
                Property property = columns.get(column).cell().apply(item).property();
                if (property != null && !property.get().equals(line.get(column - range.left()))) {
                    item = set(item, column, line.get(column - range.left()), reading, -1);
                }
            }
        }
        if (canGrow()) {
            editor.tidy();
        }
    }

    public List<T> rowsOf(Range range) {
        return List.copyOf(rows.subList(Math.min(range.top(), rows.size()), Math.min(range.bottom() + 1, rows.size())));
    }

    public void removeRows(Range range) throws UserException {
        editor.remove(rowsOf(range));
    }

    /** The range as spreadsheets put it on the clipboard. */
    public String copy(Range range) {
        List<List<String>> block = new ArrayList<>();
        for (int row = range.top(); row <= Math.min(range.bottom(), rows.size() - 1); row++) {
            int own = row;
            block.add(IntStream.rangeClosed(range.left(), range.right())
                    .mapToObj(column -> {
                        String text = cell(own, column).text();
                        return columns.get(column).numeric() ? text : Delimited.inert(text);
                    })
                    .toList());
        }
        return TabText.write(block);
    }
}
