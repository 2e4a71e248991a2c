package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.model.Node;
import org.ramal.model.Project;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.RandomTrees;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.tests.support.Workbook;
import org.ramal.text.UserException;

/** The workbook's formulas, worked out by LibreOffice and held against the solvers. */
class WorkbookTest {
    private static final String NETWORK = "Planilha de cálculo da rede";

    /** The sheets whose sums must agree to a small part of a centavo, however large they are. */
    private static final Set<String> MONEY = Set.of("Planilha orçamentária", "Resumo", "Cronograma", "Curva ABC");

    @TempDir
    private Path folder;

    /** For each file that LibreOffice gets, the workbook whose values it must arrive at. */
    private final Map<Path, Workbook> expected = new LinkedHashMap<>();

    private Workbook workbook(Project project) throws IOException, UserException {
        return new Workbook(Documents.memorial(project, folder.resolve("written.xlsx")));
    }

    private void expect(Workbook given, Workbook right) throws IOException {
        expected.put(given.saveUncalculated(folder.resolve(expected.size() + ".xlsx")), right);
    }

    /** A workbook holds the automatic sizes as they are, so the solver must too. Thrust blocks cannot be held in their groups, nor mains in their grades. */
    private static Project withSizesAdopted(Project project) {
        project.getAssemblies().removeIf(assembly -> "thrust-block".equals(assembly.getId()));
        for (WaterSystem system : project.getSystems()) {
            set(system, "materials.deepening_m=0");
            Outcome.of(system).results().tables().values().stream()
                    .filter(table -> table.findColumn("type").isPresent())
                    .forEach(table -> IntStream.range(0, table.rows())
                            .forEach(row -> pipe(system, table.column("id").text(row, Locale.ROOT))
                                    .setType(byId(
                                            project.getPipeTypes(),
                                            table.column("type").text(row, Locale.ROOT)))));
        }
        return project;
    }

    private void expectChangedVillage() throws IOException, UserException {
        Project project = withSizesAdopted(example("vila"));
        WaterSystem system = project.getSystems().get(0);
        Workbook changed = workbook(project);
        changed.change("Dados", "Consumo per capita", "C", litres -> 124);
        changed.change("Cálculos", "Horas de bombeamento por dia", "C", hours -> 17);
        changed.change("Dados", "Nível dinâmico, P1", "C", depth -> 31.5);
        changed.change("Dados", "Recobrimento", "C", cover -> 0.8);
        changed.change(NETWORK, "T5", "D", length -> length + 40);
        changed.change(NETWORK, "T7", "N", ground -> ground - 0.3);
        set(system, "demand.per_capita_lpd=124", "pumping.hours=17", "materials.cover_m=0.8");
        ((Well) byId(system.getNodes(), "P1")).setDynamicLevel(31.5);
        pipe(system, "T5").setLength(Measures.length(pipe(system, "T5")) + 40);
        Node end = Stream.of(pipe(system, "T7").getFrom(), pipe(system, "T7").getTo())
                .min(Comparator.comparingDouble(
                        node -> Outcome.of(system).get("network.nodes[id=" + node.getId() + "].head_m")))
                .orElseThrow();
        end.setGround(Measures.ground(end) - 0.3);
        expect(changed, workbook(project));
    }

    /** An input of the second system, and one of the project, reach the one budget. */
    private void expectChangedSystem() throws IOException, UserException {
        Project project = withSizesAdopted(example("lagoa-do-ne"));
        Workbook changed = workbook(project);
        changed.change("2 Dados", "Recobrimento", "C", cover -> 0.8);
        changed.change("BDI e encargos", "Lucro", "G", profit -> 7.5);
        set(project.getSystems().get(1), "materials.cover_m=0.8");
        project.getSystems().forEach(system -> set(system, "budget.works_profit_pct=7.5"));
        expect(changed, workbook(project));
    }

    private void expectChangedTree(long seed) throws IOException, UserException {
        WaterSystem system =
                set(RandomTrees.make(seed, 40, true), "network.sheets=rural", "network.formula=darcy-colebrook");
        Workbook changed = workbook(withSizesAdopted(project(system)));
        changed.change("Dados", "Pressão disponível, S", "C", pressure -> pressure + 1.5);
        changed.change("Dados", "Coeficiente da hora de maior consumo", "C", factor -> 1.51);
        TappingPoint source = (TappingPoint) system.getNodes().get(0);
        source.setPressure(source.getPressure() + 1.5);
        expect(changed, workbook(project(set(system, "demand.k2=1.51"))));
    }

    @Test
    void everyFormulaGivesTheSolversValueAlsoAfterInputsChange() throws IOException, UserException {
        for (String name : List.of("vila", "duas-vilas", "acude", "sitio-araujo", "lagoa-do-ne", "loteamento")) {
            expect(workbook(example(name)), workbook(example(name)));
        }
        for (Project project :
                List.of(project(RandomTrees.make(5, 700, true)), project(RandomTrees.looped(2, 30, 5)))) {
            expect(workbook(project), workbook(project));
        }
        for (String name : List.of(
                "gravity-flat",
                "one-main-two-villages",
                "two-wells-one-main",
                "booster",
                "reservoir-at-far-end",
                "twin-reservoirs")) {
            Project project = project(SchemeFiles.load(name));
            expect(workbook(project), workbook(project));
        }
        Project mixture = project(RandomSchemes.of(21).system());
        expect(workbook(mixture), workbook(mixture));
        Project official = OfficialPrices.priced(example("vila"), OfficialPrices.seinfra());
        expect(workbook(official), workbook(official));
        expectChangedSystem();
        expectChangedVillage();
        expectChangedTree(3);
        Documents.convert("xlsx", folder.resolve("calculated"), expected.keySet());
        for (Map.Entry<Path, Workbook> each : expected.entrySet()) {
            Map<String, Workbook.Cell> calculated = new Workbook(
                            folder.resolve("calculated").resolve(each.getKey().getFileName()))
                    .cells();
            // The order of the ABC curve is one of the things that a changed input does not redo.
            List<Workbook.Cell> formulas = each.getValue().cells().values().stream()
                    .filter(cell -> cell.formula()
                            && !(index(each.getKey()) >= expected.size() - 3 && "Curva ABC".equals(cell.sheet())))
                    .toList();
            assertTrue(formulas.size() > 200, each.getKey() + " has " + formulas.size());
            assertEquals(
                    List.of(),
                    formulas.stream()
                            .filter(cell -> !(Math.abs(calculated
                                                    .get(cell.sheet() + "!" + cell.address())
                                                    .number()
                                            - cell.number())
                                    <= Math.min(
                                            MONEY.contains(cell.sheet()) ? 1e-4 : 1e9,
                                            1e-7 * Math.max(1, Math.abs(cell.number())))))
                            .limit(4)
                            .map(cell -> cell + " became "
                                    + calculated
                                            .get(cell.sheet() + "!" + cell.address())
                                            .number())
                            .toList(),
                    each.getKey().toString());
        }
    }

    private int index(Path file) {
        return List.copyOf(expected.keySet()).indexOf(file);
    }

    @Test
    void theNetworkSheetIsLiveFrozenAndKeepsTextAsText() throws IOException, UserException {
        Project project = example("vila");
        pipe(project.getSystems().get(0), "T1").setId("=cmd|'/c calc'!A1");
        Workbook book = workbook(project);
        List<Workbook.Cell> row = book.cells().values().stream()
                .filter(cell -> cell.sheet().equals(NETWORK) && cell.address().matches("[A-T]4"))
                .toList();
        assertTrue(
                row.get(0).words().startsWith("=cmd") && !row.get(0).formula(),
                row.get(0).toString());
        // All but the ids, the length, the DN and the two ground levels.
        assertEquals(13, row.stream().filter(Workbook.Cell::formula).count(), row.toString());
        Documents.assertHolds(
                book.xml(NETWORK), "ySplit='3'", "state='frozen'", "orientation='landscape'", "fitToPage='1'");
    }

    @Test
    void theBudgetComesFirstAndItsSumsAreFormulas() throws IOException, UserException {
        Workbook book = workbook(OfficialPrices.priced(example("vila"), OfficialPrices.seinfra()));
        assertEquals(
                List.of(
                        "Capa",
                        "Planilha orçamentária",
                        "Resumo",
                        "Cronograma",
                        "Curva ABC",
                        "BDI e encargos",
                        "Composições e cotações",
                        "Quantitativos",
                        "Materiais",
                        "Dados",
                        "Cálculos",
                        NETWORK,
                        "Tabelas"),
                book.cells().values().stream()
                        .map(Workbook.Cell::sheet)
                        .distinct()
                        .toList());
        List<Workbook.Cell> amounts = book.cells().values().stream()
                .filter(cell -> "Planilha orçamentária".equals(cell.sheet())
                        && cell.address().startsWith("J")
                        && cell.number() > 0)
                .toList();
        assertTrue(amounts.size() > 10 && amounts.stream().allMatch(Workbook.Cell::formula), amounts::toString);
        // A line's amount is its own row's quantity times its own row's price.
        assertEquals(
                List.of(),
                amounts.stream()
                        .filter(cell -> cell.words().startsWith("INT")
                                && !cell.words()
                                        .contains("F%1$s*I%1$s,"
                                                .formatted(cell.address().substring(1))))
                        .toList());
    }

    @Test
    void tablesOfOneTitleSayWhoseTheyAre() throws IOException, UserException {
        Workbook book = workbook(project(SchemeFiles.load("one-main-two-villages")));
        Documents.assertHolds(book.cells().get(NETWORK + "!A1").words(), "Zona Z1");
        Documents.assertHolds(book.cells().get(NETWORK + " 2!A1").words(), "Zona Z2");
    }
}
