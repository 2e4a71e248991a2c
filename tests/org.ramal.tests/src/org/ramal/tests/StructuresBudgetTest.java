package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.FilterKind;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioKind;
import org.ramal.model.TappingPoint;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WashKind;
import org.ramal.model.WaterSystem;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.ScenarioCases;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** Reservoirs, treatment, intakes and preliminaries, by their parts. The expected quantities were counted by hand. */
class StructuresBudgetTest {
    private static final String OWN = "reservoir|break-pressure-tank|float-valve|orifice-plate|chlorinator|dosing-pump"
            + "|intake-.*|filter-.*|wash-.*|coagulant-dosing|contact-tank|plant|site-.*";

    private record Line(String group, String item, String code, String unit, double quantity) {}

    private static Project example(String name) {
        return OfficialPrices.priced(Fixtures.example(name), OfficialPrices.seinfra());
    }

    private static WaterSystem village(Consumer<Reservoir> change) {
        WaterSystem system = example("vila").getSystems().get(0);
        change.accept((Reservoir) Fixtures.byId(system.getNodes(), "R1"));
        return system;
    }

    private static List<Line> lines(WaterSystem system, String groups) {
        Table table = Outcome.of(system).table("materials.quantities");
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Line(
                        table.column("group_key").text(row, Locale.ROOT),
                        table.column("item").text(row, Locale.ROOT),
                        table.column("code").text(row, Locale.ROOT),
                        table.column("unit").text(row, Locale.ROOT),
                        table.column("quantity").number(row)))
                .filter(line -> line.group().matches(groups))
                .toList();
    }

    private static Map<String, Double> quantities(WaterSystem system, String groups) {
        Map<String, Double> sums = new TreeMap<>();
        lines(system, groups).forEach(line -> sums.merge(line.item(), line.quantity(), Double::sum));
        return sums;
    }

    /** Fails on a line without a price. */
    private static double cost(WaterSystem system, String groups) throws UserException {
        PriceBook prices = new PriceBook(Fixtures.project(system));
        List<String> unpriced = new ArrayList<>();
        double sum = 0;
        for (Line line : lines(system, groups)) {
            PriceBook.Cost cost = prices.cost(line.item(), line.code(), line.unit());
            if (cost.value() == null) {
                unpriced.add(line.item());
            } else {
                sum += cost.value().doubleValue() * line.quantity();
            }
        }
        assertEquals(List.of(), unpriced);
        return sum;
    }

    private static void assertHas(Map<String, Double> actual, Map<String, Double> expected) {
        expected.forEach((item, quantity) ->
                assertEquals(quantity, actual.getOrDefault(item, 0.0), 0.0051, () -> item + " in " + actual));
    }

    /** 55 m³ in 3.5 m stand 5.72 m over 0.20 m; with 0.30 m free, the tank is 6.5 m, and its top at 17.5 m. */
    @Test
    void countsTheVillagesReservoir() {
        Map<String, Double> parts = quantities(village(tank -> {}), "reservoir");
        double footing = Math.PI * 5.1 * 5.1 / 4;
        double floor = Math.PI * 3.66 * 3.66 / 4 * 0.175;
        assertHas(
                parts,
                Map.of(
                        "tank-ring:3.5", (11 + 1) * 2 + 13.0,
                        "tank-slab:3.66", 1 + 2.0,
                        "ring-joint", 40 * Math.PI * 3.5,
                        "crane", 4 + 20.0,
                        "lean-concrete", footing * 0.05,
                        "structural-concrete", footing * 0.4 + floor + 2 * 1.2 * 1.0 * 0.1,
                        "steel", 60 * footing * 0.4 + 90 * floor + 60 * 1.2 * 1.0 * 0.1,
                        "pit-digging", Math.PI * 5.7 * 5.7 / 4 * 1.45 + 1.6 * 1.4 * 1.0,
                        "waterproofing", Math.PI * 3.5 * 6.5 + Math.PI * 3.5 * 3.5 / 4,
                        "paint", Math.PI * 3.66 * 17.5));
        assertHas(
                parts,
                Map.of(
                        "caged-ladder",
                        18.5,
                        "guard-rail",
                        Math.PI * 3.66 - 0.6,
                        "tower-fitting:55",
                        1.0,
                        "lightning-cable",
                        17.5 + 1.75 + 6,
                        "wire-fence",
                        4 * 10 - 1.0,
                        "site-clearing",
                        100.0));
        // The inlet, the outlet, the overflow and the drain, each with 3 m on the ground.
        double pipes = parts.entrySet().stream()
                .filter(part -> part.getKey().startsWith("steel-pipe"))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        assertEquals(17.5 + 11 + (11 + 5.917) + 11 + 4 * 3, pipes, 0.011);
    }

    private static double reservoirCost(double volume, double diameter, double shaft) throws UserException {
        return cost(
                village(tank -> {
                    tank.setVolume(volume);
                    tank.setDiameter(diameter);
                    tank.setShaft(shaft);
                }),
                "reservoir");
    }

    @Test
    void costFollowsVolumeAndShaft() throws UserException {
        double village = reservoirCost(55, 3.5, 11);
        assertTrue(reservoirCost(5, 2, 11) < 0.7 * village);
        assertTrue(reservoirCost(5, 3.5, 11) < village);
        assertTrue(reservoirCost(55, 3.5, 15) > village);
        assertTrue(reservoirCost(55, 3.5, 0) < 0.6 * village);
        assertTrue(reservoirCost(200, 6.5, 11) > village);
    }

    /** No ring is 4.5 m wide. 55 m³ stand 3.46 m in it, so the wall is 4 m high. */
    @Test
    void castsWhatRingsCannotHold() {
        Map<String, Double> parts = quantities(village(tank -> tank.setDiameter(4.5)), "reservoir");
        assertHas(parts, Map.of("curved-formwork", Math.PI * (4.5 + 4.8) * 4, "ring-joint", 0.0));
    }

    @Test
    void aQuotedReservoirIsOneLineAndAnExistingOneIsNone() {
        WaterSystem system = village(tank -> {});
        Quote quote = MAKE.createQuote();
        quote.setItem("reservoir:55x11");
        quote.setPrice(90000.0);
        Fixtures.project(system).getQuotes().add(quote);
        assertEquals(List.of(), lines(system, "reservoir"));
        assertHas(quantities(system, ""), Map.of("reservoir:55x11", 1.0));
        assertEquals(List.of(), lines(village(tank -> tank.setExisting(true)), "reservoir"));
    }

    @Test
    void saysWhenItAssumesTheShaft() {
        assertEquals(
                Set.of("R1"),
                Outcome.of(example("lagoa-do-ne").getSystems().get(0)).flagged("shaft-assumed"));
        assertEquals(Set.of(), Outcome.of(village(tank -> {})).flagged("shaft-assumed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "acude", "duas-vilas", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void seinfraPricesEveryPart(String name) throws UserException {
        assertTrue(cost(example(name).getSystems().get(0), OWN) > 0);
    }

    @ParameterizedTest
    @CsvSource({"bank,single-layer,elevated-tank", "spring-box,double-layer,pump"})
    void pricesOtherIntakesAndPlants(String kind, String filter, String wash) throws UserException {
        WaterSystem system = example("acude").getSystems().get(0);
        ((Intake) Fixtures.byId(system.getNodes(), "CAP1")).setKind(IntakeKind.get(kind));
        TreatmentPlant plant = (TreatmentPlant) Fixtures.byId(system.getNodes(), "ETA1");
        plant.setFilter(FilterKind.get(filter));
        plant.setWash(WashKind.get(wash));
        plant.setFilters(2);
        plant.setFilterArea(2.0);
        assertTrue(cost(system, "intake-" + kind) > 0);
        assertTrue(cost(system, OWN) > 0);
        // A square metre needs 1.13 m, so the filters of 1.20 m are bought.
        assertHas(
                quantities(system, "filter-" + filter),
                Map.of("downflow-filter:1.2", 2.0, "filter-gravel", 2 * Math.PI * 0.36 * 0.4));
    }

    /** The pond falls 3.7 m, which is 15 m of a bank of 1 in 4, and the float lies 10 m further out. */
    @Test
    void theHoseFollowsThePondAndThePlantHousesTheChlorinator() {
        WaterSystem system = example("acude").getSystems().get(0);
        assertHas(quantities(system, "intake-floating"), Map.of("intake-hose:63", 25.0, "intake-float", 1.0));
        assertFalse(quantities(system, "dosing-pump").containsKey("masonry"));
        // Walls of 4 × 1.3 m by 2.4 m, less the door and the vents.
        assertHas(
                quantities(village(tank -> {}), "chlorinator"),
                Map.of("tablet-feeder", 1.0, "masonry", 5.2 * 2.4 - 1.68 - 0.5));
    }

    @ParameterizedTest
    @CsvSource({"0,brick-masonry,5.76", "5.2,tank-ring:2,13"})
    void aBreakPressureTankIsABoxOrATower(double height, String item, double quantity) throws UserException {
        WaterSystem system = Fixtures.system("cagece");
        OfficialPrices.priced(Fixtures.project(system), OfficialPrices.seinfra());
        TappingPoint source = Fixtures.tapping(system, "T", 200, 15);
        BreakPressureTank tank = Fixtures.add(system, MAKE.createBreakPressureTank(), "CQ", 170);
        tank.setWaterHeight(height);
        Junction end = Fixtures.drawing(Fixtures.junction(system, "N", 140), 0.5);
        Fixtures.pipe(system, "P1", source, tank, 300, "pba-12-50");
        Fixtures.pipe(system, "P2", tank, end, 300, "pba-12-50");
        // Walls of 2 × (1.3 + 1.1) m by 1.2 m; or rings for 4 m of shaft, 1 m in the ground and 1.5 m of tank.
        assertHas(quantities(system, "break-pressure-tank"), Map.of(item, quantity, "level-valve:50", 1.0));
        assertTrue(cost(system, OWN) > 0);
    }

    @Test
    void aScenarioHasTheSiteOnlyWhereItsSystemHasIt() {
        List<WaterSystem> systems = example("lagoa-do-ne").getSystems();
        for (WaterSystem system : systems) {
            Table items = new Outcome(ScenarioCases.of(ScenarioCases.scenario(system, ScenarioKind.CUSTOM)))
                    .table("materials.items");
            assertEquals(
                    system == systems.get(0),
                    IntStream.range(0, items.rows())
                            .anyMatch(row ->
                                    "works-sign".equals(items.column("item").text(row, Locale.ROOT))));
        }
    }

    @Test
    void theSpecificationsKnowAUnitByItsParts() throws UserException {
        Project project = OfficialPrices.withShippedCatalogues(Fixtures.example("sitio-araujo"));
        String prose = GeneralReport.of(Documents.calculate(project), Languages.PORTUGUESE).blocks().stream()
                .filter(Paragraph.class::isInstance)
                .map(block -> ((Paragraph) block).text().in(Languages.PORTUGUESE))
                .collect(Collectors.joining("\n"));
        Documents.assertHolds(prose, "A estrutura e a fundação terão projeto próprio", "A dose será ajustada em campo");
    }

    @Test
    void aProjectHasOneSiteWhichFollowsTheMonths() {
        List<WaterSystem> systems = example("lagoa-do-ne").getSystems();
        Fixtures.set(systems.get(0), "budget.months=6");
        assertHas(quantities(systems.get(0), "site-setup"), Map.of("works-sign", 6.0, "site-office", 6.0));
        assertEquals(List.of(), lines(systems.get(1), "site-setup"));
        double length = Outcome.of(systems.get(1)).get("materials.length_m");
        // A well and a reservoir take ten days each.
        assertHas(
                quantities(systems.get(1), "site-management"),
                Map.of("site-foreman", 8 * Math.ceil(length / 150 + 20)));
        Fixtures.set(systems.get(0), "materials.site=false", "materials.local_administration=false");
        assertEquals(List.of(), lines(systems.get(0), "site-.*"));
    }
}
