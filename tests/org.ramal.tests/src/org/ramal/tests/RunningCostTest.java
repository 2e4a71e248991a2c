package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.ramal.core.document.Document;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Table;
import org.ramal.model.BudgetLine;
import org.ramal.model.Pump;
import org.ramal.model.Stage;
import org.ramal.model.WaterSystem;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** The running cost, against sums made by hand. */
class RunningCostTest {
    private static WaterSystem example(String name) {
        return Fixtures.example(name).getSystems().get(0);
    }

    @Test
    void aVillageWithNoBudgetIsCountedByHandAndSaysThatUpkeepIsMissing() {
        WaterSystem system = example("vila");
        Fixtures.project(system).getPriceTables().clear();
        Fixtures.project(system).getQuotes().clear();
        system.getBudgetLines().clear();
        Pump pump = system.getLinks().stream()
                .filter(Pump.class::isInstance)
                .map(Pump.class::cast)
                .findFirst()
                .orElseThrow();
        pump.setModel(null);
        pump.setFlow(null);
        pump.setEfficiency(0.5);
        Outcome outcome = Outcome.of(Fixtures.set(
                system,
                "demand.per_capita_lpd=100",
                "pumping.supply_loss_pct=0",
                "treatment.dose_mg_l=2",
                "treatment.active_pct=50",
                "sizing.tariff_brl_kwh=0.9",
                "running.operators=1",
                "running.wage_brl=2000"));
        double people = outcome.get("demand.design_population");
        double present = outcome.get("demand.present_population");
        double volume = people * 0.1 * 30;
        // A m³ lifted by a metre takes 9.80665 / 3600 kWh, through a set whose pump and motor together give 50 %.
        double energy = volume * outcome.get("pumping.head_m") * 9.80665 / 3600 / 0.5;
        // 2 g of chlorine in a m³ are 4 g of product, at R$ 30 a kilogram.
        double following = energy * 0.9 + volume * 0.004 * 30;
        double staff = 2000 * 1.7;
        assertEquals(energy, outcome.get("running.energy_kwh"), 0.01);
        assertEquals(following + staff, outcome.get("running.horizon_month_brl"), 0.01);
        assertEquals((following + staff) / volume, outcome.get("running.horizon_per_m3_brl"), 1e-4);
        double start = following * present / people + staff;
        assertEquals(start, outcome.get("running.start_month_brl"), 0.01);
        assertEquals(start / outcome.get("demand.connections"), outcome.get("running.start_per_connection_brl"), 1e-3);
        assertFalse(outcome.has("running.upkeep_brl"));
        assertTrue(outcome.table("running.costs").title().in(Locale.ENGLISH).contains("without upkeep"));
    }

    @Test
    void upkeepIsATwelfthOfEachStagesYearlyShare() {
        WaterSystem system = example("vila");
        Outcome before = Outcome.of(system);
        for (Stage stage : List.of(Stage.GENERAL, Stage.SOURCE, Stage.NETWORK)) {
            BudgetLine line = Fixtures.MAKE.createBudgetLine();
            line.setDescription("Obra");
            line.setStage(stage);
            line.setQuantity(1.0);
            line.setPrice(120_000.0);
            system.getBudgetLines().add(line);
        }
        // R$ 10,000 a month with BDI, at nothing, 3 % and 0.5 %.
        assertEquals(
                350 * (1 + before.get("budget.works_bdi_pct") / 100),
                Outcome.of(system).get("running.upkeep_brl") - before.get("running.upkeep_brl"),
                0.01);
        assertTrue(before.table("running.costs").title().in(Locale.ENGLISH).contains("MADE-UP"));
    }

    @Test
    void theGeneralReportHasTheTableUnderOperationAndInTheCalculations() throws UserException {
        Document report = GeneralReport.of(Engine.installed().calculate(Fixtures.example("vila")), Locale.ENGLISH);
        assertEquals(
                2,
                report.blocks().stream()
                        .filter(block -> block instanceof Table table && "running.costs".equals(table.key()))
                        .count());
    }

    @Test
    void aPlantAddsItsCoagulantAndItsOperator() {
        Outcome outcome =
                Outcome.of(Fixtures.set(example("acude"), "demand.k1=1.25", "running.connections_each=100000"));
        assertEquals(
                outcome.get("plant.coagulant_kg_day") / 1.25 * 30 * 4,
                outcome.get("running.horizon_coagulant_brl"),
                1e-6);
        assertEquals(1.5 * 1518 * 1.7, outcome.get("running.start_staff_brl"), 1e-6);
    }

    @Test
    void waterFromALiveMainIsSaidToBeLeftOut() {
        Outcome outcome = Outcome.of(example("loteamento"));
        assertTrue(outcome.table("running.costs").title().in(Locale.ENGLISH).contains("without the water received"));
    }
}
