package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.ROOT;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.result.Finding;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** The DXF as ezdxf reads it, and the sheets as poppler does. */
class DrawingsTest {
    @TempDir
    private Path folder;

    private JsonObject audit(Project project) throws IOException, UserException {
        Path file = folder.resolve("drawing.dxf");
        assertEquals(
                List.of(),
                Documents.export(project, file).stream().map(Finding::code).toList());
        JsonObject found = JsonParser.parseString(Run.of(
                                "/usr/bin/python3",
                                ROOT.resolve("tests/data/audit_dxf.py").toString(),
                                file.toString())
                        .expect(0)
                        .out())
                .getAsJsonObject();
        assertEquals("[]", found.get("faults").toString());
        assertEquals("[]", found.get("overlaps").toString());
        return found;
    }

    @Test
    void theVillageLiesAtItsCoordinatesWithEveryLabel() throws IOException, UserException {
        Project project = example("vila");
        JsonObject found = audit(project);
        JsonObject lengths = found.getAsJsonObject("lengths");
        // The surveyor's figure, less what the chords of the arcs cut off.
        assertEquals(
                10_149.97,
                lengths.keySet().stream()
                        .filter(layer -> layer.startsWith("REDE_DN"))
                        .mapToDouble(layer -> lengths.get(layer).getAsDouble())
                        .sum(),
                1);
        assertHolds(found.get("starts").toString(), "[513000.0,9240000.0]");
        assertHolds(
                lengths.toString(),
                "ADUTORA_DN75",
                "CURVAS_DE_NIVEL",
                "PERFIL_PIEZOMETRICA",
                "PERFIL_ENVOLTORIAS",
                "ESQUEMAS_PECAS",
                "MALHA");
        String texts = found.get("texts").toString();
        project.getSystems().get(0).getNodes().forEach(node -> assertHolds(texts, '"' + node.getId() + '"'));
        project.getSystems().get(0).getLinks().stream()
                .filter(Pipe.class::isInstance)
                .forEach(pipe -> assertHolds(texts, '"' + pipe.getId() + '"'));
        assertHolds(texts, "CT 330,00", "Cota piezométrica (m)");
    }

    @Test
    void aUsersTextStaysTextInADiagram() throws IOException, UserException {
        Project project = example("sitio-araujo");
        List<Node> nodes = project.getSystems().get(1).getNodes();
        nodes.get(1).setId("Nó\n0\nEOF");
        nodes.get(2).setId("50%%d ^J \\P Ω");
        assertHolds(audit(project).get("texts").toString(), "Nó 0 EOF", "50%%%%%%d ^ J \\\\P Ω", "28+2,37");
    }

    @Test
    void sheetsAreTiledAtTheScaleThatIsAskedFor() throws IOException, UserException {
        Project project = example("vila");
        project.setEngineer("Nome do responsável");
        Settings.put(project.getParameters(), "drawings.paper", "A2");
        Settings.put(project.getParameters(), "drawings.scale", "1000");
        Path file = folder.resolve("sheets.pdf");
        assertEquals(List.of(), Documents.export(project, file));
        assertTrue(Run.of("pdfinfo", file.toString()).out().contains("(A2)"));
        String text = Documents.text(file);
        assertHolds(
                text,
                "1:1.000",
                "ARTICULAÇÃO",
                "LEGENDA",
                "Nome do responsável",
                "E 513.000",
                "Perfil da adutora",
                "Esquema de peças dos nós",
                "Tê PVC PBA DN 50");
        // No label is lost at the edge of a sheet, and none stands on two. A main's sheet repeats its own.
        assertEquals(
                project.getSystems().get(0).getNodes().size(),
                PdfSheets.read(file).stream()
                        .map(PdfSheets.Page::texts)
                        .filter(texts -> !texts.contains("Tubo adotado"))
                        .flatMap(List::stream)
                        .filter(each -> each.matches("CT \\d.*"))
                        .count());
        Settings.put(project.getParameters(), "drawings.scale", "1234");
        assertHolds(
                assertThrows(UserException.class, () -> Documents.export(project, file))
                        .getMessage(),
                "1234",
                "standard scale");
    }
}
