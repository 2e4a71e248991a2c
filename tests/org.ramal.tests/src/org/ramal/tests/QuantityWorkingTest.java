package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.document.Document;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The working of the quantities, as the general report prints it. */
class QuantityWorkingTest {
    @Test
    void hasPowersPlacesInWordsAndEquationsThatHold(@TempDir Path folder) throws IOException, UserException {
        Document report = GeneralReport.of(Documents.calculate(Fixtures.example("vila")), Languages.PORTUGUESE);
        String text = Files.readString(Documents.write(report, folder.resolve("vila.html")));
        for (String working : List.of(
                "1,5² × 0,15 (poço P1; laje de proteção)",
                "1 (bomba B1)",
                "171 × Lr = 171 × 10 (trechos T3, ",
                "(reservatório R1; fundação); mais ",
                "Contagem: nós N16, N40, N93")) {
            assertTrue(text.contains(working), working);
        }
        for (String terse : List.of("^2", "[B1", "× (1)")) {
            assertFalse(text.contains(terse), terse);
        }
    }
}
