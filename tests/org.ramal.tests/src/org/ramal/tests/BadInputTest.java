package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.model.LinkStatus;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Outcome;

/** Wrong input names its place and cause, gives no number that rests on it, and stops nothing else. */
class BadInputTest {
    private final WaterSystem village = example("sitio-araujo").getSystems().get(0);
    private final WaterSystem estate = example("loteamento").getSystems().get(0);

    private static Outcome refused(WaterSystem system, String... words) {
        Outcome outcome = Outcome.of(system);
        assertEquals(
                1,
                outcome.results().findings().stream()
                        .filter(Finding::isBlocking)
                        .count(),
                outcome.messages());
        assertEquals(Finding.Kind.INPUT, outcome.results().findings().get(0).kind(), outcome.messages());
        for (String word : words) {
            assertTrue(outcome.messages().lines().findFirst().orElseThrow().contains(word), outcome.messages());
        }
        return outcome;
    }

    @ParameterizedTest
    @CsvSource({"0,above 0 m", "-5,above 0 m", "NaN,not a number", "Infinity,not a number"})
    void aBadLength(double length, String cause) {
        pipe(estate, "T6").setLength(length);
        Outcome outcome = refused(estate, "T6", "Length", cause);
        assertFalse(outcome.has("network.reaches"));
        assertTrue(outcome.has("demand.max_hour_lps"));
    }

    @Test
    void aMissingLengthOrLevel() {
        pipe(estate, "T6").setLength(null);
        refused(estate, "T6", "Length", "missing");
        pipe(estate, "T6").setLength(10.0);
        byId(estate.getNodes(), "7").setGround(null);
        refused(estate, "Node 7", "Ground level", "missing");
    }

    @Test
    void twentyFivePumpingHours() {
        Outcome outcome = refused(set(village, "pumping.hours=25"), "pumping.hours", "at most 24 h");
        assertTrue(outcome.has("reservoir.required_m3"));
        assertFalse(outcome.has("pumping.head_m")
                || outcome.has("surge.rise_m")
                || outcome.has("treatment.product_kg_day"));
    }

    @ParameterizedTest
    @CsvSource({"-40,above 0", "NaN,not a number", "'1,5',decimal point", "12d,not a number"})
    void aBadPopulation(String value, String cause) {
        Outcome outcome = refused(set(village, "demand.population=" + value), "demand.population", cause);
        assertFalse(outcome.has("demand.mean_lps")
                || outcome.has("pumping.flow_lps")
                || outcome.has("reservoir.required_m3"));
        assertEquals(337.39, outcome.get("reservoir.max_level_m"), 1e-9);
    }

    @Test
    void aCutOffNodeHasNoPressure() {
        pipe(estate, "T1").setStatus(LinkStatus.CLOSED);
        Outcome outcome = refused(estate, "Node 1", "cut off");
        assertEquals(Set.of("1"), outcome.flagged("disconnected"));
        assertFalse(outcome.byId("network.nodes", "pressure_m").containsKey("1"));
        assertEquals(11, outcome.table("network.reaches").rows());
    }

    @Test
    void noSource() {
        estate.getLinks().remove(pipe(estate, "T12"));
        estate.getNodes().remove(0);
        assertFalse(refused(estate, "no source", "12").has("network.nodes"));
    }

    @Test
    void aMainThatGoesNowhere() {
        pipe(village, "AD1").setTo(junction(village, "END", 300));
        refused(village, "B1", "END");
    }

    @Test
    void aProfileLongerThanItsPipe() {
        pipe(village, "AD1").setLength(500.0);
        Outcome outcome = refused(village, "AD1", "520.00 m");
        assertFalse(outcome.has("pumping.head_m"), "The pipe's class, and so its bore, rests on the profile");
        assertTrue(outcome.has("reservoir.volume_m3"));
    }

    @Test
    void aMisspeltParameterIsReported() {
        assertTrue(
                Outcome.of(set(estate, "demand.per_capta_lpd=100")).messages().contains("demand.per_capta_lpd"));
    }

    /** Any number of the examples, replaced by an extreme one, ends in results or in a located message. */
    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, 1e-9, 1e9})
    void noNumberMakesASolverFail(double extreme) {
        for (WaterSystem system : List.of(village, estate)) {
            List<EObject> objects = new ArrayList<>();
            system.eAllContents().forEachRemaining(objects::add);
            objects.addAll(system.getLinks().stream()
                    .filter(Pipe.class::isInstance)
                    .map(link -> ((Pipe) link).getType())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList());
            for (EObject object : objects) {
                for (Field field : Fields.numbers(object.eClass())) {
                    Object old = object.eGet(field.attribute());
                    object.eSet(field.attribute(), old instanceof Integer ? (Object) (int) extreme : (Object) extreme);
                    assertNoPluginFault(system, object + " " + field.attribute().getName());
                    object.eSet(field.attribute(), old);
                }
            }
            for (String key : parametersFor(system)) {
                String old = Settings.get(system.getParameters(), key).orElse(null);
                assertNoPluginFault(set(system, key + "=" + extreme), key);
                Settings.put(system.getParameters(), key, old);
            }
        }
    }

    /** The village takes every parameter. The estate takes those of the topics that give it a result, since the others never run. */
    private List<String> parametersFor(WaterSystem system) {
        Set<String> results = Outcome.of(system).results().values().keySet();
        return Engine.installed().parameters().keySet().stream()
                .filter(key -> system == village
                        || results.stream().anyMatch(result -> result.startsWith(key.replaceFirst("\\..*", "."))))
                .toList();
    }

    private static void assertNoPluginFault(WaterSystem system, String change) {
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of(), outcome.flagged("plugin-failed"), () -> change + ": " + outcome.messages());
    }
}
