package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.EpanetProof;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeValues;

/** The example of two villages on one main. */
class SchemeExampleTest {
    /** A house's maximum day in L/s: four people, growing by 2 % for 20 years, at 120 L a day. */
    private static final double HOUSE = 4 * Math.pow(1.02, 20) * 120 * 1.2 / 86_400;

    private static final int UPPER_HOUSES = 129;
    private static final int HILL_HOUSES = 64;

    private final WaterSystem system =
            Fixtures.example("duas-vilas").getSystems().get(0);

    @Test
    void eachVillageGetsItsOwnShareWithNoError() {
        Outcome outcome = Outcome.of(system);
        SchemeValues values = new SchemeValues(outcome.results());
        assertEquals(
                List.of(), values.errors().stream().map(SchemeValues::brief).toList());
        assertEquals((UPPER_HOUSES + HILL_HOUSES) * HOUSE * 24 / 16, values.number("pumping.flow_lps"), 1e-4);
        assertEquals(UPPER_HOUSES * HOUSE * 86.4 / 3, values.number("reservoir[id=R1].required_m3"), 1e-3);
        assertEquals(HILL_HOUSES * HOUSE * 86.4 / 3, values.number("reservoir[id=R2].required_m3"), 1e-3);
        assertTrue(values.number("reservoir[id=R1].shaft_m") < 12 && values.number("reservoir[id=R2].shaft_m") < 12);
    }

    @Test
    void holdsInEpanet(@TempDir Path folder) throws IOException {
        EpanetProof proof = new EpanetProof(folder);
        proof.add("duas-vilas", Documents.calculate(Fixtures.project(EpanetProof.withEpanetsFormula(system))));
        assertEquals(List.of(), proof.faults());
    }
}
