package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;
import static org.ramal.tests.support.Fixtures.tapping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.DesignScenario;
import org.ramal.model.House;
import org.ramal.model.Hydrant;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Quote;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioKind;
import org.ramal.model.Station;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.RandomTrees;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** Least-cost designs of projects, held against the ordinary solvers. */
class SizingTest {
    private static final Engine ENGINE = Engine.installed();
    private static final Set<String> CRITERIA =
            Set.of("dynamic-pressure-low", "velocity-high", "unit-loss-high", "pipe-class-exceeded", "diameter-small");

    @TempDir
    private Path folder;

    /** Made up, and rising with the size and the class. */
    private static double price(PipeType type) {
        return Math.pow(type.getDn(), 1.6) / 30 * (1 + type.getRating() / 300);
    }

    private static WaterSystem priced(WaterSystem system) {
        for (PipeType type : project(system).getPipeTypes().stream()
                .filter(each -> each.getRating() != null)
                .toList()) {
            Quote quote = MAKE.createQuote();
            quote.setItem("pipe:" + type.getId());
            quote.setPrice(price(type));
            project(system).getQuotes().add(quote);
        }
        return system;
    }

    private static Proposal propose(WaterSystem system) {
        return Proposal.of(ENGINE, project(system), 0, Map.of(), () -> false);
    }

    private static Outcome study(Proposal proposal) {
        return new Outcome(new SystemResults(proposal.before().system(), proposal.study(), proposal.findings()));
    }

    private static Outcome after(Proposal proposal) {
        return new Outcome(proposal.after()
                .orElseThrow(() -> new AssertionError(study(proposal).messages())));
    }

    private static double cheapestByTrial(WaterSystem system, List<Pipe> open, Engine engine) {
        if (open.isEmpty()) {
            return Collections.disjoint(CRITERIA, Outcome.of(engine, system).errors()) ? 0 : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (PipeType type : PipeTypes.ladder(project(system), List.of("pba-12"))) {
            open.get(0).setType(type);
            least = Math.min(
                    least,
                    price(type) * open.get(0).getLength()
                            + cheapestByTrial(system, open.subList(1, open.size()), engine));
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void itEqualsTryingEveryDesignInTheOrdinarySolver(int seed) {
        WaterSystem system = set(
                priced(
                        seed % 3 == 0
                                ? RandomTrees.looped(seed * 7919L, 3, 1)
                                : RandomTrees.make(seed * 7919L, 4, true)),
                "network.series=pba-12",
                "demand.population=1100",
                "criteria.max_unit_loss_m_km=" + (seed % 2 == 0 ? 12 : 60));
        Proposal proposal = propose(system);
        Engine network = new Engine(ENGINE.solvers().stream()
                .filter(entry -> entry.id().matches(".*(demand|network)"))
                .toList());
        double least = cheapestByTrial(
                system,
                system.getLinks().stream()
                        .filter(link -> link instanceof Pipe pipe && pipe.getType() == null)
                        .map(Pipe.class::cast)
                        .toList(),
                network);
        assertEquals(
                least,
                proposal.after().isPresent() ? study(proposal).get("sizing.cost_brl") : Double.POSITIVE_INFINITY,
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void adoptedDesignsPassTheOrdinaryCheckWithEveryOption(int seed) {
        WaterSystem system = set(
                priced(RandomTrees.make(seed * 7919L, 40, false)),
                "sizing.adopted_too=true",
                "demand.population=8000",
                "criteria.max_velocity_ms=5",
                "criteria.max_unit_loss_m_km=90",
                "sizing.never_growing=" + (seed % 2 == 0));
        ((TappingPoint) system.getNodes().get(0)).setPressure(22.0);
        Proposal whole = propose(system);
        Proposal split = propose(set(system, "sizing.split=true"));
        assertTrue(
                study(split).get("sizing.cost_brl") < study(whole).get("sizing.cost_brl"),
                study(whole).messages());
        for (Proposal proposal : List.of(whole, split)) {
            assertTrue(
                    Collections.disjoint(CRITERIA, after(proposal).errors()),
                    after(proposal).messages());
            assertEquals(
                    1, after(proposal).get("sizing.cost_brl") / study(proposal).get("sizing.cost_brl"), 0.002);
            assertEquals(
                    Outcome.of(system).get("materials.length_m"),
                    after(proposal).get("materials.length_m"),
                    1e-6);
        }
    }

    /** One litre a second through 1,000 m, to a node some metres below a source of 20 m. */
    private static WaterSystem slope(double fall, String... parameters) {
        WaterSystem system = priced(set(system("nbr-12218-1994", "network.typed_rate_lps_m=0"), parameters));
        Node source = tapping(system, "S", 200, 20);
        pipe(system, "T", drawing(junction(system, "B", 200 - fall), 1), source, 1000, null);
        return system;
    }

    @Test
    void aSteepStreetGetsTheFewestValves() {
        // The first valve is due 30 m down. Each later one gains at most the 40 m between the limits of 10 and 50.
        Outcome adopted = after(propose(slope(100)));
        assertEquals(
                2,
                adopted.results().system().getLinks().stream()
                        .filter(Valve.class::isInstance)
                        .count());
        assertEquals(Set.of(), adopted.errors(), adopted.messages());
        assertEquals(50, adopted.get("network.nodes[id=B].static_pressure_m"), 0.011);
    }

    @Test
    void withoutValvesTheClassHoldsTheStaticPressure() {
        assertEquals(
                "pba-15-50",
                pipe(
                                propose(slope(50, "sizing.valves=false"))
                                        .project()
                                        .getSystems()
                                        .get(0),
                                "T")
                        .getType()
                        .getId());
    }

    @Test
    void aNodeThatCannotBeServedIsNamedWithItsLack() {
        Proposal proposal = propose(slope(-13, "network.series=pba-12"));
        assertTrue(proposal.after().isEmpty());
        assertEquals(
                3 + 1000 * 10.643 * Math.pow(0.001 / 140, 1.85) / Math.pow(0.1, 4.87),
                study(proposal).get("sizing.unserved[id=B].lack_m"),
                1e-9);
        assertHolds(study(proposal).messages(), "cannot serve B", "Tapping point S by 3.24");
    }

    @Test
    void theVillageGetsItsShaftItsMainAndARecordThatKnowsWhenItIsOutOfDate() throws UserException {
        WaterSystem system =
                set(priced(example("vila").getSystems().get(0)), "sizing.shaft_brl_m=1500", "sizing.tariff_brl_kwh=6");
        Proposal proposal = propose(system);
        Outcome study = study(proposal);
        assertEquals(List.of(), proposal.breaches());
        Table shafts = study.table("sizing.shafts");
        assertEquals(
                IntStream.range(0, shafts.rows())
                        .mapToDouble(shafts.column("total_brl")::number)
                        .min()
                        .orElseThrow(),
                study.get("sizing.cost_brl") + 1500 * after(proposal).get("reservoir.shaft_m"),
                1e-6);
        // 20 years at 10 % are worth 8.513564 of the first.
        double kilowatts = 9.80665
                * study(proposal).get("sizing.life_cycle[dn=100].head_m")
                * new Outcome(proposal.before()).get("pumping.flow_lps")
                / 1000
                / 0.6;
        assertEquals(
                1, study.get("sizing.life_cycle[dn=100].energy_brl") / (kilowatts * 16 * 365 * 6 * 8.513564), 1e-6);
        assertEquals(100, after(proposal).get("pumping.pipes[id=AD1].dn"));
        WaterSystem adopted = proposal.project().getSystems().get(0);
        assertHolds(
                Documents.text(Documents.memorial(proposal.project(), folder.resolve("m.pdf"))),
                "busca exata",
                "Economia, sem BDI",
                "ciclo de vida");
        assertFalse(after(proposal).messages().contains("were optimised for"));
        ((Reservoir) byId(adopted.getNodes(), "R1")).setVolume(null);
        assertEquals(
                Set.of(""),
                Outcome.of(set(adopted, "demand.per_capita_lpd=150")).flagged("sizing-outdated"));
        Outcome again = after(propose(adopted));
        assertTrue(
                again.flagged("sizing-outdated").isEmpty() && Collections.disjoint(CRITERIA, again.errors()),
                again.messages());
    }

    @Test
    void aProposalSaysWhichCheckItBreaks() {
        WaterSystem system = priced(Fixtures.system("cagece", "sizing.shaft_brl_m=1500"));
        Reservoir tank = Fixtures.add(system, MAKE.createReservoir(), "R", 125);
        tank.setDiameter(3.5);
        tank.setShaft(15.0);
        Hydrant hydrant = Fixtures.add(system, MAKE.createHydrant(), "H", 115);
        hydrant.setFireFlow(0.002);
        hydrant.setFirePressure(10.0);
        Fixtures.pipe(system, "T", tank, hydrant, 600, null).setLots(120);
        DesignScenario fire = MAKE.createDesignScenario();
        fire.setId("F");
        fire.setKind(ScenarioKind.FIRE);
        system.getScenarios().add(fire);
        assertEquals(Set.of(""), study(propose(system)).flagged("sizing-breaks-scenario"));
        hydrant.setFireFlow(0.00001);
        hydrant.setFirePressure(1.0);
        Settings.put(fire.getParameters(), "criteria.min_pressure_m", "1");
        assertEquals(Set.of(), study(propose(system)).flagged("sizing-breaks-scenario"));
    }

    @Test
    void oneMadeUpPriceForAnyPipeDoesNotMakeTheLargestLookCheap() {
        Project village = example("vila");
        PriceTable prices = village.getPriceTables().get(0);
        // The largest sizes are left with the one price that stands for any pipe.
        prices.setData(prices.getData().replaceAll("pipe:defofo-(350|400|500)\\|.*\n", ""));
        Proposal proposal = propose(village.getSystems().get(0));
        assertEquals(75, after(proposal).get("pumping.pipes[id=AD1].dn"));
        assertHolds(study(proposal).messages(), "for want of a price", "DN 500");
    }

    @Test
    void roundOffMakesNoPieces() {
        Proposal proposal = propose(set(example("vila").getSystems().get(0), "sizing.split=true"));
        assertEquals(
                proposal.before().system().getLinks().size(),
                proposal.project().getSystems().get(0).getLinks().size());
    }

    @Test
    void aTransitPipeCrossesAValleyWithoutValves() {
        WaterSystem system = slope(2);
        Station valley = MAKE.createStation();
        valley.setDistance(500);
        valley.setGround(150);
        pipe(system, "T").getProfile().add(valley);
        Proposal proposal = propose(system);
        assertEquals(
                List.of("pba-15-50"),
                proposal.project().getSystems().get(0).getLinks().stream()
                        .map(link -> ((Pipe) link).getType().getId())
                        .toList());
        assertEquals(List.of(), proposal.breaches());
    }

    @Test
    void aPipeStaysWholeWhereCuttingItWouldMoveItsHouses() {
        WaterSystem system =
                priced(system("nbr-12218-1994", "sizing.split=true", "demand.population=1600", "demand.growth_pct=0"));
        Pipe street = pipe(system, "T", tapping(system, "S", 100, 20), junction(system, "B", 100), 1000, null);
        House house = MAKE.createHouse();
        house.setId("C1");
        house.setUnits(400);
        house.setPipe(street);
        system.getHouses().add(house);
        List<Located> places = List.of(street.getFrom(), house, street.getTo());
        places.forEach(each -> {
            each.setX(each == house ? 990.0 : 500.0 * places.indexOf(each));
            each.setY(0.0);
        });
        Proposal proposal = propose(system);
        assertEquals(List.of(), proposal.breaches());
        assertEquals(Set.of(""), study(proposal).flagged("sizing-kept-whole"));
    }

    @Test
    void theCommandWritesPiecesUpstreamFirstAndRefusesBadPrices() throws IOException {
        Files.writeString(
                folder.resolve("n.inp"),
                "[RESERVOIRS]\n"
                        + "R 20\n"
                        + "[JUNCTIONS]\n"
                        + "A 0 2\n"
                        + "B 0 0\n"
                        + "[PIPES]\n"
                        + "P A R 1000 300 140\n"
                        + "Q A B 9 300 140 0 Closed\n"
                        + "[OPTIONS]\n"
                        + "Units LPS\n");
        Files.writeString(
                folder.resolve("p.csv"), "diameter_mm\troughness\tprice_per_m\n5e1\t140\t20,5\n75\t140\t40\n");
        Run.ramal(folder, "size", "n.inp", "--prices", "p.csv", "--min-pressure", "10", "--split", "--out", "out")
                .expect(0);
        List<String[]> rows = Files.readAllLines(folder.resolve("out/pipes.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        DoubleUnaryOperator slope = bore -> 10.667 * Math.pow(0.002 / 140, 1.852) / Math.pow(bore, 4.871);
        assertEquals(
                List.of(75.0, 50.0, 50.0),
                rows.stream().map(row -> Double.valueOf(row[1])).toList());
        assertEquals(
                (10 - 1000 * slope.applyAsDouble(0.075)) / (slope.applyAsDouble(0.05) - slope.applyAsDouble(0.075)),
                Double.parseDouble(rows.get(1)[2]),
                0.05);
        assertHolds(
                Run.ramal(
                                folder,
                                "size",
                                "n.inp",
                                "--prices",
                                "p.csv",
                                "--min-pressure",
                                "19",
                                "--out",
                                "out",
                                "--lang",
                                "en")
                        .expect(1)
                        .err(),
                "A lacks 2.4");
        Files.writeString(folder.resolve("p.csv"), "diameter_mm;roughness;price_per_m\n500;140;1.250\n");
        assertHolds(
                Run.ramal(
                                folder,
                                "size",
                                "n.inp",
                                "--prices",
                                "p.csv",
                                "--min-pressure",
                                "10",
                                "--out",
                                "out",
                                "--lang",
                                "en")
                        .expect(1)
                        .err(),
                "p.csv, line 2");
    }
}
