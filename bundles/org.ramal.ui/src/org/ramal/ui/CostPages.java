package org.ramal.ui;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.result.Figure;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Tabs;

/** The pages of the materials and of the budget. */
final class CostPages {
    private final Session session;
    private final Tabs tabs;

    private CostPages(Composite page, Session session) {
        this.session = session;
        tabs = new Tabs(page);
    }

    private void add(String name, Consumer<Composite> content) {
        tabs.add(name, MESSAGES.get("cost." + name), content);
    }

    private void addTable(String key, String... columns) {
        add(key, page -> {
            boolean located = key.startsWith("materials");
            ResultPane pane = new ResultPane(
                    page,
                    session,
                    key,
                    table -> CostSheets.results(session, table, columns),
                    located ? () -> "" : this::total);
            if (located) {
                pane.button("locate", each -> locate());
            } else {
                pane.button("import", each -> Exchange.importFile());
            }
        });
    }

    private void locate() {
        if (!session.selection().isEmpty()) {
            Projects.active().ifPresent(editor -> editor.showPage("plan"));
        }
    }

    static void materials(Composite page, Session session, Consumer<Composite> parameters) {
        CostPages pages = new CostPages(page, session);
        pages.addTable("materials.items", "code", "description", "unit", "quantity", "bars");
        pages.addTable("materials.nodes", "id", "pieces");
        pages.addTable("materials.links", "id", "pieces");
        pages.add(
                "suggestions",
                pane -> new ResultPane(
                                pane,
                                session,
                                "materials.suggestions",
                                table -> CostSheets.suggestions(session, table),
                                () -> "")
                        .button("locate", each -> pages.locate()));
        pages.addTable("materials.quantities", "stage", "description", "unit", "quantity", "calculation");
        pages.add("parameters", parameters);
    }

    static void budget(Composite page, Session session, Consumer<Composite> parameters) {
        CostPages pages = new CostPages(page, session);
        pages.add(
                "prices",
                pane -> new ResultPane(
                                pane,
                                session,
                                "materials.items",
                                table -> CostSheets.prices(session, table),
                                pages::total)
                        .button(
                                "search",
                                each -> each.current("item")
                                        .ifPresent(item -> PriceSearch.open(
                                                session,
                                                item,
                                                each.current("description").orElse(""))))
                        .button("import", each -> Exchange.importFile()));
        pages.addTable(
                "budget.items",
                "number",
                "code",
                "source",
                "description",
                "unit",
                "quantity",
                "unit_cost_brl",
                "bdi_pct",
                "unit_price_brl",
                "total_brl");
        pages.addTable("budget.stages");
        pages.addTable("budget.schedule");
        pages.addTable("budget.abc");
        pages.add("lines", pane -> new Grid<>(pane, session, CostSheets.lines(session)));
        pages.add("tables", pane -> new Grid<>(pane, session, CostSheets.priceTables(session.project())));
        pages.add("rates", parameters);
    }

    private String total() {
        Map<String, Figure> values =
                session.results().map(SystemResults::values).orElse(Map.of());
        boolean madeUp = session.results().stream()
                .flatMap(results -> results.findings().stream())
                .anyMatch(finding -> "prices-illustrative".equals(finding.code()));
        return Stream.of("budget.total_brl", "budget.priced_brl")
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(total -> Words.say(total.label()) + ": " + Words.say(total.shown())
                        + (madeUp ? " " + MESSAGES.get("cost.illustrative") : ""))
                .orElse("");
    }
}
