package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Memorial;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.FileFormat;
import org.ramal.model.Project;
import org.ramal.tests.support.RandomTrees;
import org.ramal.tests.support.Run;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The memorial, read back from its files. */
class ReportTest {
    private static final Pattern RAW_KEY = Pattern.compile("![a-z][\\w.-]+!|\\{\\d}|\\bnull\\b|NaN");

    @TempDir
    Path folder;

    private Path write(Project project, String name, Locale locale) throws UserException {
        Path file = folder.resolve(name);
        Memorial.write(
                Engine.installed().calculate(project),
                locale,
                FileFormat.forFile(FileFormat.reports(), file).orElseThrow(),
                file);
        return file;
    }

    private static List<String> pages(Path pdf) {
        return List.of(Run.of("pdftotext", "-layout", "-enc", "UTF-8", pdf.toString(), "-")
                .expect(0)
                .out()
                .replace('\u00a0', ' ')
                .split("\f"));
    }

    @Test
    void thePdfShowsEachStepAndItsContentsPointAtTheRightPages() throws UserException {
        Project project = example("sitio-araujo");
        project.setEngineer("Nome do responsável");
        project.setArt("CE2026-1");
        Path pdf = write(project, "m.pdf", Languages.PORTUGUESE);
        List<String> pages = pages(pdf);
        assertTrue(pages.get(0).contains("MEMORIAL DE CÁLCULO")
                && pages.get(0).contains("Nome do responsável")
                && pages.get(0).contains("CE2026-1"));
        // In the order of writing, so that a sentence which wraps in its cell is not mixed with the cells beside it.
        String text = Run.of("pdftotext", "-raw", "-enc", "UTF-8", pdf.toString(), "-")
                .expect(0)
                .out()
                .replaceAll("[\\s\\u00a0]+", " ");
        for (String expected : List.of(
                "= 172 × 4 = 688 hab",
                "95,30 mca",
                "28+2,37",
                "102,75",
                "acima da pressão de serviço do tubo",
                "Envoltória máxima")) {
            assertTrue(text.contains(expected), expected);
        }
        Matcher line = Pattern.compile("(?m)^\\s*(\\d[\\d.]* \\p{L}.*?)[ .]*\\s(\\d+)$")
                .matcher(pages.get(1));
        int entries = 0;
        for (; line.find(); entries++) {
            assertTrue(
                    pages.get(Integer.parseInt(line.group(2)) - 1)
                            .replaceAll(" +", " ")
                            .contains(line.group(1).replaceAll(" +", " ")),
                    line.group());
        }
        assertTrue(entries > 10);
        List<String> fonts =
                Run.of("pdffonts", pdf.toString()).out().lines().skip(2).toList();
        assertTrue(
                !fonts.isEmpty() && fonts.stream().allMatch(font -> font.matches(".* yes +yes +yes .*")),
                fonts.toString());
    }

    @Test
    void aLongSheetLiesOnItsSideAndRepeatsItsHeader() throws UserException {
        Path pdf = write(
                project(set(RandomTrees.make(3, 450, true), "network.sheets=rural")), "m.pdf", Languages.PORTUGUESE);
        List<String> pages = pages(pdf);
        String sizes = Run.of("pdfinfo", "-l", "999", pdf.toString()).out();
        Set<String> reaches = new HashSet<>();
        for (int page = 0; page < pages.size(); page++) {
            List<String> rows = Pattern.compile("(?m)^\\s*(T\\d+) +\\w+ +N\\d+ +\\d")
                    .matcher(pages.get(page))
                    .results()
                    .map(row -> row.group(1))
                    .toList();
            if (!rows.isEmpty()) {
                assertTrue(pages.get(page).contains("Planilha de cálculo da rede")
                        && pages.get(page).contains("Cota piezométrica"));
                assertTrue(Pattern.compile("Page +" + (page + 1) + " size: +842 x 595")
                        .matcher(sizes)
                        .find());
                rows.forEach(row -> assertTrue(reaches.add(row), row + " twice"));
            }
        }
        assertEquals(450, reaches.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lagoa-do-ne", "sitio-araujo", "loteamento"})
    void noRawKeyReachesAReport(String example) throws IOException, UserException {
        for (Locale locale : List.of(Languages.PORTUGUESE, Languages.ENGLISH)) {
            String html = Files.readString(write(example(example), "m.html", locale));
            assertEquals(
                    List.of(),
                    RAW_KEY.matcher(html).results().map(match -> match.group()).toList());
            assertFalse(html.contains("src=") || html.contains("http"));
        }
    }

    @Test
    void aUsersTextStaysText() throws IOException, UserException {
        Project project = example("loteamento");
        project.setClient("<script>a & b</script> {0}");
        project.getSystems().get(0).setName("<b>{1}</b>");
        project.getSystems().get(0).getNodes().get(1).setId("</text><i>");
        String html = Files.readString(write(project, "m.html", Languages.PORTUGUESE));
        assertFalse(html.contains("<script") || html.contains("<i>") || html.contains("<b>{1}"));
        assertTrue(html.contains("&lt;script&gt;a &amp; b&lt;/script&gt; {0}"));
        assertTrue(pages(write(project, "m.pdf", Languages.PORTUGUESE)).get(0).contains("<script>a & b</script> {0}"));
    }

    @Test
    void anIncompleteMemorialSaysSoOnEveryPage() throws UserException {
        Project project = project(set(example("sitio-araujo").getSystems().get(0), "pumping.hours=25"));
        assertTrue(pages(write(project, "m.pdf", Languages.PORTUGUESE)).stream()
                .allMatch(page -> page.contains("CÁLCULO INCOMPLETO")));
    }

    @Test
    void theSignedPageNamesTheDocumentAndFindingsShowValueAndLimit() throws UserException {
        List<String> pages = pages(write(example("sitio-araujo"), "m.pdf", Languages.PORTUGUESE));
        String last = pages.get(pages.size() - 1).replaceAll("\\s+", " ");
        assertTrue(last.contains("Encerra-se aqui") && last.contains("Rede T99-T122") && last.contains("CREA"), last);
        assertTrue(last.contains("Página " + pages.size() + " / " + pages.size()), last);
        // A static level of 337.39 m over a ground of 274.90 m.
        assertTrue(Pattern.compile("62,49 mca +50,00 mca")
                .matcher(String.join("", pages))
                .find());
    }
}
