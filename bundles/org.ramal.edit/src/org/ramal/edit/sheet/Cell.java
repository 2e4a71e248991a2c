package org.ramal.edit.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.edit.property.Property;

/**
 * What a sheet shows in one place.
 *
 * @param property null where nothing can be typed
 * @param why the derivation, where there is one
 */
public record Cell(String text, Look look, Property property, Supplier<Optional<Figure>> why) {
    public static final Cell EMPTY = new Cell("", Look.RESULT, null, Optional::empty);

    /** How the text is to be read. */
    public enum Look {
        TYPED,
        /** Measured, calculated or a default, for as long as nothing is typed. */
        FALLBACK,
        RESULT,
        /** A result in a row of headings or sums. */
        HEADING,
        BROKEN
    }

    public static Cell of(Property property) {
        String typed = property.get();
        Look look = property.problem().isPresent() ? Look.BROKEN : typed.isEmpty() ? Look.FALLBACK : Look.TYPED;
        return new Cell(typed.isEmpty() ? property.fallback() : typed, look, property, Optional::empty);
    }

    /** In the look of a heading, unless it is broken. */
    Cell emphasised() {
        return look == Look.BROKEN ? this : new Cell(text, Look.HEADING, property, why);
    }

    public static Cell of(Column column, int row) {
        return new Cell(
                column.text(row, Locale.getDefault()),
                column.isFlagged(row) ? Look.BROKEN : Look.RESULT,
                null,
                () -> column.explain(row));
    }
}
