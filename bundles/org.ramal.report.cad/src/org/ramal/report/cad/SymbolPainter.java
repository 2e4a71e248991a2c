package org.ramal.report.cad;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ramal.model.Element;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.Symbol;

/** Puts the symbols of elements on a board, each on the layer of its role. */
public final class SymbolPainter {
    /** A DXF solid has no more corners, so a larger outline stays empty. */
    private static final int MOST_SOLID_CORNERS = 4;

    private SymbolPainter() {}

    public static void draw(Board board, Element element, double x, double y) {
        draw(board, element, x, y, 1, 0);
    }

    /** @param dx with dy, the direction that it faces */
    public static void draw(Board board, Element element, double x, double y, double dx, double dy) {
        Symbol symbol = ElementKind.legend(element).symbol();
        Board.Pen pen = switch (ElementKind.of(element).role()) {
            case CONSUMER -> new Board.Pen("CASAS", Board.GREY, 0.15);
            case JUNCTION -> new Board.Pen("NOS", Board.INK, 0.25);
            case STRUCTURE, DEVICE, CONDUIT -> new Board.Pen("EQUIPAMENTOS", Board.INK, 0.25);
        };
        for (Symbol.Outline outline : symbol.outlines()) {
            double[] points = outline.at(x, y, dx * symbol.radius(), dy * symbol.radius(), 1);
            if (outline.fill() != Symbol.Fill.PAPER && points.length <= 2 * MOST_SOLID_CORNERS) {
                board.solid(pen, points);
            } else {
                board.line(
                        pen,
                        DoubleStream.concat(Arrays.stream(points), Arrays.stream(points, 0, 2))
                                .toArray());
            }
        }
    }
}
