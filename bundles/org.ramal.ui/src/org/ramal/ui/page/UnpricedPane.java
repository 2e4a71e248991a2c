package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Columns;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.ui.kit.Looks;

/** What has no real price yet, with the suggestions for the chosen item under it. */
final class UnpricedPane {
    private static final int SUGGESTIONS = 3;

    private final Session session;
    private final ResultPane list;
    private final List<Button> buttons = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    UnpricedPane(Composite page, Session session) {
        this.session = session;
        list = new ResultPane(
                        page, session, BudgetKeys.UNPRICED, table -> CostSheets.unpriced(session, table), this::summary)
                .button("search", pane -> ItemPricing.of(session, pane).ifPresent(ItemPricing::search))
                .button("quote", pane -> ItemPricing.of(session, pane).ifPresent(ItemPricing::quote));
        Composite offers = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(offers);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 2)
                .spacing(8, 2)
                .applyTo(offers);
        for (int index = 0; index < SUGGESTIONS; index++) {
            int own = index;
            buttons.add(Looks.button(
                    offers,
                    MESSAGES.get("cost.confirm"),
                    () -> ItemPricing.of(session, list)
                            .ifPresent(pricing ->
                                    pricing.confirm((String) buttons.get(own).getData()))));
            labels.add(Looks.label(offers, "", null, Looks.BLUE));
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, 36)
                    .applyTo(labels.get(index));
        }
        list.onMove(this::suggest);
    }

    private Optional<Table> table(TableKey key) {
        return session.projectResults().map(whole -> whole.tables().get(key.name()));
    }

    private String summary() {
        int count = table(BudgetKeys.UNPRICED).map(Table::rows).orElse(0);
        return count > 0
                ? MESSAGES.get("cost.unpriced", count)
                : table(BudgetKeys.SHEET)
                        .map(sheet -> MESSAGES.get("cost.all-priced"))
                        .orElse("");
    }

    private void suggest() {
        Optional<String> item = list.current(Columns.ITEM);
        List<UnaryOperator<String>> rows = table(BudgetKeys.SUGGESTIONS).stream()
                .flatMap(all -> IntStream.range(0, all.rows())
                        .<UnaryOperator<String>>mapToObj(
                                row -> key -> all.column(key).text(row, Locale.getDefault())))
                .filter(cell -> item.equals(Optional.of(cell.apply("item"))))
                .toList();
        for (int index = 0; index < SUGGESTIONS; index++) {
            buttons.get(index).setVisible(index < rows.size());
            labels.get(index).setText(index == 0 && item.isPresent() ? MESSAGES.get("cost.no-suggestion") : "");
            if (index < rows.size()) {
                UnaryOperator<String> cell = rows.get(index);
                buttons.get(index).setData(cell.apply("code"));
                labels.get(index)
                        .setText(Looks.literal(MESSAGES.get(
                                "cost.suggestion",
                                cell.apply("code"),
                                cell.apply("source"),
                                cell.apply("unit_cost_brl"),
                                cell.apply("unit"),
                                cell.apply("official"))));
            }
        }
    }
}
