package org.ramal.edit.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ramal.catalog.PriceBook;
import org.ramal.edit.Words;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The price book behind a sheet, which is made once for each reading of the rows and not for each cell. */
final class LatestPrices {
    private final Project project;
    private PriceBook book;
    private Text fault;

    LatestPrices(Project project) {
        this.project = project;
    }

    /** The same rows. Reading them, as a sheet does after each edit, drops the book. */
    <T> Supplier<List<T>> following(Supplier<List<T>> rows) {
        return () -> {
            book = null;
            fault = null;
            return rows.get();
        };
    }

    /** With no value, and the reason as its source, when the project's prices cannot be read. */
    PriceBook.Cost cost(Function<PriceBook, PriceBook.Cost> asked) {
        if (book == null && fault == null) {
            try {
                book = new PriceBook(project);
            } catch (UserException damaged) {
                fault = damaged.text();
            }
        }
        return book == null ? new PriceBook.Cost("", null, fault, null) : asked.apply(book);
    }

    static <T> SheetColumn<T> source(int characters, Function<T, PriceBook.Cost> cost) {
        return new SheetColumn<>(
                Fields.label(RamalPackage.Literals.PRICE_TABLE__SOURCE), Text.EMPTY, characters, false, false, row -> {
                    PriceBook.Cost own = cost.apply(row);
                    return new Cell(
                            Words.say(own.source()),
                            own.value() == null ? Cell.Look.BROKEN : Cell.Look.RESULT,
                            null,
                            Optional::empty);
                });
    }
}
