package org.ramal.edit.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ramal.edit.Words;
import org.ramal.text.UserException;

/** The rows that belong to whichever row of another sheet is chosen. */
final class PartRows<T> implements Sheet.Rows<T> {
    private final Supplier<Optional<List<T>>> list;
    private final Supplier<T> blank;

    PartRows(Supplier<Optional<List<T>>> list, Supplier<T> blank) {
        this.list = list;
        this.blank = blank;
    }

    List<T> all() {
        return list.get().orElse(List.of());
    }

    @Override
    public T add() {
        T row = blank.get();
        list.get().ifPresent(rows -> rows.add(row));
        return row;
    }

    @Override
    public void remove(List<T> rows) {
        list.get().ifPresent(own -> own.removeAll(rows));
    }

    @Override
    public void tidy() throws UserException {
        if (list.get().isEmpty()) {
            throw Words.refusal("parts.no-owner");
        }
    }
}
