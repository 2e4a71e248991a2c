package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.ScenarioCases.MEAN;
import static org.ramal.tests.support.ScenarioCases.MEAN_TODAY;
import static org.ramal.tests.support.ScenarioCases.PEAK;
import static org.ramal.tests.support.ScenarioCases.assertFinds;
import static org.ramal.tests.support.ScenarioCases.base;
import static org.ramal.tests.support.ScenarioCases.cell;
import static org.ramal.tests.support.ScenarioCases.change;
import static org.ramal.tests.support.ScenarioCases.codes;
import static org.ramal.tests.support.ScenarioCases.loss;
import static org.ramal.tests.support.ScenarioCases.of;
import static org.ramal.tests.support.ScenarioCases.scenario;
import static org.ramal.tests.support.ScenarioCases.street;
import static org.ramal.tests.support.ScenarioCases.value;
import static org.ramal.tests.support.ScenarioCases.village;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.ScenarioSheets;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** Scenarios against hand calculations. */
class ScenariosTest {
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
