package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.CodeSheet;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.edit.sheet.PickList;
import org.ramal.edit.sheet.Sheet;
import org.ramal.model.Article;
import org.ramal.model.Node;
import org.ramal.model.Piece;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficialPrices;
import org.ramal.text.UserException;

/** The sheets behind the window's lists of codes and pieces. */
class BudgetSheetsTest {
    private final Project project = OfficialPrices.priced(Fixtures.example("vila"), OfficialPrices.seinfra());

    private static void type(Sheet<?> sheet, int column, String words) throws UserException {
        sheet.write(0, column, List.of(List.of(words)), Reading.DECIMAL);
        sheet.refresh();
    }

    @Test
    void aCodeTypedForOneSizeLeavesTheOtherSizesAndWhatThePriceIncludes() throws UserException {
        Article article = Fixtures.MAKE.createArticle();
        article.setId("odd");
        article.setName("Peça rara");
        article.setSizes("50=11 75=12 75x50=13");
        Settings.put(article.getCodes(), "SEINFRA", "40..80=I1 +ring");
        project.getArticles().add(article);
        for (String source : List.of("Seinfra-CE 027", "SINAPI", "ORSE")) {
            Sheet<CodeSheet.Row> sheet = CodeSheet.of(project, () -> source);
            sheet.filter("peca RARA");
            assertEquals(3, sheet.rows().size());
            type(sheet, 2, "99");
            assertEquals("99", sheet.cell(0, 2).text());
            assertThrows(UserException.class, () -> type(sheet, 2, "1 2"));
            assertThrows(UserException.class, () -> type(sheet, 4, "50=="));
        }
        assertEquals("50=99 75=12 75x50=13", article.getSizes());
        assertEquals(
                List.of("SEINFRA 50=99 40..80=I1 +ring", "ORSE 50=99"),
                article.getCodes().stream()
                        .map(code -> code.getKey() + " " + code.getValue())
                        .toList());
    }

    @Test
    void aPickedPieceIsAddedToItsNode() throws UserException {
        Node node = project.getSystems().get(0).getNodes().get(0);
        node.getPieces().clear();
        Sheet<Piece> sheet = CostSheets.pieces(project, node);
        List<PickList.Pick> all = sheet.pickList(0, 0).search("");
        for (PickList.Pick pick : all) {
            sheet.writePick(0, pick);
            sheet.refresh();
            assertEquals(
                    List.of(pick.shown().get(0)),
                    node.getPieces().stream().map(Piece::getItem).toList());
        }
        assertEquals(1, node.getPieces().size());
    }
}
