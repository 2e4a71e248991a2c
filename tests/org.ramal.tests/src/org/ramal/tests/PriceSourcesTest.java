package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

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
import org.ramal.catalog.Inclusions;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.edit.office.Office;
import org.ramal.edit.sheet.QuoteEdits;
import org.ramal.model.Article;
import org.ramal.model.BudgetLine;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** Which table prices an item, and what the budget says about it. */
class PriceSourcesTest {
    @TempDir
    private Path folder;

    private final WaterSystem system = Fixtures.system("cagece");
    private final Project project = Fixtures.project(system);

    /** Rows are divided by slashes with spaces. */
    private Imported table(String rows, String options) throws Exception {
        Path file = Files.writeString(
                folder.resolve("t.csv"), "Código;Descrição;Unidade;Preço\n" + rows.replace(" / ", "\n"));
        return Imported.into(system, file, options.split(" "));
    }

    private Article article(String id, String sizes, String source, String codes) {
        Article article = MAKE.createArticle();
        article.setId(id);
        article.setKind(id + "-kind");
        article.setName("Ventosa");
        article.setUnit("un");
        article.setSizes(sizes);
        Settings.put(article.getCodes(), source, codes);
        project.getArticles().add(article);
        return article;
    }

    private PriceBook.Cost cost(String item, String code) throws UserException {
        return new PriceBook(project).cost(item, code, "un");
    }

    private static String told(PriceBook.Cost cost) {
        return cost.value() + " " + cost.source().in(Locale.ENGLISH);
    }

    private List<String> order() {
        return TableOrder.ranked(project).stream().map(TableOrder::name).toList();
    }

    private Set<String> findings(String... codes) {
        for (String code : codes) {
            BudgetLine line = MAKE.createBudgetLine();
            line.setCode(code);
            line.setUnit("un");
            line.setQuantity(1.0);
            system.getBudgetLines().add(line);
        }
        return Outcome.of(system).results().findings().stream()
                .map(Finding::code)
                .collect(Collectors.toSet());
    }

    @Test
    void sinapiLeadsUntilTheUserSaysOtherwise() throws Exception {
        article("x", "50=1 75=2 100=3", "SEINFRA", "50=I1 75=I2 100=I3");
        table("1;Ventosa;un;10", "source=SINAPI state=CE month=03/2025");
        assertTrue(table("I1;Ventosa;un;11 / I2;Ventosa;un;21", "source=SEINFRA")
                .codes()
                .contains("prices-placed"));
        table(
                "1;Ventosa;un;12 / 2;Ventosa;un;22 / 3;Ventosa;un;32",
                "source=SINAPI state=SP month=03/2025 priority=last");
        assertEquals(List.of("SINAPI CE 03/2025", "SEINFRA CE", "SINAPI SP 03/2025"), order());
        assertEquals("10 SINAPI CE 03/2025", told(cost("x:50", "1")));
        assertEquals("21 SEINFRA CE (fallback)", told(cost("x:75", "2")));
        assertEquals("32 SINAPI SP 03/2025 (fallback)", told(cost("x:100", "3")));

        TableOrder.move(project, TableOrder.ranked(project).get(1), 0);
        assertEquals("11 SEINFRA CE", told(cost("x:50", "1")));
        table("1;Ventosa;un;13", "source=SINAPI state=CE month=04/2025");
        assertEquals(List.of("SEINFRA CE", "SINAPI CE 04/2025", "SINAPI CE 03/2025", "SINAPI SP 03/2025"), order());
    }

    @Test
    void twoRegimesAreNeverMixedSilently() throws Exception {
        table("1;Ventosa;un;10 / 2;Registro;un;20", "source=SINAPI state=SP regime=nao-desonerado");
        table("1;Ventosa;un;9", "source=SINAPI state=CE regime=desonerado");
        assertFalse(findings("1").contains("regimes-mixed"));
        assertTrue(findings("2").contains("regimes-mixed"));
        assertEquals("20 SINAPI SP (fallback, Não desonerado)", told(cost("", "2")));
    }

    @Test
    void anotherBodysNumbersAreNotSinapis() throws Exception {
        Article article = article("x", "50=777001", "SEINFRA", "");
        table("777001;Porta de madeira;un;500 / 9;Ventosa;un;40", "source=ORSE");
        table("777001;Janela;un;600", "source=Prefeitura");
        assertNull(cost("x:50", "777001").value());

        Settings.put(article.getCodes(), "ORSE", "50=9");
        assertEquals(40, cost("x:50", "777001").value().intValue());
    }

    @Test
    void aReleasedProjectsOwnListKeepsItsPricesAndSaysHow() throws Exception {
        table("777001;Peça;un;500", "source=CAGEPA");
        project.getPriceTables().get(0).setOwnNumbering(false);
        assertEquals("500 CAGEPA, by SINAPI's number", told(cost("x:50", "777001")));

        article("y", "", "SEINFRA", "I1");
        table("I1;Ventosa;un;11 / C7;Ventosa;un;70", "source=SEINFRA");
        assertEquals(70, cost("y", "C7").value().intValue());
    }

    @Test
    void aTypedCodeMayNameItsSource() throws Exception {
        table("1;Ventosa;un;10", "source=SINAPI");
        table("1;Porta;un;500 / 2;Janela;un;600", "source=ORSE priority=first");
        Map<String, Integer> expected = Map.of("1", 10, "ORSE:1", 500, "orse 2", 600, "SINAPI:1", 10);
        for (Map.Entry<String, Integer> each : expected.entrySet()) {
            QuoteEdits.confirm(project, "x", each.getKey());
            assertEquals(each.getValue(), cost("x", "").value().intValue(), each.getKey());
        }
        QuoteEdits.confirm(project, "x", "2");
        assertTrue(told(cost("x", "")).matches("null .*ORSE:2.*"));
        assertEquals("ORSE:1", new PriceBook(project).search("porta").get(0).code());
    }

    @Test
    void anotherUnitDoesNotHideTheNextTablesPrice() throws Exception {
        table("1;Ventosa;un;10 / 2;Tubo;;7", "source=SINAPI month=02/2025");
        table("1;Ventosa;cx;120 / 2;Tubo;m;7,5", "source=SINAPI month=03/2025");
        assertEquals(10, cost("", "1").value().intValue());
        assertTrue(findings("1").contains("prices-passed-over"));
        assertNull(cost("", "2").value());
    }

    private List<String> charged(String... items) throws UserException {
        PriceBook book = new PriceBook(project);
        return Inclusions.charged(
                        book,
                        Stream.of(items)
                                .map(item -> new Inclusions.Line(item, book.cost(item, "", "un")))
                                .toList())
                .stream()
                .map(PriceSourcesTest::told)
                .toList();
    }

    @Test
    void whatAPriceIncludesIsNotChargedAgain() throws Exception {
        article("x", "50 75", "SEINFRA", "50=C1 75=C2 +y-kind");
        article("y", "50 75", "SEINFRA", "I1");
        table("C1;Ventosa;un;100 / C2;Ventosa;un;200 / I1;Anel;un;5", "source=SEINFRA");
        assertEquals(List.of("100 SEINFRA CE", "0 Included in C1"), charged("x:50", "y:50"));
        assertEquals(List.of("5 SEINFRA CE"), charged("y:50"));

        PriceBook book = new PriceBook(project);
        PriceBook.Cost shared = Inclusions.charged(
                        book,
                        List.of(
                                new Inclusions.Line("x:50", book.cost("x:50", "", "un"), Set.of("P1")),
                                new Inclusions.Line("y:50", book.cost("y:50", "", "un"), Set.of("P1", "P2"))))
                .get(1);
        assertEquals("5 SEINFRA CE; partly included in another line", told(shared));

        // A quoted price is not known to include anything.
        QuoteEdits.of(project, "x:75").setPrice(180.0);
        assertEquals(
                List.of("100 SEINFRA CE", "180.0 Quoted", "0 Included in C1", "5 SEINFRA CE"),
                charged("x:50", "x:75", "y:50", "y:75"));
    }

    @Test
    void suggestionsKeepToTheUnitAndTheSize() throws Exception {
        table(
                "1;VENTOSA SIMPLES C/ ROSCA DN 50;un;10 / 2;VENTOSA SIMPLES C/ ROSCA DN 150;un;20 / 3;VENTOSA SIMPLES"
                        + " DN 50;m;30 / 4;REGISTRO SIMPLES DN 50;un;40",
                "source=SINAPI");
        PriceBook book = new PriceBook(project);
        assertEquals(
                List.of("1"),
                book.suggest("x:50", "Ventosa simples DN 50", "un").stream()
                        .map(found -> found.entry().code())
                        .toList());
        assertNull(book.cost("x:50", "", "un").value());

        table("5;CURVA 45 PBA DN 50;un;10 / 6;CURVA 22 30' PBA DN 50;un;9", "source=SINAPI");
        assertEquals(
                List.of("6"),
                new PriceBook(project)
                        .suggest("x:50", "Curva 22,5° PBA DN 50", "un").stream()
                                .map(found -> found.entry().code())
                                .toList());
    }

    private static WaterSystem releasedVillage() throws UserException {
        return ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/format-2/vila.ramal"))
                .getSystems()
                .get(0);
    }

    @Test
    void anImportBringsAReleasedProjectUpToDate() throws Exception {
        WaterSystem old = releasedVillage();
        assertTrue(Imported.into(old, Imported.shared("inputs/prices/seinfra027_composicoes.tsv"), "source=SEINFRA")
                .codes()
                .contains("catalogues-updated"));
        Imported.into(old, Imported.shared("inputs/prices/seinfra-insumo.xlsx"), "source=SEINFRA");
        WaterSystem fresh = releasedVillage();
        Fixtures.project(fresh).getPriceTables().addAll(OfficialPrices.seinfra());
        OfficialPrices.withShippedCatalogues(Fixtures.project(fresh));
        assertEquals(lines(fresh), lines(old));
        assertEquals(0, Outcome.of(old).table("budget.unpriced").rows());
    }

    private static List<String> lines(WaterSystem system) {
        Table items = Outcome.of(system).table("budget.items");
        return IntStream.range(0, items.rows())
                .mapToObj(row -> items.column("code").text(row, Locale.ROOT) + " "
                        + items.column("total_brl").number(row))
                .sorted()
                .toList();
    }

    @Test
    void aProjectWithItsOwnLinesIsOnlyAdvised() throws Exception {
        WaterSystem old = releasedVillage();
        old.getBudgetLines().add(MAKE.createBudgetLine());
        Path file = Files.writeString(folder.resolve("a.csv"), "id;price\n1;2");
        assertTrue(Imported.into(old, file).codes().contains("catalogues-outdated"));
        assertTrue(Fixtures.project(old).getAssemblies().isEmpty());
    }

    @Test
    void missingSizesAndCodesAreAddedAndTheOfficesOwnStay() throws Exception {
        Project old = Fixtures.project(releasedVillage());
        Article tee = old.getArticles().stream()
                .filter(article -> "tee-pba".equals(article.getId()))
                .findFirst()
                .orElseThrow();
        tee.setSizes("50=999");
        Office.addMissing(old);
        assertTrue(tee.getSizes().startsWith("50=999 ") && tee.getSizes().contains(" 75"), tee.getSizes());
    }
}
