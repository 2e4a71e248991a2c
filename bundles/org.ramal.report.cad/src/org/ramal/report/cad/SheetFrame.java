package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.Locale;
import org.ramal.core.document.Document;
import org.ramal.model.Project;

/** What stands around a view on a sheet: the frame, the legend and the title block. */
public record SheetFrame(Paper paper, Project project, Document.Cover cover, Locale locale) {
    static final double BLOCK_WIDTH = 178;
    public static final double LOGO_WIDTH = 40;
    public static final double LOGO_BOTTOM = 24.5;
    public static final double LOGO_HEIGHT = 20;
    /** The name of the title block, as a block and as a layer. */
    public static final String BLOCK = "CARIMBO";

    private static final Board.Pen HEAVY = new Board.Pen("CARIMBO", Board.INK, 0.5);
    private static final Board.Pen LIGHT = new Board.Pen("CARIMBO", Board.INK, 0.2);
    private static final Board.Pen CAPTION = new Board.Pen("CARIMBO", 0x666666, 0.1);

    double blockLeft() {
        return paper.width - paper.margin - BLOCK_WIDTH;
    }

    /** @param tile which of the view's sheets this is */
    public Board draw(View view, int tile, int number, int count) {
        Board board = new Board();
        double top = paper.margin + Paper.STRIP;
        board.box(HEAVY, Paper.BINDING, paper.margin, paper.windowWidth(), paper.height - 2 * paper.margin);
        board.line(HEAVY, Paper.BINDING, top, paper.width - paper.margin, top);
        double legendRight = blockLeft();
        if (!view.legend().isEmpty()) {
            board.text(CAPTION, words("legend"), Paper.BINDING + 2, top - 3.5, 1.8, 0);
        }
        view.drawLegend(board, LIGHT, Paper.BINDING + 1, top - 5, legendRight - Paper.BINDING - 2, Paper.STRIP - 6);
        board.place(new TitleBlock(this, view, number + " / " + count).at(blockLeft(), paper.margin));
        if (!cover.alert().isEmpty()) {
            board.text(new Board.Pen(BLOCK, 0xB00020, 0.1), cover.alert(), paper.width - paper.margin, 2, 3, 1);
        }
        return board;
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    public static void northArrow(Board board, Board.Pen pen, double x, double y) {
        board.solid(pen, x, y + 6, x - 2.5, y - 6, x, y - 3.5);
        board.line(pen, x, y + 6, x + 2.5, y - 6, x, y - 3.5);
        board.text(pen, "N", x, y + 7.5, 3, 0.5);
    }
}
