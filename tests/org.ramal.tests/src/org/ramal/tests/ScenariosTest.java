package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.ScenarioSheets;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** Scenarios against hand calculations. A village of 100 houses hangs on one pipe, so that each loss is one formula. */
class ScenariosTest {
    private static final Engine ENGINE = Engine.installed();
    /** 400 people at 150 L a day, in L/s. */
    private static final double MEAN_TODAY = 400 * 150 / 86400.0;

    private static final double MEAN = MEAN_TODAY * Math.pow(1.02, 20);
    private static final double PEAK = 1.2 * 1.5 * MEAN;

    /** Hazen-Williams in SI, for 500 m of a 100 mm bore with C = 140, and a flow in L/s. */
    private static double loss(double flow) {
        return 10.643 * Math.pow(flow / 1000 / 140, 1.85) / Math.pow(0.1, 4.87) * 500;
    }

    private static Hydrant hydrant(WaterSystem system, String id, double ground) {
        Hydrant hydrant = Fixtures.add(system, Fixtures.MAKE.createHydrant(), id, ground);
        hydrant.setFireFlow(0.01);
        hydrant.setFirePressure(15.0);
        return hydrant;
    }

    /** A head of 130 m, and the houses at a hydrant on ground 100 m. */
    private static WaterSystem street() {
        WaterSystem system = Fixtures.system("cagece", "demand.per_capita_lpd=150", "network.formula=hazen-williams");
        Hydrant hydrant = hydrant(system, "H", 100);
        hydrant.setLots(100);
        Pipe pipe = Fixtures.pipe(system, "T", Fixtures.tapping(system, "S", 100, 30), hydrant, 500, null);
        pipe.setBore(0.1);
        pipe.setHazenWilliams(140.0);
        return system;
    }

    /** 128 houses behind the reservoir R1, which the pumps B1 and B2 fill in 18 hours, with a hydrant on a stub. */
    private static WaterSystem village() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-one-main");
        Fixtures.pipe(system, "TH", Fixtures.byId(system.getNodes(), "N1"), hydrant(system, "H", 109), 5, null)
                .setTransit(true);
        return system;
    }

    private static DesignScenario scenario(WaterSystem system, ScenarioKind kind) {
        DesignScenario scenario = Fixtures.MAKE.createDesignScenario();
        scenario.setId("C" + system.getScenarios().size());
        scenario.setKind(kind);
        system.getScenarios().add(scenario);
        return scenario;
    }

    private static ScenarioChange change(DesignScenario scenario, ChangeKind kind, String id) {
        WaterSystem system = (WaterSystem) scenario.eContainer();
        ScenarioChange change = Fixtures.MAKE.createScenarioChange();
        change.setKind(kind);
        change.setNode(
                (Node) new ElementId(ElementId.Kind.NODE, id).find(system).orElse(null));
        change.setLink(
                (Link) new ElementId(ElementId.Kind.LINK, id).find(system).orElse(null));
        scenario.getChanges().add(change);
        return change;
    }

    private static Scenarios run(WaterSystem system) {
        return new Scenarios(ENGINE, Fixtures.project(system), Map.of(), () -> false);
    }

    private static SystemResults of(DesignScenario scenario) {
        return run((WaterSystem) scenario.eContainer()).of(scenario);
    }

    private static SystemResults base(WaterSystem system) {
        return run(system).compared().systems().get(0);
    }

    private static double cell(SystemResults results, String table, String id, String column) {
        Table found = Objects.requireNonNull(
                results.tables().get(table), () -> codes(results).toString());
        int row = IntStream.range(0, found.rows())
                .filter(each -> id.equals(found.columns().get(0).text(each, Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        return found.column(column).number(row);
    }

    private static double value(SystemResults results, String key) {
        return Objects.requireNonNull(results.values().get(key), () -> key + codes(results))
                .value();
    }

    private static List<String> codes(SystemResults results) {
        return results.findings().stream().map(Finding::code).toList();
    }

    private static void assertFinds(String code, SystemResults results) {
        assertTrue(codes(results).contains(code), codes(results).toString());
    }

    @Test
    void aFireAddsItsFlowToThePeakHourAndGivesTheAvailableFlow() {
        WaterSystem system = street();
        SystemResults fire = of(scenario(system, ScenarioKind.FIRE));
        assertEquals(30 - loss(PEAK), cell(base(system), "network.nodes", "H", "pressure_m"), 0.001);
        assertEquals(30 - loss(PEAK + 10), cell(fire, "network.nodes", "H", "pressure_m"), 0.001);
        // The flow that loses the 15 m above the hydrant's least pressure, less that of the houses.
        assertEquals(
                Math.pow(15 / loss(1), 1 / 1.85) - PEAK, cell(fire, "network.hydrants", "H", "available_lps"), 0.002);
        assertFalse(
                fire.findings().stream().anyMatch(Finding::breaksCriteria),
                codes(fire).toString());
        assertEquals(
                PEAK + 10,
                fire.table(NetworkKeys.REACHES)
                        .orElseThrow()
                        .column("node_lps")
                        .explain(0)
                        .orElseThrow()
                        .value(),
                1e-9);
    }

    @Test
    void aLoopSharesTheFireBetweenItsSides() {
        WaterSystem system = street();
        Pipe first = Fixtures.pipe(system, "T");
        Pipe second = Fixtures.pipe(system, "U", first.getFrom(), first.getTo(), 500, null);
        second.setBore(0.1);
        second.setHazenWilliams(140.0);
        SystemResults fire = of(scenario(system, ScenarioKind.FIRE));
        assertEquals(30 - loss((PEAK + 10) / 2), cell(fire, "network.nodes", "H", "pressure_m"), 0.001);
        assertEquals(
                2 * Math.pow(15 / loss(1), 1 / 1.85) - PEAK,
                cell(fire, "network.hydrants", "H", "available_lps"),
                0.002);
    }

    @Test
    void anOpenHydrantHasItsOwnLeastPressure() {
        WaterSystem system = street();
        ((Hydrant) Fixtures.byId(system.getNodes(), "H")).setFirePressure(20.0);
        Finding low = of(scenario(system, ScenarioKind.FIRE)).findings().get(0);
        assertEquals("dynamic-pressure-low", low.code());
        assertEquals(20, low.breach().orElseThrow().limit());
        assertFinds("scenario-fails", base(system));
        assertFalse(base(system).findings().stream().anyMatch(Finding::breaksCriteria));
    }

    @Test
    void aFireRaisesNeitherTheStorageNorThePumpsButItsReserveIsStored() throws UserException {
        WaterSystem system = village();
        double third = 1.28 * 1.2 * MEAN * 86.4 / 3;
        SystemResults base = base(system);
        DesignScenario scenario = scenario(system, ScenarioKind.FIRE);
        SystemResults fire = of(scenario);
        assertEquals(third, value(base, "reservoir.required_m3"), 1e-6);
        assertEquals(1.28 * PEAK + 10, value(fire, "network.total_lps"), 1e-6);
        for (String key : List.of(
                "reservoir.required_m3",
                "reservoir.volume_m3",
                "reservoir.shaft_m",
                "pumping[id=B2].flow_lps",
                "pumping[id=B2].motor_cv")) {
            assertEquals(value(base, key), value(fire, key), 1e-9, key);
        }
        assertEquals(cell(base, "scheme.pipes", "TN1", "dn"), cell(fire, "scheme.pipes", "TN1", "dn"));
        scenario.setAlternative(true);
        assertTrue(cell(of(scenario), "scheme.pipes", "TN1", "dn") > cell(base, "scheme.pipes", "TN1", "dn"));
        assertEquals(third, value(of(scenario), "reservoir.required_m3"), 1e-6);
        // Half an hour of 10 L/s is 18 m³.
        ((Hydrant) Fixtures.byId(system.getNodes(), "H")).setReserveHours(0.5);
        assertEquals(third + 18, value(base(system), "reservoir.required_m3"), 1e-6);
        assertEquals(value(base, "pumping[id=B2].flow_lps"), value(base(system), "pumping[id=B2].flow_lps"));
    }

    @Test
    void theMinimumHourScalesLotsAndPointFlows() {
        WaterSystem system = street();
        Fixtures.drawing((Junction) Fixtures.byId(system.getNodes(), "H"), 1.8);
        SystemResults night = of(scenario(system, ScenarioKind.MINIMUM_HOUR));
        // K3 is 0.5, and a point flow of 1.8 L/s at the peak has a mean of 1 L/s.
        assertEquals(0.5 * (MEAN + 1), value(night, "network.total_lps"), 1e-9);
        assertEquals(30 - loss(0.5 * (MEAN + 1)), cell(night, "network.nodes", "H", "pressure_m"), 0.001);
        assertEquals(
                0.5 * (MEAN + 1),
                night.table(NetworkKeys.REACHES)
                        .orElseThrow()
                        .column("node_lps")
                        .explain(0)
                        .orElseThrow()
                        .value(),
                1e-9);
    }

    @Test
    void theOpeningYearHoldsTheSizesUnlessItIsAnAlternative() throws UserException {
        WaterSystem system = village();
        DesignScenario opening = scenario(system, ScenarioKind.OPENING_YEAR);
        assertEquals(1.28 * 1.8 * MEAN_TODAY, value(of(opening), "network.total_lps"), 1e-9);
        assertEquals(value(base(system), "reservoir.volume_m3"), value(of(opening), "reservoir.volume_m3"));
        assertEquals(1.28 * 1.2 * MEAN * 24 / 18 - 0.53, value(of(opening), "pumping[id=B2].flow_lps"), 1e-6);
        opening.setAlternative(true);
        assertEquals(1.28 * 1.2 * MEAN_TODAY * 24 / 18 - 0.53, value(of(opening), "pumping[id=B2].flow_lps"), 1e-6);
    }

    @Test
    void aCheckHoldsAnAutomaticRiserAndDiameter() throws UserException {
        WaterSystem system = SchemeFiles.load("direct-pumping");
        new Graph(system).all(Pump.class).get(0).setAutomaticRiser(true);
        Fixtures.set(system, "demand.growth_pct=6");
        SystemResults opening = of(scenario(system, ScenarioKind.OPENING_YEAR));
        assertEquals(
                base(system).tables().get("pumping.riser_pipe").column("type").text(0, Locale.ROOT),
                new Graph(opening.system()).all(Pump.class).get(0).getRiser().getId());
        WaterSystem stored = village();
        Reservoir tank = new Graph(stored).all(Reservoir.class).get(0);
        tank.setDiameter(null);
        tank.setAutomaticDiameter(true);
        assertEquals(
                value(base(stored), "reservoir.diameter_m"),
                new Graph(of(scenario(stored, ScenarioKind.OPENING_YEAR)).system())
                        .all(Reservoir.class)
                        .get(0)
                        .getDiameter());
    }

    @Test
    void aFireReserveMustLieInTheHydrantsOwnZone() {
        WaterSystem system = Fixtures.example("acude").getSystems().get(0);
        Hydrant hydrant = hydrant(system, "H", 225);
        hydrant.setReserveHours(2.0);
        Reservoir elevated = (Reservoir) Fixtures.byId(system.getNodes(), "R2");
        Fixtures.pipe(system, "TH", elevated, hydrant, 50, null);
        ((Reservoir) Fixtures.byId(system.getNodes(), "R1")).setVolume(100.0);
        elevated.setVolume(30.0);
        assertFinds("fire-reserve-low", base(system));
        elevated.setVolume(10 * 3.6 * 2);
        assertFalse(codes(base(system)).contains("fire-reserve-low"));
    }

    @Test
    void aCheckHoldsThePlantOfTheBaseDesign() throws UserException {
        WaterSystem system = Fixtures.example("acude").getSystems().get(0);
        SystemResults opening = of(scenario(system, ScenarioKind.OPENING_YEAR));
        for (String key : List.of("plant.area_m2", "plant.wash_tank_m3", "plant.contact_m3")) {
            assertEquals(value(base(system), key), value(opening, key), 1e-9, key);
        }
        assertEquals(
                List.of(),
                opening.findings().stream()
                        .filter(Finding::breaksCriteria)
                        .map(Finding::code)
                        .toList());
    }

    @Test
    void aPumpOutOfServiceLeavesTheOthersWithTheirOwnFlows() throws UserException {
        WaterSystem system = village();
        DesignScenario out = scenario(system, ScenarioKind.PUMP_OUT);
        assertFinds("scenario-without-pump", of(out));
        change(out, ChangeKind.SHUT, "B2");
        SystemResults alone = of(out);
        assertEquals(0.53, value(alone, "pumping.flow_lps"), 1e-9);
        assertTrue(
                alone.findings().stream().anyMatch(Finding::breaksCriteria),
                codes(alone).toString());
        Pump pump = (Pump) Fixtures.byId(system.getLinks(), "B2");
        pump.setDuty(2);
        assertEquals((1.28 * 1.2 * MEAN * 24 / 18 - 0.53) / 2, value(of(out), "pumping[id=B2].flow_lps"), 1e-6);
        pump.setStandby(1);
        assertFinds("standby-takes-over", of(out));
    }

    @Test
    void aReservoirThatLosesItsOnlyPumpIsAnError() throws UserException {
        for (String name : List.of("six-hours-of-pumping", "reservoir-at-far-end")) {
            DesignScenario out = scenario(SchemeFiles.load(name), ScenarioKind.PUMP_OUT);
            change(out, ChangeKind.SHUT, "B1");
            assertFinds("supply-lost", of(out));
        }
    }

    @Test
    void aJunctionThatBecomesAHydrantKeepsItsLotsAndItsChanges() throws UserException {
        WaterSystem system = village();
        ScenarioChange extra = change(scenario(system, ScenarioKind.CUSTOM), ChangeKind.EXTRA_FLOW, "N2");
        ((Junction) extra.getNode()).setLots(7);
        Node made = new Elements(system).convert(extra.getNode(), RamalPackage.Literals.HYDRANT, true);
        assertEquals(made, extra.getNode());
        assertEquals(7, ((Hydrant) made).getLots());
    }

    @Test
    void aLaterStageAndAnExtraFlowChangeTheDemand() throws UserException {
        WaterSystem system = village();
        DesignScenario custom = scenario(system, ScenarioKind.CUSTOM);
        change(custom, ChangeKind.NOT_BUILT, "TN3");
        change(custom, ChangeKind.EXTRA_FLOW, "N2").setFlow(0.0002);
        assertEquals(0.96 * PEAK + 0.2, value(of(custom), "network.total_lps"), 1e-9);
        assertEquals(0.96 * PEAK + 0.2, cell(base(system), "scenarios.summary", "C0", "flow_lps"), 1e-9);
    }

    @Test
    void whatCannotBeAnsweredIsRefused() throws UserException {
        WaterSystem direct = SchemeFiles.load("direct-pumping");
        assertFinds("scenario-without-hydrant", of(scenario(direct, ScenarioKind.FIRE)));
        assertFinds("scenario-pumped-zone", of(scenario(direct, ScenarioKind.MINIMUM_HOUR)));
        ((Pump) Fixtures.byId(direct.getLinks(), "B1")).setDuty(2);
        DesignScenario half = scenario(direct, ScenarioKind.PUMP_OUT);
        change(half, ChangeKind.SHUT, "B1");
        assertFinds("pump-duty-exceeded", of(half));
        DesignScenario more = scenario(direct, ScenarioKind.CUSTOM);
        Settings.put(more.getParameters(), "demand.per_capita_lpd", "200");
        assertFinds("pump-duty-exceeded", of(more));
        change(more, ChangeKind.SHUT, "N1");
        assertFinds("scenario-change-invalid", of(more));
    }

    @Test
    void aCheckThatChangesNothingGivesTheBaseDesignInEveryScheme() throws IOException, UserException {
        for (String name : SchemeFiles.names()) {
            WaterSystem system = SchemeFiles.load(name);
            SystemResults base = base(system);
            SystemResults same = of(scenario(system, ScenarioKind.CUSTOM));
            assertEquals(codes(base), codes(same), name);
            base.values().keySet().stream()
                    .filter(key -> key.matches(".*(pressure_m|head_m|volume_m3|level_m|flow_lps)")
                            && same.values().containsKey(key))
                    .forEach(key -> assertEquals(value(base, key), value(same, key), 1e-6, name + key));
        }
    }

    @Test
    void scenariosFollowEditsAndUndoAndAreSaved(@TempDir Path folder) throws UserException {
        WaterSystem system = village();
        Session session =
                new Session(Fixtures.project(system), ProjectStore.of(null), new Engine(List.of()), task -> {});
        session.edit(
                "", () -> ScenarioSheets.scenarios(session).write(0, 0, List.of(List.of("Etapa")), Reading.DECIMAL));
        session.edit("", () -> ScenarioSheets.changes(session).write(0, 2, List.of(List.of("TN3")), Reading.DECIMAL));
        session.edit(
                "",
                () -> ScenarioSheets.parameters(session)
                        .write(0, 1, List.of(List.of("criteria.min_dn", "2")), Reading.DECIMAL));
        DesignScenario stage = system.getScenarios().get(0);
        Pipe pipe = Fixtures.pipe(system, "TN3");
        session.edit("", () -> Ids.rename(pipe, "X"));
        Path file = folder.resolve("a.ramal");
        session.save(file);
        DesignScenario loaded =
                ProjectFiles.load(file).getSystems().get(0).getScenarios().get(0);
        assertEquals("X", loaded.getChanges().get(0).getLink().getId());
        assertEquals(Optional.of("2"), Settings.get(loaded.getParameters(), "criteria.min_dn"));
        session.change("", () -> new Elements(system).delete(List.of(pipe)));
        session.save(file);
        assertEquals(
                List.of(),
                ProjectFiles.load(file)
                        .getSystems()
                        .get(0)
                        .getScenarios()
                        .get(0)
                        .getChanges());
        session.undo();
        assertEquals(pipe, stage.getChanges().get(0).getLink());
        session.close();
    }

    @Test
    void theCommandsTakeAScenarioByName(@TempDir Path folder) throws IOException {
        String file = Fixtures.examplePath("loteamento").toString();
        Run unknown = Run.ramal(folder, "calc", file, "--scenario", "Seca");
        assertTrue(unknown.err().contains("Seca") && unknown.err().contains("Incêndio"), unknown.err());
        assertTrue(Run.ramal(folder, "calc", file, "--scenario", "Incêndio", "--format", "json")
                .out()
                .contains("\"scenario\": \"Incêndio\""));
        Run.ramal(folder, "export", file, "--scenario", "Incêndio", "-o", "fire.inp");
        assertTrue(Files.readString(folder.resolve("fire.inp"), StandardCharsets.ISO_8859_1)
                .contains("rio Inc"));
    }
}
