package org.ramal.report.cad.detail;

import org.ramal.report.cad.Board;

/** The layers and line weights of the details. */
final class Pens {
    static final Board.Pen CUT = new Board.Pen("DETALHE", Board.INK, 0.35);
    static final Board.Pen SEEN = new Board.Pen("DETALHE", Board.INK, 0.18);
    static final Board.Pen HIDDEN = new Board.Pen("DETALHE", Board.INK, 0.18, true);
    static final Board.Pen PIPE = new Board.Pen("DETALHE_TUBOS", 0x0052A5, 0.25);
    static final Board.Pen PIECE = new Board.Pen("DETALHE_PECAS", Board.INK, 0.25);
    static final Board.Pen WATER = new Board.Pen("DETALHE_AGUA", 0x3FA9D6, 0.18);
    static final Board.Pen HATCH = new Board.Pen("DETALHE_HACHURA", 0x808080, 0.1);
    static final Board.Pen DIMENSION = new Board.Pen("DETALHE_COTAS", Board.INK, 0.1);
    static final Board.Pen LEADER = new Board.Pen("DETALHE_CHAMADAS", Board.INK, 0.1);
    static final Board.Pen LIST = new Board.Pen("DETALHE_LISTA", Board.INK, 0.13);
    static final Board.Pen TITLE = new Board.Pen("DETALHE_TITULO", Board.INK, 0.3);

    private Pens() {}
}
