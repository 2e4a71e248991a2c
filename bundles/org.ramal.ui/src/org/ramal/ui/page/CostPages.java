package org.ramal.ui.page;

import static org.ramal.ui.Application.MESSAGES;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TableKey;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.ui.exchange.Exchange;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.project.Projects;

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

    private void addTable(TableKey key, ColumnKey... columns) {
        add(key.name(), page -> {
            boolean located = key.topic().equals(MaterialsKeys.TOPIC);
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
        pages.addTable(
                MaterialsKeys.ITEMS, Columns.CODE, Columns.DESCRIPTION, Columns.UNIT, Columns.QUANTITY, Columns.BARS);
        pages.addTable(MaterialsKeys.NODES, Columns.ID, Columns.PIECES);
        pages.addTable(MaterialsKeys.LINKS, Columns.ID, Columns.PIECES);
        pages.add(
                "suggestions",
                pane -> new ResultPane(
                                pane,
                                session,
                                MaterialsKeys.SUGGESTIONS,
                                table -> CostSheets.suggestions(session, table),
                                () -> "")
                        .button("locate", each -> pages.locate()));
        pages.addTable(
                MaterialsKeys.QUANTITIES,
                Columns.STAGE,
                Columns.DESCRIPTION,
                Columns.UNIT,
                Columns.QUANTITY,
                Columns.CALCULATION);
        pages.addTable(
                MaterialsKeys.TRENCHES,
                Columns.ID,
                Columns.LENGTH,
                Columns.WIDTH,
                Columns.DEPTH,
                Columns.EXCAVATION,
                Columns.BED,
                Columns.BACKFILL,
                Columns.SPOIL,
                Columns.SHORING,
                Columns.PAVED_AREA);
        pages.addTable(
                MaterialsKeys.BLOCKS,
                Columns.ID,
                Columns.PIECE,
                Columns.BLOCKS,
                Columns.DESIGN_PRESSURE,
                Columns.FORCE,
                Columns.BEARING,
                Columns.BLOCK_WIDTH,
                Columns.BLOCK_HEIGHT,
                Columns.BLOCK_THICKNESS,
                Columns.CONCRETE);
        pages.addTable(
                MaterialsKeys.PLACES, Columns.ID, Columns.PIECES, Columns.BOXES, Columns.BLOCKS, Columns.CONCRETE);
        pages.add("parameters", parameters);
    }

    static void budget(Composite page, Session session, Consumer<Composite> parameters) {
        CostPages pages = new CostPages(page, session);
        pages.add(
                "prices",
                pane -> new ResultPane(
                                pane,
                                session,
                                MaterialsKeys.ITEMS,
                                table -> CostSheets.prices(session, table),
                                pages::total)
                        .button("search", each -> ItemPricing.of(session, each).ifPresent(ItemPricing::search))
                        .button("quote", each -> ItemPricing.of(session, each).ifPresent(ItemPricing::quote))
                        .button("import", each -> Exchange.importFile()));
        pages.add("unpriced-tab", pane -> new UnpricedPane(pane, session));
        pages.addTable(
                BudgetKeys.SHEET,
                Columns.NUMBER,
                Columns.CODE,
                Columns.SOURCE,
                Columns.DESCRIPTION,
                Columns.UNIT,
                Columns.QUANTITY,
                Columns.UNIT_COST,
                Columns.BDI,
                Columns.UNIT_PRICE,
                Columns.TOTAL);
        pages.addTable(BudgetKeys.STAGES);
        pages.addTable(BudgetKeys.SCHEDULE);
        pages.addTable(BudgetKeys.ABC);
        pages.addTable(BudgetKeys.CHARGES);
        pages.add("lines", pane -> new SheetPane<>(pane, session, CostSheets.lines(session), "lines"));
        pages.add(
                "tables",
                pane -> new SheetPane<>(pane, session, CostSheets.priceTables(session.project()), "tables")
                        .ordered(
                                session,
                                (table, step) -> TableOrder.move(
                                        session.project(),
                                        table,
                                        TableOrder.ranked(session.project()).indexOf(table) + step)));
        pages.add("rates", parameters);
    }

    /** The project's total, whose label says what is wrong with it. */
    private String total() {
        boolean alone =
                session.scenario().isPresent() && session.project().getSystems().size() > 1;
        return Stream.of(BudgetKeys.TOTAL, BudgetKeys.PRICED)
                .flatMap(key ->
                        session.projectResults().map(whole -> whole.values().get(key.name())).stream())
                .findFirst()
                .map(total -> (alone ? session.system().getName() + ". " : "") + Words.say(total.label()) + ": "
                        + Words.say(total.shown()))
                .orElse("");
    }
}
