package org.ramal.report.cad.profile;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.ramal.report.cad.Board;

/** The stretch of a main that one board shows, and where its stations fall on the paper. */
record Span(double from, double to, double scale) {
    /** The room for the names of the bands, in millimetres. */
    static final double NAMES = 44;
    /** Between the frame and the first or last station. */
    static final double EDGE = 6;

    static final double STATION = 20;
    static final double SMALL = 1.8;

    static final Board.Pen FRAME = new Board.Pen("PERFIL_QUADRO", Board.INK, 0.2);
    static final Board.Pen GRID = new Board.Pen("PERFIL_MALHA", 0xCCCCCC, 0.1);
    static final Board.Pen TEXT = new Board.Pen("PERFIL_TEXTO", Board.INK, 0.1);

    double x(double distance) {
        return NAMES + EDGE + (distance - from) * 1000 / scale;
    }

    double right() {
        return x(to) + EDGE;
    }

    boolean holds(double distance) {
        return distance >= from - 1e-6 && distance <= to + 1e-6;
    }

    /** Those that are shown. */
    DoubleStream wholeStations() {
        return LongStream.rangeClosed((long) Math.ceil(from / STATION), (long) Math.floor(to / STATION))
                .mapToDouble(number -> number * STATION);
    }

    /** Read from the right of the sheet, with its middle at x and its start at y. */
    static void upright(Board board, Board.Pen pen, String text, double x, double y) {
        board.words.add(new Board.Words(pen, text, x + SMALL / 2, y, SMALL, 0, 90));
    }
}
