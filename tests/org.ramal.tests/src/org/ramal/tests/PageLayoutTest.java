package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Document;
import org.ramal.core.document.Memorial;
import org.ramal.core.result.Block;
import org.ramal.core.result.Citation;
import org.ramal.core.result.Column;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.PrintedPages;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Numbered captions, the annex of tables, and the pages as poppler measures them. LibreOffice lays out the Word files. */
class PageLayoutTest {
    private static final Locale PORTUGUESE = Languages.PORTUGUESE;

    @TempDir
    private Path folder;

    private static Document report(String example) throws UserException {
        return GeneralReport.of(Documents.calculate(Fixtures.example(example)), PORTUGUESE);
    }

    private static Document document(List<Block> blocks) {
        return new Document(
                PORTUGUESE, new Document.Cover("Memorial", "Teste", List.of(), List.of("Nome"), ""), blocks);
    }

    private static Table table(String title, String key, int rows) {
        return new Table(
                "plugin." + key,
                Text.of(title),
                List.of(
                        Column.words(key, Text.of("Nome"), rows, row -> Text.of("linha" + row)),
                        Column.numbers("length_m", Text.of("Extensão"), Unit.METRE, new double[rows])
                                .summed()));
    }

    private static String part(Path word, String name) throws IOException {
        try (ZipFile zip = new ZipFile(word.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void thePdfHasNoThinPageAndPartsNothing(String example) throws UserException {
        Document report = report(example);
        PrintedPages pages = new PrintedPages(Documents.write(report, folder.resolve(example + ".pdf")));
        assertEquals(List.of(), pages.faults(report));
    }

    @Test
    void norHasWordAndItsContentsKnowThePages() throws IOException, UserException {
        List<String> examples = List.of("sitio-araujo", "loteamento");
        List<Document> reports = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (String example : examples) {
            // The memorial, since LibreOffice takes a minute over a general report.
            reports.add(Memorial.of(Documents.calculate(Fixtures.example(example)), PORTUGUESE));
            files.add(Documents.write(reports.get(files.size()), folder.resolve(example + ".docx")));
        }
        Documents.convert("pdf", folder, files);
        for (int index = 0; index < files.size(); index++) {
            PrintedPages pages = new PrintedPages(folder.resolve(examples.get(index) + ".pdf"));
            assertEquals(List.of(), pages.faults(reports.get(index)), examples.get(index));
            Matcher cached = Pattern.compile("PAGEREF _Ref_table(\\d+) .*?<w:t [^>]*>(\\d+)<")
                    .matcher(part(files.get(index), "word/document.xml"));
            int count = 0;
            for (; cached.find(); count++) {
                int page = pages.lastPageWith("Tabela " + cached.group(1) + " –");
                assertEquals(page, Integer.parseInt(cached.group(2)), 2, examples.get(index) + " " + cached.group(1));
            }
            assertTrue(count > 10);
        }
    }

    /** Among these lengths, the sums or the last row would fall alone on a page. */
    @Test
    void aTableOfAnyLengthEndsWithCompany() throws UserException {
        List<Block> blocks = new ArrayList<>();
        IntStream.range(30, 70).forEach(rows -> {
            blocks.add(new Heading(1, Text.of(rows + " Capítulo")));
            blocks.add(table("Itens " + rows, "item", rows));
            if (rows % 3 == 0) {
                blocks.add(table("Larga " + rows, "item", 2).sideways());
                blocks.add(new Paragraph(Text.of("Uma linha.")));
            }
        });
        Document document = document(blocks);
        assertEquals(List.of(), new PrintedPages(Documents.write(document, folder.resolve("t.pdf"))).faults(document));
    }

    @Test
    void everyFormatNumbersCitesAndAnnexes() throws IOException, UserException {
        Table items = table("Itens", "item", 31);
        Document document = document(List.of(
                new Heading(1, Text.of("1 Adutora")),
                new Paragraph(new Citation(items, name -> Text.join(" ", List.of(Text.of("Ver"), name)))),
                table("Estacas", "station", 31),
                table("Poucas estacas", "station", 30),
                items));
        assertEquals(
                "Ver tabela \"Itens\"",
                ((Paragraph) document.blocks().get(1)).text().in(PORTUGUESE));
        Path word = Documents.write(document, folder.resolve("t.docx"));
        for (String text : List.of(
                Documents.text(Documents.write(document, folder.resolve("t.pdf"))),
                Files.readString(Documents.write(document, folder.resolve("t.html")))
                        .replaceAll("<[^>]*>", ""),
                part(word, "word/document.xml").replaceAll("<w:instrText.*?</w:instrText>|<[^>]*>", ""))) {
            assertHolds(text, "Lista de tabelas", "Ver Tabela 2", "Tabela 1 – Poucas estacas", "Tabela 2 – Itens");
            assertHolds(text, "A Tabela 3 (Estacas) está no anexo de tabelas");
            assertTrue(text.lastIndexOf("Tabela 3 – Estacas · 1 Adutora") > text.lastIndexOf("Anexo de tabelas"));
            assertFalse(text.contains("Lista de figuras"));
        }
        assertHolds(part(word, "word/document.xml"), " SEQ Tabela ", " REF _Ref_table2 ", "TOC \\h \\c ");
        for (String name : List.of("word/styles.xml", "word/settings.xml", "docProps/core.xml")) {
            assertHolds(part(word, name), "pt-BR");
        }
        assertFalse(part(word, "word/settings.xml").contains("updateFields"));
    }
}
