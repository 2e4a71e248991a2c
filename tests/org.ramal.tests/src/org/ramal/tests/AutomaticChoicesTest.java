package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;
import static org.ramal.tests.support.Fixtures.tapping;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Column;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.office.Templates;
import org.ramal.edit.result.Adoption;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** The automatic riser, reservoir diameter and least sizes, against hand calculations. */
class AutomaticChoicesTest {
    private WaterSystem system;
    private Pump pump;
    private Reservoir reservoir;

    /** 5 L/s from 20 m below a ground of 100 m, up to 150 m, by a pump 30 m down. */
    @BeforeEach
    void build() {
        system = system("nbr-12218-1994");
        Well well = add(system, MAKE.createWell(), "P", 100);
        well.setDynamicLevel(20.0);
        pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        pump.setFlow(0.005);
        pump.setDepth(30.0);
        reservoir = add(system, MAKE.createReservoir(), "R", 140);
        reservoir.setInletLevel(150.0);
        pipe(system, "AD", pump.getTo(), reservoir, 1000, "pba-20-100");
    }

    private static double friction(double flow, double bore, double length) {
        return length * 10.643 * Math.pow(flow / 140, 1.85) / Math.pow(bore, 4.87);
    }

    @Test
    void theRiserIsTheSmallestWithinItsVelocity() {
        // 5 L/s run at 1.69 m/s in the 61.4 mm of DN 75, and at 1.18 m/s in the 73.6 mm of DN 90.
        pump.setAutomaticRiser(true);
        Outcome outcome = Outcome.of(system);
        assertEquals(
                70 + friction(0.005, 0.0944, 1000) + friction(0.005, 0.0736, 30), outcome.get("pumping.head_m"), 1e-9);
        assertEquals(30, outcome.get("materials.items[item=pipe:pead-11-90].quantity"));
        assertEquals(Set.of(), outcome.flagged("riser-missing"));
        // Half of it runs at 1.91 m/s in the 40.8 mm of DN 50, and at 1.20 m/s in the 51.4 mm of DN 63.
        pump.setDuty(2);
        assertEquals(friction(0.0025, 0.0514, 30), Outcome.of(system).get("pumping.riser_loss_m"), 1e-9);
        set(system, "pumping.riser_velocity_ms=2");
        assertEquals(friction(0.0025, 0.0408, 30), Outcome.of(system).get("pumping.riser_loss_m"), 1e-9);
    }

    @Test
    void aRiserThatIsShortSmallOrWeakIsReported() {
        pump.setAutomaticRiser(true);
        pump.setDepth(null);
        Outcome outcome = Outcome.of(system);
        assertEquals(friction(0.005, 0.0736, 20), outcome.get("pumping.riser_loss_m"), 1e-9);
        assertEquals(Set.of("B"), outcome.flagged("riser-length-assumed"));
        assertEquals(Set.of(), outcome.flagged("riser-class-exceeded"));
        // A lift of 170 m against a class of 160 m, and 0.24 m/s in the largest size.
        reservoir.setInletLevel(250.0);
        outcome = Outcome.of(set(system, "pumping.riser_velocity_ms=0.2"));
        assertEquals(Set.of("B"), outcome.flagged("riser-class-exceeded"));
        assertEquals(Set.of("B"), outcome.flagged("riser-small"));
    }

    @Test
    void aPumpWithNoRiserKeepsItsHeadAndIsToldWhatIsLeftOut() {
        Outcome outcome = Outcome.of(system);
        assertEquals(70 + friction(0.005, 0.0944, 1000), outcome.get("pumping.head_m"), 1e-9);
        assertEquals(0.62, friction(0.005, 0.0736, 30), 0.005);
        assertTrue(outcome.messages().contains("SDR 11 DN 90, that loss would be 0.62 m"), outcome.messages());
        project(system).getPipeTypes().removeIf(type -> "pead-11".equals(type.getSeries()));
        outcome = Outcome.of(system);
        assertEquals(Set.of("B"), outcome.flagged("riser-missing"));
        assertEquals(70 + friction(0.005, 0.0944, 1000), outcome.get("pumping.head_m"), 1e-9);
    }

    /** Every number of the results, with those of the day that is simulated on the copy for EPANET. */
    private static Map<String, Object> everything(WaterSystem design) {
        Map<String, Object> all = new TreeMap<>();
        SystemResults results = Outcome.of(design).results();
        results.values().forEach((key, figure) -> all.put(key, figure.value()));
        results.tables()
                .forEach((key, table) -> table.columns().stream()
                        .filter(Column::isNumeric)
                        .forEach(column -> all.put(
                                key + "." + column.key(),
                                IntStream.range(0, table.rows())
                                        .mapToObj(column::number)
                                        .toList())));
        return all;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one-main-two-villages",
                "two-wells-one-main",
                "direct-pumping",
                "reservoir-at-far-end",
                "booster"
            })
    void anAutomaticRiserCountsWhereverAChosenOneDoes(String name) throws UserException {
        WaterSystem design = set(SchemeFiles.load(name), "pumping.riser_velocity_ms=10");
        // A series of one size, so that the choice is known.
        PipeType only = byId(project(design).getPipeTypes(), "pba-20-50");
        only.setSeries("only");
        set(design, "pumping.riser_series=only");
        PumpModel model = MAKE.createPumpModel();
        model.setId("model");
        for (int step = 0; step < 4; step++) {
            PumpPoint point = MAKE.createPumpPoint();
            point.setFlow(0.003 * step);
            point.setHead(150.0 - 16 * step * step);
            model.getPoints().add(point);
        }
        project(design).getPumpModels().add(model);
        List<Pump> pumps = new Graph(design)
                .all(Pump.class).stream()
                        .filter(each -> each.getFrom() instanceof Well)
                        .toList();
        pumps.forEach(each -> each.setModel(model));
        Map<String, Object> without = everything(design);
        pumps.forEach(each -> each.setAutomaticRiser(true));
        Map<String, Object> automatic = everything(design);
        pumps.forEach(each -> each.setAutomaticRiser(false));
        pumps.forEach(each -> each.setRiser(only));
        assertEquals(everything(design), automatic);
        assertFalse(without.equals(automatic));
    }

    @ParameterizedTest
    @CsvSource({"5, 2", "35, 4", "90, 5", "500, 11.5"})
    void aReservoirIsNoDeeperThanItIsWideNorThanFiveMetres(double volume, double diameter) {
        // The cube roots of 4 V / pi are 1.85, 3.55 and 4.86 m. At 5 m deep, 500 m³ need 11.28 m.
        reservoir.setAutomaticDiameter(true);
        reservoir.setVolume(volume);
        Outcome outcome = Outcome.of(system);
        assertEquals(diameter, outcome.get("reservoir.diameter_m"));
        assertEquals(volume / (Math.PI * diameter * diameter / 4), outcome.get("reservoir.water_depth_m"), 1e-9);
    }

    @Test
    void whatIsTypedOnAReservoirWins() {
        reservoir.setVolume(90.0);
        assertFalse(Outcome.of(system).has("reservoir.water_depth_m"));
        reservoir.setAutomaticDiameter(true);
        reservoir.setMaxDepth(2.0);
        // 45 m² are a circle of 7.57 m.
        assertEquals(8, Outcome.of(system).get("reservoir.diameter_m"));
        reservoir.setDiameter(3.0);
        assertEquals(12.73, Outcome.of(system).get("reservoir.water_depth_m"), 0.005);
    }

    @Test
    void newElementsAreAutomaticAndCanBeAdopted() throws UserException, InterruptedException {
        Project project = Templates.newProject(Templates.Kind.WELL_AND_MAIN);
        Graph graph = new Graph(set(project.getSystems().get(0), "demand.houses=50"));
        graph.all(Node.class).forEach(node -> node.setGround(node instanceof Reservoir ? 130.0 : 100.0));
        graph.all(Well.class).get(0).setDynamicLevel(20.0);
        graph.all(Pipe.class).get(0).setLength(500.0);
        Pump made = graph.all(Pump.class).get(0);
        made.setFlow(0.005);
        Reservoir tank = graph.all(Reservoir.class).get(0);
        tank.setVolume(90.0);
        tank.setShaft(8.0);
        BlockingQueue<Runnable> screen = new LinkedBlockingQueue<>();
        try (Session session = new Session(project, ProjectStore.of(null), Engine.installed(), screen::add)) {
            session.recalculate();
            while (session.results().isEmpty()) {
                Objects.requireNonNull(screen.poll(60, TimeUnit.SECONDS)).run();
            }
            session.change("", () -> Adoption.adopt(session, List.of(made, tank)));
        }
        // 5 L/s run at 2.27 m/s in the 53.0 mm of steel DN 50, and at 1.34 m/s in the 68.8 mm of DN 65.
        assertEquals("edutor-65", made.getRiser().getId());
        assertEquals(5, tank.getDiameter());
    }

    @Test
    void aMainTakesTheWiderPipeOfTheSameDnBeforeTheNextDn() {
        // Bresse gives 1.2 × √0.0075 = 103.9 mm: more than the 100 mm of PBA, and less than the 108.4 mm of DEFoFo.
        pipe(system, "AD").setType(null);
        pump.setFlow(0.0075);
        assertEquals(friction(0.0075, 0.1084, 1000), Outcome.of(system).get("pumping.friction_m"), 1e-9);
        // 113.8 mm.
        pump.setFlow(0.009);
        assertEquals(friction(0.009, 0.1564, 1000), Outcome.of(system).get("pumping.friction_m"), 1e-9);
    }

    @Test
    void aNetworkHasALeastAutomaticSize() {
        // 0.02 L/s lose 1 m/km in the 17 mm of DN 20, well within the 8 m/km allowed.
        WaterSystem street = system("cagece", "network.series=soldavel", "network.typed_rate_lps_m=0");
        pipe(street, "T", tapping(street, "S", 100, 30), drawing(junction(street, "N", 100), 0.02), 100, null);
        assertEquals(32, Outcome.of(street).reach("T", "dn"));
        assertEquals(20, Outcome.of(set(street, "network.least_automatic_dn=0")).reach("T", "dn"));
        assertEquals(
                25,
                Outcome.of(set(street, "network.least_automatic_dn=40", "criteria.min_dn=25"))
                        .reach("T", "dn"));
    }
}
