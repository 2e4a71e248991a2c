package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.catalog.Inclusions;
import org.ramal.catalog.PriceBook;
import org.ramal.core.result.Table;
import org.ramal.edit.office.Templates;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Quote;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.WellRock;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** Wells, pumping and surge protection, by their parts. The expected quantities were counted by hand. */
class SourcesBudgetTest {
    private static final String OWN = "well|pump|header|pump-.*|surge-.*";

    private final Project project = OfficialPrices.priced(Fixtures.example("vila"), OfficialPrices.seinfra());
    private final WaterSystem village = project.getSystems().get(0);
    private final Well well = (Well) Fixtures.byId(village.getNodes(), "P1");
    private final Pump pump = (Pump) Fixtures.byId(village.getLinks(), "B1");

    private record Line(String item, double quantity, PriceBook.Cost cost) {}

    private static List<Line> lines(WaterSystem system, String groups) throws UserException {
        Table table = Outcome.of(system).table("materials.quantities");
        PriceBook book = new PriceBook(Fixtures.project(system));
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (table.column("group_key").text(row, Locale.ROOT).matches(groups)) {
                String item = table.column("item").text(row, Locale.ROOT);
                lines.add(new Line(
                        item,
                        table.column("quantity").number(row),
                        book.cost(
                                item,
                                table.column("code").text(row, Locale.ROOT),
                                table.column("unit").text(row, Locale.ROOT))));
            }
        }
        return lines;
    }

    private Map<String, Double> quantities(String groups) throws UserException {
        Map<String, Double> sums = new TreeMap<>();
        lines(village, groups).forEach(line -> sums.merge(line.item(), line.quantity(), Double::sum));
        return sums;
    }

    private void assertHas(String groups, Map<String, Double> expected) throws UserException {
        Map<String, Double> found = quantities(groups);
        expected.forEach((item, quantity) -> assertEquals(quantity, found.get(item), item + " in " + found));
    }

    private static List<String> unpriced(WaterSystem system) throws UserException {
        return lines(system, OWN).stream()
                .filter(line -> line.cost().value() == null)
                .map(Line::item)
                .toList();
    }

    private void quote(String item) {
        Quote quote = MAKE.createQuote();
        quote.setItem(item);
        quote.setPrice(1234.0);
        project.getQuotes().add(quote);
    }

    @Test
    void aCrystallineWellIsCasedAndSealedThroughItsSoil() throws UserException {
        // The seal fills π/4 × (0.25² − 0.15²) × 20 = 0.628 m³, and the slab is 1.5 × 1.5 × 0.15 = 0.3375 m³.
        assertHas(
                "well",
                Map.of(
                        "well-drilling-rock:150",
                        80.0,
                        "well-casing:150",
                        20.5,
                        "well-seal",
                        0.63,
                        "plain-concrete",
                        0.34,
                        "well-test",
                        24.0));
        assertTrue(Collections.disjoint(
                quantities("well").keySet(), Set.of("well-screen:150", "well-gravel", "well-shoe:150")));
    }

    @Test
    void aSedimentaryWellIsLinedToItsFoot() throws UserException {
        well.setRock(WellRock.SEDIMENTARY);
        well.setDepth(120.0);
        well.setCasingDiameter(0.2);
        // The annulus is π/4 × (0.35² − 0.2²) = 0.0648 m²: 10 m of seal and 110 m of gravel. The screen is 30 % of 120
        // m.
        assertHas(
                "well",
                Map.of(
                        "well-drilling-sediment:200",
                        120.0,
                        "well-screen:200",
                        36.0,
                        "well-casing:200",
                        84.5,
                        "well-seal",
                        0.65,
                        "well-gravel",
                        7.13,
                        "well-shoe:200",
                        1.0));
        well.setCasedLength(100.0);
        well.setScreenLength(24.0);
        assertHas("well", Map.of("well-screen:200", 24.0, "well-casing:200", 76.5, "well-gravel", 5.83));
    }

    @Test
    void whatTheDrillingIncludesIsNotChargedAgain() throws UserException {
        List<Line> lines = lines(village, "well");
        List<PriceBook.Cost> charged = Inclusions.charged(
                new PriceBook(project),
                lines.stream()
                        .map(line -> new Inclusions.Line(line.item(), line.cost()))
                        .toList());
        Map<String, Double> costs = new TreeMap<>();
        for (int at = 0; at < lines.size(); at++) {
            costs.put(lines.get(at).item(), charged.get(at).value().doubleValue());
        }
        assertEquals(292.16, costs.get("well-drilling-rock:150"));
        assertEquals(0, costs.get("well-casing:150") + costs.get("well-seal") + costs.get("well-development"));
        assertTrue(costs.get("well-test") > 0);
    }

    @Test
    void aWellWithoutDepthOrWithTooMuchLiningIsReported() throws UserException {
        well.setCasedLength(81.0);
        assertTrue(Outcome.of(village).errors().contains("well-lining-long"));
        well.setCasedLength(30.0);
        well.setScreenLength(31.0);
        assertTrue(Outcome.of(village).errors().contains("well-lining-long"));
        well.setDepth(null);
        assertEquals(Set.of("P1"), Outcome.of(village).flagged("well-undimensioned"));
        assertEquals(Map.of(), quantities("well"));
        assertHas("", Map.of("well", 1.0));
    }

    @Test
    void anExistingWellGetsOnlyItsNewPump() throws UserException {
        well.setExisting(true);
        assertEquals(Map.of(), quantities("well"));
        assertHas("header", Map.of("well-pump-fitting:6", 1.0));
        pump.setExisting(true);
        assertEquals(Map.of(), quantities("pump|header|pump-.*"));
    }

    /** The bores are 53.0, 68.8, 80.8, 105.3 and 155.4 mm, which carry 3.3, 5.6, 7.7, 13.1 and 28.5 L/s at 1.5 m/s. */
    @ParameterizedTest
    @CsvSource({"3,50", "5,65", "7,80", "13,100", "14,150"})
    void theRiserOfANewSystemIsPricedByEitherTable(double litres, int dn) throws UserException {
        for (Collection<PriceTable> tables : List.of(OfficialPrices.seinfra(), OfficialPrices.sinapi())) {
            Project made = Templates.newProject(Templates.Kind.WELL_AND_MAIN);
            made.getPriceTables().addAll(tables);
            Pump drawn = fillIn(made.getSystems().get(0));
            drawn.setFlow(litres / 1000);
            List<Line> riser = lines(made.getSystems().get(0), "").stream()
                    .filter(line -> line.item().matches("pipe:edutor.*|steel-coupling.*|connection-pead.*"))
                    .toList();
            // 40 m take 7 bars of 6 m.
            assertEquals(
                    Map.of("pipe:edutor-" + dn, 40.0, "steel-coupling:" + dn, 7.0),
                    riser.stream().collect(Collectors.toMap(Line::item, Line::quantity)));
            assertTrue(riser.stream().allMatch(line -> line.cost().value() != null), riser::toString);
        }
    }

    private static Pump fillIn(WaterSystem system) {
        Graph graph = new Graph(Fixtures.set(system, "demand.houses=50"));
        graph.all(Node.class).forEach(node -> node.setGround(node instanceof Reservoir ? 130.0 : 100.0));
        graph.all(Well.class).get(0).setDynamicLevel(20.0);
        graph.all(Well.class).get(0).setDepth(80.0);
        graph.all(Pipe.class).get(0).setLength(500.0);
        graph.all(Reservoir.class).get(0).setShaft(8.0);
        Pump drawn = graph.all(Pump.class).get(0);
        drawn.setDepth(40.0);
        return drawn;
    }

    @Test
    void theVillageInANewProjectIsCompleteWithItsAutomaticRiser() throws UserException {
        Project made = Templates.newProject(Templates.Kind.RURAL);
        made.getSystems()
                .get(0)
                .getParameters()
                .forEach(setting -> Settings.put(village.getParameters(), setting.getKey(), setting.getValue()));
        pump.setRiser(null);
        pump.setAutomaticRiser(true);
        List<Line> lines = lines(village, ".*");
        assertEquals(
                List.of(42.0),
                lines.stream()
                        .filter(line -> "pipe:edutor-50".equals(line.item()))
                        .map(Line::quantity)
                        .toList());
        Outcome outcome = Outcome.of(village);
        assertEquals(Set.of(), outcome.flagged("riser-missing"));
        assertEquals(Set.of(), outcome.flagged("piece-missing"));
        assertEquals(
                List.of(),
                lines.stream()
                        .filter(line -> line.cost().value() == null)
                        .map(Line::item)
                        .toList());
    }

    @Test
    void theRiserAndTheCableFollowThePumpDownTheWell() throws UserException {
        // 42.5 m of riser in 8 bars of 6 m, and 4 m of header. Four conductors run 42 + 5 m.
        assertHas(
                "header",
                Map.of(
                        "steel-pipe:50",
                        46.5,
                        "steel-coupling:50",
                        8.0,
                        "threaded-check-valve:50",
                        1.0,
                        "bulk-meter:10",
                        1.0));
        assertHas("pump-panel", Map.of("power-cable:2.5", 188.0, "control-cable", 47.0, "panel-soft:7.5", 1.0));
        assertEquals(List.of(2.0), List.copyOf(quantities("pump").values()));
        pump.setDepth(null);
        assertHas("pump-panel", Map.of("power-cable:2.5", 4.0 * (30 + 5 + 5)));
    }

    /** I = 736 P / (√3 × 380 × 0.6) = 1.864 P, and a drop of 3 % needs √3 × 0.0225 × 0.8 L I / 11.4 = L I / 365.7 mm². */
    @ParameterizedTest
    @CsvSource({
        "6, 75, 2.5", // 11.2 A over 80 m: 2.45 mm²
        "6, 79, 4", // over 84 m: 2.57 mm²
        "10, 42, 4", // 18.6 A with its margin is 23.3 A, above the 21 A of 2.5 mm²
        "25, 42, 16" // 58.2 A, above the 50 A of 10 mm²
    })
    void theCableIsSizedByCurrentAndByVoltageDrop(double motor, double depth, String section) throws UserException {
        pump.setMotorCv(motor);
        pump.setDepth(depth);
        assertHas("pump-panel", Map.of("power-cable:" + section, 4 * (depth + 5)));
    }

    @Test
    void powerComesByALineAndAboveThirtyHorsepowerByASubstation() throws UserException {
        pump.setPowerLine(130.0);
        assertHas("pump-power", Map.of("power-entry", 1.0, "power-line:25", 130.0, "power-pole", 4.0));
        pump.setMotorCv(40.0);
        assertHas("pump-power", Map.of("substation:75", 1.0));
        assertFalse(quantities("pump-power").containsKey("power-entry"));
        assertEquals(List.of(), unpriced(village));
    }

    @Test
    void aQuoteForAWholeUnitKeepsItOneLineAndLosesNothingElse() throws UserException {
        quote("well:80");
        quote("header");
        assertHas("", Map.of("well:80", 1.0, "header", 1.0));
        assertEquals(Map.of(), quantities("well|header|pump-panel"));
        assertHas("pump-power", Map.of("power-entry", 1.0));
    }

    @Test
    void surgeDevicesComeWithTheirFittings() throws UserException {
        pump.setAirValves("100; 200");
        pump.setAirValveOutlet(0.004);
        assertHas("surge-protection", Map.of("surge-vessel:total-24", 1.0, "vessel-orifice:12", 1.0));
        assertHas("surge-valve", Map.of("surge-non-slam-valve", 2.0, "threaded-valve:50", 2.0, "tee-pba:75", 2.0));
        // The pieces of the main's own family are priced with its pipes.
        assertEquals(
                List.of(),
                unpriced(village).stream()
                        .filter(item -> !item.contains("-pba"))
                        .toList());
    }

    @Test
    void aWellPumpBeyondTheTablesSeriesIsPointedOut() {
        assertEquals(Set.of("B1"), Outcome.of(village).flagged("pump-dear"));
        quote("pump-submersible-large:6x9.5x74");
        assertEquals(Set.of(), Outcome.of(village).flagged("pump-dear"));
    }

    @Test
    void sinapiLeavesOnlyWhatItDoesNotList() throws UserException {
        OfficialPrices.priced(project, OfficialPrices.sinapi());
        assertEquals(
                List.of(
                        "well-drilling-rock:150",
                        "well-disinfection",
                        "water-analysis",
                        "well-cap:150",
                        "pump-submersible-large:6x9.5x74",
                        "header-air-valve",
                        "panel-soft:7.5",
                        "level-relay",
                        "surge-vessel:total-24",
                        "vessel-orifice:12"),
                unpriced(village));
    }

    @Test
    void everyExampleAndSchemeIsPricedFromSeinfra() throws UserException, IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("examples", "tests/data/schemes")) {
            try (Stream<Path> listed = Files.list(Fixtures.ROOT.resolve(folder))) {
                listed.filter(file -> file.toString().endsWith(".ramal")).forEach(files::add);
            }
        }
        Map<String, List<String>> gaps = new TreeMap<>();
        int pumped = 0;
        for (Path file : files) {
            for (WaterSystem system : OfficialPrices.priced(ProjectFiles.load(file), OfficialPrices.seinfra())
                    .getSystems()) {
                if (system.getLinks().stream().anyMatch(Pump.class::isInstance)) {
                    pumped++;
                    List<Line> lines = lines(system, OWN);
                    List<String> open = lines.stream()
                            .filter(line -> line.cost().value() == null)
                            .map(Line::item)
                            .toList();
                    if (!open.isEmpty()
                            || lines.stream().noneMatch(line -> line.item().startsWith("pump-"))) {
                        gaps.put(file.getFileName() + " " + system.getName(), open);
                    }
                }
            }
        }
        assertTrue(pumped > 10);
        assertEquals(Map.of(), gaps);
    }
}
