package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.model.Junction;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Outcome;

/** Population, flows, storage and chlorine, against arithmetic done by hand. */
class DemandAndStorageTest {
    private static Outcome demand(String parameters) {
        return Outcome.of(
                set(system("cagece", "demand.population=1000", "demand.horizon_years=10"), parameters.split(" ")));
    }

    private static final String CENSUSES =
            " demand.first_census_year=2000 demand.first_census_population=500 demand.second_census_year=2010"
                    + " demand.second_census_population=800";

    @ParameterizedTest
    @CsvSource({
        "demand.growth_pct=3,1343.9164",
        "demand.growth_pct=3 demand.round_population=true,1344",
        "demand.growth=arithmetic demand.growth_pct=3,1300",
        "demand.growth=census-geometric" + CENSUSES + ",1600",
        "demand.growth=census-arithmetic" + CENSUSES + ",1300"
    })
    void projections(String parameters, double expected) {
        assertEquals(expected, demand(parameters).get("demand.design_population"), 1e-3);
    }

    @Test
    void flowsFollowTheShareServedAndTheCoefficients() {
        Outcome outcome =
                demand("demand.growth_pct=0 demand.per_capita_lpd=172.8 demand.served_pct=80 demand.base_year=2030");
        assertEquals(1.6, outcome.get("demand.mean_lps"), 1e-9);
        assertEquals(2.88, outcome.get("demand.max_hour_lps"), 1e-9);
        assertEquals(0.8, outcome.get("demand.min_hour_lps"), 1e-9);
        assertEquals(11, outcome.table("demand.years").rows());
        assertEquals(55.296, outcome.get("demand.years[year=2040].storage_m3"), 1e-9);
    }

    @Test
    void aFallingPopulationIsNotDesignedForInSilence() {
        assertEquals(
                Set.of("population-declines"), demand("demand.growth_pct=-1").errors());
    }

    private static WaterSystem village(Double shaft) {
        WaterSystem system =
                system("cagece", "demand.population=720", "demand.growth_pct=0", "network.design_flow=upstream");
        Reservoir reservoir = add(system, MAKE.createReservoir(), "R", 100);
        reservoir.setDiameter(3.0);
        reservoir.setMinDepth(0.2);
        reservoir.setShaft(shaft);
        pipe(system, "T", reservoir, junction(system, "N", 96), 1000, "pba-12-75");
        return system;
    }

    /** 1.8 L/s in a bore of 77.2 mm over a kilometre. */
    private static final double LOSS = 1000 * 10.643 * Math.pow(0.0018 / 140, 1.85) / Math.pow(0.0772, 4.87);

    @Test
    void anOpenShaftIsRaisedToWhatTheNetworkNeeds() {
        Outcome outcome = Outcome.of(village(null));
        assertEquals(34.56, outcome.get("reservoir.required_m3"), 1e-9);
        assertEquals(35, outcome.get("reservoir.volume_m3"));
        assertEquals(96 + 10 + LOSS - 100.2, outcome.get("shaft.required_m"), 1e-9);
        assertEquals(8.5, outcome.get("reservoir.shaft_m"));
        assertEquals(108.7 - LOSS - 96, outcome.reach("T", "pressure_m"), 1e-9);
        assertEquals(108.7 + 35 / (Math.PI * 2.25) - 96, outcome.reach("T", "static_pressure_m"), 1e-9);
        assertEquals(Set.of(), outcome.errors());
    }

    @Test
    void anAdoptedShaftIsChecked() {
        assertEquals(
                Set.of("shaft-low", "dynamic-pressure-low"),
                Outcome.of(village(6.0)).errors());
    }

    @Test
    void theMeanLevelCanFeedTheNetwork() {
        Outcome outcome = Outcome.of(set(village(6.0), "network.reservoir_level=mean"));
        assertEquals(106.2 + 35 / (Math.PI * 2.25) / 2 - LOSS, outcome.reach("T", "head_m"), 1e-9);
    }

    @Test
    void anAdoptedVolumeIsCheckedAgainstTheNeedAndTheGeometry() {
        WaterSystem system = village(12.0);
        Reservoir reservoir = (Reservoir) system.getNodes().get(0);
        reservoir.setVolume(30.0);
        reservoir.setMaxDepth(4.0);
        assertEquals(
                Set.of("storage-low", "volume-does-not-fit"), Outcome.of(system).errors());
    }

    @Test
    void pointFlowsAreStoredAndCarried() {
        WaterSystem system = village(12.0);
        drawing((Junction) system.getNodes().get(1), 0.9);
        Outcome outcome = Outcome.of(system);
        assertEquals(34.56 * 1.5, outcome.get("reservoir.required_m3"), 1e-9);
        assertEquals(2.7, outcome.reach("T", "upstream_lps"), 1e-9);
    }

    @Test
    void theChlorinatorFollowsThePumpingHours() {
        WaterSystem system = set(
                example("sitio-araujo").getSystems().get(0),
                "treatment.hours=",
                "treatment.chlorinator=dosing-pump",
                "treatment.adopted_capacity_kg=5");
        Outcome outcome = Outcome.of(system);
        double product = 2.58139 * 3.6 * 16 * 5 / 650;
        assertEquals(product, outcome.get("treatment.product_kg_day"), 1e-5);
        assertEquals(product * 100 / 16, outcome.get("treatment.dosing_l_h"), 1e-4);
        assertTrue(outcome.errors().contains("chlorinator-small"));
    }

    @Test
    void withoutPumpsTheWholeDayIsTreatedWhateverTheHours() {
        // 1,000 people at 100 L and a K1 of 1.2 use 120 m³ on the maximum day.
        WaterSystem system = system(
                "corsan",
                "demand.population=1000",
                "demand.per_capita_lpd=100",
                "treatment.chlorinator=tablets",
                "treatment.hours=12");
        assertEquals(120 * 5 / 650.0, Outcome.of(system).get("treatment.product_kg_day"), 1e-9);
    }

    /** A third of 120 m³ is required. */
    @ParameterizedTest
    @CsvSource({"100,,40", "60,,40", "60,90,25", "120,,50"})
    void anAutomaticVolumeKeepsToTheAllowedShares(String least, String most, double volume) {
        WaterSystem system = system(
                "corsan",
                "demand.population=1000",
                "demand.per_capita_lpd=100",
                "reservoir.min_adopted_pct=" + least,
                "reservoir.max_adopted_pct=" + (most == null ? "" : most));
        add(system, MAKE.createReservoir(), "R", 0);
        assertEquals(volume, Outcome.of(system).get("reservoir.volume_m3"));
        assertEquals(Set.of(), Outcome.of(system).errors());
    }
}
