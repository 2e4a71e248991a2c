package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.line;
import static org.ramal.tests.support.Dxf.polyline;
import static org.ramal.ui.tests.Desk.cell;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.onPlan;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.tab;
import static org.ramal.ui.tests.Desk.tool;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.edit.graph.Place;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Outcome;
import org.ramal.ui.project.Projects;

/** Files brought in through the real window. */
class ImportWindowTest {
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

    private static void bring(Path file) {
        chooseFile(() -> keys("ctrl+i"), "Escolha o arquivo", file);
        press("Importar");
    }

    @Test
    void aDrawingIsOneUndoAndLevelsWhatIsDrawnOverIt() throws Exception {
        link("Sistema rural<");
        Path drawing = Dxf.write(
                folder,
                line("REDE", 0, 0, 300, 0),
                line("REDE", 100, 0, 100, 150),
                polyline("CURVAS", 100, -100, -200, -100, 300),
                polyline("CURVAS", 150, 400, -200, 400, 300));
        bring(drawing);
        until("the pipes", () -> session().system().getLinks().size() == 3);
        tool("junction");
        click(onPlan(200, 100));
        assertEquals(130, on(() -> Measures.ground(session().system().getNodes().get(4))), 0.3);
        keys("Escape alt+x t");
        sees("As camadas marcadas");
        photograph("background");
        press("Fechar");
        keys("ctrl+z ctrl+z");
        assertTrue(on(() -> session().system().getLinks().isEmpty()
                && session().project().getTerrains().isEmpty()));
    }

    @Test
    void anElevationModelLevelsWhatIsDrawnOverItAndItsShadedReliefLiesUnderIt() throws Exception {
        link("Sistema rural<");
        Path data = Path.of(System.getProperty("ramal.root"), "tests/data/elevation");
        bring(data.resolve("other/shaded.tif"));
        until("the picture", () -> session().project().getBackdrops().size() == 1);
        bring(data.resolve("lzw.tif"));
        until("the terrain", () -> session().project().getTerrains().size() == 1);
        tool("junction");
        click(onPlan(513_315, 9_239_685));
        // The centre of the cell in row 10 and column 10, where GDAL reads 312.
        assertEquals(312, on(() -> Measures.ground(session().system().getNodes().get(0))), 0.5);
        photograph("elevation");
    }

    @Test
    void aPictureShowsUnderAnEmptyPlan() throws Exception {
        java.awt.image.BufferedImage picture =
                new java.awt.image.BufferedImage(40, 20, java.awt.image.BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 20 * 10).forEach(pixel -> picture.setRGB(pixel % 20, pixel / 20, 0x00A000));
        javax.imageio.ImageIO.write(picture, "png", folder.resolve("foto.png").toFile());
        Files.writeString(folder.resolve("foto.pgw"), "10\n0\n0\n-10\n513005\n9239995\n");
        bring(folder.resolve("foto.png"));
        until(
                "the picture's middle in sight",
                () -> Projects.active()
                        .filter(editor -> editor.plan()
                                        .viewport()
                                        .place(
                                                editor.plan().canvas().getSize().x / 2.0,
                                                editor.plan().canvas().getSize().y / 2.0)
                                        .distanceTo(new Place(513_200, 9_239_900))
                                < 1)
                        .isPresent());
        photograph("picture");
    }

    @Test
    void theDialogAsksForAPriceTablesStateAndRegime() throws Exception {
        link("Loteamento de 311");
        Path file = Files.writeString(folder.resolve("estados.csv"), """
            Código;Descrição;Unidade;UF;Desonerado;Não desonerado
            95673;Hidrômetro;un;PB;130,00;140,00
            95673;Hidrômetro;un;PE;150,00;160,00
            """);
        chooseFile(() -> keys("ctrl+i"), "Escolha o arquivo", file);
        answerLast("PE");
        answerLast("Não desonerado");
        Desk.pause(400);
        photograph("price-questions");
        press("Importar");
        until(
                "the table",
                () -> session().project().getPriceTables().size() == 2
                        && !session().isStale());
        Outcome outcome = on(() -> new Outcome(session().results().orElseThrow()));
        assertEquals(160, outcome.get("budget.items[code=95673].unit_cost_brl"));
    }

    /** Picks the last answer of the question that ends with it, once the dialog has stopped rebuilding its lists. */
    private static void answerLast(String answer) {
        Predicate<Combo> asks =
                combo -> combo.getItemCount() > 0 && answer.equals(combo.getItem(combo.getItemCount() - 1));
        control(Combo.class, asks);
        Desk.pause(1000);
        click(Desk.middle(control(Combo.class, asks)));
        Desk.pause(400);
        keys("End Return");
        control(Combo.class, asks.and(combo -> answer.equals(combo.getText())));
    }

    @Test
    void importedAndTypedPricesReachTheTotal() throws Exception {
        link("Loteamento de 311");
        tab("Orçamento");
        sees("ILUSTRATIVOS");
        bring(Files.writeString(
                folder.resolve("loja.csv"), "Código;Descrição;Unidade;Preço\n95673;Hidrômetro;un;140,00\n"));
        until(
                "the table",
                () -> session().project().getPriceTables().size() == 2
                        && !session().isStale());
        click(cell(0, 4));
        type("33,5\n");
        until(
                "the quote",
                () -> !session().project().getQuotes().isEmpty() && !session().isStale());
        Outcome outcome = on(() -> new Outcome(session().results().orElseThrow()));
        assertEquals(140, outcome.get("budget.items[code=95673].unit_cost_brl"));
        assertEquals(
                33.5,
                outcome.get("budget.items[code="
                        + outcome.table("materials.items").column("code").text(0, Locale.ROOT) + "].unit_cost_brl"));
    }
}
