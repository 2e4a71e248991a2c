package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Run;

/** {@code ramal prices}, as a user types it. */
class PricesCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aSuggestionIsConfirmedAndAnotherItemIsQuoted() throws Exception {
        Project project = Fixtures.example("vila");
        Path table = Files.writeString(
                folder.resolve("a.csv"), "Código;Descrição;Unidade;Preço\n71;CAP PVC PBA DN 50;un;8,50");
        Imported.into(project.getSystems().get(0), table, "source=ORSE");
        Path file = folder.resolve("vila.ramal");
        ProjectFiles.save(project, file);
        String saved = Files.readString(file);
        assertTrue(Run.ramal(folder, "prices", file.toString())
                .expect(0)
                .out()
                .matches("(?s).*cap-pba:50[^\\n]*\\n +ORSE:71\\t.*"));

        Run.ramal(folder, "prices", file.toString(), "--code", "cap-pba:50=ORSE:72")
                .expect(1);
        assertEquals(saved, Files.readString(file));

        Run.ramal(
                        folder,
                        "prices",
                        file.toString(),
                        "--code",
                        "cap-pba:50=ORSE:71",
                        "--quote",
                        "tee-pba:50=30,50;Loja A;;10/03/2025",
                        "--quote",
                        "tee-pba:50=20;Loja B",
                        "--quote",
                        "tee-pba:50=1.000,00;Loja C")
                .expect(0);
        Outcome outcome = Outcome.of(ProjectFiles.load(file).getSystems().get(0));
        assertEquals(8.5, outcome.get("budget.items[code=ORSE:71].unit_cost_brl"));
        assertEquals(30.5, outcome.get("budget.quotations[item=tee-pba:50].median_brl"));
    }
}
