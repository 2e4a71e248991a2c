package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Table;
import org.ramal.model.FilterKind;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.EpanetProof;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeValues;

/** Intakes, treatment plants and existing units, against calculations by hand. */
class SurfaceWaterTest {
    /** The example's maximum day in m³: 129 houses of four people, growing by 2 % for 20 years, at 120 L a day. */
    private static final double DAY = 129 * 4 * Math.pow(1.02, 20) * 120 * 1.2 / 1000;
    /** In 16 hours a square metre filters 120 × 16 / 24 = 80 m³ and its wash takes 10, which leaves 70. */
    private static final double AREA = DAY / 70;
    /** In m³/h. */
    private static final double RAW = AREA * 120 / 24;

    private final WaterSystem system = Fixtures.example("acude").getSystems().get(0);
    private final Intake intake = (Intake) Fixtures.byId(system.getNodes(), "CAP1");
    private final TreatmentPlant plant = (TreatmentPlant) Fixtures.byId(system.getNodes(), "ETA1");
    private final Pump rawPump = (Pump) Fixtures.byId(system.getLinks(), "B1");
    private final Reservoir ground = (Reservoir) Fixtures.byId(system.getNodes(), "R1");

    private SchemeValues values() {
        return new SchemeValues(Outcome.of(system).results());
    }

    /** The assemblies that are bought, each once for every place that has it. */
    private static List<String> items(WaterSystem bought) {
        Table lines = Outcome.of(bought).table("materials.quantities");
        return IntStream.range(0, lines.rows())
                .boxed()
                .flatMap(row -> Stream.of("nodes", "links")
                        .flatMap(column -> Stream.of(
                                lines.column(column).text(row, Locale.ROOT).split("[,\\s]+")))
                        .filter(place -> !place.isEmpty())
                        .map(place -> List.of(lines.column(Columns.GROUP_KEY).text(row, Locale.ROOT), place)))
                .distinct()
                .map(unit -> unit.get(0))
                .toList();
    }

    /** Puts a spring above the plant in the place of the pond and its pump. */
    private void makeSpring(double level) {
        Pipe main = Fixtures.pipe(system, "AD1");
        main.setFrom(intake);
        main.getProfile().clear();
        system.getNodes().remove(rawPump.getTo());
        system.getLinks().remove(rawPump);
        // It must now hold what arrives while the second pump rests.
        ground.setVolume(null);
        ground.setDiameter(5.0);
        intake.setKind(IntakeKind.SPRING_BOX);
        intake.setGround(level);
        intake.setLowestLevel(level);
        intake.setHighestLevel(level + 0.5);
    }

    private void removePlant() {
        Fixtures.pipe(system, "AD1").setTo(ground);
        system.getLinks().remove(Fixtures.pipe(system, "AD2"));
        system.getNodes().remove(plant);
    }

    @Test
    void thePlantIsSizedForTheDayAndItsOwnWash() {
        SchemeValues values = values();
        assertEquals(
                List.of(), values.errors().stream().map(SchemeValues::brief).toList());
        assertEquals(AREA, values.number("plant.area_m2"), 1e-5);
        assertEquals(10 * AREA, values.number("plant.wash_m3"), 1e-4);
        assertEquals(100.0 / 7, values.number("plant.loss_pct"), 1e-9);
        assertEquals(RAW, values.number("plant.flow_m3h"), 1e-4);
        assertEquals(AREA / 2 * 1000 / 60, values.number("plant.wash_flow_lps"), 1e-4);
        // 7.89 m³ for one wash, and 3.94 m³ for half an hour.
        assertEquals(8, values.number("plant.wash_tank_m3"));
        assertEquals(4, values.number("plant.contact_m3"));
        assertEquals(16 * RAW * 25 / 1000 / 0.9, values.number("plant.coagulant_kg_day"), 1e-4);
        assertEquals(RAW * 25 / 1000 / 0.9 / 0.05, values.number("plant.coagulant_dosing_l_h"), 1e-4);
    }

    @Test
    void theWashCountsOnlyBeforeThePlantAndChlorineIsDosedOnce() {
        SchemeValues values = values();
        assertEquals(RAW / 3.6, values.number("pumping[id=B1].flow_lps"), 1e-5);
        assertEquals(DAY / 16 / 3.6, values.number("pumping[id=B2].flow_lps"), 1e-5);
        assertEquals(DAY / 3, values.number("reservoir.required_m3"), 1e-4);
        assertEquals(1, values.number("treatment.units"));
        assertEquals(16 * RAW * 5 / 1000 / 0.65, values.number("treatment.product_kg_day"), 1e-5);
    }

    @Test
    void thePumpLiftsFromTheLowestWaterOverTheDirtyFilters() {
        // The filters' outlet, 224.6 + 3, is above the reservoir's inlet.
        assertEquals(224.6 + 3 + 2.5 - 209.5, values().number("pumping[id=B1].static_lift_m"), 1e-9);
        ground.setInletLevel(229.0);
        assertEquals(229 + 2.5 - 209.5, values().number("pumping[id=B1].static_lift_m"), 1e-9);
    }

    @Test
    void aPumpOnTheBankSucksFromTheLowestWaterAndOneOnAFloatDoesNot() {
        double atWater = 10.33 * Math.pow(1 - 0.0000225577 * 214, 5.25588) - 0.433;
        assertEquals(atWater, values().number("pumping[id=B1].npsh_available_m"), 1e-9);
        intake.setKind(IntakeKind.BANK);
        assertEquals(atWater - 4.5, values().number("pumping[id=B1].npsh_available_m"), 1e-9);
        assertEquals(Set.of("intake-suction-high"), Outcome.of(system).errors());
        rawPump.setDepth(1.0);
        assertEquals(Set.of(), Outcome.of(system).errors());
    }

    @Test
    void aDoubleLayerNeedsLessAreaAndLessWash() {
        plant.setFilter(FilterKind.DOUBLE_LAYER);
        assertEquals(DAY / (240 - 10), values().number("plant.area_m2"), 1e-5);
    }

    @Test
    void anAdoptedFlowSetsTheArea() {
        rawPump.setFlow(0.003);
        assertEquals(3 * 86.4 / 120, values().number("plant.area_m2"), 1e-9);
        assertEquals(Set.of(), Outcome.of(system).errors());
        // Enough for the houses, and not for the wash.
        rawPump.setFlow(0.002);
        assertTrue(Outcome.of(system).errors().contains("pump-flow-low"));
    }

    @Test
    void aChosenPumpThatGivesTooMuchOverrunsThePlant() {
        PumpModel model = MAKE.createPumpModel();
        model.setId("M");
        // It gives about 4 L/s against the 25 m of the main, where the plant takes 2.2.
        for (double[] maker : new double[][] {{0, 35}, {0.004, 25}, {0.008, 5}}) {
            PumpPoint point = MAKE.createPumpPoint();
            point.setFlow(maker[0]);
            point.setHead(maker[1]);
            model.getPoints().add(point);
        }
        Fixtures.project(system).getPumpModels().add(model);
        assertEquals(Set.of(), Outcome.of(system).flagged("plant-overrun"));
        rawPump.setModel(model);
        assertEquals(Set.of("ETA1"), Outcome.of(system).flagged("plant-overrun"));
    }

    @Test
    void adoptedSizesAreChecked() {
        plant.setFilterArea(1.0);
        plant.setWashVolume(4.0);
        plant.setContactVolume(2.0);
        intake.setFirmYield(0.002);
        double flow = (DAY + 10) / 16;
        assertEquals(24 * flow, values().number("plant.rate_m_day"), 1e-3);
        assertEquals(60 * 2 / flow, values().number("plant.contact_time_min"), 1e-4);
        assertEquals(
                Set.of("filter-rate-high", "wash-tank-small", "contact-time-short", "intake-yield-exceeded"),
                Outcome.of(system).errors());
    }

    @Test
    void aSpringFallsThroughThePlantAllDay() {
        makeSpring(240);
        SchemeValues values = values();
        assertEquals(
                List.of(), values.errors().stream().map(SchemeValues::brief).toList());
        assertEquals(DAY * 120 / 110 / 86.4, values.number("gravity.flow_lps"), 1e-5);
        assertEquals(DAY * 120 / 110 / 86.4, values.number("intake.flow_lps"), 1e-5);
        assertEquals(240 - (224.6 + 3 + 2.5), values.number("gravity.available_head_m"), 1e-9);
        assertEquals(240.5, values.number("gravity.static_level_m"));
        assertEquals(DAY * 120 / 110, values.number("treatment.daily_m3"), 1e-3);
    }

    @Test
    void aSpringsWaterMayLieBelowThePipesCover() {
        makeSpring(250);
        intake.setGround(251.0);
        assertEquals(Set.of(), Outcome.of(system).flagged("gravity-capacity-low"));
    }

    @Test
    void anAdoptedFlowGetsCoagulantAndChlorineForTheSameWater() {
        rawPump.setFlow(0.003);
        assertEquals(3 * 3.6 * 16, values().number("treatment.daily_m3"), 1e-9);
        double dosed = values().number("plant.coagulant_kg_day");
        rawPump.setFlow(0.006);
        assertEquals(2 * dosed, values().number("plant.coagulant_kg_day"), 1e-9);
    }

    @Test
    void anExistingReservoirIsNotGivenADiameterInSilence() {
        ground.setExisting(true);
        ground.setVolume(15.0);
        assertEquals(Set.of(), Outcome.of(system).flagged("existing-unsized"));
        ground.setDiameter(null);
        ground.setAutomaticDiameter(true);
        assertEquals(Set.of("R1"), Outcome.of(system).flagged("existing-unsized"));
    }

    @Test
    void aSpringThatReachesOnlyCleanFiltersIsTooLow() {
        makeSpring(229.5);
        assertTrue(Outcome.of(system).errors().contains("gravity-capacity-low"));
    }

    @Test
    void surfaceWaterNeedsAFilterAndASpringDoesNot() {
        removePlant();
        assertEquals(Set.of("filtration-missing"), Outcome.of(system).errors());
        makeSpring(240);
        assertEquals(Set.of(), Outcome.of(system).errors());
    }

    @Test
    void noChlorineIsAnErrorForAnIntakeAndAWarningForAWell() {
        assertEquals(
                Set.of("disinfection-missing"),
                Outcome.of(Fixtures.set(system, "treatment.chlorinator=none")).errors());
        WaterSystem village = Fixtures.example("duas-vilas").getSystems().get(0);
        assertEquals(Set.of(), Outcome.of(village).flagged("disinfection-missing"));
        Outcome untreated = Outcome.of(Fixtures.set(village, "treatment.chlorinator=none"));
        assertEquals(Set.of(""), untreated.flagged("disinfection-missing"));
        assertEquals(Set.of(), untreated.errors());
    }

    private void assertRefused(String code, String id) {
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of(code), outcome.errors(), outcome.messages());
        assertEquals(Set.of(id), outcome.flagged(code));
    }

    @Test
    void aPlantFarFromItsReservoirIsRefused() {
        Fixtures.pipe(system, "AD2").setLength(300.0);
        assertRefused("plant-misplaced", "ETA1");
    }

    @Test
    void aPlantInTheNetworkIsRefused() {
        Fixtures.pipe(
                system,
                "T99",
                Fixtures.byId(system.getNodes(), "N22"),
                Fixtures.add(system, MAKE.createTreatmentPlant(), "ETA2", 223),
                20,
                null);
        assertRefused("plant-misplaced", "ETA2");
    }

    @Test
    void aPlantOnABranchedMainIsRefused() {
        Fixtures.pipe(system, "AD9", rawPump.getTo(), Fixtures.byId(system.getNodes(), "R2"), 900, null);
        assertRefused("plant-shared", "ETA1");
    }

    @Test
    void aPlantAfterAReservoirIsRefused() {
        TreatmentPlant second = Fixtures.add(system, MAKE.createTreatmentPlant(), "ETA2", 238);
        Fixtures.pipe(system, "AD3").setTo(second);
        Fixtures.pipe(system, "AD4", second, Fixtures.byId(system.getNodes(), "R2"), 20, null);
        assertRefused("plant-without-source", "ETA2");
    }

    @Test
    void anIntakeThatFeedsHousesOrNothingIsRefused() {
        Intake other = Fixtures.add(system, MAKE.createIntake(), "CAP2", 260);
        assertRefused("intake-unused", "CAP2");
        Junction houses = Fixtures.junction(system, "N99", 230);
        houses.setLots(5);
        Fixtures.pipe(system, "T99", other, houses, 100, null);
        assertRefused("intake-on-network", "CAP2");
    }

    @Test
    void impossibleDataAreRefused() {
        rawPump.setHours(2.0);
        assertRefused("backwash-takes-all", "ETA1");
        rawPump.setHours(null);
        intake.setHighestLevel(200.0);
        assertRefused("intake-levels-order", "CAP1");
    }

    @Test
    void whatExistsIsCheckedAndNotBought() {
        List<String> works = List.of(
                "intake-floating", "filter-upflow", "wash-pump", "wash-tank", "coagulant-dosing", "contact-tank");
        assertTrue(items(system).containsAll(works));
        assertEquals(2, Collections.frequency(items(system), "reservoir"));
        intake.setExisting(true);
        plant.setExisting(true);
        rawPump.setExisting(true);
        ground.setExisting(true);
        List<String> left = items(system);
        assertTrue(Collections.disjoint(works, left));
        assertEquals(1, Collections.frequency(left, "reservoir"));
        assertEquals(1, Collections.frequency(left, "pump"));
        assertEquals(Set.of("B1", "ETA1"), Outcome.of(system).flagged("existing-unsized"));
        rawPump.setMotorCv(0.25);
        assertEquals(Set.of("motor-small"), Outcome.of(system).errors());
    }

    @Test
    void aWellIsBoughtUnlessItExistsOrTheParameterSaysSo() {
        assertFalse(items(Fixtures.example("sitio-araujo").getSystems().get(0)).contains("well"));
        WaterSystem village = Fixtures.example("duas-vilas").getSystems().get(0);
        assertTrue(items(village).contains("well"));
        assertFalse(items(Fixtures.set(village, "materials.new_well=false")).contains("well"));
    }

    @Test
    void thePondAndTheSpringHoldInEpanet(@TempDir Path folder) throws IOException {
        EpanetProof proof = new EpanetProof(folder);
        proof.add("acude", Documents.calculate(Fixtures.project(EpanetProof.withEpanetsFormula(system))));
        makeSpring(240);
        proof.add("nascente", Documents.calculate(Fixtures.project(system)));
        assertEquals(List.of(), proof.faults());
    }
}
