package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.SheetPreview;
import org.ramal.report.cad.plan.Placement;
import org.ramal.report.cad.plan.PlanWindow;
import org.ramal.report.cad.plan.Plans;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.MappedDesigns;
import org.ramal.tests.support.PdfSheets;
import org.ramal.tests.support.SheetCheck;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The plans as the PDF prints them, against the bill of materials and the model. */
class PlanSheetsTest {
    private static final Locale PORTUGUESE = Languages.PORTUGUESE;
    private static final Map<String, String> TAGS =
            Map.of("gate-valve", "RG", "washout", "RD", "air-valve", "VT", "reducing-valve", "VRP");

    @TempDir
    private Path folder;

    private List<String> codes;

    /** The sheets that answer for a part of the plan, and so not a general plan that has others. */
    private List<PdfSheets.Page> plans(Project project) throws IOException, UserException {
        Path file = folder.resolve("sheets.pdf");
        codes = Documents.export(project, file).stream()
                .map(Finding::code)
                .filter(code -> code.matches("labels-left-out|sheets-leave-out"))
                .toList();
        List<PdfSheets.Page> pages = PdfSheets.read(file).stream()
                .filter(page -> has(page, "Planta (geral|\\d+/\\d+).*"))
                .toList();
        assertEquals(
                List.of(),
                pages.stream()
                        .flatMap(page -> SheetCheck.overlaps(page).stream())
                        .toList());
        assertEquals(
                List.of(),
                pages.stream().flatMap(page -> SheetCheck.small(page).stream()).toList());
        pages.stream()
                .skip(1)
                .forEach(page -> assertTrue(
                        has(pages.get(0), "(PRANCHA )?" + page.number() + "A?"), "the key to sheet " + page.number()));
        return pages.size() == 1 ? pages : pages.subList(1, pages.size());
    }

    private static boolean has(PdfSheets.Page page, String pattern) {
        return page.texts().stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }

    @ParameterizedTest
    @CsvSource({
        "town, 1, A3",
        "town, 2, A2",
        "town, 3, A1",
        "town, 4, A3",
        "scheme, 17, A3",
        "scheme, 21, A1",
        "scheme, 40, A2",
        "scheme, 5, A3",
        "vila, 0, A1",
        "acude, 0, A3"
    })
    void theSheetsHoldAllThatTheBudgetBuys(String kind, int seed, String paper) throws IOException, UserException {
        WaterSystem system = switch (kind) {
            case "town" -> MappedDesigns.town(seed, 50 + 40 * seed);
            case "scheme" -> MappedDesigns.scheme(seed);
            default -> Fixtures.set(Fixtures.example(kind).getSystems().get(0), "materials.waste_pct=0");
        };
        Project project = Fixtures.project(system);
        Settings.put(project.getParameters(), "drawings.paper", paper);
        List<PdfSheets.Page> pages = plans(project);
        assertEquals(List.of(), codes);
        ProjectResults results = Documents.calculate(project);
        assertQuantities(results.systems().get(0), pages);
        assertValves(results.systems().get(0), pages);
        assertPipes(
                system, new SheetPreview(results, PORTUGUESE).arrangement().orElseThrow(), Paper.valueOf(paper), pages);
        // Each node has its whole label on one sheet.
        assertEquals(
                system.getNodes().size(),
                pages.stream()
                        .flatMap(page -> page.texts().stream())
                        .filter(text -> text.matches("CT \\d.*"))
                        .count());
    }

    /** By name, the sums of the amounts in the sheets' lists. Each amount is written before the lines of its name. */
    private static Map<String, Double> listed(List<PdfSheets.Page> pages) {
        Map<String, Double> sums = new TreeMap<>();
        for (PdfSheets.Page page : pages) {
            String list = String.join("\n", page.texts()).replaceFirst("(?s).*QUANTITATIVOS DESTA PRANCHA", "");
            Pattern.compile("(?sm)^([\\d.,]+) (?:m|un)\\n"
                            + "(.*?)\\n"
                            + "(?=[\\d.,]+ (?:m|un)\\n"
                            + "|Registros, |Peças |Itens que|LEGENDA)")
                    .matcher(list)
                    .results()
                    .forEach(row -> sums.merge(
                            row.group(2).replace('\n', ' '),
                            Double.parseDouble(row.group(1).replace(".", "").replace(',', '.')),
                            Double::sum));
        }
        return sums;
    }

    private static void assertQuantities(SystemResults results, List<PdfSheets.Page> pages) {
        Map<String, Double> listed = listed(pages);
        Table items = results.table(MaterialsKeys.QUANTITIES, null).orElseThrow();
        Map<String, Double> bill = new TreeMap<>();
        IntStream.range(0, items.rows())
                .filter(row -> items.column("item").text(row, PORTUGUESE).startsWith("pipe:")
                        && items.column("group_key").text(row, PORTUGUESE).isEmpty())
                .forEach(row -> bill.merge(
                        items.column("description").text(row, PORTUGUESE).replaceFirst("^Tubo ", ""),
                        items.column("quantity").number(row),
                        Double::sum));
        assertTrue(!bill.isEmpty());
        // The bill rounds each stage to the centimetre.
        bill.forEach((pipe, metres) -> assertEquals(
                metres,
                listed.keySet().stream()
                        .filter(name ->
                                name.matches("(Rede|Adutora|Sucção|Interligação) .*") && name.endsWith(" " + pipe))
                        .mapToDouble(listed::get)
                        .sum(),
                0.0201,
                pipe));
        for (TableKey key : List.of(MaterialsKeys.NODES, MaterialsKeys.LINKS)) {
            pieces(results, key, "pieces")
                    .forEach(piece -> listed.merge(
                            piece.split(" × ", 2)[1], -Double.parseDouble(piece.split(" ")[0]), Double::sum));
        }
        boolean whole = pages.stream().noneMatch(page -> has(page, "Itens que.*"));
        String counted =
                whole ? "(?!Rede|Adutora|Sucção|Interligação|Hidrante).*" : "(Registro|Descarga|Ventosa|Válvula).*";
        listed.forEach((name, left) -> assertTrue(left == 0 || !name.matches(counted), name + " " + left));
    }

    private static List<String> pieces(SystemResults results, TableKey key, String column) {
        Table table = results.table(key, null).orElseThrow();
        return IntStream.range(0, table.rows())
                .boxed()
                .flatMap(row ->
                        Stream.of(table.column(column).text(row, PORTUGUESE).split("; ")))
                .toList();
    }

    private static void assertValves(SystemResults results, List<PdfSheets.Page> pages) {
        List<String> items = Stream.of(MaterialsKeys.NODES, MaterialsKeys.LINKS)
                .flatMap(key -> pieces(results, key, "items").stream())
                .toList();
        assertTrue(items.stream().anyMatch(item -> item.contains("gate-valve")));
        TAGS.forEach((kind, tag) -> {
            long bought = items.stream()
                    .filter(item -> item.contains(" " + kind))
                    .mapToInt(item -> Integer.parseInt(item.split(" ")[0]))
                    .sum();
            long shown = pages.stream()
                    .flatMap(page -> page.texts().stream())
                    .filter(text -> text.startsWith(tag + " DN"))
                    .count();
            assertEquals(bought, shown, kind);
        });
        pages.forEach(page -> TAGS.values()
                .forEach(tag ->
                        assertTrue(!has(page, tag + " DN.*") || has(page, tag + ": .*"), "the legend of " + tag)));
    }

    private static void assertPipes(
            WaterSystem system, Plans.Arrangement layout, Paper paper, List<PdfSheets.Page> pages) {
        List<PlanWindow> all = Stream.concat(layout.windows().stream(), layout.strips().stream())
                .toList();
        for (Link link : system.getLinks()) {
            double[] route = layout.pipes().get(system.getLinks().indexOf(link));
            for (int step = 0; step <= 100; step++) {
                Routes.Spot spot = Routes.along(route, step / 100.0);
                assertTrue(all.stream().anyMatch(window -> window.holds(8.9, spot.x(), spot.y())), link.getId());
            }
            assertTrue(
                    !(link instanceof Pipe)
                            || pages.stream().anyMatch(page -> page.texts().contains(link.getId())),
                    link.getId());
            if (all.stream().noneMatch(window -> window.holds(0, route))) {
                boolean inStrips = layout.strips().stream()
                        .anyMatch(strip -> IntStream.rangeClosed(0, 100)
                                .mapToObj(step -> Routes.along(route, step / 100.0))
                                .anyMatch(spot -> strip.holds(0, spot.x(), spot.y())));
                long matched = IntStream.range(0, pages.size())
                        .filter(at -> has(pages.get(at), "CONTINUA NA PRANCHA \\d+[A-C]?")
                                && (at < layout.windows().size()
                                        ? meetsMatchLine(
                                                layout.windows().get(at).onPaper(route), paper, pages.get(at))
                                        : inStrips))
                        .count();
                assertTrue(matched >= (inStrips ? 1 : 2), "the match lines of " + link.getId());
            }
        }
    }

    private static boolean meetsMatchLine(double[] route, Paper paper, PdfSheets.Page page) {
        double left = Paper.BINDING;
        double bottom = paper.height - paper.margin - paper.windowHeight();
        return page.figures().stream()
                .filter(figure -> figure.dashed() && figure.points().length == 4)
                .map(PdfSheets.Figure::points)
                .anyMatch(line -> IntStream.range(1, route.length / 2)
                        .anyMatch(at -> Line2D.linesIntersect(
                                line[0] - left,
                                line[1] - bottom,
                                line[2] - left,
                                line[3] - bottom,
                                route[2 * at - 2],
                                route[2 * at - 1],
                                route[2 * at],
                                route[2 * at + 1])));
    }

    @Test
    void theVillageTakesTwoSheetsAndNeitherIsNearlyEmpty() throws IOException, UserException {
        List<PdfSheets.Page> pages = plans(Fixtures.example("vila"));
        assertEquals(2, pages.size());
        pages.forEach(page -> assertTrue(
                page.texts().stream().filter(text -> text.startsWith("CT ")).count() > 25));
    }

    @Test
    void sheetsThatArePlacedByHandStayThereAndWhatTheyLeaveOutIsTold() throws IOException, UserException {
        Project project = Fixtures.example("vila");
        Settings.put(project.getParameters(), Plans.SCALE, "2000");
        Placement.put(project, List.of(new Placement(513_500, 9_240_400, 0)));
        plans(project);
        assertEquals(List.of("sheets-leave-out"), codes);
        Placement.put(project, List.of(new Placement(513_500, 9_240_400, 0), new Placement(513_500, 9_239_560, 3)));
        Fixtures.set(project.getSystems().get(0), "materials.waste_pct=0");
        List<PdfSheets.Page> pages = plans(project);
        assertEquals(List.of(), codes);
        ProjectResults results = Documents.calculate(project);
        assertQuantities(results.systems().get(0), pages);
        assertPipes(
                project.getSystems().get(0),
                new SheetPreview(results, PORTUGUESE).arrangement().orElseThrow(),
                Paper.A1,
                pages);
        // The main runs off both, and gets a strip with its stations.
        assertHolds(pages.get(2).texts().toString(), "FAIXA 4", "Est. 0", "Est. 5");
        Settings.put(project.getParameters(), Placement.KEY, "513500 here");
        assertHolds(assertThrows(UserException.class, () -> plans(project)).getMessage(), "513500 here", Placement.KEY);
    }
}
