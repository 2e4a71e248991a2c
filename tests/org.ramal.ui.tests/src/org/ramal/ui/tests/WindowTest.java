package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.ui.tests.Desk.cell;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.clipboard;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.doubleClick;
import static org.ramal.ui.tests.Desk.drag;
import static org.ramal.ui.tests.Desk.fill;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.pause;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.row;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.setClipboard;
import static org.ramal.ui.tests.Desk.settle;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tab;
import static org.ramal.ui.tests.Desk.tool;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;
import static org.ramal.ui.tests.Desk.visible;
import static org.ramal.ui.tests.Desk.xdo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;
import org.ramal.ui.plan.PlanEditor;
import org.ramal.ui.project.Projects;

/** A designer's work, done in the real window. The platform must log no error during any of it. */
class WindowTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void open() {
        start();
    }

    @AfterEach
    void closeProjects() {
        assertEquals(List.of(), reset());
    }

    private static Outcome outcome() {
        settle();
        return new Outcome(on(() -> session().results().orElseThrow()));
    }

    private static void assertReferencePressures() throws IOException {
        assertReferencePressures("");
    }

    /** @param prefix what stands before each reach's id of the reference */
    private static void assertReferencePressures(String prefix) throws IOException {
        Outcome outcome = outcome();
        List<String[]> rows = Fixtures.data("expected.tsv", "\t").stream()
                .filter(row -> "loteamento".equals(row[0]))
                .toList();
        assertEquals(96, rows.size());
        rows.forEach(row -> assertEquals(
                Double.parseDouble(row[3]), outcome.get(row[2].replace("id=", "id=" + prefix)), 0.005, row[2]));
    }

    private Path openCopyOf(String example) throws IOException {
        Path file = Files.copy(Fixtures.examplePath(example), folder.resolve(example + ".ramal"));
        on(() -> {
            Projects.open(file);
            return file;
        });
        settle();
        return file;
    }

    private static void zoomOut(int notches) {
        Point middle = onPlan(0, 0);
        xdo("mousemove", middle.x, middle.y, "click", "--repeat", notches, "--delay", 60, 5);
    }

    @Test
    void theSubdivisionIsDrawnUndoneRedoneSavedAndReopened() throws IOException, UserException {
        photograph("welcome");
        link("Loteamento<");
        control(Canvas.class, canvas -> canvas.getData() instanceof PlanEditor);
        settle();
        photograph("empty");
        Project empty = on(() -> EcoreUtil.copy(session().project()));
        zoomOut(3);
        tool("tapping");
        click(onPlan(-420, 0));
        fill("TappingPoint.pressure", "28");
        fill("Identified.id", "13");

        List<String[]> reaches = Fixtures.data("loteamento-trechos.csv", ";");
        Map<String, int[]> headings = Map.of(
                "T7",
                new int[] {0, 1},
                "T6",
                new int[] {0, -1},
                "T4",
                new int[] {0, 1},
                "T3",
                new int[] {1, 1},
                "T2",
                new int[] {0, -1},
                "T1",
                new int[] {-1, 0});
        Map<String, String> drawnIds = new HashMap<>(Map.of("13", "13"));
        tool("pipe");
        String last = "";
        for (String[] reach : reaches) {
            Point from = onPlan(drawnIds.get(reach[1]));
            if (!reach[1].equals(last)) {
                keys(last.isEmpty() ? "Shift_L" : "Escape");
                click(from);
            }
            int[] heading = headings.getOrDefault(reach[0], new int[] {1, 0});
            xdo("mousemove", from.x + 24 * heading[0], from.y - 24 * heading[1]);
            type(reach[3] + "\n");
            drawnIds.put(reach[2], "N" + drawnIds.size());
            last = reach[2];
        }
        keys("Escape Escape");

        click(cell(0, 0));
        reaches.forEach(
                reach -> type("R" + reach[0] + "\t\t\t\t" + reach[4] + "\t" + reach[5] + "\t" + reach[6] + "\n"));
        keys("ctrl+0");
        photograph("drawn");
        assertReferencePressures("R");

        Project drawn = on(() -> EcoreUtil.copy(session().project()));
        int steps = 0;
        for (; on(() -> session().history().undoLabel().isPresent()) && steps < 100; steps++) {
            keys("ctrl+z");
        }
        assertTrue(on(() -> EcoreUtil.equals(empty, session().project())
                && !session().history().isDirty()));
        IntStream.range(0, steps).forEach(step -> keys("ctrl+y"));
        assertTrue(on(() -> EcoreUtil.equals(drawn, session().project())
                && Projects.shell().getText().startsWith("*")));

        Path file = folder.resolve("meu loteamento.ramal");
        keys("ctrl+w");
        chooseFile(() -> press("Salvar"), "Salvar projeto", file);
        link("meu loteamento.ramal");
        until("the project", () -> Projects.active().isPresent());
        assertReferencePressures("R");
        assertTrue(EcoreUtil.equals(drawn, ProjectFiles.load(file)));
    }

    @Test
    void drawingSplitsMovesMergesAndLeavesNothingBehind() {
        link("Sistema rural");
        control(Canvas.class, canvas -> canvas.getData() instanceof PlanEditor);
        WaterSystem system = on(() -> session().system());
        tool("pipe");
        click(onPlan(-200, 0));
        keys("Escape");
        assertTrue(on(() -> system.getNodes().isEmpty() && !session().history().isDirty()));

        click(onPlan(-200, 10));
        xdo("keydown", "shift");
        click(onPlan(0, 10));
        xdo("keyup", "shift");
        click(onPlan(0, 110));
        keys("Escape");
        click(onPlan(-100, -100));
        click(onPlan(-100, 12));
        keys("Escape Escape");
        assertEquals(List.of(100L, 200L, 110L), lengths(system));

        drag(onPlan("N3"), onPlan(-100, -140), 1);
        assertEquals(List.of(100L, 200L, 150L), lengths(system));
        click(onPlan(-50, 10));
        drag(onPlan(0, 10), onPlan(-100, 110), 1);
        assertEquals(List.of(100L, 200L, 150L), lengths(system));
        doubleClick(onPlan(-100, 110));
        assertEquals(List.of(100L, 141L, 150L), lengths(system));

        drag(onPlan(-260, 50), onPlan(-60, -160), 1);
        assertEquals(5, on(() -> session().selection().size()));
        keys("ctrl+c");
        xdo("mousemove", onPlan(200, 0).x, onPlan(200, 0).y);
        keys("ctrl+v");
        assertEquals(5, on(() -> system.getLinks().size()));
        drag(onPlan("N2"), onPlan("N5"), 1);
        assertEquals(6, on(() -> system.getNodes().size()));

        tool("reservoir");
        click(onPlan("N1"));
        tool("valve");
        click(onPlan(-100, -60));
        tool("house");
        click(onPlan(-130, -110));
        tool("well");
        click(onPlan(-330, 100));
        photograph("equipment");
        assertEquals(
                List.of("B1", "T3", "V1"),
                on(() -> Stream.of(
                                system.getLinks().get(7),
                                system.getHouses().get(0).getPipe(),
                                system.getLinks().get(6))
                        .map(Link::getId)
                        .toList()));
        keys("Delete");
        assertTrue(on(() -> system.getLinks().stream().noneMatch(Pump.class::isInstance)));

        Point before = onPlan("R1");
        xdo("mousemove", before.x, before.y, "click", 4);
        assertEquals(before, onPlan("R1"));
        drag(before, new Point(before.x + 60, before.y + 30), 2);
        assertEquals(new Point(before.x + 60, before.y + 30), onPlan("R1"));
    }

    private static List<Long> lengths(WaterSystem system) {
        return on(() -> system.getLinks().stream()
                .map(link -> Math.round(Measures.length((Pipe) link)))
                .toList());
    }

    @Test
    void aWholeNetworkIsPastedFromASpreadsheet() throws IOException {
        link("Loteamento<");
        click(cell(0, 0));
        setClipboard(Files.readString(Fixtures.ROOT.resolve("tests/data/loteamento-trechos.csv"))
                .replace(';', '\t'));
        keys("ctrl+v");
        tab("Nós");
        click(cell(0, 6));
        type("tomada\t28\n");
        assertReferencePressures();
        photograph("nodes");

        tab("Trechos");
        click(cell(-1, 3));
        click(cell(0, 0));
        keys("shift+Down shift+Right shift+Right shift+Right ctrl+c");
        assertEquals("T12\t13\t12\t85\nT1\t2\t1\t90\n", clipboard());
        click(cell(0, 3));
        keys("shift+Down ctrl+d");
        assertEquals(85, outcome().reach("T1", "length_m"));
        setClipboard("10\nabc\n");
        keys("ctrl+v");
        sees("Linha 2, coluna \"Extensão\": \"abc\" não é um número");
        assertEquals(85, outcome().reach("T12", "length_m"));
    }

    @Test
    void formsRefuseAskAndExplain() throws IOException {
        openCopyOf("sitio-araujo");
        tab("Demanda");
        fill("demand.houses", "-3");
        sees("deve ser maior que 0");
        photograph("demand");
        assertEquals(688, outcome().get("demand.present_population"));
        keys("Escape");
        fill("demand.population", "1.834");
        photograph("ambiguous");
        press("1834");
        assertEquals(1834, outcome().get("demand.present_population"));
        fill("demand.population", "1.834,05");
        assertEquals(1834.05, outcome().get("demand.present_population"));
        keys("ctrl+z ctrl+z");

        doubleClick(row("Vazão média"));
        StyledText formula = control(StyledText.class, any -> true);
        assertTrue(on(() -> formula.getText().contains("1.022,3 × 120 / 86400")));
        photograph("why");
        press("Fechar");
        tab("Envoltória da adutora");
        for (String page : List.of(
                "Projeto e critérios",
                "Reservatório",
                "Poço e adutora",
                "Golpe de aríete",
                "Tratamento",
                "Rede",
                "Catálogos",
                "Perfis de critérios")) {
            tab(page);
            photograph("page-" + page.replaceAll("\\W", "_"));
            assertEquals(
                    List.of(),
                    on(() -> visible(Label.class).stream()
                            .map(Label::getText)
                            .filter(text -> text.matches(".*![\\w.-]+!.*"))
                            .toList()));
        }
    }

    @Test
    void aFindingLeadsToItsElementAndItsReasonIsPrinted() throws IOException {
        openCopyOf("loteamento");
        tab("Apontamentos");
        doubleClick(row("Nó 3"));
        assertEquals(
                List.of("3"),
                on(() -> session().selection().stream().map(Element::getId).toList()));
        photograph("findings");
        press("Aceitar com justificativa…");
        sees("Justificativa, que sai impressa");
        pause(300);
        type("Apenas dois lotes\n");
        until("the acceptance", () -> session().system().getAcceptances().size() == 1);
        tab("Perfil da rede");
        tab("Resultados");
        photograph("profile");

        Path file = folder.resolve("memorial.html");
        chooseFile(() -> keys("ctrl+p"), "Gerar memorial", file);
        press("Fechar");
        assertTrue(Files.readString(file).contains("Apenas dois lotes"));
    }

    @Test
    void severalElementsAreChangedAtOnce() throws IOException {
        openCopyOf("loteamento");
        keys("ctrl+f");
        sees("Identificação do nó");
        pause(300);
        type("t4\n");
        until(
                "the selection",
                () -> session().selection().size() == 1
                        && Projects.shell().getDisplay().getActiveShell() == Projects.shell());
        keys("ctrl+j");
        fill("Pipe.lots", "7");
        photograph("several");
        assertEquals(14 * 5 * 200 * 1.8 / 86400, outcome().reach("T4", "upstream_lps"), 1e-9);
        keys("ctrl+z");
        assertReferencePressures();
    }

    @Test
    void aFileChangedOnDiskIsNoticedAndNotOverwritten() throws IOException {
        Path file = openCopyOf("loteamento");
        Files.writeString(file, Files.readString(file).replace("pressure=\"28\"", "pressure=\"25.5\""));
        sees("alterado por outro programa");
        photograph("changed");
        keys("ctrl+s");
        press("Cancelar");
        press("Recarregar");
        assertEquals(77.5, outcome().get("network.source_head_m"));
        assertFalse(on(() -> session().history().isDirty()));
    }
}
