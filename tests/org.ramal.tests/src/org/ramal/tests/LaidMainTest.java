package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.MaterialsTest.quantity;

import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Column;
import org.ramal.core.result.Table;
import org.ramal.edit.graph.Geometry;
import org.ramal.model.Pipe;
import org.ramal.model.Station;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** The mains in the vertical plane, against a profile that was worked out by hand. */
class LaidMainTest {
    /** A hump of 0.10 m at 20 m, and a ridge with sides of 25 %. The pipe is 0.110 m wide, so its least trench is 1.11 m deep. */
    private static final double[] GROUND = {20, 120.3, 40, 120.2, 60, 120.6, 100, 130.6, 140, 120.6};

    static WaterSystem ridge(String... parameters) throws UserException {
        WaterSystem system = surveyed(200, GROUND);
        return Fixtures.set(system, parameters);
    }

    /** A gravity main from 120 m to 120 m, with pairs of distance and ground between. */
    static WaterSystem surveyed(double length, double... ground) throws UserException {
        WaterSystem system = OfficialPrices.withShippedCatalogues(Fixtures.project(SchemeFiles.load("gravity-flat")))
                .getSystems()
                .get(0);
        Pipe main = Fixtures.pipe(system, "AD");
        main.setLength(length);
        main.setType(Fixtures.byId(Fixtures.project(system).getPipeTypes(), "pba-12-100"));
        ((TappingPoint) main.getFrom()).setHead(170.0);
        for (int at = 0; at < ground.length; at += 2) {
            Station station = Fixtures.MAKE.createStation();
            station.setDistance(ground[at]);
            station.setGround(ground[at + 1]);
            main.getProfile().add(station);
        }
        return system;
    }

    private static double at(Outcome outcome, double distance, String column) {
        Table profile = outcome.table("materials.profile");
        return IntStream.range(0, profile.rows())
                .filter(row -> Math.abs(profile.column("distance_m").number(row) - distance) < 1e-6)
                .mapToDouble(profile.column(column)::number)
                .findFirst()
                .orElseThrow();
    }

    private static double budgeted(Outcome outcome, String item) {
        Table lines = outcome.table("materials.quantities");
        return IntStream.range(0, lines.rows())
                .filter(row -> lines.column("item").text(row, Locale.ROOT).matches(item)
                        && "main".equals(lines.column("stage_key").text(row, Locale.ROOT)))
                .mapToDouble(lines.column("quantity")::number)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePipeCutsThroughAHumpAndBendsOverARidge(boolean reversed) throws UserException {
        WaterSystem system = ridge();
        if (reversed) {
            Geometry.reverse(Fixtures.pipe(system, "AD"));
        }
        Outcome outcome = Outcome.of(system);
        double[] inverts = {118.99, 119.19, 119.19, 119.59, 124.59, 129.59, 124.59, 119.59, 119.39, 119.19, 118.99};
        for (int station = 0; station < inverts.length; station++) {
            assertEquals(inverts[station], at(outcome, reversed ? 200 - 20 * station : 20 * station, "invert_m"), 1e-9);
        }
        assertEquals(1.21, at(outcome, reversed ? 180 : 20, "trench_depth_m"), 1e-9);
        assertEquals(-25, at(outcome, 100, "slope_pct"), 1e-9);
        // The hump adds a triangle of 40 × 0.10 / 2 m² to 200 × 1.11 m². The bed takes 8 m³, and the pipe 1.90 m³.
        assertEquals(89.6, budgeted(outcome, "digging"));
        assertEquals(79.7, budgeted(outcome, "backfill"));
        assertEquals(89.6, outcome.get("materials.trenches[id=AD].excavation_m3"), 1e-9);
        Table sections = outcome.table("materials.trench_sections");
        int main = IntStream.range(0, sections.rows())
                .filter(row -> Math.abs(sections.column("outer_m").number(row) - 0.11) < 1e-9)
                .findFirst()
                .orElseThrow();
        assertEquals(1.12, sections.column("mean_depth_m").number(main), 1e-9);
        assertEquals(1.21, sections.column("deepest_m").number(main), 1e-9);
        // The breaks of 12.9°, 28.1° and 13.5° each take one bend.
        assertEquals(3, quantity(outcome, "bend-22-pba:100"));
        assertEquals(Set.of("AD"), outcome.flagged("crests-unvented"));
        assertEquals(Set.of(), outcome.flagged("sags-undrained"));
    }

    @Test
    void aCrestIsHeldDownByWeightAndASagBearsOnTheSoil() throws UserException {
        Outcome outcome = Outcome.of(ridge("materials.test_factor=3", "materials.undecided=adopt"));
        assertEquals(Set.of(), outcome.flagged("crests-unvented"));
        // 150 m on 0.009503 m², times 2 sin 11.25°, is 5.456 kN: 0.237 m³ of concrete, or 0.109 m² of soil.
        assertEquals(5.456, outcome.get("materials.blocks[plane=crest].force_kn"), 0.001);
        assertEquals(0.65 * 0.65 * 0.60, outcome.get("materials.blocks[plane=crest].concrete_m3"), 1e-9);
        assertEquals(0.35 * 0.35 * 0.30, outcome.get("materials.blocks[plane=sag].concrete_m3"), 1e-9);
    }

    @Test
    void onlyTheDeepStretchIsShored() throws UserException {
        // From 10 to 30 m the trench is over 1.16 m deep, and 1.185 m on average.
        Outcome outcome = Outcome.of(ridge("materials.unshored_m=1.16"));
        // The middle 4 m pass 1.20 m, and are 1.205 m deep on average.
        assertEquals(37.76, budgeted(outcome, "shoring:1.2"));
        assertEquals(9.64, budgeted(outcome, "shoring:1.3"));
        assertEquals(47.4, outcome.get("materials.trenches[id=AD].shoring_m2"), 1e-6);
        assertEquals(89.6, budgeted(outcome, "digging"));
    }

    @Test
    void aProjectWithoutAssembliesKeepsItsQuantities() throws UserException {
        WaterSystem system = ridge();
        Fixtures.project(system).getAssemblies().clear();
        Outcome outcome = Outcome.of(system);
        assertEquals(88.8, budgeted(outcome, "digging"));
        assertEquals(0, budgeted(outcome, "bend.*"));
        assertEquals(119.29, at(outcome, 20, "invert_m"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void onAnyGroundThePipeKeepsItsCoverAndTheBudgetIsItsProfile(int seed) throws UserException {
        Random random = new Random(seed);
        double[] ground = new double[200];
        for (int at = 0; at < ground.length; at += 2) {
            ground[at] = 5 * at + 1 + 8 * random.nextDouble();
            ground[at + 1] = 120 + seed * Math.sin(at / 15.0) + 0.25 * random.nextDouble();
        }
        Outcome outcome = Outcome.of(
                Fixtures.set(surveyed(1010, ground), "materials.deepening_m=0.8", "materials.undecided=adopt"));
        Table profile = outcome.table("materials.profile");
        Column distance = profile.column("distance_m");
        Column depth = profile.column("trench_depth_m");
        double area = 0;
        int breaks = 0;
        for (int row = 1; row < profile.rows(); row++) {
            assertTrue(depth.number(row) > 1.11 - 1e-6 && depth.number(row) < 1.91 + 1e-6, "row " + row);
            area += (distance.number(row) - distance.number(row - 1)) * (depth.number(row) + depth.number(row - 1)) / 2;
            breaks += Math.abs(profile.column("slope_pct").number(row)
                                    - profile.column("slope_pct").number(row - 1))
                            > 1e-4
                    ? 1
                    : 0;
        }
        assertTrue(breaks < 75, breaks + " breaks, where the ground has 100");
        assertEquals(0.4 * area, budgeted(outcome, "digging(-deep:.*)?"), 0.03);
        assertEquals(outcome.get("materials.trenches[id=AD].shoring_m2"), budgeted(outcome, "shoring:.*"), 0.03);
    }
}
