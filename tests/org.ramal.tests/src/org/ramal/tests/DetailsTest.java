package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.AssemblyPart;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.FilterKind;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.WellRock;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.PrintedDetail;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.tests.support.SheetCheck;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The details as the PDF prints them. Expected sizes are worked out by hand from the projects' files and the documented defaults. */
class DetailsTest {
    private static final String ON_EVERY_SHEET = "Estrutura e fundações são projetadas à parte.";

    /** Work that is measured along the pipes or for the whole site, and so is in no unit's list. */
    private static final Pattern UNLISTED =
            Pattern.compile("|.*-tests|paving-.*|thrust-block|site-setup|site-management");

    @TempDir
    private Path folder;

    private List<Finding> findings;
    private List<PrintedDetail> details;

    private void draw(Project project) throws IOException, UserException {
        Path pdf = folder.resolve("sheets.pdf");
        findings = Documents.export(project, pdf);
        details = PrintedDetail.all(pdf);
        List<PdfSheets.Page> pages = PdfSheets.read(pdf).stream()
                .filter(page -> page.texts().contains(ON_EVERY_SHEET))
                .toList();
        assertFalse(pages.isEmpty());
        assertEquals(
                List.of(),
                pages.stream()
                        .flatMap(page ->
                                Stream.concat(SheetCheck.overlaps(page).stream(), SheetCheck.small(page).stream()))
                        .toList());
    }

    /** With nothing left out, and with lists that add up to the budget's lines. */
    private void drawWhole(Project project) throws IOException, UserException {
        draw(project);
        assertEquals(List.of(), said("detail-symbol-missing"));
        Map<String, Double> budget = new TreeMap<>();
        for (SystemResults system : Documents.calculate(project).systems()) {
            Table lines = system.table(MaterialsKeys.QUANTITIES).orElseThrow();
            for (int row = 0; row < lines.rows(); row++) {
                if (!UNLISTED.matcher(lines.column("group_key").text(row, Locale.ROOT))
                        .matches()) {
                    budget.merge(
                            lines.column("description")
                                    .text(row, Languages.PORTUGUESE)
                                    .replace('\u00a0', ' ')
                                    .strip(),
                            lines.column("quantity").number(row),
                            Double::sum);
                }
            }
        }
        Map<String, Double> listed = new TreeMap<>();
        Map<String, Double> rounding = new HashMap<>();
        details.forEach(detail -> detail.list().forEach((item, quantity) -> {
            listed.merge(item.replace('\u00a0', ' '), quantity * detail.count(), Double::sum);
            // Half a hundredth in each unit's row, and as much in the budget's line. A plant's list has an item in up
            // to four rows.
            rounding.merge(
                    item.replace('\u00a0', ' '),
                    0.005 * (detail.count() + 1) * (detail.title().contains("tratamento") ? 4 : 2),
                    Double::sum);
        }));
        assertEquals(budget.keySet(), listed.keySet());
        budget.forEach((item, quantity) -> assertEquals(quantity, listed.get(item), rounding.get(item), item));
    }

    private List<String> said(String code) {
        return findings.stream()
                .filter(finding -> finding.code().endsWith(code))
                .map(finding -> finding.message().in(Locale.ENGLISH))
                .toList();
    }

    private List<PrintedDetail> titled(String title) {
        return details.stream().filter(detail -> detail.title().contains(title)).toList();
    }

    /** @param texts with slashes between them */
    private void assertWritten(String title, String texts) {
        List<String> written = titled(title).get(0).texts();
        assertEquals(
                List.of(),
                Stream.of(texts.split(" / "))
                        .filter(text -> !written.contains(text))
                        .toList(),
                written.toString());
    }

    private static <T extends Node> T node(Project project, String id, Class<T> kind) {
        return kind.cast(Fixtures.byId(project.getSystems().get(0).getNodes(), id));
    }

    private static List<AssemblyPart> parts(Project project, String assembly) {
        return Fixtures.byId(project.getAssemblies(), assembly).getParts();
    }

    private static Project scheme(String name) throws UserException {
        return OfficialPrices.withShippedCatalogues(Fixtures.project(SchemeFiles.load(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "acude", "duas-vilas", "lagoa-do-ne", "loteamento", "sitio-araujo"})
    void theExamplesListsAreTheBudgetsLines(String name) throws IOException, UserException {
        drawWhole(Fixtures.example(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gravity-steep", "booster", "twin-reservoirs", "two-wells-one-main", "steep-village"})
    void soAreThoseOfOtherLayouts(String name) throws IOException, UserException {
        drawWhole(scheme(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 21})
    void andOfMixtures(int seed) throws IOException, UserException {
        drawWhole(OfficialPrices.withShippedCatalogues(
                Fixtures.project(RandomSchemes.of(seed).system())));
    }

    /** The ground is at 212 m. In sediment the lining reaches the foot, 30 % of it is screen, and the seal is 10 m deep. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "90  | CRYSTALLINE | 90,00 / 20,00 / Fundo 122,00 / Ø 0,15 / Ø 0,25",
                "41  | SEDIMENTARY | 41,00 / 12,30 / 10,00 / Fundo 171,00 / Ø 0,15 / Ø 0,30",
                "600 | SEDIMENTARY | 600,00 / 180,00 / 10,00 / Fundo -388,00"
            })
    void theWellFollowsItsDepthAndItsRock(double depth, WellRock rock, String texts) throws IOException, UserException {
        Project project = Fixtures.example("duas-vilas");
        node(project, "P1", Well.class).setDepth(depth);
        node(project, "P1", Well.class).setRock(rock);
        drawWhole(project);
        assertWritten("Poço", texts + " / NT 212,00 / 11,00 / NE 201,00 / 28,00 / ND 184,00 / 40,00 / Bomba 172,00");
        assertEquals(
                rock == WellRock.SEDIMENTARY,
                titled("Poço").get(0).balloons().stream().anyMatch(item -> item.startsWith("Pré-filtro")));
    }

    /** The ground is at 224.30 m. The water is 0.20 m + V / area deep, and the tank 0.30 m higher, in half metres. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "15  | 3 | 0  | Ø 3,00 / Ø 3,16 / 2,32 / 3,00 / NA mín. 224,50 / NA máx. 226,62 / 9,00",
                "30  | 3 | 4  | 4,44 / 5,00 / 4,00 / Fundo 228,30 / NA mín. 228,50 / NA máx. 232,74",
                "300 | 9 | 12 | Ø 9,00 / 4,92 / 5,50 / 12,00 / 17,50 / NA máx. 241,22 / 15,00",
                "10  | 2 | 17 | Ø 2,00 / 3,38 / 17,00 / 21,00 / NA máx. 244,68"
            })
    void theReservoirFollowsItsVolumeAndItsShaft(double volume, double diameter, double shaft, String texts)
            throws IOException, UserException {
        Project project = Fixtures.example("acude");
        Reservoir reservoir = node(project, "R1", Reservoir.class);
        reservoir.setVolume(volume);
        reservoir.setDiameter(diameter);
        reservoir.setShaft(shaft);
        draw(project);
        details = details.stream()
                .filter(detail -> detail.texts().contains("NT 224,30"))
                .toList();
        assertWritten("Reservatório", texts + " / Entrada / Saída / Extravasor / Limpeza / Planta de locação");
    }

    /** The water goes from 209.50 m to 213.20 m. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FLOATING   | UPFLOW       | flutuante | 3,70 / 25,00 / NA mín. 209,50 | Arranjo das unidades",
                "BANK       | DOUBLE_LAYER | margem    | 3,70 / 5,20 / 1,50 / NA mín. 209,50 | 0,40 / 0,25 / 0,45",
                "SPRING_BOX | SINGLE_LAYER | nascente  | 4,70 / 4,40 / 1,50 / 20,00 | 0,40 / 0,70"
            })
    void eachKindOfIntakeAndFilterIsDrawn(IntakeKind kind, FilterKind filter, String title, String texts, String layers)
            throws IOException, UserException {
        Project project = Fixtures.example("acude");
        node(project, "CAP1", Intake.class).setKind(kind);
        node(project, "ETA1", TreatmentPlant.class).setFilter(filter);
        Fixtures.set(project.getSystems().get(0), "materials.paving=asphalt");
        drawWhole(project);
        assertWritten(title, texts + " / NA máx. 213,20");
        assertWritten("tratamento", layers + " / 5,00 / 3,00 / 2,80");
        // DN 50 is 60 mm wide, under 0.90 m of cover and on 0.10 m of sand.
        assertWritten("Vala sob pavimento", "0,060 / 0,400 / 0,900 / 0,100 / 1,060 / 0,10");
        assertEquals(List.of(), titled("Poço"));
    }

    @Test
    void theOfficesChangesToAnAssemblyReachTheDetail() throws IOException, UserException {
        Project project = Fixtures.example("duas-vilas");
        drawWhole(project);
        assertTrue(titled("Poço")
                .get(0)
                .balloons()
                .containsAll(Set.of("Selo sanitário de calda de cimento", "Tampa de poço, DN 150")));
        assertEquals(2, titled("Reservatório").size());
        List<AssemblyPart> well = parts(project, "well");
        well.removeIf(part -> "well-seal".equals(part.getItem()));
        well.stream()
                .filter(part -> "b_l = 1.5".equals(part.getFormula()))
                .forEach(part -> part.setFormula("b_l = 1.8"));
        AssemblyPart added = Fixtures.MAKE.createAssemblyPart();
        added.setItem("gravel-bed");
        added.setFormula("H / 100");
        well.add(added);
        drawWhole(project);
        PrintedDetail changed = titled("Poço").get(0);
        assertEquals(0.9, changed.list().get("Lastro de brita"));
        assertFalse(changed.balloons().contains("Lastro de brita"));
        assertFalse(changed.list().containsKey("Selo sanitário de calda de cimento"));
        assertWritten("Poço", "1,80");
    }

    @Test
    void aMissingSymbolLeavesItsViewOutWithAFinding() throws IOException, UserException {
        Project project = Fixtures.example("duas-vilas");
        parts(project, "well")
                .removeIf(part -> String.valueOf(part.getFormula()).contains("e_l"));
        parts(project, "well")
                .removeIf(part -> String.valueOf(part.getFormula()).contains("b_l"));
        draw(project);
        assertEquals(1, said("detail-symbol-missing").size());
        assertTrue(said("detail-symbol-missing").get(0).endsWith("the assembly well does not define the symbol b_l."));
        assertFalse(titled("Poço").get(0).texts().contains("90,00"));
        assertWritten("Poço", "Barrilete / Falta uma vista: a composição da unidade não define b_l.");
    }

    @Test
    void aProjectWithoutAssembliesKeepsItsTrenchAndIsToldOfTheRest() throws IOException, UserException {
        Project project = Fixtures.example("duas-vilas");
        project.getAssemblies().clear();
        draw(project);
        assertEquals(
                List.of("D1 - Vala"), details.stream().map(PrintedDetail::title).toList());
        Documents.assertHolds(said("detail-undrawn").toString(), "P1", "R1", "R2", "B1");
    }

    /** The ground is at 60 m. Up to 1.5 m of water the tank is a box 0.30 m higher, and above that a tower. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.4 | 1,70 / 1,40 / 1,20 / NA máx. 61,40 / Fundo 60,00", "4 | 2,80 / Ø 2,00 / Fundo 62,80"})
    void aBreakPressureTankIsABoxOrATower(double water, String texts) throws IOException, UserException {
        Project project = scheme("gravity-flat");
        WaterSystem system = project.getSystems().get(0);
        Node last = system.getNodes().stream()
                .filter(node -> node instanceof Junction)
                .reduce((one, other) -> other)
                .orElseThrow();
        BreakPressureTank tank = Fixtures.add(system, Fixtures.MAKE.createBreakPressureTank(), "CQP", 60);
        tank.setWaterHeight(water);
        Fixtures.pipe(system, "X1", last, tank, 200, null);
        Fixtures.pipe(system, "X2", tank, Fixtures.junction(system, "LOW", 35), 200, null);
        drawWhole(project);
        assertWritten("quebra de pressão", texts + " / NT 60,00 / Entrada / Saída / Extravasor / Limpeza");
    }

    @Test
    void surgeAirValvesAreListedWithTheirFittings() throws IOException, UserException {
        Project project = Fixtures.example("vila");
        ((Pump) Fixtures.byId(project.getSystems().get(0).getLinks(), "B1")).setAirValves("200 400");
        drawWhole(project);
        assertEquals(2, titled("Ventosa contra o golpe").get(0).count());
    }

    @Test
    void likeUnitsAreDrawnOnce() throws IOException, UserException {
        draw(Fixtures.example("vila"));
        // Of 5 gate valves, 11 washouts and 3 air valves, one valve is on DN 75.
        assertEquals(
                List.of(1.0, 18.0),
                titled("Caixa em tubo").stream()
                        .map(PrintedDetail::count)
                        .sorted()
                        .toList());
        assertWritten("Caixa em tubo DN 50", "0,60 / 1,05 / 0,90");
        assertWritten("Ligação predial", "10,00 / 0,60");
    }
}
