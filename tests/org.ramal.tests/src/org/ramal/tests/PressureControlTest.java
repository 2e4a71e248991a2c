package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.drawing;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;
import static org.ramal.tests.support.Fixtures.tapping;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Node;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.tests.support.Outcome;

/** Where reducing valves and break-pressure tanks are proposed, in projects that have no prices. */
class PressureControlTest {
    /** A static level of 130 m, a trunk and a branch at 100 m, and a branch of 230 m that falls 1 m in 10 to 77 m. */
    private static WaterSystem lowTip(String... parameters) {
        WaterSystem system = set(system("cagece", "network.typed_rate_lps_m=0"), parameters);
        Node fork = junction(system, "F", 100);
        Node middle = junction(system, "M", 100);
        pipe(system, "T1", tapping(system, "S", 100, 30), middle, 200, null);
        pipe(system, "T2", middle, fork, 200, null);
        pipe(system, "T3", fork, drawing(junction(system, "A", 100), 0.5), 200, null);
        pipe(system, "T4", fork, drawing(junction(system, "B", 77), 0.1), 230, null);
        return system;
    }

    private static Proposal propose(WaterSystem system) {
        return Proposal.of(Engine.installed(), project(system), 0, Map.of(), () -> false);
    }

    private static Set<String> codes(Proposal proposal) {
        return proposal.findings().stream().map(Finding::code).collect(Collectors.toSet());
    }

    @Test
    void aValveForOneLowTipStandsOnItsBranch() {
        Proposal proposal = propose(lowTip());
        // The static pressure reaches 50 m at the level of 80 m, and B may have a level of 127 m.
        Outcome before = new Outcome(proposal.before());
        assertEquals(Map.of("T4", 200.0), before.byId("sizing.reducers", "distance_m"));
        assertEquals(47, before.get("sizing.reducers[id=T4].setting_m"), 1e-9);
        Outcome after = new Outcome(proposal.after().orElseThrow());
        assertEquals(30, after.get("network.nodes[id=A].static_pressure_m"), 1e-9);
        assertEquals(50, after.get("network.nodes[id=B].static_pressure_m"), 1e-9);
        assertEquals(Set.of(), after.errors());
        assertEquals(Set.of("sizing-controls-only"), codes(proposal));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTankStandsHighEnoughForWhatItFeeds(boolean drawnBackwards) {
        WaterSystem system = lowTip("sizing.break_tanks=true");
        if (drawnBackwards) {
            pipe(system, "T4").setFrom(byId(system.getNodes(), "B"));
            pipe(system, "T4").setTo(byId(system.getNodes(), "F"));
        }
        Proposal proposal = propose(system);
        // B needs 87 m and a little for friction, so the first whole metre that serves is 88 m, 120 m along.
        assertEquals(Map.of("T4", 120.0), new Outcome(proposal.before()).byId("sizing.tanks", "distance_m"));
        Outcome after = new Outcome(proposal.after().orElseThrow());
        assertEquals(11, after.get("network.nodes[id=B].static_pressure_m"), 1e-9);
        assertEquals(30, after.get("network.nodes[id=A].static_pressure_m"), 1e-9);
        assertEquals(Set.of(), after.errors(), after.messages());
    }

    @Test
    void aLongSlopeGetsATankEveryFiftyMetresAndAWarningForItsHouses() {
        WaterSystem system = system("cagece", "sizing.break_tanks=true", "demand.houses=20");
        pipe(system, "T", tapping(system, "S", 200, 20), junction(system, "B", 90), 1100, null)
                .setLots(20);
        Proposal proposal = propose(system);
        assertEquals(
                List.of(120.0, 170.0),
                new Graph(proposal.project().getSystems().get(0))
                        .all(BreakPressureTank.class).stream()
                                .map(Node::getGround)
                                .sorted()
                                .toList());
        assertEquals(Set.of(), new Outcome(proposal.after().orElseThrow()).errors());
        assertTrue(codes(proposal).contains("sizing-tank-among-houses"));
    }

    @Test
    void withNothingToControlPricesAreStillNeeded() {
        Proposal proposal = propose(lowTip("criteria.max_static_pressure_m=60"));
        assertTrue(proposal.after().isEmpty());
        assertEquals(Set.of("sizing-without-prices"), codes(proposal));
    }
}
