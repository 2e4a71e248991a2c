package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Outcome;

/** The simulated water hammer of whole designs. */
class TransientTest {
    /** PVC PBA class 20, DN 100: a bore of 94.4 mm and a wall of 7.8 mm. */
    private static final double CELERITY = 9900 / Math.sqrt(48.3 + 18 * 94.4 / 7.8);

    private static final double VELOCITY = 0.005 / (Math.PI * 0.0944 * 0.0944 / 4);

    private WaterSystem system;
    private Pump pump;
    private Pipe main;

    /** 5 L/s from 20 m below a ground of 100 m, along 1000 m of level ground and up to 150 m. */
    @BeforeEach
    void build() {
        system = system("nbr-12218-1994");
        Well well = add(system, MAKE.createWell(), "P", 100);
        well.setDynamicLevel(20.0);
        pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        pump.setFlow(0.005);
        Reservoir reservoir = add(system, MAKE.createReservoir(), "R", 100);
        reservoir.setInletLevel(150.0);
        main = pipe(system, "AD", pump.getTo(), reservoir, 1000, "pba-20-100");
    }

    private void crest(double distance, double ground) {
        Station station = MAKE.createStation();
        station.setDistance(distance);
        station.setGround(ground);
        main.getProfile().add(station);
    }

    private static double[] column(Outcome outcome, String table, String key) {
        Column column = outcome.table(table).column(key);
        return IntStream.range(0, column.size()).mapToDouble(column::number).toArray();
    }

    private static Finding.Severity severity(Outcome outcome, String code) {
        return outcome.results().findings().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow()
                .severity();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagoa-do-ne", "sitio-araujo", "vila"})
    void theExamplesRunOnEstimatesWhichGiveNoError(String name) {
        for (WaterSystem each : example(name).getSystems()) {
            Outcome outcome = Outcome.of(each);
            if (outcome.has("pumping.pipes")) {
                double[] distances = column(outcome, "transient.stations", "distance_m");
                assertEquals(
                        outcome.table("pumping.pipes").column("length_m").sum(), distances[distances.length - 1], 0.01);
                assertEquals(Set.of("B1"), outcome.flagged("transient-estimated"));
                assertEquals(Set.of(), outcome.flagged("transient-unsettled"));
                assertTrue(outcome.errors().stream().noneMatch(code -> code.startsWith("transient")));
                assertTrue(outcome.get("transient.min_pressure_m") >= outcome.get("transient.vapour_limit_m") - 1e-9);
            }
        }
    }

    @Test
    void theInertiaIsThorleysUnlessItIsTyped() {
        Outcome outcome = Outcome.of(set(system, "transient.speed_rpm=1750"));
        double kilowatts = outcome.get("pumping.power_cv") * 0.7355;
        // The same correlations in their other published form, with the speed in rpm.
        double inertia =
                1.5e7 * Math.pow(kilowatts / Math.pow(1750, 3), 0.9556) + 118 * Math.pow(kilowatts / 1750, 1.48);
        assertEquals(inertia, outcome.get("transient.inertia_kgm2"), inertia * 0.005);
        pump.setInertia(2.0);
        Outcome flywheel = Outcome.of(system);
        assertFalse(flywheel.has("transient.inertia_kgm2"));
        assertEquals(
                2 * Math.pow(1750 * Math.PI / 30, 2) / (1000 * kilowatts),
                flywheel.get("transient.half_speed_time_s"),
                1e-9);
        assertTrue(flywheel.get("transient.min_pressure_m") > outcome.get("transient.min_pressure_m") + 10);
    }

    @Test
    void aPumpWithNoInertiaDropsTheHeadByJoukowsky() {
        pump.setInertia(1e-7);
        Outcome outcome = Outcome.of(system);
        double[] pressures = column(outcome, "transient.history", "event_pressure_m");
        double[] times = column(outcome, "transient.history", "time_s");
        assertEquals(outcome.get("pumping.head_m") - 20, pressures[0], 1e-9);
        assertTrue(times[1] < 0.3);
        assertEquals(CELERITY * VELOCITY / 9.81, pressures[0] - pressures[1], 0.3);
    }

    @Test
    void aLinearCutWithLittleFrictionGivesMichaud() {

        pump.setFlow(0.00005);
        Outcome outcome = Outcome.of(set(system, "transient.event=flow-cut", "transient.closing_time_s=10"));
        double michaud = 2 * 1000 * VELOCITY / 100 / (9.81 * 10);
        // Friction is 1 % of the surge at this trickle.
        assertEquals(michaud, 50 - outcome.get("transient.stations[distance_m=0].min_pressure_m"), michaud * 0.01);
        assertEquals(Set.of(), outcome.flagged("transient-estimated"));
    }

    @Test
    void aValveThatShutsAtOnceRaisesItsHeadByJoukowskyAndNeedsItsTime() {
        set(system, "transient.event=valve-closure");
        assertEquals(Set.of("parameter-missing"), Outcome.of(system).errors());
        double[] pressures =
                column(Outcome.of(set(system, "transient.closing_time_s=0")), "transient.history", "event_pressure_m");
        assertEquals(50, pressures[0], 1e-9);
        assertEquals(CELERITY * VELOCITY / 9.81, pressures[1] - 50, 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pump-trip", "valve-closure", "flow-cut"})
    void halvingTheStepMovesTheEnvelopesByUnderOnePercent(String event) {
        Outcome coarse = Outcome.of(set(system, "transient.event=" + event, "transient.closing_time_s=8"));
        Outcome fine = Outcome.of(set(system, "transient.reaches=" + 2 * (int) coarse.get("transient.reach_count")));
        assertEquals(coarse.get("transient.time_step_s") / 2, fine.get("transient.time_step_s"), 1e-12);
        assertFalse(fine.has("transient.cavity_l"));
        for (String key : List.of("max_pressure_m", "min_pressure_m")) {
            double[] first = column(coarse, "transient.stations", key);
            double[] second = column(fine, "transient.stations", key);
            IntStream.range(0, first.length)
                    .forEach(row -> assertEquals(second[row], first[row], 0.01 * second[row], key + row));
        }
    }

    @Test
    void aCrestBoilsUntilAnAirValveOrAVesselProtectsIt() {
        crest(480, 100);
        crest(503, 145);
        crest(520, 100);
        String atCrest = "transient.stations[distance_m=503].min_pressure_m";
        Outcome bare = Outcome.of(system);
        assertEquals(bare.get("transient.vapour_limit_m"), bare.get("transient.min_pressure_m"), 1e-9);
        assertEquals(bare.get("transient.vapour_limit_m"), bare.get(atCrest), 1e-9);
        assertEquals(Finding.Severity.WARNING, severity(bare, "transient-cavitation"));
        pump.setAirValves("503");
        Outcome vented = Outcome.of(system);
        assertEquals(0, vented.get(atCrest), 1e-9);
        assertTrue(vented.get("transient.air_valves[distance_m=503].air_l") > 1);
        assertEquals(Set.of(), vented.flagged("transient-cavitation"));
        pump.setAirValves(null);
        pump.setVesselAir(1.0);
        Outcome cushioned = Outcome.of(system);
        assertEquals(Set.of(), cushioned.flagged("transient-below-atmospheric"));
        assertTrue(cushioned.get(atCrest) > 0 && cushioned.get("transient.vessel_max_air_l") > 1000);
        pump.setAirValves("200; 503");
        assertEquals(1, Outcome.of(system).get("materials.items[item=surge-vessel:1000].quantity"));
        assertEquals(2, Outcome.of(system).get("materials.items[item=surge-air-valve].quantity"));
    }

    @Test
    void anOrificeDampsOnlyTheReturnOfTheWater() {
        pump.setVesselAir(0.05);
        Outcome open = Outcome.of(system);
        pump.setVesselOrifice(0.02);
        Outcome throttled = Outcome.of(system);
        assertEquals(open.get("transient.vessel_max_air_l"), throttled.get("transient.vessel_max_air_l"), 1e-6);
        assertTrue(throttled.get("transient.max_pressure_m") < open.get("transient.max_pressure_m") - 5);
    }

    @Test
    void aClassExceededIsAnErrorOnlyWhereNothingIsEstimated() {
        main.setType(byId(project(system).getPipeTypes(), "pba-12-100"));
        assertEquals(Finding.Severity.WARNING, severity(Outcome.of(system), "transient-class-exceeded"));
        set(system, "transient.event=flow-cut", "transient.closing_time_s=1");
        assertEquals(Finding.Severity.ERROR, severity(Outcome.of(system), "transient-class-exceeded"));
    }

    @Test
    void theHistoryOfAnyStationKeepsItsPeaks() {
        Outcome outcome = Outcome.of(set(system, "transient.station_m=740"));
        DoubleSummaryStatistics history = Arrays.stream(column(outcome, "transient.history", "station_pressure_m"))
                .summaryStatistics();
        assertEquals(outcome.get("transient.stations[distance_m=740].max_pressure_m"), history.getMax(), 1e-6);
        assertEquals(outcome.get("transient.stations[distance_m=740].min_pressure_m"), history.getMin(), 1e-6);
        assertEquals(
                Set.of("B"), Outcome.of(set(system, "transient.station_m=1200")).flagged("transient-station-beyond"));
    }

    @Test
    void aStubChangesNeitherTheStepNorTheSurge() {
        main.setLength(3000.0);
        Outcome plain = Outcome.of(system);
        main.setFrom(junction(system, "J", 100));
        pipe(system, "TOCO", pump.getTo(), main.getFrom(), 0.5, "pba-20-75");
        Outcome stubbed = Outcome.of(system);
        assertEquals(1, stubbed.get("transient.time_step_s") / plain.get("transient.time_step_s"), 0.01);
        assertEquals(plain.get("transient.max_pressure_m"), stubbed.get("transient.max_pressure_m"), 0.1);
        assertTrue(Double.isNaN(stubbed.get("transient.pipes[id=TOCO].adjustment_pct")));
    }

    @Test
    void whatCannotBeTrustedIsSaid() {
        assertEquals(
                Set.of("B"), Outcome.of(set(system, "transient.duration_s=1")).flagged("transient-unsettled"));
        crest(500, 170);
        Outcome broken = Outcome.of(system);
        assertEquals(Set.of("B"), broken.flagged("transient-skipped"));
        assertFalse(broken.has("transient.stations"));
        assertTrue(broken.results().findings().stream().noneMatch(Finding::isBlocking));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1200", "-5", "alto", "1.000", "100,200"})
    void anAirValveThatIsNoDistanceOnTheMainIsNamed(String place) {
        pump.setAirValves("20, 40,5; " + place);
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("B"), outcome.flagged("air-valve-misplaced"));
        assertTrue(outcome.messages().contains('"' + place + '"'), outcome.messages());
        assertEquals(
                1,
                outcome.results().findings().stream()
                        .filter(each -> "air-valve-misplaced".equals(each.code()))
                        .count(),
                outcome.messages());
    }
}
