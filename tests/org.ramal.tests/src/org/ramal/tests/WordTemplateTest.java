package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.UsedReport.PICTURE;
import static org.ramal.tests.support.UsedReport.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Document;
import org.ramal.core.result.Heading;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.OfficeFile;
import org.ramal.tests.support.OpenXml;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.UsedReport;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** What a report takes from an office's Word file, and what it leaves there. */
class WordTemplateTest {
    private static final String HEADER = "word/header-default.xml";
    private static final String FOOTER = "word/footer-default.xml";

    @TempDir
    private Path folder;

    /** Three pages: a cover with a picture, the contents and a chapter. */
    private static Document report(String title, String alert) throws IOException {
        return new Document(
                Languages.PORTUGUESE,
                new Document.Cover(
                        "Memorial", title, List.of(), List.of(), alert, Optional.of(Documents.picture(8, 4))),
                List.of(new Heading(1, Text.of("1 Rede"))));
    }

    private Path pour(Path template, String alert) throws IOException, UserException {
        return Documents.write(
                report("Vila Nova", alert).withTemplate(Optional.of(template)),
                folder.resolve("new-" + template.getFileName().toString().replace(".dotx", ".docx")));
    }

    private static OfficeFile sound(Path report) throws IOException {
        OfficeFile file = OfficeFile.read(report);
        assertEquals(
                List.of(),
                file.names().stream()
                        .filter(name -> file.text(name).contains("OLD"))
                        .toList());
        List<String> ids = Pattern.compile("(?<=docPr id=.)\\d+")
                .matcher(file.everything())
                .results()
                .map(MatchResult::group)
                .toList();
        assertFalse(ids.isEmpty());
        assertEquals(ids.stream().distinct().toList(), ids);
        OpenXml.assertValid(List.of(report));
        return file;
    }

    private Path plain(String name, String header) throws IOException {
        UsedReport old = new UsedReport();
        return old.save(
                folder.resolve(name),
                old.band("header", "default", header) + old.band("footer", "default", line("RUA")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"used-before", "two-sections", "word-online"})
    void theReferenceTemplatesGiveOnlyTheirLetterhead(String name) throws IOException, UserException {
        OfficeFile file = sound(pour(Imported.shared("inputs/ordinary/template-" + name + ".docx"), ""));
        assertHolds(file.text(HEADER), "TIMBRE");
        assertHolds(file.text(FOOTER), "ENDERECO");
        assertEquals(
                1, file.names().stream().filter(part -> part.contains("media")).count());
    }

    @Test
    void aDotxWithAnyMainPartGivesItsStylesNumberingMarginsAndLogo() throws IOException, UserException {
        UsedReport old = new UsedReport().main("texto/principal.xml", "template");
        OfficeFile file = sound(pour(
                old.save(
                        folder.resolve("t.dotx"),
                        old.band("header", "default", PICTURE + PICTURE)
                                + "<w:pgMar w:left='1701' w:top='1in' w:footer='0'/>"),
                ""));
        assertHolds(file.text("word/styles.xml"), "AB12CD");
        assertHolds(file.text("word/numbering.xml"), "Cap. %1");
        assertHolds(file.text("word/document.xml"), "'Ttulo1'", "w:left='1701'", "w:top='1440'", "w:footer='560'");
        assertHolds(file.text("[Content_Types].xml"), "document.main");
        assertHolds(file.text("word/_rels/header-default.xml.rels"), "media/");
        assertEquals(
                2, file.names().stream().filter(part -> part.contains("media")).count());
    }

    @Test
    void theLetterheadShowsOnThePagesWhereTheTemplateHasIt() throws IOException, UserException {
        UsedReport inherited = new UsedReport();
        inherited.section(inherited.band("header", "default", line("TIMBRE")));
        UsedReport annex = new UsedReport();
        annex.section(annex.band("header", "default", line("TIMBRE")));
        UsedReport cover = new UsedReport();
        cover.section(cover.band("header", "default", line("CAPA")));
        UsedReport first = new UsedReport();
        UsedReport only = new UsedReport();
        UsedReport even = new UsedReport().settings("<w:evenAndOddHeaders/>");
        List<Path> reports = new ArrayList<>();
        for (Path template : List.of(
                inherited.save(folder.resolve("inherited.docx"), ""),
                annex.save(folder.resolve("annex.docx"), annex.band("header", "default", "<w:p/>")),
                cover.save(folder.resolve("cover.docx"), cover.band("header", "default", line("TIMBRE"))),
                first.save(
                        folder.resolve("first.docx"),
                        first.band("header", "first", line("CAPA") + PICTURE)
                                + first.band("header", "default", line("TIMBRE") + PICTURE) + "<w:titlePg/>"),
                only.save(folder.resolve("only.docx"), only.band("header", "first", line("CAPA")) + "<w:titlePg/>"),
                even.save(
                        folder.resolve("even.docx"),
                        even.band("header", "even", line("VERSO")) + even.band("header", "default", line("TIMBRE"))))) {
            reports.add(pour(template, "RASCUNHO"));
            sound(reports.get(reports.size() - 1));
        }
        Documents.convert("pdf", folder, reports);
        assertEquals(List.of("TIMBRE", "TIMBRE", "TIMBRE"), tops("inherited"));
        assertEquals(List.of("TIMBRE", "TIMBRE", "TIMBRE"), tops("annex"));
        assertEquals(List.of("CAPA", "TIMBRE", "TIMBRE"), tops("cover"));
        assertEquals(List.of("CAPA", "TIMBRE", "TIMBRE"), tops("first"));
        assertEquals(List.of("CAPA", "Vila Nova · Memorial", "Vila Nova · Memorial"), tops("only"));
        assertEquals(List.of("TIMBRE", "VERSO", "TIMBRE"), tops("even"));
    }

    /** The first line of each page, all of which must have the warning. */
    private List<String> tops(String name) {
        String[] pages = Run.of(
                        "pdftotext",
                        "-layout",
                        "-enc",
                        "UTF-8",
                        folder.resolve("new-" + name + ".pdf").toString(),
                        "-")
                .expect(0)
                .out()
                .split("\f");
        Stream.of(pages).forEach(page -> assertHolds(page, "RASCUNHO"));
        return Stream.of(pages)
                .map(page -> page.strip().lines().findFirst().orElseThrow().strip())
                .toList();
    }

    @Test
    void aHeadersFieldsCommentsAndRevisionsLeaveTheOldReportBehind() throws IOException, UserException {
        String stale = "<w:r><w:t>OLD</w:t></w:r>";
        OfficeFile file = sound(pour(
                plain(
                        "t.docx",
                        "<w:p><w:fldSimple w:instr='TITLE'>" + stale + "</w:fldSimple><w:r><w:fldChar"
                                                                     + " w:fldCharType='begin'/></w:r><w:r><w:instrText>AUTHOR</w:instrText></w:r><w:r><w:fldChar"
                                                                     + " w:fldCharType='separate'/></w:r>" + stale
                                + "<w:r><w:fldChar w:fldCharType='end'/></w:r><w:sdt><w:sdtPr><w:dataBinding"
                                + " w:xpath='/client[1]' w:storeItemID='1'/></w:sdtPr><w:sdtContent>"
                                + stale
                                + "</w:sdtContent></w:sdt><w:r><w:commentReference w:id='0'/></w:r><w:del w:id='1'"
                                + " w:author='OLD'><w:r><w:delText>OLD</w:delText></w:r></w:del><w:ins w:id='2'"
                                + " w:author='OLD'><w:r><w:t>TIMBRE</w:t></w:r></w:ins><w:fldSimple"
                                + " w:instr='PAGE'/></w:p>"),
                "RASCUNHO"));
        assertHolds(file.text(HEADER), "Vila Nova", "TIMBRE", "PAGE");
        assertHolds(file.text(FOOTER), "RASCUNHO", "RUA");
    }

    @Test
    void anEarlierReportOfRamalsLosesItsTitleAndItsWarning() throws IOException, UserException {
        Document earlier = report("OLD · CLIENT", "OLD WARNING");
        Path own = Documents.write(earlier, folder.resolve("own.docx"));
        assertHolds(sound(pour(own, "")).text(HEADER), "Vila Nova · Memorial");
        Path headed = Documents.write(
                earlier.withTemplate(Optional.of(plain("t.docx", line("TIMBRE")))), folder.resolve("headed.docx"));
        assertHolds(sound(pour(headed, "")).everything(), "TIMBRE", "RUA");
    }

    @Test
    void aMissingPartOrADocumentTypeIsRefusedByName() throws IOException {
        Path template = plain("t.docx", PICTURE);
        Path lacking = OfficeFile.read(template).remove("word/media/logo.png").save(folder.resolve("lacking.docx"));
        assertHolds(
                assertThrows(UserException.class, () -> pour(lacking, "")).getMessage(),
                "lacking.docx",
                "word/media/logo.png");
        Path typed = OfficeFile.read(template)
                .replace("word/styles.xml", "<w:styles", "<!DOCTYPE x><w:styles")
                .save(folder.resolve("typed.docx"));
        assertHolds(
                assertThrows(UserException.class, () -> pour(typed, "")).getMessage(), "typed.docx", "word/styles.xml");
        Path huge = OfficeFile.read(template)
                .put("word/media/logo.png", new byte[65 << 20])
                .save(folder.resolve("huge.docx"));
        assertHolds(assertThrows(UserException.class, () -> pour(huge, "")).getMessage(), "huge.docx", "64 MB");
        assertFalse(Files.exists(folder.resolve("new-huge.docx")));
    }

    @Test
    void mutationsEndInAReportOrARefusalThatNamesTheTemplate() throws IOException {
        Path template = plain("t.docx", line("TIMBRE") + PICTURE);
        Random random = new Random(17);
        int poured = 0;
        for (int round = 0; round < 200; round++) {
            OfficeFile file = OfficeFile.read(template);
            String part = file.names().get(random.nextInt(file.names().size()));
            List<MatchResult> pieces = Pattern.compile("<[^<>]*/>|(?<==')[^']*|^.")
                    .matcher(file.text(part))
                    .results()
                    .toList();
            List<MatchResult> values = Pattern.compile("(?<==')[^']*|^.")
                    .matcher(file.text(part))
                    .results()
                    .toList();
            List<MatchResult> among = random.nextBoolean() ? pieces : values;
            MatchResult piece = among.get(random.nextInt(among.size()));
            file.put(
                    part,
                    file.text(part).substring(0, piece.start())
                            + List.of("", "-1", "../..", "%", "<", "99999999999")
                                    .get(random.nextInt(6))
                            + file.text(part).substring(piece.end()));
            try {
                assertFalse(OfficeFile.read(pour(file.save(folder.resolve("mutant.docx")), ""))
                        .everything()
                        .contains("OLD"));
                poured++;
            } catch (UserException refusal) {
                assertHolds(refusal.getMessage(), "The template", "mutant.docx");
            }
        }
        assertTrue(poured > 50 && poured < 200, poured + " were poured");
    }
}
