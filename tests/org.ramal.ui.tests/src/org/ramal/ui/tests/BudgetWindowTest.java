package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.ui.tests.Desk.cell;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tab;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;
import static org.ramal.ui.tests.Desk.visible;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.catalog.TableOrder;
import org.ramal.core.result.Column;
import org.ramal.edit.sheet.AssemblySheets;
import org.ramal.edit.sheet.CompositionSheets;
import org.ramal.model.Assembly;
import org.ramal.model.BudgetLine;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.project.Projects;

/** The budget's lists and editors in the real window, with Ceará's real tables. */
class BudgetWindowTest {
    @BeforeEach
    void open() {
        start();
        link("Loteamento de 311");
        until("the project", () -> Projects.active().isPresent());
    }

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static void change(Consumer<Project> change) {
        on(() -> {
            session().change("Test", () -> change.accept(session().project()));
            return true;
        });
        Desk.settle();
    }

    @Test
    void trenchesBlocksAndBoxesHaveTheirTabs() {
        change(OfficialPrices::withShippedCatalogues);
        tab("Materiais");
        for (String title : List.of("Valas", "Ancoragens", "Por local")) {
            tab(title);
            click(cell(0, 0));
            press("Mostrar na planta");
            until("the plan", () -> !session().selection().isEmpty());
            tab("Materiais");
        }
        photograph("places");
    }

    private static void price() {
        Collection<PriceTable> tables = OfficialPrices.seinfra();
        change(project -> OfficialPrices.priced(project, tables));
    }

    private static Project project() {
        return session().project();
    }

    private static Outcome outcome() {
        until("the results", () -> !session().isStale());
        return on(() -> new Outcome(session().results().orElseThrow()));
    }

    /** A cell of the second of two sheets on a page. */
    private static Point partCell(int row, int column) {
        return on(() -> {
            Canvas canvas = visible(Canvas.class).stream()
                    .filter(each -> each.getData() instanceof Grid<?>)
                    .toList()
                    .get(1);
            Rectangle bounds = ((Grid<?>) canvas.getData()).cellBounds(row, column);
            return canvas.toDisplay(bounds.x + 10, bounds.y + 5);
        });
    }

    private static void pick(Point cell, String words) {
        click(cell);
        keys("F2");
        sees("Itens encontrados");
        click(middle(control(Text.class, text -> text.getMessage().startsWith("Digite palavras"))));
        keys("ctrl+a");
        type(words);
        photograph("pick-" + words.replaceAll("\\W", ""));
        press("Usar este item");
    }

    private static void filter(String words) {
        click(middle(control(Text.class, text -> "Procurar".equals(text.getMessage()))));
        type(words);
    }

    @Test
    void anImportShowsItsPricesAndTheirEffectFirstAndTablesAreReordered() {
        change(OfficialPrices::withShippedCatalogues);
        chooseFile(
                () -> keys("ctrl+i"),
                "Escolha o arquivo",
                Imported.shared("inputs/prices/seinfra027_composicoes.tsv")
                        .toAbsolutePath()
                        .normalize());
        sees("Itens sem preço real");
        photograph("price-preview");
        tab("O que muda no orçamento");
        photograph("price-changes");
        assertEquals(1, on(() -> project().getPriceTables().size()));
        press("Cancelar");
        price();
        PriceTable second = on(() -> TableOrder.ranked(project()).get(1));
        tab("Orçamento");
        photograph("prices");
        tab("Tabelas de preços");
        click(cell(1, 0));
        press("Subir");
        assertEquals(second, on(() -> TableOrder.ranked(project()).get(0)));
        photograph("tables");
        tab("Custo de operação");
        photograph("running-cost");
    }

    @Test
    void ownLinesAreConfirmedQuotedAndPicked() {
        price();
        change(project -> {
            project.getSystems().get(0).getBudgetLines().clear();
            for (String name : List.of("Placa padrão de obra, tipo banner", "Zzz sob encomenda")) {
                BudgetLine line = Fixtures.MAKE.createBudgetLine();
                line.setDescription(name);
                line.setUnit("m2");
                line.setQuantity(2.0);
                project.getSystems().get(0).getBudgetLines().add(line);
            }
        });
        List<BudgetLine> lines = on(() -> session().system().getBudgetLines());
        tab("Orçamento");
        tab("Sem preço");
        click(cell(unpricedRow("Placa padrão de obra, tipo banner"), 0));
        photograph("unpriced");
        press("Confirmar");
        assertEquals("C4541", on(() -> lines.get(0).getCode()));
        click(cell(unpricedRow("Zzz sob encomenda"), 0));
        press("Cotações…");
        sees("três fornecedores");
        click(cell(0, 0));
        type("Loja A\t90\nLoja B\t300\nLoja C\t120,5\n");
        sees("Fornecedores: 3.");
        photograph("quotations");
        press("Fechar");
        assertEquals(120.5, outcome().get("budget.items[code=COT-1].unit_cost_brl"));
        tab("Linhas avulsas");
        pick(cell(2, 4), "padrao placas obra");
        assertEquals(
                "C1937 PLACAS PADRÃO DE OBRA",
                on(() -> lines.get(2).getCode() + " " + lines.get(2).getDescription()));
        keys("ctrl+z");
        assertEquals(2, on(lines::size));
    }

    private static int unpricedRow(String description) {
        Column names = outcome().table("budget.unpriced").column("description");
        return IntStream.range(0, names.size())
                .filter(row -> description.equals(names.text(row, Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void codesAssembliesAndCompositionsAreEdited() {
        price();
        // At this width its tab is in the list of those that do not fit.
        on(() -> {
            Projects.active().orElseThrow().showPage("catalogues");
            return true;
        });
        tab("Códigos por fonte");
        photograph("codes");
        pick(cell(0, 2), "I3162");
        assertEquals(
                "I3162",
                on(() -> Settings.get(project().getPipeTypes().get(0).getCodes(), "SEINFRA")
                        .orElseThrow()));

        tab("Conjuntos");
        filter("site-setup");
        Assembly site = on(() -> Fixtures.byId(project().getAssemblies(), "site-setup"));
        int parts = on(() -> site.getParts().size());
        click(partCell(parts, 1));
        type("h = 2 * nada\n");
        assertTrue(outcome().messages().contains("nada"));
        assertTrue(on(() -> AssemblySheets.parts(session(), () -> Optional.of(site))
                        .cell(parts, 2)
                        .text())
                .startsWith("não existe o símbolo nada"));
        photograph("assemblies");
        keys("ctrl+z");
        assertEquals(parts, on(() -> site.getParts().size()));

        change(project -> project.getCompositions().clear());
        tab("Composições próprias");
        click(cell(0, 1));
        type("Placa dupla\tun\n");
        click(cell(0, 1));
        pick(partCell(0, 0), "C1937");
        click(partCell(0, 1));
        type("2\n");
        photograph("compositions");
        // The table prices a square metre of sign at R$ 154.65.
        assertEquals(
                "309,30",
                on(() -> CompositionSheets.compositions(project()).cell(0, 3).text()));
    }
}
