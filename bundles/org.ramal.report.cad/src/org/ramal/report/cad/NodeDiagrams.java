package org.ramal.report.cad;

import static org.ramal.report.cad.Drawings.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.core.internal.plan.Scales;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Table;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Graph;
import org.ramal.model.internal.kind.ElementRole;

/** A diagram of each node that has pieces: its pipes in their true directions, its joints, and the list of what is bought for it. */
final class NodeDiagrams {
    private static final double WIDTH = 76;
    private static final double SKETCH_HEIGHT = 46;
    private static final double STUB = 12;
    private static final double BODY = 3.5;
    private static final double LINE = Board.TEXT * Board.LEADING;
    /** More lines than these would not fit the smallest sheet. */
    private static final int MOST_LINES = 50;

    private static final Board.Pen FRAME = new Board.Pen("ESQUEMAS_QUADRO", Board.GREY, 0.15);
    private static final Board.Pen PIPE = new Board.Pen("ESQUEMAS_TUBOS", Scales.category(0), 0.3);
    private static final Board.Pen PIECE = new Board.Pen("ESQUEMAS_PECAS", Board.INK, 0.6);
    private static final Board.Pen TEXT = new Board.Pen("ESQUEMAS_TEXTO", Board.INK, 0.1);

    /** A node's list, and the kinds of piece in it. */
    private record Pieces(List<String> lines, Set<String> kinds) {}

    private final Shown system;
    private final Paper paper;
    private final Locale locale;
    private final Map<String, Pieces> byNode = new HashMap<>();

    NodeDiagrams(Shown system, Table pieces, Paper paper, Locale locale) {
        this.system = system;
        this.paper = paper;
        this.locale = locale;
        for (int row = 0; row < pieces.rows(); row++) {
            Pieces own = byNode.computeIfAbsent(
                    pieces.column(Columns.NODE).text(row, locale),
                    id -> new Pieces(new ArrayList<>(), new HashSet<>()));
            own.lines()
                    .addAll(Board.wrap(
                            pieces.column(Columns.QUANTITY).text(row, locale) + " × "
                                    + pieces.column(Columns.SPECIFICATION).text(row, locale),
                            Board.TEXT,
                            WIDTH - 4));
            own.kinds().add(pieces.column(Columns.KIND).text(row, locale));
        }
    }

    private Pieces pieces(int node) {
        return byNode.get(system.graph().node(node).getId());
    }

    /** @param scale that of the plan, which a CAD file gives these too */
    List<View> sheets(double scale) {
        int[] nodes = IntStream.range(0, system.graph().nodeCount())
                .filter(node -> pieces(node) != null)
                .toArray();
        int columns = (int) ((paper.windowWidth() - 4) / WIDTH);
        List<Board> boards = new ArrayList<>();
        double top = 0;
        for (int first = 0; first < nodes.length; first += columns) {
            int[] row = Arrays.copyOfRange(nodes, first, Math.min(nodes.length, first + columns));
            double height = SKETCH_HEIGHT
                    + 2
                    + LINE
                            * Math.min(
                                    MOST_LINES,
                                    Arrays.stream(row)
                                            .map(node -> pieces(node).lines().size())
                                            .max()
                                            .orElse(0));
            if (top - height < 2) {
                boards.add(new Board());
                top = paper.windowHeight() - 3;
            }
            for (int column = 0; column < row.length; column++) {
                draw(
                        boards.get(boards.size() - 1),
                        row[column],
                        (paper.windowWidth() - columns * WIDTH) / 2 + column * WIDTH,
                        top,
                        height);
            }
            top -= height;
        }
        List<View.Entry> legend = List.of(
                View.Entry.line(MESSAGES.text("diagram.pipe").in(locale), PIPE),
                new View.Entry(
                        MESSAGES.text("diagram.socket").in(locale), (board, x, y) -> socket(board, x - 2, y, 1, 0)),
                new View.Entry(
                        MESSAGES.text("diagram.reducer").in(locale), (board, x, y) -> reducer(board, x - 6.5, y, 1, 0)),
                new View.Entry(MESSAGES.text("diagram.cap").in(locale), (board, x, y) -> cap(board, x, y, 1, 0)),
                View.Entry.note(MESSAGES.text("diagram.north").in(locale)));
        return boards.stream()
                .map(board -> View.single(
                        MESSAGES.text("diagrams", system.name()).in(locale),
                        MESSAGES.text("no-scale").in(locale),
                        scale,
                        board,
                        legend))
                .toList();
    }

    private void draw(Board board, int node, double left, double top, double height) {
        Graph graph = system.graph();
        Pieces pieces = pieces(node);
        board.box(FRAME, left, top - height, WIDTH, height);
        board.fitted(TEXT, graph.node(node).getId(), left + 2, top - 4.5, 2.8, WIDTH - 4);
        for (int line = 0; line < Math.min(MOST_LINES, pieces.lines().size()); line++) {
            board.fitted(
                    TEXT,
                    pieces.lines().get(line),
                    left + 2,
                    top - SKETCH_HEIGHT - (line + 0.8) * LINE,
                    Board.TEXT,
                    WIDTH - 4);
        }
        // The sketch has a board of its own, whose one tile keeps the labels inside the cell.
        Board sketch = new Board();
        double sketchHeight = SKETCH_HEIGHT - 5;
        sketch(sketch, new LabelPlacer(sketch, WIDTH, sketchHeight), node, sketchHeight / 2);
        board.add(sketch, left, top - SKETCH_HEIGHT);
    }

    private void sketch(Board board, LabelPlacer room, int node, double y) {
        Graph graph = system.graph();
        double x = WIDTH / 2;
        int[] links = IntStream.range(0, graph.degree(node))
                .map(n -> graph.linkAt(node, n))
                .toArray();
        double widest = Arrays.stream(links)
                .mapToDouble(link -> graph.link(link) instanceof Pipe pipe ? system.size(pipe) : 0)
                .max()
                .orElse(0);
        Set<String> kinds = pieces(node).kinds();
        List<Runnable> labels = new ArrayList<>();
        for (int link : links) {
            double[] way = direction(link, node, links);
            double tipX = x + STUB * way[0];
            double tipY = y + STUB * way[1];
            board.line(PIPE, x, y, tipX, tipY);
            room.blockLine(x, y, tipX, tipY);
            Link element = graph.link(link);
            socket(board, x, y, way[0], way[1]);
            if (element instanceof Pipe pipe
                    && system.size(pipe) < widest
                    && (kinds.contains("reducer") || kinds.contains("adapter"))) {
                reducer(board, x, y, way[0], way[1]);
            }
            if (links.length == 1 && kinds.contains("cap")) {
                cap(board, x, y, way[0], way[1]);
            }
            String words = element instanceof Pipe pipe
                    ? (pipe.getId() + " " + system.sizeWords(pipe)).strip()
                    : element.getId();
            labels.add(() -> {
                double reach = Board.width(words, Board.TEXT) / 2 + 1.5;
                LabelPlacer.Patch beyond = LabelPlacer.patch(
                        words,
                        tipX + way[0] * reach,
                        tipY + Math.signum(way[1]) * Math.min(2.5, Math.abs(way[1]) * 25),
                        1,
                        0);
                if (reach > 12 || !room.write(TEXT, List.of(words), List.of(beyond))) {
                    room.label(TEXT, List.of(words.substring(0, Math.min(18, words.length()))), tipX, tipY, 1.5, false);
                }
            });
        }
        if (ElementRole.STRUCTURE.includes(graph.node(node))) {
            SymbolPainter.draw(board, graph.node(node), x, y);
        }
        labels.forEach(Runnable::run);
    }

    /** The unit vector in which a link leaves a node. One of no length, such as a valve, points away from the node's other link. */
    private double[] direction(int link, int node, int[] all) {
        double[] route = system.layout().route(link);
        double length = Routes.length(route);
        if (length == 0) {
            OptionalInt other = Arrays.stream(all)
                    .filter(each -> Routes.length(system.layout().route(each)) > 0)
                    .findFirst();
            double[] opposite = other.isPresent() ? direction(other.getAsInt(), node, all) : new double[] {1, 0};
            return new double[] {-opposite[0], -opposite[1]};
        }
        boolean leaves = system.graph().start(link) == node;
        // Half a metre in, past the little steps with which a drawing's lines are joined.
        double share = Math.min(0.5, 0.5 / length);
        Routes.Spot spot = Routes.along(route, leaves ? share : 1 - share);
        return leaves ? new double[] {spot.dx(), spot.dy()} : new double[] {-spot.dx(), -spot.dy()};
    }

    /** Points given along and across a direction, from a place. */
    private static double[] turned(double x, double y, double dx, double dy, double... local) {
        double[] points = new double[local.length];
        Arrays.setAll(
                points,
                at -> at % 2 == 0 ? x + local[at] * dx - local[at + 1] * dy : y + local[at - 1] * dy + local[at] * dx);
        return points;
    }

    private static void socket(Board board, double x, double y, double dx, double dy) {
        board.line(PIECE, turned(x, y, dx, dy, 0, 0, BODY, 0));
        board.line(PIECE, turned(x, y, dx, dy, BODY + 1.2, 1, BODY, 1, BODY, -1, BODY + 1.2, -1));
    }

    private static void reducer(Board board, double x, double y, double dx, double dy) {
        board.solid(PIECE, turned(x, y, dx, dy, 5.8, 1, 8.5, 0, 5.8, -1));
    }

    private static void cap(Board board, double x, double y, double dx, double dy) {
        board.line(PIECE, turned(x, y, dx, dy, 0, 1.8, 0, -1.8));
    }
}
