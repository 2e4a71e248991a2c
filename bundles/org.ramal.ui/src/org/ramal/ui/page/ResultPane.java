package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.sheet.Sheet;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;

/** A sheet over one table of the results, or the reason why there is none, with a row of buttons under it. */
final class ResultPane {
    private final Session session;
    private final TableKey key;
    private final Function<Supplier<Table>, Sheet<Integer>> making;
    private final Composite holder;
    private final StackLayout stack = new StackLayout();
    private final Label absence;
    private final Label note;
    private final Composite bar;
    private Table table;
    private Grid<Integer> grid;
    private Runnable moved = () -> {};

    /** @param summary the words beside the buttons */
    ResultPane(
            Composite page,
            Session session,
            TableKey key,
            Function<Supplier<Table>, Sheet<Integer>> making,
            Supplier<String> summary) {
        this.session = session;
        this.key = key;
        this.making = making;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        holder = new Composite(page, SWT.NONE);
        holder.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
        absence = Looks.label(holder, "", null, Looks.GREY);
        bar = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 2).applyTo(bar);
        note = Looks.label(bar, "", Looks.bold(), Looks.INK);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(note);
        Live.follow(page, session, () -> refresh(summary.get()), Session.Change.MODEL, Session.Change.RESULTS);
    }

    /** A table to read, with nothing under it. */
    static ResultPane plain(Composite page, Session session, TableKey key) {
        ResultPane pane = new ResultPane(page, session, key, Sheet::following, () -> "");
        Looks.show(pane.bar, false);
        return pane;
    }

    ResultPane button(String name, Consumer<ResultPane> action) {
        Looks.button(bar, MESSAGES.get("cost." + name), () -> action.accept(this));
        return this;
    }

    /** Runs whenever the cursor may be on another row. */
    void onMove(Runnable listener) {
        moved = listener;
        listener.run();
    }

    /** A cell of the row that the cursor is on. */
    Optional<String> current(ColumnKey column) {
        return Optional.ofNullable(stack.topControl == absence ? null : grid)
                .flatMap(shown -> shown.chosenRows().stream().findFirst())
                .filter(row -> row < table.rows())
                .map(row -> table.column(column).text(row, Locale.getDefault()));
    }

    private void refresh(String summary) {
        Table now = session.projectResults()
                .map(whole -> whole.tables().get(key.name()))
                .or(() -> session.results().flatMap(results -> results.table(key)))
                .orElse(null);
        if (now != null) {
            boolean reshaped =
                    grid != null && now.columns().size() != table.columns().size();
            table = now;
            if (reshaped) {
                grid.control().dispose();
            }
            grid = grid == null || reshaped ? new Grid<>(holder, session, making.apply(() -> table)) : grid;
            grid.onMove(() -> moved.run());
        }
        absence.setText("\n  "
                + Looks.literal(
                        key.topic().equals(BudgetKeys.TOPIC)
                                        && session.project().getPriceTables().isEmpty()
                                ? MESSAGES.get("cost.no-prices")
                                : key == BudgetKeys.UNPRICED && !summary.isEmpty() ? "" : FormPages.absence(session)));
        stack.topControl = now == null ? absence : grid.control();
        note.setText(Looks.literal(summary));
        note.setForeground(session.isStale() ? Looks.FADED : Looks.INK);
        holder.layout();
        moved.run();
    }
}
