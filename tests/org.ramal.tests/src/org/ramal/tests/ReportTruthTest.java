package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ramal.core.document.Document;
import org.ramal.core.document.Memorial;
import org.ramal.core.key.Columns;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.model.Acceptance;
import org.ramal.model.Annex;
import org.ramal.model.AnnexKind;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Printed;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** On seeded designs, sound and spoilt, the reports say what the results say and nothing of the program's own. */
class ReportTruthTest {
    private static final Locale PT = Languages.PORTUGUESE;
    private static final String ALL_MET = "Todos os critérios verificados são atendidos";
    private static final String REASON = "Aceito pela concessionária no ofício 12";
    private static final int SEEDS = 15;
    /** An order to the reader, or a word about the program. */
    private static final Pattern ADVICE = Pattern.compile(
            "(?U)(^|[.:;,] |\\bou |\\be"
                + " )(?i:informe|adote|adote-a|use|importe|confira|experimente|verifique|digite|reveja|mude|aumente|reduza|veja|clique)\\b|\\bEscolha"
                + " (um|uma|o|a|no|na)\\b|›|\\bramal (protect|size|prices|calc)\\b|\\bo"
                + " comando\\b|\\bdigitad|\\bescolha automática|![a-z][\\w.-]+!",
            Pattern.MULTILINE);
    /** A number with its unit. */
    private static final Pattern QUANTITY =
            Pattern.compile("(-?\\d[\\d.]*(?:,\\d+)?)\\h(L/s|mca|hab|m³/h|cv|m³)(?![/\\w])");

    /** What is done to a design before it is reported. */
    private enum Twist {
        NONE,
        STRICT,
        ACCEPTED,
        UNSIMULATED,
        BROKEN_INPUT
    }

    private record Case(String name, Twist twist, ProjectResults results, Printed general, Printed memorial) {}

    private static final List<Case> CASES = new ArrayList<>();

    @BeforeAll
    static void calculate() throws UserException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Twist twist = Twist.values()[seed % Twist.values().length];
            add("seed " + seed, twist, Fixtures.project(RandomSchemes.of(seed).system()));
        }
        for (String name : List.of("vila", "sitio-araujo", "acude", "duas-vilas", "lagoa-do-ne", "loteamento")) {
            add(name, Twist.NONE, ProjectFiles.load(Fixtures.examplePath(name)));
        }
    }

    private static void add(String name, Twist twist, Project project) throws UserException {
        WaterSystem system = project.getSystems().get(0);
        switch (twist) {
            case STRICT, ACCEPTED -> Settings.put(system.getParameters(), "criteria.max_static_pressure_m", "11");
            case UNSIMULATED -> Settings.put(system.getParameters(), "simulation.run", "never");
            case BROKEN_INPUT -> Settings.put(system.getParameters(), "reservoir.day_divisor", "três");
            default -> {}
        }
        ProjectResults results = Documents.calculate(project);
        if (twist == Twist.ACCEPTED) {
            results.findings().forEach(finding -> {
                Acceptance acceptance = RamalFactory.eINSTANCE.createAcceptance();
                acceptance.setCode(finding.code());
                acceptance.setElement(finding.element().map(ElementId::id).orElse(null));
                acceptance.setReason(REASON);
                system.getAcceptances().add(acceptance);
            });
            results = Documents.calculate(project);
        }
        CASES.add(new Case(
                name,
                twist,
                results,
                new Printed(GeneralReport.of(results, PT)),
                new Printed(Memorial.of(results, PT))));
    }

    @AfterAll
    static void forget() {
        CASES.clear();
    }

    @Test
    void noSummaryContradictsAFindingOrARedValue() {
        for (Case each : CASES) {
            List<Finding> open = each.results()
                    .findings()
                    .filter(finding -> finding.acceptance().isEmpty())
                    .toList();
            boolean broken = open.stream()
                    .anyMatch(finding -> finding.kind() == Finding.Kind.DESIGN
                            && finding.severity() != Finding.Severity.NOTE
                            && finding.breach().isPresent());
            for (Printed printed : List.of(each.general(), each.memorial())) {
                String prose = printed.prose();
                boolean doubtful = each.twist() != Twist.NONE
                        || broken
                        || !printed.flagged().isEmpty()
                        || prose.contains("coluna se separa");
                assertFalse(doubtful && prose.contains(ALL_MET), each.name());
                assertTrue(!broken || prose.lines().anyMatch(line -> line.startsWith("Não atendido")), each.name());
                String expected = switch (each.twist()) {
                    case NONE -> "As verificações abrangem";
                    case STRICT -> "Há critérios de projeto não atendidos";
                    case ACCEPTED -> "Justificativa: " + REASON;
                    case UNSIMULATED -> "Não verificado. ";
                    case BROKEN_INPUT -> "Ficaram por calcular: ";
                };
                assertTrue(prose.contains(expected), each.name() + " lacks " + expected);
                String all = printed.all();
                open.stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .forEach(
                                error -> assertTrue(all.contains(error.message().in(PT)), error.code()));
            }
            assertEquals(
                    List.of(),
                    open.stream()
                            .map(Finding::code)
                            .filter("values-flagged"::equals)
                            .toList(),
                    each.name());
        }
    }

    @Test
    void eachQuantityInTheProseIsAResultWithItsOwnDigits() {
        List<String> strays = new ArrayList<>();
        int seen = 0;
        // A solver that was stopped has not read the typed values that the prose describes.
        for (Case each :
                CASES.stream().filter(one -> one.results().isComplete()).toList()) {
            Set<String> known = quantities(each.results());
            Matcher quantity = QUANTITY.matcher(each.general().prose());
            for (; quantity.find(); seen++) {
                if (quantity.group(1).contains(",") && !known.contains(quantity.group(1) + " " + quantity.group(2))) {
                    strays.add(each.name() + ": " + quantity.group());
                }
            }
        }
        assertEquals(List.of(), strays);
        assertTrue(seen > 10 * CASES.size());
    }

    /** A typed flow is listed as it was typed, and the prose gives it its unit's decimals. */
    private static List<Text> inFull(Section.Input input) {
        return QUANTITY.matcher(input.value().in(PT))
                .results()
                .filter(match -> "L/s".equals(match.group(2)))
                .map(match -> Unit.LITRE_PER_SECOND.show(
                        Double.parseDouble(match.group(1).replace(".", "").replace(',', '.'))))
                .toList();
    }

    /** Every figure, cell, sum, input and finding, as it is printed. */
    private static Set<String> quantities(ProjectResults results) {
        List<Section> sections = Stream.concat(
                        results.systems().stream().flatMap(system -> system.sections().stream()),
                        results.sections().stream())
                .toList();
        List<Text> texts =
                new ArrayList<>(results.findings().map(Finding::message).toList());
        for (Section section : sections) {
            for (Figure figure : section.figures()) {
                texts.add(figure.shown());
                if (figure.key().endsWith("_lps")) {
                    texts.add(Unit.CUBIC_METRE_PER_HOUR.show(3.6 * figure.value()));
                }
            }
            section.inputs().forEach(input -> texts.add(input.value()));
            section.inputs().forEach(input -> texts.addAll(inFull(input)));
            section.tables().stream()
                    .flatMap(table -> table.columns().stream())
                    .filter(Column::isNumeric)
                    .forEach(column -> {
                        IntStream.range(0, column.size())
                                .forEach(row -> texts.add(column.unit().show(column.number(row))));
                        texts.add(column.unit().show(column.sum()));
                    });
        }
        return QUANTITY.matcher(Text.join("; ", texts).in(PT))
                .results()
                .map(match -> match.group(1) + " " + match.group(2))
                .collect(Collectors.toSet());
    }

    @Test
    void theProseStatesThePopulationAndEachPumpsDutyAsCalculated() {
        for (Case each :
                CASES.stream().filter(one -> one.results().isComplete()).toList()) {
            String prose = each.general().prose();
            each.results().systems().stream()
                    .flatMap(system -> system.sections().stream())
                    .flatMap(section -> section.figures().stream())
                    .filter(figure -> Set.of(
                                    PumpingKeys.FLOW.name(), PumpingKeys.HEAD.name(), "demand.design_population")
                            .contains(figure.key()))
                    .forEach(figure -> assertTrue(
                            prose.contains(
                                    Numbers.fixed(figure.value(), figure.unit().decimals(), PT)),
                            each.name() + " " + figure.key()));
            assertFalse(Pattern.compile("\\d{3},\\d+\\hhab").matcher(prose).find(), each.name());
        }
    }

    @Test
    void aMainHasThePipesThatTheBudgetBuysAndNoOthers() {
        Pattern name = Pattern.compile("PVC PBA CL \\d+|PVC DEFoFo|Nenhuma resiste");
        for (Case each : CASES) {
            Set<String> laid = each.results().systems().stream()
                    .flatMap(system ->
                            system.sections().stream().flatMap(section -> section.table(PumpingKeys.PIPES).stream()))
                    .flatMap(table -> IntStream.range(0, table.rows())
                            .mapToObj(row -> table.column(Columns.PIPE).text(row, PT)))
                    .flatMap(pipe -> name.matcher(pipe).results().map(MatchResult::group))
                    .collect(Collectors.toSet());
            List<Block> study = each.memorial()
                    .blocks(Table.class)
                    .filter(table -> table.key().matches("(surge|transient)\\..*"))
                    .map(Block.class::cast)
                    .toList();
            String words =
                    new Printed(new Document(PT, each.memorial().document().cover(), study)).all();
            name.matcher(words)
                    .results()
                    .forEach(match -> assertTrue(laid.contains(match.group()), each.name() + ": " + match.group()));
        }
    }

    @Test
    void adviceAndSettingsAreInTheChecklistAndNotInTheReports() {
        Set<String> lines = new TreeSet<>();
        for (Case each : CASES) {
            String checklist = new Checklist(each.results()).text(PT);
            String printed = each.general().all() + "\n" + each.memorial().all();
            printed.lines().forEach(lines::add);
            List<Text> own = new ArrayList<>(each.results()
                    .findings()
                    .filter(finding -> finding.acceptance().isEmpty())
                    .map(Finding::remedy)
                    .toList());
            for (Section section : each.results().systems().stream()
                    .flatMap(system -> system.sections().stream())
                    .toList()) {
                section.inputs().stream().filter(Section.Input::setting).forEach(input -> own.add(input.label()));
                section.blocks().stream()
                        .filter(Advice.class::isInstance)
                        .forEach(advice -> own.add(((Advice) advice).text()));
                section.inputs().stream()
                        .filter(Section.Input::assumed)
                        .forEach(input ->
                                assertTrue(checklist.contains(input.value().in(PT)), input.key()));
            }
            for (String words : own.stream().map(text -> text.in(PT)).distinct().toList()) {
                assertTrue(checklist.contains(words), words);
                assertFalse(words.length() > 12 && printed.contains(words), words);
            }
            assertFalse(
                    printed.lines().anyMatch(Set.of("padrão", "Quando for rápido", "Providência")::contains),
                    each.name());
        }
        assertEquals(List.of(), lines.stream().filter(ADVICE.asPredicate()).toList());
    }

    /** The seeded designs do not reach every sentence, so the sentences themselves are read. */
    @Test
    void aSolverGivesAdviceOnlyUnderKeysThatNoReportPrints() throws IOException {
        // The last is the cause of a refusal, which only a draft marked as not to be signed can print.
        Pattern forTheDesigner = Pattern.compile(
                ".*\\.(remedy|help|advice)(\\..*)?|cure\\..*|regimes\\.(import|no-tables)|shafts\\.unpriced|two-pumps-in-well");
        List<String> strays = new ArrayList<>();
        try (Stream<Path> files = Files.find(
                Fixtures.ROOT.resolve("bundles"),
                9,
                (file, attributes) -> file.toString()
                        .replace('\\', '/')
                        .matches(".*/org\\.ramal\\.solver\\.\\w+/src/.*_pt\\.properties"))) {
            for (Path file : files.toList()) {
                Properties messages = new Properties();
                messages.load(new StringReader(Files.readString(file)));
                messages.stringPropertyNames().stream()
                        .filter(key -> !forTheDesigner.matcher(key).matches()
                                && ADVICE.matcher(messages.getProperty(key)).find())
                        .forEach(key -> strays.add(key + " = " + messages.getProperty(key)));
            }
        }
        assertEquals(List.of(), strays);
    }

    @Test
    void theChecklistAsksForWhatIsMissingUntilItIsGiven() throws UserException {
        Project project = ProjectFiles.load(Fixtures.examplePath("vila"));
        project.setCrea(null);
        project.setAccess(null);
        List<String> lines = List.of("- CREA", "- Acesso", "- Teste de vazão");
        assertTrue(new Checklist(Documents.calculate(project))
                .text(PT)
                .lines()
                .toList()
                .containsAll(lines));
        project.setCrea("123");
        project.setAccess("Pela estrada vicinal.");
        Annex annex = RamalFactory.eINSTANCE.createAnnex();
        annex.setKind(AnnexKind.PUMPING_TEST);
        annex.setPath("teste.pdf");
        project.getAnnexes().add(annex);
        assertTrue(new Checklist(Documents.calculate(project)).text(PT).lines().noneMatch(lines::contains));
    }
}
