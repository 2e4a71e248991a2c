package org.ramal.edit.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Property;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;

/**
 * A column of a sheet.
 *
 * @param characters about how many characters wide it starts
 */
public record SheetColumn<T>(
        Text label, Text unit, int characters, boolean numeric, boolean editable, Function<T, Cell> cell) {
    /** @param property null for a row that has no such property */
    static <T> SheetColumn<T> typed(
            Text label, Text unit, int characters, boolean numeric, Function<T, Property> property) {
        return new SheetColumn<>(
                label,
                unit,
                characters,
                numeric,
                true,
                row -> Optional.ofNullable(property.apply(row)).map(Cell::of).orElse(Cell.EMPTY));
    }

    static <T> SheetColumn<T> of(EAttribute attribute, int characters, Function<T, Property> property) {
        Field field = Fields.of(attribute);
        return typed(field.label(), field.unit().symbol(), characters, Fields.isNumber(attribute), property);
    }

    static <T extends EObject> SheetColumn<T> of(EAttribute attribute, int characters) {
        return of(
                attribute,
                characters,
                row -> attribute.getEContainingClass().isInstance(row) ? Attributes.of(row, attribute) : null);
    }

    /** A column of results, read from whichever table is the latest. */
    static SheetColumn<Integer> of(Supplier<Table> table, String key) {
        Column first = table.get().column(key);
        int widest = IntStream.range(0, Math.min(200, first.size()))
                .map(row -> first.text(row, Locale.getDefault()).length())
                .max()
                .orElse(0);
        return new SheetColumn<>(
                locale -> (first.group().in(locale) + " " + first.label().in(locale)).strip(),
                first.unit().symbol(),
                Math.min(table.get().columns().size() < 4 ? 130 : 56, widest),
                first.isNumeric(),
                false,
                row -> table.get()
                        .findColumn(key)
                        .filter(column -> row < column.size())
                        .map(column -> Cell.of(column, row))
                        .map(shown -> table.get().emphasis(row) == Table.Emphasis.NONE ? shown : shown.emphasised())
                        .orElse(Cell.EMPTY));
    }

    SheetColumn<T> sized(int other) {
        return new SheetColumn<>(label, unit, other, numeric, editable, cell);
    }

    SheetColumn<T> labelled(Text other) {
        return new SheetColumn<>(other, unit, characters, numeric, editable, cell);
    }
}
