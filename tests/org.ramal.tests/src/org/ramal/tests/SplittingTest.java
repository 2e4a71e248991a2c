package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.Element;
import org.ramal.model.Paving;
import org.ramal.model.Pipe;
import org.ramal.model.Setting;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;

/** What a cut or a reversal does to a pipe's demand and to the parameters that are stored on it. */
class SplittingTest {
    private final WaterSystem system = Fixtures.system("cagece", "demand.houses=40");
    private final Pipe pipe = Fixtures.pipe(
            system, "T1", Fixtures.tapping(system, "S", 100, 30), Fixtures.junction(system, "N1", 100), 300, null);

    private Splitting.Cut cut(double distance) {
        return Splitting.split(new Scene(system), new Elements(system), pipe, distance / Measures.length(pipe));
    }

    private static Set<String> keys(Element element) {
        return element.getParameters().stream().map(Setting::getKey).collect(Collectors.toSet());
    }

    private void adopt(String... keys) {
        Stream.of(keys).forEach(key -> Settings.put(pipe.getParameters(), key, "adopt"));
    }

    @Test
    void eachParameterGoesWhereItsScopeSays() {
        adopt(
                "materials.air-valve.60",
                "materials.washout.100",
                "materials.air-valve.250",
                "materials.gate-valve",
                "thrust.soil");
        Splitting.Cut cut = cut(100);
        assertEquals(Set.of("materials.air-valve.60", "materials.gate-valve", "thrust.soil"), keys(pipe));
        assertEquals(Set.of("materials.washout"), keys(cut.node()));
        assertEquals(Set.of("materials.air-valve.150", "thrust.soil"), keys(cut.second()));
    }

    @Test
    void bothHalvesKeepThePaving() {
        pipe.setPaving(Paving.ASPHALT);
        assertEquals(Paving.ASPHALT, cut(100).second().getPaving());
        assertEquals(Paving.ASPHALT, pipe.getPaving());
    }

    @Test
    void aReversalMirrorsSpotsAndTheGateStaysUpstream() {
        adopt("materials.air-valve.60", "materials.air-valve.240", "materials.washout.100", "materials.gate-valve");
        Geometry.reverse(pipe);
        Splitting.Cut cut = cut(150);
        assertEquals(Set.of("materials.air-valve.60"), keys(pipe));
        assertEquals(
                Set.of("materials.air-valve.90", "materials.washout.50", "materials.gate-valve"), keys(cut.second()));
    }

    @Test
    void anAdoptedValveIsStillCountedWhenItsDistanceRoundsTheOtherWay() {
        Station top = Fixtures.MAKE.createStation();
        top.setDistance(200.4);
        top.setGround(110);
        pipe.getProfile().add(top);
        adopt("materials.air-valve.200");
        Splitting.Cut cut = cut(20.8);
        cut.node().setGround(101.0);
        assertEquals(Set.of("materials.air-valve.179"), keys(cut.second()));
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of(), outcome.flagged("adoption-lapsed"));
        Table items = outcome.table(MaterialsKeys.ITEMS.name());
        assertTrue(IntStream.range(0, items.rows())
                .anyMatch(
                        row -> items.column(Columns.ITEM).text(row, Locale.ROOT).startsWith("air-release")));
    }

    @ParameterizedTest
    @CsvSource({"mixed, true", "length, false"})
    void aPieceLeftWithoutLotsDrawsAsItsPipeDid(String spread, boolean transit) {
        Settings.put(system.getCriteria().getParameters(), NetworkKeys.SPREAD.name(), spread);
        pipe.setLots(1);
        assertEquals(transit, cut(290).second().isTransit());
        assertFalse(pipe.isTransit());
    }

    /** A steep pipe needs a reducing valve, and the cut for it leaves one piece without lots. */
    @ParameterizedTest
    @ValueSource(strings = {"system", "profile", "command line"})
    void aProposalKeepsTheServedLengthWhereverTheSpreadIsSet(String origin) {
        pipe.setLots(1);
        pipe.getTo().setGround(55.0);
        Fixtures.project(system)
                .getPriceTables()
                .addAll(Fixtures.example("vila").getPriceTables());
        String key = NetworkKeys.SPREAD.name();
        if (!"command line".equals(origin)) {
            Settings.put(
                    "system".equals(origin)
                            ? system.getParameters()
                            : system.getCriteria().getParameters(),
                    key,
                    "length");
        }
        Proposal proposal = Proposal.of(
                Engine.installed(),
                Fixtures.project(system),
                0,
                "command line".equals(origin) ? Map.of(key, "length") : Map.of(),
                () -> false);
        SystemResults after = proposal.after()
                .orElseThrow(() -> new AssertionError(
                        proposal.findings().stream().map(Finding::code).toList()));
        assertTrue(after.system().getLinks().size() > 1);
        FigureKey rate = new FigureKey("network.rate_lps_m");
        assertEquals(
                proposal.before().figure(rate).orElseThrow().value(),
                after.figure(rate).orElseThrow().value(),
                1e-12);
    }
}
