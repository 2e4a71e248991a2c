package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;
import static org.ramal.tests.support.Fixtures.tapping;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** The nodes that make a network dear, and the alternatives, against hand calculations. */
class CostlyDesignTest {
    private static final String TABLE = "economy.alternatives";
    /** A house of 4 people, after 20 years at 2 %, with 120 L a day and peaks of 1.2 and 1.5; in m³/s. */
    private static final double HOUSE = 4 * Math.pow(1.02, 20) * 120 * 1.8 / 86_400_000;

    private static WaterSystem twoHouses() throws UserException {
        return ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/two-houses-on-a-rise.ramal"))
                .getSystems()
                .get(0);
    }

    private static double friction(double flow, double bore, double length) {
        return length * 10.643 * Math.pow(flow / 140, 1.85) / Math.pow(bore, 4.87);
    }

    private static double[] column(Outcome outcome, String key) {
        Table table = outcome.table(TABLE);
        return IntStream.range(0, table.rows())
                .mapToDouble(table.column(key)::number)
                .toArray();
    }

    @Test
    void twoHousesOnARiseAreNamedWithThreeAlternatives() throws UserException {
        Outcome outcome = Outcome.of(twoHouses());
        assertEquals(Set.of("N3"), outcome.flagged("design-costly"));
        // The water stands at 140 m, and N3 needs 139.9 m.
        double lack = friction(92 * HOUSE, 0.0772, 1200)
                + friction(32 * HOUSE, 0.0546, 800)
                + friction(HOUSE, 0.0546, 300)
                - 0.1;
        assertArrayEquals(new double[] {Double.NaN, 3, lack, Double.NaN}, column(outcome, "added_head_m"), 1e-9);
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, 2000 * HOUSE, 2000 * HOUSE}, column(outcome, "flow_lps"), 1e-9);
        // A metre laid costs 133 in DN 150, 43 in DN 75 and 23 in DN 50.
        double byRule = 1200 * 43 + 1100 * 23;
        assertArrayEquals(
                new double[] {2000 * 133 + 300 * 23, byRule, byRule, byRule - 300 * 23},
                column(outcome, "cost_brl"),
                1e-6);
    }

    @Test
    void theShaftThatIsOfferedCuresIt() throws UserException {
        WaterSystem system = twoHouses();
        ((Reservoir) byId(system.getNodes(), "R1")).setShaft(18.0);
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of(), outcome.flagged("design-costly"));
        assertEquals(Set.of(), outcome.errors());
        assertEquals(Map.of("T1", 75.0, "T2", 50.0, "T3", 50.0), outcome.byId("network.reaches", "dn"));
    }

    @Test
    void itNeedsNoPricesAndHasAThreshold() throws UserException {
        WaterSystem system = twoHouses();
        project(system).getPriceTables().clear();
        Finding finding = Outcome.of(system).results().findings().stream()
                .filter(each -> each.code().equals("design-costly"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                100 * ((2000 * 156.4 + 300 * 54.6) / (1200 * 77.2 + 1100 * 54.6) - 1),
                finding.breach().orElseThrow().value(),
                1e-6);
        assertEquals(
                Set.of(),
                Outcome.of(set(system, "network.costly_extra_pct=120")).flagged("design-costly"));
    }

    @Test
    void aLoopInTheVillageDoesNotHideIt() throws UserException {
        WaterSystem system = twoHouses();
        Node side = junction(system, "N4", 113);
        pipe(system, "T4", byId(system.getNodes(), "N1"), side, 400, null).setLots(1);
        pipe(system, "T5", side, byId(system.getNodes(), "N2"), 500, null).setLots(1);
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("N3"), outcome.flagged("design-costly"));
        assertEquals(2000 * HOUSE, column(outcome, "flow_lps")[2], 1e-9);
    }

    @Test
    void aTappingPointIsToldTheHeadThatItLacks() {
        WaterSystem system = system("cagece", "network.typed_rate_lps_m=0");
        pipe(system, "T", tapping(system, "S", 100, 10.5), drawing(junction(system, "N", 100), 1), 1000, null);
        // DN 50 loses 4.56 m, where there are 0.5 m to lose. Leaving out the only node is no alternative.
        assertArrayEquals(
                new double[] {Double.NaN, 4.5, friction(0.001, 0.0546, 1000) - 0.5},
                column(Outcome.of(system), "added_head_m"),
                1e-9);
    }
}
