package org.ramal.report.cad.nodes;

import static org.ramal.report.cad.nodes.PieceSymbol.HALF;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.LabelPlacer;

/** Draws a joint piece by piece, with its line level, and gives each piece a balloon with its number in the list. */
final class JointSketch {
    static final Board.Pen PIPE = new Board.Pen("ESQUEMAS_TUBOS", Scales.category(0), 0.3);
    static final Board.Pen TEXT = new Board.Pen("ESQUEMAS_TEXTO", Board.INK, 0.1);

    private static final double BALLOON = 2.2;
    private static final double STUB = 6;
    private static final double GAP = 0.5;
    /** The sketch grows from the middle of a board this wide, so that its labels have room on every side. */
    private static final double FIELD = 4000;

    private static final int LOOSE_IN_A_ROW = 5;
    /** A longer line would not fit the smallest sheet, so its pieces are drawn apart. */
    private static final int MOST_IN_LINE = 14;

    /** Where these are bought whole, they stand on a branch that is part of them. */
    private static final Set<PieceSymbol> BESIDE =
            EnumSet.of(PieceSymbol.AIR, PieceSymbol.WASHOUT, PieceSymbol.HYDRANT);

    private record Numbered(Piece piece, Heading at) {}

    final Board board = new Board();
    final Set<PieceSymbol> symbols = EnumSet.noneOf(PieceSymbol.class);

    private final LabelPlacer room = new LabelPlacer(board, FIELD, FIELD);
    private final List<String> items;
    /** Those that are not drawn yet. */
    private final List<Map.Entry<String, Piece>> blocks;

    private final List<Numbered> numbered = new ArrayList<>();
    private final List<Runnable> sizes = new ArrayList<>();

    private JointSketch(Joint joint, List<Map.Entry<String, Piece>> blocks) {
        items = joint.list().stream().map(Piece::item).toList();
        this.blocks = blocks;
    }

    /** The joined pieces, and then rows of the loose ones. */
    static List<JointSketch> of(Joint joint) {
        List<JointSketch> sketches = new ArrayList<>();
        List<Map.Entry<String, Piece>> blocks = new ArrayList<>(joint.blocks());
        List<Piece> loose = new ArrayList<>(joint.loose());
        if (joint.line().size() > MOST_IN_LINE) {
            loose.addAll(0, joint.joined().toList());
        } else if (joint.joined().findAny().isPresent()) {
            sketches.add(new JointSketch(joint, blocks).joined(joint));
        }
        for (int first = 0; first < loose.size(); first += LOOSE_IN_A_ROW) {
            sketches.add(new JointSketch(joint, blocks)
                    .apart(loose.subList(first, Math.min(loose.size(), first + LOOSE_IN_A_ROW))));
        }
        return sketches;
    }

    private JointSketch apart(List<Piece> pieces) {
        for (int at = 0; at < pieces.size(); at++) {
            put(pieces.get(at), new Heading(FIELD / 2 + 15 * at, FIELD / 2, 0), -1, false);
        }
        return labelled();
    }

    private JointSketch joined(Joint joint) {
        Heading start = new Heading(FIELD / 2, FIELD / 2, 0);
        Heading at = start;
        int tees = 0;
        for (Joint.Body body : joint.line()) {
            boolean branched = Set.of("tee", "cross").contains(body.piece().kind());
            if (branched && tees > 0) {
                board.line(PIPE, at.points(-1, 0, STUB + 1, 0));
                room.blockLine(at.points(0, 0, STUB, 0));
                at = at.moved(STUB, 0);
            }
            // Branches take turns above and below, and their bends lead away from the next one.
            int side = branched && tees++ % 2 == 1 ? -1 : 1;
            Heading middle = at.moved(HALF, 0);
            // A connection has its socket towards the pipe, so one that begins the line or follows a valve is turned
            // round.
            boolean turned = PieceSymbol.of(body.piece()) == PieceSymbol.CONNECTION
                    && (at == start
                            || joint.line().indexOf(body) != joint.line().lastIndexOf(body)
                                    && joint.line().get(joint.line().lastIndexOf(body)) == body);
            if (BESIDE.contains(PieceSymbol.of(body.piece()))) {
                board.line(PieceSymbol.PEN, at.points(0, 0, 2 * HALF, 0));
                room.blockLine(at.points(0, 0, 2 * HALF, 0));
                put(body.piece(), middle.turned(90), side, false);
                at = at.moved(2 * HALF, 0);
            } else {
                at = put(body.piece(), at, side, turned).moved(GAP, 0);
            }
            if (branched) {
                arm(
                        middle.turned(90 * side).moved(HALF + GAP, 0),
                        body.branch(),
                        body.piece().otherDn(),
                        side);
            }
            if ("cross".equals(body.piece().kind())) {
                arm(
                        middle.turned(-90 * side).moved(HALF + GAP, 0),
                        body.opposite(),
                        body.piece().otherDn(),
                        -side);
            }
        }
        int dn = joint.line().isEmpty()
                ? inner(joint.ahead(), joint.joined().findFirst().orElseThrow().dn())
                : joint.line().get(0).piece().dn();
        // Behind a first connection is a structure or a pump, and no pipe.
        if (!joint.back().isEmpty()
                || joint.line().isEmpty()
                || PieceSymbol.of(joint.line().get(0).piece()) != PieceSymbol.CONNECTION) {
            arm(start.turned(180), joint.back(), dn, 1);
        }
        arm(at, joint.ahead(), dn, "sag".equals(joint.plane()) ? 1 : -1);
        return labelled();
    }

    /** The size at which an arm begins, from that of the pipe that it leads to. */
    private static int inner(List<Piece> arm, int otherwise) {
        int size = arm.isEmpty() ? 0 : arm.get(0).endDn();
        for (int at = arm.size() - 1; at >= 0 && size > 0; at--) {
            size = arm.get(at).across(size);
        }
        return size > 0 ? size : otherwise;
    }

    /** Pieces in a row, and the pipe after them with its size. */
    private void arm(Heading from, List<Piece> pieces, int dn, int side) {
        Heading at = from;
        int size = dn;
        for (Piece piece : pieces) {
            at = put(piece, at, side, piece.across(size) > size).moved(GAP, 0);
            size = piece.across(size);
        }
        if (pieces.isEmpty() || !PieceSymbol.of(pieces.get(pieces.size() - 1)).ends()) {
            board.line(PIPE, at.points(-1, 0, STUB, 0));
            room.blockLine(at.points(0, 0, STUB, 0));
            String words = "DN " + size;
            Heading tip = at.moved(STUB, 0);
            double half = Board.width(words, Board.TEXT) / 2;
            sizes.add(() -> {
                Heading beyond = tip.moved(1.4 + Math.abs(tip.dx()) * half + Math.abs(tip.dy()) * Board.TEXT / 2, 0);
                if (!room.write(
                        TEXT, List.of(words), List.of(LabelPlacer.patch(words, beyond.x(), beyond.y(), 1, 0)))) {
                    room.label(TEXT, List.of(words), tip.x(), tip.y(), 1.5, false);
                }
            });
        }
    }

    /** Draws a piece with its block, and gives its far end. */
    private Heading put(Piece piece, Heading from, int side, boolean turnedRound) {
        PieceSymbol symbol = PieceSymbol.of(piece);
        Heading middle = from.moved(HALF, 0);
        double turn = piece.isBend() ? side * piece.angle() : side;
        Heading onward = piece.isBend() ? middle.turned(turn) : middle;
        symbol.draw(board, turnedRound ? middle.turned(180) : middle, turn);
        symbols.add(symbol);
        List<Heading> arms = new ArrayList<>(List.of(middle.turned(180), onward));
        if (symbol == PieceSymbol.TEE || symbol == PieceSymbol.CROSS) {
            arms.addAll(List.of(middle.turned(90 * side), middle.turned(-90 * side))
                    .subList(0, symbol == PieceSymbol.TEE ? 1 : 2));
        }
        arms.forEach(arm -> room.block(new LabelPlacer.Patch(
                arm.moved(HALF / 2, 0).x(), arm.moved(HALF / 2, 0).y(), arm.dx(), arm.dy(), HALF / 2, 1.9)));
        // The block stands where the thrust goes, and the balloon on the other side.
        Heading thrust =
                symbol == PieceSymbol.CAP ? middle : middle.turned(-90 * side + (piece.isBend() ? turn / 2 : 0));
        numbered.add(new Numbered(
                piece,
                symbol == PieceSymbol.CAP
                        ? middle.turned(90)
                        : thrust.turned(symbol == PieceSymbol.TEE ? 180 + 45 * side : 180)));
        blocks.stream()
                .filter(block -> block.getKey().equals(piece.item()))
                .findFirst()
                .ifPresent(block -> {
                    blocks.remove(block);
                    Heading at = thrust.moved(
                            symbol == PieceSymbol.TEE || symbol == PieceSymbol.CAP || piece.isBend() ? 1.7 : 2.7, 0);
                    PieceSymbol.BLOCK.draw(board, at, 0);
                    symbols.add(PieceSymbol.BLOCK);
                    room.block(new LabelPlacer.Patch(at.x(), at.y(), at.dx(), at.dy(), 1.3, 2.2));
                    numbered.add(new Numbered(block.getValue(), at));
                });
        return onward.moved(HALF, 0);
    }

    private JointSketch labelled() {
        sizes.forEach(Runnable::run);
        numbered.forEach(this::balloon);
        return this;
    }

    /** In the nearest free place, beginning the way that it is headed. Like loose pieces share one, which says how many they are. */
    private void balloon(Numbered each) {
        Piece piece = each.piece();
        String number = Integer.toString(items.indexOf(piece.item()) + 1);
        String times = "un".equals(piece.unit()) && piece.quantity() > 1 ? Math.round(piece.quantity()) + "×" : "";
        double extra = times.isEmpty() ? 0 : Board.width(times, Board.TEXT) + 0.6;
        for (double away = 5; away < FIELD / 4; away += 1.5) {
            for (int angle : new int[] {0, 30, -30, 180, 60, -60, 150, -150, 90, -90, 120, -120}) {
                Heading way = each.at().turned(angle);
                Heading centre = way.moved(away, 0);
                if (room.reserve(LabelPlacer.Patch.upright(
                        centre.x() + extra / 2, centre.y(), 2 * BALLOON + extra, 2 * BALLOON))) {
                    board.line(TEXT, way.points(0.8, 0, away - BALLOON, 0));
                    room.blockLine(way.points(0.8, 0, away - BALLOON, 0));
                    board.line(TEXT, PieceSymbol.circle(centre.x(), centre.y(), BALLOON));
                    board.text(TEXT, number, centre.x(), centre.y() - 0.9, 1.8, 0.5);
                    if (!times.isEmpty()) {
                        board.text(TEXT, times, centre.x() + BALLOON + 0.6, centre.y() - 1, Board.TEXT, 0);
                    }
                    return;
                }
            }
        }
    }

    /** Left, bottom, right and top. */
    double[] bounds() {
        double[] sides = {FIELD, FIELD, 0, 0};
        Stream.concat(
                        board.strokes.stream().map(Board.Stroke::points),
                        board.words.stream().map(words -> {
                            double width = Board.width(words.text(), words.height());
                            return new double[] {
                                words.x() - words.anchor() * width,
                                words.y(),
                                words.x() + (1 - words.anchor()) * width,
                                words.y() + words.height()
                            };
                        }))
                .forEach(points -> {
                    for (int at = 0; at < points.length; at++) {
                        sides[at % 2] = Math.min(sides[at % 2], points[at]);
                        sides[2 + at % 2] = Math.max(sides[2 + at % 2], points[at]);
                    }
                });
        return sides;
    }
}
