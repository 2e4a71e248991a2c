package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.data;
import static org.ramal.tests.support.Fixtures.decimalComma;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Outcome;

/** The three examples against values that were computed apart from Ramal. */
class ReferenceCasesTest {
    private static Outcome outcome(String example, int system) {
        return Outcome.of(example(example).getSystems().get(system));
    }

    @Test
    void everyExpectedValueMatches() throws IOException {
        Map<String, Outcome> outcomes = new HashMap<>();
        for (String example : List.of("lagoa-do-ne", "sitio-araujo", "loteamento")) {
            example(example)
                    .getSystems()
                    .forEach(system -> outcomes.put(example + system.getName(), Outcome.of(system)));
        }
        List<String[]> rows = data("expected.tsv", "\t");
        double worst = 0;
        for (String[] row : rows) {
            double expected = Double.parseDouble(row[3]);
            double actual = outcomes.get(row[0] + row[1]).get(row[2]);
            assertEquals(expected, actual, Math.max(0.005, 0.0005 * Math.abs(expected)), row[1] + " " + row[2]);
            worst = Math.max(worst, Math.abs(actual / expected - 1));
        }
        assertTrue(rows.size() > 400);
        // The file has six digits, and the small values would pass 0.005 whatever they were.
        assertTrue(worst < 1e-5, "worst relative gap " + worst);
    }

    @Test
    void theSlipsOfTheOriginalReportsAreFound() {
        assertEquals(Set.of(), outcome("lagoa-do-ne", 0).errors());
        assertEquals(Set.of("unit-loss-high"), outcome("lagoa-do-ne", 1).errors());
        assertEquals(5, outcome("lagoa-do-ne", 1).get("pumping.motor_cv"));
        assertEquals(3.11621 * 1.3, outcome("lagoa-do-ne", 1).get("pumping.power_with_margin_cv"), 1e-4);
        Outcome araujo = outcome("sitio-araujo", 0);
        assertEquals(Set.of("pipe-class-exceeded"), araujo.errors());
        assertEquals(10, araujo.get("pumping.motor_cv"));
        assertEquals(1.71, araujo.get("treatment.product_kg_day"), 0.01);
        assertEquals(Set.of("static-pressure-high"), outcome("sitio-araujo", 1).errors());
        assertEquals(Set.of("static-pressure-high"), outcome("loteamento", 0).errors());
        assertEquals(Set.of("3"), outcome("loteamento", 0).flagged("static-pressure-high"));
    }

    @Test
    void thePrintedUnitLossesMatch() throws IOException {
        Outcome outcome = outcome("sitio-araujo", 1);
        for (String[] row : data("sitio-araujo-trechos.csv", ";")) {
            assertEquals(decimalComma(row[7]), outcome.reach(row[0], "unit_loss_m_km"), 0.0001, row[0]);
        }
    }

    @Test
    void thePerStationVariantReproducesThePrintedTable() throws IOException {
        // The report's friction of 0.000848 m/m is a slip. A wider bore at the same velocity gives it.
        double scale = Math.pow(3.14145 / 562.37 / 0.000848, 1 / (4.87 - 2 * 1.85));
        WaterSystem system =
                set(example("sitio-araujo").getSystems().get(0), "surge.method=per-station", "surge.mendiluce_k=2");
        pipe(system, "AD1").setBore(0.075 * scale);
        ((Pump) byId(system.getLinks(), "B1")).setFlow(0.00258139 * scale * scale);
        Outcome outcome = Outcome.of(system);
        List<String[]> rows = data("sitio-araujo-perfil.csv", ";");
        assertEquals(30, outcome.table("surge.stations").rows());
        for (String[] row : rows) {
            String station = "surge.stations[distance_m=" + decimalComma(row[0]) + "].";
            assertEquals(decimalComma(row[2]), outcome.get(station + "surge_m"), 0.006, station);
            assertEquals(decimalComma(row[3]), outcome.get(station + "max_pressure_m"), 0.006, station);
            assertEquals(decimalComma(row[4]), outcome.get(station + "min_pressure_m"), 0.006, station);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "50,53.4,0.68,1.52,9.48,73",
        "75,75.6,0.71,3.19,6.87,153",
        "100,97.8,0.75,5.63,5.63,270",
        "150,156.4,0.83,15.95,3.93,766",
        "200,204.2,0.91,29.80,3.41,1430",
        "250,252.0,0.98,48.88,3.06,2346",
        "300,299.8,1.05,74.12,2.84,3558"
    })
    void theCapacityTableMatchesThePublishedOne(
            int dn, double bore, double velocity, double flow, double loss, int lots) {
        Outcome outcome = outcome("loteamento", 0);
        Map.of(
                        "bore_mm",
                        bore,
                        "max_velocity_ms",
                        velocity,
                        "max_flow_lps",
                        flow,
                        "unit_loss_m_km",
                        loss,
                        "lots",
                        (double) lots)
                .forEach((column, expected) -> assertEquals(
                        expected, outcome.get("network.capacity[dn=" + dn + "]." + column), 0.015 * expected, column));
    }
}
