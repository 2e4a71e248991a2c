package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.field;
import static org.ramal.ui.tests.Desk.fill;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tab;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Workbook;
import org.ramal.text.UserException;

/** A newcomer's way from the surveyor's drawing to the whole package, as the guide tells it. */
class VillageWalkTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void open() {
        start();
    }

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static Outcome outcome() {
        until("the results", () -> !session().isStale());
        return on(() -> new Outcome(session().results().orElseThrow()));
    }

    private static boolean isAutomatic() {
        return on(() -> session().system().getLinks().stream()
                .allMatch(link -> !(link instanceof Pipe pipe) || pipe.getType() == null));
    }

    @Test
    void theVillageIsDeliveredAndDeliveredAgainForHalfAsManyMore() throws IOException, UserException {
        Path prices = Imported.shared("inputs/prices/SINAPI_Insumos_PA_202412.xlsx");
        chooseFile(() -> link("Importar um arquivo"), "Escolha o arquivo", Imported.shared("village/vila.dxf"));
        press("Importar");
        until("the plan", () -> org.ramal.ui.project.Projects.active().isPresent());
        assertEquals(Set.of("value-missing"), outcome().errors());
        click(onPlan("P1"));
        click(middle(field("Well.depth")));
        type("80\t12\t30\t5\n");
        tab("Demanda");
        fill("demand.population", "800");
        assertEquals(Set.of(), outcome().errors());
        keys("F6");
        sees("Não há o que propor");
        chooseFile(() -> link("Importar preços"), "Escolha o arquivo", prices);
        press("Importar");
        control(Button.class, button -> "Adotar".equals(button.getText()) && button.isEnabled());
        photograph("optimise");
        press("Adotar");
        keys("ctrl+z");
        assertTrue(isAutomatic());
        keys("ctrl+y");
        assertTrue(!isAutomatic() && outcome().errors().isEmpty());
        keys("ctrl+e");
        fill("Project.locality", "Vila");
        photograph("deliver");
        click(middle(control(Text.class, text -> text.getText().endsWith("Vila - entrega"))));
        keys("ctrl+a");
        type(folder.toString());
        press("Gerar");
        assertDelivered(800, "1.189 hab");

        fill("demand.population", "1200");
        assertEquals(Set.of(""), outcome().flagged("sizing-outdated"));
        keys("F6");
        press("Adotar");
        assertEquals(Set.of(), outcome().errors());
        keys("ctrl+e");
        press("Gerar");
        sees("Substituí-los?");
        press("OK");
        assertDelivered(1200, "1.783 hab");
    }

    /** Twenty years at 2 %, with 120 L a day and peaks of 1.2 and 1.5. */
    private void assertDelivered(int people, String designPopulation) throws IOException, UserException {
        sees("Os documentos estão em");
        press("Fechar");
        double peak = people * Math.pow(1.02, 20) * 120 / 86_400 * 1.2 * 1.5;
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(7, files.count());
        }
        assertHolds(
                Documents.text(folder.resolve("Vila - Relatório.pdf")),
                designPopulation,
                "As verificações abrangem",
                "busca exata",
                "17,50");
        assertTrue(new Workbook(folder.resolve("Vila - Planilhas.xlsx"))
                .cells().values().stream().anyMatch(cell -> cell.formula() && Math.abs(cell.number() - peak) < 1e-9));
        assertEquals(
                peak,
                Imported.of(folder.resolve("Vila - EPANET.inp")).system().getNodes().stream()
                        .filter(Junction.class::isInstance)
                        .mapToDouble(node -> 1000 * Measures.demand((Junction) node))
                        .sum(),
                1e-5);
    }
}
