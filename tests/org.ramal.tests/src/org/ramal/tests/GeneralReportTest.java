package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.set;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Document;
import org.ramal.core.result.Paragraph;
import org.ramal.model.Project;
import org.ramal.model.ReportImage;
import org.ramal.model.ReportPart;
import org.ramal.model.io.ProjectFiles;
import org.ramal.report.general.Delivery;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The general report, and the Word file as LibreOffice reads it. */
class GeneralReportTest {
    @TempDir
    private Path folder;

    private static Document report(Project project) throws UserException {
        return GeneralReport.of(Documents.calculate(project), Languages.PORTUGUESE);
    }

    private static List<String> headings(Document document) {
        return document.headings().stream()
                .map(heading -> heading.text().in(document.locale()).replaceFirst("^[\\d.]+ ", ""))
                .toList();
    }

    private static String prose(Document document) {
        return document.blocks().stream()
                .filter(Paragraph.class::isInstance)
                .map(block -> ((Paragraph) block).text().in(document.locale()))
                .collect(Collectors.joining("\n"))
                .replace('\u00a0', ' ');
    }

    private static ReportPart part(Project project, String key, String text) {
        ReportPart part = MAKE.createReportPart();
        part.setKey(key);
        part.setText(text);
        project.getReportParts().add(part);
        return part;
    }

    @Test
    void theDescriptionFollowsTheCalculation() throws UserException {
        Project project = example("sitio-araujo");
        assertHolds(
                prose(report(project)),
                "a população de projeto é de 1.022 habitantes",
                "altura manométrica de 95,30 mca",
                "A potência do motor é de 10,00 cv",
                "Nem todos os critérios são atendidos nesta unidade");
        set(project.getSystems().get(0), "demand.growth_pct=0");
        assertHolds(prose(report(project)), "a população de projeto é de 688 habitantes");
    }

    @Test
    void chaptersAndSpecificationsFollowWhatTheDesignHas() throws UserException {
        List<String> village = headings(report(example("vila")));
        List<String> estate = headings(report(example("loteamento")));
        for (String title :
                List.of("Captação e recalque", "Adutora", "Reservação", "Conjunto motobomba e barrilete", "Cloração")) {
            assertTrue(village.contains(title) && !estate.contains(title), title);
        }
        for (String title : List.of(
                "Apresentação",
                "Manancial",
                "Ligações prediais",
                "Orçamento",
                "Cronograma físico-financeiro",
                "BDI e encargos sociais",
                "Quantitativos")) {
            assertTrue(village.contains(title) && estate.contains(title), title);
        }
        assertFalse(village.contains("Anexos") || village.contains("Tubos de polietileno"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void noRawKeyReachesIt(String name) throws IOException, UserException {
        for (Locale locale : List.of(Languages.PORTUGUESE, Languages.ENGLISH)) {
            String html = Files.readString(Documents.write(
                    GeneralReport.of(Documents.calculate(example(name)), locale), folder.resolve("r.html")));
            assertEquals(
                    List.of(),
                    java.util.regex.Pattern.compile("![a-z][\\w.-]+!|\\{\\d}|\\bnull\\b|NaN|Optional")
                            .matcher(html)
                            .results()
                            .map(match -> match.group())
                            .toList());
        }
    }

    @Test
    void theDesignersChoicesTextsAndPicturesReachPdfAndWordWithTheOfficesTemplate() throws IOException, UserException {
        Project project = example("loteamento");
        project.setLogo(Documents.picture(60, 20).encode());
        project.setSignature("Engenharia sanitária");
        part(project, "schedule", null).setOmitted(true);
        part(project, "specification.trench", "Vala <b>própria</b> & funda.");
        ReportImage image = MAKE.createReportImage();
        image.setCaption("Laudo do laboratório");
        image.setData(Documents.picture(300, 200).encode());
        part(project, "water-analysis", "Água dentro dos padrões.").getImages().add(image);
        ProjectFiles.save(project, folder.resolve("p.ramal"));
        Path page = Files.writeString(folder.resolve("modelo.fodt"), """
            <?xml version="1.0" encoding="UTF-8"?>
            <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" office:version="1.2"
                xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
                office:mimetype="application/vnd.oasis.opendocument.text">
            <office:styles/><office:automatic-styles><style:page-layout style:name="page"><style:page-layout-properties/>
                <style:header-style><style:header-footer-properties/></style:header-style>
                </style:page-layout></office:automatic-styles>
            <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="page">
            <style:header><text:p>Timbre do escritório</text:p></style:header></style:master-page></office:master-styles>
            <office:body><office:text><text:h text:outline-level="1">Texto de exemplo</text:h></office:text></office:body></office:document>
            """);
        Documents.convert("docx", folder, List.of(page));
        Document document = report(ProjectFiles.load(folder.resolve("p.ramal")))
                .withTemplate(Optional.of(folder.resolve("modelo.docx")));
        Documents.convert("pdf", folder, List.of(Documents.write(document, folder.resolve("word.docx"))));
        for (Path pdf : List.of(folder.resolve("word.pdf"), Documents.write(document, folder.resolve("own.pdf")))) {
            String text = Documents.text(pdf);
            assertHolds(
                    text,
                    "Vala <b>própria</b> & funda.",
                    "Anexos",
                    "Água dentro dos padrões.",
                    "Laudo do laboratório",
                    "Engenharia sanitária");
            assertFalse(text.contains("Cronograma")
                    || text.contains("O traçado será locado")
                    || text.contains("Texto de exemplo"));
            assertEquals(
                    2,
                    Run.of("pdfimages", "-list", pdf.toString())
                            .out()
                            .lines()
                            .filter(line -> line.contains(" image "))
                            .count());
        }
        String word = Documents.text(folder.resolve("word.pdf"));
        assertTrue(word.split("Timbre do escritório").length > 10, word.substring(0, 900));
    }

    @Test
    void aNetworkFromEpanetIsDeliveredAndDescribedByItsBores() throws IOException, UserException {
        Path file = Files.writeString(folder.resolve("rede.inp"), """
            [OPTIONS]
            Units LPS
            [JUNCTIONS]
            A 100 1
            B 98 0.5
            [RESERVOIRS]
            R 120
            [PIPES]
            T1 R A 500 77.2 140
            T2 A B 300 54.6 140
            T3 A B 150 54.6 140
            """);
        Project project = Fixtures.project(Imported.of(file).system());
        Delivery delivery =
                new Delivery(Documents.calculate(project), Languages.PORTUGUESE, Optional.empty(), () -> false);
        for (Delivery.Item item : Delivery.Item.usual(project)) {
            delivery.write(item, item.file(folder, "rede", Languages.PORTUGUESE));
        }
        assertHolds(
                Documents.text(Delivery.Item.REPORT_PDF.file(folder, "rede", Languages.PORTUGUESE)),
                "500,00 m de tubo com diâmetro interno de 77,2 mm",
                "450,00 m de tubo com diâmetro interno de 54,6 mm");
    }

    @Test
    void aFileThatIsNoTemplateIsRefusedByNameAndTheOldReportStays() throws IOException, UserException {
        Document document = report(example("loteamento"))
                .withTemplate(Optional.of(Files.writeString(folder.resolve("antigo.doc"), "not a zip")));
        Path old = Files.writeString(folder.resolve("r.docx"), "old");
        assertHolds(
                assertThrows(UserException.class, () -> Documents.write(document, old))
                        .getMessage(),
                "antigo.doc",
                "not a Word document");
        assertEquals("old", Files.readString(old));
    }
}
