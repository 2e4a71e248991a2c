package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;

/** The village at official prices, as a user gets it: imports on the command line, and no typing. */
class OfficialBudgetTest {
    private static final String PIPE = "Tubo PVC PBA CL 12 DN 50";

    private static Budget seinfra;
    private static Budget sinapi;
    private static Budget seinfraThenSinapi;
    private static Budget sinapiThenSeinfra;

    private record Line(String description, String code, String source, BigDecimal cost, BigDecimal total) {
        boolean isFrom(String table) {
            return source.contains(table);
        }

        boolean isIncluded() {
            return source.startsWith("Incluído em ") && total.signum() == 0;
        }
    }

    private record Budget(JsonObject system) {
        List<JsonObject> rows(String table) {
            return system.getAsJsonObject("tables").getAsJsonArray(table).asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .toList();
        }

        List<Line> lines() {
            return rows("budget.items").stream()
                    .map(row -> new Line(
                            row.get("description").getAsString(),
                            row.get("code").getAsString(),
                            row.get("source").getAsString(),
                            row.get("unit_cost_brl").getAsBigDecimal(),
                            row.get("total_brl").getAsBigDecimal()))
                    .toList();
        }

        void assertPipe(String code, double cost) {
            Line pipe = lines().stream()
                    .filter(line -> line.description().equals(PIPE))
                    .findFirst()
                    .orElseThrow();
            assertEquals(code, pipe.code());
            assertEquals(cost, pipe.cost().doubleValue());
        }

        boolean warnsOf(String code) {
            return system.getAsJsonArray("findings").asList().stream()
                    .anyMatch(finding ->
                            finding.getAsJsonObject().get("code").getAsString().equals(code));
        }

        void assertComplete() {
            assertEquals(List.of(), rows("budget.unpriced"));
            for (String code : List.of("prices-illustrative", "price-missing", "assemblies-absent")) {
                assertFalse(warnsOf(code), code);
            }
            BigDecimal total =
                    system.getAsJsonObject("values").get("budget.total_brl").getAsBigDecimal();
            assertEquals(
                    lines().stream()
                            .map(Line::total)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue(),
                    total.doubleValue());
        }
    }

    @BeforeAll
    static void importTheTables(@TempDir Path folder) throws IOException {
        Path one = Files.copy(Fixtures.examplePath("vila"), folder.resolve("one.ramal"));
        Path other = Files.copy(Fixtures.examplePath("vila"), folder.resolve("other.ramal"));
        seinfra = withSeinfra(one);
        seinfraThenSinapi = withSinapi(one);
        sinapi = withSinapi(other);
        sinapiThenSeinfra = withSeinfra(other);
    }

    private static Budget withSeinfra(Path project) {
        return imported(project, List.of("seinfra027_composicoes.tsv", "seinfra-insumo.xlsx"), "--source", "SEINFRA");
    }

    private static Budget withSinapi(Path project) {
        return imported(
                project,
                List.of(
                        "SINAPI_Custo_Ref_Composicoes_Sintetico_SC_202402_Desonerado.xlsx",
                        "SINAPI_Preco_Ref_Insumos_SC_202402_Desonerado.xlsx"));
    }

    private static Budget imported(Path project, List<String> files, String... options) {
        for (String file : files) {
            Stream<String> command = Stream.of(
                    "import", Imported.shared("inputs/prices/" + file).toString(), "--into", project.toString());
            Run.ramal(
                            project.getParent(),
                            Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                    .expect(0);
        }
        Run run = Run.ramal(project.getParent(), "calc", project.toString(), "--format", "json")
                .expect(0);
        return new Budget(JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("systems")
                .get(0)
                .getAsJsonObject());
    }

    @Test
    void seinfraAloneGivesAWholeBudget() {
        seinfra.assertComplete();
        seinfra.assertPipe("I3159", 8.75);
        for (Line line : seinfra.lines()) {
            assertTrue(line.isFrom("SEINFRA CE") && line.total().signum() > 0 || line.isIncluded(), line::toString);
        }
    }

    @Test
    void whatSinapiLacksIsListedForQuotationDespiteItsMadeUpPrice() {
        sinapi.assertPipe("36084", 15.07);
        Set<String> listed = sinapi.rows("budget.unpriced").stream()
                .map(row -> row.get("description").getAsString())
                .collect(Collectors.toSet());
        List<Line> rest = sinapi.lines().stream()
                .filter(line -> !line.isFrom("SINAPI SC 02/2024") && !line.isIncluded())
                .toList();
        assertEquals(rest.stream().map(Line::description).collect(Collectors.toSet()), listed);
        for (Line line : rest) {
            assertEquals("Ilustrativo", line.source());
            assertEquals("", line.code(), () -> "SINAPI has a code for " + line);
        }
        // SINAPI has no drilling of wells.
        assertTrue(listed.stream().anyMatch(name -> name.startsWith("Perfuração")), listed::toString);
        assertTrue(sinapi.warnsOf("prices-illustrative"));
    }

    @Test
    void withBothSinapiLeadsInEitherOrderAndSeinfraFillsTheRest() {
        sinapiThenSeinfra.assertComplete();
        seinfraThenSinapi.assertComplete();
        assertEquals(sinapiThenSeinfra.lines(), seinfraThenSinapi.lines());
        List<Line> alone = sinapi.lines();
        List<Line> both = sinapiThenSeinfra.lines();
        assertEquals(alone.size(), both.size());
        for (int row = 0; row < both.size(); row++) {
            Line line = both.get(row);
            if (line.isIncluded()) {
                continue;
            }
            if (alone.get(row).isFrom("SINAPI")) {
                assertEquals(alone.get(row), line);
            } else {
                assertTrue(line.isFrom("SEINFRA CE (fonte alternativa)"), line::toString);
            }
        }
    }
}
