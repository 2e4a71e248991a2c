package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.document.Document;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Run;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** What a signer would query in the calculations and their description. */
class CalculationWordingTest {
    private static final Locale PORTUGUESE = Languages.PORTUGUESE;

    private static Document report(String example) throws UserException {
        return GeneralReport.of(Documents.calculate(Fixtures.example(example)), PORTUGUESE);
    }

    private static boolean says(Document report, String words) {
        return report.blocks().stream()
                .anyMatch(block -> block instanceof Paragraph paragraph
                        && paragraph
                                .text()
                                .in(PORTUGUESE)
                                .replace('\u00a0', ' ')
                                .contains(words));
    }

    @Test
    void figuresThatSeemToDisagreeAreExplained() throws UserException {
        Document well = report("sitio-araujo");
        // 40 m³ are built where 49.07 m³ are required.
        assertTrue(says(well, "A capacidade corresponde a 81,5 % do volume necessário."));
        assertTrue(says(well, "24,0 h de dosagem por dia, embora a bomba funcione 16,0 h"));
        Document dam = report("acude");
        assertFalse(says(dam, "A capacidade corresponde"));
        assertFalse(says(dam, "embora a bomba funcione"));
        assertTrue(says(dam, "na entrada dos filtros sujos"));
    }

    @Test
    void theMonthlyCostNamesEachOfItsTerms() throws UserException {
        Document report = report("acude");
        Figure total = report.blocks().stream()
                .filter(block -> block instanceof Figure figure && figure.key().equals("running.start_month_brl"))
                .map(Figure.class::cast)
                .findFirst()
                .orElseThrow();
        // Energy, chlorine, coagulant, staff and maintenance.
        assertEquals(
                5,
                report.legend(total).stream()
                        .map(Document.Entry::value)
                        .distinct()
                        .count());
    }

    @Test
    void typedMoneyShowsItsCentsAndLosesNoDigit() {
        assertEquals("R$\u00a00,80", Unit.REAIS.showPlain(0.8).in(PORTUGUESE));
        assertEquals("R$\u00a01.518,00", Unit.REAIS.showPlain(1518).in(PORTUGUESE));
        assertEquals("R$\u00a00,8125", Unit.REAIS.showPlain(0.8125).in(PORTUGUESE));
    }

    @Test
    void aMinusSignStaysWithItsNumber(@TempDir Path folder) throws Exception {
        List<Block> blocks = new ArrayList<>();
        for (int length = 0; length < 40; length++) {
            blocks.add(new Paragraph(Text.of("i".repeat(length) + " cai a -9,42\u00a0mca".repeat(12))));
        }
        Document document = new Document(
                PORTUGUESE, new Document.Cover("Memorial", "Teste", List.of(), List.of("Nome"), ""), blocks);
        Path file = Documents.write(document, folder.resolve("signs.pdf"));
        String text = Run.of("pdftotext", "-layout", "-enc", "UTF-8", file.toString(), "-")
                .expect(0)
                .out();
        assertEquals(40 * 12, text.split("-9,42", -1).length - 1);
    }
}
