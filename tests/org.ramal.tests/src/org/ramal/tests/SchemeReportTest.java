package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.tests.support.Documents.assertHolds;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.report.general.Chapter;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.general.specification.Specification;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** What the general report says of each supply scheme. The numbers are those of the projects' files and of {@code expected.tsv}. */
class SchemeReportTest {
    private static final List<String> OPTIONAL_SPECIFICATIONS =
            List.of("well", "surface-pump", "variable-speed", "pressure-switch", "float-valves", "orifice-plates");

    private static List<Block> report(WaterSystem system, Locale locale) throws UserException {
        return GeneralReport.of(Documents.calculate(Fixtures.project(system)), locale)
                .blocks();
    }

    /** From one chapter's heading up to another's. */
    private static List<Block> between(List<Block> blocks, Chapter first, Chapter next, Locale locale) {
        return blocks.stream()
                .dropWhile(block -> !isHeading(block, first.title(), locale))
                .takeWhile(block -> !isHeading(block, next.title(), locale))
                .toList();
    }

    private static boolean isHeading(Block block, Text title, Locale locale) {
        return block instanceof Heading heading
                && heading.text().in(locale).replaceFirst("^[\\d.]+ ", "").equals(title.in(locale));
    }

    private static String description(WaterSystem system, Locale locale) throws UserException {
        return between(report(system, locale), Chapter.CONCEPT, Chapter.CALCULATIONS, locale).stream()
                .filter(Paragraph.class::isInstance)
                .map(block -> ((Paragraph) block).text().in(locale))
                .collect(Collectors.joining("\n"))
                .replace('\u00a0', ' ');
    }

    private static String description(String name) throws UserException {
        return description(SchemeFiles.load(name), Languages.PORTUGUESE);
    }

    private static void assertLacks(String text, String... words) {
        assertEquals(List.of(), Stream.of(words).filter(text::contains).toList(), text);
    }

    @Test
    void aGravitySchemeHasNoWellAndNoPump() throws UserException {
        String text = description("gravity-flat");
        assertHolds(
                text,
                "vai do ponto de tomada UT ao reservatório R1",
                "2.500,00 m de PVC PBA CL 12 DN 100",
                "válvula de boia e vazão de projeto de 1,625 L/s",
                "necessário é de 46,79 m³");
        assertLacks(text, "poço", "recalque", "bomba", "rede existente", "não chega");
    }

    @Test
    void aMainThatCannotDeliverSaysSo() throws UserException {
        assertHolds(
                description(SchemeFiles.UPHILL),
                "é de 0,000 L/s",
                "A vazão de projeto não chega ao reservatório",
                "Nem todos os critérios");
    }

    @Test
    void eachVillageOfABranchedMainHasItsOwnNumbers() throws UserException {
        assertHolds(
                description("one-main-two-villages"),
                "2.600,00 m de adutora de recalque",
                "2.000,00 m de rede de distribuição em duas zonas",
                "do poço P1 ao reservatório R1 e ao reservatório R2",
                "R1 tem válvula de boia e vazão de projeto de 2,717 L/s",
                "R2 tem válvula de boia e vazão de projeto de 0,736 L/s",
                "R1 terá capacidade de 50,00 m³. A sua parcela do volume necessário é de 45,65 m³",
                "R2 terá capacidade de 15,00 m³. A sua parcela do volume necessário é de 12,36 m³",
                "atende 192 ligações",
                "atende 52 ligações",
                "placa de orifício",
                "pressostato");
    }

    @Test
    void pumpsThatDeliverIntoANetworkHaveNoRisingMain() throws UserException {
        String direct = description("direct-pumping");
        assertHolds(direct, "do poço P1 diretamente na rede", "3,269 L/s", "funciona a toda hora");
        assertLacks(direct, "adutora", "estiver cheio", "reservação", "de bombeamento por dia");
        String farEnd = description("reservoir-at-far-end");
        assertHolds(
                farEnd,
                "o que não é consumido segue ao reservatório R1",
                "2,245 L/s",
                "quando o reservatório R1 estiver cheio");
        assertLacks(farEnd, "adutora", "boia");
        assertHolds(
                description("booster"),
                "B2 recalca da rede da zona Z1 (nó N2) a vazão de 1,040 L/s",
                "diretamente na rede da zona Z2");
    }

    @Test
    void eachPumpHasItsOwnHours() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-two-villages");
        ((Pump) Fixtures.byId(system.getLinks(), "B1")).setHours(12.0);
        ((Pump) Fixtures.byId(system.getLinks(), "B2")).setHours(7.0);
        assertHolds(description(system, Languages.PORTUGUESE), "B1 funciona por 12,0 h", "B2 funciona por 7,0 h");
    }

    @Test
    void eachEntryHasItsChlorinator() throws UserException {
        // 0.53 and 1.58335 L/s.
        assertHolds(
                description("two-wells-one-main"),
                "Em P1, a desinfecção será feita por clorador de pastilhas, para a vazão de 1,91 m³/h",
                "Em P2, a desinfecção será feita por clorador de pastilhas, para a vazão de 5,70 m³/h",
                "Os cloradores");
        assertLacks(description("cascade-by-pump"), "Em R1", "Os cloradores");
    }

    @Test
    void twinsShareTheirVolumeAndMakeNoLoop() throws UserException {
        assertHolds(
                description("twin-reservoirs"),
                "R1 e R2 são interligados no mesmo nível",
                "A interligação tem 6,00 m",
                "é de 21,40 m³",
                "A rede é ramificada");
    }

    @ParameterizedTest
    @CsvSource({
        "six-hours-of-pumping, well",
        "gravity-flat, float-valves orifice-plates",
        "gravity-uphill, float-valves",
        "one-main-two-villages, well pressure-switch float-valves orifice-plates",
        "two-wells-one-main, well",
        "cascade-by-pump, well surface-pump",
        "booster, well surface-pump variable-speed",
        "direct-pumping, well variable-speed"
    })
    void theSpecificationsFollowTheScheme(String name, String expected) throws UserException {
        Locale locale = Languages.PORTUGUESE;
        List<Block> blocks =
                between(report(SchemeFiles.load(name), locale), Chapter.SPECIFICATIONS, Chapter.BUDGET, locale);
        assertEquals(
                expected,
                Specification.shipped().stream()
                        .filter(each -> blocks.stream().anyMatch(block -> isHeading(block, each.title(), locale)))
                        .map(each -> each.key().replace("specification.", ""))
                        .filter(OPTIONAL_SPECIFICATIONS::contains)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theConceptHasTheDiagramAndThePlan() throws UserException {
        Locale locale = Languages.PORTUGUESE;
        assertEquals(
                2,
                between(report(SchemeFiles.load("gravity-flat"), locale), Chapter.CONCEPT, Chapter.SOURCE, locale)
                        .stream()
                        .filter(Drawing.class::isInstance)
                        .count());
    }

    @Test
    void theRatesAreListedWithoutTheBudgetsOtherParameters() throws UserException {
        Locale locale = Languages.PORTUGUESE;
        Table rates =
                between(report(SchemeFiles.load("gravity-flat"), locale), Chapter.BDI, Chapter.QUANTITIES, locale)
                        .stream()
                        .filter(Table.class::isInstance)
                        .map(Table.class::cast)
                        .findFirst()
                        .orElseThrow();
        // Five parts, three taxes, their sum and the BDI.
        assertEquals(10, rates.rows());
    }

    @Test
    void everyUnitOfAMixtureIsNamedInBothLanguages() throws UserException {
        for (int seed = 1; seed <= 25; seed++) {
            Locale locale = seed % 2 == 0 ? Languages.PORTUGUESE : Languages.ENGLISH;
            WaterSystem system = RandomSchemes.of(seed).system();
            String text = description(system, locale);
            assertLacks(text, "!", "{", "null", "NaN", "Optional");
            Stream.<Element>concat(system.getNodes().stream(), system.getLinks().stream())
                    .filter(unit -> unit instanceof Pump || unit instanceof Reservoir || unit instanceof Well)
                    .forEach(unit -> assertHolds(text, " " + unit.getId()));
        }
    }
}
