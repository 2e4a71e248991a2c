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

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Outcome;

/** Operating points, hours and energy. Every curve here is made up. */
class OperationTest {
    private WaterSystem system;
    private Well well;
    private Pump pump;

    /** 5 L/s for 16 h, from 20 m below a ground of 100 m up to 150 m, through a bore of 94.4 mm. */
    @BeforeEach
    void build() {
        system = system("nbr-12218-1994", "pumping.hours=16");
        well = add(system, MAKE.createWell(), "P", 100);
        well.setStaticLevel(10.0);
        well.setDynamicLevel(20.0);
        pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        pump.setFlow(0.005);
        Reservoir reservoir = add(system, MAKE.createReservoir(), "R", 100);
        reservoir.setInletLevel(150.0);
        pipe(system, "AD", pump.getTo(), reservoir, 1000, "pba-20-100");
    }

    private static double friction(double litres) {
        return 1000 * 10.643 * Math.pow(litres / 1000 / 140, 1.85) / Math.pow(0.0944, 4.87);
    }

    /** A straight curve, falling 5 m for each L/s, that meets the system at a flow. */
    private PumpModel through(String name, double litres, double efficiency) {
        double head = 70 + friction(litres);
        return model(name, efficiency, 0, head + 5 * litres, 12, head - 5 * (12 - litres));
    }

    /** @param points pairs of a flow in L/s and a head */
    private PumpModel model(String name, double efficiency, double... points) {
        PumpModel model = MAKE.createPumpModel();
        model.setId(name);
        model.setName(name);
        for (int at = 0; at < points.length; at += 2) {
            PumpPoint point = MAKE.createPumpPoint();
            point.setFlow(points[at] / 1000);
            point.setHead(points[at + 1]);
            point.setEfficiency(efficiency > 0 ? efficiency : null);
            model.getPoints().add(point);
        }
        project(system).getPumpModels().add(model);
        return model;
    }

    @Test
    void theOperatingPointGivesTheHoursAndTheEnergy() {
        pump.setModel(through("M", 6, 0.7));
        Outcome outcome = Outcome.of(set(system, "operation.motor_efficiency_pct=90"));
        double head = 70 + friction(6);
        assertEquals(6, outcome.get("operation.flow_lps"), 1e-8);
        assertEquals(head, outcome.get("operation.head_m"), 1e-8);
        assertEquals(16 * 5 / 6.0, outcome.get("operation.daily_hours"), 1e-8);
        double perCubicMetre = 9806.65 * head / 0.7 / 0.9 / 3.6e6;
        assertEquals(perCubicMetre, outcome.get("operation.energy_kwh_m3"), 1e-5);
        assertEquals(perCubicMetre, outcome.get("operation.ranking[model=M].energy_kwh_m3"), 1e-5);
        assertEquals(perCubicMetre * 288 * 30, outcome.get("operation.monthly_energy_kwh"), 0.1);
        Table points = outcome.table("operation.points");
        assertEquals(
                60 + friction(points.column("flow_lps").number(1)),
                points.column("head_m").number(1),
                1e-8);
        assertEquals(6, outcome.get("transient.flow_lps"), 1e-8);
    }

    @Test
    void parallelPumpsShareTheMainAndEachHasItsSuction() {
        pump.setDuty(2);
        pump.setSuctionLoss(1.0);
        double head = 70 + friction(6) + 1.2 * 1.2;
        pump.setModel(model("M", 0.7, 0, head + 15, 9, head - 30));
        Outcome outcome = Outcome.of(system);
        assertEquals(6, outcome.get("operation.flow_lps"), 1e-8);
        assertEquals(3 * head / (75 * 0.7), outcome.get("operation.power_cv"), 1e-8);
        double alone = outcome.get("operation.points[pumps=1].flow_lps");
        assertEquals(head + 15 - 5 * alone, 70 + friction(alone) + Math.pow(alone / 2.5, 2), 1e-8);
        assertEquals(
                head - 30 - Math.pow(9 / 2.5, 2),
                outcome.table("operation.curve")
                        .column("net_head_m")
                        .number(outcome.table("operation.curve").rows() - 1),
                1e-8);
    }

    @Test
    void aMonthIsMadeOfMeanDaysAndAnAdoptedFlowDoesNotRaiseTheNeed() {
        system = example("vila").getSystems().get(0);
        pump = (Pump) byId(system.getLinks(), "B1");
        pump.setModel(model("M", 0.6, 0, 100, 2, 88, 3, 76, 5, 40));
        Outcome outcome = Outcome.of(system);
        assertEquals(
                outcome.get("demand.mean_lps") * 86.4 * 30 * outcome.get("operation.energy_kwh_m3"),
                outcome.get("operation.monthly_energy_kwh"),
                1e-6);
        pump.setFlow(0.003);
        assertEquals(
                outcome.get("demand.max_day_lps") * 86.4, Outcome.of(system).get("operation.daily_volume_m3"), 1e-9);
    }

    @Test
    void theYieldTheMotorAndTheNpshAreCheckedWhereThePumpReallyWorks() {
        pump.setModel(through("M", 8, 0.7));
        pump.setVesselAir(0.2);
        pump.setDepth(21.0);
        well.setSafeYield(0.009);
        pump.setMotorCv(15.0);
        pump.getModel().getPoints().forEach(point -> point.setNpsh(3.0));
        assertEquals(Set.of(), Outcome.of(system).errors());
        well.setSafeYield(0.007);
        pump.setMotorCv(12.5);
        pump.getModel().getPoints().forEach(point -> point.setNpsh(12.0));
        assertEquals(
                Set.of("operation-yield-exceeded", "operation-motor-overloaded", "operation-npsh-low"),
                Outcome.of(system).errors());
    }

    @Test
    void aCurveIsNeverExtrapolatedNorAnEfficiencyAssumedInSilence() {
        pump.setModel(model("weak", 0.7, 0, 65, 10, 30));
        assertEquals(Set.of("operation-head-low"), Outcome.of(system).errors());
        pump.setModel(model("short", 0.7, 0, 120, 3, 100));
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("operation-past-curve"), outcome.errors());
        assertFalse(outcome.has("operation.flow_lps"));
        pump.setModel(through("small", 3, 0));
        outcome = Outcome.of(system);
        assertEquals(Set.of("operation-flow-low"), outcome.errors());
        assertEquals(Set.of("B"), outcome.flagged("operation-efficiency-assumed"));
    }

    @Test
    void aTripCountsAsEstimatedUntilTheModelIsComplete() {
        pump.setInertia(0.02);
        for (PumpModel model :
                List.of(through("whole", 6, 0.7), through("no-efficiency", 6, 0), model("cut", 0.7, 4, 90, 9, 60))) {
            model.setRpm(3500.0);
            pump.setModel(model);
            assertEquals(
                    "whole".equals(model.getId()),
                    Outcome.of(system).flagged("transient-estimated").isEmpty(),
                    model.getId());
        }
    }

    @Test
    void modelsThatServeComeFirstByTheirEnergy() {
        well.setSafeYield(0.007);
        model("empty", 0);
        through("greedy", 8, 0.9);
        through("wasteful", 6, 0.5);
        through("slow", 4, 0.9);
        through("best", 6, 0.7);
        Outcome outcome = Outcome.of(system);
        Column names = outcome.table("operation.ranking").column("model");
        assertEquals(
                List.of("best", "wasteful", "slow", "greedy", "empty"),
                IntStream.range(0, names.size())
                        .mapToObj(row -> names.text(row, Locale.ROOT))
                        .toList());
        assertEquals(Set.of(), outcome.errors());
    }

    @Test
    void pointsThatMakeNoCurveAreNamedButAFlatStartIsTaken() {
        pump.setModel(model("flat", 0.7, 0, 100, 1, 100, 12, 40));
        assertTrue(Outcome.of(system).has("operation.flow_lps"));
        pump.setModel(model("typo", 0.7, 0, 100, 4, 80, 5, 87, 12, 40));
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("B"), outcome.flagged("pump-curve-invalid"));
        assertTrue(
                outcome.messages().contains("Pump model typo: the head does not fall at 18.00 m³/h"),
                outcome.messages());
    }
}
