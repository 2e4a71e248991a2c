package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ramal.model.internal.kind.Symbol;
import org.ramal.report.cad.Board;

/** The valves that a plan shows, by the kind of their piece in the catalogue. */
public enum ValveSign {
    GATE(
            "gate-valve",
            false,
            outline(Symbol.Fill.INK, -1, -0.7, 0, 0, -1, 0.7),
            outline(Symbol.Fill.INK, 1, -0.7, 0, 0, 1, 0.7)),
    REDUCING(
            "reducing-valve",
            false,
            outline(Symbol.Fill.INK, -1, -0.7, 0, 0, -1, 0.7),
            outline(Symbol.Fill.PAPER, 1, -0.7, 0, 0, 1, 0.7),
            outline(Symbol.Fill.PAPER, -1, -1, 1, -1, 1, 1, -1, 1)),
    CHECK(
            "check-valve",
            false,
            outline(Symbol.Fill.PAPER, -0.9, -0.7, 0.6, 0, -0.9, 0.7),
            outline(Symbol.Fill.INK, 0.6, -0.7, 0.9, -0.7, 0.9, 0.7, 0.6, 0.7)),
    AIR(
            "air-valve",
            true,
            outline(Symbol.Fill.PAPER, -1, 0, 0.5, -0.8, 0.5, 0.8),
            outline(Symbol.Fill.INK, 0.5, -0.8, 0.9, -0.8, 0.9, 0.8, 0.5, 0.8)),
    WASHOUT(
            "washout",
            true,
            outline(Symbol.Fill.PAPER, -1, -0.5, -0.4, 0, -1, 0.5),
            outline(Symbol.Fill.PAPER, 0.1, -0.5, -0.4, 0, 0.1, 0.5),
            outline(Symbol.Fill.INK, 0.1, -0.75, 1, 0, 0.1, 0.75));

    final String kind;
    /** Whether it stands on a branch, and not in the line. */
    final boolean beside;

    final Symbol symbol;

    ValveSign(String kind, boolean beside, Symbol.Outline... outlines) {
        this.kind = kind;
        this.beside = beside;
        symbol = new Symbol(1.8, List.of(outlines));
    }

    private static Symbol.Outline outline(Symbol.Fill fill, double... corners) {
        return new Symbol.Outline(fill, corners);
    }

    public static Optional<ValveSign> of(String kind) {
        return Stream.of(values()).filter(sign -> sign.kind.equals(kind)).findFirst();
    }

    /** The letters by which a plan labels it. */
    public String tag(Locale locale) {
        return MESSAGES.text("tag." + kind).in(locale);
    }

    public String legend(Locale locale) {
        return tag(locale) + ": " + MESSAGES.text("sign." + kind).in(locale);
    }

    public void draw(Board board, double x, double y, double dx, double dy) {
        Board.Pen pen = new Board.Pen("EQUIPAMENTOS", Board.INK, 0.25);
        for (Symbol.Outline outline : symbol.outlines()) {
            double[] points = outline.at(x, y, dx * symbol.radius(), dy * symbol.radius(), 1);
            if (outline.fill() == Symbol.Fill.INK) {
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
