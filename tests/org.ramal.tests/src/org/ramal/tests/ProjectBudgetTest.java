package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ramal.core.document.Document;
import org.ramal.core.document.Memorial;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.property.Reading;
import org.ramal.model.BudgetLine;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Stage;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The one budget of a project: its sheet, schedule, charges and payroll regimes. */
class ProjectBudgetTest {
    private static final Engine ENGINE = Engine.installed();

    private final Project project = Fixtures.project(Fixtures.system("cagece"));
    private final WaterSystem first = project.getSystems().get(0);

    private static BudgetLine line(WaterSystem system, Stage stage, double quantity, Double price) {
        BudgetLine line = MAKE.createBudgetLine();
        line.setStage(stage);
        line.setDescription("Serviço");
        line.setUnit("m");
        line.setQuantity(quantity);
        line.setPrice(price);
        system.getBudgetLines().add(line);
        return line;
    }

    private WaterSystem second() {
        first.setName("Norte");
        WaterSystem second = MAKE.createWaterSystem();
        second.setName("Sul");
        second.setCriteria(first.getCriteria());
        project.getSystems().add(second);
        return second;
    }

    private static List<String> words(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(column).text(row, Languages.PORTUGUESE))
                .toList();
    }

    private static List<Double> numbers(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(table.column(column)::number)
                .toList();
    }

    private static List<String> codes(ProjectResults results) {
        return results.findings().map(Finding::code).toList();
    }

    private static String prose(ProjectResults results) {
        return results.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(block -> block instanceof Paragraph || block instanceof Advice)
                .map(block -> block instanceof Advice advice ? advice.text() : ((Paragraph) block).text())
                .map(text -> text.in(Languages.PORTUGUESE))
                .collect(Collectors.joining("\n"))
                .replace('\u00a0', ' ');
    }

    private double value(String key) {
        return ENGINE.calculate(project).values().get(key).value();
    }

    @Test
    void severalSystemsMakeOneSheetWithOneTotal() {
        line(first, Stage.NETWORK, 10, 100.0);
        line(first, Stage.SOURCE, 1, 200.0);
        line(second(), Stage.NETWORK, 3, 100.0);
        ProjectResults results = ENGINE.calculate(project);
        Table sheet = results.tables().get("budget.sheet");
        assertEquals(List.of("1", "1.1", "1.1.1", "1.2", "1.2.1", "2", "2.1", "2.1.1", ""), words(sheet, "number"));
        // With a BDI of 24.84 %: 249.68, 10 × 124.84 and 3 × 124.84.
        assertEquals(
                List.of(1498.08, 249.68, 249.68, 1248.4, 1248.4, 374.52, 374.52, 374.52, 1872.6),
                numbers(sheet, "total_brl"));
        assertEquals(1872.6, results.values().get("budget.total_brl").value());
        assertEquals(
                374.52,
                results.systems().get(1).values().get("budget.total_brl").value());
        assertEquals(List.of(1248.4, 374.52, 249.68), numbers(results.tables().get("budget.abc"), "total_brl"));
    }

    @Test
    void aSystemWithoutItsBudgetLeavesTheProjectWithoutATotal() {
        line(first, Stage.NETWORK, 10, 100.0);
        line(second(), Stage.NETWORK, 3, -1.0);
        ProjectResults results = ENGINE.calculate(project);
        assertFalse(results.values().containsKey("budget.total_brl"));
        assertEquals(1248.4, results.values().get("budget.priced_brl").value());
        assertTrue(codes(results).contains("budget-lacks-systems")
                && prose(results).contains("Sul"));
    }

    @Test
    void systemsThatDisagreeAreNamedUntilTheValueIsTypedAgain() throws UserException {
        line(first, Stage.NETWORK, 1, 100.0);
        line(Fixtures.set(second(), "budget.iss_pct=2"), Stage.NETWORK, 1, 100.0);
        ProjectResults results = ENGINE.calculate(project);
        assertTrue(
                codes(results).contains("budget-rates-differ") && prose(results).contains("Norte: 3 %; Sul: 2 %"),
                prose(results));
        // 1.0681 × 1.0099 × 1.0804 = 1.16540, over 0.9335 and over 0.9435.
        assertEquals(List.of(24.84, 23.52), numbers(results.tables().get("budget.items"), "bdi_pct"));
        assertFalse(results.values().containsKey("budget.works_bdi_pct"));
        Parameters.of(first).property(ENGINE.parameters().get("budget.iss_pct")).set("2", Reading.ASK);
        Templates.addSystem(project, Templates.Kind.RURAL);
        assertTrue(project.getSystems().stream()
                .allMatch(system ->
                        Settings.get(system.getParameters(), "budget.iss_pct").equals(Optional.of("2"))));
        project.getSystems().remove(2);
        assertEquals(247.04, value("budget.total_brl"));
    }

    private static void assertNoMonthIsEmpty(Table schedule, int months, double total, String what) {
        List<String> stages = words(schedule, "stage");
        BigDecimal sum = BigDecimal.ZERO;
        for (int month = 1; month <= months; month++) {
            List<Double> column = numbers(schedule, "month_" + month);
            sum = sum.add(BigDecimal.valueOf(column.get(stages.indexOf("Total") + 1)));
            assertTrue(
                    stages.indexOf("Total") == 2
                            || IntStream.range(0, stages.indexOf("Total"))
                                    .anyMatch(row ->
                                            row % 2 == 0 && !stages.get(row).contains("gerais") && column.get(row) > 0),
                    what);
        }
        assertEquals(total, sum.doubleValue(), what);
    }

    @Test
    void everySetOfStagesFillsEveryMonthAndAddsUpToTheCentavo() {
        Random random = new Random(18);
        for (int set = 1; set < 1 << Stage.VALUES.size(); set++) {
            first.getBudgetLines().clear();
            for (Stage stage : Stage.VALUES) {
                if ((set >> stage.ordinal() & 1) == 1) {
                    line(first, stage, 1, (10_000 + random.nextInt(9_000_000)) / 100.0);
                }
            }
            int months = 1 + random.nextInt(12);
            Fixtures.set(first, "budget.months=" + months);
            ProjectResults results = ENGINE.calculate(project);
            assertNoMonthIsEmpty(
                    results.tables().get("budget.schedule"),
                    months,
                    results.values().get("budget.total_brl").value(),
                    set + " in " + months);
        }
    }

    @Test
    void aGapThatTypedSharesLeaveIsFilledOrReported() {
        line(first, Stage.NETWORK, 1, 100.0);
        Fixtures.set(first, "budget.months_network=0 0 50 50");
        assertTrue(codes(ENGINE.calculate(project)).contains("schedule-empty-month"));
        line(first, Stage.CONNECTIONS, 1, 100.0);
        assertNoMonthIsEmpty(ENGINE.calculate(project).tables().get("budget.schedule"), 4, 249.68, "filled");
    }

    /** SINAPI's table for Paraíba, from January 2025. */
    @Test
    void theChargesAreThePublishedOnesUnderBothRegimes() {
        line(first, Stage.NETWORK, 1, 100.0);
        assertEquals(List.of(113.60, 69.85), List.of(value("budget.charges_pct"), value("budget.charges_monthly_pct")));
        Outcome relieved = Outcome.of(Fixtures.set(first, "budget.cprb_pct=3.6"));
        assertEquals(
                List.of(21.8, 9.67, 0.39),
                Stream.of("A", "D1", "D2")
                        .map(code -> relieved.get("budget.charges[code=" + code + "].hourly_pct"))
                        .toList());
        // One point more in group B brings 0.368 more in group D.
        Fixtures.set(first, "budget.cprb_pct=0", "budget.hourly_b7_pct=3.04");
        assertEquals(114.97, value("budget.charges_pct"));
        Fixtures.set(
                first,
                "budget.charges_a_pct=30",
                "budget.charges_b_pct=40",
                "budget.charges_c_pct=10",
                "budget.charges_c1_pct=5",
                "budget.charges_c2_pct=1");
        assertEquals(30 + 40 + 10 + 12 + 0.3 + 0.4, value("budget.charges_pct"), 1e-9);
    }

    private PriceTable table(String source, String regime, String month, String data) {
        PriceTable table = MAKE.createPriceTable();
        table.setSource(source);
        table.setState("CE");
        table.setMonth(month);
        table.setRegime(regime);
        table.setData(data);
        project.getPriceTables().add(table);
        return table;
    }

    @Test
    void eachRegimeTakesItsOwnTablesAndBdi() {
        line(first, Stage.NETWORK, 10, null).setCode("1");
        table("SINAPI", "Não desonerado", "03/2025", "1|100|m|Vala");
        assertTrue(prose(ENGINE.calculate(project)).contains("importe: SINAPI CE 03/2025, com desoneração"));
        PriceTable relieved = table("SINAPI", "Desonerado", "03/2025", "1|90|m|Vala");
        ProjectResults results = ENGINE.calculate(project);
        // With 3.6 % of CPRB the BDI is 1.16540 / 0.8975 = 29.85 %, and 90 × 1.2985 is 116.865.
        assertEquals(List.of(1248.4, 1168.6), numbers(results.tables().get("budget.regimes"), "total_brl"));
        assertTrue(prose(results).contains("mais barato: Desonerado, com diferença de R$ 79,80"), prose(results));
        assertEquals(1248.4, value("budget.total_brl"));
        assertTrue(codes(results).contains("regime-set-aside"));
        Fixtures.set(first, "budget.cprb_pct=3.6");
        assertEquals(1168.6, value("budget.total_brl"));
        relieved.setMonth("03/2026");
        results = ENGINE.calculate(project);
        assertTrue(codes(results).contains("cprb-year") && prose(results).contains("meses diferentes"));
    }

    @Test
    void aTotalOfBothRegimesSaysSo() {
        line(first, Stage.NETWORK, 1, null).setCode("1");
        line(first, Stage.NETWORK, 1, null).setCode("2");
        table("SINAPI", "Não desonerado", "03/2025", "1|100|m|Vala");
        table("SINAPI", "Desonerado", "03/2025", "2|90|m|Lastro").setState("SP");
        assertTrue(ENGINE.calculate(project)
                .values()
                .get("budget.total_brl")
                .label()
                .in(Languages.PORTUGUESE)
                .contains("MISTURA"));
    }

    /** Every word of the printed budget's tables and figures, by block. */
    private static List<String> printed(Project project) {
        Document document = Memorial.of(ENGINE.calculate(project), Languages.PORTUGUESE);
        List<String> blocks = new ArrayList<>();
        for (Block block : document.blocks()) {
            if (block instanceof Figure figure && figure.key().matches("budget.*_brl")) {
                blocks.add(figure.label().in(document.locale()));
            } else if (block instanceof Table table && table.key().matches("budget.(sheet|stages|schedule|abc)")) {
                blocks.add(table.title().in(document.locale())
                        + table.columns().stream()
                                .map(column -> column.label().in(document.locale())
                                        + words(table, column.key())
                                        + (table.hasSums() ? document.total(table, column) : ""))
                                .toList());
            }
        }
        return blocks;
    }

    @Test
    void everySumSaysWhenItIsMadeUpOrIncomplete() {
        Project example = Fixtures.example("sitio-araujo");
        assertTrue(printed(example).stream().allMatch(words -> words.contains("com preços ILUSTRATIVOS")));
        line(example.getSystems().get(1), Stage.NETWORK, 1, null);
        List<String> partial = printed(example);
        assertEquals(5, partial.size());
        assertTrue(
                partial.stream().allMatch(words -> words.contains("INCOMPLETO") && !words.contains("Total")),
                partial::toString);
    }

    @Test
    void anAssemblyHasItsHeadingAndEverySubtotalIsTheSumOfItsLines() {
        Table sheet = ENGINE.calculate(OfficialPrices.priced(Fixtures.example("vila"), OfficialPrices.seinfra()))
                .tables()
                .get("budget.sheet");
        List<String> kinds = words(sheet, "kind");
        List<String> places = words(sheet, "number");
        List<Double> amounts = numbers(sheet, "total_brl");
        assertTrue(kinds.contains("group"));
        for (int row = 0; row < sheet.rows(); row++) {
            String under = places.get(row).isEmpty() ? "" : places.get(row) + ".";
            BigDecimal sum = IntStream.range(0, sheet.rows())
                    .filter(line -> "line".equals(kinds.get(line))
                            && places.get(line).startsWith(under)
                            && !amounts.get(line).isNaN())
                    .mapToObj(line -> BigDecimal.valueOf(amounts.get(line)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            assertTrue(
                    "line".equals(kinds.get(row))
                            || sum.doubleValue() == (amounts.get(row).isNaN() ? 0 : amounts.get(row)),
                    places.get(row));
        }
    }
}
