package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.result.Table;
import org.ramal.edit.sheet.QuoteEdits;
import org.ramal.model.BudgetLine;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Workbook;

/** Compositions, own and official, and quotations. */
class CompositionsTest {
    @TempDir
    private Path folder;

    private final WaterSystem system = Fixtures.system("cagece");
    private final Project project = Fixtures.project(system);

    private void line(String code, String unit) {
        BudgetLine line = MAKE.createBudgetLine();
        line.setCode(code);
        line.setDescription(code);
        line.setUnit(unit);
        line.setQuantity(1.0);
        system.getBudgetLines().add(line);
    }

    /** Each input is its source, code, unit and coefficient, with bars between. */
    private void composition(String id, String... inputs) {
        Composition own = MAKE.createComposition();
        own.setId(id);
        own.setUnit("un");
        for (String words : inputs) {
            String[] cells = words.split("\\|");
            CompositionInput input = MAKE.createCompositionInput();
            input.setSource(cells[0]);
            input.setCode(cells[1]);
            input.setUnit(cells[2]);
            input.setCoefficient(Double.valueOf(cells[3]));
            own.getInputs().add(input);
        }
        project.getCompositions().add(own);
    }

    private void table(String rows) throws Exception {
        Imported.into(system, Files.writeString(folder.resolve("t.csv"), rows.replace(" / ", "\n")), "source=SINAPI");
    }

    private void quote(String item, double... prices) {
        for (int at = 0; at < prices.length; at++) {
            QuoteEdits.bid(project, item, prices[at], "Loja " + at, null, null);
        }
    }

    @Test
    void ownCompositionsNestAndTakeQuotedInputs() throws Exception {
        table("Código;Descrição;Unidade;Preço / 1;Servente;h;17,14");
        composition("A", "SINAPI|1|h|0.333", "|B|un|2");
        composition("B", "SINAPI|1|h|1.5", "|bomba|un|1");
        line("A", "un");
        assertTrue(Outcome.of(system)
                .table("budget.unpriced")
                .column("reason")
                .text(0, Locale.ENGLISH)
                .endsWith("of B"));

        quote("bomba", 130, 100, 110);
        Outcome outcome = Outcome.of(system);
        // B = 25.71 + 110 = 135.71; A = 5.70 (5.70762, cut) + 271.42.
        assertEquals(277.12, outcome.get("budget.items[code=A].unit_cost_brl"));
        assertEquals(135.71, outcome.get("budget.compositions[composition=B].total_brl"));
        assertEquals(5.70, outcome.get("budget.compositions[code=1].total_brl"));
        assertEquals(
                "Servente",
                outcome.table("budget.references").column("official").text(0, Locale.ROOT));
        assertEquals(3, outcome.table("budget.quotations").rows());
        assertEquals(0, outcome.table("budget.unpriced").rows());
    }

    @Test
    void theWorkbookFollowsAnInputsPriceItsCoefficientAndASuppliersPrice() throws Exception {
        table("Código;Descrição;Unidade;Preço / 1;Servente;h;17,14");
        composition("A", "SINAPI|1|h|0.333", "|B|un|2");
        composition("B", "SINAPI|1|h|1.5", "|bomba|un|1");
        quote("bomba", 131, 101, 111);
        line("A", "un");
        Workbook book = new Workbook(Documents.memorial(project, folder.resolve("written.xlsx")));
        book.change(17.14, 20);
        book.change(0.333, 0.4);
        book.change(111, 141);
        Documents.convert(
                "xlsx", folder.resolve("calculated"), List.of(book.saveUncalculated(folder.resolve("changed.xlsx"))));
        // B = 1.5 × 20 + 131 = 161; A = 0.4 × 20 + 322 = 330; with a BDI of 24.84 %, 411.97.
        assertTrue(new Workbook(folder.resolve("calculated/changed.xlsx"))
                .cells().values().stream().anyMatch(cell -> Math.abs(cell.number() - 411.97) < 1e-9));
    }

    @Test
    void aCycleIsRefused() {
        composition("A", "|B|un|1");
        composition("B", "|A|un|1");
        line("A", "un");
        Outcome outcome = Outcome.of(system);
        assertTrue(outcome.messages().contains("A → B → A"), outcome.messages());
        assertFalse(outcome.has("budget.total_brl"));
    }

    @ParameterizedTest
    @CsvSource({"7,7", "9 4,6.5", "30 10 11,11", "1 50 8 2,5", "9 1 70 3 5,5", "6 5 4 3 2 1,3.5"})
    void theMedianIsTheCost(String prices, double median) {
        double[] values =
                Stream.of(prices.split(" ")).mapToDouble(Double::parseDouble).toArray();
        quote("COT-1", values);
        line("COT-1", "un");
        Outcome outcome = Outcome.of(system);
        assertEquals(median, outcome.get("budget.items[code=COT-1].unit_cost_brl"));
        assertEquals(
                median, outcome.table("budget.quotations").column("median_brl").number(0));
        assertEquals(values.length < 3, !outcome.flagged("quotations-few").isEmpty());
    }

    private List<String> printed() {
        Table table = Outcome.of(system).table("budget.compositions");
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column("code").text(row, Locale.ROOT) + " "
                        + table.column("coefficient").number(row) + " "
                        + table.column("unit_cost_brl").number(row))
                .toList();
    }

    @Test
    void seinfrasAnalyticTableExplainsItsPublishedCost() throws Exception {
        project.getPriceTables().addAll(OfficialPrices.seinfra());
        Imported.into(system, Imported.shared("inputs/prices/seinfra027_analitico.tsv"), "source=SEINFRA");
        line("C0001", "un");
        assertEquals("I1499 1.0 1186.88", printed().get(6));
        Outcome outcome = Outcome.of(system);
        assertEquals(2114.16, outcome.get("budget.compositions[role=composition].total_brl"));
        // 105.648 + 86.6295 + 78.85 + 359.19 + 116.57 + 1186.88 + 180 + 0.3948
        assertEquals(2114.1623, outcome.get("budget.compositions[role=sum].total_brl"), 1e-9);
    }

    @Test
    void secidsWorkbookGivesCoefficientsAndThePricesThatItHas() throws Exception {
        Imported.into(
                system, Imported.shared("inputs/prices/SECID_composicoes_analitico_SINAPI_2025-02_desonerado.xlsx"));
        line("104658", "m2");
        List<String> rows = printed();
        assertEquals(6, rows.size());
        assertTrue(rows.get(1).matches("88316 1.279 \\d.*"), rows.get(1));
        assertEquals("36178 6.4375 NaN", rows.get(3));
    }

    @Test
    void caixasLayoutHasThePartsInLaterColumns() throws Exception {
        table("Código da composição;Descrição da composição;Unidade;Custo total;Tipo item;Código item;Descrição"
                + " item;Unidade item;Coeficiente;Preço unitário;Custo total / 11;Assentamento;m;2,35;;;;;;; /"
                + " 11;Assentamento;m;2,35;INSUMO;88;Servente;h;0,1000000;23,50;2,35");
        line("11", "m");
        assertEquals("88 0.1 23.5", printed().get(1));
        Table table = Outcome.of(system).table("budget.compositions");
        assertEquals(
                "Servente h",
                table.column("description").text(1, Locale.ROOT) + " "
                        + table.column("unit").text(1, Locale.ROOT));
    }

    private static String rows(String rows) {
        return Stream.of(rows.split(" / "))
                .map(row -> Stream.of(row.split(";", -1))
                        .map(cell -> cell.matches("[\\d.]+")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    @Test
    void theNationalWorkbookHasThemInASheetOfTheirOwn() throws Exception {
        Path file = TableImportTest.workbook(
                folder.resolve("ref.xlsx"),
                Map.of(
                        "ISD",
                                rows("Classificação;Código do Insumo;Descrição do Insumo;Unidade;BA;CE /"
                                        + " MATERIAL;88;PASTA;UN;20;23.5"),
                        "CSD",
                                rows("Grupo;Código da Composição;Descrição;Unidade;BA;CE /"
                                        + " Redes;11;ASSENTAMENTO;M;2;2.35"),
                        "Analítico",
                                rows("Grupo;Código da Composição;Tipo Item;Código do"
                                        + " Item;Descrição;Unidade;Coeficiente;Situação /"
                                        + " Redes;11;;;ASSENTAMENTO;M;;COM CUSTO /"
                                        + " Redes;11;INSUMO;88;PASTA;UN;0.1;COM PREÇO")));
        Imported.into(system, file, "state=CE");
        line("11", "m");
        assertEquals("88 0.1 23.5", printed().get(1));
    }
}
