package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Finding;
import org.ramal.io.epanet.InpImporter;
import org.ramal.solver.simulation.Simulation;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.EpanetEngine;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** Pumps that run off their range are named, and those of constant power end as they do in EPANET. */
class PumpRangeTest {
    /** Two levels joined by a pump and a short wide pipe, so that the pump's head is their difference. */
    private static final String LIFT = """
        [JUNCTIONS]
        N 100 0
        [RESERVOIRS]
        R 100
        S %s
        [PIPES]
        T N S 1 500 140 0 %s
        [PUMPS]
        B R N HEAD c %s
        [CURVES]
        c 0 50
        c 5 40
        c 10 20
        """;

    private static final String DEAD_END = """
        [JUNCTIONS]
        N1 100 0
        N2 98 %s
        [RESERVOIRS]
        R 120
        [PIPES]
        T N1 N2 300 54.6 140
        [PUMPS]
        B R N1 POWER 2
        """;

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("n.inp"), text + "[OPTIONS]\nUnits LPS\n");
    }

    private static Simulation solve(Path file) throws UserException {
        return new Simulation(InpImporter.read(file).system());
    }

    private static List<Finding> ofPumps(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.code().startsWith("pump-"))
                .toList();
    }

    private static String codes(List<Finding> findings) {
        return ofPumps(findings).stream()
                .map(finding -> finding.element().orElseThrow().id() + " " + finding.code())
                .collect(Collectors.joining(", "));
    }

    private static List<Finding> calculate(Path file) throws UserException {
        return Documents.calculate(Fixtures.project(Imported.of(file).system()))
                .systems()
                .get(0)
                .findings();
    }

    @ParameterizedTest
    @CsvSource({
        "130, Open, '', ''",
        "120.1, Open, '', ''",
        "119.9, Open, '', B pump-beyond-curve",
        "90, Open, '', B pump-beyond-curve",
        "105.1, Open, SPEED 0.5, ''",
        "104.9, Open, SPEED 0.5, B pump-beyond-curve",
        "149.9, Open, '', ''",
        "150.1, Open, '', B pump-cannot-lift",
        "130, Open, SPEED 0.5, B pump-cannot-lift",
        "150.0001, Open, '', B pump-reversed",
        "130, Closed, '', B pump-at-shutoff",
        "130, Open, SPEED 0, ''"
    })
    void aPumpOffItsCurveIsNamed(String level, String pipe, String speed, String expected)
            throws IOException, UserException {
        assertEquals(
                expected, codes(solve(file(LIFT.formatted(level, pipe, speed))).findings()));
    }

    @Test
    void aPumpDrawnBackwardsIsNamedBesideTheNodesThatItStarves() throws IOException, UserException {
        Path file = file(DEAD_END.formatted(1).replace("R N1 POWER 2", "N1 R HEAD c") + "[CURVES]\nc 2 30\n");
        assertEquals("B pump-cannot-lift", codes(solve(file).findings()));
    }

    @Test
    void constantPowerWithNoFlowGivesAFindingAndNoHead() throws IOException, UserException {
        Path file = file(DEAD_END.formatted(0));
        assertHolds(Run.ramal(folder, "solve", "n.inp", "-o", "out").expect(0).err(), "[pump-stalled] A bomba B");
        assertEquals(
                List.of(Double.NaN, Double.NaN, 120.0),
                Arrays.stream(solve(file).start.heads()).boxed().toList());
        assertEquals("B pump-stalled", codes(calculate(file)));
    }

    /** H = P / (γ Q), which is 204 m for 2 kW at 1 L/s. */
    @ParameterizedTest
    @CsvSource({"1, '', 204.0", "0.2, B pump-flow-vanishing, 1020.2", "0.01, B pump-stalled, NaN"})
    void constantPowerIsDoubtedAsItsFlowVanishes(String demand, String expected, double head)
            throws IOException, UserException {
        Simulation simulation = solve(file(DEAD_END.formatted(demand)));
        assertEquals(expected, codes(simulation.findings()));
        assertEquals(head, simulation.start.heads()[0] - 120, 0.1);
    }

    @Test
    void aStalledPumpRunsAgainAndIsNamedOnceWithItsTime() throws IOException, UserException {
        Path file = file(DEAD_END.formatted("1 p") + "[PATTERNS]\np 1 1 0 0 1\n[TIMES]\nDuration 9\n");
        Simulation.Course course = solve(file).run(() -> {});
        assertEquals("B pump-stalled", codes(course.pumpFaults()));
        assertEquals(Map.of(), course.unserved());
        assertHolds(course.pumpFaults().get(0).message().in(Locale.ENGLISH), "no flow at 2:00 h");
        assertEquals("B pump-stalled", codes(calculate(file)));
        assertHolds(
                Run.ramal(folder, "solve", "n.inp", "-o", "out", "--eps")
                        .expect(0)
                        .err(),
                "[pump-stalled]",
                "2:00 h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas"})
    void aDesignsPumpThatItsFloatValvesStopIsNoFault(String example) {
        assertEquals(
                "",
                Run.ramal(folder, "solve", Fixtures.examplePath(example).toString(), "-o", "out", "--eps")
                        .expect(0)
                        .err());
    }

    private static String drawn(Random random, String from, String to) {
        return random.nextBoolean() ? from + " " + to : to + " " + from;
    }

    /** In US units, in which EPANET 2.3 has a pump's power right. */
    private static String pumpBesideValve(Random random) {
        boolean reducing = random.nextInt(3) > 0;
        String line = reducing
                ? "[PUMPS]\nB A B1 POWER %d\n[VALVES]\nV C D 6 PRV " + (60 + random.nextInt(40))
                : "[PUMPS]\nB C D POWER %d\n[VALVES]\nV A B1 6 PSV " + (10 + random.nextInt(15));
        return String.join(
                "\n",
                "[JUNCTIONS]\nA 300 0\nB1 300 0",
                "C 300 " + (random.nextInt(5) == 0 ? 60 : 0),
                "D 300 " + (random.nextInt(4) == 0 ? random.nextInt(150) + 20 : 0),
                "E 300 " + (100 + random.nextInt(100)),
                "[RESERVOIRS]\nR 380\n[TANKS]\nS 410 10 0 30 " + (random.nextBoolean() ? 20 : 80),
                "[PIPES]",
                "T0 " + drawn(random, "R", "A") + " " + (100 + random.nextInt(900)) + " 6 140",
                "T1 " + drawn(random, "B1", "C") + " " + (100 + random.nextInt(900)) + " 6 140",
                "T2 " + drawn(random, "D", "E") + " 900 6 140",
                "T3 S E 5000 4 140 0 " + (random.nextInt(6) == 0 ? "Closed" : "Open"),
                line.formatted(5 + random.nextInt(15)),
                "[TIMES]\nDuration 2\n[OPTIONS]\nUnits GPM\nAccuracy 0.00001\nTrials 400\n");
    }

    @Test
    void constantPowerBesideAPressureValveEndsAsInEpanet() throws IOException, UserException {
        Random random = new Random(17);
        List<Path> files = new ArrayList<>();
        for (int trial = 0; trial < 120; trial++) {
            files.add(Files.writeString(folder.resolve(trial + ".inp"), pumpBesideValve(random)));
        }
        List<EpanetEngine.Solution> solutions = EpanetEngine.solve(files);
        List<String> gaps = new ArrayList<>();
        int shut = 0;
        for (int trial = 0; trial < files.size(); trial++) {
            Simulation simulation = solve(files.get(trial));
            shut += "B pump-starts-shut".equals(codes(simulation.findings())) ? 1 : 0;
            for (int node = 0; node < simulation.model.graph.nodeCount(); node++) {
                String id = simulation.model.graph.node(node).getId();
                double head = simulation.start.heads()[node];
                // Between a shut pump and a shut valve no head is defined.
                boolean enclosed = Double.isNaN(head) && List.of("B1", "C").contains(id);
                if (!enclosed && !(Math.abs(head - solutions.get(trial).heads().get(id)) <= 0.01)) {
                    gaps.add(trial + " " + id + " " + head + " "
                            + solutions.get(trial).heads().get(id));
                }
            }
            Simulation.Course course = simulation.run(() -> {});
            double lowest = course.heads().stream()
                    .mapToDouble(heads -> heads[0] - 410 * 0.3048)
                    .min()
                    .orElseThrow();
            if (Math.abs(lowest - solutions.get(trial).reserves().get("S")) > 0.01) {
                gaps.add(trial + " S falls to " + lowest);
            }
        }
        assertEquals(List.of(), gaps);
        assertTrue(shut > 20 && shut < 100, shut + " start shut");
    }
}
