package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.model.BudgetLine;
import org.ramal.model.PriceTable;
import org.ramal.model.Quote;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

class BudgetTest {
    @TempDir
    private Path folder;

    private static WaterSystem village(String... parameters) {
        return Fixtures.set(Fixtures.example("vila").getSystems().get(0), parameters);
    }

    private static Set<String> codes(Outcome outcome) {
        return outcome.results().findings().stream().map(Finding::code).collect(Collectors.toSet());
    }

    private static WaterSystem lines(double... quantitiesAndPrices) {
        WaterSystem system = Fixtures.system("cagece");
        for (int at = 0; at < quantitiesAndPrices.length; at += 2) {
            BudgetLine line = MAKE.createBudgetLine();
            line.setQuantity(quantitiesAndPrices[at]);
            line.setPrice(quantitiesAndPrices[at + 1]);
            system.getBudgetLines().add(line);
        }
        Stream.of(
                        "works_overhead",
                        "works_insurance",
                        "works_risk",
                        "works_finance",
                        "works_profit",
                        "pis_cofins",
                        "iss")
                .forEach(part -> Fixtures.set(system, "budget." + part + "_pct=0"));
        return system;
    }

    @Test
    void theRatesAreThePublishedOnes() {
        Outcome outcome = Outcome.of(village());
        assertEquals(24.84, outcome.get("budget.works_bdi_pct"), 0.005);
        assertEquals(15.28, outcome.get("budget.supply_bdi_pct"), 0.005);
        assertEquals(113.60, outcome.get("budget.charges_pct"), 0.005);
        assertEquals(
                List.of("pump-manual", "prices-illustrative", "riser-missing"),
                codes(outcome).stream()
                        .filter(code -> !code.startsWith("transient-"))
                        .toList());
        assertTrue(codes(Outcome.of(village("budget.works_profit_pct=12"))).contains("bdi-out-of-range"));
        assertFalse(codes(Outcome.of(village("budget.cprb_pct=4.5"))).contains("bdi-out-of-range"));
    }

    @Test
    void eachLineIsCutOrRoundedInExactDecimals() {
        assertEquals(1.97, Outcome.of(lines(0.0229, 29.13, 0.0647, 20.25)).get("budget.total_brl"));
        assertEquals(
                1.98,
                Outcome.of(Fixtures.set(lines(0.0229, 29.13, 0.0647, 20.25), "budget.rounding=round"))
                        .get("budget.total_brl"));
        // In binary, 100 × 4.35 and 100 × 0.29 fall just under a whole number.
        assertEquals(464, Outcome.of(lines(100, 4.35, 100, 0.29)).get("budget.total_brl"));
    }

    @Test
    void theCurveHasItsClassesAtFiftyAndEighty() {
        Table curve = Outcome.of(lines(1, 5, 1, 40, 1, 25, 1, 15, 1, 15)).table("budget.abc");
        assertEquals(
                "AABCC",
                IntStream.range(0, curve.rows())
                        .mapToObj(row -> curve.column("class").text(row, Locale.ROOT))
                        .collect(Collectors.joining()));
    }

    private static BigDecimal cell(Table table, String column, int row) {
        double value = table.column(column).number(row);
        return BigDecimal.valueOf(Double.isNaN(value) ? 0 : value).setScale(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "sitio-araujo", "loteamento", "lagoa-do-ne"})
    void everySheetOfAnExampleSumsToItsTotal(String example) {
        for (WaterSystem system : Fixtures.example(example).getSystems()) {
            int months = 7;
            Outcome outcome =
                    Outcome.of(Fixtures.set(system, "budget.months=" + months, "budget.months_main=33,33 33,33 33,34"));
            assertTrue(outcome.has("budget.total_brl"), outcome.messages());
            BigDecimal total =
                    BigDecimal.valueOf(outcome.get("budget.total_brl")).setScale(2);
            for (String key : List.of("budget.items", "budget.stages", "budget.abc")) {
                Table table = outcome.table(key);
                assertEquals(
                        total,
                        IntStream.range(0, table.rows())
                                .mapToObj(row -> cell(table, "total_brl", row))
                                .reduce(BigDecimal::add)
                                .orElseThrow(),
                        key);
            }
            Table schedule = outcome.table("budget.schedule");
            assertEquals(
                    total,
                    IntStream.range(0, outcome.table("budget.stages").rows())
                            .boxed()
                            .flatMap(stage -> IntStream.rangeClosed(1, months)
                                    .mapToObj(month -> cell(schedule, "month_" + month, 2 * stage + 1)))
                            .reduce(BigDecimal::add)
                            .orElseThrow());
        }
    }

    @Test
    void aScheduleMustAddUpToAHundred() {
        assertTrue(codes(Outcome.of(village("budget.months_main=50 40"))).contains("schedule-invalid"));
    }

    private static String cost(PriceTable table, String code) throws UserException {
        return PriceBook.entries(table).get(code).cost().toPlainString();
    }

    private static PriceTable last(Imported imported) {
        List<PriceTable> tables = Fixtures.project(imported.system()).getPriceTables();
        return tables.get(tables.size() - 1);
    }

    @Test
    void theRealSheetPricesWhatItHasAndTheRestIsMissing() throws Exception {
        WaterSystem system = village();
        Fixtures.project(system).getPriceTables().clear();
        PriceTable table = last(Imported.into(system, Imported.shared("inputs/prices/SINAPI_Insumos_PA_202412.xlsx")));
        assertEquals(4839, PriceBook.entries(table).size());
        assertEquals(
                List.of("SINAPI", "PA", "12/2024", "17.5", "2484.78"),
                List.of(
                        table.getSource(),
                        table.getState(),
                        table.getMonth(),
                        cost(table, "36084"),
                        cost(table, "41096")));
        Outcome outcome = Outcome.of(system);
        // 17.50 with a BDI of 15.28 % is 20.174.
        assertEquals(20.17, outcome.get("budget.items[code=36084].unit_price_brl"));
        assertEquals(Double.NaN, outcome.get("budget.items[code=95673].total_brl"));
        assertFalse(outcome.has("budget.total_brl"));
        assertTrue(outcome.has("budget.priced_brl") && codes(outcome).contains("price-missing"));
    }

    @Test
    void aSheetOfManyStatesAsksForOne() throws Exception {
        Path file = Imported.shared("inputs/prices/SINAPI_extract_by_state.xlsx");
        Imported.refused("--state", file);
        PriceTable table = last(Imported.of(file, "state=ce"));
        assertEquals(48, PriceBook.entries(table).size());
        assertEquals("25.3", cost(table, "36375"));
    }

    private static String row(int number, String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("=")
                        ? "<c><f>" + cell.substring(1) + "</f><v>0</v></c>"
                        : cell.matches("[\\d.]*")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    private static String inputs(String price) {
        return row(3, "Mês de Referência:", "03/2025")
                + row(4, "", "", "", "", "", "BA", "CE", "DF")
                + row(
                        10,
                        "Classificação",
                        "Código do\nInsumo",
                        "Descrição do Insumo",
                        "Unidade",
                        "Origem de\nPreço",
                        "Salvador",
                        "Fortaleza",
                        "Brasília")
                + row(11, "MATERIAL", "36084", "TUBO", "M", "CR", "11", price, "13")
                + row(12, "MATERIAL", "7048", "TE", "UN", "CR", "21", "", "23");
    }

    private static String compositions(String cost) {
        return row(4, "", "", "", "", "BA", "", "CE", "", "DF")
                + row(
                        10,
                        "Grupo",
                        "Código da\nComposição",
                        "Descrição",
                        "Unidade",
                        "Custo (R$)",
                        "%AS",
                        "Custo (R$)",
                        "%AS",
                        "Custo (R$)",
                        "%AS")
                + row(
                        11,
                        "Redes",
                        "=HYPERLINK(\"#\"&amp;CELL(\"address\",OFFSET(A!$B$1,MATCH(97124,A!$B:$B,0)-1,3)),97124)",
                        "ASSENTAMENTO",
                        "M",
                        "1",
                        "0.5",
                        cost,
                        "0.25",
                        "3",
                        "0");
    }

    @Test
    void theNationalWorkbookGivesOneStateAndRegime() throws Exception {
        Path file = TableImportTest.workbook(
                folder.resolve("ref.xlsx"),
                Map.of(
                        "ISD",
                        inputs("12.5"),
                        "ICD",
                        inputs("12.4"),
                        "CSD",
                        compositions("2.56"),
                        "CCD",
                        compositions("2.31")));
        Imported.refused("--regime", file, "state=CE");
        PriceTable plain = last(Imported.of(file, "state=CE", "regime=nao-desonerado"));
        assertEquals(Set.of("36084", "97124"), PriceBook.entries(plain).keySet());
        assertEquals(
                List.of("12.5", "2.56", "03/2025", "Não desonerado"),
                List.of(cost(plain, "36084"), cost(plain, "97124"), plain.getMonth(), plain.getRegime()));
        Imported relieved = Imported.into(village(), file, "state=CE", "regime=desonerado");
        assertEquals("2.31", cost(last(relieved), "97124"));
        assertTrue(codes(Outcome.of(relieved.system())).contains("cprb-mismatch"));
    }

    @Test
    void anyTableIsReadByItsChosenColumnsAndAnotherUnitGivesNoPrice() throws Exception {
        Path file = Files.writeString(
                folder.resolve("loja.csv"),
                "Ref;Produto;Em;Quanto\n"
                        + "0036084;Tubo;barra;R$ 1.102,50\n"
                        + "7048;Tê | 50;PÇ;26,25\n"
                        + "1206;Cap;un;8\n"
                        + "1206;Cap;un;9\n");
        WaterSystem system = Imported.into(
                        village(), file, "column=1=id", "column=2=description", "column=3=unit", "column=4=price")
                .system();
        Outcome outcome = Outcome.of(system);
        assertEquals(26.25, outcome.get("budget.items[code=7048].unit_cost_brl"));
        assertEquals(Double.NaN, outcome.get("budget.items[code=36084].unit_cost_brl"));
        assertEquals(
                Set.of("36084", "7048"),
                PriceBook.entries(Fixtures.project(system).getPriceTables().get(1))
                        .keySet());

        Quote quote = MAKE.createQuote();
        quote.setItem("pipe:pba-12-50");
        quote.setPrice(18.0);
        Fixtures.project(system).getQuotes().add(quote);
        assertEquals(18, Outcome.of(system).get("budget.items[code=36084].unit_cost_brl"));
    }
}
