package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.Locale;
import java.util.Objects;
import org.ramal.core.document.Document;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.Whereabouts;
import org.ramal.model.Project;

/** What stands around a view on a sheet: the frame, the legend, the north arrow, the key to the sheets and the title block. */
record SheetFrame(Paper paper, Project project, Document.Cover cover, Locale locale) {
    static final double BLOCK_WIDTH = 178;
    static final double LOGO_WIDTH = 40;

    private static final Board.Pen HEAVY = new Board.Pen("CARIMBO", Board.INK, 0.5);
    private static final Board.Pen LIGHT = new Board.Pen("CARIMBO", Board.INK, 0.2);
    private static final Board.Pen CAPTION = new Board.Pen("CARIMBO", 0x666666, 0.1);

    double blockLeft() {
        return paper.width - paper.margin - BLOCK_WIDTH;
    }

    /** @param tile which of the view's sheets this is */
    Board draw(View view, int tile, int number, int count) {
        Board board = new Board();
        double top = paper.margin + Paper.STRIP;
        board.box(HEAVY, Paper.BINDING, paper.margin, paper.windowWidth(), paper.height - 2 * paper.margin);
        board.line(HEAVY, Paper.BINDING, top, paper.width - paper.margin, top);
        double legendRight = blockLeft();
        board.text(CAPTION, words("legend"), Paper.BINDING + 2, top - 3.5, 1.6, 0);
        view.drawLegend(board, LIGHT, Paper.BINDING + 1, top - 5, legendRight - Paper.BINDING - 2, Paper.STRIP - 6);
        titleBlock(board, view, number + " / " + count);
        return board;
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    static void northArrow(Board board, Board.Pen pen, double x, double y) {
        board.solid(pen, x, y + 6, x - 2.5, y - 6, x, y - 3.5);
        board.line(pen, x, y + 6, x + 2.5, y - 6, x, y - 3.5);
        board.text(pen, "N", x, y + 7.5, 3, 0.5);
    }

    private void titleBlock(Board board, View view, String sheet) {
        double left = blockLeft();
        double bottom = paper.margin;
        double inner = left + LOGO_WIDTH;
        double rest = BLOCK_WIDTH - LOGO_WIDTH;
        board.line(HEAVY, left, bottom, left, bottom + Paper.STRIP);
        board.fitted(LIGHT, Objects.toString(project.getOffice(), ""), left + 1.5, bottom + 19.5, 2, LOGO_WIDTH - 3);
        field(board, "project", cover.title(), inner, bottom + 36, rest, 10);
        field(board, "drawing", view.title(), inner, bottom + 26, rest, 10);
        field(board, "client", project.getClient(), inner, bottom + 18, rest / 2, 8);
        field(board, "place", Whereabouts.of(project).line(), inner + rest / 2, bottom + 18, rest / 2, 8);
        field(board, "engineer", Objects.toString(project.getEngineer(), ""), left, bottom + 9, 108, 9);
        field(board, "crea", project.getCrea(), left + 108, bottom + 9, 35, 9);
        field(board, "art", project.getArt(), left + 143, bottom + 9, 35, 9);
        field(board, "scale", view.scaleWords(), left, bottom, 54, 9);
        field(board, "crs", view.origin() == null ? "" : project.getCrs(), left + 54, bottom, 54, 9);
        field(board, "date", Covers.edition(project), left + 108, bottom, 35, 9);
        field(board, "sheet", sheet + "  (" + paper.name() + ")", left + 143, bottom, 35, 9);
        if (!cover.alert().isEmpty()) {
            board.text(new Board.Pen("CARIMBO", 0xB00020, 0.1), cover.alert(), paper.width - paper.margin, 2, 3, 1);
        }
    }

    private void field(
            Board board, String name, String value, double left, double bottom, double width, double height) {
        board.box(LIGHT, left, bottom, width, height);
        board.text(CAPTION, words("block." + name), left + 1.2, bottom + height - 2.4, 1.4, 0);
        board.fitted(LIGHT, Objects.toString(value, ""), left + 1.2, bottom + 1.7, height > 9 ? 3 : 2.3, width - 2.4);
    }
}
