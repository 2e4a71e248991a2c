package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.edit.proposal.ProtectionProposal;
import org.ramal.hydraulics.hammer.NonSlamValve;
import org.ramal.model.Pipe;
import org.ramal.model.PriceTable;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Quote;
import org.ramal.model.Reservoir;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Run;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The protection of a rising main: its devices, its verdicts and the proposal. */
class ProtectionTest {
    private WaterSystem system;
    private Pump pump;
    private Pipe main;

    /** 8 L/s along 1500 m that rise early to a plateau, where the column parts when the pump stops. */
    @BeforeEach
    void build() {
        system = system("nbr-12218-1994");
        Well well = add(system, MAKE.createWell(), "P", 100);
        well.setDynamicLevel(20.0);
        pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        pump.setFlow(0.008);
        Reservoir reservoir = add(system, MAKE.createReservoir(), "R", 125);
        reservoir.setInletLevel(135.0);
        main = pipe(system, "AD", pump.getTo(), reservoir, 1500, "pba-12-100");
        Station crest = MAKE.createStation();
        crest.setDistance(300);
        crest.setGround(126);
        main.getProfile().add(crest);
    }

    private ProtectionProposal propose() {
        return ProtectionProposal.of(Engine.installed(), project(system), 0, () -> false);
    }

    private static Set<String> faults(Outcome outcome) {
        return outcome.results().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(Finding::code)
                .filter(code -> code.matches("transient-.*|cavitation|pressure-below-atmospheric|pipe-class-exceeded"))
                .collect(Collectors.toSet());
    }

    /** The absolute peaks at the valve of Bergant and Simpson's rig, after the cavity's collapse. */
    @ParameterizedTest
    @CsvSource({"0.3, 1015", "1.4, 2057"})
    void theMeasuredPeaksOfAdelaideAreMetWithinSixPercent(String velocity, double kilopascals) throws UserException {
        Outcome outcome =
                Outcome.of(ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/adelaide-" + velocity + ".ramal"))
                        .getSystems()
                        .get(0));
        Table history = outcome.table("transient.history");
        // The closure's own wave has left the valve after 2 L / a, which is 0.056 s.
        double peak = IntStream.range(0, history.rows())
                .filter(row -> history.column("time_s").number(row) > 0.1)
                .mapToDouble(history.column("event_pressure_m")::number)
                .max()
                .orElseThrow();
        assertTrue(outcome.get("transient.cavity_l") > 0);
        assertEquals(kilopascals, 9.81 * peak + 101.3, 0.06 * kilopascals);
    }

    @Test
    void airLeavesAsThroughAnOrificeAndChokes() {
        NonSlamValve valve = new NonSlamValve(0.004, 10.33);
        double area = 0.6 * Math.PI * 0.004 * 0.004 / 4;
        // Under 5 cm of water, air of 1.204 kg/m³ is as good as incompressible.
        double slight = area * Math.sqrt(2 * 9810 * 0.05 / 1.204);
        assertEquals(slight, valve.outflow(0.05), 0.005 * slight);
        // Choked at three atmospheres: m = 0.0404 A p / √T.
        double choked = 0.0404 * area * 3 * 101325 / Math.sqrt(293.15) / 1.204;
        assertEquals(choked, valve.outflow(2 * 10.33), 0.005 * choked);
    }

    @Test
    void aNonSlamValveSoftensTheSlamAndAWideOneDoesNot() {
        pump.setAirValves("300");
        Outcome free = Outcome.of(system);
        double slam = free.get("transient.max_pressure_m");
        pump.setAirValveOutlet(1.0);
        assertEquals(slam, Outcome.of(system).get("transient.max_pressure_m"), 0.01 * slam);
        pump.setAirValveOutlet(0.004);
        Outcome throttled = Outcome.of(system);
        String atValve = "transient.stations[distance_m=300].";
        assertEquals(0, throttled.get(atValve + "min_pressure_m"), 1e-9);
        assertTrue(throttled.get(atValve + "max_pressure_m") < free.get(atValve + "max_pressure_m") - 2);
        assertEquals(1, throttled.get("materials.items[item=surge-non-slam-valve].quantity"));
    }

    @Test
    void theCheapestThatHoldsIsAdoptedBoughtAndExplained() {
        Outcome bare = Outcome.of(system);
        assertTrue(faults(bare).containsAll(Set.of("cavitation", "transient-cavitation")), bare.messages());
        assertFalse(bare.has("transient.options"));
        ProtectionProposal proposal = propose();
        assertNull(pump.getVesselAir());
        WaterSystem adopted = proposal.project().getSystems().get(0);
        Outcome after = Outcome.of(adopted);
        assertEquals(Set.of(), faults(after));
        assertEquals(Set.of("AD"), after.flagged("transient-overrules-hand"));
        long litres = Math.round(1000 * ((Pump) byId(adopted.getLinks(), "B")).getVesselVolume());
        assertEquals(1, after.get("materials.items[item=surge-vessel:total-" + litres + "].quantity"));
        Table options = after.table("transient.options");
        int last = options.rows() - 1;
        int valves = after.has("transient.air_valves")
                ? after.table("transient.air_valves").rows()
                : 0;
        assertEquals(2500 + 20 * litres + 2000 * valves, options.column("cost").number(last), 1e-6);
        assertEquals(
                after.get("transient.max_pressure_m"),
                options.column("max_pressure_m").number(last),
                1e-9);
        for (int row = 0; row < last; row++) {
            assertTrue(
                    options.column("cost").number(row) <= options.column("cost").number(row + 1));
            assertNotEquals("Holds", options.column("verdict").text(row, Languages.ENGLISH));
        }
        assertEquals(
                List.of(),
                ProtectionProposal.of(Engine.installed(), proposal.project(), 0, () -> false)
                        .adopted());
    }

    @Test
    void theCommandSavesAProjectThatIsProtected(@TempDir Path folder) throws UserException {
        ProjectFiles.save(project(system), folder.resolve("bare.ramal"));
        Run run = Run.ramal(folder, "protect", "bare.ramal", "--save", "safe.ramal");
        assertEquals(0, run.exitCode(), run.err());
        assertEquals(
                Set.of(),
                faults(Outcome.of(ProjectFiles.load(folder.resolve("safe.ramal"))
                        .getSystems()
                        .get(0))));
        assertFalse(faults(Outcome.of(ProjectFiles.load(folder.resolve("bare.ramal"))
                        .getSystems()
                        .get(0)))
                .isEmpty());
    }

    @Test
    void aDearVesselGivesWayToOtherPipesAndAQuoteBringsItBack() {
        pump.setFlow(0.003);
        main.setType(byId(project(system).getPipeTypes(), "pba-12-75"));
        main.getProfile().clear();
        set(system, "transient.vessel_brl=1000000");
        ProtectionProposal dear = propose();
        assertEquals(1, dear.adopted().size());
        assertEquals(List.of(), dear.remaining());
        assertNull(((Pump) byId(dear.project().getSystems().get(0).getLinks(), "B")).getVesselAir());
        Quote quote = MAKE.createQuote();
        quote.setItem("surge-vessel:total-100");
        quote.setPrice(10.0);
        project(system).getQuotes().add(quote);
        assertEquals(0.1, ((Pump) byId(propose().project().getSystems().get(0).getLinks(), "B")).getVesselVolume());
    }

    @Test
    void aVesselSizeThatTheTablesSkipIsNotProposedForItsDefaultPrice() {
        pump.setFlow(0.003);
        main.setType(byId(project(system).getPipeTypes(), "pba-12-75"));
        main.getProfile().clear();
        set(system, "transient.vessel_brl=1", "transient.vessel_brl_l=0.01");
        PriceTable table = MAKE.createPriceTable();
        table.setSource("SEINFRA");
        table.setData("I8902|100|un|Reservatório de 500 L");
        OfficialPrices.priced(project(system), List.of(table));
        assertEquals(0.5, ((Pump) byId(propose().project().getSystems().get(0).getLinks(), "B")).getVesselVolume());
    }

    @Test
    void aVesselThatEmptiesIsAnErrorAndOverrulesNothing() {
        pump.setVesselAir(0.2);
        pump.setVesselOrifice(0.02);
        assertEquals(Set.of(), faults(Outcome.of(system)));
        pump.setVesselVolume(0.21);
        assertTrue(Outcome.of(system).errors().containsAll(Set.of("transient-vessel-small", "cavitation")));
    }

    @Test
    void aClassExceededWithARealPumpIsAnErrorEvenIfItsInertiaIsEstimated() {
        assertEquals(Set.of("AD"), Outcome.of(system).flagged("transient-class-exceeded"));
        assertFalse(Outcome.of(system).errors().contains("transient-class-exceeded"));
        PumpModel model = MAKE.createPumpModel();
        model.setId("model");
        for (int step = 0; step < 4; step++) {
            PumpPoint point = MAKE.createPumpPoint();
            point.setFlow(0.004 * step);
            point.setHead(95.0 - 6 * step * step);
            model.getPoints().add(point);
        }
        project(system).getPumpModels().add(model);
        pump.setModel(model);
        Outcome real = Outcome.of(system);
        assertEquals(Set.of("B"), real.flagged("transient-estimated"));
        assertTrue(real.errors().contains("transient-class-exceeded"));
    }

    @Test
    void theVillageIsProtectedAndWithoutItsVesselHasACavityOfAFewMillilitres() {
        WaterSystem village = example("vila").getSystems().get(0);
        Outcome cushioned = Outcome.of(village);
        assertEquals(Set.of(), faults(cushioned));
        assertTrue(cushioned.get("transient.min_pressure_m") > 0);
        WaterSystem earlier = earlierVillage();
        assertEquals(Set.of("AD1"), Outcome.of(earlier).flagged("transient-cavity-harmless"));
        assertEquals(Set.of(), faults(Outcome.of(earlier)));
        assertEquals(Set.of("transient-cavitation"), faults(Outcome.of(set(earlier, "transient.harmless_cavity_l=0"))));
    }

    private static WaterSystem earlierVillage() {
        try {
            return ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/format-2/vila.ramal"))
                    .getSystems()
                    .get(0);
        } catch (UserException failure) {
            throw new AssertionError(failure);
        }
    }
}
