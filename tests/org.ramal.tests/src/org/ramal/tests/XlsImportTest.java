package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.catalog.PriceBook;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;

/** Files named XLS: Excel 97–2003 workbooks, here as LibreOffice saves them, and what else goes by that name. */
class XlsImportTest {
    static final Path WORKBOOKS = Fixtures.ROOT.resolve("tests/data/workbooks");
    static final String PAGE = """
        <html><body><h1>Localidade: Jo&atilde;o Pessoa</h1><table><tr><td>
        <table><tr><th rowspan=2>Código<th rowspan=2>Descrição<th rowspan=2>Unidade<th colspan=2>Preço unitário
        <tr><th>com BDI<th>sem BDI
        <tr><td>97121<td>Tubo<br>PVC<td>M<td>2,94<td>R$&nbsp;2,35
        <tr><td>90105<td>Vala<td>M3<td>1.543,21<td x:num="1234.567">1.234,57</table></table>
        """;
    static final String XML = """
        <?xml version="1.0"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>
        <Worksheet ss:Name="PB"><Table>
        <Row><Cell><Data ss:Type="String">Código</Data></Cell><Cell ss:Index="3"><Data ss:Type="String">Preço</Data></Cell></Row>
        <Row><Cell ss:MergeAcross="1"><Data ss:Type="Number">97121</Data></Cell><Cell ss:StyleID="n"><Data ss:Type="Number">1.234</Data></Cell></Row>
        </Table></Worksheet></Workbook>
        """;

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.xls"), text);
    }

    @Test
    void aWorkbookGivesItsFormulasLinksDatesAndMergedTitles() throws Exception {
        Path file = WORKBOOKS.resolve("precos.xls");
        Imported imported = Imported.of(file, "regime=nao-desonerado", "sheet=SEM Desoneração");
        assertEquals("97121=12.5 90105=1234.567", PriceImportTest.costs(imported));
        // A comment in the sheet names a city, and is no title.
        assertEquals("null 03/2025 Não desonerado", PriceImportTest.basis(imported));
        assertEquals(
                "Assentamento de tubo",
                new PriceBook(Fixtures.project(imported.system()))
                        .search("97121")
                        .get(0)
                        .description());
        assertEquals("97121=11 90105=1100.25", PriceImportTest.costs(Imported.of(file, "regime=desonerado")));
        Imported.refused("percentages", file, "sheet=Participação");
        Imported.refused("has these sheets", file, "sheet=Antiga");
    }

    @Test
    void reachesComeFromAWorkbookFromTextAndFromAPage() throws Exception {
        assertEquals(1370.5, Imported.of(WORKBOOKS.resolve("trechos.xls")).length());
        assertEquals(
                1370.5,
                Imported.of(file(TableImportTest.CLEAN.replace(';', '\t'))).length());
        String page =
                "<table><tr><td>" + TableImportTest.CLEAN.replace(";", "<td>").replace("\n", "<tr><td>");
        assertEquals(1370.5, Imported.of(file(page)).length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
    void aPageIsReadWithItsSpansAndFullValues(String charset) throws Exception {
        Imported imported = Imported.of(Files.write(folder.resolve("a.xls"), PAGE.getBytes(charset)));
        assertEquals("97121=2.35 90105=1234.567", PriceImportTest.costs(imported));
        assertEquals("PB null null", PriceImportTest.basis(imported));
    }

    @Test
    void excelsXmlIsReadWithItsGapsAndFormats() throws Exception {
        assertEquals("97121=1.234", PriceImportTest.costs(Imported.of(file(XML))));
        Imported.refused("percentages", file(XML.replace("StyleID=\"n", "StyleID=\"p")));
        Imported.refused("damaged", file(XML.substring(0, XML.indexOf("</Table>"))));
    }

    @Test
    void whatCannotBeReadIsExplained() throws Exception {
        Imported.refused("web page with no table", file("<!DOCTYPE html><p>Sessão expirada"));
        Imported.refused("Excel 95", file("\t\0\4\0\2\0\20\0"));
        byte[] whole = Files.readAllBytes(WORKBOOKS.resolve("precos.xls"));
        Imported.refused("damaged", Files.write(folder.resolve("a.xls"), Arrays.copyOf(whole, whole.length / 2)));
        Imported.refused("64 MB", Files.write(folder.resolve("a.xls"), Arrays.copyOf(whole, 65 << 20)));
        Imported.refused("32 MB", file(PAGE + " ".repeat(32 << 20)));
    }
}
