package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Document;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.Annex;
import org.ramal.model.AnnexKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.report.general.Delivery;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;
import org.ramal.text.UserException;

/** The chapters of the general report that come before and after the calculations, and its annexes. */
class ReportContentTest {
    private static final Locale PT = Languages.PORTUGUESE;

    @TempDir
    private Path folder;

    private static Document report(Project project) throws UserException {
        return GeneralReport.of(new Scenarios(Engine.installed(), project, Map.of(), () -> false).compared(), PT);
    }

    /** A line for each heading, paragraph, caption and row. */
    private static String words(List<? extends Block> blocks) {
        List<String> lines = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Heading heading) {
                lines.add("# " + heading.text().in(PT).replaceFirst("^[\\d.]+ ", ""));
            } else if (block instanceof Paragraph paragraph) {
                lines.add(paragraph.text().in(PT));
            } else if (block instanceof Drawing drawing) {
                lines.add(drawing.caption().in(PT));
            } else if (block instanceof Table table) {
                lines.add(table.title().in(PT));
                IntStream.range(0, table.rows())
                        .forEach(row -> lines.add(table.columns().stream()
                                .map(column -> column.text(row, PT))
                                .collect(Collectors.joining(" | "))));
            }
        }
        return String.join("\n", lines).replace('\u00a0', ' ');
    }

    private static String front(Project project) throws UserException {
        return words(report(project).blocks()).split("# Memorial de cálculo")[0];
    }

    private static Table table(Document document, String key) {
        return document.blocks().stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static void assertLacks(String text, String... words) {
        assertEquals(List.of(), Stream.of(words).filter(text::contains).toList(), text);
    }

    @Test
    void theSheetAndThePlaceHoldTheDesignsData() throws UserException {
        // The angles are PROJ's for 508620.88 E, 9239832.27 N in EPSG:31984.
        assertHolds(
                front(example("sitio-araujo")),
                "População atual | 688 habitantes | –",
                "Poço P1 (existente): 57,00 m de profundidade",
                "no município de Aurora, no estado do Ceará",
                "SIRGAS 2000, UTM, fuso 24S",
                "Poço P1 | 508.620,88 | 9.239.832,27 | 6°52'37,7\" S | 38°55'19,1\" O | 264,53");
    }

    @Test
    void theCostIsSharedAmongConnectionsAndPeopleOnlyWhenItIsWhole() throws UserException {
        Project project = example("vila");
        double total = Documents.calculate(project)
                .values()
                .get(BudgetKeys.TOTAL.name())
                .value();
        String text = front(project);
        assertHolds(
                text,
                "(177 ligações prediais; preços ILUSTRATIVOS) | R$ " + Numbers.fixed(total / 177, 2, PT),
                "(708 habitantes; preços ILUSTRATIVOS) | R$ " + Numbers.fixed(total / 708, 2, PT));
        project.getPriceTables().clear();
        assertLacks(front(project), "Custo por ligação (", "Custo por habitante");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Aurora, Ceará | | no município de Aurora, no estado do Ceará.",
                "Xique-Xique - BA | | no município de Xique-Xique, no estado da Bahia.",
                "Xique-Xique | ba | no município de Xique-Xique, no estado da Bahia.",
                "Ceará | | no estado do Ceará.",
                "São Paulo | | no município de São Paulo.",
                "Goiás | GO | no município de Goiás, no estado de Goiás.",
                " | DF | no Distrito Federal."
            })
    void theMunicipalityAndTheStateAreToldApart(String municipality, String state, String expected)
            throws UserException {
        Project project = example("loteamento");
        project.setLocality(null);
        project.setMunicipality(municipality);
        project.setState(state);
        assertHolds(front(project), "As obras serão executadas " + expected);
    }

    @Test
    void aWrongZoneIsToldToTheDesigner() throws UserException {
        Project project = example("sitio-araujo");
        assertLacks(new Checklist(Documents.calculate(project)).text(PT), "fora do estado");
        project.setCrs("EPSG:31982");
        assertHolds(
                new Checklist(Documents.calculate(project)).text(PT),
                "No fuso 22S, as coordenadas caem fora do estado");
    }

    @Test
    void answersArePrintedAndTheirLackLeavesNoHole() throws UserException {
        Project project = Fixtures.project(SchemeFiles.load("six-hours-of-pumping"));
        assertLacks(front(project), "# Localização", "# Escolha da solução", "alternativa", "___", "()");
        project.setAccess("Pela estrada velha.\nDepois, a pé.");
        project.setPresentSupply("Por carro-pipa.");
        project.setPopulationOrigin("Contada casa a casa.");
        project.setWellTest("Testado por 24 horas.");
        project.setChoiceReason("É a mais simples.");
        String text = front(project);
        assertHolds(
                text,
                "# Localização\nPela estrada velha.\nDepois, a pé.",
                "Contada casa a casa.\nPor carro-pipa.",
                "Testado por 24 horas.\n# Captação",
                "# Escolha da solução\nÉ a mais simples.");
        assertLacks(text, "alternativa");
    }

    @Test
    void onlyScenariosThatAreDesignedOnTheirOwnAreAlternatives() throws UserException {
        Project project = example("loteamento");
        DesignScenario scenario = Fixtures.MAKE.createDesignScenario();
        scenario.setId("Consumo maior");
        scenario.setAlternative(true);
        Settings.put(scenario.getParameters(), "demand.per_capita_lpd", "400");
        project.getSystems().get(0).getScenarios().add(scenario);
        Table table = table(report(project), "report.alternatives");
        assertEquals(2, table.rows());
        assertEquals("Consumo maior", table.column("solution").text(1, PT));
        assertEquals(
                2 * table.column("flow_lps").number(0), table.column("flow_lps").number(1), 1e-9);
    }

    @Test
    void severalSystemsShareWhatTheyHaveInCommon() throws UserException {
        String text = words(report(example("lagoa-do-ne")).blocks());
        String front = text.split("# Memorial de cálculo")[0];
        for (String once : List.of(
                "# Ficha técnica",
                "Consumo per capita | q",
                "Critérios de projeto",
                "Limpar e desinfetar",
                "# Localização")) {
            assertEquals(2, front.split(Pattern.quote(once)).length, once);
        }
        assertHolds(
                text,
                "População atual | 45 habitantes | 246 habitantes",
                "os sistemas “Reservatório 01” e “Reservatório 02”",
                "ABNT NBR 12212");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void theProseHasWholePeopleAndAgreeingNouns(String name) throws UserException {
        assertEquals(
                List.of(),
                Pattern.compile(",\\d+ habitantes|(?<![\\d.,])1"
                                + " (ligações|habitantes|imóveis|dias|anos)|\\(s\\)|abrange:| [,.]|\\.\\.")
                        .matcher(front(example(name)))
                        .results()
                        .map(match -> match.group())
                        .toList());
    }

    /** Two pages: one that is turned, with a stamp that is only an annotation, and one of another size. */
    private Path pdf(String name, String trailer) throws IOException {
        String font = "/Resources<</Font<</F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
        List<String> objects = List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[100 100 400 600]/Rotate 90/Contents 5 0 R" + font
                        + "/Annots[<</Subtype/Stamp/Rect[150 150 350 200]/AP<</N 6 0 R>>>>]>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 842 1191]/Contents 5 0 R" + font + ">>",
                stream("", "BT /F1 12 Tf 120 560 Td (Laudo original) Tj ET"),
                stream("/Subtype/Form/BBox[0 0 200 50]" + font, "BT /F1 12 Tf 5 20 Td (Assinado digitalmente) Tj ET"));
        StringBuilder file = new StringBuilder("%PDF-1.4\n");
        StringBuilder offsets = new StringBuilder("xref\n0 7\n0000000000 65535 f \n");
        for (int index = 0; index < objects.size(); index++) {
            offsets.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(index + 1).append(" 0 obj\n").append(objects.get(index)).append("\nendobj\n");
        }
        return Files.writeString(
                folder.resolve(name),
                file + offsets.toString() + "trailer\n<</Size 7/Root 1 0 R" + trailer + ">>\nstartxref\n"
                        + file.length() + "\n%%EOF\n");
    }

    private static String stream(String entries, String content) {
        return "<<" + entries + "/Length " + content.length() + ">>\nstream\n" + content + "\nendstream";
    }

    private static Project withAnnex(Path file) throws UserException {
        Project project = example("loteamento");
        Annex annex = Fixtures.MAKE.createAnnex();
        annex.setKind(AnnexKind.WATER_ANALYSIS);
        annex.setPath(file.toString());
        project.getAnnexes().add(annex);
        return project;
    }

    private List<Path> deliver(Project project, Delivery.Item... items) throws UserException {
        return new Delivery(Documents.calculate(project), PT, Optional.empty(), () -> false)
                .deliver(List.of(items), folder.resolve("out"), "p")
                .written();
    }

    @Test
    void anAnnexMovesWithItsProjectAndIsListedAppendedAndCopied() throws IOException, UserException {
        Files.createDirectories(folder.resolve("a/laudos"));
        ProjectFiles.save(withAnnex(pdf("a/laudos/agua.pdf", "")), folder.resolve("a/p.ramal"));
        Files.move(folder.resolve("a"), folder.resolve("b"));
        Project project = ProjectFiles.load(folder.resolve("b/p.ramal"));
        deliver(project, Delivery.Item.REPORT_PDF, Delivery.Item.REPORT_WORD);

        Path copy = folder.resolve("out/p - Anexo A - Análise da água.pdf");
        assertEquals(-1, Files.mismatch(folder.resolve("b/laudos/agua.pdf"), copy));
        String report = folder.resolve("out/p - Relatório.pdf").toString();
        List<String> pages = List.of(Run.of("pdftotext", report, "-").out().split("\f"));
        int last = pages.size();
        assertHolds(pages.get(last - 3), "ANEXO A", "Análise da água");
        assertHolds(pages.get(last - 2), "Laudo original", "Assinado digitalmente");
        assertEquals("Laudo original", pages.get(last - 1).strip());
        assertHolds(
                Run.of("pdfinfo", "-f", Integer.toString(last - 1), "-l", Integer.toString(last), report)
                        .out(),
                "500 x 300 pts",
                "842 x 1191 pts");
        assertLacks(String.join("", pages), "Relação de desenhos");

        project.getAnnexes().clear();
        deliver(project, Delivery.Item.REPORT_WORD);
        assertFalse(Files.exists(copy));
    }

    @Test
    void aMissingDamagedOrLockedAnnexIsNamedAndNothingIsDelivered() throws IOException, UserException {
        byte[] whole = Files.readAllBytes(pdf("whole.pdf", ""));
        Map<Path, String> causes = Map.of(
                folder.resolve("gone.pdf"), "was not found",
                Files.writeString(folder.resolve("text.pdf"), "not a PDF"), "is damaged",
                Files.write(folder.resolve("cut.pdf"), Arrays.copyOf(whole, 300)), "is damaged",
                pdf("locked.pdf", "/Encrypt<</Filter/Standard/V 1/R 2/P -4>>"), "protected by a password");
        for (Map.Entry<Path, String> bad : causes.entrySet()) {
            assertHolds(
                    assertThrows(UserException.class, () -> deliver(withAnnex(bad.getKey()), Delivery.Item.REPORT_PDF))
                            .getMessage(),
                    "Water analysis",
                    bad.getKey().toString(),
                    bad.getValue());
        }
        assertEquals(0, folder.resolve("out").toFile().list().length);
    }

    @Test
    void theListOfDrawingsIsThatOfTheSheets() throws UserException, IOException {
        Project project = example("sitio-araujo");
        Table list = table(report(project), "report.sheets");
        String[] pages = Run.of(
                        "pdftotext",
                        deliver(project, Delivery.Item.SHEETS).get(0).toString(),
                        "-")
                .out()
                .split("\f");
        assertTrue(list.column("sheet").text(list.rows() - 1, PT).matches("(.* a )?" + pages.length));
        for (int row = 0; row < list.rows(); row++) {
            assertHolds(
                    pages[Integer.parseInt(list.column("sheet").text(row, PT).split(" ")[0]) - 1],
                    list.column("content").text(row, PT));
        }
    }

    @Test
    void aReportSaysWhyItCannotListTheSheets() throws UserException, IOException {
        Project project = example("sitio-araujo");
        Settings.put(
                project.getParameters(),
                "drawings.office-sheets",
                folder.resolve("absent.pdf").toString());
        assertHolds(words(report(project).blocks()), "Falta a relação das pranchas", "absent.pdf");
    }
}
