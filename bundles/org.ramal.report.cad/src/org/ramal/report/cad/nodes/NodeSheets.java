package org.ramal.report.cad.nodes;

import static org.ramal.report.cad.nodes.JointSketch.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Project;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Drawings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.Shown;
import org.ramal.report.cad.View;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;

/** The diagrams of the nodes: each different joint once, with its list and the places that use it. */
public final class NodeSheets {
    static final Messages MESSAGES = Messages.beside(NodeSheets.class);

    private static final Board.Pen FRAME = new Board.Pen("ESQUEMAS_QUADRO", Board.GREY, 0.15);
    private static final double MARGIN = 3;
    private static final double LEAST_WIDTH = 92;
    private static final double SMALL = 1.8;
    private static final double LINE = 3.1;
    private static final double DESCRIPTIONS = 21;

    /** A slice of a cell, drawn down from zero. A cell that is taller than the sheet is cut between two. */
    private record Slice(Board board, double height) {}

    private record Cell(List<Slice> slices, int columns, Set<PieceSymbol> symbols) {
        double height() {
            return 2 + slices.stream().mapToDouble(Slice::height).sum();
        }
    }

    private final Shown system;
    private final Project project;
    private final Paper paper;
    private final Locale locale;
    private final int columns;
    private final double columnWidth;

    public NodeSheets(Shown system, Project project, Paper paper, Locale locale) {
        this.system = system;
        this.project = project;
        this.paper = paper;
        this.locale = locale;
        columns = (int) ((paper.windowWidth() - 2 * MARGIN) / LEAST_WIDTH);
        columnWidth = (paper.windowWidth() - 2 * MARGIN) / columns;
    }

    /** @param scale that of the plan, which a CAD file gives these too */
    public List<View> sheets(double scale) {
        List<Cell> cells = new ArrayList<>();
        List<Map.Entry<Joint, List<String>>> joints =
                new ArrayList<>(new JointReader(system, project, locale).read().entrySet());
        // Joints of a size stand together, so that the rows are even.
        joints.sort(Comparator.comparingLong(joint -> joint.getKey().joined().count()));
        for (int at = 0; at < joints.size(); at++) {
            cells.addAll(cells(at + 1, joints.get(at).getKey(), joints.get(at).getValue()));
        }
        List<Board> boards = new ArrayList<>();
        List<Set<PieceSymbol>> symbols = new ArrayList<>();
        double top = 0;
        for (List<Cell> row : rows(cells)) {
            double height = row.stream().mapToDouble(Cell::height).max().orElseThrow();
            if (top - height < MARGIN) {
                boards.add(new Board());
                symbols.add(EnumSet.noneOf(PieceSymbol.class));
                top = paper.windowHeight() - MARGIN;
            }
            double left = MARGIN;
            for (Cell cell : row) {
                draw(boards.get(boards.size() - 1), cell, left, top, height);
                symbols.get(symbols.size() - 1).addAll(cell.symbols());
                left += cell.columns() * columnWidth;
            }
            top -= height;
        }
        return IntStream.range(0, boards.size())
                .mapToObj(sheet -> View.single(
                        MESSAGES.text("title", system.name()).in(locale),
                        Drawings.MESSAGES.text("no-scale").in(locale),
                        scale,
                        boards.get(sheet),
                        legend(symbols.get(sheet))))
                .toList();
    }

    private List<List<Cell>> rows(List<Cell> cells) {
        List<List<Cell>> rows = new ArrayList<>();
        int taken = columns;
        for (Cell cell : cells) {
            if (taken + cell.columns() > columns) {
                rows.add(new ArrayList<>());
                taken = 0;
            }
            rows.get(rows.size() - 1).add(cell);
            taken += cell.columns();
        }
        return rows;
    }

    private void draw(Board board, Cell cell, double left, double top, double height) {
        board.box(FRAME, left, top - height, cell.columns() * columnWidth, height);
        double at = top;
        for (Slice slice : cell.slices()) {
            board.add(slice.board(), left, at);
            at -= slice.height();
        }
    }

    private String words(String key) {
        return MESSAGES.text(key).in(locale);
    }

    private List<Cell> cells(int number, Joint joint, List<String> places) {
        List<JointSketch> sketches = JointSketch.of(joint);
        double widest = sketches.stream()
                .map(JointSketch::bounds)
                .mapToDouble(box -> box[2] - box[0])
                .max()
                .orElse(0);
        int taken = (int) Math.min(columns, Math.ceil((widest + 4) / columnWidth));
        double width = taken * columnWidth;
        Set<PieceSymbol> symbols = EnumSet.noneOf(PieceSymbol.class);
        List<Slice> slices = new ArrayList<>();
        for (JointSketch sketch : sketches) {
            double[] box = sketch.bounds();
            Board board = new Board();
            double height = Math.max(22, box[3] - box[1] + 4);
            board.add(sketch.board, (width - box[0] - box[2]) / 2, -(height + box[1] + box[3]) / 2);
            slices.add(new Slice(board, height));
            symbols.addAll(sketch.symbols);
        }
        slices.add(row(width, true, words("list.number"), words("list.quantity"), words("list.piece")));
        List<Piece> list = joint.list();
        for (int at = 0; at < list.size(); at++) {
            Piece piece = list.get(at);
            slices.add(row(
                    width,
                    at == 0,
                    "ring".equals(piece.kind()) ? "-" : Integer.toString(at + 1),
                    Numbers.plain(Math.round(100 * piece.quantity()) / 100.0, locale) + " " + piece.unit(),
                    piece.words()));
        }
        slices.addAll(places(places, width));
        List<Cell> cells = new ArrayList<>();
        for (Slice slice : slices) {
            if (cells.isEmpty()
                    || cells.get(cells.size() - 1).height() + slice.height() > paper.windowHeight() - 2 * MARGIN) {
                String heading = cells.isEmpty()
                        ? MESSAGES.text(
                                        "heading." + joint.plane(),
                                        Integer.toString(number),
                                        Integer.toString(places.size()))
                                .in(locale)
                        : MESSAGES.text("heading.continued", Integer.toString(number))
                                .in(locale);
                Board board = new Board();
                board.text(TEXT, heading, 2, -4.5, 2.5, 0);
                cells.add(new Cell(new ArrayList<>(List.of(new Slice(board, 6))), taken, symbols));
            }
            cells.get(cells.size() - 1).slices().add(slice);
        }
        return cells;
    }

    /** Words too long for a line are cut, since ids and names may have no spaces. */
    private static List<String> wrap(String text, double room) {
        return Board.wrap(text.replaceAll("(\\S{26})(?=\\S)", "$1 "), SMALL, room);
    }

    private static Slice row(double width, boolean ruled, String number, String quantity, String description) {
        Board board = new Board();
        if (ruled) {
            board.line(FRAME, 0, 0, width, 0);
        }
        double first = ruled ? 2.9 : 2.3;
        board.text(TEXT, number, 4, -first, SMALL, 0.5);
        board.text(TEXT, quantity, 8, -first, SMALL, 0);
        double left = Math.max(DESCRIPTIONS, 9 + Board.width(quantity, SMALL));
        List<String> lines = wrap(description, width - left - 1);
        for (int line = 0; line < lines.size(); line++) {
            board.text(TEXT, lines.get(line), left, -first - line * LINE, SMALL, 0);
        }
        return new Slice(board, first + 0.9 + (lines.size() - 1) * LINE);
    }

    private List<Slice> places(List<String> places, double width) {
        Map<String, Long> counted = places.stream()
                .collect(Collectors.groupingBy(place -> place, LinkedHashMap::new, Collectors.counting()));
        String names = counted.entrySet().stream()
                .map(place -> place.getKey() + (place.getValue() > 1 ? "\u00a0(" + place.getValue() + "×)" : ""))
                .collect(Collectors.joining(", "));
        Board rule = new Board();
        rule.line(FRAME, 0, -0.4, width, -0.4);
        List<Slice> slices = new ArrayList<>(List.of(new Slice(rule, 1)));
        for (String line : wrap(MESSAGES.text("places", names).in(locale), width - 3)) {
            Board board = new Board();
            board.text(TEXT, line, 2, -2.4, SMALL, 0);
            slices.add(new Slice(board, LINE));
        }
        return slices;
    }

    private List<View.Entry> legend(Set<PieceSymbol> symbols) {
        List<View.Entry> legend = new ArrayList<>(List.of(View.Entry.line(words("symbol.line"), JointSketch.PIPE)));
        for (PieceSymbol symbol : symbols) {
            legend.add(new View.Entry(
                    words("symbol." + symbol.name().toLowerCase(Locale.ROOT)),
                    (board, x, y) -> sample(board, symbol, x, y)));
        }
        Stream.of("note.quantities", "note.along", "note.directions", "note.block")
                .forEach(key -> legend.add(View.Entry.note(words(key))));
        return legend;
    }

    /** At half its size, which a line of the legend has room for. */
    private static void sample(Board target, PieceSymbol symbol, double x, double y) {
        Board whole = new Board();
        symbol.draw(whole, new Heading(0, 0, 0), 45);
        for (Board.Stroke stroke : whole.strokes) {
            double[] points = new double[stroke.points().length];
            Arrays.setAll(points, at -> 0.5 * stroke.points()[at] + (at % 2 == 0 ? x : y));
            target.strokes.add(new Board.Stroke(
                    new Board.Pen(stroke.pen().layer(), stroke.pen().colour(), 0.25), points, stroke.filled(), 0));
        }
    }
}
