package org.ramal.core.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A column of a table: numbers in one unit, or words. Arrays are taken over, not copied, and must not be changed. */
public final class Column {
    private final String key;
    private final int size;
    private final double[] numbers;
    private final IntFunction<Text> words;
    private Text label;
    private Text group = Text.EMPTY;
    private Unit unit;
    private boolean gaps;
    private boolean summed;
    private boolean symbols;
    private IntPredicate blank = row -> false;
    private int leastDecimals = Integer.MAX_VALUE;
    private IntPredicate flagged = row -> false;
    private IntFunction<Figure> explanation = row -> null;

    private Column(String key, Text label, Unit unit, int size, double[] numbers, IntFunction<Text> words) {
        this.key = Objects.requireNonNull(key);
        this.label = Objects.requireNonNull(label);
        this.unit = Objects.requireNonNull(unit);
        this.size = size;
        this.numbers = numbers;
        this.words = words;
    }

    /** Numbers in the given unit, all finite unless the column is made {@link #withGaps}. */
    public static Column numbers(String key, Text label, Unit unit, double[] values) {
        return new Column(key, label, unit, values.length, values, null);
    }

    /** Words, made for each row when they are asked for. */
    public static Column words(String key, Text label, int size, IntFunction<Text> cells) {
        return new Column(key, label, Unit.NONE, size, null, cells);
    }

    /** Words that are the same in every language, such as ids. */
    public static Column names(String key, Text label, String[] cells) {
        return words(key, label, cells.length, row -> Text.of(cells[row]));
    }

    /** Formula symbols, whose subscripts renderers lower. */
    public static Column symbols(String key, Text label, String[] cells) {
        return names(key, label, cells).changed(copy -> copy.symbols = true);
    }

    private Column changed(Consumer<Column> change) {
        Column copy = new Column(key, label, unit, size, numbers, words);
        copy.group = group;
        copy.gaps = gaps;
        copy.summed = summed;
        copy.symbols = symbols;
        copy.blank = blank;
        copy.leastDecimals = leastDecimals;
        copy.flagged = flagged;
        copy.explanation = explanation;
        change.accept(copy);
        return copy;
    }

    /** Under a header that it shares with its neighbours of the same group. */
    public Column under(Text groupLabel, Text ownLabel) {
        return changed(copy -> {
            copy.group = groupLabel;
            copy.label = ownLabel;
        });
    }

    public Column labelled(Text otherLabel) {
        return under(Text.EMPTY, otherLabel);
    }

    /** Allows NaN, which means that the row has no such value. */
    public Column withGaps() {
        return changed(copy -> copy.gaps = true);
    }

    /** Prints nothing in the gaps of some rows, such as headings, where a dash would say that a number is missing. */
    public Column blankIn(IntPredicate rows) {
        return changed(copy -> copy.blank = rows);
    }

    /** Drops each number's last zeros down to some decimals, so that one long number does not lengthen all. */
    public Column trimmedTo(int decimals) {
        return changed(copy -> copy.leastDecimals = decimals);
    }

    /** With its sum in a last row. */
    public Column summed() {
        return changed(copy -> copy.summed = true);
    }

    /** Marks the cells that break a criterion. */
    public Column flagging(IntPredicate rows) {
        return changed(copy -> copy.flagged = rows);
    }

    /** Gives the derivation of a cell on demand, or null for a cell that has none. */
    public Column explainedBy(IntFunction<Figure> figures) {
        return changed(copy -> copy.explanation = figures);
    }

    public String key() {
        return key;
    }

    public Text label() {
        return label;
    }

    /** The shared header, or empty words. */
    public Text group() {
        return group;
    }

    public Unit unit() {
        return unit;
    }

    /** With the decimals that a row's number is printed with. */
    public Unit unit(int row) {
        if (leastDecimals >= unit.decimals() || Double.isNaN(numbers[row])) {
            return unit;
        }
        int needed = BigDecimal.valueOf(numbers[row])
                .setScale(unit.decimals(), RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .scale();
        return unit.withDecimals(Math.max(leastDecimals, needed));
    }

    public int size() {
        return size;
    }

    public boolean isNumeric() {
        return numbers != null;
    }

    public boolean isSummed() {
        return summed;
    }

    public boolean isFlagged(int row) {
        return flagged.test(row);
    }

    /** The number of a numeric column, or NaN in a gap. */
    public double number(int row) {
        return numbers[row];
    }

    public double sum() {
        return Arrays.stream(numbers).filter(Double::isFinite).sum();
    }

    /** The cell as users see it. */
    public String text(int row, Locale locale) {
        if (isNumeric() && Double.isNaN(numbers[row]) && blank.test(row)) {
            return "";
        }
        return isNumeric()
                ? unit(row).digits(numbers[row], locale)
                : words.apply(row).in(locale);
    }

    /** The cell as users see it, with a symbol's subscript lowered. */
    public List<Span> spans(int row, Locale locale) {
        return symbols ? Notation.symbol(text(row, locale)) : List.of(new Span(text(row, locale), Span.Level.BASE));
    }

    /** The derivation of a cell, where it has one. */
    public Optional<Figure> explain(int row) {
        return isNumeric() && Double.isNaN(numbers[row])
                ? Optional.empty()
                : Optional.ofNullable(explanation.apply(row));
    }

    void requireFinite(String table) {
        for (int row = 0; numbers != null && row < size; row++) {
            if (!Double.isFinite(numbers[row]) && !(gaps && Double.isNaN(numbers[row]))) {
                throw new ArithmeticException(table + "[" + row + "]." + key + " = " + numbers[row]);
            }
        }
    }
}
