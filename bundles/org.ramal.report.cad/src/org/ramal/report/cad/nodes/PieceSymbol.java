package org.ramal.report.cad.nodes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.plan.ValveSign;

/** The conventional symbols of pieces, in a single line with a cup for each socket and a bar for each flange or thread. */
enum PieceSymbol {
    TEE("tee"),
    CROSS("cross"),
    BEND("bend-90", "bend-45", "bend-22"),
    REDUCER("reducer", "steel-reducer"),
    ADAPTER("adapter"),
    CONNECTION("connection"),
    COUPLING("coupling"),
    CAP("cap"),
    GATE("gate-valve", "air-release-cock", "air-release-gate", "threaded-valve"),
    REDUCING("reducing-valve"),
    CHECK("check-valve"),
    AIR("air-valve", "air-release", "air-release-flanged", "surge-valve"),
    WASHOUT("washout"),
    HYDRANT("hydrant"),
    FLANGE("threaded-flange", "flange-gasket"),
    PIPE("pipe", "steel-pipe", "washout-outlet"),
    BLOCK("block"),
    OTHER;

    /** From a piece's middle to its ends, in millimetres. */
    static final double HALF = 4;

    static final Board.Pen PEN = new Board.Pen("ESQUEMAS_PECAS", Board.INK, 0.45);
    private static final Board.Pen CONCRETE = new Board.Pen("ESQUEMAS_BLOCOS", Board.GREY, 0.1);

    private final List<String> kinds;

    PieceSymbol(String... kinds) {
        this.kinds = List.of(kinds);
    }

    static PieceSymbol of(Piece piece) {
        return Stream.of(values())
                .filter(symbol -> symbol.kinds.contains(piece.kind()))
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether nothing follows it. */
    boolean ends() {
        return this == CAP || this == AIR || this == HYDRANT || this == PIPE;
    }

    /**
     * Around a middle. A reducer narrows the way that it is drawn.
     *
     * @param turn the angle of a bend, or the side of a tee's branch by its sign
     */
    void draw(Board board, Heading at, double turn) {
        Heading back = at.turned(180);
        switch (this) {
            case TEE -> Stream.of(at, back, at.turned(Math.copySign(90, turn))).forEach(arm -> socket(board, arm));
            case CROSS -> Stream.of(at, back, at.turned(90), at.turned(-90)).forEach(arm -> socket(board, arm));
            case COUPLING -> Stream.of(at, back).forEach(arm -> socket(board, arm));
            case BEND -> {
                board.line(PEN, at.points(-HALF, 0, 0, 0));
                socket(board, at.turned(turn));
            }
            case REDUCER -> {
                board.line(PEN, at.points(-HALF, 0, -2.2, 0));
                board.line(PEN, at.points(1.4, 0, -2.2, 1.3, -2.2, -1.3, 1.4, 0));
                board.line(PEN, at.points(1.4, 0, HALF - 1.2, 0));
                cup(board, at);
            }
            case ADAPTER, CONNECTION -> {
                socket(board, back);
                board.line(PEN, at.points(0, 0, HALF, 0));
                DoubleStream.of(1.6, 2.6)
                        .limit(this == ADAPTER ? 2 : 1)
                        .forEach(along -> board.line(PEN, at.points(along, -1.3, along, 1.3)));
            }
            case CAP -> {
                board.line(PEN, at.points(-HALF, 0, -0.6, 0));
                board.line(PEN, at.points(-2, 1.4, 0.4, 1.4, 0.4, -1.4, -2, -1.4));
            }
            case GATE -> valve(board, at, ValveSign.GATE);
            case REDUCING -> valve(board, at, ValveSign.REDUCING);
            case CHECK -> valve(board, at, ValveSign.CHECK);
            case AIR -> valve(board, at, ValveSign.AIR);
            case WASHOUT -> valve(board, at, ValveSign.WASHOUT);
            case HYDRANT -> {
                board.line(PEN, at.points(-HALF, 0, 1.8, 0));
                board.line(PEN, circle(at.x(), at.y(), 1.8));
            }
            case FLANGE -> {
                board.line(PEN, at.points(-HALF, 0, HALF, 0));
                board.line(PEN, at.points(0, -1.6, 0, 1.6));
            }
            case PIPE -> board.line(PEN, at.points(-HALF, 0, HALF, 0));
            case BLOCK -> board.solid(CONCRETE, at.points(-1, -1.1, -1, 1.1, 1.2, 2.1, 1.2, -2.1));
            case OTHER -> {
                Stream.of(at, back).forEach(arm -> board.line(PEN, arm.points(1.5, 0, HALF, 0)));
                board.line(PEN, at.points(-1.5, -1.2, 1.5, -1.2, 1.5, 1.2, -1.5, 1.2, -1.5, -1.2));
            }
        }
    }

    private void valve(Board board, Heading at, ValveSign sign) {
        Stream.of(at.turned(180), at)
                .limit(ends() ? 1 : 2)
                .forEach(arm -> board.line(PEN, arm.points(1.7, 0, HALF, 0)));
        sign.draw(board, at.x(), at.y(), at.dx(), at.dy());
    }

    private static void socket(Board board, Heading arm) {
        board.line(PEN, arm.points(0, 0, HALF - 1.2, 0));
        cup(board, arm);
    }

    private static void cup(Board board, Heading arm) {
        board.line(PEN, arm.points(HALF, 1.2, HALF - 0.85, 0.85, HALF - 1.2, 0, HALF - 0.85, -0.85, HALF, -1.2));
    }

    static double[] circle(double x, double y, double radius) {
        return IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> Math.PI * (step % 20) / 10)
                .flatMap(angle -> DoubleStream.of(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
                .toArray();
    }
}
