package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Table;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SheetCheck;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The mains' sheets and the diagrams of the nodes, read back from the PDF and held against the budget. */
class MainSheetsTest {
    private static final String PROFILE = "PERFIL DE ASSENTAMENTO";
    private static final String DIAGRAMS = "Cada lista vale";
    private static final Pattern CELL =
            Pattern.compile("M\\d+ \\((\\d+) ×\\)[^|]*\\|(.*?)Nº\\|Quant\\.\\|Peça(\\|.*?)\\|Locais:");
    private static final Pattern ROW =
            Pattern.compile("\\|(\\d+|-)\\|([\\d,]+) (un|m)\\|(.*?)(?=\\|(?:\\d+|-)\\|[\\d,]+ (?:un|m)\\||$)");
    private static final String PIECES =
            "(tee|cross|bend|reducer|adapter|cap|connection|ring|(gate|check|reducing)-valve)-.*|hydrant";
    private static final Set<String> UNITS =
            Set.of("washout", "air-valve", "hydrant-set", "tie-in", "reducing-valve-set");

    @TempDir
    private Path folder;

    private List<PdfSheets.Page> sheets(Project project) throws IOException, UserException {
        Path file = folder.resolve("sheets.pdf");
        Documents.export(project, file);
        List<PdfSheets.Page> pages = PdfSheets.read(file).stream()
                .filter(page -> has(page, DIAGRAMS) || has(page, "Distância acumulada"))
                .toList();
        assertEquals(
                List.of(),
                pages.stream()
                        .flatMap(page ->
                                Stream.concat(SheetCheck.overlaps(page).stream(), SheetCheck.small(page).stream()))
                        .toList());
        return pages;
    }

    private static boolean has(PdfSheets.Page page, String words) {
        return String.join(" ", page.texts()).contains(words);
    }

    private static String text(List<PdfSheets.Page> pages, String having) {
        return pages.stream()
                .filter(page -> has(page, having))
                .flatMap(page -> page.texts().stream())
                .collect(Collectors.joining("|"));
    }

    @Test
    void theRidgeHasItsLevelsGradesValvesAndBends() throws IOException, UserException {
        String text = text(sheets(Fixtures.project(LaidMainTest.ridge("materials.undecided=adopt"))), PROFILE);
        assertHolds(
                text,
                "118,99|119,19|119,19|119,59|124,59|129,59|124,59|119,59|119,39|119,19|118,99",
                "1,01|1,11|1,01",
                "1,00|20,00|0,00|20,00|2,00|20,00|25,00|40,00",
                "VT DN 100|Est. 5|",
                "CV 22,5°|Est. 3|",
                "CV 22,5°|Est. 5|",
                "CV 22,5°|Est. 7|",
                "PVC PBA CL 12 DN 100 - 200,00 m");
    }

    @Test
    void aLongMainIsCutWithOverlapAndMatchLines() throws IOException, UserException {
        List<PdfSheets.Page> pages = sheets(Fixtures.project(LaidMainTest.surveyed(1000))).stream()
                .filter(page -> has(page, PROFILE))
                .toList();
        assertEquals(2, pages.size());
        pages.forEach(
                page -> assertHolds(String.join("|", page.texts()), "Articulação|Est. 25|", "|480,00|500,00|520,00|"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "loteamento", "21", "17", "40"})
    void thePiecesDrawnAreTheBudgetsAndEveryValveOfAMainIsOnItsProfile(String name) throws IOException, UserException {
        Project project = name.matches("\\d+")
                ? Fixtures.project(RandomSchemes.of(Long.parseLong(name)).system())
                : Fixtures.example(name);
        WaterSystem system = Fixtures.set(project.getSystems().get(0), "materials.undecided=adopt");
        Settings.put(project.getParameters(), "drawings.paper", "17".equals(name) ? "A1" : "A3");
        Outcome outcome = Outcome.of(system);
        List<PdfSheets.Page> pages = sheets(project);
        Map<String, Double> drawn = drawn(text(pages, DIAGRAMS));
        assertEquals(
                outcome.table("materials.blocks").column("blocks").sum(),
                Objects.requireNonNullElse(drawn.remove("blocks"), 0.0));
        assertEquals(budgeted(outcome.table("materials.quantities")), drawn);
        Set<String> mains = new Graph(system)
                .scheme().mains().stream()
                        .flatMap(main -> main.pipes().stream())
                        .map(Pipe::getId)
                        .collect(Collectors.toSet());
        Table valves = outcome.table("materials.suggestions");
        String profiles = text(pages, PROFILE);
        Map.of("air-valve", "VT", "washout", "RD", "gate-valve", "RG").forEach((kind, tag) -> {
            long counted = IntStream.range(0, valves.rows())
                    .filter(row -> mains.contains(valves.column("links").text(row, Locale.ROOT))
                            && valves.column("setting").text(row, Locale.ROOT).contains(kind)
                            && !"Declined".equals(valves.column("decision").text(row, Locale.ENGLISH)))
                    .count();
            long flagged = Pattern.compile(tag + " DN \\d+\\|Est. \\d")
                    .matcher(profiles)
                    .results()
                    .count();
            assertTrue(flagged >= counted, flagged + " of " + counted + " " + kind);
        });
    }

    /** Each list times its places. A piece that is counted has as many balloons as its list says. */
    private static Map<String, Double> drawn(String text) {
        Map<String, Double> drawn = new TreeMap<>();
        CELL.matcher(text)
                .results()
                .forEach(cell -> ROW.matcher(cell.group(3)).results().forEach(row -> {
                    double quantity = Fixtures.decimalComma(row.group(2));
                    String piece = row.group(4).replace('|', ' ');
                    if (!"-".equals(row.group(1)) && "un".equals(row.group(3))) {
                        assertEquals(
                                quantity,
                                Collections.frequency(List.of(cell.group(2).split("\\|")), row.group(1)),
                                cell.group());
                    }
                    drawn.merge(
                            piece.startsWith("Bloco") ? "blocks" : piece,
                            quantity * Integer.parseInt(cell.group(1)),
                            Double::sum);
                }));
        return drawn;
    }

    private static Map<String, Double> budgeted(Table lines) {
        Map<String, Double> budgeted = new TreeMap<>();
        for (int row = 0; row < lines.rows(); row++) {
            String group = lines.column("group_key").text(row, Locale.ROOT);
            if ("supply".equals(lines.column("nature").text(row, Locale.ROOT))
                    && (UNITS.contains(group)
                            || group.isEmpty()
                                    && lines.column("item")
                                            .text(row, Locale.ROOT)
                                            .matches(PIECES))) {
                budgeted.merge(
                        lines.column("description").text(row, Languages.PORTUGUESE),
                        lines.column("quantity").number(row),
                        Double::sum);
            }
        }
        return budgeted;
    }
}
