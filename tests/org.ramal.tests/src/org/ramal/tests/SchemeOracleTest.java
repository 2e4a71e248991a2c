package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.tests.support.EpanetEngine;

/** The script around EPANET's engine, on which the proof of the schemes rests, against a case worked by hand. */
class SchemeOracleTest {
    /** A tank of 4 m across, with 3 m of water above its minimum, gives 1 L/s: 0.2865 m an hour. */
    private static final String DRAINING = """
        [JUNCTIONS]
        N1 80 1
        [TANKS]
        R1 100 3.5 0.5 4 4 0
        [PIPES]
        T1 R1 N1 1000 50 140
        [TIMES]
        Duration %d
        [OPTIONS]
        Units LPS
        [END]
        """;

    @TempDir
    Path folder;

    @Test
    void reportsHeadsReservesAndFailures() throws IOException {
        List<EpanetEngine.Solution> solutions = EpanetEngine.solve(List.of(
                Files.writeString(folder.resolve("broken.inp"), "[PIPES]\nT1 A B 1 1 1\n"),
                Files.writeString(folder.resolve("short.inp"), DRAINING.formatted(4)),
                Files.writeString(folder.resolve("long.inp"), DRAINING.formatted(24))));
        assertFalse(solutions.get(0).converged());

        EpanetEngine.Solution brief = solutions.get(1);
        double loss = 10.667 * 1000 * Math.pow(0.001 / 140, 1.852) / Math.pow(0.05, 4.871);
        assertTrue(brief.converged());
        assertEquals(List.of(), brief.warnings());
        assertEquals(103.5 - loss, brief.heads().get("N1"), 0.01);
        assertEquals(3 - 4 * 0.2865, brief.reserves().get("R1"), 0.001);
        assertEquals(23.5 - loss, brief.junctions().get("N1").highest(), 0.01);
        assertEquals(23.5 - loss - 4 * 0.2865, brief.junctions().get("N1").lowest(), 0.01);
        assertTrue(brief.junctions().get("N1").consumes());

        assertEquals(0, solutions.get(2).reserves().get("R1"), 0.001);
        assertFalse(solutions.get(2).warnings().isEmpty());
    }
}
