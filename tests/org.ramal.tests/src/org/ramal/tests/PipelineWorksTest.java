package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.MaterialsTest.pieces;
import static org.ramal.tests.MaterialsTest.quantity;
import static org.ramal.tests.MaterialsTest.star;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.catalog.Catalogues;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Table;
import org.ramal.model.Paving;
import org.ramal.model.Piece;
import org.ramal.model.PipeType;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** Thrust blocks, boxes, paving, spoil and connections, against quantities that were counted by hand. */
class PipelineWorksTest {
    private static WaterSystem village() {
        return OfficialPrices.withShippedCatalogues(Fixtures.example("vila"))
                .getSystems()
                .get(0);
    }

    /** The sum of a column over the rows whose cells are as given, each as column=text. */
    private static double sum(Table table, String column, String... cells) {
        return IntStream.range(0, table.rows())
                .filter(row -> Stream.of(cells)
                        .map(cell -> cell.split("=", 2))
                        .allMatch(cell ->
                                table.column(cell[0]).text(row, Locale.ROOT).equals(cell[1])))
                .mapToDouble(table.column(column)::number)
                .sum();
    }

    private static double line(Outcome outcome, String group, String item) {
        return sum(outcome.table("materials.quantities"), "quantity", "group_key=" + group, "item=" + item);
    }

    private static double block(Outcome outcome, String place, String piece, String column) {
        return sum(outcome.table("materials.blocks"), column, "id=" + place, "item=" + piece);
    }

    private static void put(WaterSystem system, String node, String item) {
        Piece piece = Fixtures.MAKE.createPiece();
        piece.setItem(item);
        piece.setCount(1);
        Fixtures.byId(system.getNodes(), node).getPieces().add(piece);
    }

    @Test
    void aBlockHoldsTheTestPressureOnTheSoil() {
        Outcome outcome = Outcome.of(star("defofo-200@0 defofo-200@90"));
        // 1.5 × 30 m on the 0.038708 m² of DE 222 is 17.088 kN, and √2 times that at the bend.
        assertEquals(24.165, block(outcome, "J", "bend-90-defofo:200", "force_kn"), 0.001);
        // On 50 kPa that takes 0.483 m²: a face of 0.70 × 0.70 m, half as thick.
        assertEquals(0.4833, block(outcome, "J", "bend-90-defofo:200", "bearing_m2"), 0.0001);
        assertEquals(0.70 * 0.70 * 0.35, block(outcome, "J", "bend-90-defofo:200", "concrete_m3"), 1e-9);
        // The cap and the tie-in's tee take 0.342 m²: 0.60 × 0.60 × 0.30 m each.
        assertEquals(17.088, block(outcome, "N1", "cap-defofo:200", "force_kn"), 0.001);
        assertEquals(0.108, block(outcome, "S", "tee-defofo:200", "concrete_m3"), 1e-9);
        assertEquals(0.39, line(outcome, "thrust-block", "plain-concrete"));
        // Three faces: 1.40 × 0.70 + 2 × 1.20 × 0.60. The pits: 0.245 m² × 1.40 + 2 × 0.18 m² × 1.35.
        assertEquals(2.42, line(outcome, "thrust-block", "formwork"));
        assertEquals(0.83, line(outcome, "thrust-block", "pit-digging"));
    }

    @Test
    void aWeakSoilWidensTheBlockAndAHugeOneIsAWarning() {
        // 24.165 kN on 5 kPa is 4.833 m². The face stops at 1.05 m of height, so it is 4.65 m wide.
        Outcome outcome = Outcome.of(Fixtures.set(star("defofo-200@0 defofo-200@90"), "materials.soil_stress_kpa=5"));
        assertEquals(4.65, block(outcome, "J", "bend-90-defofo:200", "block_width_m"), 1e-9);
        assertFalse(outcome.flagged("block-large").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pead-17-63", "soldavel-60"})
    void weldedJointsNeedNoBlock(String type) {
        Outcome outcome = Outcome.of(star(type + "@0 " + type + "@90"));
        assertEquals(0, outcome.table("materials.blocks").rows());
        assertEquals(Set.of(), outcome.flagged("piece-missing"), outcome.messages());
    }

    @Test
    void aRisingMainIsAnchoredForItsSurgeOrItsTest() {
        Outcome surged = Outcome.of(Fixtures.set(village(), "materials.test_factor=1"));
        assertEquals(
                Math.ceil(surged.get("scheme.pipes[id=AD1].highest_pressure_m")),
                surged.get("materials.blocks[id=AD1].design_pressure_m"));
        Outcome tested = Outcome.of(Fixtures.set(village(), "materials.test_factor=3"));
        Table stations = tested.table("surge.stations");
        double working = IntStream.range(0, stations.rows())
                .mapToDouble(stations.column("working_pressure_m")::number)
                .max()
                .orElseThrow();
        assertEquals(3 * Math.ceil(working), tested.get("materials.blocks[id=AD1].design_pressure_m"));
    }

    @Test
    void tenNodesOfTheVillage() {
        Outcome outcome = Outcome.of(village());
        // Each node, the bearings of its pipes from the coordinates, its pieces, and its blocks.
        String counted = """
            N2 | 75 at 186° and 356°, 50 at 82° and 265° | 1 cross-pba:75x50 | 0
            N3 | 75 at 176° and 80°: a turn of 85° | 1 bend-90-pba:75 | 1
            N4 | the end of a 50 | 1 cap-pba:50 | 1
            N5 | 50 at 85° and 284°, which turn 19°, and at 4° | 1 tee-pba:50; 1 bend-22-pba:50 | 2
            N6 | 75 at 260° and 4°: a turn of 76° | 1 bend-45-pba:75; 1 bend-22-pba:75 | 2
            N7 | 75 at 184°, 50 at 88° and at 353°, which turns 11.3° | 1 tee-pba:75x50; 1 reducer-pba:75x50; 1 bend-22-pba:50 | 3
            N8 | 50 at 173°, 353° and 83° | 1 tee-pba:50 | 1
            N9 | 50 at 183°, 356° and 268° | 1 tee-pba:50 | 1
            N10 | 50 at 173° and 339°: a turn of 14° | 1 bend-22-pba:50 | 1
            N12 | the end of a 50 | 1 cap-pba:50 | 1
            """;
        Table places = outcome.table("materials.places");
        counted.lines().map(row -> row.split(" \\| ")).forEach(row -> {
            assertEquals(Set.of(row[2].split("; ")), pieces(outcome, row[0]), row[0]);
            assertEquals(Integer.parseInt(row[3]), sum(places, "blocks", "id=" + row[0]), row[0]);
            assertEquals(
                    Integer.parseInt(row[3]) * 0.3 * 0.3 * 0.3,
                    sum(places, "concrete_m3", "id=" + row[0]),
                    1e-9,
                    row[0]);
        });
        // The full reservoir at 346.92 m is 22.8 m above N9, the lowest end of N7's pipes, which are tested at 1.5 × 23
        // m.
        // The branch has 0.002827 m², and DE 85 has 0.002847 m² more.
        assertEquals(0.957, block(outcome, "N7", "tee-pba:75x50", "force_kn"), 0.001);
        assertEquals(0.964, block(outcome, "N7", "reducer-pba:75x50", "force_kn"), 0.001);
        assertEquals(0.957 * 2 * 0.19509, block(outcome, "N7", "bend-22-pba:50", "force_kn"), 0.001);
    }

    @Test
    void theTablesByPipeAndByPlaceAddUpToTheLines() {
        WaterSystem system =
                Fixtures.set(village(), "materials.paving=setts", "materials.rock_pct=30", "materials.cover_m=1.2");
        Fixtures.pipe(system, "T2").setPaving(Paving.NONE);
        Outcome outcome = Outcome.of(system);
        Table lines = outcome.table("materials.quantities");
        Map<String, String> items = Map.of(
                "length_m",
                "setting-out",
                "excavation_m3",
                "digging digging-rock digging-deep:1.6 digging-deep:1.7 digging-deep:1.8",
                "bed_m3",
                "bedding",
                "backfill_m3",
                "backfill",
                "borrow_m3",
                "borrow",
                "spoil_m3",
                "spoil-loading",
                "shoring_m2",
                "shoring:1.4 shoring:1.5 shoring:1.6 shoring:1.7 shoring:1.8",
                "paving_m2",
                "setts-relaying");
        for (String stage : List.of("stage_key=main", "stage_key=network")) {
            items.forEach((column, keys) -> {
                double budgeted = Stream.of(keys.split(" "))
                        .mapToDouble(key -> sum(lines, "quantity", stage, "item=" + key))
                        .sum();
                assertTrue(budgeted > 0, column);
                assertEquals(budgeted, sum(outcome.table("materials.trenches"), column, stage), 0.01, column);
            });
        }
        Table places = outcome.table("materials.places");
        assertEquals(line(outcome, "thrust-block", "plain-concrete"), sum(places, "concrete_m3"), 0.01);
        assertEquals(line(outcome, "valve-box", "valve-fitting"), sum(places, "boxes"));
    }

    @Test
    void rockIsHauledAwayAndDeepTrenchesAreShored() {
        Outcome outcome = Outcome.of(
                Fixtures.set(star("50@0"), "materials.rock_pct=50", "materials.haul_km=3", "materials.cover_m=2"));
        // 100 × 0.40 × 2.16 = 86.4 m³, half of it rock. Bed and pipe take 4.283 m³, so 82.117 − 43.2 m³ are brought.
        assertEquals(43.2, quantity(outcome, "digging-deep:2.2"));
        assertEquals(38.92, quantity(outcome, "borrow"));
        assertEquals(43.2 * 1.25, quantity(outcome, "spoil-loading"), 1e-9);
        assertEquals(162, quantity(outcome, "spoil-haul"));
        assertEquals(432, quantity(outcome, "shoring:2.2"));
        // Three fillings of 100 m of a bore of 54.6 mm.
        assertEquals(0.70, quantity(outcome, "test-water"));
        assertEquals(0, sum(Outcome.of(star("50@0")).table("materials.trenches"), "shoring_m2"));
    }

    @Test
    void pavingFollowsEachPipeAndItsHouses() {
        WaterSystem system = Fixtures.set(star("50@0 50@180 50@90"), "materials.paving=rough-stone");
        Fixtures.pipe(system, "T0").setPaving(Paving.ASPHALT);
        Fixtures.pipe(system, "T0").setLots(4);
        Fixtures.pipe(system, "T2").setPaving(Paving.NONE);
        Outcome outcome = Outcome.of(system);
        // 100 × 0.60 m for a pipe, and 4 × 0.50 m for a house. The six that are not drawn are two to a pipe.
        assertEquals(60 + 6 * 2, line(outcome, "paving-asphalt", "asphalt-relaying"));
        assertEquals(60 + 2 * 2, line(outcome, "paving-rough-stone", "stone-removal"));
        assertEquals(10 * 10 * 0.3 * 0.6, quantity(outcome, "service-digging"), 1e-9);
    }

    @Test
    void valvesHaveTheirBranchesAndBoxes() {
        WaterSystem system = star("100@0 100@180");
        put(system, "J", "washout-pba:100");
        put(system, "J", "air-valve-pba:100");
        put(system, "N1", "reducing-valve-pba:100");
        Outcome outcome = Outcome.of(system);
        assertEquals(1, line(outcome, "washout", "tee-pba:100x50"));
        assertEquals(1, line(outcome, "washout", "gate-valve-pba:50"));
        // The tee's branch and the valve's two sockets.
        assertEquals(3, line(outcome, "washout", "ring-pba:50"));
        assertEquals(1, line(outcome, "air-valve", "air-release:50"));
        assertEquals(2, line(outcome, "reducing-valve-set", "gate-valve-pba:100"));
        assertEquals(2, sum(outcome.table("materials.places"), "boxes", "id=J"));
        // Walls 1.10 m high: two boxes of 0.60 × 0.60 m with 2.80 m of axis, and one of 1.40 × 0.60 m with 4.40 m.
        assertEquals(11, line(outcome, "valve-box", "brick-masonry"));
    }

    @Test
    void aNewPipeIsTiedToALiveMain() {
        WaterSystem system = star("100@0 100@180 50@90");
        Outcome tapped = Outcome.of(system);
        assertEquals(1, line(tapped, "tie-in", "tie-in-cut:100"));
        assertEquals(1, line(tapped, "tie-in", "tee-pba:100"));
        Fixtures.pipe(system, "T0").setExisting(true);
        Fixtures.pipe(system, "T1").setExisting(true);
        Outcome branched = Outcome.of(system);
        assertEquals(1, line(branched, "tie-in", "tie-in-cut:100"));
        assertEquals(2, line(branched, "tie-in", "coupling-pba:100"));
        assertEquals(0, line(branched, "tie-in", "tee-pba:100"));
    }

    /** Whatever the family and size, each piece finds the parts of its assembly. */
    @Test
    void everyShippedPipeTakesEveryValveAndAHydrant() {
        for (PipeType type : Catalogues.newProject().getPipeTypes()) {
            if (type.getSeries().matches("pba-12|defofo|soldavel|pead-17")) {
                WaterSystem system = star(type.getId() + "@0");
                Fixtures.pipe(
                        system,
                        "T1",
                        system.getNodes().get(0),
                        Fixtures.add(system, Fixtures.MAKE.createHydrant(), "H", 100),
                        10,
                        type.getId());
                Stream.of("washout", "air-valve", "reducing-valve")
                        .forEach(kind -> put(
                                system,
                                "J",
                                kind + "-" + type.getSeries().replaceFirst("-.*", "") + ":" + type.getDn()));
                Outcome outcome = Outcome.of(system);
                assertEquals(Set.of(), outcome.flagged("piece-missing"), outcome.messages());
                assertEquals(4, sum(outcome.table("materials.places"), "boxes"), type.getId());
                assertEquals(1, line(outcome, "hydrant-set", "hydrant-fitting"), type.getId());
            }
        }
    }

    @Test
    void cataloguesOfAnEarlierReleaseKeepTheirLinesAndSaySo() {
        WaterSystem system = star("50@0 50@90");
        Fixtures.project(system).getAssemblies().clear();
        Fixtures.project(system)
                .getArticles()
                .removeIf(article -> article.getId().startsWith("spoil"));
        Outcome outcome = Outcome.of(system);
        assertEquals(
                Set.of(
                        "setting-out",
                        "digging",
                        "bedding",
                        "backfill",
                        "laying-pba:50",
                        "pipe:pba-12-50",
                        "connection-pba:50",
                        "bend-90-pba:50",
                        "cap-pba:50",
                        "ring-pba:50",
                        "saddle-pba:50",
                        "service-pipe",
                        "service-adapter",
                        "meter-stand",
                        "meter"),
                MaterialsTest.words(outcome.table("materials.items"), "item", "unit")
                        .keySet());
        assertFalse(outcome.flagged("assemblies-absent").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "rough-stone", "setts", "blocks", "asphalt", "concrete"})
    void seinfraPricesEveryLineOfTheVillagesPipes(String paving) throws UserException {
        WaterSystem system = Fixtures.set(
                village(),
                "materials.paving=" + paving,
                "materials.rock_pct=30",
                "materials.hard_pct=10",
                "materials.hand_pct=10",
                "materials.cover_m=1.6");
        Table lines = Outcome.of(system).table("materials.quantities");
        PriceBook book = new PriceBook(OfficialPrices.priced(Fixtures.project(system), OfficialPrices.seinfra()));
        List<String> unpriced = IntStream.range(0, lines.rows())
                .filter(row -> lines.column("stage_key").text(row, Locale.ROOT).matches("network|connections"))
                .mapToObj(row -> Stream.of("item", "code", "unit")
                        .map(key -> lines.column(key).text(row, Locale.ROOT))
                        .toList())
                .filter(cells ->
                        book.cost(cells.get(0), cells.get(1), cells.get(2)).value() == null)
                .map(cells -> cells.get(0))
                .toList();
        assertEquals(List.of(), unpriced);
    }
}
