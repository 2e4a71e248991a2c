package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.solver.simulation.AsBuilt;
import org.ramal.solver.simulation.Design;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** The heads of the schemes that have more than one pump's line, against the handbook's formulas written out here. */
class SchemeHydraulicsTest {
    private static final double CLOSE = 0.01;

    /** Hazen and Williams, with C = 140, for L/s, mm and m. */
    private static double loss(double flow, double bore, double length) {
        return 10.643 * length * Math.pow(flow / 1000 / 140, 1.85) / Math.pow(bore / 1000, 4.87);
    }

    private static double velocity(double flow, double bore) {
        return flow / 1000 / (Math.PI / 4 * Math.pow(bore / 1000, 2));
    }

    private static double loss(Outcome outcome, WaterSystem system, String id) {
        return loss(
                outcome.byId("scheme.pipes", "design_lps").get(id),
                outcome.byId("scheme.pipes", "bore_mm").get(id),
                pipe(system, id).getLength());
    }

    @Test
    void theWorseBranchSetsTheHeadAndTheOtherGetsAnOrifice() throws UserException {
        WaterSystem system = SchemeFiles.load("one-main-two-villages");
        Outcome outcome = Outcome.of(system);
        Map<String, Double> levels = outcome.byId("scheme.inlets", "inlet_level_m");
        double byFirst = levels.get("AD2") + loss(outcome, system, "AD2");
        double bySecond = levels.get("AD3") + loss(outcome, system, "AD3");
        assertEquals(bySecond + loss(outcome, system, "AD1") - (100 - 25), outcome.get("pumping.head_m"), CLOSE);
        assertEquals(
                bySecond - byFirst,
                outcome.byId("scheme.inlets", "excess_head_m").get("AD2"),
                CLOSE);
        double flow = outcome.byId("scheme.pipes", "design_lps").get("AD2");
        double jet = velocity(flow, outcome.byId("scheme.inlets", "orifice_mm").get("AD2")) / 0.61;
        double after = velocity(flow, outcome.byId("scheme.pipes", "bore_mm").get("AD2"));
        assertEquals(bySecond - byFirst, Math.pow(jet - after, 2) / (2 * 9.81), CLOSE);
    }

    /** With no model chosen, a pump's curve is the parabola through its duty, with 4/3 of that head at no flow. */
    @Test
    void withOneInletShutThePumpMeetsTheOtherBranch() throws UserException {
        Outcome outcome = Outcome.of(SchemeFiles.load("one-main-two-villages"));
        Map<String, Double> bores = outcome.byId("scheme.pipes", "bore_mm");
        double flow = outcome.table("pumping.states").column("flow_lps").number(0);
        double given = outcome.get("pumping.head_m") * (4 - Math.pow(flow / outcome.get("pumping.flow_lps"), 2)) / 3;
        double needed = outcome.byId("scheme.inlets", "inlet_level_m").get("AD3")
                - (100 - 25)
                + loss(flow, bores.get("AD1"), 800)
                + loss(flow, bores.get("AD3"), 1200);
        assertEquals(needed, given, 0.05);
    }

    @Test
    void aShutFloatValveLetsTheHighestHeadReachTheEndOfItsBranch() throws UserException {
        Outcome outcome = Outcome.of(SchemeFiles.load("one-main-two-villages"));
        Table stations = outcome.table("surge[id=AD2].stations");
        double shutOff = 100 - 10 + 4 * outcome.get("pumping.head_m") / 3;
        assertEquals(shutOff - 116, stations.column("max_pressure_m").number(stations.rows() - 1), CLOSE);
    }

    @Test
    void eachOfTwoWellsLiftsAgainstTheirJointFlow() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-one-main");
        Outcome outcome = Outcome.of(system);
        double atJoint = outcome.get("reservoir.inlet_level_m") + loss(outcome, system, "AD3");
        assertEquals(atJoint + loss(outcome, system, "AD1") - (100 - 25), outcome.get("pumping[id=B1].head_m"), CLOSE);
        assertEquals(atJoint + loss(outcome, system, "AD2") - (104 - 25), outcome.get("pumping[id=B2].head_m"), CLOSE);
    }

    @Test
    void aGravityMainAtItsCapacityLosesAllItsFall() throws UserException {
        Outcome outcome = Outcome.of(SchemeFiles.load("gravity-steep"));
        assertEquals(
                175 - 137,
                loss(
                        outcome.get("gravity.capacity_lps"),
                        outcome.byId("scheme.pipes", "bore_mm").get("AD"),
                        2300),
                CLOSE);
    }

    @Test
    void aDipInAGravityMainRaisesItsClassAndAHillAboveItsGradeIsFound() throws UserException {
        WaterSystem system = SchemeFiles.load("gravity-steep");
        Station station = Fixtures.MAKE.createStation();
        station.setDistance(1200);
        station.setGround(105);
        pipe(system, "AD").getProfile().add(station);
        assertEquals(75, Outcome.of(system).byId("scheme.pipes", "rating_m").get("AD"), "70 m stand on the dip");
        station.setGround(176);
        assertEquals(Set.of("AD"), Outcome.of(system).flagged("gravity-capacity-low"));
    }

    @Test
    void aBreakPressureTankEndsTheFallAndTheWaveBeforeIt() throws UserException {
        WaterSystem system = SchemeFiles.load("gravity-steep");
        Node tank = Fixtures.add(system, Fixtures.MAKE.createBreakPressureTank(), "CQ", 150);
        pipe(system, "AD0", pipe(system, "AD").getFrom(), tank, 1000, null);
        pipe(system, "AD").setFrom(tank);
        Outcome outcome = Outcome.of(system);
        double speed = velocity(
                outcome.get("gravity.flow_lps"),
                outcome.byId("scheme.pipes", "bore_mm").get("AD"));
        assertEquals(150 - 137, outcome.get("gravity.available_head_m"), CLOSE);
        assertEquals(2 * 2300 * speed / (9.81 * 60), outcome.get("gravity.surge_m"), CLOSE);
    }

    @Test
    void waterThatAPumpDrawsFromATappingPointIsDosedAtThePumpsFlow() throws UserException {
        WaterSystem system = set(SchemeFiles.load("gravity-flat"), "pumping.hours=8");
        Junction suction = Fixtures.junction(system, "S", 110);
        pipe(system, "SUC", pipe(system, "AD").getFrom(), suction, 50, null);
        Pump pump =
                Fixtures.join(system, Fixtures.MAKE.createPump(), "B", suction, Fixtures.junction(system, "A", 110));
        pipe(system, "AD").setFrom(pump.getTo());
        Outcome outcome = Outcome.of(system);
        assertEquals(3 * 3.6 * outcome.get("demand.max_day_lps"), outcome.get("treatment.flow_m3h"), 1e-9);
        assertEquals(86.4 * outcome.get("demand.max_day_lps"), outcome.get("treatment.daily_m3"), 1e-9);
    }

    @Test
    void bothSidesOfALoopHoldThePumpsSurge() throws UserException {
        WaterSystem system = SchemeFiles.load("reservoir-at-far-end");
        pipe(system, "RING", pipe(system, "TN3").getTo(), pipe(system, "TN2").getTo(), 300, null)
                .setLots(10);
        Outcome outcome = Outcome.of(system);
        Map<String, Double> highest = outcome.byId("scheme.pipes", "highest_pressure_m");
        double head = outcome.get("reservoir.max_level_m") + outcome.get("network.surge_m");
        assertEquals(head - 106, highest.get("TN2"), CLOSE);
        assertEquals(head - 104, highest.get("TN3"), CLOSE);
    }

    @Test
    void aBoosterAfterABoosterAddsBothShutOffHeads() throws UserException {
        WaterSystem system = SchemeFiles.load("booster");
        Pump third = Fixtures.join(
                system,
                Fixtures.MAKE.createPump(),
                "B3",
                byId(system.getNodes(), "M2"),
                Fixtures.junction(system, "A3", 132));
        pipe(system, "TQ", third.getTo(), Fixtures.junction(system, "Q", 160), 300, null)
                .setLots(20);
        Outcome outcome = Outcome.of(system);
        assertEquals(
                outcome.get("reservoir.max_level_m")
                        + 4 * (outcome.get("pumping[id=B2].head_m") + outcome.get("pumping[id=B3].head_m")) / 3,
                outcome.get("network[id=B3].shutoff_level_m"),
                CLOSE);
    }

    @Test
    void aPumpsOwnHoursChangeOnlyItsOwnFlow() throws UserException {
        WaterSystem system = set(SchemeFiles.load("two-wells-two-villages"), "pumping.hours=16");
        Outcome before = Outcome.of(system);
        ((Pump) byId(system.getLinks(), "B2")).setHours(8.0);
        Outcome after = Outcome.of(system);
        assertEquals(before.get("pumping[id=B1].flow_lps"), after.get("pumping[id=B1].flow_lps"), 1e-12);
        assertEquals(2 * before.get("pumping[id=B2].flow_lps"), after.get("pumping[id=B2].flow_lps"), 1e-12);
        assertTrue(after.get("reservoir[id=R2].volume_m3") > before.get("reservoir[id=R2].volume_m3"));
        assertEquals(Set.of(), after.errors());
    }

    @Test
    void aBoosterGivesItsWorstNodeJustTheLeastPressure() throws UserException {
        Map<String, Double> pressures = Outcome.of(SchemeFiles.load("booster")).byId("network.nodes", "pressure_m");
        assertEquals(
                10,
                Stream.of("M1", "M2", "M3").mapToDouble(pressures::get).min().orElseThrow(),
                CLOSE);
    }

    /** Full reservoirs on one supply would reopen each other's float valves every few seconds. */
    @Test
    void theDayOfSeveralReservoirsKeepsToItsStep() throws UserException, InputException {
        AsBuilt model = new AsBuilt(AsBuilt.Purpose.DAY);
        model.add(
                Design.of(Outcome.of(SchemeFiles.load("one-main-two-villages")).results()));
        assertEquals(3 * 24 * 12 + 1, model.simulation().run(() -> {}).times().size());
    }

    @Test
    void aVillageThatWasTakenForAMainIsPointedOut() throws UserException {
        WaterSystem system = set(SchemeFiles.load("gravity-steep"), "demand.houses=100");
        new Graph(system).all(Pipe.class).forEach(pipe -> pipe.setLots(0));
        Junction between = Fixtures.junction(system, "J", 140);
        pipe(system, "AD2", between, pipe(system, "AD").getTo(), 200, null);
        pipe(system, "AD").setTo(between);
        assertEquals(Set.of("AD2"), Outcome.of(system).flagged("pipes-supply-nobody"));
        pipe(system, "AD2").setTransit(true);
        assertEquals(Set.of(), Outcome.of(system).flagged("pipes-supply-nobody"));
    }
}
