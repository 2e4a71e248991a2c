package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;
import static org.ramal.tests.support.Fixtures.tapping;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.result.Finding;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.House;
import org.ramal.model.Junction;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Pattern;
import org.ramal.model.Pipe;
import org.ramal.model.Station;
import org.ramal.model.Valve;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Outcome;

/** Small networks whose answers are worked out here. */
class NetworkTest {
    private static WaterSystem single(double litresPerSecond, String type, String... parameters) {
        WaterSystem system = system("nbr-12218-1994", parameters);
        pipe(system, "T", tapping(system, "S", 0, 40), drawing(junction(system, "N", 0), litresPerSecond), 1000, type);
        return system;
    }

    @Test
    void flamantTakesOnlyTheSmallPipes() {
        assertEquals(
                824 * Math.pow(0.0003, 1.75) / Math.pow(0.0278, 4.75) / 1000,
                Outcome.of(single(0.3, "soldavel-32", "network.flamant_under_dn50=true"))
                        .reach("T", "loss_m"),
                1e-9);
        assertEquals(
                10643 * Math.pow(0.0003 / 140, 1.85) / Math.pow(0.0546, 4.87),
                Outcome.of(single(0.3, "pba-12-50", "network.flamant_under_dn50=true"))
                        .reach("T", "loss_m"),
                1e-9);
    }

    /** Re 100,000 and a relative roughness of 0.0001, for which tables of Colebrook's equation give 0.018514. */
    @ParameterizedTest
    @CsvSource({"darcy-colebrook,0.018514", "darcy-swamee-jain,0.018452"})
    void darcyMatchesTheFrictionTables(String formula, double factor) {
        Outcome outcome = Outcome.of(single(Math.PI * 2.5, "pba-12-100", "network.formula=" + formula));
        assertEquals(factor, outcome.reach("T", "loss_m") * 0.1 / 1000 * 2 * 9.81, 1e-6);
    }

    @Test
    void laminarFlowFollowsPoiseuille() {
        assertEquals(
                128 * 1e-6 * 1000 * 0.00005 / (Math.PI * 9.81 * 1e-4),
                Outcome.of(single(0.05, "pba-12-100", "network.formula=darcy-colebrook"))
                        .reach("T", "loss_m"),
                1e-12);
    }

    @Test
    void everyLimitIsChecked() {
        Outcome outcome = Outcome.of(
                single(3, "soldavel-32", "criteria.max_unit_loss_m_km=10", "criteria.max_static_pressure_m=39"));
        assertEquals(
                Set.of(
                        "velocity-high",
                        "unit-loss-high",
                        "dynamic-pressure-low",
                        "static-pressure-high",
                        "diameter-small"),
                outcome.errors());
    }

    @Test
    void slowPipesAreOneNote() {
        Outcome outcome = Outcome.of(set(example("loteamento").getSystems().get(0), "criteria.min_velocity_ms=0.6"));
        assertEquals(
                List.of(Finding.Severity.NOTE),
                outcome.results().findings().stream()
                        .filter(finding -> finding.code().equals("velocity-low"))
                        .map(Finding::severity)
                        .toList());
    }

    @Test
    void lotsTakeTheirShareAndTheRestGoesByLength() {
        // 100 houses of 4 at 240 L give 2 L/s at the peak.
        WaterSystem system = system("cagece", "demand.houses=100", "demand.growth_pct=0", "demand.per_capita_lpd=240");
        Junction first = junction(system, "A", 0);
        pipe(system, "T0", tapping(system, "S", 0, 40), first, 500, null).setTransit(true);
        pipe(system, "T1", first, junction(system, "B", 0), 100, null).setLots(25);
        pipe(system, "T2", first, junction(system, "C", 0), 100, null);
        pipe(system, "T3", first, junction(system, "D", 0), 200, null);
        assertAlong(system, 0, 0.5, 0.5, 1);
        assertAlong(set(system, "network.spread=length"), 0, 0.5, 0.5, 1);
        assertAlong(set(system, "network.spread=lots"), 0, 2, 0, 0);
        House house = MAKE.createHouse();
        house.setId("C1");
        house.setUnits(75);
        house.setPipe(pipe(system, "T3"));
        system.getHouses().add(house);
        assertAlong(system, 0, 0.5, 0, 1.5);
    }

    private static void assertAlong(WaterSystem system, double... expected) {
        assertArrayEquals(
                expected,
                Outcome.of(system).byId("network.reaches", "along_lps").values().stream()
                        .mapToDouble(flow -> flow)
                        .toArray(),
                1e-9);
    }

    @Test
    void aPipeGrowsForPressureButNotForANodeThatNothingCouldServe() {
        WaterSystem system = single(1, null);
        Junction end = (Junction) system.getNodes().get(1);
        end.setGround(29.0);
        assertEquals(75, Outcome.of(system).reach("T", "dn"));
        assertEquals(Set.of(), Outcome.of(system).errors());
        end.setGround(31.0);
        assertEquals(50, Outcome.of(system).reach("T", "dn"));
        assertEquals(Set.of("N"), Outcome.of(system).flagged("dynamic-pressure-low"));
    }

    @Test
    void valvesAndTanksResetBothPressures() {
        WaterSystem system = system("cagece");
        Junction before = junction(system, "A", 70);
        pipe(system, "T1", tapping(system, "S", 100, 15), before, 100, "pba-12-100");
        Valve valve = join(system, MAKE.createValve(), "V", before, junction(system, "B", 70));
        valve.setSetting(12.0);
        BreakPressureTank tank = add(system, MAKE.createBreakPressureTank(), "C", 40);
        tank.setWaterHeight(1.0);
        pipe(system, "T2", valve.getTo(), tank, 100, "pba-12-100");
        pipe(system, "T3", tank, drawing(junction(system, "D", 10), 2), 100, "pba-12-100");
        double loss = 1064.3 * Math.pow(0.002 / 140, 1.85) / Math.pow(0.1, 4.87);
        Outcome outcome = Outcome.of(system);
        assertEquals(45, outcome.reach("T1", "static_pressure_m"), 1e-9);
        assertEquals(42, outcome.reach("T2", "static_pressure_m"), 1e-9);
        assertEquals(42 - loss, outcome.reach("T2", "pressure_m"), 1e-9);
        assertEquals(31, outcome.reach("T3", "static_pressure_m"), 1e-9);
        assertEquals(31 - loss, outcome.reach("T3", "pressure_m"), 1e-9);
        assertEquals(Set.of(), outcome.errors());
        tank.setGround(85.0);
        assertEquals(Set.of("C"), Outcome.of(system).flagged("tank-not-filled"));
        assertEquals(Set.of("T3"), Outcome.of(system).flagged("pipe-class-exceeded"));
    }

    @Test
    void aChainOfAHundredThousandReachesIsCalculated() {
        WaterSystem system = system("cagece", "network.typed_rate_lps_m=0.00001");
        Node last = tapping(system, "S", 0, 40);
        for (int index = 0; index < 100_000; index++) {
            last = pipe(system, "T" + index, last, junction(system, "N" + index, 0), 1, null)
                    .getTo();
        }
        Outcome outcome = Outcome.of(system);
        assertEquals(1, outcome.reach("T0", "upstream_lps"), 1e-9);
        assertTrue(outcome.get("network.min_pressure_m") >= 10 - 1e-8);
        assertEquals(Set.of(), outcome.errors());
    }

    @Test
    void aClosedPipeTakesNoDemandAwayFromTheNetwork() {
        // 100 houses of 4 at 240 L give 2 L/s at the peak.
        WaterSystem system = system("cagece", "demand.houses=100", "demand.growth_pct=0", "demand.per_capita_lpd=240");
        Node source = tapping(system, "S", 0, 40);
        Node left =
                pipe(system, "T1", source, junction(system, "A", 0), 100, null).getTo();
        Node right =
                pipe(system, "T2", source, junction(system, "B", 0), 300, null).getTo();
        Pipe closed = pipe(system, "T3", left, right, 400, null);
        closed.setStatus(LinkStatus.CLOSED);
        assertAlong(system, 0.5, 1.5);
        assertEquals(Set.of("T3"), Outcome.of(system).flagged("pipe-closed"));
        closed.setLots(10);
        assertEquals(Set.of("T3"), Outcome.of(system).flagged("lots-on-closed-pipe"));
    }

    @Test
    void hillsAndValleysBetweenNodesAreChecked() {
        WaterSystem system = single(1, "pba-12-50");
        Pipe pipe = pipe(system, "T");
        Node source = pipe.getFrom();
        pipe.setFrom(pipe.getTo());
        pipe.setTo(source);
        Station station = MAKE.createStation();
        station.setDistance(250);
        station.setGround(39);
        pipe.getProfile().add(station);
        Finding hill = Outcome.of(system).results().findings().get(0);
        assertEquals("dynamic-pressure-low", hill.code());
        assertEquals(
                1 - 750 * 10.643 * Math.pow(0.001 / 140, 1.85) / Math.pow(0.0546, 4.87),
                hill.breach().orElseThrow().value(),
                1e-9);
        assertTrue(Outcome.of(system).messages().contains("Reach T, 750.00 m from S"));
        station.setGround(-21);
        assertEquals(Set.of("pipe-class-exceeded"), Outcome.of(system).errors());
        pipe.setLots(1);
        assertEquals(Set.of("T"), Outcome.of(system).flagged("static-pressure-high"));
    }

    @Test
    void aBaseFlowIsNotTakenForThePeakInSilence() {
        WaterSystem system = single(1, null);
        Pattern pattern = MAKE.createPattern();
        pattern.getFactors().add(2.0);
        ((Junction) system.getNodes().get(1)).getDemands().get(0).setPattern(pattern);
        assertEquals(Set.of(""), Outcome.of(system).flagged("pattern-ignored"));
    }

    @Test
    void theHighestStaticPressureCanBeAtTheTappingPoint() {
        WaterSystem system = single(1, null);
        system.getNodes().get(1).setGround(5.0);
        assertEquals(40, Outcome.of(system).get("network.max_static_pressure_m"), 1e-9);
    }
}
