package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.model.Junction;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Outcome;

/** Pumping and water hammer beyond the examples. */
class MainTest {
    private WaterSystem system;
    private Well well;
    private Pump pump;
    private Reservoir reservoir;
    private Pipe main;

    /** 5 L/s from 20 m below a ground of 100 m, up to 150 m. */
    @BeforeEach
    void build() {
        system = system("nbr-12218-1994");
        well = add(system, MAKE.createWell(), "P", 100);
        well.setDynamicLevel(20.0);
        pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        pump.setFlow(0.005);
        reservoir = add(system, MAKE.createReservoir(), "R", 140);
        reservoir.setInletLevel(150.0);
        main = pipe(system, "AD", pump.getTo(), reservoir, 1000, "pba-20-100");
    }

    private static double friction(double flow, double bore, double length) {
        return length * 10.643 * Math.pow(flow / 140, 1.85) / Math.pow(bore, 4.87);
    }

    private static double velocity(double bore) {
        return 0.005 / (Math.PI * bore * bore / 4);
    }

    private void station(double distance, double ground) {
        Station station = MAKE.createStation();
        station.setDistance(distance);
        station.setGround(ground);
        main.getProfile().add(station);
    }

    @Test
    void powerIsForEachDutyPumpAndTheRiserCounts() {
        pump.setDuty(2);
        pump.setDepth(30.0);
        pump.setRiser(byId(project(system).getPipeTypes(), "pba-20-50"));
        double head = 70 + friction(0.005, 0.0944, 1000) + friction(0.0025, 0.0514, 30);
        Outcome outcome = Outcome.of(system);
        assertEquals(head, outcome.get("pumping.head_m"), 1e-9);
        assertEquals(2.5 * head / 75 / 0.6, outcome.get("pumping.power_cv"), 1e-9);
        assertEquals(6, outcome.get("pumping.motor_cv"));
    }

    @Test
    void npshAndTheWellAreChecked() {
        set(system, "pumping.atmospheric_head_m=10.33");
        well.setSafeYield(0.004);
        well.setDepth(40.0);
        pump.setDepth(15.0);
        pump.setSuctionLoss(0.5);
        pump.setNpshRequired(5.0);
        pump.setMotorCv(3.0);
        Outcome outcome = Outcome.of(system);
        assertEquals(10.33 - 0.433 - 5 - 0.5, outcome.get("pumping.npsh_available_m"), 1e-9);
        assertEquals(Set.of("well-yield-exceeded", "pump-above-water", "npsh-low", "motor-small"), outcome.errors());
        pump.setDepth(45.0);
        assertTrue(Outcome.of(system).errors().contains("pump-below-bottom"));
    }

    @Test
    void theAirThinsWithAltitude() {
        pump.setDepth(20.0);
        well.setGround(1000.0);
        pump.getTo().setGround(1000.0);
        reservoir.setGround(1040.0);
        reservoir.setInletLevel(1050.0);
        // 89.88 kPa at 1,000 m, in the standard atmosphere.
        assertEquals(10.33 * 89.88 / 101.325 - 0.433, Outcome.of(system).get("pumping.npsh_available_m"), 0.002);
    }

    @Test
    void anAutomaticMainTakesTheClassThatItsSurgeNeeds() {
        main.setType(null);
        Outcome outcome = Outcome.of(system);
        // Bresse gives 84.9 mm. In class 12, 50 m of static and 32 m of surge are too much, and so is 86 m in class 15.
        assertEquals("pba-20-100", outcome.table("pumping.pipes").column("type").text(0, Locale.ROOT));
        assertEquals(Set.of(), outcome.errors());
        assertEquals(1000, outcome.table("surge.classes").column("length_m").sum(), 1e-9);
    }

    /** The handbook's case uses g = 9.8, so its results are scaled to 9.81. */
    @Test
    void mendiluceAndMichaudMatchTheWorkedCase() {
        PipeType type = main.getType();
        type.setBore(0.3);
        type.setSurgeFactor((Math.pow(9900.0 / 921, 2) - 48.3) * type.getWall() / 0.3);
        pump.setFlow(2.12 * Math.PI * 0.09 / 4);
        main.setLength(2900.0);
        reservoir.setInletLevel(80 + 85 - friction(pump.getFlow(), 0.3, 2900));
        reservoir.setGround(110.0);
        Outcome outcome = Outcome.of(set(system, "surge.head=total"));
        double time = 1 + 7.38055 * 9.8 / 9.81;
        assertEquals(time, outcome.get("surge.stop_time_s"), 1e-4);
        assertEquals(149.715 * (9.8 * 8.38055) / (9.81 * time), outcome.get("surge.rise_m"), 1e-3);
    }

    @Test
    void aFastClosureGivesAllievi() {
        PipeType type = main.getType();
        type.setSurgeFactor((Math.pow(9900.0 / 980, 2) - 48.3) * type.getWall() / 0.0944);
        pump.setFlow(Math.PI * 0.0944 * 0.0944 / 4);
        main.setLength(3000.0);
        assertEquals(
                100 * 9.8 / 9.81,
                Outcome.of(set(system, "surge.method=typed-time", "surge.closing_time_s=4"))
                        .get("surge.rise_m"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"100,0,2", "499,1,2", "500,1,1.5", "1500,1,1.5", "1501,1,1"})
    void mendiluceCoefficientsFollowLengthAndSlope(double length, double c, double k) {
        main.setLength(length);
        Outcome outcome = Outcome.of(system);
        assertEquals(c, outcome.get("surge.coefficient_c"));
        assertEquals(k, outcome.get("surge.coefficient_k"));
    }

    @Test
    void aMainOfTwoPipesIsNeverSaferThanItsWorsePipe() {
        Junction middle = junction(system, "M", 120);
        main.setTo(middle);
        pipe(system, "AD2", reservoir, middle, 500, "pba-20-75");
        Outcome outcome = Outcome.of(set(system, "surge.method=joukowsky"));
        double wide = 9900 / Math.sqrt(48.3 + 18 * 94.4 / 7.8);
        double narrow = 9900 / Math.sqrt(48.3 + 18 * 72.8 / 6.1);
        assertEquals(
                friction(0.005, 0.0944, 1000) + friction(0.005, 0.0728, 500), outcome.get("pumping.friction_m"), 1e-9);
        assertEquals(1500 / (1000 / wide + 500 / narrow), outcome.get("surge.celerity_ms"), 1e-9);
        assertEquals(narrow * velocity(0.0728) / 9.81, outcome.get("surge.rise_m"), 1e-9);
        assertEquals(76, outcome.table("surge.stations").rows());
    }

    @Test
    void aProfileFollowsItsPipeWhenThatIsDrawnBackward() {
        main.setTo(pump.getTo());
        main.setFrom(reservoir);
        station(300, 148);
        Outcome outcome = Outcome.of(system);
        assertEquals(2, outcome.get("surge.stations[distance_m=700].static_pressure_m"), 1e-9);
        assertEquals(Set.of("AD"), outcome.flagged("cavitation"));
    }

    @Test
    void aHillAboveTheGradeLineIsAnError() {
        station(900, 155);
        assertEquals(Set.of("AD"), Outcome.of(system).flagged("main-above-grade"));
    }

    @Test
    void theWorkingPressureSetsTheClassWhereFrictionPassesTheSurge() {
        main.setLength(12000.0);
        Outcome outcome = Outcome.of(system);
        assertTrue(outcome.get("surge.stations[distance_m=0].max_pressure_m") < 100);
        assertEquals(50 + friction(0.005, 0.0944, 12000), outcome.get("surge.max_pressure_m"), 1e-9);
        assertEquals(Set.of("AD"), outcome.flagged("pipe-class-exceeded"));
    }

    @Test
    void twoWellsShareTheFlowAndTheirKeysNameThem() {
        set(system, "demand.population=2400", "demand.growth_pct=0", "demand.per_capita_lpd=144");
        Well other = add(system, MAKE.createWell(), "P2", 100);
        other.setDynamicLevel(10.0);
        pipe(
                system,
                "AD2",
                join(system, MAKE.createPump(), "B2", other, junction(system, "A2", 100))
                        .getTo(),
                reservoir,
                300,
                null);
        Outcome outcome = Outcome.of(system);
        assertEquals(4 * 1.2 * 1.5 - 5, outcome.get("pumping[id=B2].flow_lps"), 1e-9);
        assertEquals(60, outcome.get("pumping[id=B2].static_lift_m"), 1e-9);
        assertFalse(outcome.has("pumping.flow_lps"));
    }

    @Test
    void aPumpThatIsOffIsNotSized() {
        pump.setStatus(LinkStatus.CLOSED);
        assertEquals(Set.of("B"), Outcome.of(system).flagged("pump-closed"));
    }

    @Test
    void checksThatLackTheirDataSaySo() {
        pump.setNpshRequired(5.0);
        assertEquals(Set.of("B"), Outcome.of(system).flagged("npsh-unchecked"));
        assertEquals(Set.of(""), Outcome.of(system).flagged("storage-unchecked"));
    }

    @Test
    void pumpsInSeriesCarryTheWholeDemandAndAnAssumedSplitIsQuestioned() {
        set(system, "demand.population=2400");
        pump.setFlow(null);
        Reservoir upper = add(system, MAKE.createReservoir(), "R2", 160);
        upper.setInletLevel(170.0);
        reservoir.setShaft(0.0);
        reservoir.setMaxDepth(3.0);
        Pump second = join(system, MAKE.createPump(), "B2", reservoir, junction(system, "A2", 140));
        pipe(system, "AD2", second.getTo(), upper, 300, null);
        Outcome series = Outcome.of(system);
        assertEquals(series.get("pumping[id=B].flow_lps"), series.get("pumping[id=B2].flow_lps"));
        assertEquals(Set.of(), series.flagged("demand-split-assumed"));
        Well other = add(system, MAKE.createWell(), "P2", 140);
        other.setDynamicLevel(10.0);
        second.setFrom(other);
        Outcome apart = Outcome.of(system);
        assertEquals(series.get("pumping[id=B].flow_lps") / 2, apart.get("pumping[id=B2].flow_lps"), 1e-9);
        assertEquals(Set.of("R"), apart.flagged("demand-split-assumed"));
    }

    @Test
    void dosingForLessThanThePumpingHoursIsAnError() {
        set(system, "treatment.chlorinator=tablets", "pumping.hours=16", "treatment.hours=12");
        assertEquals(Set.of(""), Outcome.of(system).flagged("dosing-short"));
        assertEquals(Set.of(), Outcome.of(set(system, "treatment.hours=16")).flagged("dosing-short"));
    }
}
