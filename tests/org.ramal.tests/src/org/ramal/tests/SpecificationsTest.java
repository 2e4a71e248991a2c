package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.catalog.Catalogues;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.model.BudgetLine;
import org.ramal.model.Project;
import org.ramal.model.ReportPart;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.report.general.specification.Specification;
import org.ramal.report.general.specification.SpecificationChapter;
import org.ramal.report.general.specification.SpecificationChapter.Printed;
import org.ramal.report.general.specification.Standards;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The technical specifications cover what the budget can hold, follow the design, and keep their figures when they are edited. */
class SpecificationsTest {
    private static final Locale PT = Languages.PORTUGUESE;
    private static final List<String> HEADINGS =
            List.of("Materiais", "Execução", "Ensaios e recebimento", "Medição e pagamento");

    private static Project example(String name) {
        return OfficialPrices.withShippedCatalogues(Fixtures.example(name));
    }

    /** The printed sections by their keys, without the common beginning. */
    private static Map<String, List<Block>> sections(ProjectResults results, Locale locale) throws UserException {
        Map<String, List<Block>> sections = new LinkedHashMap<>();
        for (Printed each : SpecificationChapter.of(results, locale)) {
            sections.put(each.specification().key().replace("specification.", ""), each.blocks());
        }
        return sections;
    }

    private static Map<String, List<Block>> sections(Project project) throws UserException {
        return sections(Documents.calculate(project), PT);
    }

    private static String prose(List<Block> blocks) {
        return blocks.stream()
                .filter(Paragraph.class::isInstance)
                .map(block -> ((Paragraph) block).text().in(PT).replace('\u00a0', ' '))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> cells(List<Block> blocks, String column) {
        return blocks.stream()
                .filter(Table.class::isInstance)
                .flatMap(block -> cells((Table) block, column).stream())
                .toList();
    }

    private static List<String> cells(Table table, String column) {
        return table.findColumn(column).stream()
                .flatMap(found -> IntStream.range(0, table.rows()).mapToObj(row -> found.text(row, PT)))
                .toList();
    }

    private static ReportPart write(Project project, String section, String text) {
        ReportPart part = MAKE.createReportPart();
        part.setKey("specification." + section);
        part.setText(text);
        project.getReportParts().add(part);
        return part;
    }

    @Test
    void everyShippedArticleAssemblyAndPipeHasASection() {
        Project shipped = Catalogues.newProject();
        List<String> lacking = new ArrayList<>();
        shipped.getArticles().stream()
                .filter(article -> Specification.governing(article).isEmpty())
                .forEach(article -> lacking.add(article.getId()));
        shipped.getAssemblies().stream()
                .map(assembly -> "@" + assembly.getId())
                .filter(mark -> Specification.shipped().stream()
                        .noneMatch(each -> each.assemblies().contains(mark)))
                .forEach(lacking::add);
        assertEquals(List.of(), lacking);
        assertEquals(
                Set.of(
                        "PVC PBA specification.ring-joints",
                        "PVC DEFoFo specification.ring-joints",
                        "PVC soldável specification.solvent-joints",
                        "PEAD PE100 specification.polyethylene",
                        "Aço galvanizado specification.pipework"),
                shipped.getPipeTypes().stream()
                        .map(type -> type.getFamily() + " "
                                + Specification.governing(type).orElseThrow().key())
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyTextHasFourHeadingsKnownStandardsAndTheSameFiguresInBothLanguages() {
        Project shipped = Catalogues.newProject();
        Pattern marks = Pattern.compile("\\{\\{.*?}}|NBR \\d+|NR-\\d+");
        for (Specification each : Specification.shipped()) {
            String words = each.text().in(PT);
            assertEquals(
                    HEADINGS,
                    words.lines()
                            .filter(line -> line.startsWith("## "))
                            .map(line -> line.substring(3))
                            .toList(),
                    each::key);
            assertEquals(Optional.empty(), each.problem(words, shipped).map(problem -> problem.in(PT)));
            assertEquals(
                    marks.matcher(words)
                            .results()
                            .map(MatchResult::group)
                            .sorted()
                            .toList(),
                    marks.matcher(each.text().in(Languages.ENGLISH))
                            .results()
                            .map(MatchResult::group)
                            .sorted()
                            .toList());
            Standards.citedIn(words)
                    .forEach(standard -> assertFalse(standard.subject().in(PT).isEmpty(), standard::code));
        }
    }

    private static void assertComplete(Project project, String name) throws UserException {
        ProjectResults results = Documents.calculate(project);
        Map<String, List<Block>> sections = sections(results, PT);
        assertFalse(sections.containsKey("other"), name);
        Set<String> listed = new HashSet<>();
        sections.forEach((key, blocks) -> {
            listed.addAll(cells(blocks, "description"));
            assertFalse(
                    prose(blocks).contains("(a definir)") || prose(blocks).contains("{{"),
                    () -> name + ": " + prose(blocks));
            assertEquals(
                    HEADINGS,
                    blocks.stream()
                            .skip(1)
                            .filter(Heading.class::isInstance)
                            .map(block -> ((Heading) block).text().in(PT))
                            .toList(),
                    name + ": " + key);
        });
        assertEquals(
                results.systems().stream()
                        .flatMap(system -> system.table(MaterialsKeys.QUANTITIES).stream())
                        .flatMap(table -> cells(table, "description").stream())
                        .collect(Collectors.toSet()),
                listed,
                name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void everyLineIsGovernedWhetherUnitsArePartsOrSingleLines(String name) throws UserException {
        Project project = example(name);
        project.getSystems().forEach(system -> system.getBudgetLines().clear());
        assertComplete(project, name);
        project.getAssemblies().clear();
        assertComplete(project, name + " with no assemblies");
    }

    @Test
    void everyLineOfEverySchemeIsGoverned() throws IOException, UserException {
        for (String name : SchemeFiles.names()) {
            assertComplete(OfficialPrices.withShippedCatalogues(Fixtures.project(SchemeFiles.load(name))), name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vila, well pump electrical surge ring-joints anchors reservoir chlorinator tests, intake plant polyethylene"
                + " surface-pump",
        "acude, intake surface-pump plant reservoir, well polyethylene tie-in",
        "loteamento, tie-in trench connections tests, well pump electrical reservoir chlorinator",
        "duas-vilas, well float-valves reservoir, intake plant",
        "sitio-araujo, pump reservoir chlorinator, intake plant",
        "lagoa-do-ne, pump reservoir tests, plant"
    })
    void theSectionsFollowTheDesign(String name, String present, String absent) throws UserException {
        Set<String> keys = sections(example(name)).keySet();
        assertEquals(
                List.of(),
                Stream.of(present.split(" ")).filter(key -> !keys.contains(key)).toList());
        assertEquals(
                List.of(), Stream.of(absent.split(" ")).filter(keys::contains).toList());
    }

    @Test
    void existingUnitsNeedNoSection() throws UserException {
        Project project = example("vila");
        WaterSystem system = project.getSystems().get(0);
        ((Well) Fixtures.byId(system.getNodes(), "P1")).setExisting(true);
        ((Reservoir) Fixtures.byId(system.getNodes(), "R1")).setExisting(true);
        Set<String> keys = sections(project).keySet();
        assertTrue(keys.contains("pump"));
        assertEquals(
                List.of(),
                Stream.of("well", "reservoir", "lightning")
                        .filter(keys::contains)
                        .toList());
    }

    @Test
    void theFiguresAreTheDesigns() throws UserException {
        Project project = example("vila");
        WaterSystem system = Fixtures.set(
                project.getSystems().get(0),
                "materials.cover_m=1.1",
                "materials.trench_width_m=0.55",
                "materials.bed_m=0.15",
                "materials.compaction_pct=97",
                "materials.residual_mg_l=0.5",
                "materials.soil_stress_kpa=80",
                "treatment.dose_mg_l=3");
        Well well = (Well) Fixtures.byId(system.getNodes(), "P1");
        well.setDepth(96.0);
        well.setCasedLength(31.0);
        Fixtures.byId(project.getArticles(), "structural-concrete").setName("Concreto fck 30 MPa");
        Map<String, List<Block>> sections = sections(project);
        assertHolds(prose(sections.get("well")), "P1 terá profundidade prevista de 96,00 m", "de 150 mm até 31,00 m");
        // 708 people grow 2 % a year for 20 years, and 1.2 times their 120 L a day is pumped in 16 hours.
        double flow = 708 * Math.pow(1.02, 20) * 120 * 1.2 / (16 * 3600);
        assertHolds(prose(sections.get("pump")), String.format(PT, "B1 recalcará %.3f L/s", flow));
        // Cover, bed, and the outer diameters of DN 50 and DN 75, which are 60 and 85 mm.
        assertHolds(
                prose(sections.get("trench")),
                "largura de 0,55 m",
                "profundidade de 1,31 m a 1,3",
                "recobrimento mínimo de 1,10 m");
        assertHolds(prose(sections.get("backfill")), "terá 0,15 m de espessura", "pelo menos 97");
        assertHolds(prose(sections.get("anchors")), "resiste a 80 kPa");
        assertHolds(prose(sections.get("concrete")), "fck de pelo menos 30 MPa");
        assertHolds(prose(sections.get("chlorinator")), "de 3 mg/L", "pelo menos 0,5 mg/L");
    }

    /** A tapping point of 30 m at level 100 feeds a pipe of class 60 m, so the static pressure at its end is 130 less its level. */
    @ParameterizedTest
    @CsvSource({"90, 1.5, 2, 60, 4.1667", "76, 1.5, 6, 81, 12.5", "76, 2, 24, 90, 50"})
    void theTestPressureFollowsTheServicePressureUpToTheClassLimit(
            double level, double factor, double hours, double pressure, double leak) {
        WaterSystem system =
                Fixtures.system("nbr-12218-1994", "materials.test_factor=" + factor, "materials.test_hours=" + hours);
        Fixtures.pipe(
                system,
                "T1",
                Fixtures.tapping(system, "A", 100, 30),
                Fixtures.drawing(Fixtures.junction(system, "N1", level), 0.5),
                300,
                "pba-12-50");
        Table tests = Documents.calculate(Fixtures.project(system))
                .systems()
                .get(0)
                .table(MaterialsKeys.TESTS)
                .orElseThrow();
        assertEquals(1, tests.rows());
        assertEquals(pressure, tests.column("test_pressure_m").number(0), 1e-9);
        assertEquals(leak, tests.column("leak_l_km").number(0), 1e-4);
    }

    @Test
    void anEditedTextKeepsItsLiveFiguresAndAReleasedOneItsWords() throws UserException {
        Project project = example("vila");
        write(
                project,
                "well",
                "## Furo\n"
                        + "O poço {{poco.nome}} terá {{ poco.profundidade }} ($1, NBR 99.999).\n"
                        + "{{se well-screen}} Filtro.");
        write(project, "backfill", "# Reaterro {0} de {areia}.\nSem pedras.");
        write(project, "valves", null).setOmitted(true);
        ((Well) Fixtures.byId(project.getSystems().get(0).getNodes(), "P1")).setDepth(120.0);
        Map<String, List<Block>> sections = sections(project);
        assertEquals("O poço P1 terá 120,00 m ($1, NBR 99.999).", prose(sections.get("well")));
        assertEquals("# Reaterro {0} de {areia}.\nSem pedras.", prose(sections.get("backfill")));
        assertFalse(sections.containsKey("valves"));
        assertEquals(
                "ABNT NBR 99999",
                Standards.citedIn(sections.get("well"), PT).get(0).code());
    }

    @Test
    void everyReleasedKeyIsStillASection() {
        Set<String> keys =
                Specification.shipped().stream().map(Specification::key).collect(Collectors.toSet());
        String released = "general well intake pump surface-pump variable-speed pressure-switch trench ring-joints"
                + " solvent-joints polyethylene backfill anchors valves pressure-control float-valves"
                + " orifice-plates plant chlorinator reservoir connections tests";
        assertEquals(
                List.of(),
                Stream.of(released.split(" "))
                        .filter(key -> !keys.contains("specification." + key))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "{{vala.largra}}, 'o valor \"vala.largra\"', vala.largura",
        "{{se escora}} Sim., '\"escora\"', condição",
        "De {{vala.largura, De {{vala.largura, não as fecha"
    })
    void aFaultyTextIsRefusedWithItsSectionAndCause(String text, String place, String cause) {
        Project project = example("loteamento");
        write(project, "trench", text);
        assertHolds(
                assertThrows(UserException.class, () -> sections(project))
                        .text()
                        .in(PT),
                "Locação e escavação",
                place,
                cause);
    }

    @Test
    void anOwnLineFallsUnderTheGeneralClauseUntilItHasASection() throws UserException {
        Project project = example("loteamento");
        project.getSystems().get(0).getBudgetLines().clear();
        for (String description : List.of("Travessia da rodovia", "Chafariz")) {
            BudgetLine line = MAKE.createBudgetLine();
            line.setDescription(description);
            line.setUnit("un");
            line.setQuantity(1.0);
            line.setPrice(100.0);
            project.getSystems().get(0).getBudgetLines().add(line);
        }
        assertEquals(
                List.of("Travessia da rodovia", "Chafariz"),
                cells(sections(project).get("other"), "description"));
        write(project, "own.Chafariz", "Terá quatro torneiras.");
        ProjectResults results = Documents.calculate(project);
        Map<String, List<Block>> sections = sections(results, PT);
        assertEquals(List.of("Travessia da rodovia"), cells(sections.get("other"), "description"));
        assertEquals("Terá quatro torneiras.", prose(sections.get("own.Chafariz")));
        Table sheet = results.tables().get("budget.sheet");
        assertEquals(
                List.of(cells(sheet, "number").get(cells(sheet, "description").indexOf("Chafariz"))),
                cells(sections.get("own.Chafariz"), "number"));
    }
}
