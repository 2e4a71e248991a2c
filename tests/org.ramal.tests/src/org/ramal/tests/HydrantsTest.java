package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.ScenarioCases.MEAN;
import static org.ramal.tests.support.ScenarioCases.PEAK;
import static org.ramal.tests.support.ScenarioCases.assertFinds;
import static org.ramal.tests.support.ScenarioCases.base;
import static org.ramal.tests.support.ScenarioCases.cell;
import static org.ramal.tests.support.ScenarioCases.change;
import static org.ramal.tests.support.ScenarioCases.codes;
import static org.ramal.tests.support.ScenarioCases.hydrant;
import static org.ramal.tests.support.ScenarioCases.loss;
import static org.ramal.tests.support.ScenarioCases.of;
import static org.ramal.tests.support.ScenarioCases.scenario;
import static org.ramal.tests.support.ScenarioCases.street;
import static org.ramal.tests.support.ScenarioCases.value;
import static org.ramal.tests.support.ScenarioCases.village;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.graph.Elements;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;

/** Fires and hydrants against hand calculations. */
class HydrantsTest {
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
    void aJunctionThatBecomesAHydrantKeepsItsLotsAndItsChanges() throws UserException {
        WaterSystem system = village();
        ScenarioChange extra = change(scenario(system, ScenarioKind.CUSTOM), ChangeKind.EXTRA_FLOW, "N2");
        ((Junction) extra.getNode()).setLots(7);
        Node made = new Elements(system).convert(extra.getNode(), RamalPackage.Literals.HYDRANT, true);
        assertEquals(made, extra.getNode());
        assertEquals(7, ((Hydrant) made).getLots());
    }
}
