package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.tests.support.EpanetProof;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SchemeValues;

/** Sensible schemes of every mixture are designed right, or refused by name. {@link RandomSchemes#main} writes one to a file. */
class SchemeSweepTest {
    private static final int SEEDS = 200;

    private record Trial(String name, RandomSchemes.Sample sample, ProjectResults results, List<Finding> errors) {
        static Trial of(String name, RandomSchemes.Sample sample, Engine engine) {
            ProjectResults results =
                    engine.calculate(Fixtures.project(EpanetProof.withEpanetsFormula(sample.system())));
            return new Trial(
                    name, sample, results, new SchemeValues(results.systems().get(0)).errors());
        }

        List<String> imbalances() {
            return sample.ledger().faults(results.systems().get(0));
        }
    }

    private static List<Trial> trials;

    @BeforeAll
    static void calculate() {
        Engine engine = Engine.installed();
        trials = IntStream.range(0, SEEDS)
                .mapToObj(seed -> Trial.of("seed " + seed, RandomSchemes.of(seed), engine))
                .toList();
    }

    private static void assertNone(List<String> faults) {
        assertTrue(faults.isEmpty(), () -> faults.size() + " faults:\n" + String.join("\n", faults));
    }

    @Test
    void everyLayoutIsTriedSeveralTimes() {
        for (RandomSchemes.Layout layout : RandomSchemes.Layout.values()) {
            long count = trials.stream()
                    .filter(trial -> trial.sample().layouts().contains(layout))
                    .count();
            assertTrue(count >= 5, layout + " is in " + count);
        }
    }

    @Test
    void nineteenInTwentyAreDesignedWithNoError() {
        List<String> faulted = trials.stream()
                .filter(trial -> !trial.errors().isEmpty())
                .map(trial -> trial.name() + ": "
                        + trial.errors().stream()
                                .limit(3)
                                .map(SchemeValues::brief)
                                .toList())
                .toList();
        assertTrue(faulted.size() <= SEEDS / 20, () -> faulted.size() + " have errors:\n" + String.join("\n", faulted));
    }

    @Test
    void everyErrorNamesAnElementAndNoPluginFails() {
        assertNone(trials.stream()
                .flatMap(trial -> trial.results()
                        .findings()
                        .filter(finding -> finding.kind() == Finding.Kind.PLUGIN
                                || trial.errors().contains(finding)
                                        && finding.element().isEmpty())
                        .limit(1)
                        .map(finding -> trial.name() + ": " + SchemeValues.brief(finding)))
                .toList());
    }

    @Test
    void waterBalancesInEachThatIsCalculated() {
        assertNone(trials.stream()
                .filter(trial -> trial.results().isComplete())
                .flatMap(trial -> trial.imbalances().stream().limit(1).map(fault -> trial.name() + ": " + fault))
                .toList());
    }

    @Test
    void epanetConfirmsEachThatHasNoError(@TempDir Path folder) throws IOException {
        EpanetProof proof = new EpanetProof(folder);
        for (Trial trial : trials) {
            if (trial.errors().isEmpty()) {
                proof.add(trial.name(), trial.results());
            }
        }
        assertNone(proof.faults());
    }

    @Test
    void fiftyZonesAreCalculatedAndBalance() {
        Trial trial = Trial.of("50 zones", RandomSchemes.ofZones(50), Engine.installed());
        assertEquals(50, trial.sample().ledger().zones());
        List<String> faults = new ArrayList<>(trial.errors().stream()
                .filter(Finding::isBlocking)
                .map(SchemeValues::brief)
                .toList());
        trial.imbalances().stream().limit(10).forEach(faults::add);
        assertNone(faults);
    }
}
