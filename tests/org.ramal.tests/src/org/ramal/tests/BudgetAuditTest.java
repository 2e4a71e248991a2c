package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Table;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;

/** What a funder's analyst would send a budget back for. */
class BudgetAuditTest {
    private static WaterSystem priced(String example) {
        return OfficialPrices.priced(Fixtures.example(example), OfficialPrices.seinfra())
                .getSystems()
                .get(0);
    }

    /** The sum of a column over the rows whose cells are as given, each as column=text. */
    private static double sum(Table table, String column, String... cells) {
        return IntStream.range(0, table.rows())
                .filter(row -> Stream.of(cells)
                        .map(cell -> cell.split("=", 2))
                        .allMatch(cell ->
                                table.column(cell[0]).text(row, Locale.ROOT).equals(cell[1])))
                .mapToDouble(table.column(column)::number)
                .sum();
    }

    private static double quantity(Outcome outcome, String group, String item) {
        return sum(outcome.table("materials.quantities"), "quantity", "group_key=" + group, "item=" + item);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "acude", "duas-vilas", "loteamento"})
    void everyUnitCostIsInCentavos(String example) {
        Outcome outcome = Outcome.of(priced(example));
        assertTrue(outcome.has("budget.total_brl"), outcome.messages());
        Table items = outcome.table("budget.items");
        for (int row = 0; row < items.rows(); row++) {
            BigDecimal cost = BigDecimal.valueOf(items.column("unit_cost_brl").number(row));
            assertTrue(cost.scale() <= 2, items.column("code").text(row, Locale.ROOT) + " " + cost);
        }
    }

    @Test
    void aStandardServicePipeTakesTheOfficialCodeAndItsTrenchIsPaidOnce() {
        Table standard = Outcome.of(priced("vila")).table("budget.items");
        // 177 houses × 10 m, at 14.16 × 1.2484 = 17.67. The analytic table has 0.18 m³ of C2784 in each metre.
        assertEquals(1770 * 17.67, sum(standard, "total_brl", "code=C2919"), 0.005);
        assertEquals(0, sum(standard, "total_brl", "code=C2784"));
        Table deeper = Outcome.of(Fixtures.set(priced("vila"), "materials.service_depth_m=0.8"))
                .table("budget.items");
        assertEquals(0, sum(deeper, "quantity", "code=C2919"));
        assertEquals(1770, sum(deeper, "quantity", "code=CP-RAMAL"));
        assertEquals(1770 * 0.3 * 0.8, sum(deeper, "quantity", "code=C2784"), 0.005);
    }

    @Test
    void aReservoirsOutletHasOneValve() {
        Outcome adopted = Outcome.of(Fixtures.set(priced("vila"), "materials.undecided=adopt"));
        assertEquals(1, quantity(adopted, "", "gate-valve-pba:75"));
        assertEquals(0, quantity(adopted, "reservoir", "threaded-valve:80"));
        Outcome declined = Outcome.of(Fixtures.set(priced("vila"), "materials.undecided=decline"));
        assertEquals(0, quantity(declined, "", "gate-valve-pba:75"));
        assertEquals(1, quantity(declined, "reservoir", "threaded-valve:80"));
        assertEquals(quantity(declined, "reservoir", "steel-pipe:80"), quantity(adopted, "reservoir", "steel-pipe:80"));
    }

    @Test
    void theBarriersThatTheSpecificationsRequireArePaid() {
        Outcome outcome = Outcome.of(priced("vila"));
        assertEquals(
                0.05 * outcome.get("materials.length_m"),
                sum(outcome.table("budget.items"), "quantity", "code=C2948"),
                0.005);
    }

    @Test
    void aPriceByThePointIsOneByTheUnit() {
        assertEquals(246.33, sum(Outcome.of(priced("vila")).table("budget.items"), "unit_cost_brl", "code=C1947"));
    }

    @Test
    void aPumpThatNothingStopsIsPointedOut() {
        // The village's main is 894 m long, with a free inlet. That of the two villages ends in float valves.
        assertEquals(Set.of("B1"), Outcome.of(priced("vila")).flagged("pump-manual"));
        assertEquals(Set.of(), Outcome.of(priced("duas-vilas")).flagged("pump-manual"));
    }

    @Test
    void twoFilesOfOneTableAreNoMixture() {
        WaterSystem system = priced("loteamento");
        Project project = Fixtures.project(system);
        Outcome undated = Outcome.of(system);
        assertEquals(Set.of(), undated.flagged("prices-mixed"));
        assertFalse(undated.flagged("prices-unstated").isEmpty());
        for (PriceTable table : project.getPriceTables()) {
            table.setMonth("2021-03");
            table.setRegime("Não desonerado");
        }
        assertEquals(Set.of(), Outcome.of(system).flagged("prices-unstated"));
        project.getPriceTables().get(0).setMonth("2023-10");
        assertFalse(Outcome.of(system).flagged("prices-mixed").isEmpty());
    }
}
